// Settings as the first release stored them. Users' workbooks hold these, so they must never be edited to suit the code.
import { expect, test } from "vitest";
import { fieldsOf, REPORT_FIELDS } from "../../../taskpane/state/report-fields.ts";
import { REPORT_LOGO, REPORT_PAGE } from "../../../taskpane/state/report-page.ts";
import { readSetting, type Setting } from "../../../taskpane/state/setting.ts";
import { SPECIFICATIONS_SETTING } from "../../../taskpane/state/specifications.ts";
import { COMPARED_MEASURES } from "../../../taskpane/components/comparison/measure-picker.tsx";
import { TEMPLATE_SHEET } from "../../../taskpane/views/publish/datasheets/sheets.tsx";
import { loadPrefix } from "../../../taskpane/write/prefix.ts";
import { openRefs } from "../../support/lamp-refs.ts";
import { lampTable } from "../../support/lamps.ts";
import { memoryWorkbook } from "../../support/memory-workbook.ts";

const FIELDS = { manufacturer: "Lux & Co", model: "LC-2", notes: "Aged 100 h" };
const STORED: Record<string, unknown> = {
  "spectrasheet.reportFields": [{ name: "Tube", place: "Lamps/columns/1/1", spectrum: "4c7a28b3", fields: FIELDS }],
  "spectrasheet.reportPage": { layout: "intermediate", paper: "letter" },
  "spectrasheet.reportLogo": "iVBORw0KGgo=",
  "spectrasheet.comparedMeasures": ["Duv", "Rcs,h1", "Melanopic DER"],
  "spectrasheet.specifications": {
    chosen: ["P2", "Shop"],
    own: [{ name: "Shop", limits: [{ measure: "R9", min: "50", max: "" }] }],
  },
  "spectrasheet.templateSheet": "My template",
  "spectrasheet.prefix": "TM30.",
};
const settings = Object.fromEntries(Object.entries(STORED).map(([key, data]) => [key, { version: 1, data }]));

test.each<Setting<any>>([REPORT_FIELDS, REPORT_PAGE, REPORT_LOGO, COMPARED_MEASURES, SPECIFICATIONS_SETTING, TEMPLATE_SHEET])(
  "$key opens whole",
  async (setting) => {
    const value = await readSetting(memoryWorkbook({ settings }).workbook, setting);
    expect({ value }).toMatchObject({ value: STORED[setting.key] });
  },
);

test("the stored spelling of the TM-30 functions is still the one written", async () => {
  expect(await loadPrefix(memoryWorkbook({ settings }).workbook)).toBe("TM30.");
});

test.each([
  ["renamed", lampTable([["Renamed", "FL2"]]), "B:B"],
  ["moved", lampTable(["FL7", ["Tube", "FL2"]]), "C:C"],
  ["measured again", lampTable([["Tube", "FL7"]]), "B:B"],
])("typed fields find their lamp though it was %s", async (_, rows, select) => {
  const pane = await openRefs(memoryWorkbook({ settings, sheets: { Lamps: rows } }), [REPORT_FIELDS]);
  const [lamp] = await pane.lamps(select);
  expect(fieldsOf(pane.of(REPORT_FIELDS), lamp)).toMatchObject(FIELDS);
});
