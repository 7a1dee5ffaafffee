import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { Chart, type Draw } from "../../../ui/chart.tsx";

const useStyles = makeStyles({
  paper: {
    margin: 0,
    "& svg": { boxShadow: tokens.shadow4, outline: `${tokens.strokeWidthThin} solid ${tokens.colorNeutralStroke2}` },
  },
});

/** A page as it will be printed. */
export const Preview = ({ draw }: { readonly draw: Draw }): ReactElement => (
  <figure aria-label="Page preview" className={useStyles().paper}>
    <Chart draw={draw} />
  </figure>
);
