// One line of a case: something that happens at a time, or something that must then hold.
import { type FiregroundEvent, MINUTE_MS, parseEvent, SECOND_MS } from "@fireground/model";

/** Any day would do; a fixed one keeps runs alike. */
const START_MS = Date.UTC(2025, 0, 15, 15);
const SPEECH_MS = 4 * SECOND_MS;

export type Fields = Record<string, unknown>;

export interface Expectation {
  verb: "expect" | "forbid" | "state";
  /** A rule, a pattern or `@severity`; for `state`, an incident or a talkgroup. */
  subject: string;
  fields: Fields;
}

/** "5:24" is five minutes and 24 seconds from the start. */
export function timeOf(clock: string): string {
  const [, minutes, seconds] = /^(\d{1,5}):([0-5]\d)$/.exec(clock) ?? [];
  if (!seconds) throw new Error(`"${clock}" is not minutes:seconds`);
  return new Date(
    START_MS + Number(minutes) * MINUTE_MS + Number(seconds) * SECOND_MS,
  ).toISOString();
}

const wordsOf = (line: string): string[] =>
  line.replace(/[“”]/g, '"').match(/(?:"[^"]*"|\S)+/g) ?? [];
const unquoted = (word: string): string => word.replace(/^(["'])(.*)\1$/, "$2");

function fieldValue(written: string): unknown {
  try {
    return JSON.parse(written);
  } catch {
    return unquoted(written);
  }
}

function fieldsOf(words: string[]): Fields {
  return Object.fromEntries(
    words.map((word) => {
      const [, key, value] = /^(\w+)=(.*)$/.exec(unquoted(word)) ?? [];
      if (value === undefined) throw new Error(`expected key=value, not ${word}`);
      return [key, fieldValue(value)];
    }),
  );
}

function signalFields(talkgroup: string, [signal, name, staffing]: string[]): Fields {
  switch (signal) {
    case "!button":
    case "!reset":
      return { type: `emergency_${signal.slice(1)}`, talkgroup };
    case "!tone":
      return { type: "tone", talkgroup, tone: name };
    case "!mdt":
      return { type: "mdt", status: name, staffing: staffing && fieldValue(staffing) };
    default:
      throw new Error('expected "SENDER: words", or !button, !reset, !tone or !mdt');
  }
}

function eventFields(line: string): Fields {
  const [, first = "", second = "", ...rest] = wordsOf(line);
  if (first === "clock") return { type: "clock" };
  if (first === "dispatch") {
    const [callType = "", units = "", ...more] = rest;
    const alert = { incident: second, callType: unquoted(callType), units: units.split(",") };
    return { type: "dispatch", ...alert, ...fieldsOf(more) };
  }
  const from = second.startsWith("?") ? undefined : second.replace(/:$/, "");
  if (!second.endsWith(":")) return { from, ...signalFields(first, rest) };
  const text = line.replace(/^(?:\S+\s*){3}/, "");
  return { type: "voice", talkgroup: first, from, text, durationMs: SPEECH_MS };
}

/** Throws the reason why the line is no event. */
export function eventOf(line: string): FiregroundEvent {
  const parsed = parseEvent({ at: timeOf(wordsOf(line)[0] ?? ""), ...eventFields(line) });
  if (!parsed.ok) throw new Error(parsed.reason);
  return parsed.event;
}

/** Throws the reason why the line is no expectation. */
export function expectationOf(line: string): Expectation {
  const [verb, subject, ...more] = wordsOf(line);
  if (verb !== "expect" && verb !== "forbid" && verb !== "state")
    throw new Error("expected a time, or use, profile, expect, forbid or state");
  if (!subject) throw new Error(`${verb} needs ${verb === "state" ? "an id" : "a rule"}`);
  const fields = fieldsOf(more);
  if ("at" in fields) fields.at = timeOf(String(fields.at));
  return { verb, subject, fields };
}
