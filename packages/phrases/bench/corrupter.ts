// Does to clean text what a radio and a recogniser do to speech. Seeded, so a run repeats.
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";

/** Written from the sounds alone: the lexicon knows some of these and not others. */
const HOMOPHONES = new Map(
  `mayday: may day, made a, maybe, Monday, my day, mating, maiden, may they, melee, Macy
  par: part, bar, car, power, far, park, pour
  evacuate: evaluate, evacuated, vacate, of accurate, activate, a vacuum
  abandon: abandoned, a band in, a bandit
  building: billing, build in, bill
  structure: structured, stretcher, instructor
  command: come in, comment, commander, demand
  engine: engines, and in, Indian, in June
  truck: track, trucks, struck
  ladder: latter, letter, later
  two: to, too
  three: tree, free, the
  four: for, fore, floor
  floor: four, flow, for
  with: we, wet, width
  units: unit, you know it's, minutes
  trapped: trap, wrapped, tracked
  lost: last, loss, cost
  out: at, how, ow
  air: here, hair, there`
    .split("\n")
    .map((line) => {
      const [word = "", likenesses = ""] = line.trim().split(": ");
      return [word, likenesses.split(", ")];
    }),
);
const STRAY_WORDS = "the and you that it in so we on is a of uh okay".split(" ");
/** Of the errors, the share that are clipped starts, dropped words and inserted words. */
const SHARES = { clipped: 0.15, dropped: 0.3, inserted: 0.1 };

export type Corrupter = (words: readonly string[], errorRate: number) => string[];

export function wordsOf(text: string): string[] {
  return text
    .toLowerCase()
    .replace(/[,.!?]/g, "")
    .split(" ");
}

export function createCorrupter(seed: number): Corrupter {
  const generator = xoroshiro128plus(seed);
  const chance = (): number => uniformFloat64(generator);
  const pick = (words: readonly string[]): string =>
    words[Math.floor(chance() * words.length)] ?? "";

  return (words, errorRate) => {
    const clipped = Math.floor(words.length * errorRate * SHARES.clipped + chance());
    return words.slice(clipped).flatMap((word) => {
      const roll = chance() / errorRate;
      if (roll < SHARES.dropped) return [];
      if (roll < SHARES.dropped + SHARES.inserted) return [word, pick(STRAY_WORDS)];
      if (roll < 1 - SHARES.clipped)
        return pick(HOMOPHONES.get(word) ?? STRAY_WORDS)
          .toLowerCase()
          .split(" ");
      return [word];
    });
  };
}

/** The fewest substitutions, deletions and insertions that turn one run of words into another. */
export function wordErrors(said: readonly string[], heard: readonly string[]): number {
  let row = Array.from({ length: heard.length + 1 }, (_, column) => column);
  for (const [line, word] of said.entries()) {
    const next = [line + 1];
    for (const [column, other] of heard.entries()) {
      const substituted = (row[column] ?? 0) + Number(word !== other);
      next.push(Math.min(substituted, (row[column + 1] ?? 0) + 1, (next[column] ?? 0) + 1));
    }
    row = next;
  }
  return row[heard.length] ?? 0;
}
