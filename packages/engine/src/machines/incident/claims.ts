// Claims of safety that were not proven. They change nothing until someone confirms them.
import type { SignalOf } from "../../signals.ts";
import { appended, type Change } from "./edits.ts";
import type { Facts, HeldClaim } from "./facts.ts";
import { unconfirmedClaims } from "./queries.ts";
import { type Heard, incidentSetup, record } from "./setup.ts";

function ended(claims: HeldClaim[], ids: string[], end: Partial<HeldClaim>): HeldClaim[] {
  return claims.map((each) =>
    each.outcome === null && ids.includes(each.id) ? { ...each, ...end } : each,
  );
}

/** The same claim made again takes the place of the first. */
function hold(facts: Facts, { claim }: SignalOf<"claim_held">): Change {
  const earlier = unconfirmedClaims(facts)
    .filter(({ report, unit }) => report.kind === claim.report.kind && unit === claim.unit)
    .map(({ id }) => id);
  const end = { outcome: "overtaken", settledMs: claim.atMs } as const;
  return { claims: appended(ended(facts.claims, earlier, end), claim) };
}

function settle(facts: Facts, { ids, outcome, user, call }: SignalOf<"claims_settled">): Change {
  return {
    claims: ended(facts.claims, ids, { outcome, settledMs: call.atMs, settledBy: user ?? null }),
  };
}

function noneUnconfirmed({ context }: Heard): boolean {
  return unconfirmedClaims(context).length === 0;
}

export const claims = incidentSetup.createStateConfig({
  initial: "none",
  on: { claim_held: { target: ".unconfirmed", actions: record(hold) } },
  states: {
    none: {},
    unconfirmed: {
      always: { guard: noneUnconfirmed, target: "none" },
      on: { claims_settled: { actions: record(settle) } },
    },
  },
});
