// Putting a call right: the recent past is folded again, and the difference is the step.
import type { EventOf, Finding, IncidentView, LogLine, Reading } from "@fireground/model";
import type { Parser } from "@fireground/phrases";
import { iso } from "../time.ts";
import { incidentView } from "../views/incident.ts";
import { talkgroupsShown } from "../views/talkgroup.ts";
import { collectStep, emptyStep } from "./collect-step.ts";
import { fold } from "./fold.ts";
import type { History } from "./history.ts";
import type { Step } from "./step.ts";
import { World } from "./world.ts";

type Voice = EventOf<"voice">;
type Correction = EventOf<"correction">;

function corrected(original: Voice, { text, from, incident, reading }: Correction): Voice {
  const reworded = text !== undefined || (from !== undefined && original.text !== undefined);
  return {
    ...original,
    text: text ?? original.text,
    from: from ?? original.from,
    incident: incident ?? original.incident,
    reading: reading ?? (reworded ? undefined : original.reading),
    ...(text === undefined
      ? {}
      : { reports: undefined, untranscribed: undefined, confidence: undefined }),
  };
}

/** Only Command ends a MAYDAY, so new words never take one out of a call. */
function keepingMayday(parser: Parser, original: Voice): Parser {
  const declared = (original.reports ?? original.reading?.reports ?? []).filter(
    ({ kind }) => kind === "mayday",
  );
  const read = (...given: Parameters<Parser["read"]>): Reading => {
    const reading = parser.read(...given);
    if (reading.reports.some(({ kind }) => kind === "mayday")) return reading;
    const kept = declared.map(({ words: _words, ...report }) => report);
    return { ...reading, invented: undefined, reports: [...kept, ...reading.reports] };
  };
  return declared.length > 0 ? { ...parser, read } : parser;
}

const findingsOf = (world: World): Map<string, Finding> =>
  new Map(world.findings.list().flatMap(({ byId }) => [...byId]));

/** What a desk that has seen `before` must be told. `past` holds what left memory on the way. */
function difference(
  before: World,
  after: World,
  past: Step,
  correction: Correction,
): Omit<Step, "event"> {
  const [old, now] = [findingsOf(before), findingsOf(after)];
  const at = iso(Date.parse(correction.at));
  const findings = [...now.values()].filter(
    (finding) => JSON.stringify(finding) !== JSON.stringify(old.get(finding.id)),
  );
  for (const finding of old.values()) {
    if (now.has(finding.id)) continue;
    const withdrawn = {
      ...finding,
      clearedAt: finding.clearedAt ?? at,
      withdrawn: true,
      clearedBy: correction.user,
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
  return { duplicate: false, findings, incidents, talkgroups: [...talkgroups], closed, faults: [] };
}

/** Undefined when the call is out of reach. */
export function correct(
  before: World,
  parser: Parser,
  history: History,
  correction: Correction,
): { world: World; step: Step } | undefined {
  const target = history.find(correction.target);
  if (!target) return undefined;
  const world = new World(before.doctrine, target.segment.start ?? undefined);
  const past = emptyStep(correction);
  let line: LogLine | undefined;
  let reading: Reading | undefined;
  for (const segment of history.segments.slice(history.segments.indexOf(target.segment))) {
    if (segment !== target.segment) segment.start = world.save();
    for (const [index, stored] of segment.events.entries()) {
      const isTarget = segment === target.segment && index === target.index;
      const event = isTarget ? corrected(target.event, correction) : stored;
      const folded = fold(world, isTarget ? keepingMayday(parser, target.event) : parser, event);
      if (isTarget && event.type === "voice") {
        [line, reading] = [folded.line, folded.parsed ?? event.reading];
        segment.events[index] = { ...event, reading };
      }
      const { findings, closed } = collectStep(world, event, undefined);
      past.findings.push(...findings);
      past.closed.push(...closed);
    }
  }
  const { originals } = target.segment;
  const first = originals.find(([id]) => id === correction.target)?.[1];
  const original = first ?? {
    text: target.event.text ?? "",
    from: target.event.from ?? target.event.reading?.from ?? null,
  };
  if (!first) originals.push([correction.target, original]);
  const mark = {
    user: correction.user ?? null,
    originalText: original.text,
    originalFrom: original.from,
  };
  const step = {
    ...difference(before, world, past, correction),
    event: { ...correction, reading },
    line: line && { ...line, corrected: mark },
  };
  return { world, step };
}
