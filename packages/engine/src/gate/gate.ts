// The gate that every claim of safety passes on its way to the machines. The parser has said whether
// the words prove it; this asks whether the speaker can vouch for it, and whether it covers everyone.
import {
  type Claim,
  isClaim,
  isCrewsClaim,
  MINUTE_MS,
  type Report,
  type ReportOf,
} from "@fireground/model";
import type { Facts } from "../machines/incident/facts.ts";
import { clearedBy, reachedBy } from "../machines/incident/mayday-match.ts";
import { companyIn } from "../machines/incident/queries.ts";
import { type Call, subjectOf } from "../signals.ts";
import { CANNOT_VOUCH, type Verdict, weighCount } from "./counts.ts";
import { type Stakes, wouldShowSafe } from "./stakes.ts";
import { standingOf } from "./vouching.ts";

export interface Doubted {
  claim: Claim;
  unit: string | undefined;
  doubt: string;
}

const NOT_COMMAND = "only Command can say so";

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
    case "par": {
      const company = isCrewsClaim(claim) && companyIn(facts, unit);
      if (company) return weighCount(facts, call, company, claim);
      return call.byCommand ? byWords : { doubt: NOT_COMMAND };
    }
    case "can":
    case "status": {
      const isVouched = standingOf(facts, call, unit ?? "", { kind: "par" }) === "crew";
      if (claim.kind === "can")
        return { passed: claim.proven && isVouched ? claim : { ...claim, personnel: undefined } };
      return isVouched ? byWords : { doubt: CANNOT_VOUCH };
    }
    case "mayday_cleared":
      return weighClearance(facts, call, claim);
    case "par_complete":
    case "all_clear":
    case "strategy":
      // The machines take these from Command alone, and others only repeat them.
      return call.byCommand ? byWords : { passed: claim };
    case "rescue_progress":
      if (call.byDispatch) return { doubt: "dispatch cannot see the member" };
      return claim.proven && reachedBy(facts, claim, call).length === 0
        ? { doubt: "it does not say which member" }
        : byWords;
    case "button":
      return byWords;
  }
}

/** An unproven count still counts nobody, though it may show that a crew is inside. */
function withNothingAtStake(claim: Claim): Report[] {
  if (claim.proven || (claim.kind !== "exit" && claim.kind !== "par")) return [claim];
  if (claim.kind === "exit") return [];
  if (claim.missing) return [claim];
  const { unit, floor, side, area, inside, personnel } = claim;
  return inside ? [{ kind: "can", unit, floor, side, area, inside, personnel }] : [];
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
    if (!isClaim(report) || report.proven === undefined) return [report];
    if (!wouldShowSafe(stakes, report, unit, call)) return withNothingAtStake(report);
    const { passed, doubt } = weigh(stakes, call, unit, report);
    if (doubt) doubted.push({ claim: report, unit, doubt });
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
    doubted: doubted.filter(({ claim, unit }) => !(claim.kind === "par" && isExit(unit))),
  };
}
