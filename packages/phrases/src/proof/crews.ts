// Sorts a turn's statements by the crew that they are about, and counts the people in each.
import { companyOf, isUnit } from "@fireground/model";
import { numeral } from "../readers/fields.ts";
import { type Found, found, NUMBER, type Range } from "../text/token.ts";
import type { Turn } from "../turns/turn.ts";
import { accountOf } from "./account.ts";
import { isSureName } from "./names.ts";
import { has, type Kind, type Piece } from "./pieces.ts";
import type { Statement } from "./statements.ts";

export interface Crew {
  /** The companies named. With none, it is the speaker's own. */
  units: Found<string>[];
  isOwn: boolean;
  statements: Statement[];
}

/** Pieces that stand for one member each, or for a few apart from the rest. */
export const INDIVIDUALS: Kind[] = ["named", "member", "him"];

export const unitsIn = (turn: Turn, { people }: Statement): Found<string>[] =>
  people.filter(({ kind }) => kind === "unit").flatMap((piece) => turn.company(piece) ?? []);

export function ownCompany({ speaker, context, byCommand }: Turn): string | undefined {
  if (speaker !== undefined && isUnit(speaker)) return companyOf(speaker);
  return byCommand ? context.commander : undefined;
}

/** "All three" and "they" go with the crew last named; "we" goes back to the speaker's. */
export function crewsOf(turn: Turn): Crew[] {
  const own: Crew = { units: [], isOwn: true, statements: [] };
  const others: Crew = { units: [], isOwn: false, statements: [] };
  const crews = [own];
  let current = own;
  for (const statement of accountOf(turn).statements) {
    const units = unitsIn(turn, statement);
    const [first] = units;
    if (statement.role === "object") {
      if (!has(statement.people, "unit", "units", "you")) current.statements.push(statement);
      continue;
    }
    if (first && units.length === 1 && first.value === ownCompany(turn)) {
      current = own;
      own.units = units;
    } else if (first) {
      const isSame = (crew: Crew): boolean => crew.units[0]?.value === first.value;
      current = crews.find(isSame) ?? { units, isOwn: false, statements: [] };
      if (!crews.includes(current)) crews.push(current);
    } else if (has(statement.people, "you", "units")) current = others;
    else if (has(statement.people, "we", "me") && !turn.byCommand) current = own;
    else if (statement.people.some((piece) => turn.opensWith(piece, "we i my our"))) current = own;
    current.statements.push(statement);
  }
  return crews.filter(({ statements }) => statements.length > 0);
}

/** How many of the crew the engine counts inside; undefined when nothing is known. */
export function countedInside(turn: Turn, { units, isOwn }: Crew): number | undefined {
  const unit = units[0]?.value ?? (isOwn ? ownCompany(turn) : undefined);
  return turn.context.inside?.[unit ?? ""];
}

export function isInside(turn: Turn, crew: Crew): boolean {
  return Boolean(countedInside(turn, crew) ?? (crew.isOwn && turn.context.senderInside));
}

/** The number in a piece: "both" is two, and "two of three" is the smaller. */
function numberIn(turn: Turn, piece: Piece): number | undefined {
  const said = turn.tokens.slice(piece.start, piece.end).filter(({ symbol }) => symbol === NUMBER);
  if (said.length > 0) return Math.min(...said.map(({ number }) => number));
  return turn.says("both", piece) ? 2 : numeral(turn, piece)?.value;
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
  for (const piece of statement.people) {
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
    return [found(piece, isOthers ? value + 1 : value)];
  });
  const members = listed(turn, statement);
  const hasSpeaker = isWithSpeaker || statement.isHeld || has(people, "me");
  const isWholeList = members > 0 && hasSpeaker && !has(people, "everyone");
  return isWholeList && counts.length === 0 ? [found(rangeOf(people), members + 1)] : counts;
}

/** "All" or a bare number may be the occupants, the rooms or the bottles just spoken of. */
export function isVague({ people, followsOthers }: Statement): boolean {
  return followsOthers && !has(people, "we", "unit", "me", "count", ...INDIVIDUALS);
}

/** Names that were never given as names: "pilot" and "generator" are unknown words too. */
export function hasOnlyUnsureNames(turn: Turn, { people }: Statement): boolean {
  const named = people.filter(({ kind }) => kind === "named");
  return named.length > 0 && !named.some(({ end }) => isSureName(turn, end - 1));
}

/** A list that only spells out who "we" are: "me, Ruiz and Hale". */
export function isRollOfNames(turn: Turn, statement: Statement): boolean {
  const { facts, hasAside, hasVerb, isHeld, role, people } = statement;
  const isBare = role === "subject" && facts.length === 0 && !hasAside && (!hasVerb || isHeld);
  return isBare && (listed(turn, statement) > 1 || (people.length > 1 && !!has(people, "me")));
}

/** The speaker calls itself the driver, or says that it is at the pump. */
export function speaksAsDriver(turn: Turn): boolean {
  const { from } = turn.call;
  if (from && turn.over("pump_operator", from.end - 1)) return true;
  return turn
    .all("pump_operator")
    .some(({ start }) => turn.word(start - 3) === "i" && turn.wordIn(start - 1, "at on"));
}

export function unspoken(turn: Turn, { people }: Statement): string {
  return `nothing plain is said of "${turn.quote(rangeOf(people))?.value}"`;
}
