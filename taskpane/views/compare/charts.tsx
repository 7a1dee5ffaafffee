import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { memo, type ReactElement, useCallback, useMemo, useRef } from "react";
import type { Light } from "../../../src/colorimetry/illuminants.ts";
import { cvgChart, type CvgOptions } from "../../../src/report/charts/cvg.ts";
import type { ChartOptions } from "../../../src/report/charts/plot.ts";
import type { ChartSubject } from "../../outputs/charts.ts";
import { Chart } from "../../ui/chart.tsx";
import { Figure } from "../../components/figure.tsx";
import { Columns, Section, Stack } from "../../ui/layout.tsx";
import { PointsLeftOut, usePoints } from "../../ui/points.tsx";
import { useShortNames } from "../../ui/use-short-names.ts";
import { useWidth } from "../../ui/use-width.ts";
import type { Workbook } from "../../workbook.ts";

const useStyles = makeStyles({
  graphics: {
    display: "grid",
    gridTemplateColumns: "repeat(auto-fill, minmax(max(130px, min(30%, 190px)), 1fr))",
    gap: tokens.spacingHorizontalM,
  },
  graphic: { margin: 0, minWidth: 0 },
  caption: {
    ...typographyStyles.caption1Strong,
    marginBottom: "2px",
    overflow: "hidden",
    textOverflow: "ellipsis",
    whiteSpace: "nowrap",
  },
});

interface GraphicsProps extends Pick<CvgOptions, "arrows"> {
  readonly lights: readonly Light[];
}

const Graphic = memo(function Graphic({ spectrum, arrows }: Pick<Light, "spectrum"> & Pick<CvgOptions, "arrows">): ReactElement {
  return <Chart draw={useCallback((options: ChartOptions) => cvgChart(spectrum, { ...options, arrows }), [spectrum, arrows])} />;
});

function Graphics({ lights, arrows }: GraphicsProps): ReactElement {
  const styles = useStyles();
  const first = useRef<HTMLElement>(null);
  const shorten = useShortNames(lights, useWidth(first));
  return (
    <div className={styles.graphics}>
      {lights.map(({ name, spectrum }, i) => (
        <figure key={i} ref={i ? undefined : first} className={styles.graphic}>
          <figcaption className={styles.caption} title={name}>
            {shorten(name)}
          </figcaption>
          <Graphic spectrum={spectrum} arrows={arrows} />
        </figure>
      ))}
    </div>
  );
}

interface Props extends Pick<CvgOptions, "arrows"> {
  readonly workbook: Workbook;
  readonly all: readonly Light[];
  /** Those on the table's page. */
  readonly page: readonly Light[];
}

export const Charts = memo(function Charts({ workbook, all, page, arrows }: Props): ReactElement {
  const { series } = usePoints(all);
  const spectra = useMemo((): ChartSubject => ({ chart: "spectra", lights: page }), [page]);
  const gamut = useMemo((): ChartSubject => ({ chart: "gamut", lights: series }), [series]);
  const redShift = useMemo((): ChartSubject => ({ chart: "redShifts", lights: series }), [series]);
  const chromaticity = useMemo((): ChartSubject => ({ chart: "diagram", options: { zoom: "lamps" }, lights: series }), [series]);
  const which = page.length < all.length ? " on this page" : "";
  return (
    <>
      <Columns>
        <Figure workbook={workbook} title={`Spectra${which}`} subject={spectra} />
        <Stack>
          <Figure workbook={workbook} title="Rg against Rf" subject={gamut} />
          <PointsLeftOut of={all.length} />
        </Stack>
        <Figure workbook={workbook} title="Red chroma shift against Rf" subject={redShift} />
        <Figure workbook={workbook} title="Chromaticity" subject={chromaticity} />
      </Columns>
      <Section title={`Colour vector graphics${which}`}>
        <Graphics lights={page} arrows={arrows} />
      </Section>
    </>
  );
});
