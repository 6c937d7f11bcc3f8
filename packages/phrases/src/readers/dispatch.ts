// A spoken dispatch: units sent to a call.
import type { Alarm } from "@fireground/model";
import type { Mark } from "../lexicon/scan.ts";
import { type Found, found, NUMBER, type Range } from "../text/token.ts";
import { moodOf } from "../turns/mood.ts";
import { unitList, unitsUpTo } from "../turns/subject.ts";
import type { Turn } from "../turns/turn.ts";
import { talkgroupIn } from "./talkgroups.ts";

export function readDispatch(turn: Turn): void {
  const units = turn.units(turn);
  const callType = callTypeIn(turn, units);
  const address = turn.first("address") ?? bareAddress(turn, callType);
  const alert = turn.all("dispatching").find((cue) => !cue.loose && isAlert(turn, cue));
  const isSentOut = alert && (callType || address || turn.has("box") || isBareAlert(turn, alert));
  const greaterAlarm = turn.byDispatch && units.length > 1 ? turn.first("alarm_level") : undefined;
  const mark = isSentOut ? alert : (callType ?? greaterAlarm);
  if (!mark || (!isSentOut && !isRunCard(turn, units, address !== undefined))) return;
  const box = turn.first("box");
  turn.add("dispatch", mark, {
    callType: turn.quote(callType),
    address: turn.quote(address),
    // "5-20" is two numbers and one box.
    box:
      box &&
      turn.quote({ start: box.end - 1, end: box.end + (turn.token(box.end)?.glued ? 1 : 0) }),
    units: unitList(units),
    talkgroup: talkgroupIn(turn, turn),
    alarm: alarmIn(turn),
  });
}

/** A known call type, or whatever the units are sent "to a". Dispatch may be named "Fire Alarm". */
function callTypeIn(turn: Turn, units: readonly Range[]): Range | undefined {
  const known = turn
    .all("call_type")
    .filter(({ start }) => !turn.over("dispatcher", start) || turn.token(start)?.article === "a");
  // "Local Alarm 3-20" is the box, when the call's nature follows.
  const nature = known.find(({ start }) => !turn.over("box", start));
  return nature ?? known[0] ?? sentTo(turn, units);
}

/** "House fire at 12 Oak" leaves out the "Street". */
function bareAddress(turn: Turn, callType: Range | undefined): Range | undefined {
  if (!callType || !turn.precedes(callType, "at")) return undefined;
  const start = callType.end + 1;
  const name = turn.token(start + 1);
  const isAddress = turn.token(start)?.symbol === NUMBER && name && !name.symbol && !name.pause;
  return isAddress ? { start, end: start + 2 } : undefined;
}

/** The call's nature comes first, as a heading: "the house fire is…" is news of an old one. */
function opensWithCall(turn: Turn): boolean {
  const nature = turn.startingAt("call_type", turn.start);
  return (
    !!nature &&
    turn.token(nature.start)?.article !== "the" &&
    !turn.says("is was", turn.after(nature, 5))
  );
}

function sentTo(turn: Turn, units: readonly Range[]): Range | undefined {
  const sent = units.find(
    ({ end }) => turn.wordIn(end, "to for") && turn.token(end + 1)?.article === "a",
  );
  return sent && turn.clause({ start: sent.end + 1, end: sent.end + 2 }, 3);
}

/** "Respond" sends a unit out only when it is said to that unit. */
function isAlert(turn: Turn, cue: Mark<"dispatching">): boolean {
  if (turn.byCommand) return false;
  if (!turn.opensWith(cue, "respond")) return moodOf(turn, cue) === "stated";
  const called = turn.token(cue.start - (turn.follows(cue, "to") ? 2 : 1));
  const isToUnit =
    called?.unit ||
    called?.symbol === NUMBER ||
    (turn.breaksAt(cue.start) && turn.has("call_type"));
  const lead = turn.before(cue, 4);
  return !!isToUnit && !turn.has("requesting", lead) && !turn.has("cue", lead);
}

/** "Medic 1, respond" with nothing more is an answer clipped short; a list of units is not. */
function isBareAlert(turn: Turn, alert: Range): boolean {
  if (turn.has("responding") || turn.has("recital")) return false;
  const isToList = new Set(unitsUpTo(turn, alert.start).map(({ value }) => value)).size > 1;
  return isToList || (turn.end - alert.end > 2 && !turn.follows(alert, "to"));
}

/** With no "respond", a dispatch shows by its list of units, its address and its set phrases. */
function isRunCard(turn: Turn, units: readonly Found<string>[], hasAddress: boolean): boolean {
  const isFromField = turn.byCommand || (turn.call.order !== undefined && !turn.byDispatch);
  if (
    isFromField ||
    turn.has("on_scene") ||
    turn.has("responding") ||
    turn.has("status") ||
    turn.has("downgrade")
  )
    return false;
  if (turn.byDispatch && hasAddress && units.length > 0 && opensWithCall(turn)) return true;
  const companies = new Set(units.map(({ value }) => value)).size;
  const phrases = turn.all("dispatching").length + Number(sentTo(turn, units) !== undefined);
  if (
    units[0]?.start === turn.start + Number(turn.opensWith(turn, "attention")) &&
    isReadTwice(turn, units)
  )
    return true;
  const signs = Math.min(companies, 3) + Math.min(phrases, 2) + Number(hasAddress);
  return signs >= 3 && (hasAddress || phrases > 0 || companies > 3);
}

/** Dispatch reads a run twice: the unit, a house number and the call's nature all come again. */
function isReadTwice(turn: Turn, units: readonly Found<string>[]): boolean {
  const [first, second] = turn
    .all("call_type")
    .filter(({ start }) => !turn.over("dispatcher", start));
  if (!first || !second || turn.word(first.start) !== turn.word(second.start)) return false;
  const again = units.find(({ start, value }) => start > first.start && value === units[0]?.value);
  return (
    !!again && turn.follows(first, "for") && !!turn.number({ start: again.end, end: second.start })
  );
}

function alarmIn(turn: Turn): Found<Alarm> | undefined {
  const rid = turn.all("notification").find(({ value }) => value === "rid");
  const level = turn.first("alarm_level");
  return rid ? found(rid, "rid") : level && found(level, turn.token(level.start)?.number ?? 1);
}
