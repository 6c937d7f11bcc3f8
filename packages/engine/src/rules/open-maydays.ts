// What the MAYDAY rules ask of a scene.
import type { Mayday } from "../machines/incident/facts.ts";
import type { RuleContext } from "./rule.ts";

export const maydayOf = ({ facts }: RuleContext, key: string): Mayday | undefined =>
  facts.maydays.find((mayday) => mayday.key === key);

/** The MAYDAYs that this signal opened, or changed. */
export const touched = ({ facts, before }: RuleContext): Mayday[] =>
  facts.maydays.filter((mayday) => !before.maydays.includes(mayday));

export const isNew = ({ facts, before }: RuleContext): boolean =>
  facts.maydays.length > before.maydays.length;
/** This signal is the call of another member of a company that already has a MAYDAY. */
export function isFurtherMember({ before }: RuleContext, { key, several, radio }: Mayday): boolean {
  return several && before.maydays.some((was) => was.key === key && was.radio !== radio);
}

export const noneOpen = ({ phase }: RuleContext): boolean => phase.mayday === "none";
export const caller = (context: RuleContext, { unit }: Mayday): string =>
  unit ? context.name(unit) : "an unknown caller";
