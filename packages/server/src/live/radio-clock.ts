import type { FiregroundEvent } from "@fireground/model";
import { z } from "zod";

const MINUTE_MS = 60_000;
/** An event dated further ahead than this is not believed. */
const AHEAD_LIMIT_MS = MINUTE_MS;
/** Traffic older than this is not late: it is from the past, or its feed's clock is wrong. */
const PAST_AFTER_MS = 45 * MINUTE_MS;
/** For this long after live traffic, nothing takes the clock away from the wall. */
const LIVE_FOR_MS = 120 * MINUTE_MS;
/** Time stands still this long after a past event, since the rest may be on its way. */
const PAST_PAUSE_MS = 30_000;
/** A feed whose lag stays within this is playing in real time. */
const STEADY_LAG_MS = 10_000;

export const clockStateSchema = z.object({
  liveSeenMs: z.number().optional(),
  /** The last past event: its time, when it came, and since when the lag has been steady. */
  past: z.object({ atMs: z.number(), seenMs: z.number(), steadySinceMs: z.number() }).optional(),
});
export type ClockState = z.infer<typeof clockStateSchema>;

/**
 * The time that deadlines are measured against. It is the wall clock, except that a server hearing
 * only past traffic runs on from the last such event, so that an old incident is neither overdue
 * on everything nor closed as idle between two requests.
 */
export function radioTimeMs({ past }: ClockState, wallMs: number): number {
  if (!past) return wallMs;
  const realTime = past.seenMs - past.steadySinceMs > PAST_PAUSE_MS;
  return past.atMs + Math.max(0, wallMs - past.seenMs - (realTime ? 0 : PAST_PAUSE_MS));
}

/** The clock after an event arrives. */
export function observe(clock: ClockState, event: FiregroundEvent, wallMs: number): ClockState {
  if (event.user || event.reportedAt || event.type === "feed_status") return clock;
  const atMs = Date.parse(event.at);
  if (event.type === "clock" && atMs <= radioTimeMs(clock, wallMs)) return clock;
  if (wallMs - atMs < PAST_AFTER_MS) return { liveSeenMs: wallMs };
  if (wallMs - (clock.liveSeenMs ?? -Infinity) < LIVE_FOR_MS) return clock;
  const { past } = clock;
  const steady = past && Math.abs(wallMs - atMs - (past.seenMs - past.atMs)) < STEADY_LAG_MS;
  return { past: { atMs, seenMs: wallMs, steadySinceMs: steady ? past.steadySinceMs : wallMs } };
}

/** An event dated far ahead would fire every deadline, so it takes the present time instead. */
export function believable(
  event: FiregroundEvent,
  clock: ClockState,
  wallMs: number,
): FiregroundEvent {
  if (!isAhead(event, wallMs)) return event;
  return { ...event, at: new Date(radioTimeMs(clock, wallMs)).toISOString(), reportedAt: event.at };
}

export function isAhead(event: FiregroundEvent, wallMs: number): boolean {
  return Date.parse(event.at) - wallMs > AHEAD_LIMIT_MS;
}
