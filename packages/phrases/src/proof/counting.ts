// How many people a statement is about, and which.
import { numeral } from "../readers/fields.ts";
import { type Found, found, NUMBER, type Range } from "../text/token.ts";
import type { Turn } from "../turns/turn.ts";
import { isSureName } from "./names.ts";
import { has, type Kind, type Piece } from "./pieces.ts";
import type { Statement } from "./statements.ts";

/** Pieces that stand for one member each, or for a few apart from the rest. */
export const INDIVIDUALS: Kind[] = ["named", "member", "him"];

/** The number in a piece: "both" is two, and "two of three" is the smaller. */
function numberIn(turn: Turn, piece: Piece): number | undefined {
  const said = turn.tokens.slice(piece.start, piece.end).filter(({ symbol }) => symbol === NUMBER);
  if (said.length > 0) return Math.min(...said.map(({ number }) => number));
  if (turn.says("both", piece)) return 2;
  return piece.kind === "count" ? numeral(turn, piece)?.value : undefined;
}

/** The surnames in some statements. Two capitals in a row are one person's two names. */
export function namesIn(turn: Turn, statements: readonly Statement[]): string[] {
  const named = statements.flatMap(({ people }) => people).filter(({ kind }) => kind === "named");
  const isForename = ({ end }: Piece): boolean =>
    !turn.breaksAt(end) && isSureName(turn, end) && named.some(({ start }) => start === end);
  return [
    ...new Set(named.filter((piece) => !isForename(piece)).map(({ end }) => turn.word(end - 1))),
  ];
}

/** Those whom a claim picks out one by one: by surname, or by a rank that only one of a crew has. */
export function pickedOut(turn: Turn, statements: readonly Statement[]): string[] | undefined {
  const ranks = statements
    .flatMap(({ people }) => people)
    .filter((piece) => piece.kind === "member" && !turn.number(piece))
    .map(({ end }) => turn.word(end - 1));
  const names = [...new Set([...namesIn(turn, statements), ...ranks])];
  return names.length > 0 ? names : undefined;
}

/** The members that a statement lists one by one, the speaker apart. */
export function listed(turn: Turn, statement: Statement): number {
  let members = namesIn(turn, [statement]).length;
  // "One of mine, Okafor" is one member.
  const isNamedNext = (piece: Piece): boolean =>
    statement.people.some(({ kind, start }) => kind === "named" && start === piece.end);
  for (const piece of statement.people) {
    if (isNamedNext(piece) && piece.kind !== "named" && turn.number(piece)) continue;
    if (piece.kind === "member") members += 1;
    if (piece.kind === "others" || piece.kind === "them") members += numberIn(turn, piece) ?? 0;
  }
  return members;
}

export const rangeOf = (pieces: readonly Range[]): Range => ({
  start: Math.min(...pieces.map(({ start }) => start)),
  end: Math.max(...pieces.map(({ end }) => end)),
});

/** Each count of the whole crew in a statement: a number, or a list with the speaker in it. */
export function countsIn(turn: Turn, statement: Statement, inside?: number): Found<number>[] {
  const { people, facts } = statement;
  const isWithSpeaker = facts.some((fact) => turn.endsWith(fact, "me"));
  const counts = [...people, ...facts.filter(({ kind }) => kind === "out")].flatMap((piece) => {
    const value = has([piece], "count", "number", "out") && numberIn(turn, piece);
    if (!value) return [];
    // "I have two with me" is a crew of three, if three went in.
    const isOthers = isWithSpeaker && !turn.says("all us", piece) && value + 1 === inside;
    const before = piece.start - (turn.follows(piece, "and") ? 2 : 1);
    const isAfterSpeaker =
      turn.word(before) === "officer"
        ? turn.word(before - 1) === "1"
        : turn.follows(piece, "and") && turn.wordIn(before, "me myself i");
    return [found(piece, isOthers || isAfterSpeaker ? value + 1 : value)];
  });
  const members = listed(turn, statement);
  const hasSpeaker = isWithSpeaker || statement.isHeld || has(people, "me");
  const isWholeList = members > 0 && hasSpeaker && !has(people, "everyone");
  if (!isWholeList || counts.length > 0) return counts;
  // "Two of my three" may have the speaker among the two.
  const isShare = people.some(
    ({ kind, start, end }) =>
      kind === "others" && turn.word(start + 1) === "of" && turn.token(end - 1)?.symbol === NUMBER,
  );
  return [found(rangeOf(people), isShare ? members : members + 1)];
}

/** A list that only spells out who "we" are: "me, Ruiz and Hale". */
export function isRollOfNames(turn: Turn, statement: Statement): boolean {
  const { facts, hasAside, hasVerb, isHeld, role, people } = statement;
  const isBare = role === "subject" && facts.length === 0 && !hasAside && (!hasVerb || isHeld);
  return isBare && (listed(turn, statement) > 1 || (people.length > 1 && !!has(people, "me")));
}

/** Whether the statement is of the crew as one: "we", "Engine 91", "all three". */
export function isOfAll(turn: Turn, statement: Statement): boolean {
  const { people } = statement;
  if (has(people, "we")) return true;
  if (has(people, "unit")) return !has(people, ...INDIVIDUALS);
  if (has(people, ...INDIVIDUALS, "others", "driver")) return false;
  // "PAR with 1" is the crew's count, where "one is out" is of one member.
  if (!has(people, "me") && people.some((piece) => turn.opensWith(piece, "with"))) return true;
  const counts = countsIn(turn, statement);
  if (counts.length > 0) return counts.some(({ value }) => value > 1) || people.length === 0;
  return !has(people, "me", "them");
}

/** How many members a statement is about, when it is not about them all. */
export function sizeOf(turn: Turn, statement: Statement): number {
  const { people } = statement;
  const isSelf = has(people, "me");
  const count = countsIn(turn, {
    ...statement,
    people: people.filter(({ kind }) => kind !== "me"),
  });
  const members = listed(turn, statement) + Number(!!isSelf) + Number(!!has(people, "him"));
  return has(people, ...INDIVIDUALS) ? members : Math.max(members, count[0]?.value ?? 0);
}

/** The same for several statements, in which the speaker or a name may come up twice. */
export function sizeOfAll(turn: Turn, statements: readonly Statement[]): number {
  const isNamed = ({ people }: Statement): boolean =>
    people.every(({ kind }) => kind === "me" || kind === "named");
  const named = statements.filter(isNamed);
  const self = Number(named.some(({ people }) => has(people, "me")));
  const others = statements.filter((each) => !isNamed(each)).map((each) => sizeOf(turn, each));
  return others.reduce((sum, size) => sum + size, namesIn(turn, named).length + self);
}
