import { useMemo } from "react";
import { type Specification, SPECIFICATIONS } from "../../../src/measures/specifications.ts";
import { specificationAbout } from "../../../src/measures/tolerances.ts";
import { attempt, Refusal } from "../../../src/spectrum/refusal.ts";
import { useSetting } from "../../state/use-setting.ts";
import type { Workbook } from "../../workbook.ts";
import { specificationOf } from "./typed-limits.ts";
import { type OwnLimits, SPECIFICATIONS_SETTING } from "../../state/specifications.ts";
import { useTolerances } from "../../state/tolerances.ts";

export interface Choices {
  /** The named sets, then the user's own. */
  readonly specifications: readonly Specification[];
  /** The user's own that cannot be used. */
  readonly faulty: readonly { readonly name: string; readonly fault: string }[];
}

export function choicesFrom(own: readonly OwnLimits[]): Choices {
  const parsed = own.map((set) => attempt(() => specificationOf(set)));
  const sound = parsed.filter((set): set is Specification => !(set instanceof Refusal));
  return {
    // A set that a later release names as the user has named theirs gives way.
    specifications: [...SPECIFICATIONS.filter(({ name }) => !own.some((set) => set.name === name)), ...sound],
    faulty: parsed.flatMap((set, i) => (set instanceof Refusal ? [{ name: own[i].name, fault: set.message }] : [])),
  };
}

/** The specifications of the Check tab, with SDCM counted from its centre. `chosen` are those that are ticked, in the list's order. */
export function useSpecifications(workbook: Workbook): Choices & { readonly chosen: readonly Specification[] } {
  const { own, chosen } = useSetting(workbook, SPECIFICATIONS_SETTING).value;
  const { centre } = useTolerances(workbook);
  return useMemo(() => {
    const { specifications: typed, faulty } = choicesFrom(own);
    const specifications = typed.map((specification) => specificationAbout(specification, centre));
    return { specifications, faulty, chosen: specifications.filter(({ name }) => chosen.includes(name)) };
  }, [own, chosen, centre]);
}
