import { companyOf } from "@fireground/model";
import type { Concept } from "../lexicon/concepts.ts";
import type { Mark, Marks } from "../lexicon/scan.ts";
import { type Found, found, NUMBER, type Range, type Token, wordSet } from "../text/token.ts";

const NONE: readonly never[] = [];
const WORD_SETS = new Map<string, ReadonlySet<string>>();

/** A stretch of a transcript, with the concepts found in it. */
export class Heard implements Range {
  readonly text: string;
  readonly tokens: readonly Token[];
  readonly marks: Marks;
  readonly start: number;
  readonly end: number;

  constructor(text: string, tokens: readonly Token[], marks: Marks, range: Range) {
    this.text = text;
    this.tokens = tokens;
    this.marks = marks;
    this.start = range.start;
    this.end = range.end;
  }

  /** The marks that start in `range`, in order. */
  all<Name extends Concept>(concept: Name, range: Range = this): readonly Mark<Name>[] {
    const list = this.list(concept);
    if (list.length === 0 || (range.start <= 0 && range.end >= this.tokens.length)) return list;
    return list.slice(indexFrom(list, range.start), indexFrom(list, range.end));
  }

  first<Name extends Concept>(concept: Name, range: Range = this): Mark<Name> | undefined {
    const list = this.list(concept);
    const mark = list[indexFrom(list, Math.max(range.start, this.start))];
    return mark && mark.start < Math.min(range.end, this.end) ? mark : undefined;
  }

  has(concept: Concept, range: Range = this): boolean {
    return this.first(concept, range) !== undefined;
  }

  /** The mark that holds the token at `index`. */
  over<Name extends Concept>(concept: Name, index: number): Mark<Name> | undefined {
    const list = this.list(concept);
    const mark = list[indexFrom(list, index + 1) - 1];
    return mark && mark.end > index ? mark : undefined;
  }

  startingAt<Name extends Concept>(concept: Name, index: number): Mark<Name> | undefined {
    const mark = this.over(concept, index);
    return mark?.start === index ? mark : undefined;
  }

  endingAt<Name extends Concept>(concept: Name, index: number): Mark<Name> | undefined {
    const mark = this.over(concept, index - 1);
    return mark?.end === index ? mark : undefined;
  }

  token(index: number): Token | undefined {
    return index >= this.start && index < this.end ? this.tokens[index] : undefined;
  }

  word(index: number): string {
    return this.token(index)?.word ?? "";
  }

  /** Whether punctuation, or an end of the stretch, stands before the token. */
  breaksAt(index: number): boolean {
    return index <= this.start || (this.token(index)?.pause ?? 1) > 0;
  }

  /** Up to `count` tokens after `range`, within its sentence. */
  after(range: Range, count: number): Range {
    let end = range.end;
    while (end < range.end + count && (this.token(end)?.pause ?? 2) < 2) end++;
    return { start: range.end, end };
  }

  /** Up to `count` tokens before `range`, within its sentence. */
  before(range: Range, count: number): Range {
    let start = range.start;
    const least = Math.max(this.start, range.start - count);
    while (start > least && (this.token(start)?.pause ?? 0) < 2) start--;
    return { start, end: range.start };
  }

  /** `range` with up to `count` more tokens, as far as the next punctuation. */
  clause(range: Range, count: number): Range {
    let end = range.end;
    while (end < range.end + count && !this.breaksAt(end)) end++;
    return { start: range.start, end };
  }

  /** `range` with up to `before` tokens before it and `after` after it, within its sentence. */
  around(range: Range, before: number, after: number): Range {
    return { start: this.before(range, before).start, end: this.after(range, after).end };
  }

  /** Whether the token is one of `words`, which are separated by spaces. So for the five below. */
  wordIn(index: number, words: string): boolean {
    let set = WORD_SETS.get(words);
    if (!set) {
      set = wordSet(words);
      WORD_SETS.set(words, set);
    }
    return set.has(this.word(index));
  }

  opensWith(range: Range, words: string): boolean {
    return this.wordIn(range.start, words);
  }

  endsWith(range: Range, words: string): boolean {
    return this.wordIn(range.end - 1, words);
  }

  follows(range: Range, words: string): boolean {
    return !this.breaksAt(range.start) && this.wordIn(range.start - 1, words);
  }

  precedes(range: Range, words: string): boolean {
    return !this.breaksAt(range.end) && this.wordIn(range.end, words);
  }

  says(words: string, range: Range = this): boolean {
    for (let at = range.start; at < range.end; at++) if (this.wordIn(at, words)) return true;
    return false;
  }

  /** The first number in `range`. */
  number(range: Range | undefined): Found<number> | undefined {
    for (let at = range?.start ?? 0; range && at < range.end; at++) {
      const token = this.tokens[at];
      if (token?.symbol === NUMBER) return found(range, token.number);
    }
    return undefined;
  }

  /** "Switch to A7" names a talkgroup, where "Command to Ambulance 7" names a unit. */
  isTalkgroup(index: number): boolean {
    const token = this.token(index);
    if (!token || !this.over("talkgroup_name", index)) return false;
    const isInitials = token.end - token.start <= token.word.length + 1;
    return isInitials && this.wordIn(index - 1, "to on our talkgroup channel restrict release");
  }

  /** The call signs in `range`. */
  units(range: Range): Found<string>[] {
    const units: Found<string>[] = [];
    for (let at = range.start; at < range.end; at++) {
      const unit = this.token(at)?.unit;
      if (unit && !this.isTalkgroup(at)) units.push({ start: at, end: at + 1, value: unit });
    }
    return units;
  }

  /** The company of the first call sign in `range`. */
  company(range: Range | undefined): Found<string> | undefined {
    const unit = range && this.units(range)[0];
    return unit && found(unit, companyOf(unit.value));
  }

  /** The words of `range` as they were written. */
  quote(range: Range | undefined): Found<string> | undefined {
    if (!range || range.end <= range.start) return undefined;
    const pieces: string[] = [];
    let { start } = range;
    for (let end = start + 1; end <= range.end; end++) {
      if (end < range.end && !this.tokens[end]?.spliced) continue;
      pieces.push(this.text.slice(this.tokens[start]?.start, this.tokens[end - 1]?.end));
      start = end;
    }
    return found(range, pieces.join(" "));
  }

  private list<Name extends Concept>(concept: Name): readonly Mark<Name>[] {
    return (this.marks.get(concept) ?? NONE) as readonly Mark<Name>[];
  }
}

/** The place of the first mark that starts at or after `start`. */
function indexFrom(list: readonly Range[], start: number): number {
  let low = 0;
  let high = list.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((list[middle] as Range).start < start) low = middle + 1;
    else high = middle;
  }
  return low;
}
