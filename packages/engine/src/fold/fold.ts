// One step of the fold: the deadlines before an event, the event, and the deadlines at its time.
import type { EventType, FiregroundEvent, LogLine, Reading } from "@fireground/model";
import type { Parser } from "@fireground/phrases";
import type { OpenIncident } from "../machines/open-incident.ts";
import { type Call, silentCall } from "../signals.ts";
import { logLine } from "../views/log-line.ts";
import { applyDispatch, applyMove, applySplit } from "./alerts.ts";
import type { Routed } from "./call.ts";
import { applyClaimAction } from "./claim-actions.ts";
import { closeIfIdle, closeIfSafe, wrapUp } from "./closing.ts";
import { actionSubject, applyFindingAction } from "./finding-actions.ts";
import { applyOnAir, noteCommandHeard } from "./on-air.ts";
import { applyButton, applyMdt, applyPatch, applyTone } from "./radio.ts";
import { applyVoice } from "./voice.ts";
import type { World } from "./world.ts";

const NOT_MERGED = "is closed, or began too long ago, and was not merged";

export interface Folded {
  line?: LogLine;
  /** What the parser read, if it was asked. */
  parsed?: Reading;
}

/** Fires every deadline before `untilMs`, in order, and gives the incidents that they touched. */
function fireDeadlines(world: World, untilMs: number, touched: Set<OpenIncident>): void {
  const { queue } = world.findings;
  for (let next = queue.peek(); next && next.fireMs < untilMs; next = queue.peek()) {
    const open = world.incidents.get(next.incident);
    world.findings.of(open).disarm(next);
    queue.remove(next);
    if (open && next.rule === null) {
      closeIfIdle(world, open, next.dueMs);
    } else {
      world.judge.fire(open, next);
      if (open) touched.add(open);
    }
  }
}

function applyEvent(world: World, parser: Parser, event: FiregroundEvent, silent: Call): Folded {
  const placed = ({ open, call }: Routed, subject?: string): { line: LogLine } => {
    if (open) world.incidents.changed.add(open);
    return { line: logLine(event, call, open?.id ?? event.incident ?? null, subject) };
  };
  const nowhere = { open: undefined, call: silent };
  switch (event.type) {
    case "clock":
      return {};
    case "on_air":
      applyOnAir(world, event, silent.atMs);
      return {};
    case "voice": {
      const heard = applyVoice(world, parser, event, silent);
      noteCommandHeard(heard, event);
      const { line } = placed(heard);
      line.reports = heard.reports;
      return { line, parsed: heard.parsed };
    }
    case "dispatch": {
      if (event.change === "update" && !world.incidents.get(event.incident)) return placed(nowhere);
      const open = applyDispatch(world, event, silent);
      return placed({ open, call: { ...silent, talkgroup: open.facts.talkgroup ?? undefined } });
    }
    case "incident_closed": {
      const open = world.incidents.get(event.incident);
      const staysOpen = open && !closeIfSafe(world, open, silent.atMs);
      const why = staysOpen ? "a crew is counted inside, or an emergency is open" : undefined;
      return { line: logLine(event, silent, open?.id ?? event.incident, why) };
    }
    case "mdt":
      return placed(
        applyMdt(world, event, silent),
        world.doctrine.mdtStatus(event.status)?.replaceAll("_", " "),
      );
    case "emergency_button":
    case "emergency_reset":
      return placed(applyButton(world, event, silent));
    case "tone":
      return placed(applyTone(world, event, silent));
    case "move_unit":
      return placed({ open: applyMove(world, event, silent), call: silent });
    case "merge": {
      const open = world.incidents.get(event.into);
      const isDone = open?.tookFrom.includes(event.incident);
      return placed({ open, call: silent }, isDone ? undefined : NOT_MERGED);
    }
    case "split":
      return placed({ open: applySplit(world, event, silent), call: silent });
    case "finding_action": {
      const finding = applyFindingAction(world, event, silent);
      return placed(
        { open: world.incidents.get(finding?.incident), call: silent },
        actionSubject(event, finding),
      );
    }
    case "claim_action": {
      const ruled = applyClaimAction(world, event, silent);
      return placed(ruled, ruled.summary);
    }
    case "patch":
      applyPatch(world, event);
      return placed(nowhere);
    case "feed_status":
      world.feeds.report(event, silent.atMs);
      return placed(nowhere);
    case "correction":
      return placed(nowhere);
  }
}

/** These mean the very incident that they name: closing a duplicate's number must close no other. */
const BY_OWN_ID: ReadonlySet<EventType> = new Set(["merge", "split", "incident_closed"]);

/** The dispatch system goes on using the number of an incident that was merged into another. */
function withCurrentId({ incidents }: World, event: FiregroundEvent): FiregroundEvent {
  if (event.incident === undefined || BY_OWN_ID.has(event.type)) return event;
  const incident = incidents.currentId(event.incident);
  return incident === event.incident ? event : { ...event, incident };
}

/**
 * Deadlines go by the event's own time, never the latest time seen, so that a past incident sent
 * to a running engine unfolds as it did.
 */
export function fold(world: World, parser: Parser, event: FiregroundEvent): Folded {
  const atMs = Date.parse(event.at);
  const { incidents } = world;
  const timed = new Set<OpenIncident>();
  let folded: Folded = {};
  try {
    // An answer at the very moment of its deadline is in time.
    fireDeadlines(world, atMs, timed);
    folded = applyEvent(
      world,
      parser,
      withCurrentId(world, event),
      silentCall(world.doctrine, atMs, event.id),
    );
    for (const open of incidents.changed) {
      if (incidents.get(open.id) === open) wrapUp(world, open, atMs);
    }
    fireDeadlines(world, atMs + 1, timed);
  } catch (error) {
    world.judge.fault(`event ${event.id}`, undefined, error);
  }
  for (const open of timed) incidents.changed.add(open);
  return folded;
}
