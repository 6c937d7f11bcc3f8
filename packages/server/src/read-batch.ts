import {
  decodeByMark,
  type FiregroundEvent,
  messageOf,
  type ParsedEvent,
  parseEvent,
} from "@fireground/model";
import { z } from "zod";
import { HttpError } from "./errors.ts";
import { SERVER_LIMITS } from "./limits.ts";
import { isAhead } from "./live/radio-clock.ts";

/** What only a person at a desk may do. */
const OPERATOR_TYPES = [
  "finding_action",
  "claim_action",
  "move_unit",
  "merge",
  "split",
  "correction",
];

export const rejectedSchema = z.array(z.object({ line: z.int(), reason: z.string() }));

export interface Batch {
  events: FiregroundEvent[];
  /** `line` counts the items of an array, or the lines of JSON Lines, from 1. */
  rejected: z.infer<typeof rejectedSchema>;
}

type Item = { line: number } & ({ value: unknown } | { reason: string });

/** Reads what a feed sent: one event, an array, or JSON Lines. A bad line costs only itself. */
export function readBatch(body: Buffer): Batch {
  if (body.length > SERVER_LIMITS.eventBodyBytes) {
    throw new HttpError(413, `send at most ${SERVER_LIMITS.eventBodyBytes} bytes at a time`);
  }
  const items = itemsOf(decodeByMark(body));
  const batch: Batch = { events: [], rejected: [] };
  for (const item of items) {
    const read = "value" in item ? feedEvent(item.value) : { ok: false as const, ...item };
    if (read.ok) batch.events.push(read.event);
    else batch.rejected.push({ line: item.line, reason: read.reason });
  }
  const fromLog = items.some((item) => "value" in item && Object(item.value).logSeq !== undefined);
  return fromLog ? batch : { ...batch, events: inTimeOrder(batch.events) };
}

function itemsOf(text: string): Item[] {
  const whole = jsonItem(text, 1);
  if ("value" in whole) {
    const values = Array.isArray(whole.value) ? whole.value : [whole.value];
    return limited(values).map((value, index) => ({ line: index + 1, value }));
  }
  const lines = limited(text.trimEnd().split(/\r\n?|\n/, SERVER_LIMITS.eventsPerRequest + 1));
  // One document laid out over many lines has one fault, not one on every line.
  if (/^[[{]$/.test(lines[0]?.trim() ?? "")) return [whole];
  return lines.flatMap((line, index) => (line.trim() ? jsonItem(line, index + 1) : []));
}

function limited<Value>(values: Value[]): Value[] {
  if (values.length <= SERVER_LIMITS.eventsPerRequest) return values;
  throw new HttpError(413, `send at most ${SERVER_LIMITS.eventsPerRequest} events at a time`);
}

function jsonItem(text: string, line: number): Item {
  try {
    return { line, value: JSON.parse(text) };
  } catch (error) {
    return { line, reason: `not valid JSON: ${messageOf(error)}` };
  }
}

function feedEvent(value: unknown): ParsedEvent {
  const parsed = parseEvent(value);
  if (!parsed.ok) return parsed;
  // A feed cannot speak in a user's name.
  const { user: _, ...event } = parsed.event;
  if (!OPERATOR_TYPES.includes(event.type)) return { ok: true, event };
  return { ok: false, reason: `a feed cannot send "${event.type}": a dispatcher does that` };
}

/** Sorted as a file would be. An event with a wrong clock keeps its place after the one before. */
function inTimeOrder(events: FiregroundEvent[]): FiregroundEvent[] {
  const wallMs = Date.now();
  let atMs = Number.MIN_SAFE_INTEGER;
  const timed = events.map((event) => {
    if (!isAhead(event, wallMs)) atMs = Date.parse(event.at);
    return { event, atMs };
  });
  return timed.sort((one, other) => one.atMs - other.atMs).map(({ event }) => event);
}
