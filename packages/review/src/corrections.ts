// A reviewer's corrections are laid over the log, which stays as it was.
import type { FiregroundEvent, LogLine } from "@fireground/model";
import { type Annotation, type CaseFile, inForce } from "./case-file.ts";
import { withRulings } from "./rulings.ts";

type Correction = Extract<Annotation, { kind: "correction" }>;

/** The latest correction of each transmission. */
export function correctionsOf(annotations: Annotation[]): Map<string, Correction> {
  const corrections = inForce(annotations).filter((each) => each.kind === "correction");
  return new Map(corrections.map((correction) => [correction.target, correction]));
}

export function changesReplay(annotations: Annotation[]): boolean {
  return inForce(annotations).some((annotation) => "target" in annotation);
}

/** The log as it would have been had each transmission been heard right the first time. */
export function correctedEvents({ events, annotations }: CaseFile): FiregroundEvent[] {
  const corrections = correctionsOf(annotations);
  const heardRight = events.flatMap((event): FiregroundEvent[] => {
    if (event.type === "correction" && corrections.has(event.target)) {
      const { text: _text, from: _from, reading: _reading, ...move } = event;
      return move.incident ? [move] : [];
    }
    if (event.type !== "voice") return [event];
    if (event.transcribes && corrections.has(event.transcribes)) return [];
    const correction = corrections.get(event.id ?? "");
    // What it made of an earlier call was read from that call's old words.
    if (!correction && corrections.has(event.reading?.amends?.target ?? ""))
      return [{ ...event, reading: undefined }];
    if (!correction) return [event];
    const { reading: _reading, reports: _reports, untranscribed: _why, ...heard } = event;
    return [
      { ...heard, text: correction.text, from: correction.from ?? event.from, confidence: 1 },
    ];
  });
  return withRulings(heardRight, annotations);
}

/** Returns a function that shows a corrected line's new words, author and original. */
export function lineCorrector({ events, annotations }: CaseFile): (line: LogLine) => LogLine {
  const corrections = correctionsOf(annotations);
  const originals = new Map<string, { text?: string; from?: string }>();
  for (const event of events) {
    if (event.type !== "voice") continue;
    const id = event.transcribes ?? event.id ?? "";
    if (!corrections.has(id) || originals.get(id)?.text) continue;
    originals.set(id, { text: event.text, from: event.from ?? event.reading?.from });
  }
  return (line) => {
    const correction = corrections.get(line.id);
    if (!correction) return line;
    const { text, from = line.from, user } = correction;
    const original = originals.get(line.id);
    return {
      ...line,
      text,
      from,
      untranscribed: undefined,
      // The marks on the old words would fall on the wrong new ones.
      reports: line.text === text ? line.reports : [],
      corrected: { user, originalText: original?.text ?? "", originalFrom: original?.from ?? null },
    };
  };
}
