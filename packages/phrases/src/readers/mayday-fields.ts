// Who, what and where, and the rest of LUNAR.
import { companyOf, isUnit } from "@fireground/model";
import type { Concept } from "../lexicon/concepts.ts";
import { type Found, found, type Range } from "../text/token.ts";
import { moodOf } from "../turns/mood.ts";
import { isNameWord } from "../turns/parties.ts";
import { calledUnits } from "../turns/subject.ts";
import type { Fields, Turn } from "../turns/turn.ts";
import { placeIn, taskIn } from "./fields.ts";

const NO_SURNAME: readonly Concept[] = [
  "trouble",
  "distress",
  "rank",
  "mayday",
  "mayday_declaring",
  "side",
  "floor",
  "room",
  "task",
  "subject",
  "needs",
  "actions",
  "control_direction",
];
/** The longest stretch of words that is quoted as one element. */
const LONGEST_QUOTE = 16;

/** The surname of "Firefighter Okafor" or "Lieutenant Marsh". */
export function nameIn(turn: Turn, range: Range = turn): Range | undefined {
  for (const { end } of turn.all("rank", range)) {
    const token = turn.token(end);
    if (!token || token.symbol || token.pause || token.article || !isNameWord(turn, end)) continue;
    if (!NO_SURNAME.some((concept) => turn.over(concept, end))) return { start: end, end: end + 1 };
  }
  return undefined;
}

/** From the first part to the last that is near it. */
function stretch(parts: readonly (Range | undefined)[]): Range | undefined {
  const said = parts.filter((part) => part !== undefined).sort((a, b) => a.start - b.start);
  const start = said[0]?.start;
  if (start === undefined) return undefined;
  return {
    start,
    end: Math.max(
      ...said.filter((part) => part.start < start + LONGEST_QUOTE).map(({ end }) => end),
    ),
  };
}

function troubleIn(turn: Turn): Range | undefined {
  const troubles = turn
    .all("trouble")
    .filter((mark) => turn.opensWith(mark, "not") || moodOf(turn, mark) !== "denied");
  const range = stretch(troubles) ?? turn.first("distress");
  // "Fell through" wants its object.
  const hasObject =
    range && turn.endsWith(range, "through into find from by off") && !turn.breaksAt(range.end);
  return hasObject ? turn.clause(range, turn.precedes(range, "my our") ? 3 : 1) : range;
}

function ownPlace(turn: Turn): Range | undefined {
  const mark = turn.first("own_place");
  // "I'm at 500 psi" and "I'm under attack" are no places.
  if (!mark || !turn.token(mark.end - 1)?.article) return undefined;
  return turn.clause({ start: mark.start + 2, end: mark.end }, 2);
}

function elements(turn: Turn): Fields<"mayday"> {
  const place = placeIn(turn, turn);
  const roof = turn.all("trouble").find((mark) => turn.endsWith(mark, "roof"));
  const needs = turn.first("needs");
  return {
    floor: place.floor,
    side: place.side,
    area: place.area,
    what: turn.quote(troubleIn(turn)),
    where: turn.quote(
      stretch([place.floor, place.side, place.area]) ??
        turn.first("entrance") ??
        roof ??
        ownPlace(turn),
    ),
    air: turn.quote(turn.first("air")),
    name: turn.quote(nameIn(turn)),
    task: taskIn(turn, { start: turn.start, end: needs?.start ?? turn.end }),
    needs: turn.quote(needs && turn.clause(needs, 6)),
  };
}

/** The fields of a call for help, whose first words are at `call`. */
export function callFields(turn: Turn, call: Range): Fields<"mayday"> {
  const unit = unitInDistress(turn, call);
  const name = nameIn(turn);
  const member = unit && turn.over("member_of", unit.start);
  const described =
    member && !turn.has("mayday", member) && !turn.has("trouble", member) ? member : unit;
  const position = turn.bySupervisor ? turn.call.from : undefined;
  return {
    ...elements(turn),
    unit: unit && found(unit, companyOf(unit.value)),
    who: turn.quote(name ? { start: name.start - 1, end: name.end } : (described ?? position)),
  };
}

function namedMembers(turn: Turn): Found<string>[] {
  return turn.all("member_of").flatMap((mark) => turn.units(mark));
}

/** Dispatch calls a unit to tell it of a MAYDAY, unless it speaks of "your" MAYDAY. */
function isOnlyTold(turn: Turn, unit: Range): boolean {
  const isNamedAsCaller = turn.over("mayday", unit.end) && !turn.token(unit.end)?.article;
  const isCalled = unit.start < turn.body.start && !isNamedAsCaller;
  const isTheirs = turn.all("mayday").some((word) => turn.follows(word, "your"));
  return turn.byDispatch && isCalled && !isTheirs;
}

/** A unit said to be in trouble, else the caller. A unit that is only mentioned is neither. */
function unitInDistress(turn: Turn, call: Range): Found<string> | undefined {
  const { from, to, order } = turn.call;
  const isReceiver = (unit: Range): boolean =>
    (order !== undefined && unit.start === to?.start) || isOnlyTold(turn, unit);
  const named = namedMembers(turn).filter((unit) => !isReceiver(unit));
  const member = named.find((unit) => unit.start !== from?.start) ?? named[0];
  if (member) return member;
  if (from && isUnit(from.value) && !isReceiver(from)) return from;
  const isAnyMeant = turn.byControl || turn.context.from === undefined;
  const reach = isAnyMeant ? turn : { start: call.start - 2, end: call.end + 5 };
  return turn
    .units(reach)
    .find(
      (unit) => !isReceiver(unit) && !turn.follows(unit, "need send get near by behind with to"),
    );
}

/** The fields that an answer repeats. */
export function answerFields(turn: Turn, answer: Range): Fields<"mayday_readback"> {
  const isOther = (unit: Range): boolean =>
    !(turn.call.order && unit.start === turn.call.from?.start) && !isOnlyTold(turn, unit);
  const named = [...namedMembers(turn), ...turn.units(turn.around(answer, 2, 0))].find(isOther);
  const unit = named ?? calledUnits(turn).find(isOther) ?? turn.units(turn).find(isOther);
  return {
    ...elements(turn),
    unit: unit && found(unit, companyOf(unit.value)),
    who: turn.quote(unit ?? nameIn(turn)),
  };
}
