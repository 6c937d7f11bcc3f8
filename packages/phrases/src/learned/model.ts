// Logistic regression over the weightiest run of words. Reading and training share this sum.
import { eachFeature, ROWS, type Word } from "./features.ts";

export const CONCERNS = ["distress", "evacuation"] as const;
export type ConcernKind = (typeof CONCERNS)[number];

/** A row for each feature and a last one for the bias, each with a byte for every concern. */
export type Weights = Int8Array;
/** The log odds that one unit of a byte stands for. */
export const STEP = 1 / 32;
export const WEIGHT_COUNT = (ROWS + 1) * CONCERNS.length;
export const BIAS_ROW = ROWS;

/** A cry may be one clause of a long transmission, so only this many words count at once. */
const RUN_WORDS = 20;
/** Keeps a text of one or two words from being scaled up beyond its evidence. */
const SHORTNESS_WORDS = 4;

/** The rows counted lately, and where, in words since the process began. Small, to stay in cache. */
const RECENT_SLOTS = 4096;
const recentRows = new Int32Array(RECENT_SLOTS);
const countedAt = new Float64Array(RECENT_SLOTS);
let wordsRead = 0;

/** A feature counts once in a run: a recogniser's loop is no louder for going on. */
export function eachFreshFeature(
  words: readonly Word[],
  visit: (row: number, first: number, last: number) => void,
): void {
  const start = wordsRead + RUN_WORDS;
  wordsRead = start + words.length;
  eachFeature(words, (row, first, last) => {
    const slot = row % RECENT_SLOTS;
    if (recentRows[slot] === row && start + last - (countedAt[slot] as number) < RUN_WORDS) return;
    recentRows[slot] = row;
    countedAt[slot] = start + last;
    visit(row, first, last);
  });
}

export interface Run {
  start: number;
  end: number;
  /** What the sum of the run's weights is multiplied by. */
  scale: number;
  /** The scaled sum, which with the bias makes the log odds. */
  weight: number;
}

/** `byWord` holds, for each word, the weights of the features that end on it. */
export function weightiestRun(byWord: readonly number[]): Run {
  const length = Math.min(RUN_WORDS, byWord.length);
  let sum = 0;
  for (let at = 0; at < length; at++) sum += byWord[at] as number;
  let most = sum;
  let start = 0;
  for (let at = length; at < byWord.length; at++) {
    sum += (byWord[at] as number) - (byWord[at - length] as number);
    if (sum <= most) continue;
    most = sum;
    start = at - length + 1;
  }
  const scale = 1 / Math.sqrt(length + SHORTNESS_WORDS);
  // A long text has more runs that may look bad by chance.
  const runs = Math.max(1, byWord.length / RUN_WORDS);
  return { start, end: start + length, scale, weight: most * scale - Math.log(runs) };
}

export type Scores = Record<ConcernKind, number>;

/** The log odds of each concern: above 0, the words lean toward it. */
export function scoresOf(weights: Weights, words: readonly Word[]): Scores {
  const distress = words.map(() => 0);
  const evacuation = words.map(() => 0);
  eachFreshFeature(words, (row, _, last) => {
    (distress[last] as number) += weightAt(weights, row, "distress");
    (evacuation[last] as number) += weightAt(weights, row, "evacuation");
  });
  return {
    distress: weightiestRun(distress).weight + weightAt(weights, BIAS_ROW, "distress"),
    evacuation: weightiestRun(evacuation).weight + weightAt(weights, BIAS_ROW, "evacuation"),
  };
}

export function placeOf(row: number, kind: ConcernKind): number {
  return 2 * row + (kind === "distress" ? 0 : 1);
}

export function weightAt(weights: Weights, row: number, kind: ConcernKind): number {
  return (weights[placeOf(row, kind)] as number) * STEP;
}

export function packed(weights: Weights): string {
  return btoa(Array.from(weights, (steps) => String.fromCharCode(steps & 0xff)).join(""));
}

export function unpacked(base64: string): Weights {
  const bytes = atob(base64);
  const weights = new Int8Array(WEIGHT_COUNT);
  for (let at = 0; at < WEIGHT_COUNT; at++) weights[at] = bytes.charCodeAt(at);
  return weights;
}
