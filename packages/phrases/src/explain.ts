import type { Reading } from "@fireground/model";
import type { Explanation } from "./explanation.ts";
import type { Refusal } from "./lexicon/scan.ts";
import type { Heard } from "./turns/heard.ts";
import type { Turn } from "./turns/turn.ts";

export function explanationOf(
  heard: Heard,
  turns: readonly Turn[],
  reading: Reading,
  refusals: readonly Refusal[],
): Omit<Explanation, "learned"> {
  const refused = new Map<string, Explanation["refused"][number]>();
  for (const refusal of refusals) {
    const { concept, start, reason } = refusal;
    refused.set(`${concept} ${start}`, {
      concept,
      words: heard.quote(refusal)?.value ?? "",
      reason,
    });
  }
  return {
    reading,
    turns: turns.flatMap(speechesOf),
    evidence: reading.reports.map(({ kind, words = {} }) => ({
      kind,
      words: Object.fromEntries(
        Object.entries(words).map(([field, span]) => [field, heard.text.slice(...span)]),
      ),
    })),
    refused: [...refused.values()],
  };
}

/** A turn, and the receiver's echo of it. */
function speechesOf(turn: Turn): Explanation["turns"] {
  const { call, start, end, echo = end } = turn;
  const speeches = [
    { from: call.from?.value, to: call.to?.value, words: turn.quote({ start, end: echo }) },
    { from: call.to?.value, to: call.from?.value, words: turn.quote({ start: echo, end }) },
  ];
  return speeches.flatMap(({ from, to, words }) =>
    words ? [{ ...(from && { from }), ...(to && { to }), words: words.value }] : [],
  );
}
