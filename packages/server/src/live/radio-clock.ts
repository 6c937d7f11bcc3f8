import { type FiregroundEvent, MINUTE_MS } from "@fireground/model";
import { z } from "zod";

/** An event dated further ahead than this is not believed. */
const AHEAD_LIMIT_MS = MINUTE_MS;
/** Traffic older than this is not late: it is from the past, or its feed's clock is wrong. */
export const PAST_AFTER_MS = 45 * MINUTE_MS;
/** For this long after live traffic, the panes keep to the wall clock. */
export const LIVE_FOR_MS = 120 * MINUTE_MS;
/** Time stands still this long after a past event, since the rest may be on its way. */
const PAST_PAUSE_MS = 30_000;
/** A feed whose lag stays within this is playing in real time. */
const STEADY_LAG_MS = 10_000;

/** The last event from the past, while nothing live has come since. */
const pastSchema = z.object({
  atMs: z.number(),
  seenMs: z.number(),
  steadySinceMs: z.number(),
  /** The first deadline of the live traffic before it, which must not be kept waiting. */
  liveDeadlineMs: z.number().optional(),
});

export const clockStateSchema = z.object({
  liveSeenMs: z.number().optional(),
  past: pastSchema.optional(),
});
export type ClockState = z.infer<typeof clockStateSchema>;

/**
 * The time that deadlines are measured against. It is the wall clock, except that after a past
 * event it runs on from that event, so that an old incident is neither overdue on everything nor
 * closed as idle between two requests.
 */
export function deadlineTimeMs({ past }: ClockState, wallMs: number): number {
  if (!past || wallMs >= (past.liveDeadlineMs ?? Infinity)) return wallMs;
  const realTime = past.seenMs - past.steadySinceMs > PAST_PAUSE_MS;
  return past.atMs + Math.max(0, wallMs - past.seenMs - (realTime ? 0 : PAST_PAUSE_MS));
}

/** Whether the panes, and the events made here, go by past traffic's time too. */
export function isInThePast(clock: ClockState): boolean {
  return clock.past !== undefined && clock.liveSeenMs === undefined;
}

export function presentMs(clock: ClockState, wallMs: number): number {
  return isInThePast(clock) ? deadlineTimeMs(clock, wallMs) : wallMs;
}

/** Whether a feed sent it, and its time is still the feed's own. */
export const isTraffic = (event: FiregroundEvent): boolean =>
  !(event.user || event.reportedAt || event.type === "feed_status");

/** The clock after an event arrives. `nextDeadlineMs` is as it stood before the event. */
export function observe(
  clock: ClockState,
  event: FiregroundEvent,
  wallMs: number,
  nextDeadlineMs?: number,
): ClockState {
  const { past, liveSeenMs } = clock;
  const atMs = Date.parse(event.at);
  const isTick = event.type === "clock" && atMs <= deadlineTimeMs(clock, wallMs);
  const isHeard = !isTick && isTraffic(event);
  if (wallMs - atMs < PAST_AFTER_MS) return { liveSeenMs: isHeard ? wallMs : liveSeenMs };
  if (!isHeard) return clock;
  const steady = past && Math.abs(wallMs - atMs - (past.seenMs - past.atMs)) < STEADY_LAG_MS;
  return {
    liveSeenMs: wallMs - (liveSeenMs ?? -Infinity) < LIVE_FOR_MS ? liveSeenMs : undefined,
    past: {
      atMs,
      seenMs: wallMs,
      steadySinceMs: steady ? past.steadySinceMs : wallMs,
      liveDeadlineMs: past ? past.liveDeadlineMs : nextDeadlineMs,
    },
  };
}

/** An event dated far ahead would fire every deadline, so it takes the present time instead. */
export function believable(
  event: FiregroundEvent,
  clock: ClockState,
  wallMs: number,
): FiregroundEvent {
  if (!isAhead(event, wallMs)) return event;
  return { ...event, at: new Date(presentMs(clock, wallMs)).toISOString(), reportedAt: event.at };
}

export function isAhead(event: FiregroundEvent, wallMs: number): boolean {
  return Date.parse(event.at) - wallMs > AHEAD_LIMIT_MS;
}
