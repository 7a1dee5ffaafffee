import { makeStyles, SearchBox, Select, tokens, typographyStyles, useArrowNavigationGroup } from "@fluentui/react-components";
import { memo, type ReactElement, useCallback, useMemo, useState } from "react";
import type { Illuminant } from "../../../../src/colorimetry/illuminants.ts";
import { measuresNamed } from "../../../../src/measures/table.ts";
import { labelWithUnit, valueOf } from "../../../../src/measures/measure.ts";
import { spectrumThumbnail } from "../../../../src/report/charts/spectra.ts";
import type { Spectrum } from "../../../../src/spectrum/spectrum.ts";
import { Chart, type Draw } from "../../../ui/chart.tsx";
import { Hint, Stack } from "../../../ui/layout.tsx";
import { Shown } from "../../../ui/measure.tsx";
import { counted } from "../../../message.ts";
import { LightSwatch } from "../../../ui/swatch.tsx";
import { type LightActions, SmallLightButtons } from "../../../components/light-buttons.tsx";
import { families, searchIlluminants } from "../../../components/illuminant-search.ts";

const MEASURES = measuresNamed(["CCT", "x", "y", "Ra", "Rf", "Rg"]);
const LINE = `${tokens.strokeWidthThin} solid ${tokens.colorNeutralStroke2}`;
const WIDE = "@container (min-width: 560px)";

const useStyles = makeStyles({
  filters: {
    display: "grid",
    gridTemplateColumns: "repeat(2, minmax(0, 240px))",
    gap: tokens.spacingHorizontalS,
    "& select, & input": { minWidth: 0 },
  },
  list: { containerType: "inline-size" },
  // Narrow, each light takes two lines: its name and spectrum, then its numbers.
  row: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) 88px 52px",
    gridTemplateAreas: '"name picture buttons" "numbers numbers numbers"',
    alignItems: "center",
    gap: "4px 8px",
    padding: "8px 0",
    borderBottom: LINE,
    [WIDE]: {
      gridTemplateColumns: "minmax(0, 2fr) 88px minmax(0, 5fr) 52px",
      gridTemplateAreas: '"name picture numbers buttons"',
      padding: "6px 0",
    },
  },
  head: {
    ...typographyStyles.caption1Strong,
    position: "sticky",
    top: 0,
    zIndex: 1,
    color: tokens.colorNeutralForeground2,
    backgroundColor: tokens.colorNeutralBackground1,
  },
  name: { gridArea: "name", display: "flex", alignItems: "center", gap: tokens.spacingHorizontalS },
  title: { ...typographyStyles.body1Strong, margin: 0, lineHeight: "16px" },
  picture: { gridArea: "picture" },
  buttons: { gridArea: "buttons", display: "flex", gap: "4px", "& button": { scrollMarginBlock: "64px" } },
  numbers: {
    gridArea: "numbers",
    display: "grid",
    gridTemplateColumns: "4fr 4fr 5fr 4fr 3fr 3fr",
    margin: 0,
    fontVariantNumeric: "tabular-nums",
    fontSize: tokens.fontSizeBase200,
    textAlign: "right",
    "& > :first-child": { textAlign: "left", [WIDE]: { textAlign: "right" } },
    "& dt": { position: "absolute", clipPath: "inset(50%)" },
    "& dd": { margin: 0 },
    [WIDE]: { paddingRight: tokens.spacingHorizontalS },
  },
});

const Figures = memo(function Figures({ spectrum }: { readonly spectrum: Spectrum }): ReactElement {
  const styles = useStyles();
  const draw = useCallback<Draw>((options) => spectrumThumbnail(spectrum, { ...options, height: 24 }), [spectrum]);
  return (
    <>
      <div className={styles.picture} aria-hidden>
        <Chart draw={draw} />
      </div>
      <dl className={styles.numbers}>
        {MEASURES.map((measure) => (
          <div key={measure.name}>
            <dt>{labelWithUnit(measure)}</dt>
            <dd>
              <Shown measure={measure} value={valueOf(measure, spectrum)} />
            </dd>
          </div>
        ))}
      </dl>
    </>
  );
});

function Rows({ lights, actions }: { readonly lights: readonly Illuminant[]; readonly actions: LightActions }): ReactElement {
  const styles = useStyles();
  const arrows = useArrowNavigationGroup({ axis: "grid", memorizeCurrent: true });
  return (
    <div className={styles.list}>
      <div className={styles.head} aria-hidden>
        <div className={styles.row}>
          <div className={styles.numbers}>
            {MEASURES.map((measure) => (
              <span key={measure.name}>{labelWithUnit(measure)}</span>
            ))}
          </div>
        </div>
      </div>
      <div role="list" aria-label="Illuminants" {...arrows}>
        {lights.map((light) => (
          <div role="listitem" key={light.name} aria-label={light.name} className={styles.row}>
            <div className={styles.name}>
              <LightSwatch spectrum={light.spectrum} width={32} height={32} />
              <div>
                <h2 className={styles.title}>{light.name}</h2>
                <Hint>{light.family}</Hint>
              </div>
            </div>
            <Figures spectrum={light.spectrum} />
            <div className={styles.buttons}>
              <SmallLightButtons light={light} actions={actions} />
            </div>
          </div>
        ))}
      </div>
    </div>
  );
}

/** The illuminants of CIE 15, one under another with their numbers in columns. */
export function CieList({ actions }: { readonly actions: LightActions }): ReactElement {
  const styles = useStyles();
  const [text, setText] = useState("");
  const [family, setFamily] = useState("");
  const { found, refusal } = useMemo(() => searchIlluminants(text, family), [text, family]);
  const nothing =
    refusal?.message ??
    `No illuminant of that name${family && " in this family"}. Try FL2, LED-B3, or any daylight, such as D93.`;
  return (
    <Stack>
      <div className={styles.filters}>
        <Select aria-label="Family" value={family} onChange={(_, { value }) => setFamily(value)}>
          <option value="">All families</option>
          {families().map((name) => (
            <option key={name}>{name}</option>
          ))}
        </Select>
        <SearchBox
          aria-label="Name"
          placeholder="FL2, D93…"
          maxLength={40}
          value={text}
          onChange={(_, { value }) => setText(value)}
        />
      </div>
      {found.length > 0 && <Rows lights={found} actions={actions} />}
      <div aria-live="polite">
        <Hint>
          {found.length
            ? `${counted(found.length, "illuminant")}. A swatch shows the light as it looks beside daylight.`
            : nothing}
        </Hint>
      </div>
    </Stack>
  );
}
