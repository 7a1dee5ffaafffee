import { Button, makeStyles, Select, tokens } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { USUAL_UNITS } from "../../../../src/find/index.ts";
import type { Column } from "../../../../src/read/columns.ts";
import type { Corrections } from "../../../../src/read/corrections.ts";
import { Hint, Row, Section, Stack } from "../../../ui/layout.tsx";
import { counted } from "../../../message.ts";
import { NumberField } from "../../../ui/number-field.tsx";
import { Pager, usePage } from "../../../ui/pager.tsx";
import { Fold } from "../../../ui/remarks.tsx";
import { ROLE_TITLES, rolesOpenTo, withRange, withRole, withUnit } from "./correct.ts";
import type { ReadFile } from "../../../work/read-files.ts";

const FILES_A_PAGE = 6;
const COLUMNS_A_PAGE = 10;
const WAVELENGTH_UNITS = ["nm", "µm", "Å", "m"];
const VALUE_UNITS = ["relative", ...USUAL_UNITS, "µmol/s/m²/nm", "µmol/s/nm", "photons"];

const useStyles = makeStyles({
  pair: {
    display: "grid",
    gridTemplateColumns: "repeat(2, minmax(0, 1fr))",
    gap: `${tokens.spacingVerticalXXS} 6px`,
    "& select": { minWidth: 0, textOverflow: "ellipsis" },
    "& .fui-Field": { gridTemplateColumns: "minmax(0, 1fr)" },
  },
  about: { gridColumn: "1 / -1", overflowWrap: "anywhere", "& b": { color: tokens.colorNeutralForeground1 } },
  summary: { overflowWrap: "anywhere" },
});

interface Correcting {
  readonly corrections: Corrections;
  readonly correct: (corrections: Corrections) => void;
}

function placeOf(id: string): string {
  if (id.startsWith("#")) return `List ${id.slice(1)}`;
  return `${/[A-Z](#\d+)?$/.test(id) ? "Column" : "Row"} ${id}`;
}

function ColumnReading({ column, corrections, correct }: Correcting & { readonly column: Column }): ReactElement {
  const styles = useStyles();
  const { id, label, role, reason, unit } = column;
  const place = placeOf(id);
  const roles = rolesOpenTo(column);
  return (
    <div className={styles.pair}>
      <div className={styles.about}>
        <b>{[place, label].filter(Boolean).join(", ")}</b>: {reason}
      </div>
      <Select
        size="small"
        aria-label={`${place} is`}
        value={role}
        disabled={roles.length < 2}
        onChange={(_, { value }) => correct(withRole(corrections, column, value as Column["role"]))}
      >
        {roles.map((one) => (
          <option key={one} value={one}>
            {ROLE_TITLES[one]}
          </option>
        ))}
      </Select>
      {unit && (
        <Select
          size="small"
          aria-label={`Unit of ${place}`}
          value={unit}
          onChange={(_, { value }) => correct(withUnit(corrections, column, value))}
        >
          {[...new Set([...(role === "wavelengths" ? WAVELENGTH_UNITS : VALUE_UNITS), unit])].map((name) => (
            <option key={name}>{name}</option>
          ))}
        </Select>
      )}
    </div>
  );
}

/** For values that have no wavelengths beside them. It counts once both ends are given. */
function RangeFields({ corrections, correct }: Correcting): ReactElement {
  const [ends, setEnds] = useState<Partial<Corrections["range"]>>(corrections.range);
  function setEnd(end: "from" | "to", nm: number): void {
    const [from, to] = end === "from" ? [nm, ends?.to] : [ends?.from, nm];
    setEnds({ from, to });
    if (from && to) correct(withRange(corrections, { from, to }));
  }
  const rule = { decimals: 1, min: 100, max: 100_000 };
  return (
    <div className={useStyles().pair}>
      <NumberField label="First wavelength (nm)" value={ends?.from} onChange={(nm) => setEnd("from", nm)} {...rule} />
      <NumberField label="Last wavelength (nm)" value={ends?.to} onChange={(nm) => setEnd("to", nm)} {...rule} />
    </div>
  );
}

function FileReading({ read, correct }: Pick<Correcting, "correct"> & { readonly read: ReadFile }): ReactElement {
  const styles = useStyles();
  const { file, corrections, columns, lamps } = read;
  const page = usePage(columns, COLUMNS_A_PAGE);
  const others = columns.filter(({ role }) => role === "neither").length;
  const taken = [lamps.length ? counted(lamps.length, "lamp") : "no lamp", others && `${others} passed over`].filter(Boolean);
  const lacksWavelengths =
    !columns.some(({ role }) => role === "wavelengths") && (!columns.length || columns.some(({ isLine }) => isLine));
  const isCorrected = Object.keys(corrections).length > 0;
  return (
    <div role="group" aria-label={`Reading of ${file.name}`}>
      <Fold startsOpen={!lamps.length} summary={<span className={styles.summary}>{`${file.name}: ${taken.join(", ")}`}</span>}>
        <Stack tight>
          <Pager page={page} noun="columns" />
          {page.items.map((column) => (
            <ColumnReading key={column.id} column={column} corrections={corrections} correct={correct} />
          ))}
          {lacksWavelengths && (
            <>
              <Hint>If the file lists no wavelengths, give those of the first and the last value.</Hint>
              <RangeFields key={String(isCorrected)} corrections={corrections} correct={correct} />
            </>
          )}
          {isCorrected && (
            <Row>
              <Button size="small" onClick={() => correct({})}>
                Undo my changes
              </Button>
            </Row>
          )}
        </Stack>
      </Fold>
    </div>
  );
}

interface Props {
  readonly files: readonly ReadFile[];
  readonly busy: boolean;
  readonly correct: (file: ReadFile, corrections: Corrections) => void;
}

/** What each file's columns were taken for, which the user can change. */
export function Readings({ files, busy, correct }: Props): ReactElement | null {
  const listed = files.filter(({ columns, corrections }) => columns.length || Object.keys(corrections).length);
  const page = usePage(listed, FILES_A_PAGE);
  if (!listed.length) return null;
  return (
    <Section title="How the files were read" aside={<Pager page={page} noun="files" />}>
      {page.items.map((read, i) => (
        <FileReading key={page.first + i} read={read} correct={(corrections) => busy || correct(read, corrections)} />
      ))}
    </Section>
  );
}
