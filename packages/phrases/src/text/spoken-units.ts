// Call signs as they are spoken: "Engine one thirty-one", "E-131", "Engine 9-1", "E91-A".
import type { Profile } from "@fireground/model";
import {
  type CallSign,
  type Present,
  startsWithStreet,
  unitByNumber,
  unitByType,
} from "./bare-units.ts";
import { HOMOPHONES, MEASURES } from "./numbers.ts";
import { soundsLike } from "./sound.ts";
import { BEFORE_LETTER } from "./spellings.ts";
import { NUMBER, type Token, UNIT, wordSet } from "./token.ts";
import { tokenise } from "./tokenise.ts";

/** What recognisers write for a unit type. Each counts only before a number. */
const MISHEARD: Readonly<Record<string, string>> = {
  battalion: "italian battaglia batallion battalions stallion",
  engine: "engines injun indian",
  ladder: "latter lader lateral flatter clatter lattice lot_of",
  medic: "medics medix medik",
  truck: "trucks",
  squad: "squat",
  tanker: "tinker",
};

/** "Ladder to" is Ladder 2 only before one of these. */
const AFTER_CALL_SIGN = wordSet("is have to on responding entering copies copy we en from with");
const AFTER_SEAT = wordSet("is have i copies here mayday go");
const BEFORE_COURTESY = wordSet("good fine out outside par here sorry yes yeah affirmative");
const ENGLISH = wordSet("a i to do at in on of is it we be by no or so up us go");
const SEATS = new Map(
  ["alpha", "bravo", "charlie", "delta", "echo", "foxtrot"].flatMap((word) => {
    const letter = word.charAt(0);
    return [word, letter].map((name) => [name, letter.toUpperCase()] as const);
  }),
);
const LONGEST_NUMBER = 5;

interface Name {
  words: readonly string[];
  /** A unit type's prefix, a neighbour's prefix, or a whole call sign. */
  text: string;
  is: "type" | "initials" | "agency" | "unit";
  misheard: boolean;
}

type UnitJoiner = (tokens: readonly Token[], present: Present) => Token[];

/** Gives a function that makes one token of each call sign. */
export function unitJoiner(profile: Profile): UnitJoiner {
  const names = namesOf(profile);
  const spokenTypes = Object.entries(profile.unitTypes).flatMap(([prefix, { spoken }]) =>
    spoken.map((word) => ({ prefix, word: word.toLowerCase() })),
  );

  function namesAt(tokens: readonly Token[], at: number): Name[] {
    const starting = names.get(tokens[at]?.word ?? "") ?? [];
    return starting.filter(({ words }) =>
      words.every((word, offset) => tokens[at + offset]?.word === word),
    );
  }

  function named(
    tokens: readonly Token[],
    at: number,
    known: readonly string[],
    home = "",
  ): CallSign | undefined {
    for (const name of namesAt(tokens, at)) {
      const sign = afterName(name, tokens, at + name.words.length, known, home);
      if (sign) return sign;
    }
    return undefined;
  }

  function afterName(
    name: Name,
    tokens: readonly Token[],
    next: number,
    known: readonly string[],
    home: string,
  ): CallSign | undefined {
    if (name.misheard && tokens[next - name.words.length]?.article === "a") return undefined;
    if (name.is === "unit") return { unit: name.text, end: next };
    if (name.is === "agency") return home ? undefined : named(tokens, next, known, name.text);
    const sign = numbered(home + name.text, tokens, next, known);
    if (!sign || tokens[next]?.glued) return sign;
    const before = tokens[next - name.words.length - 1]?.word;
    if (name.is === "type") {
      // "For search and rescue, 2 personnel", with its comma lost.
      const isTask =
        (before === "and" || before === "for") && isMeasure(tokens, next, ["personnel"]);
      // "We're good, Chief, three of us" and "Chief, 91 is out", with theirs lost.
      const isCourtesy =
        name.words[0] === "chief" &&
        known.length > 0 &&
        !known.includes(sign.unit) &&
        (BEFORE_COURTESY.has(before ?? "") ||
          startsMeasure(tokens, next) ||
          tokens[sign.end]?.word === "of" ||
          known.some(
            (unit) =>
              unit.replace(/^\D+/, name.text) === sign.unit && (tokens[next]?.number ?? 0) > 9,
          ));
      return isTask || isCourtesy ? undefined : sign;
    }
    // Initials apart from their number: "E 91", but not "side B 2 personnel" or "to 3".
    const isWord = ENGLISH.has(name.words[0] ?? "") || BEFORE_LETTER.has(before ?? "");
    return tokens[next]?.symbol === NUMBER && !isWord ? sign : undefined;
  }

  /** A word that only sounds like a unit type counts if it names a unit that is there. */
  function bySound(
    tokens: readonly Token[],
    at: number,
    known: readonly string[],
  ): CallSign | undefined {
    const token = tokens[at] as Token;
    if (token.symbol || token.word.length < 4 || tokens[at + 1]?.symbol !== NUMBER)
      return undefined;
    for (const { prefix, word } of spokenTypes) {
      const sign = soundsLike(token.word, word) && numbered(prefix, tokens, at + 1, known);
      if (sign && known.includes(sign.unit)) return sign;
    }
    return undefined;
  }

  function bare(
    before: readonly Token[],
    tokens: readonly Token[],
    start: number,
    present: Present,
  ): CallSign | undefined {
    const type = namesAt(tokens, start).find(({ is, misheard }) => is === "type" && !misheard);
    if (!type) return unitByNumber(before, tokens, start, present);
    const words = { start, end: start + type.words.length };
    return unitByType(before, tokens, words, type.text, present);
  }

  return (tokens, present) => {
    const known = present.units;
    const joined: Token[] = [];
    /** The prefix of a list that is still open: "Engines 13, 30 and 52". */
    let list: string | undefined;
    for (let at = 0; at < tokens.length; ) {
      const token = tokens[at] as Token;
      let sign = named(tokens, at, known);
      if (!sign && known.length > 0)
        sign = bySound(tokens, at, known) ?? bare(joined, tokens, at, present);
      if (list) sign = nextInList(list, tokens, at) ?? sign;
      if (sign) {
        const isPlural =
          token.symbol !== NUMBER && token.word.endsWith("s") && token.word.length > 4;
        if (token.symbol !== NUMBER) list = isPlural ? sign.unit.replace(/\d+$/, "") : undefined;
        else if (joined.at(-1)?.word === "and") list = undefined;
        const { unit, end } = withSeat(sign, tokens);
        token.word = unit;
        token.symbol = UNIT;
        token.unit = unit;
        token.end = tokens[end - 1]?.end ?? token.end;
        at = end;
      } else {
        if (token.word !== "and") list = undefined;
        at++;
      }
      joined.push(token);
    }
    return joined;
  };
}

/** Every name by its first word, longest first. */
function namesOf(profile: Profile): Map<string, Name[]> {
  const names = new Map<string, Name[]>();
  function add(said: string, text: string, is: Name["is"], misheard = false): void {
    const words = said.length === 1 ? [said.toLowerCase()] : tokenise(said).map(({ word }) => word);
    if (words[0])
      names.set(words[0], [...(names.get(words[0]) ?? []), { words, text, is, misheard }]);
  }
  for (const [unit, ways] of Object.entries(profile.namedUnits)) {
    for (const way of [unit, ...ways]) add(way, unit, "unit");
  }
  for (const [prefix, { spoken, written }] of Object.entries(profile.unitTypes)) {
    for (const way of spoken) {
      add(way, prefix, "type");
      const key = way.toLowerCase();
      const misheard = Object.hasOwn(MISHEARD, key) ? MISHEARD[key] : undefined;
      for (const word of misheard?.split(" ") ?? [])
        add(word.replace("_", " "), prefix, "type", true);
    }
    for (const way of [prefix, ...written]) add(way, prefix, "initials");
  }
  for (const [agency, prefix] of Object.entries(profile.mutualAid)) add(agency, prefix, "agency");
  for (const list of names.values()) list.sort((a, b) => b.words.length - a.words.length);
  return names;
}

/** Reads the number after a unit type. Digits said apart are joined only as crews say them. */
function numbered(
  prefix: string,
  tokens: readonly Token[],
  at: number,
  known: readonly string[],
): CallSign | undefined {
  const first = tokens[at];
  if (!first || first.pause || first.article) return undefined;
  if (first.symbol !== NUMBER) return homophone(prefix, tokens, at, known);
  if (!isDigits(first) || isMeasure(tokens, at, ["story", "inch", "feet"])) return undefined;
  // A recogniser runs the time into the number: "Ladder 21853".
  const timed = /^(\d+)(?:[01]\d|2[0-3])[0-5]\d$/.exec(first.word)?.[1];
  if (timed && known.includes(prefix + timed)) return { unit: prefix + timed, end: at + 1 };
  let digits = first.word;
  let likely: CallSign = { unit: prefix + digits, end: at + 1 };
  let present = known.includes(likely.unit) ? likely : undefined;
  let natural = true;
  for (let next = at + 1; next < at + LONGEST_NUMBER; next++) {
    const token = tokens[next];
    if (!token || token.pause || token.article) break;
    const isZero = (token.word === "oh" || token.word === "o") && isDigits(tokens[next + 1]);
    if (!isZero && !isDigits(token)) break;
    if (!token.glued && (startsMeasure(tokens, next) || isClockTime(tokens, next))) break;
    natural &&= token.glued || isZero || followsNaturally(digits, first, token);
    digits += isZero ? "0" : token.word;
    if (digits.length > LONGEST_NUMBER) break;
    const sign = { unit: prefix + digits, end: next + 1 };
    if (natural) likely = sign;
    if (known.includes(sign.unit)) present = sign;
  }
  // "Engine 9-1" is never Engine 9, even when only Engine 9 is there.
  return present && !isWhole(likely, present, tokens) ? present : likely;
}

/** A list's next number, unless it is the house number that follows the list. */
function nextInList(prefix: string, tokens: readonly Token[], at: number): CallSign | undefined {
  const token = tokens[at];
  if (!token || !isDigits(token)) return undefined;
  const rest = tokens.slice(at + 1, at + 1 + LONGEST_NUMBER);
  const isLast = tokens[at - 1]?.word === "and";
  return !isLast && (startsMeasure(tokens, at) || startsWithStreet(rest))
    ? undefined
    : { unit: prefix + token.word, end: at + 1 };
}

/** Whether the tokens from `at` are a time of day: "fifteen fifty", "13 oh 1". */
function isClockTime(tokens: readonly Token[], at: number): boolean {
  let digits = "";
  let end = at;
  for (; end < at + LONGEST_NUMBER && (end === at || tokens[end]?.pause === 0); end++) {
    const word = tokens[end]?.word ?? "";
    if (!/^(?:\d+|oh?)$/.test(word)) break;
    digits += word.replace(/oh?/, "0");
  }
  return /^(?:[01]\d|2[0-3])[0-5]\d$/.test(digits);
}

/** Whether the longer reading ends where a call sign plainly does: "Engine nine one to…". */
function isWhole(likely: CallSign, present: CallSign, tokens: readonly Token[]): boolean {
  const next = tokens[likely.end];
  const endsPlainly = !next || next.pause > 0 || AFTER_CALL_SIGN.has(next.word);
  return likely.end > present.end && (endsPlainly || tokens[present.end]?.glued === true);
}

function isDigits(token: Token | undefined): boolean {
  return token?.symbol === NUMBER && Number.isInteger(token.number) && token.number < 100_000;
}

function isMeasure(tokens: readonly Token[], at: number, measures: readonly string[]): boolean {
  const next = tokens[at + 1];
  return next !== undefined && !next.pause && measures.includes(next.word);
}

/** "Two story", "one firefighter", "two out", "three sixty" and "ten four" follow a call sign. */
function startsMeasure(tokens: readonly Token[], at: number): boolean {
  const next = tokens[at + 1];
  if (!next || next.pause) return false;
  const pair = `${tokens[at]?.word} ${next.word}`;
  if (pair === "2 out" || pair === "3 60" || pair === "10 4") return true;
  return MEASURES.has(next.word);
}

/** "Nine one", "one thirty-one", "one zero one" and "forty-five nineteen", but not "91 3". */
function followsNaturally(digits: string, first: Token, token: Token): boolean {
  const length = digits.length + token.word.length;
  if (first.number < 10) return length <= 3 && (token.number < 10 || token.spelled);
  if (digits.endsWith("0") && digits.length === 3) return token.number < 10;
  return first.spelled && token.spelled && first.number >= 20 && length === 4;
}

function homophone(
  prefix: string,
  tokens: readonly Token[],
  at: number,
  known: readonly string[],
): CallSign | undefined {
  const next = tokens[at + 1];
  // In a list of units, "Rescue on, Car 2" has lost only a sound.
  const isListed = tokens[at - 2]?.symbol === NUMBER && tokens[at + 2]?.symbol === NUMBER;
  if (
    tokens[at]?.word === "on" &&
    isListed &&
    !next?.article &&
    !BEFORE_LETTER.has(next?.word ?? "") &&
    next?.word !== "floor"
  )
    return { unit: `${prefix}1`, end: at + 1 };
  const value = HOMOPHONES.get(tokens[at]?.word ?? "");
  if (value === undefined || !next || next.article) return undefined;
  const unit = prefix + value;
  const fits = AFTER_CALL_SIGN.has(next.word) && (known.length === 0 || known.includes(unit));
  return fits ? { unit, end: at + 1 } : undefined;
}

/** "E91-A", "Engine 91 portable B" and "91 Bravo to Command", but not "… Bravo side". */
function withSeat(sign: CallSign, tokens: readonly Token[]): CallSign {
  const portable = tokens[sign.end]?.word === "portable";
  const at = sign.end + (portable ? 1 : 0);
  const token = tokens[at];
  const seat = token && !token.pause && !token.article && SEATS.get(token.word);
  if (!seat) return sign;
  const next = tokens[at + 1];
  const calls =
    next?.word === "to" && !tokens[at + 2]?.article && !SEATS.has(tokens[at + 2]?.word ?? "");
  const speaks = token.word.length > 1 && (!next || next.pause > 0 || AFTER_SEAT.has(next.word));
  const written = token.glued && !next?.glued;
  return portable || written || calls || speaks
    ? { unit: `${sign.unit}-${seat}`, end: at + 1 }
    : sign;
}
