// Radio events that carry no speech: data terminals, buttons, tones and patches.
import { companyOf, ECC, type EventOf, type Report, type UnitStatus } from "@fireground/model";
import { radioSender } from "../hearing/speakers.ts";
import { incidentOnTalkgroup } from "../hearing/whereabouts.ts";
import { isInside } from "../machines/incident/queries.ts";
import { companyBehind } from "../routing/parties.ts";
import { routeButton } from "../routing/router.ts";
import { evacuationToned } from "../rules/tones.ts";
import { type Call, companyNamed } from "../signals.ts";
import { applyCall, type Routed } from "./call.ts";
import type { World } from "./world.ts";

function reportsOf(status: UnitStatus | undefined, personnel: number | undefined): Report[] {
  if (status === undefined) return [];
  return [
    status === "responding" || status === "on_scene"
      ? { kind: status, personnel }
      : { kind: "status", status },
  ];
}

export function applyMdt(world: World, event: EventOf<"mdt">, silent: Call): Routed {
  const from = world.doctrine.signs.canonical(event.from);
  const unit = companyOf(from);
  const status = world.doctrine.mdtStatus(event.status);
  const open =
    event.incident === undefined
      ? world.incidents.of(unit).at(-1)
      : world.incidents.get(event.incident);
  // A CAD clears every unit when its call is closed, which does not bring a crew out.
  const isDoubted = event.fromCad && open && isInside(open.facts, unit);
  const call = {
    ...silent,
    from,
    unit,
    reports: isDoubted ? [] : reportsOf(status, event.staffing),
  };
  applyCall(world, { open, call });
  return { open, call };
}

export function applyButton(
  world: World,
  event: EventOf<"emergency_button" | "emergency_reset">,
  silent: Call,
): Routed {
  const { doctrine } = world;
  const { radioId } = event;
  const from = radioSender(doctrine, event) ?? world.lastHeard.ownerOf(radioId) ?? event.from;
  const talkgroup =
    event.talkgroup === undefined ? undefined : doctrine.talkgroupId(event.talkgroup);
  const open = routeButton(world, {
    ...silent,
    incident: event.incident,
    unit: companyNamed(from),
    talkgroup,
  });
  const call = {
    ...silent,
    from,
    radioId,
    talkgroup,
    unit: companyBehind(from, open?.facts),
    byDispatch: from === ECC,
  };
  if (event.type === "emergency_button") world.buttons.press(open, call, false);
  else world.buttons.reset(call);
  return { open, call };
}

/** A tone on Main goes out to every incident that is waiting for one. */
export function applyTone(world: World, event: EventOf<"tone">, silent: Call): Routed {
  const { doctrine, incidents, zones } = world;
  const { tone } = event;
  const talkgroup = doctrine.talkgroupId(event.talkgroup);
  const call = { ...silent, talkgroup, from: ECC, byDispatch: true };
  const reached = zones.joined(talkgroup);
  const onMain = reached.some((id) => doctrine.plan(id)?.use === "main");
  const working = reached
    .flatMap((id) => zones.talkgroup(id).incidents)
    .flatMap((id) => incidents.get(id) ?? []);
  const warns = onMain && (tone === "alert" || tone === "evacuation");
  const addressed = incidents.get(event.incident);
  for (const open of addressed ? [addressed] : warns ? incidents.all() : working) {
    const own = working.includes(open) || (open === addressed && !onMain);
    if (onMain) open.conversation.mark(`tone:${tone}:main`, call.atMs);
    if (own) open.conversation.mark(`tone:${tone}:operations`, call.atMs);
    const sinceMs = open.facts.pullouts.at(-1)?.orderedMs;
    if (
      tone === "evacuation" &&
      sinceMs !== undefined &&
      evacuationToned({ conversation: open.conversation, doctrine }, sinceMs)
    ) {
      world.judge.hear(open, { type: "evacuation_toned", call });
      incidents.changed.add(open);
    }
    world.judge.settle(open, call);
  }
  return { open: addressed ?? (onMain ? undefined : incidentOnTalkgroup(world, talkgroup)), call };
}

export function applyPatch({ doctrine, zones }: World, event: EventOf<"patch">): void {
  const members = [...new Set(event.talkgroups.map(doctrine.talkgroupId))];
  for (const talkgroup of members) {
    const partners = members.filter((id) => id !== talkgroup);
    zones.send(talkgroup, { type: event.active === false ? "unpatched" : "patched", partners });
  }
}
