// What several rules ask about a crew going in.
import { isInside, isRic, openMaydays } from "../incident/queries.ts";
import type { Scene } from "./rule.ts";

/** This signal took the crew from outside to inside. A repeated entry report does not. */
export function wentIn({ incident, before }: Scene, unit: string | undefined): boolean {
  const trips = (companies: Scene["incident"]["companies"]): number | undefined =>
    companies.find(({ id }) => id === unit)?.stints.at(-1)?.enteredMs;
  return isInside(incident, unit) && trips(incident.companies) !== trips(before.companies);
}

/** The RIC, or a crew that Command has sent since, while a MAYDAY is open. */
export function isRescuing({ incident, before, talk }: Scene, unit: string | undefined): boolean {
  const [first] = openMaydays(incident);
  if (!first) return false;
  return (
    isRic(incident, unit) || isRic(before, unit) || talk.since(unit, "sentMs", first.declaredMs)
  );
}
