// SDRTrunk's `*_call_events.log`: what the control channel said, emergency buttons included.
import { keyOf } from "../name-key.ts";
import {
  type ButtonPress,
  isNamed,
  type RadioActivity,
  type RecordedCall,
  type Speaker,
  withUpdate,
} from "./activity.ts";
import {
  cellsOf,
  findHeader,
  type Header,
  linesOf,
  type RejectedLine,
  readLines,
  wholeNumber,
} from "./csv-lines.ts";
import { LAST_TALKGROUP_ID, lengthMs, radioIdOf, secondsAsMs, tagOf } from "./fields.ts";
import { type Destination, readDestination, readRadio } from "./sdrtrunk-ids.ts";
import { sdrtrunkTime } from "./sdrtrunk-time.ts";

type Row = (column: string) => string;
/** The row's kind says whether it is a talkgroup or a radio that stands in TO. */
type To = Destination & { alias?: string; radio: Speaker };

const REQUIRED_COLUMNS = ["timestamp", "durationms", "event", "from", "to", "details"];
const VOICE_EVENT = /^(?:encrypted )?(?:group |patch |unit to unit )?call$/i;
const ALARM = /(?:emergency|emrg)[ _]al(?:a)?rm/i;
const ALARM_ENDED = /cancel|clear|deactivat/i;
/** What the system says back to a radio. */
const ANSWER = /^(?:response|acknowledge|deny|queued)/i;
const PRIVATE_CALL = "Private call";

export const callEventHeader = (text: string): Header | undefined =>
  findHeader(text, (keys) => REQUIRED_COLUMNS.every((column) => keys.includes(column)));

export const isCallEventLog = (text: string): boolean => callEventHeader(text) !== undefined;

/** Reads a whole log. A call has a row for every update; they are joined into one. */
export function readCallEventLog(
  text: string,
  timezone: string,
): { activity: RadioActivity[]; rejected: RejectedLine[] } {
  const header = callEventHeader(text);
  if (!header) {
    return { activity: [], rejected: [{ line: 1, reason: "no SDRTrunk call event header" }] };
  }
  const readRow = callEventReader(header, timezone);
  const calls = new Map<string | undefined, RecordedCall>();
  const others: RadioActivity[] = [];
  const rejected = readLines(linesOf(text), header.index + 1, (line) => {
    const activity = readRow(line);
    if (activity?.kind === "call") {
      const earlier = calls.get(activity.updateKey);
      calls.set(activity.updateKey, earlier ? withUpdate(earlier, activity) : activity);
    } else if (activity) others.push(activity);
  });
  return { activity: [...others, ...calls.values()], rejected };
}

/** Reads the rows of one log in order, none earlier than `fromMs` if the clocks leave a doubt. */
export function callEventReader(
  header: Header,
  timezone: string,
  fromMs?: number,
): (line: string) => RadioActivity | undefined {
  const columns = new Map(header.keys.map((key, index) => [key, index]));
  const cellsNeeded = Math.max(...REQUIRED_COLUMNS.map((key) => columns.get(key) ?? 0)) + 1;
  let previousMs = fromMs;

  return (line) => {
    const cells = cellsOf(line, header.delimiter);
    const row: Row = (column) => cells[columns.get(column) ?? -1] ?? "";
    // Logs that were joined end to end repeat the header.
    if (keyOf(row("timestamp")) === "timestamp") return undefined;
    if (cells.length < cellsNeeded) {
      throw new Error(`the row has ${cells.length} of ${header.keys.length} cells`);
    }
    const atMs = sdrtrunkTime(row("timestamp"), timezone, previousMs);
    if (atMs === undefined) {
      const written = JSON.stringify(row("timestamp").slice(0, 40));
      throw new Error(`TIMESTAMP ${written} is not a time such as 2025:10:04:14:00:05`);
    }
    previousMs = atMs;
    return activityOf(row, atMs);
  };
}

function activityOf(row: Row, atMs: number): RadioActivity | undefined {
  const event = row("event").replace(/\s+/g, " ");
  const to = readTo(row("to"));
  const typed = wholeNumber(row("from"));
  const from = typed === undefined ? readRadio(row("from")) : { radioId: radioIdOf(typed) };
  if (!VOICE_EVENT.test(event)) {
    return press(event, row("details"), atMs, from, to) ?? affiliation(row("details"), to.radio);
  }

  const frequencyHz = Math.round(Number(row("frequency").replace(",", ".")) * 1e6) || undefined;
  const isPrivate = /unit to unit/i.test(event);
  const channel = frequencyHz ? `${frequencyHz / 1e6} MHz` : "Unknown";
  const slot = frequencyHz ? `${frequencyHz}/${row("timeslot")}` : to.talkgroup;
  const durationMs = readDuration(row("durationms"));
  return {
    kind: "call",
    detail: "outline",
    talkgroup: isPrivate ? PRIVATE_CALL : (to.talkgroup ?? channel),
    talkgroupTag: isPrivate ? undefined : to.alias,
    patched: to.patched,
    emergency: /\bemergency\b/i.test(row("details")),
    encrypted: /\bencrypted\b/i.test(`${event} ${row("details")}`),
    frequencyHz,
    transmissions: [{ atMs, offsetMs: 0, durationMs, ...from }],
    updateKey: `${atMs}/${row("eventid") || slot}`,
  };
}

/** Milliseconds, unless someone has typed in seconds. A call is kept whatever its length says. */
function readDuration(cell: string): number | undefined {
  const seconds = /^(\d+(?:[.,]\d+)?) ?(?:s|secs?|seconds?)$/i.exec(cell)?.[1];
  const length = seconds
    ? secondsAsMs.safeParse(seconds.replace(",", "."))
    : lengthMs.safeParse(wholeNumber(cell.replace(/\s*(?:ms|msec|milliseconds?)$/i, "")));
  return length.data || undefined;
}

/** `[alias, alias] (id)`. A spreadsheet turns a bare `(945)` into `-945`. */
function readTo(cell: string): To {
  const aliasesEnd = cell.startsWith("[")
    ? cell.search(/\]\s*\((?:P:|\d|ROAM|ISSI)[^\]]*\]?\)$/i)
    : -1;
  const written = cell.slice(aliasesEnd + 1).replace(/^\s*[(-]/, "");
  const to = { ...readDestination(written), radio: readRadio(written) };
  // A patch's aliases are those of its members.
  if (aliasesEnd < 0 || to.patched.length > 0) return to;
  return { ...to, alias: tagOf(cell.slice(1, aliasesEnd).split(", ")[0]) };
}

/**
 * Motorola systems announce a button. On standard P25 only the system's answer to the radio is
 * heard, and even a refusal shows that it was pressed.
 */
function press(
  event: string,
  details: string,
  atMs: number,
  from: Speaker,
  to: To,
): ButtonPress | undefined {
  if (!(/^emergency$/i.test(event) || ALARM.test(details))) return undefined;
  if (ALARM_ENDED.test(details)) return undefined;
  const toRadio = { kind: "button", atMs, ...to.radio, radioTag: to.alias } as const;
  if (ANSWER.test(event) || ANSWER.test(details)) {
    return isNamed(to.radio.radioId) ? toRadio : { kind: "button", atMs, ...from };
  }
  if (!isNamed(from.radioId) && Number(to.radio.radioId) > LAST_TALKGROUP_ID) return toRadio;
  return { kind: "button", atMs, ...from, talkgroup: to.talkgroup, talkgroupTag: to.alias };
}

/** In a registration row it is the radio that stands in TO. */
function affiliation(details: string, { radioId }: Speaker): RadioActivity | undefined {
  const talkgroup = /^accepted affiliation group: ?(?:ISSI )?(\d{1,9})/i.exec(details)?.[1];
  return talkgroup && isNamed(radioId) ? { kind: "sighting", radioId, talkgroup } : undefined;
}
