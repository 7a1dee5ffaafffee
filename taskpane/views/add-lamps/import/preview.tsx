import { Button, Checkbox, makeStyles, tokens } from "@fluentui/react-components";
import { memo, type ReactElement, useMemo } from "react";
import { measuresNamed } from "../../../../src/measures/table.ts";
import { labelWithUnit, valueOf } from "../../../../src/measures/measure.ts";
import { comparePrinted } from "../../../../src/measures/meter-agreement.ts";
import { spectrumThumbnail } from "../../../../src/report/charts/spectra.ts";
import { toSvg } from "../../../../src/report/svg.ts";
import { describeGrid } from "../../../../src/spectrum/grid.ts";
import { attempt, Refusal } from "../../../../src/spectrum/refusal.ts";
import { usePalette } from "../../../ui/chart.tsx";
import { Hint, Row } from "../../../ui/layout.tsx";
import { Shown } from "../../../ui/measure.tsx";
import { RowName, Table } from "../../../ui/table.tsx";
import type { ImportedLamp } from "../../../work/read-files.ts";

const useStyles = makeStyles({
  card: {
    display: "flex",
    flexDirection: "column",
    gap: tokens.spacingVerticalXS,
    minWidth: 0,
    padding: tokens.spacingVerticalS,
    border: `${tokens.strokeWidthThin} solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusLarge,
  },
  head: { display: "flex", alignItems: "center", justifyContent: "space-between", gap: tokens.spacingHorizontalS },
  name: {
    margin: "-4px 0 -4px -8px",
    minWidth: 0,
    overflowWrap: "anywhere",
    "& label": { fontWeight: tokens.fontWeightSemibold },
  },
  thumbnail: { width: "72px", height: "32px", flexShrink: 0 },
});

const SHOWN = ["CCT", "Ra", "Rf", "Rg"] as const;

interface Props {
  readonly lamp: ImportedLamp;
  readonly included: boolean;
  readonly toggle: (lamp: ImportedLamp) => void;
  readonly isEstimate: boolean;
  readonly toggleEstimate: (lamp: ImportedLamp) => void;
}

/** One lamp as it was read: its spectrum, our numbers over the instrument's, and what was assumed. */
export const Preview = memo(function Preview({ lamp, included, toggle, isEstimate, toggleEstimate }: Props): ReactElement {
  const styles = useStyles();
  const palette = usePalette();
  const { name, file, spectrum, unit, printed } = lamp;
  const thumbnail = useMemo(
    () => attempt(() => spectrumThumbnail(spectrum, { width: 54, height: 24, palette })),
    [spectrum, palette],
  );
  const measures = measuresNamed(SHOWN);
  const ours = measures.map((measure) => valueOf(measure, spectrum));
  const refusals = ours.flatMap((value) => (value instanceof Refusal ? value.message : []));
  const isCoarse = ours.some((value) => value instanceof Refusal && value.kind === "coarse");
  const notes = [...lamp.notes, ...comparePrinted(spectrum, printed, unit).notes, ...refusals.slice(0, 1)];
  return (
    <div role="group" aria-label={name} className={styles.card}>
      <div className={styles.head}>
        <Checkbox className={styles.name} label={name} checked={included} onChange={() => toggle(lamp)} />
        {!(thumbnail instanceof Refusal) && (
          <img
            className={styles.thumbnail}
            alt={thumbnail.alt}
            src={`data:image/svg+xml,${encodeURIComponent(toSvg(thumbnail))}`}
          />
        )}
      </div>
      <Hint>{[file, describeGrid(spectrum.wavelengths), unit?.name].filter(Boolean).join(" · ")}</Hint>
      <Table label={`Numbers of ${name}`} headings={["From", ...measures.map(labelWithUnit)]}>
        <tr>
          <RowName name="Spectrum" />
          {measures.map((measure, i) => (
            <td key={measure.name}>
              <Shown measure={measure} value={ours[i]} />
            </td>
          ))}
        </tr>
        {SHOWN.some((label) => printed[label] !== undefined) && (
          <tr>
            <RowName name="Instrument" />
            {SHOWN.map((label, i) => (
              <td key={label}>
                <Shown measure={measures[i]} value={printed[label] ?? ""} />
              </td>
            ))}
          </tr>
        )}
      </Table>
      {notes.map((note) => (
        <Hint key={note}>{note}</Hint>
      ))}
      {(isCoarse || isEstimate) && (
        <Row>
          <Button size="small" onClick={() => toggleEstimate(lamp)}>
            {isEstimate ? "Keep the values as they are" : "Estimate from an interpolated copy"}
          </Button>
        </Row>
      )}
    </div>
  );
});
