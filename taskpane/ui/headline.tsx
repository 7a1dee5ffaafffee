import { Badge, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { Warning12Filled } from "@fluentui/react-icons";
import { type ReactElement, type ReactNode, useId, useMemo } from "react";
import { type Caution, cautionsFor } from "../../src/measures/cautions.ts";
import { ESTIMATES } from "../../src/measures/estimates.ts";
import { valueOf } from "../../src/measures/measure.ts";
import { type MeasureName, measureNamed } from "../../src/measures/table.ts";
import { Refusal } from "../../src/spectrum/refusal.ts";
import type { Spectrum } from "../../src/spectrum/spectrum.ts";
import { Explained } from "./explained.tsx";
import { Shown } from "./measure.tsx";
import { counted } from "../message.ts";
import { Fold, Remark, Remarks } from "./remarks.tsx";

/** Measures by the labels of their tiles. */
type Tiles = Readonly<Record<string, MeasureName>>;

const WHITE: Tiles = { Rf: "Rf", Rg: "Rg", Ra: "Ra", R9: "R9", CCT: "CCT", Duv: "Duv" };
const COLOURED: Tiles = {
  Peak: "Peak wavelength",
  FWHM: "FWHM",
  Dominant: "Dominant wavelength",
  Purity: "Purity",
  x: "x",
  y: "y",
};

/** The numbers that each kind of caution is about. */
const CONCERNS: Readonly<Record<Caution["about"], readonly string[]>> = {
  spectrum: [],
  CCT: ["CCT", "Ra", "Rf"],
  CRI: ["Ra", "R9"],
  "TM-30": ["Rf", "Rg"],
  Rg: ["Rg"],
  PVF: ["Annex E"],
};

const useStyles = makeStyles({
  root: { display: "grid", gridTemplateColumns: "minmax(0, 1fr)", gap: "6px", containerType: "inline-size" },
  tiles: {
    display: "grid",
    gridAutoFlow: "column",
    gridTemplateRows: "auto auto",
    gridTemplateColumns: "repeat(3, 1fr)",
    gap: "4px",
    margin: 0,
    "@container (min-width: 580px)": { gridTemplateRows: "auto", gridTemplateColumns: "repeat(6, 1fr)" },
  },
  tile: {
    padding: "3px 8px 2px",
    cursor: "help",
    borderRadius: tokens.borderRadiusLarge,
    backgroundColor: tokens.colorNeutralBackground3,
    border: `${tokens.strokeWidthThin} solid ${tokens.colorTransparentStroke}`,
  },
  label: {
    ...typographyStyles.caption1,
    lineHeight: "14px",
    display: "flex",
    justifyContent: "space-between",
    alignItems: "center",
    color: tokens.colorNeutralForeground2,
  },
  value: {
    ...typographyStyles.subtitle1,
    fontSize: "18px",
    lineHeight: "22px",
    margin: 0,
    whiteSpace: "nowrap",
    fontVariantNumeric: "tabular-nums",
  },
  unit: { ...typographyStyles.caption1, color: tokens.colorNeutralForeground2 },
  summary: {
    display: "inline-flex",
    alignItems: "center",
    gap: "4px",
    maxWidth: "calc(100% - 16px)",
    whiteSpace: "nowrap",
    verticalAlign: "top",
  },
  first: { overflow: "hidden", textOverflow: "ellipsis", "details[open] &": { display: "none" } },
  warning: { flex: "none", color: tokens.colorStatusWarningForeground1 },
});

interface Props {
  readonly spectrum: Spectrum;
  /** What was assumed in reading it. */
  readonly notes?: readonly string[];
  /** What the user can do about a caution. */
  readonly suggestion?: (caution: Caution) => ReactNode;
  /** They stand between the numbers and the cautions. */
  readonly children?: ReactNode;
}

/** A light's main numbers, each marked where a caution concerns it. Coloured light gets those that are defined for it. */
export function Headline({ spectrum, notes: given = [], suggestion, children }: Props): ReactElement {
  const styles = useStyles();
  const id = useId();
  const { cautions, tiles } = useMemo(() => {
    const isWhite = !(valueOf(measureNamed("CCT"), spectrum) instanceof Refusal);
    const measures = Object.entries(isWhite ? WHITE : COLOURED).map(([label, name]) => ({ label, measure: measureNamed(name) }));
    return {
      cautions: cautionsFor(spectrum),
      tiles: measures.map((tile) => ({ ...tile, value: valueOf(tile.measure, spectrum) })),
    };
  }, [spectrum]);

  const notes = given.filter((note) => !cautions.some(({ text }) => text === note));
  const remarks = (
    <Remarks>
      {cautions.map((caution, i) => (
        <Remark key={caution.text} id={`${id}-${i}`} isCaution>
          {caution.about !== "spectrum" && <strong>{CONCERNS[caution.about].join(", ")}: </strong>}
          {caution.text}
          {cautions.findIndex(({ kind }) => kind === caution.kind) === i && suggestion?.(caution)}
        </Remark>
      ))}
      {notes.map((text) => (
        <Remark key={text}>{text}</Remark>
      ))}
    </Remarks>
  );
  const texts = [...cautions.map(({ text }) => text), ...notes];
  const summary = (
    <span className={styles.summary}>
      {cautions.length > 0 && <Warning12Filled className={styles.warning} />}
      <strong>
        {[cautions.length && counted(cautions.length, "caution"), notes.length && counted(notes.length, "note")]
          .filter(Boolean)
          .join(", ")}
      </strong>
      <span className={styles.first}>{texts[0]}</span>
    </span>
  );

  return (
    <div role="group" aria-label="Main numbers" className={styles.root}>
      {spectrum.origin && (
        <Badge appearance="tint" color="warning" shape="rounded">
          {ESTIMATES[spectrum.origin].label}
        </Badge>
      )}
      <dl className={styles.tiles}>
        {tiles.map(({ label, measure, value }) => {
          const caution = cautions.findIndex(({ about }) => CONCERNS[about].includes(label));
          return (
            <Explained key={label} measure={measure} remark={value instanceof Refusal ? value.message : cautions[caution]?.text}>
              <div className={styles.tile}>
                <dt className={styles.label}>
                  {label}
                  {caution >= 0 && <Warning12Filled className={styles.warning} aria-label="Caution" />}
                </dt>
                <dd className={styles.value} aria-describedby={caution < 0 ? undefined : `${id}-${caution}`}>
                  <Shown measure={measure} value={value} />
                  {measure.unit && measure.unit !== "%" && !(value instanceof Refusal) && (
                    <span className={styles.unit}> {measure.unit}</span>
                  )}
                </dd>
              </div>
            </Explained>
          );
        })}
      </dl>
      {children}
      {/* Why a number is missing must be seen at once; the rest would push the charts out of sight. */}
      {cautions.some(({ refused }) => refused) ? remarks : texts.length > 0 && <Fold summary={summary}>{remarks}</Fold>}
    </div>
  );
}
