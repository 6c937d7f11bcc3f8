import type { Reading, ReportKind } from "@fireground/model";

export interface Explanation {
  reading: Reading;
  /** The recording, cut wherever a new call is made or the receiver echoes one. */
  turns: { from?: string; to?: string; words: string }[];
  /** For each report of the reading, the words that gave it and each of its fields. */
  evidence: { kind: ReportKind; words: Record<string, string> }[];
  /** Words that looked like a report, and why they gave none. */
  refused: { concept: string; words: string; reason: string }[];
  /** The learned reader's log odds, what this context asks of them, and the weightiest words. */
  learned: {
    concern: "distress" | "evacuation";
    score: number;
    needed: number;
    weighed: string[];
  }[];
}
