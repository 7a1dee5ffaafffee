import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { type ReactElement, useId } from "react";
import { fixed } from "../../../../src/measures/format.ts";
import { Refusal } from "../../../../src/spectrum/refusal.ts";
import { Pager, usePage } from "../../../ui/pager.tsx";
import { Swatch } from "../../../ui/swatch.tsx";
import type { Seen } from "./appearance.ts";

const useStyles = makeStyles({
  grid: {
    display: "grid",
    gridTemplateColumns: "repeat(auto-fill, minmax(66px, 1fr))",
    gap: "2px",
    maxHeight: "250px",
    overflowY: "auto",
    scrollbarWidth: "thin",
  },
  tile: { position: "relative", minWidth: 0 },
  // The radio button covers its tile unseen, and gives it the arrow keys.
  radio: {
    position: "absolute",
    inset: 0,
    width: "100%",
    height: "100%",
    margin: 0,
    opacity: 0,
    cursor: "pointer",
    ":hover + div": { backgroundColor: tokens.colorNeutralBackground1Hover },
    ":checked + div": {
      backgroundColor: tokens.colorNeutralBackground3,
      outline: `1px solid ${tokens.colorCompoundBrandStroke}`,
      outlineOffset: "-1px",
    },
    ":focus-visible + div": { outline: `${tokens.strokeWidthThick} solid ${tokens.colorStrokeFocus2}`, outlineOffset: "-2px" },
  },
  face: { display: "grid", gap: "2px", padding: "4px", borderRadius: tokens.borderRadiusLarge },
  caption: {
    ...typographyStyles.caption2,
    display: "flex",
    justifyContent: "space-between",
    gap: "2px",
    minWidth: 0,
    fontVariantNumeric: "tabular-nums",
  },
  name: { fontWeight: tokens.fontWeightSemibold, overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap" },
});

interface Props {
  readonly all: readonly Seen[];
  readonly opened: Seen;
  readonly open: (key: string) => void;
}

/** Every surface as touching swatches, one for each light, with its largest difference. */
export function SampleGrid({ all, opened, open }: Props): ReactElement {
  const styles = useStyles();
  const group = useId();
  const page = usePage(all, 100);
  return (
    <>
      <div key={page.first} className={styles.grid} role="radiogroup" aria-label="Surface">
        {page.items.map(({ sample: { key, name }, looks }) => {
          const most = looks instanceof Refusal ? undefined : fixed(Math.max(...looks.map(({ difference }) => difference)), 1);
          return (
            <div key={key} className={styles.tile}>
              <input
                type="radio"
                name={group}
                className={styles.radio}
                title={name}
                aria-label={`${name}, ${most ? `largest difference ${most}` : "left out"}`}
                checked={key === opened.sample.key}
                onChange={() => open(key)}
              />
              <div className={styles.face} aria-hidden>
                <Swatch colours={looks instanceof Refusal ? [] : looks.map(({ hex }) => hex)} width="100%" height={32} />
                <span className={styles.caption}>
                  <span className={styles.name}>{name}</span>
                  {most ?? "–"}
                </span>
              </div>
            </div>
          );
        })}
      </div>
      <Pager page={page} noun="surfaces" />
    </>
  );
}
