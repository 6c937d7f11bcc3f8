// A crew's exit or PAR at the gate: whom it covers, and whether the speaker can vouch for them.
import type { Report, ReportOf } from "@fireground/model";
import type { Company, Facts, Mayday } from "../machines/incident/facts.ts";
import { newlyOut } from "../machines/incident/members-out.ts";
import { openMaydays } from "../machines/incident/queries.ts";
import type { Call } from "../signals.ts";
import { standingOf } from "./vouching.ts";

type Count = ReportOf<"exit" | "par">;

/** What of a claim goes on to the machines, and why the rest does not. */
export interface Verdict {
  passed?: Report;
  doubt?: string;
}

export const CANNOT_VOUCH = "the speaker cannot vouch for the crew";

const stillTrapped = (facts: Facts, { id }: Company): Mayday[] =>
  openMaydays(facts).filter(({ unit, extricatedMs }) => unit === id && extricatedMs === null);

/** Fewer than went in is a claim toward danger, so it is taken on suspicion. It brings nobody out. */
function shortCount({ crew, crewAssumed, teams }: Company, claim: Count): Report | undefined {
  const { unit, personnel = crew, missing } = claim;
  const isTeam = teams.some((team) => team.personnel === personnel);
  if (!missing && (crewAssumed || isTeam || personnel >= crew)) return undefined;
  const place = claim.kind === "par" && claim.inside !== false ? claim : {};
  return { ...place, kind: "par", unit, personnel: claim.personnel, missing, inside: true };
}

function someMembers(facts: Facts, call: Call, company: Company, exit: ReportOf<"exit">): Verdict {
  const out = exit.members ? newlyOut(company, { ...exit, by: call.from }) : 0;
  if (out === 0) return {};
  const isOfOthers = !exit.self && standingOf(facts, call, company.id, exit) === "crew";
  const isStillShort = call.reports.some((report) => "missing" in report && report.missing);
  const mayBeAnother = isStillShort || (!isOfOthers && company.missingRadio !== call.from);
  if (company.unaccounted > 0 && mayBeAnother)
    return { doubt: "it may not be the member who is missing" };
  const trapped = stillTrapped(facts, company).filter(
    ({ radio, name }) =>
      !(exit.self && radio === call.from) && !exit.names?.includes(name?.toLowerCase() ?? ""),
  );
  if (company.inside - out < trapped.length) return { doubt: "one of them has a MAYDAY open" };
  return { passed: exit };
}

function fromMember(facts: Facts, call: Call, company: Company, claim: Count): Verdict {
  const known = Number(claim.kind === "par" || claim.self === true) + (claim.names?.length ?? 0);
  const doubt = "a member can vouch only for himself and those he names";
  const isEveryone = known >= company.crew && !claim.missing;
  if (claim.kind === "par")
    return isEveryone ? { passed: claim } : { passed: shortCount(company, claim), doubt };
  if (isEveryone && claim.members === undefined) return { passed: claim };
  const members = Math.min(known, claim.members ?? known);
  const part = { ...claim, members, personnel: undefined, missing: undefined };
  const verdict = someMembers(facts, call, company, part);
  return members === claim.members ? verdict : { doubt, ...verdict };
}

function fromLeader(facts: Facts, call: Call, company: Company, claim: Count): Verdict {
  if (claim.kind === "exit" && claim.members) return someMembers(facts, call, company, claim);
  const { personnel, missing = 0 } = claim;
  if (missing > 0 && !company.crewAssumed && (personnel ?? 0) + missing > company.crew) {
    const passed = shortCount(company, { ...claim, personnel: undefined });
    return { passed, doubt: "its count does not add up" };
  }
  // Nobody enters alone, so one is not all of a crew whose size was never heard.
  if (
    claim.kind === "exit" &&
    personnel === 1 &&
    !missing &&
    company.crewAssumed &&
    company.crew > 1
  )
    return { doubt: "how many went in was never heard" };
  if (personnel !== undefined || missing > 0) return { passed: claim };
  // "We" from one of two teams is that team.
  const team = company.teams.find(({ radio }) => radio === call.from);
  if (team && company.teams.length > 1) return { passed: { ...claim, personnel: team.personnel } };
  return stillTrapped(facts, company).length > 0
    ? { doubt: "it gives no count, and one of them has a MAYDAY open" }
    : { passed: claim };
}

export function weighCount(facts: Facts, call: Call, company: Company, claim: Count): Verdict {
  const standing = standingOf(facts, call, company.id, claim);
  const short = shortCount(company, claim);
  // Word of someone missing shows nobody safe, unless it also brings the rest out.
  if (claim.kind === "par" && claim.missing)
    return { passed: standing === "crew" && claim.proven ? claim : short };
  if (!claim.proven) return { passed: short, doubt: claim.doubt };
  if (standing === "none") return { passed: short, doubt: CANNOT_VOUCH };
  return (standing === "crew" ? fromLeader : fromMember)(facts, call, company, claim);
}
