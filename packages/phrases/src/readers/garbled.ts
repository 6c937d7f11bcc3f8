// Emergencies whose own words were lost: each is read from a likeness and the words around it.
import { COMMAND } from "@fireground/model";
import { isKnown } from "../lexicon/known-words.ts";
import type { Mark } from "../lexicon/scan.ts";
import { soundsLikeMayday } from "../text/sound.ts";
import { distanceBetween, soundsOf } from "../text/sound-distance.ts";
import type { Range } from "../text/token.ts";
import { stated } from "../turns/mood.ts";
import { calledUnits } from "../turns/subject.ts";
import { type Turn, UNSURE } from "../turns/turn.ts";
import { isMeantNow, isOfCrews, isToEveryone } from "./leaving.ts";
import { callFields } from "./mayday-fields.ts";

type Likeness = Range & { loose: boolean };

export function readGarbledCall(turn: Turn): void {
  const call = garbledCall(turn);
  const distress = call || !turn.context.senderInside ? undefined : brokenDistress(turn);
  const mark = call ?? distress;
  if (!mark) return;
  const cause = call ? "garbled" : "distress";
  turn.add("mayday_possible", mark, { ...callFields(turn, mark), cause, confidence: UNSURE });
}

function brokenDistress(turn: Turn): Range | undefined {
  const isLeaving = turn.has("leaving") || turn.has("routine_reason");
  return isLeaving || turn.has("distress") ? undefined : stated(turn, "distress_garbled");
}

/** The nearer a likeness is to the word, the fewer repeats and the less distress it needs. */
function garbledCall(turn: Turn): Range | undefined {
  const isInTrouble = turn.has("trouble") || turn.has("distress_garbled");
  if (!isInTrouble && !turn.has("mayday_garbled") && !turn.context.senderInside) return undefined;
  for (let at = turn.start; at < turn.end; at++) {
    const first = likenessAt(turn, at);
    if (!first) continue;
    const second = repeatOf(turn, first);
    const third = second && repeatOf(turn, second);
    const call = { start: at, end: (third ?? second ?? first).end };
    if (!first.loose && (second || turn.has("distress"))) return call;
    if (isInTrouble && (second || isLoneCall(turn, first))) return call;
    const isFromCrew = turn.context.senderInside || turn.units(turn.around(call, 3, 2)).length > 0;
    if (third && (isFromCrew || turn.opensWith(first, "made"))) return call;
  }
  return undefined;
}

function likenessAt(turn: Turn, at: number): Likeness | undefined {
  if (at >= turn.end) return undefined;
  const known = turn.startingAt("mayday_garbled", at);
  if (known || turn.over("mayday_garbled", at)) return known;
  return soundsLikeMayday(turn.word(at)) ? { start: at, end: at + 1, loose: true } : undefined;
}

/** The next likeness, or the same one again after a stray word: "made it, made it". */
function repeatOf(turn: Turn, likeness: Likeness): Likeness | undefined {
  const isSame = turn.word(likeness.end + 1) === turn.word(likeness.start);
  const isIdiom = turn.opensWith(likeness, "day may maybe");
  return (
    likenessAt(turn, likeness.end) ??
    (isSame && !isIdiom ? likenessAt(turn, likeness.end + 1) : undefined)
  );
}

/** A late key-up leaves one word of the three, and it stands where no other word would. */
function isLoneCall(turn: Turn, likeness: Likeness): boolean {
  if (!turn.context.senderInside || turn.has("evacuees")) return false;
  if (!likeness.loose) return true;
  if (turn.opensWith(likeness, "maybe may meeting")) return false;
  const isBeforeName = likeness.start === turn.start && !!turn.token(likeness.end)?.unit;
  return isBeforeName || (likeness.start === turn.body.start && turn.precedes(likeness, "we i"));
}

export function readGarbledEvacuation(turn: Turn): void {
  if (turn.gave("evacuation", "withdrawal", "dispatch") || calledUnits(turn).length > 0) return;
  if (turn.has("evacuees") || turn.has("occupant_hazard")) return;
  const isCrewsWarning = turn.receiver === COMMAND && turn.has("danger");
  const order = [
    ...turn.all("evacuation_garbled").filter((mark) => isPressedOnAll(turn, mark)),
    ...(isCrewsWarning ? turn.all("get_out_garbled") : []),
  ].find((mark) => isOfCrews(turn, mark) && isMeantNow(turn, mark));
  if (order) turn.add("evacuation", order, { confidence: UNSURE });
}

/** The true verb needs to be said twice, or to everyone; a likeness needs everyone, and haste. */
function isPressedOnAll(turn: Turn, mark: Mark<"evacuation_garbled">): boolean {
  const isToAll = isToEveryone(turn, mark) || turn.has("all_units_garbled", turn.before(mark, 4));
  if (!mark.loose) return isToAll || turn.endsWith(mark, "evacuate abandon");
  const isRepeated = turn.has("evacuation_garbled", turn.after(mark, 2));
  const isNews = turn.opensWith(mark, "evacuated") && !turn.has("urgency");
  const isVerb = !turn.follows(mark, "have is at of in to");
  return isToAll && isVerb && !isNews && (isRepeated || turn.has("urgency", turn.after(mark, 1)));
}

const EVACUATE = soundsOf("evacuate");
const LONGEST_VERB_WORDS = 3;
/** Loose, because hardly anything but the order is said twice over in this shape. */
const [FARTHEST_VERB, FARTHEST_REPEAT] = [0.75, 0.55];

/** "Infatuated structure, infatuated structure": the order's shape, and a likeness of its verb. */
export function readRepeatedOrder(turn: Turn): void {
  const soundsIn = (start: number, end: number): string =>
    turn.tokens
      .slice(start, end)
      .map(({ word }) => soundsOf(word))
      .join("");
  let first: number | undefined;
  for (let at = turn.start; at < turn.end; at++) {
    if (!turn.wordIn(at, "building structure")) continue;
    const words = at - (first ?? at) - 1;
    if (first !== undefined && words > 0 && words <= LONGEST_VERB_WORDS) {
      const order = { start: Math.max(turn.start, first - words), end: at + 1 };
      const [said, again] = [soundsIn(order.start, first), soundsIn(first + 1, at)];
      const isOrder =
        !turn.tokens.slice(first + 1, at).every(isKnown) &&
        distanceBetween(EVACUATE, again) <= FARTHEST_VERB &&
        distanceBetween(again, said) <= FARTHEST_REPEAT &&
        !turn.gave("evacuation", "evacuation_possible", "withdrawal", "dispatch") &&
        !turn.has("evacuees");
      if (isOrder) turn.add("evacuation_possible", order, { confidence: UNSURE });
    }
    first = at;
  }
}
