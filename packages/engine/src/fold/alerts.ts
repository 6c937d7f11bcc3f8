// Putting units on an incident: from the dispatch system, from a spoken dispatch, or by hand.
import { companyOf, type EventOf, LIMITS } from "@fireground/model";
import { isInside } from "../machines/incident/queries.ts";
import type { OpenIncident } from "../machines/open-incident.ts";
import { giveTalkgroup } from "../machines/talkgroup-control.ts";
import type { Alert, Call, Posting } from "../signals.ts";
import { wrapUp } from "./closing.ts";
import type { World } from "./world.ts";

/** A unit sent to a new call has left its last one, unless it is counted inside there. */
export function takeUnit(world: World, unit: string, open: OpenIncident, call: Call): void {
  for (const former of world.incidents.of(unit)) {
    if (former === open || isInside(former.facts, unit)) continue;
    world.judge.hear(former, { type: "unit_left", call, unit });
    world.judge.settle(former, call);
    world.incidents.changed.add(former);
    wrapUp(world, former, call.atMs);
  }
}

/** The talkgroup that this alert gives the incident, if it gives one. */
function chooseTalkgroup(
  { doctrine, zones }: World,
  { facts }: OpenIncident,
  alert: Alert,
  call: Call,
  given: string | undefined,
): Posting | undefined {
  const { talkgroup: held, talkgroupAssumed } = facts;
  if (given !== undefined) {
    const talkgroup = doctrine.talkgroupId(given);
    // A later alarm is often sent to a staging talkgroup, which does not move the incident.
    const moves = alert.alarm === undefined && doctrine.plan(talkgroup)?.use !== "support";
    return held === null || facts.callType === null || moves
      ? { talkgroup, assumed: false }
      : undefined;
  }
  const wanted = doctrine.classOf(alert.callType ?? "")?.talkgroup;
  // A local alarm upgraded to a box takes a fireground, unless crews are at work where it is.
  const upgraded =
    wanted === "fireground" && talkgroupAssumed && doctrine.plan(held)?.use === "operations";
  if (held !== null && !upgraded) return undefined;
  const name =
    wanted === "fireground"
      ? zones.freeFireground()
      : (wanted ?? doctrine.sharedTalkgroup ?? call.talkgroup);
  return name === undefined ? undefined : { talkgroup: doctrine.talkgroupId(name), assumed: true };
}

export function alertIncident(
  world: World,
  open: OpenIncident,
  alert: Alert,
  call: Call,
  talkgroup: string | undefined,
): void {
  // First, since it may close an incident and free its fireground.
  for (const unit of alert.units) takeUnit(world, unit, open, call);
  const posting = chooseTalkgroup(world, open, alert, call, talkgroup);
  // An incident's first talkgroup comes with its alert, which saves every incident a transition.
  const first = open.facts.talkgroup === null ? posting : undefined;
  if (first) world.zones.send(first.talkgroup, { type: "assigned", incident: open.id });
  else if (posting) giveTalkgroup(world.zones, open, call, posting.talkgroup, posting.assumed);
  world.judge.hear(open, { type: "alerted", call, alert, posting: first });
  world.incidents.enrolNewcomers(open);
  for (const unit of alert.units) world.incidents.enrol(unit, open);
}

export function applyDispatch(world: World, event: EventOf<"dispatch">, call: Call): OpenIncident {
  const { callType, address, box, hydrant, fdc, alarm } = event;
  const units = [
    ...new Set(event.units.map((unit) => companyOf(world.doctrine.signs.canonical(unit)))),
  ];
  const open =
    world.incidents.get(event.incident) ?? world.incidents.start(call.atMs, event.incident);
  alertIncident(
    world,
    open,
    { callType, address, box, hydrant, fdc, alarm, units, fromCad: true },
    call,
    event.talkgroup,
  );
  world.judge.settle(open, call);
  return open;
}

export function applyMove(
  world: World,
  event: EventOf<"move_unit">,
  call: Call,
): OpenIncident | undefined {
  const open = world.incidents.get(event.incident);
  if (!open) return undefined;
  const unit = companyOf(world.doctrine.signs.canonical(event.unit));
  takeUnit(world, unit, open, call);
  world.judge.hear(open, { type: "unit_joined", call, unit });
  world.incidents.enrol(unit, open);
  return open;
}

/** The incident that a split opens is named for the one that it left, and its first unit. */
export const splitId = ({ incident, units }: EventOf<"split">): string =>
  `${incident}-${units[0]?.replaceAll(" ", "")}`.slice(-LIMITS.nameChars);

/** The units' own traffic, if they have had any, has already opened the new incident. */
export function applySplit(
  world: World,
  event: EventOf<"split">,
  call: Call,
): OpenIncident | undefined {
  const { incidents, doctrine } = world;
  const { address, callType } = event;
  const [id, whole] = [splitId(event), incidents.get(incidents.currentId(event.incident))];
  const open = incidents.get(id) ?? (whole && incidents.start(call.atMs, id));
  if (!open) return undefined;
  const units = event.units.map((unit) => companyOf(doctrine.signs.canonical(unit)));
  const shared = whole?.facts.talkgroup ?? undefined;
  const talkgroup = world.zones.isDedicated(shared) ? undefined : shared;
  alertIncident(world, open, { address, callType, units, fromCad: true }, call, talkgroup);
  return open;
}
