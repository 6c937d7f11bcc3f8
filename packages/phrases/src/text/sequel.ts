// A transmission that finishes or corrects the speaker's last one, so that the two are read as one.
import { cueAt, withCorrections } from "./corrections.ts";
import { type Token, wordSet } from "./token.ts";

export interface Sequel {
  /** Both transmissions as one. */
  text: string;
  /** Its own words show it to be a sequel, even if somebody else has spoken in between. */
  isPlain: boolean;
  /** It puts nothing right, and matters only if the first showed someone safe. */
  onlyDoubts?: boolean;
}

/** No sentence ends like this. */
const BREAKS_OFF =
  /(?:\b(?:of|to|with|and|for|from|but|except|at|into|the|an|my|our|is|are|has|have)|(?<!side |\d-?)\ba|['’]re)[\s.,…–—-]*$/i;
/** No sentence starts like this. */
const CARRIES_ON =
  /^\W*(?:(?:uh|um|well|oh)\W+)?(?:except|but|minus|other than|apart from|besides|(?:all|every(?:one|body)) (?:but|except)|without|unless|as soon as|not yet)\b/i;
/** Nor like this, unless the key was late. */
const MAY_CARRY_ON = /^\W*(?:with|of|to|into|through)\b/i;
/** These go back on good news, with or without a word of correction. */
const CONTRADICTS =
  /\b(?:(?:not|\w+n['’]t) (?:been |yet |all )?(?:clear|cleared|over|out|par|accounted)|still (?:active|open|on|in|inside|upstairs|downstairs|missing|trapped|unaccounted|going on|ongoing)|spoke too soon|misspoke|take that back|hold on|hang on)\b/i;
const ASKS = /\?|\b(?:are|do|did) you\b/i;
/** A quick look, which spares most transmissions a second reading. */
const MAY_CORRECT =
  /^.{0,60}?\b(?:correct|disregard|that|make it|mean|excuse|mistake|bad|sorry|rather|negative|wait|no\b|actually)/i;
/** These say nothing but that something is to be put right. */
const PLAIN_CUES = wordSet("correction correct let check scratch strike belay disregard cancel i");
const CALL_WORDS = wordSet("command dispatch to from this is hey yeah oh and");

/** `second` from its cue on, when only a call comes before that: "Command, 91, correction…". */
function correctionIn(second: string, tokens: readonly Token[]): Sequel | undefined {
  for (const [at, token] of tokens.entries()) {
    const cue = cueAt(second, tokens, at);
    if (cue) {
      const from = cue.end > at ? token.start : (tokens[at - 1]?.end ?? 0);
      const isPlain = tokens.slice(at, cue.end).some(({ word }) => PLAIN_CUES.has(word));
      const onlyDoubts = !(cue.takesAnObject && token.word === "no");
      return { text: second.slice(from), isPlain: isPlain && !cue.takesAnObject, onlyDoubts };
    }
    const isName =
      tokens[at - 1]?.word === "to" || tokens.slice(at, 4).some(({ word }) => word === "command");
    if (!token.unit && !token.symbol && !CALL_WORDS.has(token.word) && !isName) break;
  }
  return undefined;
}

/** `hasOwnCall` says whether a text opens by naming its speaker or receiver. */
export function sequelOf(
  first: string,
  second: string,
  tokensOf: (text: string) => readonly Token[],
  hasOwnCall: (text: string) => boolean,
): Sequel | undefined {
  const wordsCorrected = (text: string): number => {
    const tokens = tokensOf(text);
    return tokens.length - withCorrections(text, tokens).length;
  };
  const runOn = (): string =>
    `${first.replace(/[\s.!…–—-]+$/, "")} ${second.replace(/^[\s.…–—-]+/, "")}`;
  if (CARRIES_ON.test(second)) return { text: runOn(), isPlain: true };
  const correction = MAY_CORRECT.test(second) && correctionIn(second, tokensOf(second));
  const afterFirst = (text: string): string =>
    `${first.replace(/[\s,]+$/, "").replace(/[^.!?]$/, "$&.")} ${text}`;
  const contradicts = CONTRADICTS.test(second) && !ASKS.test(second);
  // "Engine 91, sorry, Engine 31 is out" corrects only itself.
  if (correction && wordsCorrected(second) === 0) {
    const text = afterFirst(correction.text);
    if (wordsCorrected(text) > wordsCorrected(first)) return { text, isPlain: true };
    if (correction.onlyDoubts && !contradicts) return { ...correction, text };
  }
  if (contradicts) return { text: afterFirst(second), isPlain: true, onlyDoubts: true };
  const isHalf = BREAKS_OFF.test(first.slice(-20)) || MAY_CARRY_ON.test(second);
  if (!isHalf || hasOwnCall(second)) return undefined;
  return { text: runOn(), isPlain: false };
}
