// Where the radio's habits leave room for only a few words, a recogniser's nonsense is taken for the
// one that sounds nearest. Such words are marked, so that they can raise an alarm and prove no safety.
import type { Profile } from "@fireground/model";
import type { Present } from "../text/bare-units.ts";
import { withNumbersSpelled } from "../text/numbers.ts";
import { soundsLikeMayday } from "../text/sound.ts";
import { distancesFrom, soundsOf } from "../text/sound-distance.ts";
import { NO_PAUSE, type Token, wordSet } from "../text/token.ts";
import { tokenise } from "../text/tokenise.ts";
import { GARBLED } from "./garbled.ts";
import { isKnown } from "./known-words.ts";

interface Gap {
  fits: readonly string[];
  /** The words that may follow it. `$` is a pause, or the end. */
  next: ReadonlySet<string>;
  /** The most that may differ, for each sound meant. */
  farthest: number;
  /** The most words that it can have been heard as. */
  words: number;
  /** Even the lexicon's own words make no sense here. */
  isForAnyWords?: boolean;
}

interface Match {
  words: string;
  end: number;
  distance: number;
}

/** How much farther the next best must be. */
const CLEAR_LEAD = 0.08;

const SIDE: Gap = {
  fits: ["alpha", "bravo", "charlie", "delta"].flatMap((side) => [`${side} side`, `side ${side}`]),
  next: wordSet("to with for $"),
  farthest: 0.2,
  words: 3,
};
const COUNT: Gap = {
  fits: ["two", "three", "four", "five"],
  next: wordSet("personnel outside"),
  farthest: 0.35,
  words: 1,
};

/** By the word before the gap. */
const GAPS = new Map<string, Gap>([
  ["is", { fits: ["par"], next: wordSet("with"), farthest: 0.15, words: 1, isForAnyWords: true }],
  [
    "making",
    { fits: ["entry"], next: wordSet("on to"), farthest: 0.4, words: 2, isForAnyWords: true },
  ],
  ["with", COUNT],
  ...["on", "in", "entering", "floor"].map((word) => [word, SIDE] as const),
]);

const AFTER_CALL_SIGN = wordSet("is to we i firefighter entering making going out on responding $");
/** Tighter where it may be some other unit's, heard rightly: "Engine 34", "Marine 1". */
const [FARTHEST_CALL_SIGN, FARTHEST_IF_PLAUSIBLE] = [0.3, 0.12];
const LIKE_A_TYPE = wordSet("and in end enter entered entering");
const MAYDAY_PARTS = wordSet(GARBLED.mayday_garbled.replace(/\W+/g, " "));

const numberWords = (text: string): string[] =>
  withNumbersSpelled(text.replace(/\D/g, "")).match(/\w+/g) ?? [];

/** "Engine to eleven", "Engine two or two". */
function hasWordAmongDigits(tokens: Token[], start: number): boolean {
  const at = tokens[start]?.symbol ? start + 1 : start;
  const word = tokens[at];
  return (
    !!word && !word.symbol && !word.pause && !/^oh?$/.test(word.word) && !!tokens[at + 1]?.symbol
  );
}

type Mender = (text: string, tokens: Token[], present: Present) => Token[];

export function mishearingMender(profile: Profile): Mender {
  const types = Object.entries(profile.unitTypes);
  const typeWords = wordSet(
    types
      .flatMap(([, { spoken }]) => spoken)
      .join(" ")
      .toLowerCase(),
  );
  const dispatchWords = wordSet(profile.dispatchNames.join(" ").toLowerCase());
  const typeNames = new Map(types.map(([prefix, { spoken }]) => [prefix, spoken[0]]));

  function namesOf(unit: string): string[] {
    const [, prefix = "", number] = /^(\D+)(\d+)$/.exec(unit) ?? [];
    return typeNames.get(prefix) ? [`${typeNames.get(prefix)} ${number}`] : [];
  }

  /** A call opens with one of the incident's units, and a MAYDAY goes on with one. */
  function callSignAt(
    text: string,
    tokens: Token[],
    at: number,
    present: Present,
  ): Match | undefined {
    const first = tokens[at] as Token;
    const opens = at === 0 || tokens[at - 1]?.word === "mayday";
    if (!opens || dispatchWords.has(first.word)) return undefined;
    const hasType = typeWords.has(first.word);
    // "Send thirty-one" and "if thirty-one" mean what they say.
    const mayBeBroken = hasType
      ? hasWordAmongDigits(tokens, at + 1)
      : !isKnown(first) || LIKE_A_TYPE.has(first.word);
    if (!mayBeBroken) return undefined;
    const fits = present.units.flatMap(namesOf);
    const match = nearest(text, tokens, at, {
      fits,
      next: AFTER_CALL_SIGN,
      farthest: FARTHEST_CALL_SIGN,
      words: 6,
    });
    if (!match || (present.sender && !namesOf(present.sender).includes(match.words)))
      return undefined;

    const heard = tokens.slice(at, match.end);
    const isPlausible = hasType || (!present.sender && / \d$/.test(match.words));
    const meant = numberWords(match.words);
    const isPlain =
      (hasType || first.word === "and") && heard.slice(1).every(({ symbol }) => symbol);
    const isRefused =
      isPlain ||
      heard.slice(1).some(({ word }) => typeWords.has(word)) ||
      (isPlausible && match.distance > FARTHEST_IF_PLAUSIBLE) ||
      heard.some(({ word }) => MAYDAY_PARTS.has(word) || soundsLikeMayday(word)) ||
      heard.some(({ word }) => numberWords(word).some((each) => !meant.includes(each)));
    return isRefused ? undefined : match;
  }

  return (text, tokens, present) => {
    let mended = tokens;
    for (let at = 0; at < mended.length; at++) {
      const match = callSignAt(text, mended, at, present) ?? wordsAt(text, mended, at);
      if (!match) continue;
      const words = inPlaceOf(mended.slice(at, match.end), match.words);
      mended = mended.toSpliced(at, match.end - at, ...words);
      at += words.length - 1;
    }
    return mended;
  };
}

function wordsAt(text: string, tokens: Token[], at: number): Match | undefined {
  const gap = GAPS.get(tokens[at - 1]?.word ?? "");
  if (!gap || gap.fits.includes(tokens[at]?.word ?? "")) return undefined;
  const makesSense = (end: number): boolean =>
    !gap.isForAnyWords && tokens.slice(at, end).every(isKnown);
  if (makesSense(at + gap.words)) return undefined;
  const match = nearest(text, tokens, at, gap);
  return match && !makesSense(match.end) ? match : undefined;
}

/** The words that fit best from `start` on, if they are near and no others are nearly as near. */
function nearest(text: string, tokens: Token[], start: number, gap: Gap): Match | undefined {
  const words = tokens.slice(start, start + gap.words);
  const canEnd = (end: number): boolean =>
    gap.next.has(tokens[end]?.word ?? "$") ||
    (gap.next.has("$") && tokens[end]?.pause !== NO_PAUSE);
  if (!words.some((_, index) => canEnd(start + index + 1))) return undefined;

  let heard = "";
  const ends = words.map((token, index) => {
    heard += soundsOf(text.slice(words[index - 1]?.end ?? token.start, token.end));
    return { end: start + index + 1, sounds: heard.length };
  });
  const matches = gap.fits
    .flatMap((fit) => {
      const meant = soundsOf(fit);
      const distances = distancesFrom(meant, heard);
      return ends.map(({ end, sounds }) => ({
        words: fit,
        end,
        distance: (distances[sounds] as number) / meant.length,
      }));
    })
    .sort((a, b) => a.distance - b.distance);
  const best = matches.find(({ end }) => canEnd(end));
  if (!best || best.distance > gap.farthest) return undefined;
  const rival = matches.find((match) => match.words !== best.words);
  return (rival?.distance ?? Infinity) - best.distance >= CLEAR_LEAD ? best : undefined;
}

/** Each new word stands for the whole of the text that was heard, which is what gets quoted. */
function inPlaceOf(heard: Token[], words: string): Token[] {
  const { start, pause, article, asked } = heard[0] as Token;
  const { end } = heard.at(-1) as Token;
  return tokenise(words).map((token, index) => ({
    ...token,
    ...(index === 0 ? { pause, article } : { pause: NO_PAUSE }),
    start,
    end,
    asked,
    misheard: true,
  }));
}
