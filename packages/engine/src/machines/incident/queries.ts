// Questions about an incident that regions, rules and views all ask.
import type { UnitStatus } from "@fireground/model";
import type { Doctrine } from "../../doctrine.ts";
import type { Company, Incident, Mayday, Pullout } from "./facts.ts";

export function companyIn(incident: Incident, id: string | null | undefined): Company | undefined {
  for (const company of incident.companies) if (company.id === id) return company;
  return undefined;
}

export const isInside = (incident: Incident, id: string | null | undefined): boolean =>
  (companyIn(incident, id)?.inside ?? 0) > 0;

export const crewsInside = (incident: Incident): Company[] =>
  incident.companies.filter((company) => company.inside > 0);

export function personnelInside(incident: Incident): number {
  let total = 0;
  for (const company of incident.companies) total += company.inside;
  return total;
}

export const openMaydays = (incident: Incident): Mayday[] =>
  incident.maydays.filter((mayday) => mayday.clearedMs === null);

export const inDistress = (incident: Incident, id: string | null | undefined): boolean =>
  incident.maydays.some((mayday) => mayday.clearedMs === null && mayday.unit === id);

export function openPullout(incident: Incident, kind: Pullout["kind"]): Pullout | undefined {
  return incident.pullouts.findLast((pullout) => pullout.kind === kind && pullout.endedMs === null);
}

export function isRic(incident: Incident, id: string | undefined): boolean {
  const company = companyIn(incident, id);
  return company?.position === "RIC" || company?.task === "ric";
}

/** Smoke or fire has been seen, or a working incident declared. */
export function isWorking({ building, milestones }: Incident): boolean {
  const burning = (seen: string | null): boolean => seen === "smoke" || seen === "fire";
  return (
    burning(building.showing) ||
    burning(building.basement) ||
    milestones.working_incident !== undefined
  );
}

export const isControlled = ({ milestones }: Incident): boolean =>
  milestones.under_control !== undefined || milestones.fire_out !== undefined;

export function isStructure({ callClass, building }: Incident): boolean {
  if (callClass?.medical) return false;
  return Boolean(callClass?.structure) || building.stories !== null || building.occupancy !== null;
}

export const hasKnownVictim = (incident: Incident): boolean =>
  incident.knownRescue || incident.occupants === "trapped";

const CLEAR: ReadonlySet<UnitStatus> = new Set([
  "available",
  "in_quarters",
  "out_of_service",
  "unavailable_in_quarters",
  "cancelled",
]);
export const isClearStatus = (status: UnitStatus): boolean => CLEAR.has(status);

export function staffingOf(company: Company, doctrine: Doctrine): number | undefined {
  return company.staffing ?? doctrine.signs.assumedStaffing(company.id);
}

export function staffingResponding(incident: Incident, doctrine: Doctrine): number {
  let total = 0;
  for (const company of incident.companies) {
    const brokeDown = company.status === "out_of_service" && company.arrivedMs === null;
    if (company.respondedMs !== null && !brokeDown) total += staffingOf(company, doctrine) ?? 0;
  }
  return total;
}

export function staffingRequired({ callClass, hydrant }: Incident): number | null {
  return (hydrant ? undefined : callClass?.staffingNonHydrant) ?? callClass?.staffing ?? null;
}

export function isComplex(incident: Incident, doctrine: Doctrine, nowMs: number): boolean {
  return (
    incident.companies.length > doctrine.profile.conventions.complexIncidentUnits ||
    Boolean(incident.callClass?.specialOperations) ||
    nowMs - incident.openedMs >= doctrine.timerMs("complexIncident")
  );
}

/** A basement fire that has no water on it. */
export const fireBelow = (incident: Incident): boolean =>
  incident.building.basement === "fire" &&
  incident.milestones.water_on_fire === undefined &&
  !isControlled(incident);
