import { Button, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Kind, Note, Place } from "../../src/spectrum/note.ts";
import { Refusal } from "../../src/spectrum/refusal.ts";
import { interpolatedCopy } from "../../src/spectrum/interpolate.ts";
import { columnName } from "../../src/cells/column-name.ts";
import { a1, SHEET_COLUMNS, SHEET_ROWS } from "../address.ts";
import { isSound, type SelectedLamp, type SoundLamp } from "../selection/lamp.ts";
import type { ViewProps } from "./view-props.ts";
import type { Area } from "../workbook.ts";
import { insertSpectrum } from "../write/spectrum.ts";
import { ActionStatus, useAction } from "../ui/action.tsx";
import { Notice } from "../ui/layout.tsx";

/** Faults that pasting leaves, and that the file itself does not have. */
const SOLVED_BY_IMPORT: readonly Kind[] = ["torn-decimals", "misaligned", "unclear-layout", "no-wavelengths"];

const useStyles = makeStyles({
  root: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr)",
    gap: tokens.spacingVerticalXS,
    marginTop: tokens.spacingVerticalXS,
  },
  buttons: { display: "flex", flexWrap: "wrap", gap: tokens.spacingHorizontalS },
});

const areaOf = (sheet: string, { row, column }: Place): Area => ({
  sheet,
  row: row ?? 0,
  column: column ?? 0,
  rows: row === undefined ? SHEET_ROWS : 1,
  columns: column === undefined ? SHEET_COLUMNS : 1,
});

function nameOf(place: Place): string {
  if (place.column === undefined) return `row ${Number(place.row) + 1}`;
  return place.row === undefined ? `column ${columnName(place.column)}` : a1(areaOf("", place));
}

interface Props extends Pick<ViewProps, "workbook" | "show"> {
  /** A refusal or a caution, with its place on the sheet. */
  readonly of: Partial<Pick<Note, "kind" | "place">>;
  /** Without one, the fault is the selection's. */
  readonly lamp?: SelectedLamp;
}

/** The way to a fault's cell, and a button for its remedy; nothing where it has neither. */
export function Suggestions({ workbook, show, of: { kind = "other", place }, lamp }: Props): ReactElement | null {
  const styles = useStyles();
  const action = useAction(lamp);

  const goTo = (cells: Place): Promise<void> =>
    action.run("Going there", async () => {
      await workbook.select(areaOf(lamp?.sheet ?? (await workbook.selection()).sheet, cells));
      return undefined;
    });
  const interpolate = (coarse: SoundLamp): Promise<void> =>
    action.run("Interpolating", async () => {
      const area = await insertSpectrum(workbook, interpolatedCopy(coarse));
      await workbook.select(area);
      return undefined;
    });

  const remedies = [
    place && { label: `Go to ${nameOf(place)}`, run: () => goTo(place) },
    kind === "coarse" && lamp && isSound(lamp) && { label: "Estimate from an interpolated copy", run: () => interpolate(lamp) },
    SOLVED_BY_IMPORT.includes(kind) && { label: "Import the file instead", run: () => show("Import") },
  ].flatMap((remedy) => remedy || []);
  if (!remedies.length) return null;
  return (
    <div className={styles.root}>
      <div className={styles.buttons}>
        {remedies.map(({ label, run }) => (
          <Button key={label} size="small" disabledFocusable={action.busy} onClick={run}>
            {label}
          </Button>
        ))}
      </div>
      <ActionStatus action={action} />
    </div>
  );
}

/** Why a lamp cannot be read, and the suggestion; nothing if it can. */
export const Unreadable = ({ workbook, show, lamp }: Required<Omit<Props, "of">>): ReactElement | null =>
  lamp.spectrum instanceof Refusal ? (
    <Notice intent="error">
      {lamp.spectrum.message}
      <Suggestions workbook={workbook} show={show} of={lamp.spectrum} lamp={lamp} />
    </Notice>
  ) : null;
