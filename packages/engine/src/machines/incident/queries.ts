// Questions about an incident that regions, rules and views all ask.
import type { Doctrine } from "../../doctrine.ts";
import type { Company, Facts, HeldClaim, Mayday, Pullout } from "./facts.ts";

export function companyIn(facts: Facts, id: string | null | undefined): Company | undefined {
  for (const company of facts.companies) if (company.id === id) return company;
  return undefined;
}

export const isInside = (facts: Facts, id: string | null | undefined): boolean =>
  (companyIn(facts, id)?.inside ?? 0) > 0;

export const crewsInside = (facts: Facts): Company[] =>
  facts.companies.filter((company) => company.inside > 0);

export function personnelInside(facts: Facts): number {
  let total = 0;
  for (const company of facts.companies) total += company.inside;
  return total;
}

export const openMaydays = (facts: Facts): Mayday[] =>
  facts.maydays.filter((mayday) => mayday.clearedMs === null);

export const inDistress = (facts: Facts, id: string | null | undefined): boolean =>
  facts.maydays.some((mayday) => mayday.clearedMs === null && mayday.unit === id);

/** The radio of a member in distress, as against that of someone who called for him. */
export const isDown = (facts: Facts, radio: string | undefined): boolean =>
  openMaydays(facts).some(
    (each) => each.radio === radio && each.self !== false && each.extricatedMs === null,
  );

/** Short at its last count, or inside and silent at the last roll, with no MAYDAY open for it. */
export function isUnaccounted(facts: Facts, id: string | null): boolean {
  const company = companyIn(facts, id);
  if (!company || inDistress(facts, id)) return false;
  const status = facts.rolls.at(-1)?.crews.find(({ unit }) => unit === id)?.status;
  return company.unaccounted > 0 || (status === "no_answer" && company.inside > 0);
}

export function openPullout(facts: Facts, kind: Pullout["kind"]): Pullout | undefined {
  return facts.pullouts.findLast((pullout) => pullout.kind === kind && pullout.endedMs === null);
}

export function isRic(facts: Facts, id: string | undefined): boolean {
  const company = companyIn(facts, id);
  return company?.position === "RIC" || company?.task === "ric";
}

/** Smoke or fire has been seen, or a working incident declared. */
export function isWorking({ building, milestones }: Facts): boolean {
  const burning = (seen: string | null): boolean => seen === "smoke" || seen === "fire";
  return (
    burning(building.showing) ||
    burning(building.basement) ||
    milestones.working_incident !== undefined
  );
}

export const isControlled = ({ milestones }: Facts): boolean =>
  milestones.under_control !== undefined || milestones.fire_out !== undefined;

export function isStructure({ callClass, building }: Facts): boolean {
  if (callClass?.medical) return false;
  return Boolean(callClass?.structure) || building.stories !== null || building.occupancy !== null;
}

export const hasKnownVictim = (facts: Facts): boolean =>
  facts.knownRescue || facts.occupants === "trapped";

export const unconfirmedClaims = (facts: Facts): HeldClaim[] =>
  facts.claims.filter(({ outcome }) => outcome === null);

export function staffingOf(company: Company, doctrine: Doctrine): number | undefined {
  return company.staffing ?? doctrine.signs.assumedStaffing(company.id);
}

export function staffingResponding(facts: Facts, doctrine: Doctrine): number {
  let total = 0;
  for (const company of facts.companies) {
    const brokeDown = company.status === "out_of_service" && company.arrivedMs === null;
    if (company.respondedMs !== null && !brokeDown) total += staffingOf(company, doctrine) ?? 0;
  }
  return total;
}

export function staffingRequired({ callClass, hydrant }: Facts): number | null {
  return (hydrant ? undefined : callClass?.staffingNonHydrant) ?? callClass?.staffing ?? null;
}

export function isComplex(facts: Facts, doctrine: Doctrine, nowMs: number): boolean {
  return (
    facts.companies.length > doctrine.profile.conventions.complexIncidentUnits ||
    Boolean(facts.callClass?.specialOperations) ||
    nowMs - facts.openedMs >= doctrine.timerMs("complexIncident")
  );
}

/** A basement fire that has no water on it. */
export const fireBelow = (facts: Facts): boolean =>
  facts.building.basement === "fire" &&
  facts.milestones.water_on_fire === undefined &&
  !isControlled(facts);
