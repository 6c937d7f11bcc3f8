// What has lately been said on one incident. The machine holds what is so; this holds who asked
// whom for what and when, which the parser needs for context and the rules for "since then".
import type { Report, ReportKind, ReportOf, Tone } from "@fireground/model";
import { addressees, asAddressed, type Call, kinds, reportIn, saysAny } from "../signals.ts";

const NEVER = Number.NEGATIVE_INFINITY;
const MAX_PARTIES = 300;
const MAX_WORDLESS = 200;
const QUESTIONS = kinds("can_request", "par_request", "exit_check");

/** The last time of each thing that passed between one company and the rest. */
export interface Exchange {
  spokeMs?: number;
  commandCalledMs?: number;
  /** Command gave it something to do, not just a question to answer. */
  directedMs?: number;
  /** Command gave it a part in a rescue. */
  sentMs?: number;
  dispatchCalledMs?: number;
  canAskedMs?: number;
  exitAskedMs?: number;
  canMs?: number;
  briefedMs?: number;
  exitMs?: number;
  sizeUpMs?: number;
  primarySearchMs?: number;
  /** The order that awaits its readback. */
  order?: { atMs: number; report: ReportOf<"order"> };
}

export type Topic =
  | ReportKind
  | "final_report"
  | `cautioned:${string}`
  | "mayday_end_announced"
  | `sudden:${ReportOf<"sudden_event">["event"]}`
  | `notified:${NonNullable<ReportOf<"notification">["about"]>}`
  | `tone:${Tone}:${"main" | "operations"}`
  | "command_on_air"
  | "command_heard"
  | "reminder_due"
  | "reminders_stopped";

export interface Wordless {
  id: string;
  atMs: number;
  /** Its words may still come. */
  pending: boolean;
}

export interface SavedConversation {
  activeMs: number;
  topics: [Topic, number][];
  exchanges: [string, Exchange][];
  wordless: Wordless[];
}

/** "Hold your position" and "keep that line going" send nobody; "head for the basement" may. */
function sendsToRescue(report: Report): boolean {
  if (report.kind === "rescue_progress" || report.kind === "ric") return true;
  if (report.kind === "assignment") return /RIC|Rescue|Search/.test(report.position ?? "");
  if (report.kind !== "order") return false;
  const { task, floor, side, area } = report;
  if (task) return task === "rescue" || task === "ric" || task === "search";
  return (floor ?? side ?? area) !== undefined;
}

export function announcesMaydayEnd(call: Call): boolean {
  const normal = reportIn(call, "notification")?.about === "normal_operations";
  return call.byDispatch && (normal || reportIn(call, "mayday_cleared") !== undefined);
}

export class Conversation {
  activeMs: number;
  wordless: Wordless[];
  private readonly topics: Map<Topic, number>;
  private readonly exchanges: Map<string, Exchange>;

  constructor(saved: SavedConversation) {
    this.activeMs = saved.activeMs;
    this.wordless = saved.wordless;
    this.topics = new Map(saved.topics);
    this.exchanges = new Map(saved.exchanges.map(([unit, exchange]) => [unit, { ...exchange }]));
  }

  /** When a topic last came up before the call now being judged, or minus infinity. */
  lastMs(topic: Topic): number {
    return this.topics.get(topic) ?? NEVER;
  }

  heard(topic: Topic): boolean {
    return this.topics.has(topic);
  }

  mark(topic: Topic, atMs: number): void {
    if (atMs > this.lastMs(topic)) this.topics.set(topic, atMs);
  }

  with(unit: string | null | undefined): Readonly<Exchange> {
    return this.exchanges.get(unit ?? "") ?? {};
  }

  /** Whether one of a company's times is at or after `sinceMs`. */
  since(
    unit: string | null | undefined,
    what: Exclude<keyof Exchange, "order">,
    sinceMs: number,
  ): boolean {
    return (this.with(unit)[what] ?? NEVER) >= sinceMs;
  }

  /** The order that this call's speaker was given just now. */
  awaitingReadback({ unit, atMs, doctrine }: Call): ReportOf<"order"> | undefined {
    const { order } = this.with(unit);
    return order && atMs - order.atMs <= doctrine.timerMs("readback") ? order.report : undefined;
  }

  addWordless(call: Wordless): void {
    this.wordless = [...this.wordless.slice(1 - MAX_WORDLESS), call];
  }

  removeWordless(id: string): void {
    this.wordless = this.wordless.filter((call) => call.id !== id);
  }

  remember(call: Call): void {
    const { atMs, unit, toUnit } = call;
    const speaker = this.open(unit);
    speaker.spokeMs = Math.max(atMs, speaker.spokeMs ?? NEVER);
    // A bare "go ahead" is not yet the readback.
    if (call.reports.length > 0) speaker.order = undefined;
    if (call.byCommand) this.open(toUnit).commandCalledMs = atMs;
    if (call.byDispatch) this.open(toUnit).dispatchCalledMs = atMs;
    for (const report of call.reports) {
      this.mark(report.kind, atMs);
      if (call.byDispatch && report.unit) this.open(report.unit).dispatchCalledMs = atMs;
      if (report.kind === "notification" && report.about)
        this.mark(`notified:${report.about}`, atMs);
      if (report.kind === "progress_report" && report.final) this.mark("final_report", atMs);
      if (report.kind === "sudden_event") this.mark(`sudden:${report.event}`, atMs);
      if (report.kind === "can") this.open(report.unit ?? unit).canMs = atMs;
      if (report.kind === "exit_check") {
        for (const asked of addressees(asAddressed(call, report), report.units))
          this.open(asked).exitAskedMs = atMs;
      }
      if (report.kind === "exit") speaker.exitMs = atMs;
      if (report.kind === "size_up_360") speaker.sizeUpMs = atMs;
      if (report.kind === "benchmark" && report.name === "primary_negative" && !call.byCommand) {
        speaker.primarySearchMs = atMs;
      }
      if (report.kind === "transfer_briefing" && report.places && report.counts) {
        for (const briefed of report.units ?? ["*"]) this.open(briefed).briefedMs = atMs;
      }
    }
    if (announcesMaydayEnd(call)) this.mark("mayday_end_announced", atMs);
    if (call.byCommand) this.rememberDirections(call);
  }

  save(): SavedConversation {
    return {
      activeMs: this.activeMs,
      topics: [...this.topics],
      exchanges: [...this.exchanges].map(([unit, exchange]) => [unit, { ...exchange }]),
      wordless: this.wordless,
    };
  }

  private rememberDirections(call: Call): void {
    const { atMs } = call;
    for (const report of call.reports) {
      const named = "units" in report ? report.units : report.unit ? [report.unit] : undefined;
      for (const unit of addressees(asAddressed(call, report), named)) {
        const exchange = this.open(unit);
        exchange.commandCalledMs = atMs;
        if (report.kind === "order") exchange.order = { atMs, report };
        if (sendsToRescue(report)) exchange.sentMs = atMs;
        if (report.kind === "can_request") exchange.canAskedMs = atMs;
        if (
          report.kind === "order" ||
          report.kind === "assignment" ||
          report.kind === "rescue_progress"
        ) {
          exchange.directedMs = atMs;
        }
      }
    }
    // An order in words that no reader knew is still more than a question.
    const question = saysAny(call, QUESTIONS);
    if (!question && !reportIn(call, "acknowledgement")) this.open(call.toUnit).directedMs = atMs;
  }

  private open(unit: string | undefined): Exchange {
    if (unit === undefined) return {};
    const known = this.exchanges.get(unit);
    if (known) return known;
    const exchange = {};
    if (this.exchanges.size < MAX_PARTIES) this.exchanges.set(unit, exchange);
    return exchange;
  }
}
