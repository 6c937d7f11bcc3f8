// When an incident gives up its talkgroup, and when it leaves memory.
import type { UnitStatus } from "@fireground/model";
import type { OpenIncident } from "../machines/open-incident.ts";
import { releaseTalkgroup } from "../machines/talkgroup-control.ts";
import { silentCall } from "../signals.ts";
import { incidentView } from "../views/incident.ts";
import type { World } from "./world.ts";

const AT_SCENE: ReadonlySet<UnitStatus> = new Set([
  "on_scene",
  "staging",
  "in_area",
  "unavailable_on_scene",
]);

/** Never with an open emergency or a crew counted inside. */
const isSafe = ({ findings }: World, open: OpenIncident): boolean =>
  open.phase.mayday === "none" &&
  open.phase.crews === "outside" &&
  !findings.of(open).hasOpenEmergency();

function isOver({ phase, facts }: OpenIncident): boolean {
  if (phase.lifecycle === "terminated")
    return !facts.companies.some(({ status }) => AT_SCENE.has(status));
  // A unit that goes out of service before turning out will be replaced.
  return (
    phase.roster === "clear" &&
    facts.companies.some(
      ({ respondedMs, status }) => respondedMs !== null || status === "cancelled",
    )
  );
}

function close(world: World, open: OpenIncident, atMs: number): void {
  releaseTalkgroup(world.zones, open);
  open.send({ type: "closed", call: silentCall(world.doctrine, atMs) });
  world.findings.of(open).close(atMs);
  world.incidents.remove(open, incidentView(world, open));
}

function watchForIdle(world: World, open: OpenIncident): void {
  const dueMs = open.conversation.activeMs + world.doctrine.timerMs("idleClose");
  const condition = {
    rule: null,
    incident: open.id,
    key: "",
    unit: null,
    sinceMs: open.conversation.activeMs,
  };
  world.findings.of(open).arm({
    ...condition,
    ...world.judge.schedule({}, dueMs),
    dueMs,
    evidence: undefined,
    draft: { message: "" },
  });
}

/** Run after every event, for each incident that it touched. */
export function wrapUp(world: World, open: OpenIncident, atMs: number): void {
  open.conversation.activeMs = Math.max(open.conversation.activeMs, atMs);
  world.incidents.enrolNewcomers(open);
  const ending = open.phase.lifecycle === "terminated" || open.phase.roster === "clear";
  if (ending && isSafe(world, open)) {
    if (isOver(open)) {
      close(world, open, atMs);
      return;
    }
    // With command ended, the fireground is free for the next box while crews pick up.
    if (
      open.phase.lifecycle === "terminated" &&
      world.zones.isDedicated(open.facts.talkgroup ?? undefined)
    ) {
      releaseTalkgroup(world.zones, open);
      world.judge.settle(open, silentCall(world.doctrine, atMs));
    }
  }
  if (!world.findings.of(open).pendingFor(null, "")) watchForIdle(world, open);
}

/** Gives whether it closed. */
export function closeIfSafe(world: World, open: OpenIncident, atMs: number): boolean {
  const mayClose = isSafe(world, open);
  if (mayClose) close(world, open, atMs);
  return mayClose;
}

/** One that cannot close is looked at again after its next event. */
export function closeIfIdle(world: World, open: OpenIncident, atMs: number): void {
  if (atMs < open.conversation.activeMs + world.doctrine.timerMs("idleClose"))
    watchForIdle(world, open);
  else closeIfSafe(world, open, atMs);
}
