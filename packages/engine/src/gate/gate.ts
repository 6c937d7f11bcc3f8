// The gate that every claim of safety passes on its way to the machines. The parser has said whether
// the words prove it; this asks whether the speaker can vouch for it, and whether it covers everyone.
import { type Claim, isClaim, MINUTE_MS, type Report, type ReportOf } from "@fireground/model";
import type { Facts } from "../machines/incident/facts.ts";
import { clearedBy } from "../machines/incident/mayday-match.ts";
import { newlyOut } from "../machines/incident/members-out.ts";
import { companyIn, inDistress, openMaydays } from "../machines/incident/queries.ts";
import { type Call, subjectOf } from "../signals.ts";
import { type Stakes, wouldShowSafe } from "./stakes.ts";
import { standingOf } from "./vouching.ts";

export interface Doubted {
  claim: Claim;
  unit: string | undefined;
  doubt: string;
}

/** What of a claim goes on to the machines, and why the rest does not. */
interface Verdict {
  passed?: Report;
  doubt?: string;
}

const NOT_COMMAND = "only Command can say so";

/** Fewer than went in is a claim toward danger, so it is taken on suspicion. It brings nobody out. */
function shortCount(
  facts: Facts,
  unit: string,
  claim: ReportOf<"exit" | "par">,
): Report | undefined {
  const company = companyIn(facts, unit);
  const { personnel, missing } = claim;
  const team = company?.teams.find((each) => each.personnel === personnel);
  const isShort =
    company && !company.crewAssumed && !team && (personnel ?? company.crew) < company.crew;
  if (!missing && !isShort) return undefined;
  const place = claim.kind === "par" && claim.inside !== false ? claim : {};
  return { ...place, kind: "par", unit: claim.unit, personnel, missing, inside: true };
}

function someMembers(facts: Facts, call: Call, unit: string, exit: ReportOf<"exit">): Verdict {
  const company = companyIn(facts, unit);
  if (!company) return {};
  const out = newlyOut(company, { ...exit, by: call.from });
  if (out === 0) return {};
  const isOfOthers = !exit.self && standingOf(facts, call, unit, exit) === "crew";
  if (company.unaccounted > 0 && !isOfOthers && company.missingRadio !== call.from)
    return { doubt: "it may not be the member who is missing" };
  const trapped = openMaydays(facts).filter(
    (mayday) =>
      mayday.unit === unit &&
      mayday.extricatedMs === null &&
      !(exit.self && mayday.radio === call.from) &&
      !exit.names?.includes(mayday.name?.toLowerCase() ?? ""),
  );
  if (company.inside - out < trapped.length) return { doubt: "one of them has a MAYDAY open" };
  return { passed: exit };
}

function weighCount(
  facts: Facts,
  call: Call,
  unit: string,
  claim: ReportOf<"exit" | "par">,
): Verdict {
  const standing = standingOf(facts, call, unit, claim);
  const company = companyIn(facts, unit);
  const short = shortCount(facts, unit, claim);
  if (claim.kind === "par" && claim.missing)
    return { passed: standing === "crew" && claim.proven ? claim : short };
  if (!claim.proven) return { passed: short, doubt: claim.doubt };
  const isOver =
    claim.missing &&
    company &&
    !company.crewAssumed &&
    (claim.personnel ?? 0) + claim.missing > company.crew;
  if (isOver)
    return {
      passed: { kind: "par", unit: claim.unit, missing: claim.missing, inside: true },
      doubt: "its count does not add up",
    };
  if (standing === "none") return { passed: short, doubt: "the speaker cannot vouch for the crew" };
  if (standing === "member") {
    const known = Number(claim.kind === "par" || claim.self === true) + (claim.names?.length ?? 0);
    const doubt = "a member can vouch only for himself and those he names";
    const isEveryone = known >= (company?.crew ?? 0) && !claim.missing;
    if (claim.kind === "par") return isEveryone ? { passed: claim } : { passed: short, doubt };
    if (isEveryone && claim.members === undefined) return { passed: claim };
    const members = Math.min(known, claim.members ?? known);
    const part = { ...claim, members, personnel: undefined, missing: undefined };
    return {
      ...(members < (claim.members ?? members + 1) && { doubt }),
      ...someMembers(facts, call, unit, part),
    };
  }
  if (claim.kind === "exit" && claim.members) return someMembers(facts, call, unit, claim);
  if (claim.personnel !== undefined || claim.missing) return { passed: claim };
  // "We" from one of two teams is that team.
  const teams = company?.teams ?? [];
  const team = teams.length > 1 ? teams.find(({ radio }) => radio === call.from) : undefined;
  if (team) return { passed: { ...claim, personnel: team.personnel } };
  const isTrapped = openMaydays(facts).some(
    (each) => each.unit === unit && each.extricatedMs === null,
  );
  return isTrapped && inDistress(facts, unit)
    ? { doubt: "it gives no count, and one of them has a MAYDAY open" }
    : { passed: claim };
}

function weighClearance(facts: Facts, call: Call, claim: ReportOf<"mayday_cleared">): Verdict {
  const justCleared = facts.maydays.some(
    ({ clearedMs }) => clearedMs !== null && call.atMs - clearedMs <= MINUTE_MS,
  );
  // Dispatch announces the end of one MAYDAY while another goes on.
  if (call.byDispatch && justCleared) return { passed: claim };
  if (!call.byCommand) return { doubt: NOT_COMMAND };
  if (!claim.proven) return { doubt: claim.doubt };
  const cleared = clearedBy(facts, { type: "mayday_cleared", report: claim, call });
  return cleared.length > 0 || justCleared
    ? { passed: claim }
    : { doubt: "it does not say which MAYDAY" };
}

function weigh({ facts }: Stakes, call: Call, unit: string | undefined, claim: Claim): Verdict {
  const byWords = claim.proven ? { passed: claim } : { doubt: claim.doubt };
  if (!facts) return byWords;
  switch (claim.kind) {
    case "exit":
    case "par":
      if (unit !== undefined && !("all" in claim && claim.all))
        return weighCount(facts, call, unit, claim);
      return call.byCommand ? byWords : { doubt: NOT_COMMAND };
    case "can":
    case "status": {
      const isVouched = standingOf(facts, call, unit ?? "", { kind: "par" }) === "crew";
      if (claim.kind === "can")
        return { passed: claim.proven && isVouched ? claim : { ...claim, personnel: undefined } };
      return isVouched ? byWords : { doubt: "the speaker cannot vouch for the crew" };
    }
    case "mayday_cleared":
      return weighClearance(facts, call, claim);
    case "par_complete":
    case "all_clear":
    case "strategy":
      // The machines take these from Command alone, and others only repeat them.
      return call.byCommand ? byWords : { passed: claim };
    case "rescue_progress":
      return call.byDispatch ? { doubt: "dispatch cannot see the member" } : byWords;
    case "button":
      return byWords;
  }
}

/**
 * Gives the call as the machines may hear it, and the claims held back. A structured report, or a
 * reading stored before claims were weighed, has no `proven` and is taken as given.
 */
export function passGate(stakes: Stakes, call: Call): { call: Call; doubted: Doubted[] } {
  const doubted: Doubted[] = [];
  if (!call.reports.some((report) => "proven" in report)) return { call, doubted };
  const reports = call.reports.flatMap((report) => {
    const unit = subjectOf(report, call);
    if (
      !isClaim(report) ||
      report.proven === undefined ||
      !wouldShowSafe(stakes, report, unit, call)
    )
      return [report];
    const { passed, doubt } = weigh(stakes, call, unit, report);
    if (!passed || doubt) doubted.push({ claim: report, unit, doubt: doubt ?? "" });
    return passed ? [passed] : [];
  });
  // "Out, PAR with 3" is one claim, and a short count is given once.
  const isExit = (unit: string | undefined): boolean =>
    doubted.some((each) => each.claim.kind === "exit" && each.unit === unit);
  const once = reports.filter(
    (report, index) =>
      report.kind !== "par" ||
      index ===
        reports.findLastIndex((other) => other.kind === "par" && other.unit === report.unit),
  );
  return {
    call: { ...call, reports: once },
    doubted: doubted.filter(
      ({ claim, unit, doubt }) => doubt && !(claim.kind === "par" && isExit(unit)),
    ),
  };
}
