// Folding the recent past again with some events changed. The difference is the step.
import type { Finding, FiregroundEvent, IncidentView, LogLine } from "@fireground/model";
import type { Parser } from "@fireground/phrases";
import { iso } from "../time.ts";
import { incidentView } from "../views/incident.ts";
import { talkgroupsShown } from "../views/talkgroup.ts";
import { collectStep, emptyStep } from "./collect-step.ts";
import { fold } from "./fold.ts";
import type { History, PastEvent } from "./history.ts";
import type { Step } from "./step.ts";
import { World } from "./world.ts";

/** All that an engine holds. A refold replaces its world. */
export interface Memory {
  world: World;
  history: History;
  parser: Parser;
}

/** An event as it should have been. Its `parser` reads it if it has no reading. */
export interface Revision extends Pick<PastEvent, "event" | "corrected" | "formerly"> {
  parser?: Parser;
}

/** Folds one event, and keeps it in the history at `index` with its reading. */
export function foldAt(
  { world, history, parser }: Memory,
  index: number,
  { event, corrected, formerly, ...own }: Revision,
): Step {
  const before = history.checkpoint(world, index);
  const { line, parsed } = fold(world, own.parser ?? parser, event);
  const read = parsed && event.type === "voice" ? { ...event, reading: parsed } : event;
  const open = formerly === undefined ? undefined : world.incidents.get(line?.incident);
  if (formerly && open && ![open.id, ...open.tookFrom].includes(formerly))
    open.tookFrom = [...open.tookFrom, formerly];
  history.events[index] = {
    event: read,
    before,
    incident: line?.incident ?? undefined,
    corrected,
    formerly,
  };
  return collectStep(world, read, line && corrected ? { ...line, corrected } : line);
}

const findingsOf = (world: World): Map<string, Finding> =>
  new Map(world.findings.list().flatMap(({ byId }) => [...byId]));

/** What a desk that has seen `before` must be told. `past` holds what left memory on the way. */
function difference(before: World, after: World, past: Step): Step {
  const [old, now] = [findingsOf(before), findingsOf(after)];
  const at = iso(Date.parse(past.event.at));
  const findings = [...now.values()].filter(
    (finding) => JSON.stringify(finding) !== JSON.stringify(old.get(finding.id)),
  );
  for (const finding of old.values()) {
    if (now.has(finding.id)) continue;
    const withdrawn = {
      ...finding,
      clearedAt: finding.clearedAt ?? at,
      withdrawn: true,
      clearedBy: past.event.user,
    };
    findings.push(past.findings.findLast(({ id }) => id === finding.id) ?? withdrawn);
  }
  const closed = before.incidents
    .all()
    .filter(({ id }) => !after.incidents.get(id))
    .map(
      (open): IncidentView =>
        past.closed.findLast(({ id }) => id === open.id) ?? {
          ...incidentView(before, open),
          status: "closed",
          closedAt: at,
        },
    );
  const talkgroups = new Set([before, after].flatMap(({ zones }) => talkgroupsShown(zones)));
  const incidents = after.incidents.all().map(({ id }) => id);
  return { ...past, findings, incidents, talkgroups: [...talkgroups], closed };
}

/**
 * Applies `revisions`, by their places in the history, because of the event `cause`. One just past
 * the end of the history is added to it. The step's `revised` are the lines of them all, in order.
 */
export function refold(
  memory: Memory,
  revisions: ReadonlyMap<number, Revision>,
  cause: FiregroundEvent,
): Step & { revised: LogLine[] } {
  const { world: before, history } = memory;
  const first = Math.min(...revisions.keys());
  const start = history.events.findLastIndex((past, index) => index <= first && past.before);
  const end = Math.max(history.events.length - 1, ...revisions.keys());
  memory.world = new World(before.doctrine, history.events[start]?.before);
  const past = emptyStep(cause);
  const revised: LogLine[] = [];
  for (let index = start; index <= end; index++) {
    const revision = revisions.get(index);
    const step = foldAt(memory, index, { ...(history.events[index] as PastEvent), ...revision });
    past.findings.push(...step.findings);
    past.closed.push(...step.closed);
    if (revision) past.faults.push(...step.faults);
    if (revision && step.line) revised.push(step.line);
  }
  return { ...difference(before, memory.world, past), revised };
}
