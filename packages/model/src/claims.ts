// The reports that can show someone safe.
import type { Report, ReportOf } from "./reports.ts";
import type { UnitStatus } from "./terms.ts";

export const CLAIM_KINDS = [
  "exit",
  "par",
  "can",
  "par_complete",
  "rescue_progress",
  "mayday_cleared",
  "all_clear",
  "strategy",
  "button",
  "status",
] as const;
export type Claim = ReportOf<(typeof CLAIM_KINDS)[number]>;

const CLEAR: ReadonlySet<UnitStatus> = new Set([
  "available",
  "in_quarters",
  "out_of_service",
  "unavailable_in_quarters",
  "cancelled",
]);

/** The unit has left the incident. */
export const isClearStatus = (status: UnitStatus): boolean => CLEAR.has(status);

export function isClaim(report: Report): report is Claim {
  switch (report.kind) {
    case "exit":
    case "par":
    case "par_complete":
    case "mayday_cleared":
    case "all_clear":
      return true;
    case "can":
      return report.personnel !== undefined;
    case "rescue_progress":
      return report.stage === "extricated";
    // After an evacuation, an interior mode is leave to go back in.
    case "strategy":
      return report.strategy !== "defensive";
    case "button":
      return report.about === "accidental";
    case "status":
      return report.status !== undefined && isClearStatus(report.status);
    default:
      return false;
  }
}

/** The words claim that someone is safe, and must not be taken for fact. */
export const isUnproven = (report: Report): boolean =>
  "proven" in report && report.proven === false;

/** Whether the claim is one crew's word for itself. The others are about the whole incident. */
export function isCrewsClaim(claim: Claim): boolean {
  return ["exit", "par", "can", "status", "button"].includes(claim.kind) && !("all" in claim);
}

/** What confirming the claim would put on the board. `crew` is its company, as spoken. */
export function claimSummary(claim: Claim, crew: string | undefined): string {
  const who = crew ?? "the crew";
  const count = "personnel" in claim && claim.personnel ? ` with ${claim.personnel}` : "";
  switch (claim.kind) {
    case "exit":
      if (claim.all) return "all crews are out";
      if (claim.members) return `${claim.members} of ${who} out`;
      return `${who} is out${count}${claim.missing ? `, less ${claim.missing}` : ""}`;
    case "par":
    case "can":
      return `${who} is PAR${count}`;
    case "par_complete":
      return `all crews are ${claim.out ? "out and " : ""}accounted for`;
    case "rescue_progress":
      return "the member in distress is out";
    case "mayday_cleared":
      return claim.all
        ? "every MAYDAY is cleared"
        : `the MAYDAY${crew ? ` for ${crew}` : ""} is cleared`;
    case "all_clear":
    case "strategy":
      return "crews may go back in";
    case "button":
      return "the emergency button was an accident";
    case "status":
      return `${who} is out and in service`;
  }
}

/** What to ask on the air, so that a plain answer settles the claim. */
export function claimQuestion(claim: Claim): string {
  switch (claim.kind) {
    case "exit":
    case "status":
      return "all" in claim && claim.all
        ? "confirm that all crews are out of the building"
        : "confirm your crew is out of the building, and with how many";
    case "par":
    case "can":
      return "repeat your PAR, with your count";
    case "par_complete":
      return "confirm that all crews are accounted for";
    case "rescue_progress":
      return "confirm that the member is out of the building";
    case "mayday_cleared":
      return "confirm that you are clearing the MAYDAY, and for whom";
    case "all_clear":
    case "strategy":
      return "confirm that crews are clear to re-enter";
    case "button":
      return "confirm that your emergency button was accidental";
  }
}
