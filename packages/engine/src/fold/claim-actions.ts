// What a dispatcher or a reviewer does to an unconfirmed claim.
import { type Claim, claimSummary, type EventOf, isCrewsClaim } from "@fireground/model";
import type { HeldClaim } from "../machines/incident/facts.ts";
import { unconfirmedClaims } from "../machines/incident/queries.ts";
import type { Call } from "../signals.ts";
import { applyCall, type Routed } from "./call.ts";
import type { World } from "./world.ts";

/** The claim as a person has confirmed it: taken as given, on their authority and at this time. */
function asConfirmed(held: HeldClaim, silent: Call): Call {
  const { proven: _proven, doubt: _doubt, ...given } = held.report;
  const unit = held.unit ?? undefined;
  const isCommands = !isCrewsClaim(held.report);
  return {
    ...silent,
    from: held.from ?? undefined,
    radioId: held.radioId ?? undefined,
    talkgroup: held.talkgroup ?? undefined,
    unit: isCommands ? undefined : unit,
    byCommand: isCommands,
    // Nobody is faulted for words that were never plainly heard.
    sure: false,
    reports: [{ ...given, unit } as Claim],
  };
}

/** One that has been settled meanwhile is left alone, so that two desks cannot count it twice. */
export function applyClaimAction(
  world: World,
  { claim, action, user }: EventOf<"claim_action">,
  silent: Call,
): Routed & { summary?: string } {
  for (const open of world.incidents.all()) {
    const held = unconfirmedClaims(open.facts).find(({ id }) => id === claim);
    if (!held) continue;
    const outcome = action === "confirm" ? "confirmed" : "dismissed";
    world.judge.hear(open, { type: "claims_settled", call: silent, ids: [claim], outcome, user });
    const call = action === "confirm" ? asConfirmed(held, silent) : silent;
    applyCall(world, { open, call });
    world.buttons.hear(open, call);
    const crew = held.unit === null ? undefined : world.doctrine.signs.spoken(held.unit);
    return { open, call: silent, summary: claimSummary(held.report, crew) };
  }
  return { open: undefined, call: silent };
}
