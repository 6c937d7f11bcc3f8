// A possible MAYDAY: the word garbled, or distress without it.
import type { Mark } from "../lexicon/scan.ts";
import { soundKey } from "../text/sound.ts";
import type { Range } from "../text/token.ts";
import { isStated, moodOf } from "../turns/mood.ts";
import { mayBeCrew, subjectOf } from "../turns/subject.ts";
import { type Turn, UNSURE } from "../turns/turn.ts";
import { callFields } from "./mayday-fields.ts";

const MAYDAY_SOUND = soundKey("mayday");

export function isOwnDistress(turn: Turn): boolean {
  const distress = turn.first("distress");
  return (
    !!distress && turn.opensWith(distress, "i we my our") && moodOf(turn, distress) === "stated"
  );
}

export function readGarbledCall(turn: Turn): void {
  const call = knownLikeness(turn) ?? likenessBySound(turn);
  if (call)
    turn.add("mayday_possible", call, {
      ...callFields(turn, call),
      cause: "garbled",
      confidence: UNSURE,
    });
}

/** The nearer a likeness is to the word, the fewer repeats and the less distress it needs. */
function knownLikeness(turn: Turn): Range | undefined {
  const likenesses = turn.all("mayday_garbled");
  for (const [index, mark] of likenesses.entries()) {
    const second = likenesses[index + 1]?.start === mark.end ? likenesses[index + 1] : undefined;
    const third =
      second && likenesses[index + 2]?.start === second.end ? likenesses[index + 2] : undefined;
    const call = { start: mark.start, end: (third ?? second ?? mark).end };
    if (!mark.loose && (second || turn.has("distress"))) return call;
    if (second && turn.has("trouble")) return call;
    const isFromCrew = turn.context.senderInside || turn.units(turn.around(call, 3, 2)).length > 0;
    if (third && (isFromCrew || turn.opensWith(mark, "made"))) return call;
  }
  return undefined;
}

/** Any word with the consonants of "mayday", opening the call twice before talk of trouble. */
function likenessBySound(turn: Turn): Range | undefined {
  const { start } = turn.body;
  const isLike = (at: number): boolean =>
    turn.word(at).length > 3 && soundKey(turn.word(at)) === MAYDAY_SOUND;
  return turn.has("trouble") && isLike(start) && isLike(start + 1)
    ? { start, end: start + 2 }
    : undefined;
}

export function readDistress(turn: Turn): void {
  if (turn.byDispatch) return;
  const mark =
    turn.all("distress").find((distress) => isDistress(turn, distress)) ?? troubleToldOf(turn);
  if (mark) turn.add("mayday_possible", mark, { ...callFields(turn, mark), cause: "distress" });
}

/** From a crew whose MAYDAY is open, any trouble is more of that call, whatever its grammar. */
function troubleToldOf(turn: Turn): Range | undefined {
  if (turn.context.asked !== "mayday" || turn.has("rescue_progress") || turn.has("par"))
    return undefined;
  return turn.all("trouble").find((mark) => moodOf(turn, mark) === "stated");
}

function isDistress(turn: Turn, mark: Mark<"distress">): boolean {
  if (!isStated(turn, mark, "doubted")) return false;
  const subject = subjectOf(turn, mark);
  const isOfOccupant =
    turn.opensWith(mark, "trapped entangled pinned") && mark.loose && turn.has("evacuees");
  if (
    !mayBeCrew(subject) ||
    subject.who === "you" ||
    isOfOccupant ||
    turn.has("reported_speech", turn.before(mark, 4))
  ) {
    return turn.refuse(mark, "it is not said of a crew");
  }
  const isOfKnownOne =
    turn.has("rescue_progress") ||
    (turn.context.maydayOpen && turn.token(mark.start)?.article === "the");
  if (isOfKnownOne && !isOwnDistress(turn)) return turn.refuse(mark, "it is news of a rescue");
  if (turn.endsWith(mark, "air") && (turn.has("leaving") || turn.has("routine_reason"))) {
    return turn.refuse(mark, "the crew is coming out for air");
  }
  return !mark.loose || isInside(turn) || turn.refuse(mark, "nothing puts the speaker inside");
}

function isInside(turn: Turn): boolean {
  const { senderInside, asked } = turn.context;
  if (senderInside || asked === "mayday" || asked === "button") return true;
  const namesPlace =
    turn.has("felt_inside") || turn.has("floor") || turn.has("room") || turn.has("inside");
  return namesPlace && !turn.has("harmless");
}
