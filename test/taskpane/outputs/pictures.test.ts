import { expect, it, vi } from "vitest";
import { illuminant } from "../../../src/colorimetry/illuminants.ts";
import { findSpecification } from "../../../src/measures/specifications.ts";
import { makePicture } from "../../../taskpane/outputs/pictures.ts";
import { batchSubject } from "../../../taskpane/outputs/subject.ts";
import { OUTPUTS } from "../../../taskpane/outputs/record.ts";
import { sheetFields } from "../../../taskpane/state/report-fields.ts";
import { lampTable } from "../write/lamps.ts";
import { openOutputs } from "./open.ts";

vi.mock("../../../taskpane/render/index.ts", () => import("../write/no-canvas.ts"));

it("a picture is renewed where the user has put it, and so is its copy on another sheet", async () => {
  const { picture, remeasure, stale, update, drawn, sheet, workbook } = openOutputs();
  await picture("cvg");
  Object.assign(sheet("Lamps").pictures[0], { left: 700, width: 100, height: 100 });
  await workbook.copySheet("Lamps", "Copy");
  remeasure("Lamps!C2", "A");
  expect(await stale()).toEqual({});
  remeasure("Lamps!B2", "A");
  expect(await stale()).toEqual({ Lamps: "changed" });
  await update();
  expect([...drawn("Lamps"), ...drawn("Copy")]).toEqual(Array(2).fill(expect.stringContaining("2856 K")));
  expect([sheet("Lamps").pictures, await stale()]).toMatchObject([[{ left: 700, width: 100 }], {}]);
  expect(await stale()).toEqual({});
});

it("a picture of a report keeps its layout, and follows its fields", async () => {
  const { picture, setup, update, drawn } = openOutputs();
  await picture("report", "Lamps!B:B", { layout: "cri" });
  setup.fieldsOf = (lamp) => ({ ...sheetFields(lamp), source: "Batch 7" });
  await update();
  expect(drawn("Lamps")).toEqual([expect.stringMatching(/for Batch 7: Ra 64/)]);
});

it("a chart of several lamps follows each, and keeps a light that has no cells", async () => {
  const { context, selected, type, update, drawn } = openOutputs();
  await makePicture(context, "Spectra", { chart: "spectra", lights: [...(await selected("Lamps!B:C")), illuminant("D65")] });
  type("Lamps!C1", "Renamed");
  expect((await update()).count).toBe(1);
  expect(drawn("Lamps")).toEqual([expect.stringMatching(/AC-101.*Renamed.*D65/)]);
});

it("a chart of very many lamps needs one mark", async () => {
  const Lamps = lampTable(Object.fromEntries(Array.from({ length: 60 }, (_, i) => [`L${i}`, "FL2"])));
  const { picture, book, stale, remeasure } = openOutputs({ Lamps });
  await picture("gamut", "Lamps!B:BI");
  expect([book.names.size, await stale()]).toEqual([1, {}]);
  remeasure("Lamps!BI2", "A");
  expect(await stale()).toEqual({ Lamps: "changed" });
});

it("a deleted picture is not counted, and does not come back", async () => {
  const { picture, sheet, remeasure, states, update, drawn, setting } = openOutputs();
  await picture("cvg");
  sheet("Lamps").pictures.pop();
  remeasure("Lamps!B2", "A");
  await update();
  expect([await states(), drawn("Lamps")]).toEqual([[], []]);
  await picture("cri");
  expect(setting(OUTPUTS.key)).toMatchObject({ version: 1, data: [{ chart: "cri" }] });
});

it("damaged records are dropped, and sound ones kept", async () => {
  const { picture, report, setting } = openOutputs();
  await picture("cvg");
  await report(true);
  const sound = setting(OUTPUTS.key).data;
  const damaged = [
    null,
    7,
    { ...sound[0], sources: [{}] },
    { ...sound[1], own: { rows: 1e9, columns: 8 } },
    { ...sound[1], recipe: 1 },
  ];
  expect(OUTPUTS.repair([...damaged, ...sound])).toEqual(sound);
});

it("a newer version's records are left alone, and the picture is inserted all the same", async () => {
  const { picture, workbook, setting, drawn } = openOutputs();
  await workbook.saveSetting(OUTPUTS.key, { version: 2, data: "new" });
  expect((await picture("cvg")).warnings).toEqual([expect.stringContaining("not be able to tell")]);
  expect([setting(OUTPUTS.key), drawn("Lamps").length]).toEqual([{ version: 2, data: "new" }, 1]);
});

it("a page of a compliance report is judged again by its specifications", async () => {
  const { context, selected, remeasure, update, stale, setting } = openOutputs();
  const specifications = [findSpecification("P1"), { name: "Mine", limits: [{ measure: "Ra", min: 80 }] }];
  await makePicture(
    context,
    "Compliance",
    batchSubject(await selected("Lamps!B:D"), { layout: "compliance", specifications }, 0),
  );
  expect(setting(OUTPUTS.key).data[0].options.specifications).toEqual(["P1", specifications[1]]);
  remeasure("Lamps!D2", "A");
  expect([await stale(), await update(), await stale()]).toEqual([{ Lamps: "changed" }, { count: 1, warnings: [] }, {}]);
});

it("a change of language flags charts, pages and sheets, and Update draws them in it", async () => {
  const { picture, report, datasheets, context, setup, stale, update, drawn, cell } = openOutputs();
  await picture("cvg");
  await picture("report", "Lamps!B:B", {});
  const { sheet } = await report(true);
  await datasheets("Lamps!B:B");
  setup.language = "en";
  expect(await stale()).toEqual({});
  setup.language = "de";
  expect(Object.keys(await stale()).sort()).toEqual(["AC-101", "Lamps", sheet]);
  // A live sheet must be laid out afresh, which takes the user's leave.
  context.mayReplace.mockResolvedValue(true);
  await update();
  expect(await stale()).toEqual({});
  expect(drawn("Lamps")).toEqual([
    expect.stringMatching(/Farbvektorgrafik.*0,0018/),
    expect.stringMatching(/^Farbwiedergabebericht/),
  ]);
  expect([drawn(sheet)[0], drawn("AC-101")[0]]).toEqual(Array(2).fill(expect.stringContaining("Farbvektorgrafik")));
  expect(await cell(`'${sheet}'!A1`)).toBe("Farbwiedergabebericht");
});
