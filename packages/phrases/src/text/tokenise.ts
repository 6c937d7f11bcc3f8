import { joinNumbers, readNumber } from "./numbers.ts";
import {
  ABBREVIATIONS,
  AFTER_WILL,
  BEFORE_IDLE_NOW,
  BEFORE_LETTER,
  BEFORE_WE_ARE,
  CONTRACTIONS,
  FILLERS,
  SPELLINGS,
  SPLIT_WORDS,
} from "./spellings.ts";
import { COMMA, FULL_STOP, NO_PAUSE, NUMBER, type Token, wordSet } from "./token.ts";

const PIECE =
  /[a-zß-öø-ɏ]+(?:['’][a-z]+)?|\d+(?:[.:/]\d+|,\d{3}|(?:st|nd|rd|th)\b)?|['’]s\b|[½¾&@.,;:!?…—–]/gi;
const APOSTROPHE = /['’]/;
const LINKS = wordSet("with of to is have and");
const PAUSES = new Map([
  ...[...",;:—–"].map((mark) => [mark, COMMA] as const),
  ...[...".!?…"].map((mark) => [mark, FULL_STOP] as const),
]);

/** Splits text into words in normal form, without articles and fillers. */
export function tokenise(text: string): Token[] {
  return joinNumbers(dropIdleWords(split(text)));
}

function split(text: string): Token[] {
  const tokens: Token[] = [];
  let pause = NO_PAUSE;
  let clauseStart = 0;
  PIECE.lastIndex = 0;
  for (let match = PIECE.exec(text); match; match = PIECE.exec(text)) {
    const piece = match[0].toLowerCase();
    const last = tokens[tokens.length - 1];
    const stop = piece.length === 1 ? PAUSES.get(piece) : undefined;
    if (stop) {
      const isInitial =
        last?.word.length === 1 && !last.symbol && /[a-z]/i.test(text.charAt(match.index + 1));
      if (piece === "." && last && (isInitial || ABBREVIATIONS.has(last.word))) continue;
      if (piece === "?") for (const token of tokens.slice(clauseStart)) token.asked = true;
      pause = Math.max(pause, stop);
      clauseStart = tokens.length;
      continue;
    }
    const start = match.index;
    const end = start + match[0].length;
    const gap = last ? start - last.end : -1;
    const glued = !pause && (gap === 0 || (gap === 1 && text[start - 1] === "-"));
    const words =
      SPELLINGS.get(piece) ??
      (piece.includes("'") || piece.includes("’") ? expandContraction(piece) : undefined);
    if (!words) tokens.push(newToken(piece, start, end, pause, glued));
    else {
      for (const word of words) {
        tokens.push(newToken(word, start, end, pause, false));
        pause = NO_PAUSE;
      }
    }
    pause = NO_PAUSE;
  }
  return tokens;
}

function expandContraction(piece: string): readonly string[] {
  const at = piece.search(APOSTROPHE);
  const stem = piece.slice(0, at);
  const ending = piece.slice(at + 1);
  const whole = SPELLINGS.get(stem + ending);
  if (whole) return whole;
  if (ending === "t") return [stem.slice(0, -1), "not"];
  const verb = CONTRACTIONS.get(ending);
  if (!verb) return [stem + ending];
  return stem ? [...(SPELLINGS.get(stem) ?? [stem]), verb] : [verb];
}

function newToken(word: string, start: number, end: number, pause: number, glued: boolean): Token {
  const token: Token = {
    word,
    start,
    end,
    pause,
    glued,
    article: undefined,
    asked: false,
    symbol: undefined,
    number: 0,
    spelled: false,
    unit: undefined,
  };
  readNumber(token);
  return token;
}

function dropIdleWords(tokens: readonly Token[]): Token[] {
  const kept: Token[] = [];
  let pause = NO_PAUSE;
  let article: Token["article"];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    const { word } = token;
    const last = kept[kept.length - 1];
    const next = tokens[index + 1];
    pause = Math.max(pause, token.pause);
    if (last && !pause && !article && SPLIT_WORDS.get(word) === last.word) {
      last.word += word;
      last.end = token.end;
    } else if (word === "the") article = "the";
    else if (word === "an" || (word === "a" && !isLetter(token, last, next))) article = "a";
    else if (!FILLERS.has(word) && !(word === "now" && BEFORE_IDLE_NOW.has(last?.word ?? ""))) {
      // The commas of "with, uh, two" are the filler's own.
      const hesitates = FILLERS.has(tokens[index - 1]?.word ?? "") && LINKS.has(last?.word ?? "");
      token.pause = hesitates ? NO_PAUSE : pause;
      token.article = article;
      const restored = restoreApostrophe(token, last, next);
      if (restored) {
        kept.push(
          { ...token, word: restored[0] },
          { ...token, word: restored[1], pause: NO_PAUSE },
        );
      } else kept.push(token);
      pause = NO_PAUSE;
      article = undefined;
    }
  }
  return kept;
}

function isLetter(token: Token, last: Token | undefined, next: Token | undefined): boolean {
  if (last && !token.pause && last.end + 1 >= token.start) {
    if (BEFORE_LETTER.has(last.word)) return true;
    if (token.glued && last.symbol === NUMBER) return true;
  }
  return next !== undefined && (next.word === "side" || (next.glued && next.symbol === NUMBER));
}

function restoreApostrophe(
  token: Token,
  last: Token | undefined,
  next: Token | undefined,
): [string, string] | undefined {
  if (token.word === "were" && next?.word !== "you") {
    const opens = !last || token.pause || last.symbol === NUMBER || BEFORE_WE_ARE.has(last.word);
    return opens ? ["we", "is"] : undefined;
  }
  if (token.word !== "well" && token.word !== "ill") return undefined;
  if (!next || next.pause || !AFTER_WILL.has(next.word)) return undefined;
  return [token.word === "well" ? "we" : "i", "will"];
}
