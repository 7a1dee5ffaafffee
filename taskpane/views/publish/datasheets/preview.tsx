import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { Fragment, memo, type ReactElement, useMemo } from "react";
import { type Family, namesIn } from "../../../../src/datasheet/family.ts";
import {
  type Filled,
  type FilledPicture,
  type FilledText,
  fillFamily,
  fillIn,
  NOT_AVAILABLE,
  type BatchSettings,
} from "../../../../src/datasheet/fill.ts";
import type { Repeat, Template } from "../../../../src/datasheet/template.ts";
import { toSvg } from "../../../../src/report/svg.ts";
import { Refusal } from "../../../../src/spectrum/refusal.ts";
import { Hint } from "../../../ui/layout.tsx";

/** Past this many lamps, drawing a picture for each would hold up the pane at every letter that is typed. */
const MOST_LAMPS_DRAWN = 50;

const useStyles = makeStyles({
  frame: {
    ...typographyStyles.caption1,
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr)",
    gridAutoRows: "max-content",
    gap: tokens.spacingVerticalS,
    maxHeight: "320px",
    overflowY: "auto",
    padding: tokens.spacingHorizontalS,
    border: `${tokens.strokeWidthThin} solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
  },
  values: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) minmax(0, 1fr)",
    gap: `2px ${tokens.spacingHorizontalS}`,
    margin: 0,
    overflowWrap: "anywhere",
    "& dt": { color: tokens.colorNeutralForeground3 },
    "& dd": { margin: 0, fontWeight: tokens.fontWeightSemibold },
  },
  pictures: { display: "grid", gridTemplateColumns: "1fr 1fr", alignItems: "start", gap: "4px" },
  // On paper, whatever the pane's theme.
  picture: { width: "100%", backgroundColor: "white" },
  scroller: { overflowX: "auto" },
  table: {
    borderCollapse: "collapse",
    whiteSpace: "nowrap",
    "& th": { color: tokens.colorNeutralForeground3, fontWeight: tokens.fontWeightRegular },
    "& th, & td": {
      padding: "1px 8px 1px 0",
      textAlign: "left",
      maxWidth: "100px",
      overflow: "hidden",
      textOverflow: "ellipsis",
    },
    "& td": { fontWeight: tokens.fontWeightSemibold, borderTop: `1px solid ${tokens.colorNeutralStroke2}` },
  },
});

export type FillOptions = Pick<BatchSettings, "logo" | "language">;

const hasTooManyPictures = ({ pictures }: Template, { lamps }: Family): boolean =>
  lamps.length > MOST_LAMPS_DRAWN && pictures.some(({ repeat }) => repeat);

/** What a datasheet will hold. For a template of one lamp, `family` is that lamp alone. */
export function fillForPreview(template: Template, family: Family, { logo, language }: FillOptions): Filled<unknown> | Refusal {
  if (!template.isFamily) return fillIn(template, family.lamps[0], logo, language);
  const pictures = template.pictures.filter(({ repeat }) => !repeat || !hasTooManyPictures(template, family));
  return fillFamily({ ...template, pictures }, family, logo, language);
}

function Picture({ picture, fitted }: FilledPicture<unknown>): ReactElement | null {
  const styles = useStyles();
  if (fitted instanceof Refusal) return <Hint>{`${picture.placeholder}: ${NOT_AVAILABLE}`}</Hint>;
  if (!fitted) return null;
  const { drawing } = fitted;
  const isWide = !picture.isLogo && drawing.width > 2 * drawing.height;
  const source = `data:image/svg+xml,${encodeURIComponent(toSvg(drawing))}`;
  return <img className={styles.picture} style={{ gridColumn: isWide ? "span 2" : undefined }} src={source} alt={drawing.alt} />;
}

function Pictures({ pictures }: { readonly pictures: readonly FilledPicture<unknown>[] }): ReactElement | null {
  const styles = useStyles();
  if (!pictures.length) return null;
  return (
    <div className={styles.pictures}>
      {pictures.map((picture, i) => (
        <Picture key={i} {...picture} />
      ))}
    </div>
  );
}

const typedIn = ({ parts }: FilledText<unknown>): string =>
  parts.map((part) => (typeof part === "string" ? part : part.placeholder)).join("");

/** A long label such as {{measure: Power | text}} is known by its middle. */
const headingFor = (text: FilledText<unknown>): string => typedIn(text).replace(/\{\{(measure:\s*)?|(\s*\|\s*text)?\}\}/gi, "");

const isWorthShowing = ({ parts }: FilledText<unknown>): boolean =>
  parts.some((part) => typeof part !== "string" && !part.isNotice);

interface RepeatProps {
  readonly repeat: Repeat<unknown>;
  readonly filled: Filled<unknown>;
  readonly names: readonly string[];
}

/** A row of values for each lamp, and then the lamps' pictures. */
function Repeated({ repeat, filled, names }: RepeatProps): ReactElement {
  const styles = useStyles();
  const rows = filled.lamps.map(({ texts }) => texts.filter((text) => text.repeat === repeat && isWorthShowing(text)));
  return (
    <>
      {rows[0].length > 0 && (
        <div className={styles.scroller} role="group" aria-label={`The repeat in ${repeat.start.where}`} tabIndex={0}>
          <table className={styles.table}>
            <thead>
              <tr>
                {rows[0].map((text, j) => (
                  <th key={j}>{headingFor(text)}</th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.map((row, i) => (
                <tr key={i} title={names[i]}>
                  {row.map(({ text }, j) => (
                    <td key={j}>{text || <i>empty</i>}</td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
      <Pictures pictures={filled.lamps.flatMap(({ pictures }) => pictures.filter((picture) => picture.repeat === repeat))} />
    </>
  );
}

interface Props {
  readonly template: Template;
  readonly family: Family;
  readonly options: FillOptions;
}

/** All that one datasheet will hold: a lamp's, or a whole family's. Each drawing of it has the browser parse every picture anew. */
export const Preview = memo(function Preview({ template, family, options }: Props): ReactElement {
  const styles = useStyles();
  const filled = useMemo(() => fillForPreview(template, family, options), [template, family, options]);
  if (filled instanceof Refusal) return <Hint>This lamp will get no datasheet.</Hint>;
  return (
    <div className={styles.frame} role="group" aria-label="Preview" tabIndex={0}>
      {!template.isFamily && <Pictures pictures={filled.pictures} />}
      <dl className={styles.values}>
        {filled.texts.filter(isWorthShowing).map((text, i) => (
          <Fragment key={i}>
            <dt>{typedIn(text)}</dt>
            <dd>{text.text || <i>empty</i>}</dd>
          </Fragment>
        ))}
      </dl>
      {template.repeats.map((repeat, i) => (
        <Repeated key={i} repeat={repeat} filled={filled} names={namesIn(family.lamps)} />
      ))}
      {template.isFamily && <Pictures pictures={filled.pictures} />}
      {hasTooManyPictures(template, family) && <Hint>Each lamp’s own pictures are drawn when you make the datasheet.</Hint>}
    </div>
  );
});
