// A speaker who corrects himself is read as if he had said it right the first time. A correction
// that cannot be lined up with what it corrects is left as it was said.
import { MEASURES } from "./numbers.ts";
import { FULL_STOP, NUMBER, ORDINAL, type Range, type Token, UNIT, wordSet } from "./token.ts";

const phrases = (list: string): string[][] => list.split(/;\s*/).map((each) => each.split(" "));

/** Longest first. */
const CUES = phrases(`let me correct that; disregard my last; disregard that; check that;
  scratch that; strike that; belay that; cancel that; correct that; make that; make it; i mean;
  i meant; excuse me; my mistake; my bad; or rather; i is sorry; that should be; correction; sorry;
  disregard; rather; negative; wait; no`);
/** These also go before an object of their own: "no basement", "check that second floor room". */
const TAKES_AN_OBJECT = wordSet("no negative wait check make disregard cancel");
/** What stands between a cue and the words that are meant. */
const LEAD_INS = phrases(`that is; it is; should be; that will be; command; chief; on my last;
  to my last; on that; on count; on @; for @`);
/** Values that can stand in each other's place. */
const KINDS = new Map(
  Object.entries({
    level: "basement cellar attic roof",
    side: "alpha bravo charlie delta a b c d front rear",
    strategy: "offensive defensive transitional",
    search: "primary secondary",
    result: "positive negative",
    showing: "smoke fire nothing",
  }).flatMap(([kind, words]) => words.split(" ").map((word) => [word, kind] as const)),
);
const RANKS = wordSet("firefighter lieutenant captain sergeant");
const BEFORE_A_DENIAL = wordSet("is have got with and but");
const OF_CREW = wordSet("personnel people members member men man firefighter firefighters");
/** A count before one of these is of some of the crew: "…with three, sorry, one is still inside". */
const OF_A_PART = wordSet(`is was have still missing unaccounted inside short down left more of not
  trapped lost stayed staying guy member firefighter man`);
const BEFORE_A_COUNT = wordSet("with of par all");
/** After a value, these go on with the sentence that it was in. */
const GOES_ON = wordSet("with for on in to and is have we i side floor not personnel out going");
/** A correction reaches back this many words, and a sentence said again may gain this many. */
const REACH = 30;
const ADDED_WORDS = 3;
const LARGEST_CREW = 12;

/** One word, or one value of some `kind`. */
interface Item {
  tokens: Token[];
  word: string;
  kind: string | undefined;
  pause: number;
}

interface Cue extends Range {
  /** It may be no correction at all. */
  takesAnObject: boolean;
}

const wordsAt = (tokens: readonly Token[], at: number, list: string[][]): string[] | undefined =>
  list.find((words) =>
    words.every(
      (word, offset) =>
        word === (word === UNIT ? tokens[at + offset]?.symbol : tokens[at + offset]?.word),
    ),
  );

const FIRST_WORDS = new Set(CUES.map(([word]) => word));

/** "The search is negative" and "we have no…" correct nothing. */
function isPredicate(last: Token | undefined, token: Token | undefined): boolean {
  if (!last || !token || token.pause === FULL_STOP) return false;
  if (token.word === "negative") return last.symbol !== NUMBER;
  return token.word === "no" && !token.pause && BEFORE_A_DENIAL.has(last.word);
}

/** The cues that start at `start`, however many are strung together: "no, wait, make that". */
export function cueAt(text: string, tokens: readonly Token[], start: number): Cue | undefined {
  if (isPredicate(tokens[start - 1], tokens[start])) return undefined;
  let end = start;
  let last = "";
  while (FIRST_WORDS.has(tokens[end]?.word) || end > start) {
    const cue = wordsAt(tokens, end, CUES);
    const words = cue ?? (end > start ? wordsAt(tokens, end, LEAD_INS) : undefined);
    if (!words) break;
    last = words[0] ?? "";
    end += words.length;
  }
  if (end > start) {
    const isAlone = end - start <= 2 && wordsAt(tokens, start, CUES)?.length === end - start;
    return {
      start,
      end,
      takesAnObject: isAlone && TAKES_AN_OBJECT.has(last) && !tokens[end]?.pause,
    };
  }
  // "That's four, not three."
  if (
    wordsAt(tokens, start, LEAD_INS)?.length === 2 &&
    tokens[start + 3]?.word === "not" &&
    tokens[start + 2]?.symbol
  )
    return { start, end: start + 2, takesAnObject: false };
  // The tokeniser drops "actually" as a filler.
  const [from, to] = [tokens[start - 1]?.end ?? 0, tokens[start]?.start ?? 0];
  const isActually = to - from >= "actually".length && /actually/i.test(text.slice(from, to));
  return isActually ? { start, end, takesAnObject: true } : undefined;
}

function itemsOf(tokens: readonly Token[]): Item[] {
  const items: Item[] = [];
  for (const token of tokens) {
    const last = items.at(-1);
    if (last?.tokens[0]?.symbol === ORDINAL && token.word === "floor") last.tokens.push(token);
    else {
      const { word, pause } = token;
      items.push({ tokens: [token], word, pause, kind: kindOf(token, last) });
    }
  }
  return items;
}

function kindOf({ unit, symbol, word, pause }: Token, last: Item | undefined): string | undefined {
  if (unit) return "unit";
  if (symbol) return symbol === NUMBER ? "number" : "level";
  return KINDS.get(word) ?? (last && !pause && RANKS.has(last.word) ? "name" : undefined);
}

const alike = (a: Item | undefined, b: Item | undefined): boolean =>
  a !== undefined && b !== undefined && (a.kind ? a.kind === b.kind : a.word === b.word);

const numberIn = (item: Item | undefined): number => item?.tokens[0]?.number ?? 0;

/** The word that says what a number measures, if it is not people. */
function measureAfter(items: readonly Item[], at: number): string | undefined {
  const next = items[at + 1];
  const isMeasure = next && !next.pause && MEASURES.has(next.word) && !OF_CREW.has(next.word);
  return isMeasure ? next.word : undefined;
}

/** Where the sentence starts that `meant` says again: "the MAYDAY is cleared… is not cleared". */
function restartOf(
  said: readonly Item[],
  meant: readonly Item[],
  leastWords: number,
): number | undefined {
  for (let start = 0; start <= said.length - leastWords; start++) {
    if (!alike(said[start], meant[0])) continue;
    let matched = start;
    for (const item of meant.slice(0, said.length - start + ADDED_WORDS))
      if (alike(said[matched], item)) matched++;
    if (matched === said.length) return start;
  }
  return undefined;
}

/** The value in `said` that the one at `at` in `meant` puts right. */
function counterpartOf(said: readonly Item[], meant: readonly Item[], at: number): number {
  const value = meant[at] as Item;
  let best = -1;
  let bestScore = -1;
  for (const [index, item] of said.entries()) {
    if (item.kind !== value.kind) continue;
    const isLast = index === said.length - 1;
    let score = isLast ? 2 : 0;
    if (at > 0 && alike(said[index - 1], meant[at - 1])) score += 3;
    if (value.kind === "number") {
      const measure = measureAfter(meant, at);
      if (measure !== undefined && measure !== measureAfter(said, index)) continue;
      if (numberIn(item) > LARGEST_CREW !== numberIn(value) > LARGEST_CREW && !isLast) continue;
      if (BEFORE_A_COUNT.has(said[index - 1]?.word ?? "")) score += 1;
    }
    if (score >= bestScore) [best, bestScore] = [index, score];
  }
  return best;
}

/** Whether the first value of a correction can be nothing but that. */
function replaces(
  said: readonly Item[],
  old: number,
  meant: readonly Item[],
  at: number,
  cue: Cue,
): boolean {
  const value = meant[at] as Item;
  const next = meant[at + 1]?.pause === 0 ? meant[at + 1] : undefined;
  const isRepeated = alike(said[old + 1], next);
  const isJustSaid = said.length - old <= (isRepeated ? 3 : 1);
  if (cue.takesAnObject) {
    const isClosed = !next || isRepeated || next.kind !== undefined || GOES_ON.has(next.word);
    const isAbsent = at === 0 && /^(?:1|basement|cellar|attic|smoke|fire)$/.test(value.word);
    const isTwoOut = value.word === "2" && next?.word === "out" && !isRepeated;
    const isLedAlike = at === 0 || alike(said[old - 1], meant[at - 1]) || value.kind === "number";
    if (!isClosed || !isLedAlike || isAbsent || isTwoOut) return false;
  }
  // "…is out, sorry, Engine 31 is still inside" is news of another crew.
  if (value.kind === "unit" && !isJustSaid) return at + 1 === meant.length || next?.word === "not";
  if (value.kind === "showing") return isJustSaid || isRepeated;
  const wasWholeCrew = value.kind === "number" && BEFORE_A_COUNT.has(said[old - 1]?.word ?? "");
  const namesBoth = next?.word === "not" && meant[at + 2]?.kind === "number";
  return !wasWholeCrew || at > 0 || isRepeated || namesBoth || !OF_A_PART.has(next?.word ?? "");
}

/** Puts each value of `meant` in the place of its like, and gives how many items that used. */
function replaceValues(said: Item[], meant: readonly Item[], cue: Cue): number {
  const replaced = new Set<number>();
  let used = 0;
  for (let at = 0; at < meant.length && (used === 0 || at - used <= ADDED_WORDS); at++) {
    const item = meant[at] as Item;
    if (at > 0 && item.pause === FULL_STOP) break;
    if (!item.kind) {
      if (said.some(({ word }) => word === item.word) || BEFORE_A_COUNT.has(item.word)) continue;
      if (used === 0 && /^(?:we|is|have|got|on)$/.test(item.word)) continue;
      break;
    }
    let old = counterpartOf(said, meant, at);
    if (old < 0 || replaced.has(old)) break;
    const isSame = said[old]?.word === item.word;
    if (used > 0 && item.kind === "unit") break;
    if (!isSame && !replaces(said, old, meant, at, cue)) break;
    replaced.add(old);
    // "Engine 91 is out with two" repeats the name, and corrects only the count.
    if (isSame && used === 0) continue;
    said[old] = inPlaceOf(said[old] as Item, item);
    while (!meant[at + 1]?.kind && !meant[at + 1]?.pause && alike(said[old + 1], meant[at + 1])) {
      at++;
      old++;
    }
    // "Four, not three."
    if (meant[at + 1]?.word === "not" && meant[at + 2]?.kind === item.kind) at += 2;
    used = at + 1;
  }
  return used;
}

function inPlaceOf(old: Item, value: Item): Item {
  const [first, ...rest] = value.tokens as [Token, ...Token[]];
  // "Second floor, sorry, third" keeps its "floor".
  const noun = first.symbol === ORDINAL && rest.length === 0 ? old.tokens.slice(1) : rest;
  const { pause, article, glued } = old.tokens[0] as Token;
  return { ...value, pause, tokens: [{ ...first, pause, article, glued }, ...noun] };
}

/** After "Engine 91, sorry" a bare "31" is an engine, and after "Firefighter Dietz" a name is one. */
function completed(text: string, last: Item | undefined, first: Item): Item {
  const token = first.tokens[0] as Token;
  if (last?.kind === "unit" && first.kind === "number" && token.number > LARGEST_CREW) {
    const unit = last.word.replace(/\d.*/, token.word);
    return { ...first, kind: "unit", tokens: [{ ...token, unit, word: unit, symbol: "@" }] };
  }
  const isName =
    !first.kind && !RANKS.has(first.word) && /^[A-Z][a-z]/.test(text.slice(token.start, token.end));
  return last?.kind === "name" && isName ? { ...first, kind: "name" } : first;
}

/** The words before and after a cue as one corrected run, if they line up. */
function mended(text: string, before: Token[], after: Token[], cue: Cue): Token[] | undefined {
  const said = itemsOf(before);
  const meant = itemsOf(after);
  if (!meant[0]) return undefined;
  meant[0] = completed(text, said.at(-1), meant[0]);
  const restart = restartOf(said, meant, cue.takesAnObject ? 3 : 2);
  const isOtherCrew = meant[0].kind === "unit" && said[restart ?? -1]?.word !== meant[0].word;
  const used = restart === undefined ? replaceValues(said, meant, cue) : 0;
  if (restart === undefined && used === 0) return undefined;
  if (restart !== undefined) {
    // Of two crews, "…is out, sorry, Engine 31 is not out" takes nothing from the first.
    if (isOtherCrew && !said.slice(restart).every((item, at) => alike(item, meant[at])))
      return undefined;
    meant[0] = inPlaceOf(said[restart] as Item, meant[0]);
  }
  return [...said.slice(0, restart), ...meant.slice(used)].flatMap(({ tokens }) => tokens);
}

/** Takes out each correction's cue, with the words that it corrects. */
export function withCorrections(text: string, spoken: readonly Token[]): readonly Token[] {
  let tokens = spoken;
  let lastCue: Token | undefined;
  for (let at = 1; at < tokens.length; at++) {
    const cue = cueAt(text, tokens, at);
    if (!cue || (lastCue && (tokens[at]?.start ?? 0) <= lastCue.start)) continue;
    lastCue = tokens[Math.max(at, cue.end - 1)];
    const [start, end] = [Math.max(0, at - REACH), cue.end + REACH];
    const run = mended(text, tokens.slice(start, at), tokens.slice(cue.end, end), cue);
    if (!run) continue;
    tokens = [...tokens.slice(0, start), ...run, ...tokens.slice(end)];
    at = start;
  }
  if (tokens === spoken) return spoken;
  const following = new Map(spoken.map(({ end }, at) => [end, spoken[at + 1]?.start]));
  return tokens.map((token, at) => {
    const last = tokens[at - 1];
    const isSpliced = last && last.start !== token.start && following.get(last.end) !== token.start;
    return isSpliced ? { ...token, spliced: true } : token;
  });
}
