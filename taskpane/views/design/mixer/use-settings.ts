import { useMemo } from "react";
import { isNamed } from "../../../../src/measures/compliance.ts";
import type { Specification } from "../../../../src/measures/specifications.ts";
import { useRefs } from "../../../state/ref-store.ts";
import { useSetting } from "../../../state/use-setting.ts";
import type { PortableLimits } from "../../../work/mixing.ts";
import type { Workbook } from "../../../workbook.ts";
import { choicesFrom } from "../../../components/limits/choices.ts";
import { SPECIFICATIONS_SETTING } from "../../../state/specifications.ts";
import { MIXER, type MixerSettings, type SavedMixer } from "../../../state/mixer.ts";
import { type GoalChoice, GOALS } from "../../../state/mixer-goals.ts";

/** The settings, with their goal and limits looked up. */
export interface OpenSettings extends SavedMixer {
  readonly set: (change: Partial<MixerSettings>) => void;
  readonly goal: GoalChoice;
  readonly limits?: Specification;
  /** All that `limits` may be. */
  readonly specifications: readonly Specification[];
}

export function useMixerSettings(workbook: Workbook): OpenSettings {
  const saved = useRefs(workbook, MIXER);
  const { own } = useSetting(workbook, SPECIFICATIONS_SETTING).value;
  const { specifications } = useMemo(() => choicesFrom(own), [own]);
  return {
    ...saved,
    set: (change) => saved.update((now) => ({ ...now, ...change })),
    goal: GOALS.find(({ goal }) => goal === saved.value.goal) ?? GOALS[0],
    limits: specifications.find(({ name }) => name === saved.value.limits),
    specifications,
  };
}

/** The goal and the limits as a job takes them. */
export const objectiveOf = ({ goal: { goal }, limits }: OpenSettings): { goal: string; limits?: PortableLimits } => ({
  goal,
  limits: limits && isNamed(limits) ? limits.name : limits,
});

/** "Highest Rf within P1" */
export const objectiveText = ({ goal, limits }: OpenSettings): string => `${goal.title}${limits ? ` within ${limits.name}` : ""}`;
