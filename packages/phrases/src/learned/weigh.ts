// The shipped weights, asked about a text. Both functions depend on the text alone.
import type { Span } from "@fireground/model";
import { wordsOf } from "./features.ts";
import {
  type ConcernKind,
  eachFreshFeature,
  type Scores,
  scoresOf,
  unpacked,
  type Weights,
  weightAt,
  weightiestRun,
} from "./model.ts";
import stored from "./weights.json" with { type: "json" };

const MOST_WORDS_SHOWN = 5;
/** A word is shown only if it weighs this share of the weightiest. */
const LEAST_SHARE = 0.3;

let weights: Weights | undefined;

function shipped(): Weights {
  weights ??= unpacked(stored.weights);
  return weights;
}

/** How much the text sounds like a call for help, and like an order to get out, as log odds. */
export function weigh(text: string): Scores {
  return scoresOf(shipped(), wordsOf(text));
}

/** The words that weighed most toward a concern, in the order spoken. Neighbours are joined. */
export function weightiestWords(text: string, kind: ConcernKind): Span[] {
  const spans: Span[] = [];
  const words = wordsOf(text, spans);
  const byLastWord = words.map(() => 0);
  const shares = words.map((_, at) => ({ at, weight: 0 }));
  eachFreshFeature(words, (row, first, last) => {
    const weight = weightAt(shipped(), row, kind);
    (byLastWord[last] as number) += weight;
    for (const share of [shares[first], shares[last]]) if (share) share.weight += weight / 2;
  });
  const { start, end } = weightiestRun(byLastWord);
  const ranked = shares.slice(start, end).sort((a, b) => b.weight - a.weight);
  const least = Math.max(0, ranked[0]?.weight ?? 0) * LEAST_SHARE;
  const chosen = ranked.slice(0, MOST_WORDS_SHOWN).filter(({ weight }) => weight > least);
  const isChosen = (at: number): boolean => chosen.some((share) => share.at === at);

  const phrases: Span[] = [];
  for (const [at, span] of spans.entries()) {
    if (!isChosen(at)) continue;
    const open = isChosen(at - 1) ? phrases.at(-1) : undefined;
    if (open) open[1] = span[1];
    else phrases.push(span);
  }
  return phrases;
}
