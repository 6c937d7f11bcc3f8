// A better copy of a transmission gave other words, or its true talkgroup: it takes the first's place.
import type { EventOf } from "@fireground/model";
import { emptyStep } from "./collect-step.ts";
import { keepingMayday } from "./correction.ts";
import { type Memory, refold } from "./refold.ts";
import type { Step } from "./step.ts";

/** Undefined unless the transmission already has words. A person's correction is not replaced. */
export function hearAgain(memory: Memory, event: EventOf<"voice">): Step | undefined {
  const { history, parser } = memory;
  const first = event.transcribes ? history.find(event.transcribes) : undefined;
  if (!first?.event.text) return undefined;
  // A copy that gave no words leaves the line as it is.
  if (!event.text && !event.reports) return emptyStep(event);
  if (history.events[first.index]?.corrected) return undefined;
  // Findings are known by their times, so the first's is kept and no alarm sounds twice.
  const { id, at, transcribes, emergency = event.emergency } = first.event;
  const revision = {
    event: { ...event, id, at, transcribes, emergency },
    parser: keepingMayday(parser, first.event),
  };
  const { revised, ...step } = refold(memory, new Map([[first.index, revision]]), event);
  const reading = history.find(event.transcribes ?? "")?.event.reading;
  return { ...step, event: { ...event, reading }, line: revised[0] };
}
