// One JSON object: an event as the contract has it, a recorder's message, or something near one.
import { eventSchema, messageOf, parseEvent } from "@fireground/model";
import { isObject, type JsonObject } from "../../json-object.ts";
import { keyOf } from "../../name-key.ts";
import { isRecorderJson, readRecorderJson } from "../../recorders/recorder-json.ts";
import type { FileSink } from "../sink.ts";
import { headingOf } from "../table/columns.ts";
import { TIME_FIELDS } from "../table/fields.ts";
import type { Cell } from "../table/row-cells.ts";
import { eventTypeOf } from "../table/row-values.ts";
import { readRow } from "../table/rows.ts";
import { parseStamp } from "../time/stamps.ts";

const EVENT_KEYS = new Map(
  eventSchema.options.flatMap(({ shape }) => Object.keys(shape).map((key) => [keyOf(key), key])),
);
const ANY_TIME = "2000-01-01T00:00:00Z";

export class JsonRecords {
  private readonly sink: FileSink;

  constructor(sink: FileSink) {
    this.sink = sink;
  }

  /** False if the object needs `read`, which `read.bench.ts` shows to be several times slower. */
  readExact(value: JsonObject, line: number): boolean {
    if (typeof value.at !== "string") return false;
    const { data: event } = eventSchema.safeParse(value);
    if (!event) return false;
    for (const key in value) {
      if (key in event) continue;
      // "Text" or "radio_id" must not be dropped as an unknown field.
      const field = headingOf(key, this.sink.settings)?.field;
      if (field && !TIME_FIELDS.includes(field) && !(field in event)) return false;
    }
    this.sink.event(event, line, typeof value.logSeq === "number");
    return true;
  }

  hasTime(value: unknown): boolean {
    if (!isObject(value)) return false;
    return Object.keys(value).some((key) =>
      TIME_FIELDS.includes(headingOf(key, this.sink.settings)?.field ?? "id"),
    );
  }

  /** `inherited` holds the fields of a wrapper, such as the talkgroup of all its events. */
  read(value: JsonObject, line: number, inherited: JsonObject = {}): void {
    const { sink } = this;
    if (isRecorderJson(value)) {
      try {
        sink.recorded(readRecorderJson(value, sink.audioBeside()));
      } catch (error) {
        sink.reject(line, messageOf(error));
      }
      return;
    }
    const given = { ...inherited, ...value };
    const exact: JsonObject = {};
    const unmapped: JsonObject = {};
    const cells: Cell[] = [];
    for (const [key, field] of Object.entries(given)) {
      const name = EVENT_KEYS.get(keyOf(key));
      const heading = headingOf(key, this.sink.settings);
      if (name) exact[name] = field;
      if (name && !heading) unmapped[name] = field;
      const text = textOf(field);
      if (heading && text !== undefined) cells.push({ ...heading, value: text });
    }
    cells.sort((a, b) => a.rank - b.rank);
    const type = typeof exact.type === "string" ? eventTypeOf(exact.type) : undefined;
    const fault = "at" in given && "type" in given ? this.contractFault(exact, cells, type) : "";
    if (fault) sink.reject(line, fault);
    else readRow({ line, cells, extra: type ? { ...exact, type } : unmapped }, sink);
  }

  /** What is written as an event is held to the contract, except in how things are spelled. */
  private contractFault(exact: JsonObject, cells: Cell[], type?: string): string | undefined {
    const has = (field: string): boolean =>
      cells.some((cell) => cell.field === field && cell.value);
    const { settings } = this.sink;
    const mayAssume = settings.talkgroup || (has("text") && !this.sink.namesTalkgroups());
    const needed: Record<string, boolean> = {
      voice: has("talkgroup") || !!mayAssume,
      dispatch: has("incident") && has("callType") && (has("units") || Array.isArray(exact.units)),
    };
    const faults = eventSchema.safeParse({ ...exact, type }).error?.issues ?? [];
    const misshapen = faults.some(({ path: [key = ""], code }) => {
      const value = exact[String(key)] ?? "";
      return (
        typeof value !== "string" &&
        (key === "text" || /^too_/.test(code) || typeof value === "object")
      );
    });
    const timed = parseStamp(`${textOf(exact.at)}`);
    if (type && (needed[type] ?? true) && !misshapen && timed) return undefined;
    const parsed = parseEvent({
      ...exact,
      type: type ?? exact.type,
      ...(timed && { at: ANY_TIME }),
    });
    return parsed.ok ? undefined : parsed.reason;
  }
}

function textOf(field: unknown): string | undefined {
  if (typeof field !== "object") return `${field}`;
  if (Array.isArray(field))
    return field.some((item) => typeof item === "object") ? undefined : field.join();
  // Some exports nest a name or a time: {"unit": {"name": "E91"}}, {"time": {"$date": …}}.
  const inner = isObject(field)
    ? (field.name ?? field.label ?? field.text ?? field.$date ?? field.id)
    : undefined;
  return typeof inner === "string" || typeof inner === "number" ? `${inner}` : undefined;
}
