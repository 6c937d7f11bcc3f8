// Who can vouch for whom. The crew's word must come from someone who can see them all.
import { floorOfDivision, isPosition, type ReportOf, seatOf } from "@fireground/model";
import type { Company, Facts } from "../machines/incident/facts.ts";
import { companyIn } from "../machines/incident/queries.ts";
import type { Call } from "../signals.ts";

/** A `member` vouches for himself and those he names. */
export type Standing = "crew" | "member" | "none";

/** They stand at the door and count. */
const COUNTERS = new Set(["Entry Control", "Accountability"]);

function supervises(facts: Facts, call: Call, company: Company): boolean {
  if (call.unit !== undefined && company.attachedTo === call.unit) return true;
  const isOfficer = (seatOf(call.from ?? "") ?? "A") === "A";
  const held = facts.positions.filter(({ leader }) => isOfficer && leader === call.unit);
  const names = [
    ...held.map(({ name }) => name),
    ...(isPosition(call.from ?? "") ? [call.from] : []),
  ];
  return names.some(
    (name = "") =>
      COUNTERS.has(name) ||
      name === company.position ||
      name === "Interior" ||
      (company.position === null && floorOfDivision(name) === company.floor),
  );
}

export function standingOf(
  facts: Facts,
  call: Call,
  unit: string,
  { driver, personnel }: ReportOf<"exit" | "par">,
): Standing {
  if (call.byCommand) return "crew";
  const company = companyIn(facts, unit);
  if (call.byDispatch || !company) return "none";
  // With no radio id, the words are taken for those of the crew that they name.
  if (call.unit !== unit && call.from !== undefined)
    return supervises(facts, call, company) ? "crew" : "none";
  const seat = seatOf(call.from ?? "");
  // Whoever reported a team in leads it, whatever seat he rode in.
  const team = company.teams.find(({ radio }) => radio === call.from);
  if (team && seat !== undefined && seat !== "A")
    return company.teams.length > 1 && (personnel ?? 0) > team.personnel ? "member" : "crew";
  if (driver || seat === call.doctrine.profile.conventions.driverPortable) return "none";
  return seat === undefined || seat === "A" ? "crew" : "member";
}
