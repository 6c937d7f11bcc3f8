// A dispatcher puts a call right: its words, its sender or its incident.
import type { EventOf, LogLine, Reading } from "@fireground/model";
import type { Parser } from "@fireground/phrases";
import type { History, PastVoice } from "./history.ts";
import { type Memory, refold } from "./refold.ts";
import type { Step } from "./step.ts";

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
export function keepingMayday(parser: Parser, original: Voice): Parser {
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

/** The mark on a changed line, which keeps what was first heard however often it is changed. */
export function correctedBy(
  user: string | undefined,
  history: History,
  { index, event }: PastVoice,
): LogLine["corrected"] {
  return {
    originalText: event.text ?? "",
    originalFrom: event.from ?? event.reading?.from ?? null,
    ...history.events[index]?.corrected,
    user: user ?? null,
  };
}

/** Undefined when the call is out of reach. */
export function correct(memory: Memory, correction: Correction): Step | undefined {
  const { history, parser } = memory;
  const target = history.find(correction.target);
  if (!target) return undefined;
  const revision = {
    event: corrected(target.event, correction),
    parser: keepingMayday(parser, target.event),
    corrected: correctedBy(correction.user, history, target),
  };
  const { revised, ...step } = refold(memory, new Map([[target.index, revision]]), correction);
  const reading = history.find(correction.target)?.event.reading;
  return { ...step, event: { ...correction, reading }, line: revised[0] };
}
