// Whose MAYDAY it is: an aircraft's, a vessel's or another department's is not this fireground's.
import type { Mark } from "../lexicon/scan.ts";
import type { Range } from "../text/token.ts";
import { subjectOf } from "../turns/subject.ts";
import type { Turn } from "../turns/turn.ts";

/** The word is told of after one of these, where a caller would only say it. */
const TELLING = `declared declaring declares called calling issued issuing sent transmitted reported
  reporting reports relayed relaying relays have had having with working running handling out of`;
const REACH_WORDS = 14;

/** In doubt it is ours: each MAYDAY must be told of a stranger, with no sign of our own crews. */
export function isElsewhere(turn: Turn): boolean {
  if (!turn.has("stranger") || !turn.has("mayday")) return false;
  const { senderInside, units = [] } = turn.context;
  const namesOurs = turn
    .all("member_of")
    .some((mark) => turn.units(mark).some((unit) => isSpokenOf(turn, unit, units)));
  if (senderInside || namesOurs || turn.has("our_fireground")) return false;
  return turn.all("mayday").every((word) => isStrangers(turn, word));
}

function isSpokenOf(turn: Turn, unit: Range, ours: readonly string[]): boolean {
  return unit.start >= turn.body.start && ours.includes(turn.company(unit)?.value ?? "");
}

function isStrangers(turn: Turn, word: Range): boolean {
  const isIn = (range: Range): boolean =>
    turn.all("stranger", range).some((mark) => isOutsider(turn, mark));
  const after = turn.after(word, 6);
  if (
    turn.says("from by in on at", turn.clause({ start: word.end, end: word.end }, 2)) &&
    isIn(after)
  )
    return turn.byDispatch || turn.says("from by", after);
  const verb = { start: word.start - 1, end: word.start };
  const isTold =
    turn.follows(word, TELLING) && !["self", "crew", "unit"].includes(subjectOf(turn, verb).who);
  const isOwned =
    turn.follows(word, "their") || turn.endingAt("stranger", word.start) !== undefined;
  const before = { start: Math.max(turn.start, word.start - REACH_WORDS), end: word.start };
  return (isTold || (isOwned && turn.byDispatch)) && isIn(before);
}

function isOutsider(turn: Turn, mark: Mark<"stranger">): boolean {
  // A firefighter can be in trouble aboard a boat or at a crash.
  if (mark.value === "craft") return !turn.has("rank");
  // A neighbour's crew may be working inside our building.
  const mayBeHere = turn.context.crewsInside && !turn.byDispatch && !turn.says("their own");
  return !mayBeHere && (!mark.loose || followsName(turn, mark));
}

/** "Lancaster County", but not "Command to County" or our own dispatcher's name. */
function followsName(turn: Turn, mark: Range): boolean {
  const at = mark.start - 1;
  const isOurs = turn.over("dispatcher", at) ?? turn.over("command", at) ?? turn.token(at)?.unit;
  return !isOurs && !turn.breaksAt(mark.start) && !turn.follows(mark, "to from this our is for");
}
