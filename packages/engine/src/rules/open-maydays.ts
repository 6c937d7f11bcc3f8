// What the MAYDAY rules ask of a scene.
import type { Mayday } from "../machines/incident/facts.ts";
import type { Scene } from "./rule.ts";

export const maydayOf = ({ incident }: Scene, key: string): Mayday | undefined =>
  incident.maydays.find((mayday) => mayday.key === key);

/** The MAYDAYs that this signal opened, or changed. */
export const touched = ({ incident, before }: Scene): Mayday[] =>
  incident.maydays.filter((mayday) => !before.maydays.includes(mayday));

export const isNew = ({ incident, before }: Scene): boolean =>
  incident.maydays.length > before.maydays.length;
/** This signal is the call of another member of a company that already has a MAYDAY. */
export function isFurtherMember({ before }: Scene, { key, several, radio }: Mayday): boolean {
  return several && before.maydays.some((was) => was.key === key && was.radio !== radio);
}

export const noneOpen = ({ phase }: Scene): boolean => phase.mayday === "none";
export const caller = (scene: Scene, { unit }: Mayday): string =>
  unit ? scene.name(unit) : "an unknown caller";
