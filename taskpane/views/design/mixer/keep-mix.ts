import type { Deviation } from "../../../../src/measures/optimiser/tolerances.ts";
import type { Outcome } from "../../../ui/action.tsx";
import type { Workbook } from "../../../workbook.ts";
import type { PartProps } from "./part-props.ts";
import { writeMix } from "./write-mix.ts";

/** Writes the mix to a new sheet, shows that, and says so. */
export async function keepMix(
  workbook: Workbook,
  { channels, settings, mix }: PartProps,
  worstCase?: readonly Deviation[],
): Promise<Outcome> {
  settings.accept?.();
  const { top, isCopied } = await writeMix(workbook, { ...channels, weights: mix.weights, spectrum: mix.spectrum, worstCase });
  await workbook.select({ ...top, row: top.row + 2 });
  const done = `The weights and live formulas are on the sheet "${top.sheet}".`;
  const copied = "No formula can read the channels as the pane has them, so it uses a copy.";
  return isCopied ? { intent: "warning", message: `${done} ${copied}` } : done;
}
