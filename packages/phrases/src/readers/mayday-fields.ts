// Who, what and where, and the rest of LUNAR.
import { companyOf, isUnit } from "@fireground/model";
import { type Found, found, type Range } from "../text/token.ts";
import { moodOf } from "../turns/mood.ts";
import { calledUnits } from "../turns/subject.ts";
import type { Fields, Turn } from "../turns/turn.ts";
import { placeIn, taskIn } from "./fields.ts";
import { isAnother, isOwnTrouble, memberCalled, memberNamed } from "./member-name.ts";

/** The longest stretch of words that is quoted as one element. */
const LONGEST_QUOTE = 16;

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
    task: taskIn(turn, { start: turn.start, end: needs?.start ?? turn.end }),
    needs: turn.quote(needs && turn.clause(needs, 6)),
  };
}

/** The fields of a call for help, whose first words are at `call`. */
export function callFields(turn: Turn, call: Range): Fields<"mayday"> {
  const unit = unitInDistress(turn, call);
  const name = memberNamed(turn);
  const rank = name && turn.endingAt("rank", name.start);
  const member = unit && turn.over("member_of", unit.start);
  const described =
    member && !turn.has("mayday", member) && !turn.has("trouble", member) ? member : unit;
  const position = turn.bySupervisor ? turn.call.from : undefined;
  return {
    ...elements(turn),
    unit: unit && found(unit, companyOf(unit.value)),
    name: turn.quote(name),
    who: turn.quote(
      name ? { start: (rank ?? name).start, end: name.end } : (described ?? position),
    ),
    self: isOwnTrouble(turn),
    another: isAnother(turn) || undefined,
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
  const name = memberCalled(turn) ?? memberNamed(turn);
  return {
    ...elements(turn),
    unit: unit && found(unit, companyOf(unit.value)),
    name: turn.quote(name),
    who: turn.quote(unit ?? name),
  };
}

/** From a member whose MAYDAY is open, a name, a place, air or a need is more of that call. */
export function readFurtherDetails(turn: Turn): void {
  if (!turn.context.senderDown || turn.gave("mayday_possible")) return;
  const isBetterNews = (["exit", "outside", "leaving", "par", "rescue_progress"] as const).some(
    (concept) => turn.has(concept),
  );
  if (isBetterNews || turn.says("out")) return;
  const fields = callFields(turn, turn.body);
  const words = [fields.name, fields.what, fields.where, fields.air, fields.needs].find(Boolean);
  if (typeof words === "object")
    turn.add("mayday_possible", words, { ...fields, cause: "distress" });
}
