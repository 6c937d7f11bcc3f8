// Cutting an incident out of a longer log, so that it replays as it did there.
import { createEngine } from "@fireground/engine";
import type { FiregroundEvent, LogLine } from "@fireground/model";
import type { CaseFile } from "./case-file.ts";
import { createLedger } from "./ledger.ts";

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
    return isKept ? [withTalkgroup(event, line)] : [];
  });
  return { ...file, events };
}
