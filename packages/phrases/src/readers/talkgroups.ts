// Talkgroups, and the dispatcher's reminders and notifications.
import { ALL_UNITS, ECC } from "@fireground/model";
import type { Mark } from "../lexicon/scan.ts";
import { type Found, found, NUMBER, type Range } from "../text/token.ts";
import { isStated, stated } from "../turns/mood.ts";
import { calledUnits, unitList, vocatives } from "../turns/subject.ts";
import type { Turn } from "../turns/turn.ts";

/** A talkgroup named in `range`: one of the profile's, or any "channel 4". */
export function talkgroupIn(turn: Turn, range: Range): Found<string> | undefined {
  const known = turn.all("talkgroup_name", range).find((mark) => isTalkgroupMeant(turn, mark));
  if (known) return known;
  const word = turn
    .all("talkgroup_word", range)
    .find(({ end }) => turn.token(end)?.symbol === NUMBER && !turn.breaksAt(end));
  return word && turn.quote({ start: word.start, end: word.end + 1 });
}

/** Talkgroups share their names with numbers, units, sides and streets. */
function isTalkgroupMeant(turn: Turn, mark: Range): boolean {
  if (turn.endingAt("talkgroup_word", mark.start)) return true;
  const first = turn.token(mark.start);
  if (first?.unit) return turn.isTalkgroup(mark.start);
  if (first?.symbol === NUMBER) return turn.follows(mark, "to") && turn.breaksAt(mark.end);
  return !turn.follows(mark, "side") && !turn.precedes(mark, "street st floor entrance door");
}

export function readTalkgroupMove(turn: Turn): void {
  const mark = turn.gave("dispatch")
    ? undefined
    : turn.all("talkgroup_move").find((move) => isMove(turn, move));
  if (!mark) return;
  const named = [...turn.units(mark), ...vocatives(turn, mark)];
  const units = named.length > 0 ? named : calledUnits(turn);
  const isPartial =
    turn.context.maydayOpen || turn.says("other not except non", turn.before(mark, 10));
  const isOfAll =
    turn.receiver === ALL_UNITS || turn.has("whole_incident", turn.around(mark, 4, 0));
  turn.add("talkgroup_move", mark, {
    talkgroup: talkgroupIn(turn, turn.after(mark, 2)),
    units: unitList(units),
    whole: (units.length === 0 && isOfAll && !isPartial) || undefined,
  });
}

function isMove(turn: Turn, mark: Mark): boolean {
  // Dispatch telling a responding unit where operations are moves nobody.
  if (
    turn.byDispatch &&
    turn.opensWith(mark, "operations ops operate operating") &&
    !turn.says("moving moved", mark)
  )
    return false;
  const isUnnamed =
    turn.opensWith(mark, "switch change move") &&
    turn.has("talkgroup_word", turn.around(mark, 0, 3));
  const isToTalkgroup = isUnnamed || talkgroupIn(turn, turn.after(mark, 2)) !== undefined;
  return isToTalkgroup && isStated(turn, mark, "planned", "wanted", "asked");
}

export function readRestriction(turn: Turn): void {
  const marks = turn.all("restriction").filter((mark) => {
    const isPolite = turn.receiver === ECC && turn.follows(mark, "you");
    return isStated(turn, mark, "wanted", "planned", isPolite ? "asked" : "stated");
  });
  const mark = marks.find(({ value }) => value === "lift") ?? marks[0];
  if (mark) turn.add("restriction", mark, { action: mark });
}

export function readDuration(turn: Turn): void {
  const stop = stated(turn, "duration_stop", "wanted");
  if (stop) turn.add("duration_stop", stop);
  const mayBeDispatch = turn.byDispatch || (turn.speaker === undefined && turn.receiver !== ECC);
  const mark = !stop && mayBeDispatch ? turn.first("duration") : undefined;
  const count = turn.number(mark);
  if (!mark || !count) return;
  const isHours = turn.wordIn(mark.start + 1, "hour hours");
  const odd = turn.number({ start: mark.start + 2, end: mark.end })?.value ?? 0;
  turn.add("duration_reminder", mark, {
    minutes: found(mark, isHours ? count.value * 60 + odd : count.value),
  });
}

/** Command may raise or answer these. The others are dispatch's to say. */
const TWO_SIDED = new Set([
  "fire_marshal",
  "utilities",
  "station_fills",
  "command_officer",
  "normal_operations",
]);

export function readNotifications(turn: Turn): void {
  for (const mark of turn.all("notification")) {
    if (mark.value === "rid" && turn.gave("resource_request", "dispatch")) continue;
    if (
      turn.byDispatch ||
      turn.speaker === undefined ||
      (turn.byCommand && TWO_SIDED.has(mark.value))
    ) {
      turn.add("notification", mark, { about: mark });
    }
  }
}
