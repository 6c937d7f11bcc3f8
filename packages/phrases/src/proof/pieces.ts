// Cuts a turn into pieces of the vocabulary, end to end, leaving as few words over as it can.
import type { Concept } from "../lexicon/concepts.ts";
import { Trie } from "../lexicon/trie.ts";
import { parseWording } from "../lexicon/wording.ts";
import { MEASURES } from "../text/numbers.ts";
import { FULL_STOP, NUMBER, type Range, type Token } from "../text/token.ts";
import type { Turn } from "../turns/turn.ts";
import { harmlessAs } from "./harmless-words.ts";
import { holdsNoName, mayBeName } from "./names.ts";
import { FACTS, JOINTS, PEOPLE, type PieceKind } from "./vocabulary.ts";

/** `place` is a side; `missing` a short count; `claim` the words of a report that is to be proven. */
export type Kind = PieceKind | "place" | "missing" | "claim" | "unknown";

export interface Piece extends Range {
  kind: Kind;
}

/** The first piece of one of these kinds. */
export const has = (pieces: readonly Piece[], ...kinds: readonly Kind[]): Piece | undefined =>
  pieces.find(({ kind }) => kinds.includes(kind));

export const is = (piece: Piece | undefined, ...kinds: Kind[]): boolean =>
  piece !== undefined && kinds.includes(piece.kind);
export const isPerson = (piece: Piece | undefined): boolean =>
  piece !== undefined && piece.kind in PEOPLE;
export const isFact = (piece: Piece | undefined): boolean =>
  piece !== undefined && (piece.kind in FACTS || is(piece, "claim", "missing"));

export const VERBS: Kind[] = ["be", "have", "hedge"];

const LARGEST_CREW = 12;
const LARGEST_COUNT = 48;
const LEFT_OVER_COST = 100;
const VOCABULARY = { ...FACTS, ...PEOPLE, ...JOINTS };
const RANKS = new Map<string, number>(Object.keys(VOCABULARY).map((kind, rank) => [kind, rank]));

/** What the lexicon has already marked, a department's own wordings included. */
const MARKED: readonly (readonly [Concept, Kind])[] = [
  ["missing", "missing"],
  ["floor", "inside"],
  ["room", "inside"],
  ["side", "place"],
  ["dispatcher", "filler"],
  ["benchmark", "thing"],
  ["strategy", "doing"],
  ["restriction", "doing"],
  ["air", "doing"],
  ["talkgroup_name", "thing"],
  ["resource_name", "thing"],
];
/** The claims that a department may have its own words for. */
const OWN_WORDS: readonly (readonly [Concept, Kind])[] = [
  ["exit", "out"],
  ["par", "accounted"],
  ["mayday_cleared", "mayday_over"],
];

const SAID_TWICE = ["re_entry", "accidental", "par_complete", "status"] as const;

let vocabulary: Trie<PieceKind> | undefined;

function compile(): Trie<PieceKind> {
  const trie = new Trie<PieceKind>();
  for (const [kind, wordings] of Object.entries(VOCABULARY)) {
    for (const wording of wordings.split(";")) trie.add(parseWording(wording), kind as PieceKind);
  }
  return trie;
}

/** The tokens as the vocabulary spells them: any name as one word, and any time of day. */
function respelled(turn: Turn): Token[] {
  return turn.tokens.slice(turn.start, turn.end).map((token, index) => {
    if (/^\d\d?:\d\d$|^[012]\d[0-5]\d$/.test(token.word) && !turn.over("air", turn.start + index))
      return { ...token, word: "oclock", symbol: undefined };
    return mayBeName(turn, turn.start + index) ? { ...token, word: "surname" } : token;
  });
}

/** "Three bedrooms", "one line", "all my tools" and "the two out" count no crew. */
function isQuantity(turn: Turn, kind: Kind, piece: Range): boolean {
  const last = turn.token(piece.end - 1);
  if (kind === "everyone" && last?.word === "all")
    return (
      !turn.breaksAt(piece.end) &&
      !turn.wordIn(piece.end, "on in") &&
      harmlessAs(turn.word(piece.end), false) !== undefined
    );
  if (last?.symbol !== NUMBER || (kind !== "count" && kind !== "number" && kind !== "others"))
    return false;
  if (
    last.number > (kind === "count" ? LARGEST_COUNT : LARGEST_CREW) ||
    !Number.isInteger(last.number) ||
    last.article
  )
    return true;
  const next = turn.token(piece.end);
  if (!next || next.pause || next.article || turn.startingAt("floor", piece.end)) return false;
  const isPlural = /[^sui]s$/.test(next.word) && !turn.wordIn(piece.end + 1, "is");
  const isOne = last.number === 1 && harmlessAs(next.word, true) === "thing";
  return (
    turn.startingAt("evacuees", piece.end) !== undefined ||
    MEASURES.has(next.word) ||
    (isPlural && !turn.wordIn(piece.end, "upstairs downstairs")) ||
    isOne
  );
}

/** In "…from the basement the mayday is cleared" the article shows where the clearance starts. */
function isRunTogether(turn: Turn, clearance: Range): boolean {
  const { start = 0 } = turn.first("mayday", clearance) ?? {};
  const isOwner =
    turn.endingAt("floor", start) ?? turn.token(start - 1)?.unit ?? mayBeName(turn, start - 1);
  return (
    start > clearance.start &&
    !!turn.token(start)?.article &&
    (!!isOwner || turn.wordIn(start - 1, "that this"))
  );
}

/** In "21 out with 4" and "Eleven, PAR, three" the first number is the speaker's call sign. */
function isOwnNumber(turn: Turn, piece: Range): boolean {
  const number = turn.number(piece)?.value;
  const isOwn = `${number}` === /\d+/.exec(turn.speaker ?? "")?.[0];
  if (piece.end !== turn.body.start + 1)
    return isOwn && (number ?? 0) > LARGEST_CREW && turn.breaksAt(piece.end - 1);
  const isCounted = turn.number({ start: piece.end, end: turn.end }) !== undefined;
  return (
    (number ?? 0) > LARGEST_CREW || (isOwn && isCounted && !turn.precedes(piece, "of for in on"))
  );
}

function candidates(turn: Turn): Piece[] {
  vocabulary ??= compile();
  const pieces: Piece[] = [];
  function offer(kind: Kind, { start, end }: Range): void {
    for (let at = start + 1; at < end; at++) if (turn.breaksAt(at)) return;
    pieces.push({ kind, start, end });
  }
  const { call } = turn;
  // Any word before "Command" passes for its name in a call, "hopefully" too.
  const command = turn.first("command", call);
  const name = [call.from, call.to].find((party) => party?.end === command?.end);
  const isDoubtful =
    command && name && holdsNoName(turn, { start: name.start, end: command.start });
  if (call.end > call.start && !isDoubtful)
    pieces.push({ start: call.start, end: call.end, kind: "filler" });
  // "Command, Kowalski." gives the caller's name.
  if (
    call.to &&
    !call.from &&
    mayBeName(turn, call.end) &&
    (turn.token(call.end + 1)?.pause === FULL_STOP || turn.wordIn(call.end + 1, "i we"))
  )
    pieces.push({ kind: "filler", start: call.start, end: call.end + 1 });
  // "Division 2 is PAR" names the speaker, and no floor.
  const speaker = call.from && call.from.start >= call.end && !turn.company(call.from) && call.from;
  if (speaker) offer(turn.byCommand ? "me" : "we", speaker);
  // "Tower made it out", from the tower.
  const [ownType] = turn.signs
    .spoken(turn.context.from ?? "")
    .toLowerCase()
    .split(" ");
  if (
    turn.word(turn.body.start) === ownType &&
    !turn.token(turn.body.start)?.article &&
    !turn.byControl
  )
    offer("we", { start: turn.body.start, end: turn.body.start + 1 });
  for (const [concept, kind] of OWN_WORDS) {
    for (const mark of turn.all(concept)) if (mark.own) offer(kind, mark);
  }
  const missing = turn.first("missing");
  if (missing && turn.precedes(missing, "for"))
    offer("missing", { ...missing, end: missing.end + 1 });
  // In "with 2 missing one" the first number is those present.
  if (
    missing &&
    turn.number(missing)?.value &&
    turn.token(missing.end - 1)?.symbol === NUMBER &&
    turn.token(missing.start)?.symbol === NUMBER
  )
    offer("missing", { start: missing.start + 1, end: missing.end });
  for (const [concept, kind] of MARKED) {
    for (const mark of turn.all(concept))
      if (!speaker || mark.start !== speaker.start) offer(kind, mark);
  }
  const tokens = respelled(turn);
  for (const [at, { word, article }] of tokens.entries()) {
    vocabulary.scan(tokens, at, (kind, from, to) => {
      const range = { start: turn.start + from, end: turn.start + to };
      if (kind === "mayday_over" && isRunTogether(turn, range)) return;
      // With no MAYDAY open, "both members" are the crew.
      if (
        kind === "them" &&
        turn.says("members firefighters", range) &&
        turn.opensWith(range, "both") &&
        !turn.context.maydayOpen
      )
        return;
      const isCallSign = kind === "number" && isOwnNumber(turn, range);
      offer(isCallSign ? "we" : isQuantity(turn, kind, range) ? "doing" : kind, range);
    });
    const harmless = harmlessAs(word, article !== undefined);
    if (harmless)
      offer(harmless === "thing" ? "thing" : "doing", {
        start: turn.start + at,
        end: turn.start + at + 1,
      });
  }
  return pieces;
}

/** Fewer pieces cost less. Of two alike, the one that says more about people wins. */
const costOf = ({ kind }: Piece): number => 1 + (RANKS.get(kind) ?? -1) / 1000;

/** `claim` is taken as one piece, whatever its words. */
export function piecesOf(turn: Turn, claim?: Range): Piece[] {
  const isApart = ({ start, end }: Range): boolean =>
    !claim || end <= claim.start || start >= claim.end;
  const offered = candidates(turn).filter((piece) => piece.end <= turn.end && isApart(piece));
  if (claim) {
    // The same claim may be made twice over: "evacuation is lifted, you are cleared to re-enter".
    const again = SAID_TWICE.flatMap((concept) =>
      turn.over(concept, claim.end - 1) ? turn.all(concept) : [],
    );
    for (const { start, end } of [claim, ...again.filter(isApart)])
      offered.push({ start, end, kind: "claim" });
  }
  offered.sort((a, b) => b.start - a.start);
  const best = new Map<number, { cost: number; piece: Piece }>();
  const costFrom = (at: number): number => best.get(at)?.cost ?? 0;
  for (let at = turn.end - 1, next = 0; at >= turn.start; at--) {
    let piece: Piece = { kind: "unknown", start: at, end: at + 1 };
    let cost = LEFT_OVER_COST + costFrom(at + 1);
    for (let offer = offered[next]; offer?.start === at; offer = offered[++next]) {
      const total = costOf(offer) + costFrom(offer.end);
      if (total < cost) [piece, cost] = [offer, total];
    }
    best.set(at, { cost, piece });
  }
  const pieces: Piece[] = [];
  for (let step = best.get(turn.start); step; step = best.get(step.piece.end))
    pieces.push(step.piece);
  return pieces;
}
