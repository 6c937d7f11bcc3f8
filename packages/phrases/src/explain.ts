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
): Explanation {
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
    turns: turns.map(({ call: { from, to }, start, end }) => ({
      ...(from && { from: from.value }),
      ...(to && { to: to.value }),
      words: heard.quote({ start, end })?.value ?? "",
    })),
    evidence: reading.reports.map(({ kind, words = {} }) => ({
      kind,
      words: Object.fromEntries(
        Object.entries(words).map(([field, span]) => [field, heard.text.slice(...span)]),
      ),
    })),
    refused: [...refused.values()],
  };
}
