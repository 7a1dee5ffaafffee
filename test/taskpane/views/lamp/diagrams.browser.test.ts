import { expect, test } from "vitest";
import { openExcel } from "../../../support/excel.ts";
import { lampTable } from "../../../support/lamps.ts";
import { sharedPage } from "../../../support/page.ts";
import { openView } from "../../../support/pane.ts";

const sharedExcel = sharedPage(() => openExcel({ sheets: { Lamps: lampTable(["FL2"]) }, select: "B:B" }));

test("the chromaticity diagram puts FL2 at its published point, in either space, with the chosen layers", async () => {
  const { page } = await sharedExcel();
  const view = await openView(page, "Chromaticity");
  const marks = (text: string) => view.locator(`[data-tip*="${text}"]`).count();
  await view.getByRole("img", { name: /FL2: x 0\.3721, y 0\.3751/ }).waitFor();
  for (const layer of ["quadrangle", "3-step MacAdam", "4000 K"])
    await expect.poll(() => marks(layer), { message: layer }).toBeGreaterThan(0);
  await view.getByLabel("ANSI quadrangles").uncheck();
  await view.getByLabel("MacAdam ellipses").selectOption("7");
  await view.getByLabel("Diagram").selectOption("uv");
  await view.getByRole("img", { name: /1976.*0\.2202.*0\.4996/ }).waitFor();
  await expect.poll(() => marks("quadrangle")).toBe(0);
  await expect.poll(() => marks("7-step MacAdam")).toBeGreaterThan(0);
});

test("the shifts of all 99 samples are drawn, and the largest are listed from the worst", async () => {
  const { page } = await sharedExcel();
  const view = await openView(page, "Shifts");
  await expect.poll(() => view.locator("[data-tip]").count()).toBe(99);
  const fidelities = (await view.locator("tbody td:last-child").allInnerTexts()).map(Number);
  expect(fidelities).toEqual(fidelities.toSorted((a, b) => a - b));
  expect(fidelities.filter((fidelity) => fidelity < 70)).toHaveLength(10);
});

// The IES calculator gives 84.478, 14.074, −1.359 for the first sample under FL1.
test("every sample's J′a′b′ can be listed", async () => {
  const { page } = await openExcel({ sheets: { Lamps: lampTable(["FL1"]) }, select: "B:B" });
  const view = await openView(page, "Shifts");
  await view.getByLabel("Samples shown").selectOption("J′a′b′ under the lamp");
  await expect.poll(() => view.locator("tbody tr").count()).toBe(99);
  const first = (await view.locator("tbody tr:first-child td").allInnerTexts()).map((text) => Number(text.replace("−", "-")));
  expect(first.slice(0, 3)).toEqual([84.478, 14.074, -1.359].map((value) => expect.closeTo(value, 1)));
});
