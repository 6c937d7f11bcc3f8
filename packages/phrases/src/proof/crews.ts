// Sorts a turn's statements by the crew that they are about.
import { companyOf, isUnit } from "@fireground/model";
import type { Found } from "../text/token.ts";
import type { Turn } from "../turns/turn.ts";
import { accountOf } from "./account.ts";
import { INDIVIDUALS, rangeOf } from "./counting.ts";
import { isSureName } from "./names.ts";
import { has } from "./pieces.ts";
import type { Statement } from "./statements.ts";

export interface Crew {
  /** The companies named. With none, it is the speaker's own. */
  units: Found<string>[];
  isOwn: boolean;
  statements: Statement[];
}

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
    if (has(statement.people, "you")) current = others;
    else if (first && units.length === 1 && first.value === ownCompany(turn)) {
      current = own;
      own.units = units;
    } else if (first) {
      const isSame = (crew: Crew): boolean => crew.units[0]?.value === first.value;
      current = crews.find(isSame) ?? { units, isOwn: false, statements: [] };
      if (!crews.includes(current)) crews.push(current);
    } else if (has(statement.people, "units")) current = others;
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

/** "All" or a bare number may be the occupants, the rooms or the bottles just spoken of. */
export function isVague({ people, followsOthers }: Statement): boolean {
  return followsOthers && !has(people, "we", "unit", "me", "count", ...INDIVIDUALS);
}

/** Names that were never given as names: "pilot" and "generator" are unknown words too. */
export function hasOnlyUnsureNames(turn: Turn, { people }: Statement): boolean {
  const named = people.filter(({ kind }) => kind === "named");
  return named.length > 0 && !named.some(({ end }) => isSureName(turn, end - 1));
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
