// Turns one file's written times into instants, each in the light of the line before.

import { DAY_MS, epochToWallMs, HOUR_MS, instantsOf, wallToEpochMs } from "@fireground/model";
import { quoted } from "../../quoted.ts";
import { FILE_LIMITS } from "../limits.ts";
import type { Settings } from "../settings.ts";
import type { Draft } from "../sink.ts";
import {
  type Conventions,
  conventionsOf,
  keepsDatePastMidnight,
  runsBackwards,
} from "./conventions.ts";
import { markByIncident, OVERNIGHT_MS, SLIP_MS } from "./incident-times.ts";
import { findDate, midnightOf, type Stamp, serialStamp, stampOfWall } from "./stamps.ts";

/** Plainly not the real date, and the same on every run. */
const NO_DATE = { year: 2000, month: 1, day: 1 };
/** An undated time further back than this from the line before is on the next day. */
const LOOK_BACK_MS = 6 * HOUR_MS;

export interface TimelineOutput<Item extends Draft> {
  /** `rank` orders lines of the same instant. */
  placed(draft: Item, epochMs: number, rank: number, elapsedMs?: number): void;
  reject(line: number, reason: string): void;
  assume(message: string, topic?: string): void;
}

interface Origin {
  midnightMs: number;
  clockMs?: number;
  /** Where the date came from, when it was not asked for. */
  basis?: string;
}

export class Timeline<Item extends Draft & { rank: number }> {
  private held: Item[] = [];
  private conventions?: Conventions;
  private previous?: { epochMs: number; wallMs: number };
  /** The first time on the last row, which the next row is measured from. */
  private rowStart?: { epochMs: number; wallMs: number };
  private dated = false;
  /** Until a line shows otherwise, the file may be on a 12-hour clock with no AM or PM. */
  private halfDays = true;
  private readonly name: string;
  private readonly settings: Settings;
  private readonly output: TimelineOutput<Item>;

  constructor(name: string, settings: Settings, output: TimelineOutput<Item>) {
    this.name = name;
    this.settings = settings;
    this.output = output;
  }

  /** Notes that a line which needed no help had a date. */
  sawDate(): void {
    this.dated = true;
  }

  add(draft: Item): void {
    const { date, bare } = draft.stamp;
    if (date || (bare?.includes(".") && serialStamp(Number(bare)))) this.dated = true;
    if (this.held.push(draft) >= FILE_LIMITS.heldLines) this.flush();
  }

  /** Another sheet follows, which may write its times in its own way. */
  beginAgain(): void {
    this.flush();
    this.conventions = undefined;
  }

  /** Whether the file would take its date from others, and so should be placed after them. */
  needsDate(): boolean {
    return this.held.length > 0 && !this.dated;
  }

  /** Places the lines held so far. `othersStartMs` is the first instant of the other files. */
  flush(othersStartMs?: number): void {
    const drafts = this.held;
    if (drafts.length === 0) return;
    this.held = [];
    const origin = this.origin(drafts, othersStartMs);
    const { settings, dated, output } = this;
    const evidence = { settings, dated, startClockMs: origin.clockMs, assume: output.assume };
    this.conventions ??= conventionsOf(drafts, evidence);
    const { interpret, dateOrder } = this.conventions;
    const ranks = drafts.map(({ rank }) => rank);
    const stamps = drafts.map(({ stamp }) => interpret(stamp));
    markByIncident(drafts, stamps);
    if (!drafts.some(({ follows }) => follows) && runsBackwards(stamps, dateOrder)) {
      drafts.reverse();
      stamps.reverse();
    }
    const staleDate = stamps[0]?.utcOffsetMs === undefined && keepsDatePastMidnight(stamps);
    for (const [index, draft] of drafts.entries()) {
      const written = stamps[index] ?? {};
      const stamp = staleDate && index > 0 ? { ...written, date: undefined } : written;
      if (!draft.follows) this.previous = this.rowStart;
      const placed = this.place(stamp, origin, draft);
      if (!draft.follows) this.rowStart = this.previous;
      if (typeof placed === "string")
        output.reject(draft.line, `${quoted(draft.written)} ${placed}`);
      else output.placed(draft, placed, ranks[index] ?? draft.rank, stamp.elapsedMs);
    }
  }

  private origin(drafts: Item[], othersStartMs?: number): Origin {
    const { start, timezone, dateOrder = "mdy" } = this.settings;
    const local = (epochMs: number): Stamp => stampOfWall(epochToWallMs(epochMs, timezone));
    const own = drafts.find(({ stamp }) => stamp.date?.year)?.stamp;
    const candidates: [Stamp | undefined, string?][] = [
      [start],
      [own && { date: own.date }, "the file"],
      [findDate(this.name), "the file's name"],
      [othersStartMs === undefined ? undefined : local(othersStartMs), "the other files"],
    ];
    const [stamp, basis] = candidates.find(([candidate]) => candidate?.date) ?? [{}, "nothing"];
    const date = stamp?.date ?? NO_DATE;
    const midnightMs = midnightOf(date, dateOrder) ?? midnightOf(date, "dmy") ?? 0;
    const timed = start?.clock ? start : stamp;
    if (timed?.clock === undefined) return { midnightMs, basis };
    let wallMs = midnightMs + timed.clock.ms;
    if (timed.utcOffsetMs !== undefined)
      wallMs = epochToWallMs(wallMs - timed.utcOffsetMs, timezone);
    return { midnightMs: wallMs - (wallMs % DAY_MS), clockMs: wallMs % DAY_MS, basis };
  }

  /** Gives the instant, or why there is none. */
  private place(stamp: Stamp, origin: Origin, draft: Draft): number | string {
    const { line, follows } = draft;
    const { date, clock, elapsedMs, utcOffsetMs } = stamp;
    if (elapsedMs !== undefined) {
      const startMs = origin.midnightMs + (origin.clockMs ?? 0);
      this.stateOrigin(origin, `times are counted from ${this.describe(startMs, 19)}`);
      return wallToEpochMs(startMs, this.settings.timezone) + elapsedMs;
    }
    if (!clock) return stamp.bare ? "is not a date or time" : "has a date but no time of day";
    if (clock.ms > DAY_MS) return "is not a time of day (for time from the start, --times elapsed)";
    if (clock.meridiem || clock.ms >= 13 * HOUR_MS || clock.ms < HOUR_MS) this.halfDays = false;
    let wallMs = date ? this.onDate(stamp, origin) : this.onNearestDay(clock.ms, origin, line);
    if (wallMs === undefined) {
      return `is not a date${date?.swappable ? " in the order of the others (--date-order)" : ""}`;
    }
    const backMs = follows ? (this.previous?.wallMs ?? wallMs) - wallMs : 0;
    if (date && (stamp.isNextDay || (backMs > OVERNIGHT_MS && backMs < DAY_MS))) {
      wallMs += DAY_MS;
      this.output.assume(
        `line ${line} and any like it are past midnight, a day after their date`,
        "next day",
      );
    }
    const epochMs =
      utcOffsetMs === undefined ? this.inZone(wallMs, stamp, draft) : wallMs - utcOffsetMs;
    this.previous = { epochMs, wallMs };
    return epochMs;
  }

  private onDate({ date = NO_DATE, clock }: Stamp, origin: Origin): number | undefined {
    const year = new Date(this.previous?.wallMs ?? origin.midnightMs).getUTCFullYear();
    const order = this.conventions?.dateOrder ?? "mdy";
    let midnightMs = midnightOf(date, order, year);
    if (date.year === undefined && midnightMs !== undefined) {
      this.stateOrigin(origin, `no year is given, so it is taken as ${year}`);
      const pastNewYear = midnightMs < (this.previous?.wallMs ?? 0) - 300 * DAY_MS;
      if (pastNewYear) midnightMs = midnightOf(date, order, year + 1);
    }
    return midnightMs === undefined ? undefined : midnightMs + (clock?.ms ?? 0);
  }

  private onNearestDay(clockMs: number, origin: Origin, line: number): number {
    const after = (fromMs: number, periodMs: number): number =>
      clockMs + Math.ceil((fromMs - clockMs) / periodMs) * periodMs;
    if (!this.previous) {
      const fromMs = origin.clockMs === undefined ? 0 : origin.clockMs - DAY_MS / 2;
      const wallMs = after(origin.midnightMs + fromMs, DAY_MS);
      this.stateOrigin(origin, `the date is taken as ${this.describe(wallMs, 10)}`);
      return wallMs;
    }
    const previousMs = this.previous.wallMs;
    const wallMs = after(previousMs - LOOK_BACK_MS, DAY_MS);
    const halfDayMs = after(previousMs - HOUR_MS, DAY_MS / 2);
    if (this.halfDays && halfDayMs < wallMs && halfDayMs < previousMs + 2 * HOUR_MS) {
      this.output.assume(`from line ${line}, times are read as a 12-hour clock past 12`, "12-hour");
      return halfDayMs;
    }
    if (Math.floor(wallMs / DAY_MS) > Math.floor(previousMs / DAY_MS)) {
      this.output.assume(`times are taken to pass midnight at line ${line}`, "midnight");
    }
    return wallMs;
  }

  private inZone(wallMs: number, { turn }: Stamp, { line, follows }: Draft): number {
    const { timezone } = this.settings;
    const { assume } = this.output;
    assume(`times with no zone are read as ${timezone} (--timezone)`);
    const instants = instantsOf(wallMs, timezone);
    if (instants.length > 1) {
      assume(
        `clocks went back near line ${line}: the repeated hour follows the lines' order`,
        "back",
      );
    } else if (instants.length === 0) {
      assume(`line ${line} is in the hour that clocks skipped: read as standard time`, "forward");
    }
    const previousMs = this.previous?.epochMs ?? -Infinity;
    const known = follows
      ? instants.find((epochMs) => epochMs >= previousMs - SLIP_MS)
      : instants[instants.length === 1 ? 0 : (turn ?? -1)];
    return known ?? wallToEpochMs(wallMs, timezone, previousMs);
  }

  private stateOrigin({ basis }: Origin, what: string): void {
    if (!basis) return;
    const why = basis === "nothing" ? "since the file has no date" : `going by ${basis}`;
    this.output.assume(`${what}, ${why} (--start)`, "origin");
  }

  private describe(wallMs: number, chars: number): string {
    return new Date(wallMs).toISOString().slice(0, chars).replace("T", " ");
  }
}
