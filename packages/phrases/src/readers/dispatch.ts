// A spoken dispatch. It is known by its shape: units, a place and a nature, often all said twice.
import { type Alarm, COMMAND, ECC, isUnit } from "@fireground/model";
import type { Mark } from "../lexicon/scan.ts";
import { type Found, FULL_STOP, found, NUMBER, type Range } from "../text/token.ts";
import { calledOut } from "../turns/call-out.ts";
import { moodOf } from "../turns/mood.ts";
import { subjectOf, unitList, unitsUpTo } from "../turns/subject.ts";
import type { Turn } from "../turns/turn.ts";
import { isSameStreet, namedPlace, placeOfCall, type Street, streetsIn } from "./address.ts";
import { talkgroupIn } from "./talkgroups.ts";
import { unitsSent } from "./units-sent.ts";

/** The parts of a dispatch that a turn holds. */
interface RunCard {
  words: Range;
  units: Found<string>[];
  streets: Street[];
  place: Found<string> | undefined;
  /** A known call type, and failing that whatever the units are sent "for". */
  callType: Range | undefined;
  nature: Range | undefined;
}

const OTHER_NEWS = ["status", "downgrade", "command", "par_request"] as const;
const LONGEST_NATURE = 5;
/** The units of a dispatch are named within this many words of its start. */
const OPENING_WORDS = 3;
const LONGEST_LEAD = 20;
const PERSONAL = "we i you our my your";

export function readDispatch(turn: Turn): void {
  const alert = turn.all("dispatching").find((cue) => !cue.loose && isAlert(turn, cue));
  const card = runCardIn(turn, { start: startOf(turn, alert), end: turn.end });
  const { units, place, callType, nature } = card;
  const box = boxIn(turn, card);
  const isSentOut = alert && (callType || place || box || isBareAlert(turn, alert));
  const greaterAlarm = turn.byDispatch && units.length > 1 ? turn.first("alarm_level") : undefined;
  const mark = isSentOut ? alert : (nature ?? greaterAlarm ?? place);
  if (!mark || (!isSentOut && !hasShape(turn, card, greaterAlarm !== undefined))) return;
  const added = turn.first("added");
  turn.add("dispatch", mark, {
    callType: turn.quote(nature),
    address: place ?? (alert && namedPlace(turn, alert.end)),
    box,
    units: unitList(unitsSent(turn, card.words)),
    talkgroup: talkgroupIn(turn, turn),
    alarm: alarmIn(turn),
    added: added && found(added, true),
  });
}

/** A recording may open with the end of other traffic: "…you're on scene. Engine 5, respond…". */
function startOf(turn: Turn, alert: Range | undefined): number {
  const other = alert && turn.all("on_scene", { start: turn.start, end: alert.start }).at(-1);
  for (let at = other?.end ?? turn.end; alert && at <= alert.start; at++)
    if (turn.token(at)?.pause === FULL_STOP) return at;
  return turn.start;
}

function runCardIn(turn: Turn, words: Range): RunCard {
  const units = turn.units(words);
  const streets = streetsIn(turn, words);
  const place = placeOfCall(turn, words, streets);
  const callType = callTypeIn(turn, words);
  return {
    words,
    units,
    streets,
    place,
    callType,
    nature: callType ?? sentFor(turn, units, place ?? units[0]) ?? reported(turn),
  };
}

/** Dispatch may be named "Fire Alarm", and "Local Alarm 3-20" is the box when a nature follows. */
function callTypeIn(turn: Turn, words: Range): Range | undefined {
  const known = turn
    .all("call_type", words)
    .filter(({ start }) => !turn.over("dispatcher", start) || isNature(turn, start));
  return known.find(({ start }) => !turn.over("box", start)) ?? known[0];
}

function isNature(turn: Turn, start: number): boolean {
  return (
    turn.token(start)?.article !== undefined || turn.wordIn(start - 1, "residential commercial")
  );
}

/** What the units are sent "to a", or what the place is given "for". */
function sentFor(turn: Turn, units: readonly Range[], place: Range | undefined): Range | undefined {
  let link = units.find(
    ({ end }) => turn.wordIn(end, "to for") && turn.token(end + 1)?.article === "a",
  )?.end;
  for (let at = place?.end ?? turn.end; link === undefined && at < turn.end - 1; at++) {
    const next = turn.token(at + 1);
    if (turn.word(at) === "box") break;
    if (turn.word(at) === "for" && !next?.unit && (next?.article || !next?.symbol)) link = at;
  }
  return link === undefined
    ? undefined
    : turn.clause({ start: link + 1, end: link + 2 }, LONGEST_NATURE - 1);
}

/** "Report of a porch fire". */
function reported(turn: Turn): Range | undefined {
  const lead = turn.first("reported");
  return lead && turn.clause({ start: lead.end, end: lead.end + 1 }, LONGEST_NATURE - 1);
}

/** "5-20" and "four seven one" are each one box. One given with a street, after the place, is a landmark. */
function boxIn(turn: Turn, { words, place, streets }: RunCard): Found<string> | undefined {
  const box = turn.first("box", words);
  if (!box || turn.says("nearest closest", turn.before(box, 2))) return undefined;
  const number = { start: box.end - 1, end: box.end };
  const isDigit = (at: number): boolean => /^\d$/.test(turn.word(at));
  while (isDigit(number.end - 1) && isDigit(number.end) && !turn.breaksAt(number.end)) number.end++;
  if (turn.token(number.end)?.glued) number.end++;
  const isLandmark =
    place &&
    box.start > place.start &&
    streets.some(({ start }) => start >= box.start && start <= number.end + 1);
  if (isLandmark) return undefined;
  const isSpelledOut = number.end > box.end && !turn.token(box.end)?.glued;
  const digits = turn.tokens.slice(number.start, number.end).map(({ word }) => word);
  return isSpelledOut ? found(number, digits.join("")) : turn.quote(number);
}

/** The first unit named may have command of an earlier call, and is not the speaker for that. */
function isByCommand(turn: Turn): boolean {
  return turn.byCommand && (turn.context.from !== undefined || turn.speaker === COMMAND);
}

/** "Respond" sends a unit out only when it is said to that unit. */
function isAlert(turn: Turn, cue: Mark<"dispatching">): boolean {
  if (isByCommand(turn)) return false;
  if (!turn.opensWith(cue, "respond")) return moodOf(turn, cue) === "stated";
  const called = turn.token(cue.start - (turn.follows(cue, "to") ? 2 : 1));
  const hasPlace = streetsIn(turn, { start: cue.end, end: cue.end + 10 }).length > 0;
  const isToUnit =
    called?.unit ||
    called?.symbol === NUMBER ||
    (turn.breaksAt(cue.start) && (turn.has("call_type") || hasPlace));
  const lead = turn.before(cue, 4);
  return !!isToUnit && !turn.has("requesting", lead) && !turn.has("cue", lead);
}

/** "Medic 1, respond" with nothing more is an answer clipped short; a list of units is not. */
function isBareAlert(turn: Turn, alert: Range): boolean {
  if (turn.has("responding") || turn.has("recital") || turn.says("you")) return false;
  const isToList = new Set(unitsUpTo(turn, alert.start).map(({ value }) => value)).size > 1;
  return isToList || (turn.end - alert.end > 2 && !turn.follows(alert, "to"));
}

/** A unit's own news. "Police on scene" is a dispatch's detail, and what follows it all is an answer. */
function tellsOfUnit(turn: Turn, card: RunCard): boolean {
  const { place, nature } = card;
  const isWhole =
    place &&
    (isCalledTwice(turn, card) ||
      (nature &&
        (isReadTwice(turn, card) || turn.has("box", { start: place.end, end: turn.end }))));
  const end = isWhole ? Math.max(turn.after(place, 3).end, nature?.end ?? 0) : turn.end;
  const words = { start: turn.start, end };
  const isOfOthers = (mark: Range): boolean => {
    const { who } = subjectOf(turn, mark);
    return (
      who === "outsider" || who === "civilian" || (who === "unsaid" && !turn.breaksAt(mark.start))
    );
  };
  return (
    turn.all("on_scene", words).some((mark) => !isOfOthers(mark)) ||
    turn
      .all("responding", words)
      .filter((mark) => !turn.says("have", mark) && !isSaidForRespond(turn, mark, card))
      .some((mark) => !isOfOthers(mark) || mark.start < (place?.start ?? 0)) ||
    OTHER_NEWS.some((concept) => turn.has(concept, words))
  );
}

/** "Engine 4, Medic 2, responding. 12 Oak Street for a fall" is said of a list, which no crew is. */
function isSaidForRespond(turn: Turn, mark: Range, card: RunCard): boolean {
  const { place, nature, words } = card;
  if (!place || !turn.opensWith(mark, "responding") || turn.says("you", turn.around(mark, 2, 4)))
    return false;
  const listed = calledOut(turn, words.start);
  if (isCalledTwice(turn, card)) return !!nature || isReadTwice(turn, card);
  return !!nature && listed.length > 1 && (turn.breaksAt(mark.end) || isReadTwice(turn, card));
}

/** It opens by calling its units twice over, to wake the station. */
function isCalledTwice(turn: Turn, { words }: RunCard): boolean {
  const [first, ...later] = calledOut(turn, words.start);
  return later.some(({ value }) => value === first?.value);
}

/** With its units clipped off, a dispatch is still a numbered place and what the call is "for". */
function isClipped(turn: Turn, { place, nature, callType, words }: RunCard): boolean {
  if (!place || !nature || (turn.call.from && !turn.byDispatch) || turn.call.order) return false;
  const end = Math.max(place.end, nature.end);
  const { start } = turn.before(place.start < nature.start ? place : nature, LONGEST_LEAD);
  if (turn.says(PERSONAL, { start, end })) return false;
  if (turn.precedes(place, "is was") || turn.precedes(nature, "is was")) return false;
  const hasLandmark = turn.has("box", { start: end, end: turn.end }) || turn.says("nearest cross");
  const isPlace = /^\d/.test(place.value) || place.start - words.start < OPENING_WORDS;
  return hasLandmark || (isPlace && (!!callType || turn.follows(nature, "for")));
}

/** With no "respond", a dispatch shows by how many of its parts it has. */
function hasShape(turn: Turn, card: RunCard, isGreaterAlarm: boolean): boolean {
  const { units, place, callType, nature } = card;
  const isFromField =
    isByCommand(turn) ||
    (turn.call.order !== undefined && !turn.byDispatch) ||
    (turn.receiver === ECC && turn.call.from !== undefined && !nature) ||
    (turn.context.from !== undefined && isUnit(turn.context.from));
  if (isFromField || tellsOfUnit(turn, card)) return false;
  if (isClipped(turn, card)) return true;
  const companies = new Set(units.map(({ value }) => value)).size;
  const isTwice = isReadTwice(turn, card);
  if (place && isTwice && (callType || (nature && (units.length > 0 || card.streets[0]?.number))))
    return true;
  if (place && units.length > 0 && isHeading(turn, card)) return true;
  if (isCalledTwice(turn, card) && isAnnounced(turn, card, companies)) return true;
  const phrases =
    turn.all("dispatching").length + Number(sentFor(turn, units, undefined) !== undefined);
  const signs = Math.min(companies, 3) + Math.min(phrases, 2) + Number(!!place) + Number(isTwice);
  if (!callType && !isGreaterAlarm) return !!place && signs >= (nature ? 3 : 4);
  return signs >= 3 && (!!place || phrases > 0 || companies > 3);
}

/** Units that are called twice need only a numbered place, or if they are several, a nature. */
function isAnnounced(turn: Turn, { words, place, nature }: RunCard, companies: number): boolean {
  const told = place && /^\d/.test(place.value) ? place : companies > 1 && (place ?? nature);
  if (!told) return false;
  const lead = { start: words.start, end: told.start };
  const isTalk = (["ordering", "directive", "task", "requesting"] as const).some((concept) =>
    turn.has(concept, lead),
  );
  const isPersonal = turn.says(PERSONAL, { start: lead.start, end: told.end + OPENING_WORDS });
  return !isTalk && !isPersonal && !turn.token(told.start)?.asked;
}

/** Units, nature and place follow each other as a list, with no sentence made of them. */
function isHeading(turn: Turn, { words, units, place, callType }: RunCard): boolean {
  const [first] = units;
  if (!place || !first) return false;
  const listed = units.filter(({ start }) => start < place.start);
  const isAfterList = listed.length > 1 && listed.at(-1)?.end === place.start;
  if (!callType && !isAfterList) return false;
  const parts = [first, place, callType ?? place];
  const start = Math.min(...parts.map((part) => part.start));
  const end = Math.max(...parts.map((part) => part.end));
  const opens = start - words.start < OPENING_WORDS && turn.token(start)?.article !== "the";
  return opens && !turn.says("is was we i you have", { start: words.start, end: end + 1 });
}

function isReadTwice(turn: Turn, { streets, place, units }: RunCard): boolean {
  const [first, ...later] = streets;
  if (first) return later.some((street) => isSameStreet(turn, first, street));
  return (
    !!place && units.some(({ start, value }) => start > place.end && value === units[0]?.value)
  );
}

function alarmIn(turn: Turn): Found<Alarm> | undefined {
  const rid = turn.all("notification").find(({ value }) => value === "rid");
  const level = turn.first("alarm_level");
  return rid ? found(rid, "rid") : level && found(level, turn.token(level.start)?.number ?? 1);
}
