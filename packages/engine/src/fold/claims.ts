// Holding a claim of safety that the gate turned back, and settling it.
import { type EventOf, isCrewsClaim } from "@fireground/model";
import type { Doubted } from "../gate/gate.ts";
import { isSettled } from "../gate/settling.ts";
import type { HeldClaim } from "../machines/incident/facts.ts";
import { unconfirmedClaims } from "../machines/incident/queries.ts";
import type { OpenIncident } from "../machines/open-incident.ts";
import type { Call } from "../signals.ts";
import type { World } from "./world.ts";

export function holdClaims(
  { judge }: World,
  open: OpenIncident,
  call: Call,
  doubted: Doubted[],
  voice: EventOf<"voice"> | undefined,
): void {
  for (const { claim: report, unit, doubt } of doubted) {
    const isOfCrew = isCrewsClaim(report);
    const claim: HeldClaim = {
      id: `${call.id ?? call.atMs}/${report.kind}${isOfCrew && unit ? `/${unit}` : ""}`,
      report,
      doubt,
      unit: (isOfCrew ? unit : report.unit) ?? null,
      atMs: call.atMs,
      event: call.id ?? null,
      from: call.from ?? null,
      radioId: call.radioId ?? null,
      talkgroup: call.talkgroup ?? null,
      text: voice?.text ?? "",
      audio: voice?.audio ?? null,
      audioOffsetMs: voice?.audioOffsetMs ?? null,
      durationMs: voice?.durationMs ?? null,
      outcome: null,
      settledMs: null,
      settledBy: null,
    };
    judge.hear(open, { type: "claim_held", call, claim });
  }
}

export function settleClaims({ judge, zones }: World, open: OpenIncident, call: Call): void {
  if (open.phase.claims === "none") return;
  const ids = unconfirmedClaims(open.facts)
    .filter((held) => isSettled({ facts: open.facts, zones }, held, call))
    .map(({ id }) => id);
  if (ids.length > 0) judge.hear(open, { type: "claims_settled", call, ids, outcome: "overtaken" });
}
