// Incidents written as a radio script. Each line takes six seconds; a number waits that many more.
import { eventSchema, type FiregroundEvent, type Profile, type Tone } from "@fireground/model";
import { loadProfile } from "@fireground/model/profiles";
import { createEngine, createRecord } from "../src/index.ts";

const START_MS = Date.parse("2026-03-14T09:00:00Z");
export const carroll = loadProfile("carroll-2025");
export const generic = loadProfile("generic");

type Fields = Record<string, unknown> & { earlySeconds?: number };
/** A line of speech, a wait in seconds, the fields of an event, or a list of these. */
export type Line = string | number | Fields | Line[];

/** "E21-A: words" is said on A7; "E21 on A1: words" elsewhere; "?: words" has no known sender. */
function eventOf(line: string | Fields): Fields {
  if (typeof line !== "string") return line;
  const [, from, talkgroup = "A7", text] = /^(.+?)(?: on (\S+))?: (.*)$/.exec(line) ?? [];
  return { type: "voice", talkgroup, text, durationMs: 3000, ...(from === "?" ? {} : { from }) };
}

const flattened = (line: Line): Exclude<Line, Line[]>[] =>
  Array.isArray(line) ? line.flatMap(flattened) : [line];

export function eventsOf(...lines: Line[]): FiregroundEvent[] {
  let atMs = START_MS;
  return flattened(lines).map((line, index) => {
    if (typeof line === "number") atMs += line * 1000;
    const { earlySeconds = 0, ...event }: Fields =
      typeof line === "number" ? { type: "clock" } : eventOf(line);
    const at = new Date(atMs - earlySeconds * 1000).toISOString();
    if (typeof line !== "number") atMs += 6000;
    return eventSchema.parse({ id: `line-${index}`, at, ...event });
  });
}

export function playUnder(profile: Profile, ...lines: Line[]) {
  const engine = createEngine(profile);
  const record = createRecord(engine);
  const steps = eventsOf(...lines).map((event) => {
    const step = engine.apply(event);
    if (step.faults.length > 0) throw new Error(step.faults.join("; "));
    record.add(step);
    return step;
  });
  const state = record.state();
  const found = (rule: string) => state.findings.filter((finding) => finding.rule === rule);
  return {
    ...state,
    engine,
    steps,
    found,
    open: (rule: string) => found(rule).filter((finding) => finding.clearedAt === null),
    alarms: state.findings.filter(
      ({ severity }) => severity === "emergency" || severity === "warning",
    ),
    incident: state.incidents[0],
    unit: (id: string) => state.incidents[0]?.units.find((unit) => unit.id === id),
    talkgroup: (id: string) => state.talkgroups.find((talkgroup) => talkgroup.id === id),
  };
}

export const play = (...lines: Line[]) => playUnder(carroll, ...lines);

export const dispatch = (callType: string, units: string, more = {}) => ({
  type: "dispatch",
  incident: "F1",
  callType,
  units: units.split(" "),
  ...more,
});
export const tone = (name: Tone, talkgroup = "A7") => ({ type: "tone", tone: name, talkgroup });
export const mdt = (from: string, status: string, staffing?: number) => ({
  type: "mdt",
  from,
  status,
  staffing,
});
export const button = (from: string, talkgroup = "A7") => ({
  type: "emergency_button",
  from,
  talkgroup,
});
export const reset = (from: string) => ({ type: "emergency_reset", from, talkgroup: "A7" });
export const said = (line: string, more: Fields) => ({ ...eventOf(line), ...more });
