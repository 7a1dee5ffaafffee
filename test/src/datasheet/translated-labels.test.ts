import { expect, test } from "vitest";
import { findFiller, type ValueFiller } from "../../../src/datasheet/fillers.ts";

const fillerOf = (label: string, headers: string[]) => findFiller({ label } as any, headers) as ValueFiller;

test("a template's own header row goes on winning over a measure's translated name", () => {
  expect(fillerOf("色温", ["色温 (K)"])).toMatchObject({ field: "色温 (K)" });
  expect(fillerOf("Flusso luminoso", ["Flusso luminoso"])).toMatchObject({ field: "Flusso luminoso" });
});

test("without such a row, or when asked for, the name is the measure", () => {
  expect(fillerOf("色温", ["Order code"]).measure?.name).toBe("CCT");
  expect(fillerOf("measure: 色温", ["色温"]).measure?.name).toBe("CCT");
});

test.each(["CCT", "Farbtemperatur"])("%s is the measure even beside a row of that name, as it always was", (label) =>
  expect(fillerOf(label, [label]).measure?.name).toBe("CCT"),
);
