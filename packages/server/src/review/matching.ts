// Matches words outside the index, which holds neither imports nor reviewers' corrections.
import type { LogLine } from "@fireground/model";
import { correctionsOf } from "@fireground/review";
import { wordsOf } from "../store/words.ts";
import type { Annotations } from "./annotations.ts";

/** By case key and then by transmission, the corrected words that hold what is searched for. */
export type CorrectedWords = Map<string, Map<string, string>>;

export async function correctedWords(
  annotations: Annotations,
  wanted: string | undefined,
): Promise<CorrectedWords> {
  const found: CorrectedWords = new Map();
  if (!wanted) return found;
  for (const [key, all] of await annotations.byCase()) {
    const saying = [...correctionsOf(all).values()].filter(({ text }) => says(text, wanted));
    if (saying.length > 0)
      found.set(key, new Map(saying.map(({ target, text }) => [target, text])));
  }
  return found;
}

export function reworded(line: LogLine, texts: Map<string, string> | undefined): LogLine {
  const text = texts?.get(line.id);
  // The marks on the old words would fall on the wrong new ones.
  return text === undefined ? line : { ...line, text, reports: [], untranscribed: undefined };
}

/** Whether each of the words, or its beginning, is in the text: the index's own test. */
export function says(text: string, wanted: string): boolean {
  const spoken = ` ${wordsOf(text).join(" ")}`;
  const words = wordsOf(wanted);
  return words.length > 0 && words.every((word) => spoken.includes(` ${word}`));
}
