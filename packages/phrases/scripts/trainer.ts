// Fits the learned reader's weights by AdaGrad. The same lines and seed give the same weights.
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { type Word, wordsOf } from "../src/learned/features.ts";
import {
  BIAS_ROW,
  CONCERNS,
  type ConcernKind,
  eachFreshFeature,
  placeOf,
  STEP,
  WEIGHT_COUNT,
  type Weights,
  weightiestRun,
} from "../src/learned/model.ts";
import type { Line } from "./corpus.ts";

const SEED = 1;
const PASSES = 16;
/** The result is the mean of the last passes, which is steadier than any one of them. */
const AVERAGED_PASSES = 12;
const LEARNING_RATE = 0.3;
/** Keeps the first steps of a rare feature small. */
const FIRST_SQUARES = 0.01;
/** The share of features hidden at each step, so that no one of them is leaned on. */
const HIDDEN = 0.6;
/** A line that is already this nearly right teaches nothing. */
const SMALLEST_ERROR = 0.001;
/** What a recogniser does to a word, and how often a line shares its recording with routine talk. */
const CHANCES = { dropped: 0.06, misheard: 0.03, joined: 0.2 };

interface Example {
  label: Line["label"];
  words: Word[];
}

type Chance = () => number;

function pick<Item>(items: readonly Item[], chance: Chance): Item {
  return items[Math.floor(chance() * items.length)] as Item;
}

/** The line as it might come off the air: words lost or misheard, and other traffic beside it. */
function asHeard({ words }: Example, routine: readonly Example[], chance: Chance): Word[] {
  const heard = words.flatMap((word) => {
    const roll = chance();
    if (roll < CHANCES.dropped) return [];
    return roll < 1 - CHANCES.misheard ? word : pick(pick(routine, chance).words, chance);
  });
  if (chance() >= CHANCES.joined) return heard;
  const other = pick(routine, chance).words;
  return chance() < 0.5 ? [...other, ...heard] : [...heard, ...other];
}

export function train(lines: readonly Line[]): Weights {
  const generator = xoroshiro128plus(SEED);
  const chance = (): number => uniformFloat64(generator);
  const weights = new Float32Array(WEIGHT_COUNT);
  const squares = new Float32Array(WEIGHT_COUNT).fill(FIRST_SQUARES);
  const weightOf = (row: number, kind: ConcernKind): number =>
    weights[placeOf(row, kind)] as number;

  function descend(row: number, kind: ConcernKind, slope: number): void {
    const place = placeOf(row, kind);
    (squares[place] as number) += slope * slope;
    (weights[place] as number) -= (LEARNING_RATE * slope) / Math.sqrt(squares[place] as number);
  }

  function learn(words: readonly Word[], label: Line["label"]): void {
    const seen: { row: number; last: number }[] = [];
    eachFreshFeature(words, (row, _, last) => {
      if (chance() >= HIDDEN) seen.push({ row, last });
    });
    for (const kind of CONCERNS) {
      const byWord = words.map(() => 0);
      for (const { row, last } of seen)
        (byWord[last] as number) += weightOf(row, kind) / (1 - HIDDEN);
      const { start, end, scale, weight } = weightiestRun(byWord);
      const score = weight + weightOf(BIAS_ROW, kind);
      const error = 1 / (1 + Math.exp(-score)) - Number(label === kind);
      if (Math.abs(error) < SMALLEST_ERROR) continue;
      descend(BIAS_ROW, kind, error);
      for (const { row, last } of seen)
        if (last >= start && last < end) descend(row, kind, (error * scale) / (1 - HIDDEN));
    }
  }

  const examples = lines
    .map(({ label, text }) => ({ label, words: wordsOf(text) }))
    .filter(({ words }) => words.length > 0);
  const routine = examples.filter(({ label }) => label === "none");
  const mean = new Float32Array(WEIGHT_COUNT);
  for (let pass = 0; pass < PASSES; pass++) {
    const shuffled = examples.map((example) => ({ example, order: chance() }));
    for (const { example } of shuffled.sort((a, b) => a.order - b.order))
      learn(asHeard(example, routine, chance), example.label);
    if (pass < PASSES - AVERAGED_PASSES) continue;
    for (let at = 0; at < WEIGHT_COUNT; at++)
      (mean[at] as number) += (weights[at] as number) / AVERAGED_PASSES;
  }
  return Int8Array.from(mean, (weight) => Math.max(-127, Math.min(127, Math.round(weight / STEP))));
}
