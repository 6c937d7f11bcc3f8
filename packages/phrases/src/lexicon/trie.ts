// A trie of wordings that grows a branch when a text first walks it: written out in full, the
// lexicon's choices would make millions of paths.
import { FULL_STOP, type Token } from "../text/token.ts";
import { tokenise } from "../text/tokenise.ts";
import { ANY_WORD, CLAUSE_END, CLAUSE_START, type Sequence, SYMBOLS } from "./wording.ts";

/** What is left of one wording: `parts` from `index` on, and after them `outer`. */
interface Rest<Entry> {
  parts: Sequence;
  index: number;
  outer: Rest<Entry> | undefined;
  entry: Entry;
}

type Match<Entry> = (entry: Entry, start: number, end: number) => void;

/** Marks a word that is in normal form already. */
const NORMAL = "=";
const normalForms = new Map<string, Sequence>();

export class Trie<Entry> {
  private rests: Rest<Entry>[] = [];
  private readonly entries: Entry[] = [];
  private branches: Map<string, Trie<Entry>> | undefined;
  private anyWord: Trie<Entry> | undefined;
  private clauseStart: Trie<Entry> | undefined;
  private clauseEnd: Trie<Entry> | undefined;

  /** Adds a wording in the lexicon's notation. All are added before the first scan. */
  add(options: Sequence[], entry: Entry): void {
    this.rests.push({ parts: [options], index: 0, outer: undefined, entry });
  }

  /** Adds words that match only as they stand. */
  addWords(words: readonly string[], entry: Entry): void {
    if (words.length > 0) this.add([words.map((word) => NORMAL + word)], entry);
  }

  /** Reports every wording that starts at `start`. None runs over a full stop. */
  scan(tokens: readonly Token[], start: number, match: Match<Entry>, at = start): void {
    const branches = this.branches ?? this.grow();
    if (at > start) for (const entry of this.entries) match(entry, start, at);
    const token = tokens[at];
    if (!token || token.pause) this.clauseEnd?.scan(tokens, start, match, at);
    if (!token || (at > start && token.pause === FULL_STOP)) return;
    if (at === 0 || token.pause) this.clauseStart?.scan(tokens, start, match, at);
    branches.get(token.word)?.scan(tokens, start, match, at + 1);
    if (token.symbol && token.symbol !== token.word) {
      branches.get(token.symbol)?.scan(tokens, start, match, at + 1);
    }
    if (!token.pause) this.anyWord?.scan(tokens, start, match, at + 1);
  }

  private grow(): Map<string, Trie<Entry>> {
    const branches = new Map<string, Trie<Entry>>();
    for (const rest of this.rests) this.follow(rest, branches);
    this.rests = [];
    this.branches = branches;
    this.anyWord = branches.get(ANY_WORD);
    this.clauseStart = branches.get(CLAUSE_START);
    this.clauseEnd = branches.get(CLAUSE_END);
    return branches;
  }

  private follow(rest: Rest<Entry>, branches: Map<string, Trie<Entry>>): void {
    const { parts, index, outer, entry } = rest;
    const part = parts[index];
    if (part === undefined) {
      if (outer) this.follow(outer, branches);
      else if (!this.entries.includes(entry)) this.entries.push(entry);
      return;
    }
    const after = { parts, index: index + 1, outer, entry };
    if (typeof part === "string" && (part.startsWith(NORMAL) || SYMBOLS.includes(part))) {
      const key = part.startsWith(NORMAL) ? part.slice(1) : part;
      const branch = branches.get(key) ?? new Trie<Entry>();
      branches.set(key, branch);
      branch.rests.push(after);
      return;
    }
    for (const option of typeof part === "string" ? [normalForm(part)] : part) {
      this.follow({ parts: option, index: 0, outer: after, entry }, branches);
    }
  }
}

function normalForm(words: string): Sequence {
  let parts = normalForms.get(words);
  if (!parts) {
    // Alone, these would be taken for an article and for "we're".
    const asWritten = words === "a" || words === "were";
    parts = asWritten ? [NORMAL + words] : tokenise(words).map(({ word }) => NORMAL + word);
    normalForms.set(words, parts);
  }
  return parts;
}
