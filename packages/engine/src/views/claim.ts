// An unconfirmed claim as its view, which must say exactly what confirming it would do.
import { type ClaimView, claimQuestion, claimSummary } from "@fireground/model";
import type { Doctrine } from "../doctrine.ts";
import type { Facts, HeldClaim, Mayday } from "../machines/incident/facts.ts";
import { endedBy, reachedBy } from "../machines/incident/mayday-match.ts";
import { iso, isoOrNull } from "../time.ts";

/** A confirmed claim is taken as given, from no one company. */
function maydaysAtStake({ report, outcome, atMs }: HeldClaim, facts: Facts): Mayday[] {
  const call = { atMs, unit: undefined, toUnit: undefined };
  if (outcome !== null) return [];
  if (report.kind === "rescue_progress") return reachedBy(facts, report, call);
  return report.kind === "mayday_cleared"
    ? endedBy(facts, { ...report, proven: undefined }, call)
    : [];
}

function summaryOf({ report, unit }: HeldClaim, maydays: Mayday[], { signs }: Doctrine): string {
  const members = maydays.flatMap(
    ({ name, unit }) => name ?? (unit ? `the member of ${signs.spoken(unit)}` : []),
  );
  if (members.length === 0)
    return claimSummary(report, unit === null ? undefined : signs.spoken(unit));
  const who = members.join(" and ");
  const verb = members.length > 1 ? "are" : "is";
  return report.kind === "rescue_progress"
    ? `${who} ${verb} out`
    : `the MAYDAY for ${who} is cleared`;
}

export function claimView(held: HeldClaim, facts: Facts, doctrine: Doctrine): ClaimView {
  const { report, atMs, settledMs, radioId: _radioId, talkgroup: _talkgroup, ...rest } = held;
  const maydays = maydaysAtStake(held, facts);
  return {
    ...rest,
    kind: report.kind,
    summary: summaryOf(held, maydays, doctrine),
    question: claimQuestion(report),
    maydays: maydays.map((mayday) => facts.maydays.indexOf(mayday) + 1),
    at: iso(atMs),
    settledAt: isoOrNull(settledMs),
  };
}
