// What later traffic does to a claim that is still unconfirmed.
import type { Report } from "@fireground/model";
import type { HeldClaim } from "../machines/incident/facts.ts";
import { type Call, kinds, subjectOf } from "../signals.ts";
import { type Stakes, wouldShowSafe } from "./stakes.ts";

const OF_ONE_CREW = kinds("exit", "par", "status");
/** After one of these, an earlier word that all is well says nothing of now. */
const NEW_DANGER = kinds("mayday", "evacuation", "withdrawal", "sudden_event");

function answers(report: Report, { report: claim, unit }: HeldClaim, call: Call): boolean {
  if (NEW_DANGER.has(report.kind) && !call.byDispatch) return claim.kind !== "button";
  if (!OF_ONE_CREW.has(claim.kind) || unit === null)
    return (
      report.kind === claim.kind &&
      claim.kind !== "rescue_progress" &&
      claim.kind !== "button" &&
      claim.kind !== "mayday_cleared"
    );
  if (subjectOf(report, call) !== unit) return false;
  if (report.kind === "exit") return report.members === undefined;
  const isInside =
    report.kind === "entry" ||
    report.kind === "still_inside" ||
    (report.kind === "can" && report.inside === true);
  return report.kind === "par" || (isInside && claim.kind !== "par");
}

/** Whether this call, which has passed the gate, leaves nothing of the claim to ask about. */
export function isSettled(stakes: Stakes, held: HeldClaim, call: Call): boolean {
  if (!wouldShowSafe(stakes, held.report, held.unit ?? undefined, held)) return true;
  return call.atMs > held.atMs && call.reports.some((report) => answers(report, held, call));
}
