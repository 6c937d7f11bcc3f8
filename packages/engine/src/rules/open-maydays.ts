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

export const noneOpen = ({ phase }: RuleContext): boolean => phase.mayday === "none";

/** The company, and the member too once the company has more than one MAYDAY. */
export function caller(context: RuleContext, { unit, name, radio }: Mayday): string {
  const company = unit ? context.name(unit) : "an unknown caller";
  const isShared = context.facts.maydays.filter((mayday) => mayday.unit === unit).length > 1;
  const member = isShared && (name ?? radio);
  return member ? `${company} (${member})` : company;
}
