import type { Measure } from "../../src/measures/measure.ts";
import { type MeasureName, measureNamed } from "../../src/measures/table.ts";

export interface GoalChoice {
  /** "Highest Rf" */
  readonly title: string;
  /** As `TM30.OPTIMIZE` takes it. */
  readonly goal: string;
  readonly measure: Measure;
}

const HIGHEST: MeasureName[] = [
  "Rf",
  "Rg",
  "Ra",
  "R9",
  "Rf,h1",
  "Rcs,h1",
  "Rf,skin",
  "CQS",
  "Efficacy",
  "PPE",
  "LER",
  "S/P",
  "Melanopic DER",
];
const LOWEST: MeasureName[] = ["Melanopic DER", "S/P"];

export const GOALS: readonly GoalChoice[] = [
  ...HIGHEST.map((name) => ({ title: `Highest ${name}`, goal: name, measure: measureNamed(name) })),
  ...LOWEST.map((name) => ({ title: `Lowest ${name}`, goal: `min ${name}`, measure: measureNamed(name) })),
];
