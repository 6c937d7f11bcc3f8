// How an incident's signals assign, restrict and release talkgroups.
import { ECC } from "@fireground/model";
import type { Call, Signal, SignalOf } from "../signals.ts";
import type { OpenIncident } from "./open-incident.ts";
import type { Zones } from "./zone/zones.ts";

export function releaseTalkgroup(zones: Zones, { id, facts: { talkgroup } }: OpenIncident): void {
  if (!talkgroup) return;
  if (zones.isHeldBy(talkgroup, id) || zones.talkgroup(talkgroup).restrictedBy === id)
    zones.send(talkgroup, { type: "released", incident: id });
}

export function giveTalkgroup(
  zones: Zones,
  open: OpenIncident,
  call: Call,
  talkgroup: string,
  assumed: boolean,
): void {
  if (!zones.isHeldBy(talkgroup, open.id)) {
    // The member in distress stays where they are, so the incident does too.
    if (open.phase.mayday !== "none" && open.facts.talkgroup !== null) return;
    releaseTalkgroup(zones, open);
    zones.send(talkgroup, { type: "assigned", incident: open.id });
  } else if (assumed === open.facts.talkgroupAssumed) {
    return;
  }
  open.send({ type: "talkgroup_given", call, talkgroup, assumed });
}

/** Where the first reports are heard outweighs the profile's guess at the talkgroup. */
function settleWhereHeard(zones: Zones, open: OpenIncident, call: Call): void {
  const { talkgroup, doctrine } = call;
  if (!talkgroup || call.byDispatch || !open.facts.talkgroupAssumed) return;
  const use = doctrine.plan(talkgroup)?.use;
  const free = use === "fireground" && zones.incidentsOn(talkgroup).length === 0;
  const listed = use === undefined && doctrine.plan(open.facts.talkgroup) !== undefined;
  if (talkgroup === open.facts.talkgroup || free || (use === undefined && !listed)) {
    giveTalkgroup(zones, open, call, talkgroup, false);
  }
}

function restrictForMayday(zones: Zones, open: OpenIncident, call: Call): void {
  const talkgroup = open.facts.talkgroup ?? call.talkgroup;
  const fresh = open.facts.maydays.at(-1)?.declaredMs === call.atMs;
  if (!talkgroup || !fresh) return;
  if (open.facts.talkgroup === null && zones.phase(talkgroup).restriction === "open")
    giveTalkgroup(zones, open, call, talkgroup, true);
  zones.send(talkgroup, { type: "mayday_declared", incident: open.id });
}

function liftAfterMayday(zones: Zones, { id, facts, phase }: OpenIncident): void {
  if (facts.talkgroup && phase.mayday === "none")
    zones.send(facts.talkgroup, { type: "mayday_over", incident: id });
}

/** Dispatch speaks for Command, but cannot talk a MAYDAY's restriction away. */
function restrict(
  zones: Zones,
  open: OpenIncident,
  { report, call }: SignalOf<"restriction">,
): void {
  const { talkgroup } = open.facts;
  if (!talkgroup || !(call.byCommand || call.byDispatch)) return;
  if (report.action === "lift") {
    if (call.byCommand || open.phase.mayday === "none") zones.send(talkgroup, { type: "lifted" });
  } else if (zones.phase(talkgroup).restriction === "open" || (call.byCommand && call.to === ECC)) {
    zones.send(talkgroup, { type: "restricted", incident: open.id });
  }
}

function move(
  zones: Zones,
  open: OpenIncident,
  { report, call }: SignalOf<"talkgroup_move">,
): void {
  const authorised = call.byCommand || call.byDispatch || open.facts.commander === null;
  if (!report.whole || !report.talkgroup || !authorised) return;
  const talkgroup = call.doctrine.talkgroupId(report.talkgroup);
  if (call.doctrine.plan(talkgroup)?.use !== "support")
    giveTalkgroup(zones, open, call, talkgroup, false);
}

export function followSignal(zones: Zones, open: OpenIncident | undefined, signal: Signal): void {
  if (!open) return;
  const { type, call } = signal;
  if (type === "bir" || type === "command_established" || type === "entry")
    settleWhereHeard(zones, open, call);
  else if (type === "mayday") restrictForMayday(zones, open, call);
  else if (type === "mayday_cleared" || type === "mayday_false") liftAfterMayday(zones, open);
  else if (type === "restriction") restrict(zones, open, signal);
  else if (type === "talkgroup_move") move(zones, open, signal);
}
