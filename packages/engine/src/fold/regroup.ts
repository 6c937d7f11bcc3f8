// Two incidents that are one call, or one that is two. Its traffic is folded again where it belongs.
import { companyOf, type EventOf, type FiregroundEvent, MINUTE_MS } from "@fireground/model";
import type { Doctrine } from "../doctrine.ts";
import { radioSender } from "../hearing/speakers.ts";
import type { OpenIncident } from "../machines/open-incident.ts";
import { spokenTwin } from "../routing/dispatches.ts";
import { companyNamed } from "../signals.ts";
import { splitId } from "./alerts.ts";
import type { PastEvent } from "./history.ts";
import { type Memory, type Revision, refold } from "./refold.ts";
import type { Step } from "./step.ts";

/** Recorders hand calls over out of order, so an incident can hold some from before it opened. */
const EARLY_CALL_MS = 5 * MINUTE_MS;

/** An earlier incident may have had the same id. */
const isOf = ({ id, facts }: OpenIncident, { incident, event }: PastEvent): boolean =>
  incident === id && Date.parse(event.at) >= facts.openedMs - EARLY_CALL_MS;

function movedTo(id: string, past: PastEvent): Revision {
  const { event, incident, formerly = incident } = past;
  // A finding's id holds its incident's, and an alarm that was acknowledged must stay so.
  const acted = event.type === "finding_action" && {
    finding: event.finding.replace(`:${incident}:`, `:${id}:`),
  };
  return { ...past, event: { ...event, ...acted, incident: id }, formerly };
}

/** Folds again with each event as `revise` has it, and then `cause`. */
function regroup(
  memory: Memory,
  revise: (past: PastEvent) => Revision | undefined,
  cause: FiregroundEvent,
): Step {
  const { events } = memory.history;
  const revisions = new Map<number, Revision>();
  for (const [index, past] of events.entries()) {
    const revision = revise(past);
    if (revision) revisions.set(index, revision);
  }
  const { revised, ...step } = refold(
    memory,
    revisions.set(events.length, { event: cause }),
    cause,
  );
  return { ...step, line: revised.pop(), revised };
}

/** Undefined when `gone` began before the history does. */
function absorb(
  memory: Memory,
  gone: OpenIncident,
  into: string,
  cause: FiregroundEvent,
): Step | undefined {
  const earliest = memory.history.events[0]?.before?.incidents.open ?? [];
  if (earliest.some(({ machine }) => machine.context.id === gone.id)) return undefined;
  const kept = memory.world.incidents.get(into);
  function revise(past: PastEvent): Revision | undefined {
    const { event } = past;
    if (event.type === "merge") return undefined;
    // The one that remains may have opened later, and must still be found by its own traffic.
    if (kept && isOf(kept, past)) return event.type === "split" ? undefined : movedTo(into, past);
    if (!isOf(gone, past)) return undefined;
    if (event.type === "split") return { event: { type: "clock", at: event.at, id: event.id } };
    const isOverruled = event.type === "dispatch" && kept?.facts.address;
    const own = isOverruled
      ? { ...event, address: undefined, talkgroup: kept.facts.talkgroup ?? undefined }
      : event;
    return movedTo(into, { ...past, event: own });
  }
  const step = regroup(memory, revise, cause);
  const closed = step.closed.map((view) =>
    view.id === gone.id ? { ...view, mergedInto: into } : view,
  );
  return { ...step, closed };
}

export function merge(memory: Memory, event: EventOf<"merge">): Step | undefined {
  const { incidents } = memory.world;
  const [gone, kept] = [incidents.get(event.incident), incidents.get(event.into)];
  return gone && kept && gone !== kept ? absorb(memory, gone, kept.id, event) : undefined;
}

/** A page of a call that the radio has already opened. The incident takes the page's number. */
export function joinSpokenTwin(memory: Memory, page: EventOf<"dispatch">): Step | undefined {
  const { incidents, doctrine } = memory.world;
  if (incidents.get(incidents.currentId(page.incident))) return undefined;
  const units = page.units.map((unit) => companyOf(doctrine.signs.canonical(unit)));
  const twin = spokenTwin(memory.world, { ...page, units }, Date.parse(page.at));
  return twin && absorb(memory, twin, page.incident, page);
}

/** The companies whose traffic an event is: its sender, else those that it is about or to. */
function companiesOf(doctrine: Doctrine, event: FiregroundEvent): string[] {
  if (event.type === "finding_action") return event.finding.split(":").slice(2, 3);
  const reading = event.type === "voice" ? event.reading : undefined;
  const reports = (event.type === "voice" && event.reports) || reading?.reports || [];
  const sender = "from" in event || "radioId" in event ? radioSender(doctrine, event) : undefined;
  const from = companyNamed(sender ?? reading?.from);
  if (from) return [from];
  const about = reports.flatMap(
    (report) => report.unit ?? ("units" in report && report.units) ?? [],
  );
  return [...about, reading?.to].flatMap((name) => (name && companyNamed(name)) || []);
}

export function split(memory: Memory, event: EventOf<"split">): Step | undefined {
  const { incidents, doctrine } = memory.world;
  const whole = incidents.get(event.incident);
  if (!whole) return undefined;
  const leaving = event.units.map((unit) => companyOf(doctrine.signs.canonical(unit)));
  const revise = (past: PastEvent): Revision | undefined => {
    const companies = isOf(whole, past) ? companiesOf(doctrine, past.event) : [];
    const isTheirs = companies.length > 0 && companies.every((unit) => leaving.includes(unit));
    return isTheirs ? movedTo(splitId(event), past) : undefined;
  };
  return regroup(memory, revise, event);
}
