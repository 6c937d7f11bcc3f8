// The end of a MAYDAY: the member brought out, and Command clearing it.
import { companyOf } from "@fireground/model";
import { accountOf } from "../proof/account.ts";
import { INDIVIDUALS, namesIn, rangeOf } from "../proof/counting.ts";
import { unitsIn, unspoken } from "../proof/crews.ts";
import { isSureName } from "../proof/names.ts";
import { has, type Kind } from "../proof/pieces.ts";
import type { Statement } from "../proof/statements.ts";
import { found, type Range } from "../text/token.ts";
import { isStated } from "../turns/mood.ts";
import type { Fields, Turn } from "../turns/turn.ts";
import { placeIn } from "./fields.ts";

const OUT: Kind[] = ["out", "away", "rescued"];
const MEMBERS: Kind[] = [...INDIVIDUALS, "them"];

const isOut = ({ facts, role }: Statement): boolean =>
  role === "subject" && !!has(facts, ...OUT) && !has(facts, "inside", "leaving");

/** The one member who is called safe. "Talking" and "found" may be said of one still trapped. */
function calledSafe(turn: Turn, statements: Statement[]): string[] {
  const safe = statements.filter(
    ({ facts, role }) =>
      role === "subject" &&
      facts.length > 0 &&
      facts.every((fact) => turn.says("safe okay fine accounted", fact)),
  );
  const names = namesIn(turn, safe);
  return names.length === 1 ? names : [];
}

/** The words that clear a MAYDAY. Those that the account refuses still make a claim, to be asked about. */
export function clearancesIn(turn: Turn): Range[] {
  const plain = accountOf(turn).statements.flatMap(({ facts }) => has(facts, "mayday_over") ?? []);
  return plain.length > 0
    ? plain
    : turn.all("mayday_cleared").filter((mark) => isStated(turn, mark));
}

export function addClearance(turn: Turn, words: Range): void {
  const { statements } = accountOf(turn);
  const word = turn.first("mayday", words);
  // In "Battalion 101, mayday is cleared" the name is the speaker's.
  const named = turn.company(words);
  const isSpeaker = turn.byCommand && named?.value === companyOf(turn.context.from ?? "");
  const trapped = statements.filter(
    ({ people, facts, role }) =>
      role === "exception" ||
      (has(people, "named", "unit") && has(facts, "inside", "missing") && !has(facts, "working")),
  );
  const goingOn = statements.flatMap(({ facts }) => has(facts, "mayday_on") ?? []);
  const except = [
    ...trapped.flatMap((each) => [
      ...namesIn(turn, [each]),
      ...unitsIn(turn, each).map(({ value }) => value),
    ]),
    ...goingOn.flatMap((each) => [
      ...namesWithin(turn, each),
      ...turn.units(each).map(({ value }) => companyOf(value)),
    ]),
  ];
  const own = namesWithin(turn, words);
  const out = statements.filter(isOut);
  // Where one MAYDAY goes on, the one that ends is of whoever is said to be safe.
  const isOneOfTwo = except.length > 0 || turn.says("his her their", words);
  const safe = isOneOfTwo && !named && out.length === 0 ? calledSafe(turn, statements) : [];
  const names = own.length > 0 ? own : [...namesIn(turn, out), ...safe];
  const place = placeIn(turn, words);
  const unit =
    (isSpeaker ? undefined : named) ??
    out.map(({ people }) => turn.company(has(people, "him")))[0] ??
    (isOneOfTwo && names.length === 0 ? out.flatMap((each) => unitsIn(turn, each))[0] : undefined);
  const isSpecific = names.length > 0 || (unit ?? place.floor ?? place.area) !== undefined;
  const rest = statements.filter((each) => !trapped.includes(each));
  const isAtOdds = !isSpecific && trapped.length + goingOn.length > 0;
  turn.add("mayday_cleared", words, {
    ...place,
    unit,
    all: word && turn.follows(word, "both all") ? found(words, true) : undefined,
    names: names.length > 0 ? names : undefined,
    except: except.length > 0 ? except : undefined,
    doubt:
      (isAtOdds ? "someone is still in trouble" : doubtOfClearance(turn, words, rest)) ??
      (word || out.length > 0 ? undefined : "it does not say which emergency"),
  });
}

function namesWithin(turn: Turn, { start, end }: Range): string[] {
  const names: string[] = [];
  for (let at = start; at < end; at++) if (isSureName(turn, at)) names.push(turn.word(at));
  return names;
}

function doubtOfClearance(turn: Turn, words: Range, statements: Statement[]): string | undefined {
  if (!statements.some(({ facts }) => facts.includes(words as Statement["facts"][number])))
    return "it is not plainly stated";
  for (const statement of statements) {
    const { people, facts } = statement;
    if (has(facts, "missing")) return "someone is missing";
    const work = has(facts, "working");
    if (work && turn.opensWith(work, "searching digging working checking continuing"))
      return "crews are still at work on it";
    // "Get him out" is still to be done.
    const isUnsafe =
      has(facts, "inside", "leaving") || (statement.role === "object" && has(facts, ...OUT));
    const isCalled =
      facts.length === 0 &&
      !statement.hasAside &&
      !statement.isHeld &&
      statement.role === "subject" &&
      !statement.hasVerb;
    if (has(people, ...MEMBERS, "count", "number") && (isUnsafe || isCalled))
      return unspoken(turn, statement);
  }
  return undefined;
}

/** "He is out", "we have Kowalski outside", "the firefighter has been removed". */
export function extricationIn(
  turn: Turn,
): { words: Range; fields: Fields<"rescue_progress"> } | undefined {
  const { statements } = accountOf(turn);
  const isKnown = (each: Statement): boolean =>
    namesIn(turn, [each]).some((name) => turn.context.names?.includes(name));
  const isMember = (each: Statement): boolean =>
    !!has(each.people, "him") ||
    isKnown(each) ||
    (each.isHeld && !!has(each.people, "them")) ||
    each.people.some((piece) => piece.kind === "them" && !turn.says("they them em", piece));
  const out = statements.find((each) => isMember(each) && isOut(each) && !each.followsOthers);
  if (!out) return undefined;
  const names = namesIn(turn, [out]);
  const other = statements.find(
    (each) =>
      has(each.people, ...MEMBERS) &&
      (has(each.facts, "inside", "leaving") || each.role === "exception"),
  );
  const words = rangeOf([...out.people, ...out.facts]);
  return {
    words,
    fields: {
      stage: found(words, "extricated"),
      unit: turn.company(turn.first("member_of")),
      names: names.length > 0 ? names : undefined,
      doubt: other && names.length === 0 ? "it also puts them inside" : undefined,
    },
  };
}
