// The units of a dispatch, with those whose type the recogniser wrote as other words.
import { isUnit } from "@fireground/model";
import { type Found, NUMBER, type Range } from "../text/token.ts";
import type { Turn } from "../turns/turn.ts";

/** Everyday words, which stand for a unit's type only among the call signs of a dispatch. */
const WRITTEN_FOR = new Map(
  Object.entries({
    Engine: "attention, extension, mention, tension, engineer",
    Ladder: "line, line of, line at, out of, letter, later, lighter, fighter, louder, loud, water",
    Medic: "medical, metric, magic, method, fedex",
  }).flatMap(([type, ways]) => ways.split(", ").map((way) => [way, type] as const)),
);

function isListed(turn: Turn, { start, end }: Range): boolean {
  const next = end + Number(turn.wordIn(end, "and with"));
  if (turn.token(next)?.unit || turn.word(end) === "respond") return true;
  const previous = start - 1 - Number(turn.wordIn(start - 1, "and with"));
  return turn.token(previous)?.unit !== undefined && turn.breaksAt(end);
}

function misheardAt(turn: Turn, number: number): Found<string> | undefined {
  if (turn.token(number)?.symbol !== NUMBER || turn.breaksAt(number)) return undefined;
  const last = turn.word(number - 1);
  const type = WRITTEN_FOR.get(last) ?? WRITTEN_FOR.get(`${turn.word(number - 2)} ${last}`);
  const words = { start: number - (WRITTEN_FOR.has(last) ? 1 : 2), end: number + 1 };
  if (!type || !isListed(turn, words)) return undefined;
  const value = turn.signs.canonical(`${type} ${turn.word(number)}`);
  return isUnit(value) ? { ...words, value } : undefined;
}

export function unitsSent(turn: Turn, words: Range): Found<string>[] {
  const units = turn.units(words);
  for (let at = words.start + 1; at < words.end; at++) {
    const misheard = misheardAt(turn, at);
    if (misheard) units.push(misheard);
  }
  return units.sort((a, b) => a.start - b.start);
}
