// Finds the lexicon's concepts in a run of tokens.
import type { Profile } from "@fireground/model";
import { soundsLike } from "../text/sound.ts";
import type { Found, Range, Token } from "../text/token.ts";
import { type Concept, LEXICON, type ValueOf } from "./concepts.ts";
import { profileWordings } from "./profile-wordings.ts";
import { Trie } from "./trie.ts";
import { parseWording } from "./wording.ts";

/** One occurrence of a concept. A `loose` one is a mishearing, or needs other words to agree. */
export interface Mark<Name extends Concept = Concept> extends Found<ValueOf<Name>> {
  concept: Name;
  loose: boolean;
  /** It is one of the profile's wordings. */
  own: boolean;
}

/** Words that looked like a report and were not taken for one. */
export interface Refusal extends Range {
  concept: Concept;
  reason: string;
}

/** For each concept, its marks in order. Marks of one concept never overlap. */
export type Marks = ReadonlyMap<Concept, readonly Mark[]>;
type Scanner = (tokens: readonly Token[], refusals?: Refusal[]) => Marks;

interface Meaning {
  concept: Concept;
  value: string;
}

interface Entry {
  meaning: Meaning;
  /** `~` before a wording makes it loose; `!` makes it cancel the matches that it overlaps. */
  sort: "firm" | "own" | "loose" | "exception";
}

interface Hit extends Range {
  entry: Entry;
}

const DISPATCHER: Entry = {
  meaning: { concept: "dispatcher", value: "dispatcher" },
  sort: "loose",
};

let builtIn: Trie<Entry> | undefined;

function compileLexicon(): Trie<Entry> {
  const trie = new Trie<Entry>();
  for (const [concept, wordings] of Object.entries(LEXICON)) {
    const byValue = typeof wordings === "string" ? { [concept]: wordings } : wordings;
    for (const [value, list] of Object.entries<string>(byValue)) {
      const meaning = { concept: concept as Concept, value };
      const firm: Entry = { meaning, sort: "firm" };
      const loose: Entry = { meaning, sort: "loose" };
      const exception: Entry = { meaning, sort: "exception" };
      for (const line of list.split(";")) {
        const wording = line.trim();
        if (wording.startsWith("!")) trie.add(parseWording(wording.slice(1)), exception);
        else if (wording.startsWith("~")) trie.add(parseWording(wording.slice(1)), loose);
        else trie.add(parseWording(wording), firm);
      }
    }
  }
  return trie;
}

export function createScanner(profile: Profile, wordsOf: (text: string) => string[]): Scanner {
  builtIn ??= compileLexicon();
  const lexicon = builtIn;
  const own = new Trie<Entry>();
  for (const { concept, value, wording } of profileWordings(profile)) {
    own.addWords(wordsOf(wording), { meaning: { concept, value }, sort: "own" });
  }

  return (tokens, refusals) => {
    const hits: Hit[] = [];
    const exceptions: Meaning[][] = [];
    function collect(entry: Entry, start: number, end: number): void {
      if (entry.sort !== "exception") hits.push({ entry, start, end });
      else {
        for (let at = start; at < end; at++)
          exceptions[at] = [...(exceptions[at] ?? []), entry.meaning];
      }
    }
    for (let start = 0; start < tokens.length; start++) {
      const end = dispatcherBySound(tokens, start, profile.dispatchNames);
      if (end) collect(DISPATCHER, start, end);
      own.scan(tokens, start, collect);
      lexicon.scan(tokens, start, collect);
    }
    const marks = new Map<Concept, Mark[]>();
    for (const hit of hits) {
      if (!isExcepted(hit, exceptions)) keepLongest(marks, hit);
      else {
        const { start, end, entry } = hit;
        const reason = "the words beside it give it another sense";
        refusals?.push({ concept: entry.meaning.concept, start, end, reason });
      }
    }
    return marks;
  };
}

/** Where a name ends that sounds like dispatch's and stands where a receiver must: "to Carol". */
function dispatcherBySound(
  tokens: readonly Token[],
  start: number,
  names: readonly string[],
): number | undefined {
  const caller = tokens[start - 2];
  if (tokens[start - 1]?.word !== "to" || !(caller?.unit || caller?.word === "command"))
    return undefined;
  const [first, second] = [tokens[start], tokens[start + 1]];
  if (!first || first.symbol || first.article) return undefined;
  for (const name of names) {
    const isPair = name.includes(" ");
    const heard = isPair ? first.word + second?.word : first.word;
    if (heard.length > 3 && soundsLike(heard, name.toLowerCase())) return start + (isPair ? 2 : 1);
  }
  return undefined;
}

function isExcepted({ entry, start, end }: Hit, exceptions: readonly Meaning[][]): boolean {
  const { concept, value } = entry.meaning;
  for (let at = start; at < end && at < exceptions.length; at++) {
    if (exceptions[at]?.some((other) => other.concept === concept && other.value === value))
      return true;
  }
  return false;
}

/** Of a concept's overlapping matches the earliest wins, then the longest, then the firm one. */
function keepLongest(marks: Map<Concept, Mark[]>, { entry, start, end }: Hit): void {
  const { concept, value } = entry.meaning;
  const { sort } = entry;
  const mark = { concept, value, start, end, loose: sort === "loose", own: sort === "own" } as Mark;
  const list = marks.get(concept);
  const last = list?.[list.length - 1];
  if (!list || !last) marks.set(concept, [mark]);
  else if (last.end <= start) list.push(mark);
  else if (last.start === start && (last.end < end || (last.end === end && last.loose))) {
    list[list.length - 1] = mark;
  } else if (last.loose && !mark.loose && last.value === mark.value) {
    last.loose = false;
    last.end = Math.max(last.end, end);
  }
}
