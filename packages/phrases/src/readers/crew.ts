// What entry, exit, PAR and CAN reports have in common: each is a crew's word about itself.
import type { Mark } from "../lexicon/scan.ts";
import { type Found, found, type Range } from "../text/token.ts";
import { moodOf } from "../turns/mood.ts";
import { isHearsay, mayBeCrew, type Subject, subjectOf } from "../turns/subject.ts";
import type { Turn } from "../turns/turn.ts";
import { floorIn } from "./fields.ts";

/** No report's fields lie further from its verb than this many words. */
const REACH = 50;

/** The words about one crew: up to the next unit that is said to do something. */
export function crewsWords(turn: Turn, mark: Range, { units }: Subject): Range {
  // A size-up in the same transmission names places that are not the crew's.
  const isAfterSizeUp = turn.gave("bir", "size_up_360");
  const start = isAfterSizeUp
    ? mark.start
    : Math.max(units[0]?.start ?? 0, turn.body.start, mark.start - REACH);
  const end = Math.min(turn.end, mark.end + REACH);
  const next = turn.units({ start: mark.end, end }).find((unit) => {
    const isOwn =
      unit.value === turn.call.from?.value || units.some(({ value }) => value === unit.value);
    return !isOwn && turn.precedes(unit, "is have will par out");
  });
  return { start: Math.min(start, mark.start), end: next?.start ?? end };
}

export function isOfCrew(turn: Turn, mark: Mark, subject: Subject): boolean {
  return mayBeCrew(subject) || turn.refuse(mark, "it is not said of a crew");
}

export function isOwnNews(turn: Turn, mark: Mark, subject: Subject): boolean {
  const isRecited =
    turn.gave("transfer_briefing") ||
    (subject.who !== "self" && turn.has("recital", turn.before(mark, 20)));
  const isCopied =
    turn.byCommand && subject.who !== "self" && turn.has("copy", turn.before(mark, 4));
  const isTold = isRecited || isCopied || isHearsay(turn, subject);
  return (
    isOfCrew(turn, mark, subject) &&
    (!isTold || turn.refuse(mark, "it recites what another crew does"))
  );
}

/** The crew saying where it is: "we are on…", "operating in…". */
export function ownLocation(turn: Turn, range: Range): Mark<"located"> | undefined {
  return turn.all("located", range).find((mark) => {
    // "Going to the second floor" moves a crew that is inside, and puts none there.
    if (mark.loose && !turn.context.senderInside) return false;
    const subject = subjectOf(turn, mark);
    return mayBeCrew(subject) && !isHearsay(turn, subject) && moodOf(turn, mark) === "stated";
  });
}

/**
 * Whether the words put the crew inside or outside. `isPlaceOwn` says that any place named is the
 * crew's own, as in a PAR.
 */
export function whereabouts(
  turn: Turn,
  range: Range,
  isPlaceOwn: boolean,
): Found<boolean> | undefined {
  const located = ownLocation(turn, range);
  const place = located && turn.around({ start: located.end - 1, end: located.end }, 1, 4);
  const byPlace =
    (place && insideOrOut(turn, place)) ?? (isPlaceOwn ? insideOrOut(turn, range) : undefined);
  if (byPlace || turn.has("outside", range)) return byPlace;
  const inside = turn.first("inside", range);
  const felt =
    inside && mayBeCrew(subjectOf(turn, inside)) ? inside : turn.first("felt_inside", range);
  return felt && found(felt, true);
}

function insideOrOut(turn: Turn, place: Range): Found<boolean> | undefined {
  const outside = turn.first("outside", place);
  const inside = floorIn(turn, place) ?? turn.first("room", place) ?? turn.first("inside", place);
  const isAtOpening =
    inside && (turn.over("entrance", inside.start) || turn.precedes(inside, "window windows"));
  if (inside && !isAtOpening && (!outside || inside.start < outside.start))
    return found(inside, true);
  return outside && found(outside, false);
}
