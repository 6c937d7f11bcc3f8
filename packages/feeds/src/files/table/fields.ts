// What loggers, CAD systems and people call each field. Earlier names win over later ones.
import { keyOf } from "../../name-key.ts";

const NAMES = {
  time: `at, timestamp, date time, date and time, time date, start date time, start timestamp,
    start time, time, call start, call start time, call time, event time, event date time, log time,
    transmission time, tx time, local time, time of day, status time, start, started, started at,
    begin, ts, epoch, unix time, when, recorded, recorded at, logged, logged at, created, created at,
    received, received at, time received, clock, hour`,
  date: "date, start date, call date, event date, log date, incident date, day",
  meridiem: "am pm",
  zone: "time zone, tz, utc offset",
  elapsed: "elapsed, elapsed time, offset, time offset, start offset, timecode, seconds, t",
  end: "end, end time, stop, stop time, end date time, call end, ended, ended at",
  type: "type, event type, record type, entry type, message type, event, kind, action, activity",
  text: `text, transcript, transcription, transcript text, transcribed text, message text, speech to text,
    stt, asr, message,
    words, speech, utterance, radio traffic, transmission, traffic, said, content, msg, body,
    dialogue, caption, narrative, log entry, entry, comment, comments, remarks, remark, notes, note,
    details, description, subject`,
  from: `from, sender, speaker, call sign, unit, unit name, unit alias, radio alias, source alias,
    subscriber alias, from unit, from alias, speaker name, unit tag, src tag, talker, talker alias,
    from call sign, from station, call sign id, unit call sign, individual alias, apparatus,
    apparatus id, apparatus name, unit id, unit number, unit no, unit code, alias, who, caller,
    company, resource, resource name, radio name`,
  to: "to, receiver, recipient, to unit, to call sign, to station",
  radioId: `radio id, rid, source id, src id, subscriber id, source radio, source unit, radio, src,
    ptt id, mdc id, uid, lid, issi, individual id, subscriber`,
  talkgroup: `talkgroup, talkgroup name, talkgroup alias, talkgroup label, talkgroup tag, tg name,
    tg alias, tg, channel name, channel, radio channel, channel alias, alpha tag, talkgroup id, tgid,
    chan, ch, channel id, channel number, group, group name, group id, target alias, target,
    destination, tac, tac channel, net`,
  incident: `incident, incident id, incident number, incident no, incident num, inc, inc no, inc num,
    cad number, cad no, cad id, cad incident, event number, event no, run number, run no, cfs,
    cfs number, master incident number, inc number, cad incident number, cad event number`,
  callType: `call type, incident type, nature, nature of call, problem, type code, call nature,
    call type description, incident type description, nature description, nature code`,
  units: "units, units dispatched, dispatched units, assigned units, units assigned, unit list",
  address: "address, incident address, street address, location, incident location",
  box: "box, box area, box number, box no",
  hydrant: "hydrant, hydranted, hydrant area",
  alarm: "alarm, alarm level",
  status: "status, unit status, status code, mdt status, mdt code, mdt, new status",
  staffing: "staffing, personnel, crew size, staff, manpower, crew",
  tone: "tone, tone type",
  duration: "duration, call duration, call length, length, dur, len, airtime, talk time",
  confidence: "confidence, conf",
  emergency: "emergency, emergency flag, is emergency, emerg, emer, emergency call",
  audio: "audio, audio file, audio filepath, audio path, recording, recording file, filename, file",
  id: "id, event id, uuid",
  source: "source",
  dispatched: "dispatched, dispatch time, time dispatched, dispatched time, dispatch, disp",
  responded: "en route, en route time, time en route, responding, responded, response start, enr",
  arrived: "arrived, arrival, arrival time, arrive time, time arrived, on scene, on scene time",
  cleared: "cleared, clear, clear time, time cleared, cleared time, available, in service",
} as const;

export type Field = keyof typeof NAMES;
export const FIELDS = Object.keys(NAMES) as Field[];
/** A CAD export may give one row to a unit, with a column for each of these times. */
export const MILESTONES = ["dispatched", "responded", "arrived", "cleared"] as const;
export const TIME_FIELDS: readonly Field[] = ["time", "date", "elapsed", ...MILESTONES];

export interface Heading {
  field: Field;
  /** Lower is a surer match. */
  rank: number;
  /** From "Duration (ms)". */
  unitMs?: number;
  /** From "Time (UTC)". */
  zone?: string;
}

const HEADINGS = new Map<string, Heading>(
  FIELDS.flatMap((field) =>
    NAMES[field].split(",").map((name, rank): [string, Heading] => [keyOf(name), { field, rank }]),
  ),
);
/** What a heading may have around the name of a time: "Dispatch DtTm", "Time_UnitEnroute". */
const AROUND = "(?:date|time|stamp|dte?|tm|ts|at|and|of|unit|apparatus|resource|vehicle)*";
const SAYS_WHEN = /date|time|dt|tm|(?:at|ts)$/;
/** `sure` names a time by itself. `timed` does so only beside a word that says when. */
const TIME_NAMES = (
  [
    [
      "dispatched",
      "dispatch(?:ed)?|di?spd?",
      "assign(?:ed)?|notified(?:bydispatch)?|alarm|alerted|paged?|toned?(?:out)?",
    ],
    // "Response Time" is how long it took.
    ["responded", "enroute(?:toscene)?|enrte?|enr|respond(?:ing|ed)", "response(?=d)|resp|mobile"],
    [
      "arrived",
      "arriv(?:ed?|al)?(?:(?:at|on)?scene)?|(?:on|at)sc(?:ene|n)|onlocation",
      "arr?v?d?|os|scene",
    ],
    [
      "cleared",
      "(?:call)?clear(?:ed)?(?:scene|call)?|clrd?|avail(?:able)?|(?:back)?inservice",
      "released?",
    ],
    [
      "time",
      "timestamp",
      "(?:call)?(?:received|rcvd|created?|start)|entry|event|log|status|record(?:ed|ing)|",
    ],
  ] as const
).map(([field, ...names]) => {
  const [sure, timed] = names.map((name) => new RegExp(`^${AROUND}(?:${name})${AROUND}$`));
  const fits = (key: string): unknown =>
    sure?.test(key) || (SAYS_WHEN.test(key) && timed?.test(key));
  return { field, fits };
});
/** Below every listed name. */
const SPELLED_OUT_RANK = 90;
const UNITS_MS: [RegExp, number][] = [
  [/\b(?:ms|msec|millis|milliseconds)\b/, 1],
  [/\b(?:s|secs?|seconds)\b/, 1000],
  [/\b(?:mins?|minutes)\b/, 60_000],
];
const ZONE = /\b(?:utc|gmt|zulu|z|[ecmp][sd]t)\b/;
const QUALIFIER =
  /\b(?:in|ms|msec|millis|milliseconds|s|secs?|seconds|mins?|minutes|local|iso|et)\b/g;

function headingKeyed(name: string): Heading | undefined {
  const key = keyOf(name);
  const listed = HEADINGS.get(key) ?? HEADINGS.get(key.replace(/(?:nbr|num|no)$/, "number"));
  // "Msg #" numbers the messages.
  if (listed) return listed.field === "text" && name.includes("#") ? undefined : listed;
  const field = TIME_NAMES.find(({ fits }) => fits(key))?.field;
  return field && { field, rank: SPELLED_OUT_RANK };
}

/** The field that a column heading or JSON key stands for. */
export function fieldNamed(heading: string): Heading | undefined {
  if (heading.length > 80) return undefined;
  const exact = headingKeyed(heading);
  if (exact) return exact;
  const words = heading
    .normalize("NFKC")
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .replaceAll("_", " ")
    .toLowerCase();
  const bare = words
    .replace(/[([].*/, "")
    .replace(ZONE, "")
    .replace(QUALIFIER, "");
  const known = headingKeyed(bare);
  if (!known) return undefined;
  const zone = ZONE.exec(words)?.[0].replace("zulu", "z");
  return { ...known, zone, unitMs: UNITS_MS.find(([unit]) => unit.test(words))?.[1] };
}
