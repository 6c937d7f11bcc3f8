// Cutting an incident out of a longer log, so that it replays as it did there.
import { createEngine } from "@fireground/engine";
import type { FiregroundEvent, LogLine } from "@fireground/model";
import type { Annotation, CaseFile } from "./case-file.ts";
import { createLedger } from "./ledger.ts";
import { byTime } from "./time.ts";

/** These hold until another replaces them, so they bear on incidents that open long after. */
export function isStanding({ type }: FiregroundEvent): boolean {
  return type === "feed_status" || type === "patch";
}

/**
 * Which fireground was free depended on incidents that an excerpt may leave out, so a dispatch
 * that named no talkgroup is given the one on its log line.
 */
export function withTalkgroup(event: FiregroundEvent, line: LogLine | undefined): FiregroundEvent {
  if (event.type !== "dispatch" || event.talkgroup || !line?.talkgroup) return event;
  return { ...event, talkgroup: line.talkgroup };
}

/** Of annotations made on more traffic than the case holds, those that concern it. */
export function annotationsOn(
  { incident, events }: Pick<CaseFile, "incident" | "events">,
  annotations: Annotation[],
): Annotation[] {
  if (incident === null) return annotations;
  const heard = events.filter((event) => !isStanding(event));
  return annotations.filter((annotation) => {
    if (annotation.incident !== null) return annotation.incident === incident;
    if ("target" in annotation) return heard.some(({ id }) => id === annotation.target);
    const gaps = heard.map((event) => byTime(event, annotation));
    return gaps.some((gapMs) => gapMs <= 0) && gaps.some((gapMs) => gapMs >= 0);
  });
}

/** The case with no word of any other incident in it. */
export function isolate(file: CaseFile): CaseFile {
  const ledger = createLedger(createEngine(file.profile));
  const steps = file.events.map(ledger.apply).filter(({ duplicate }) => !duplicate);
  const own = ledger.run().incidents.findLast(({ view }) => view.id === file.incident);
  if (!own) return { ...file, events: steps.map(({ event }) => event) };
  const ownLines = new Set(own.lines.map(({ id }) => id));
  const events = steps.flatMap(({ event, line }, position) => {
    if (position > own.last) return [];
    const belongs = line?.incident ? ownLines.has(line.id) : position >= own.first;
    const isKept = belongs || isStanding(event) || ownLines.has(line?.id ?? "");
    // With the incident that it first went to left out, it must be told where it belongs.
    const isTaken =
      own.view.tookFrom &&
      ownLines.has(line?.id ?? "") &&
      event.type !== "merge" &&
      event.type !== "split";
    const placed = isTaken ? { ...event, incident: own.view.id } : event;
    return isKept ? [withTalkgroup(placed, line)] : [];
  });
  return { ...file, events, annotations: annotationsOn({ ...file, events }, file.annotations) };
}
