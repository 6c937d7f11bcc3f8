// What the rows of one incident show about each other's times, in whatever order they are listed.
import { HOUR_MS, MINUTE_MS } from "@fireground/model";
import type { Draft } from "../sink.ts";
import type { Stamp } from "./stamps.ts";

/** A time that seems this far before another of its incident is on the next day. */
export const OVERNIGHT_MS = 18 * HOUR_MS;
/** A unit's times may be out of order by this much without the clocks having gone back. */
export const SLIP_MS = 2 * MINUTE_MS;
const LONGEST_RESPONSE_MS = 30 * MINUTE_MS;

interface TimedRow {
  first: Stamp;
  clockMs: number;
  laterMs: number[];
}

/** Marks the stamps that are past their row's date, and which turn of a repeated hour they are in. */
export function markByIncident(drafts: Draft[], stamps: Stamp[]): void {
  const incidents = new Map<unknown, TimedRow[]>();
  let row: TimedRow | undefined;
  for (const [index, { follows, fields }] of drafts.entries()) {
    const first = stamps[index];
    if (!first?.clock) continue;
    const key = fields.incident ?? fields.address ?? (drafts[index + 1]?.follows && "");
    if (follows) row?.laterMs.push(first.clock.ms);
    else {
      row = { first, clockMs: first.clock.ms, laterMs: [] };
      if (typeof key === "string" && !incidents.get(key)?.push(row)) incidents.set(key, [row]);
    }
  }
  for (const rows of incidents.values()) {
    markNextDay(rows);
    markTurn(rows);
  }
}

/** An export gives the incident's date to a unit that was added after midnight. */
function markNextDay(rows: TimedRow[]): void {
  const dated = rows.filter(({ first }) => first.date && !first.isNextDay);
  const dates = new Set(dated.map(({ first }) => JSON.stringify(first.date)));
  if (dates.size > 1 || dated.some(({ first }) => !first.hasRowDate)) return;
  dated.sort((a, b) => a.clockMs - b.clockMs);
  const eveningAt = dated.findIndex(
    ({ clockMs }, index) => clockMs - (dated[index - 1]?.clockMs ?? clockMs) > OVERNIGHT_MS,
  );
  for (const { first } of dated.slice(0, Math.max(eveningAt, 0))) first.isNextDay = true;
}

/** Units dispatched together are in the same turn, though only one's times may show which. */
function markTurn(rows: TimedRow[]): void {
  const minuteOf = ({ clockMs }: TimedRow): number => Math.floor(clockMs / MINUTE_MS);
  const turns = new Map<number, Stamp["turn"]>();
  for (const row of rows) turns.set(minuteOf(row), turns.get(minuteOf(row)) ?? turnOf(row));
  for (const row of rows) row.first.turn = turns.get(minuteOf(row));
}

function turnOf({ clockMs, laterMs }: TimedRow): Stamp["turn"] {
  const stepsMs = laterMs.map((ms, index) => ms - (laterMs[index - 1] ?? clockMs));
  if (stepsMs.some((ms) => ms < -SLIP_MS && ms > -HOUR_MS)) return 0;
  const hourEndMs = (Math.floor(clockMs / HOUR_MS) + 1) * HOUR_MS;
  // The last time may be hours on, but no response takes an hour longer than it seems to.
  const leavesSoon = (ms: number): boolean => ms >= hourEndMs && ms - clockMs < LONGEST_RESPONSE_MS;
  return laterMs.slice(0, -1).some(leavesSoon) ? 1 : undefined;
}
