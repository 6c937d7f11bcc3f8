// Tells a feed whose clock is wrong from one that is late, and dates its events by their arrival.
import { type FiregroundEvent, MINUTE_MS, SECOND_MS } from "@fireground/model";
import {
  believable,
  type ClockState,
  isTraffic,
  LIVE_FOR_MS,
  PAST_AFTER_MS,
} from "./radio-clock.ts";
import { NOTICE_MS, type Troubles } from "./troubles.ts";

/** Longer than any call, and than a recorder's first retry. */
const BEHIND_MS = 3 * MINUTE_MS;
/** A wrong clock keeps its distance, give or take a call's length. A backlog catches up. */
const SAME_LAG_MS = 30 * SECOND_MS;
const STEADY_FOR_MS = MINUTE_MS;
const BACKLOG_GAP_MS = MINUTE_MS;
/** Zones differ by half hours, and by no more than this. */
const ZONE_STEP_MS = 30 * MINUTE_MS;
const FURTHEST_ZONE_MS = 26 * 60 * MINUTE_MS;
const REMEMBERED = 2_000;

const AHEAD = "A feed's clock is ahead. Its events are logged at the time they arrive.";

/** How far behind a feed's events have been arriving. */
interface Lag {
  lagMs: number;
  sinceMs: number;
  seenMs: number;
  isWrongClock: boolean;
}

const timeOf = ({ at }: FiregroundEvent): number => Date.parse(at);

const isLate = (event: FiregroundEvent, wallMs: number): boolean =>
  wallMs - timeOf(event) >= BEHIND_MS;

/** Words follow their call, however long they waited in the queue. */
const callOf = (event: FiregroundEvent): string | undefined =>
  event.type === "voice" ? event.transcribes : undefined;

const showsClock = (event: FiregroundEvent): boolean =>
  isTraffic(event) && event.type !== "clock" && callOf(event) === undefined;

function isZoneMistake(lagMs: number): boolean {
  return lagMs <= FURTHEST_ZONE_MS && (lagMs + MINUTE_MS) % ZONE_STEP_MS < BEHIND_MS + MINUTE_MS;
}

function remember<Value>(map: Map<string, Value>, key: string, value: Value): void {
  map.delete(key);
  map.set(key, value);
  const [oldest = key] = map.keys();
  if (map.size > REMEMBERED) map.delete(oldest);
}

export class FeedClocks {
  private readonly lags = new Map<string, Lag>();
  /** How far each call that was dated again was moved, for its words to follow. */
  private readonly moved = new Map<string, number>();
  private readonly shifts = new WeakMap<FiregroundEvent[], number>();

  constructor(private readonly troubles: Pick<Troubles, "raise">) {}

  /** `event` as it should be logged. It came with `batch`, whose events keep their spacing. */
  date(
    event: FiregroundEvent,
    batch: FiregroundEvent[],
    clock: ClockState,
    wallMs: number,
  ): FiregroundEvent {
    const believed = believable(event, clock, wallMs);
    if (believed !== event) {
      this.troubles.raise("clock-ahead", AHEAD, NOTICE_MS);
      return believed;
    }
    if (!isLate(event, wallMs)) {
      // Without a source, this may be another feed.
      if (event.source && showsClock(event)) this.lags.delete(event.source);
      return event;
    }
    if (showsClock(event) && !this.shifts.has(batch)) {
      this.shifts.set(batch, this.shiftOf(event.source, batch, clock, wallMs));
    }
    const shiftMs = showsClock(event)
      ? this.shifts.get(batch)
      : this.moved.get(callOf(event) ?? "");
    if (!shiftMs) return event;
    if (event.id && showsClock(event)) remember(this.moved, event.id, shiftMs);
    return { ...event, at: new Date(timeOf(event) + shiftMs).toISOString(), reportedAt: event.at };
  }

  /** What must be added to the late events of a batch; 0 if their times are to be believed. */
  private shiftOf(
    source: string | undefined,
    batch: FiregroundEvent[],
    { liveSeenMs = -Infinity }: ClockState,
    wallMs: number,
  ): number {
    const timesMs = batch
      .filter((each) => showsClock(each) && isLate(each, wallMs))
      .map(timeOf)
      .sort((a, b) => a - b);
    const [firstMs = wallMs, lastMs = wallMs] = [timesMs[0], timesMs.at(-1)];
    const lagMs = wallMs - lastMs;
    const before = this.lags.get(source ?? "");
    const isSame =
      before !== undefined &&
      Math.abs(lagMs - before.lagMs) <= (before.isWrongClock ? BEHIND_MS : SAME_LAG_MS);
    const isAmongLive = wallMs - liveSeenMs < LIVE_FOR_MS;
    // Alone, old traffic is a past incident, and the server's own clock follows it.
    if (lagMs >= PAST_AFTER_MS && !isAmongLive && !(isSame && before.isWrongClock)) return 0;

    const sinceMs = isSame ? before.sinceMs : wallMs;
    const isHistory = lastMs - firstMs > BEHIND_MS;
    const isCatchingUp = before !== undefined && !isSame && wallMs - before.seenMs < BACKLOG_GAP_MS;
    // A backlog is from after the last live traffic, when it is the only feed that was down.
    const isOtherZone =
      liveSeenMs - lastMs >= PAST_AFTER_MS && isZoneMistake(lagMs) && !isCatchingUp && !isSame;
    const isWrongClock =
      (isSame && before.isWrongClock) ||
      (!isHistory && (isOtherZone || wallMs - sinceMs >= STEADY_FOR_MS));
    remember(this.lags, source ?? "", {
      lagMs: isSame ? before.lagMs : lagMs,
      sinceMs,
      seenMs: wallMs,
      isWrongClock,
    });

    const feed = source ? `The clock of ${source}` : "A feed's clock";
    const minutes = Math.round((isSame ? before.lagMs : lagMs) / MINUTE_MS);
    if (isWrongClock) {
      this.troubles.raise(
        "clock-behind",
        `${feed} is ${minutes} minutes behind. Its events are logged at the time they arrive.`,
        NOTICE_MS,
      );
    } else if (isAmongLive && !isCatchingUp) {
      this.troubles.raise(
        "clock-behind",
        `${feed} may be behind: its events come ${minutes} minutes late.`,
        NOTICE_MS,
      );
    }
    return isWrongClock ? lagMs : 0;
  }
}
