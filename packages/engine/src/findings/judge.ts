// Runs the rules: on each signal, after each call, and at each deadline.
import { MINUTE_MS, messageOf, type RuleId, SECOND_MS } from "@fireground/model";
import type { Doctrine } from "../doctrine.ts";
import type { OpenIncident } from "../machines/open-incident.ts";
import { followSignal } from "../machines/talkgroup-control.ts";
import type { Zones } from "../machines/zone/zones.ts";
import { type AnyRule, RULES } from "../rules/index.ts";
import type { Condition, Rule, RuleContext } from "../rules/rule.ts";
import { type Call, type Signal, silentCall } from "../signals.ts";
import type { Feeds } from "./feeds.ts";
import type { AllFindings, OpenCondition, Pending } from "./findings.ts";
import {
  ContextOnIncident,
  ContextOnRadio,
  type RunningRule,
  type Surroundings,
} from "./rule-context.ts";

/** While words are being transcribed, a "not heard" deadline looks again this often, for this long. */
const RETRY_MS = 5 * SECOND_MS;
const MAX_WAIT_MS = 10 * MINUTE_MS;
/** How much longer a MAYDAY's answer is waited for while Command is known to be speaking. */
const COMMAND_ON_AIR_MS = 20 * SECOND_MS;

type Handler = (context: RuleContext, signal: Signal) => void;

export class Judge implements Surroundings {
  /** What went wrong since this was last emptied. */
  faults: string[] = [];
  private readonly byId = new Map<RuleId, RunningRule>();
  private readonly bySignal = new Map<string, { running: RunningRule; handle: Handler }[]>();

  constructor(
    readonly doctrine: Doctrine,
    readonly zones: Zones,
    private readonly feeds: Feeds,
    private readonly findings: AllFindings,
    public deadlinesSet: number,
    rules: AnyRule[] = RULES,
  ) {
    for (const rule of rules) {
      const listed = doctrine.profile.rules[rule.id];
      const running = { rule, setting: listed?.enabled ? listed : undefined };
      if (!running.setting && !rule.keepsTime) continue;
      this.byId.set(rule.id, running);
      for (const [type, handle] of Object.entries(rule.on)) {
        const handlers = this.bySignal.get(type) ?? [];
        this.bySignal.set(type, [...handlers, { running, handle: handle as Handler }]);
      }
    }
  }

  /** The machine hears the signal first, then the talkgroups follow it, then the rules judge it. */
  hear(open: OpenIncident | undefined, signal: Signal): void {
    const context = this.contextOf(open, signal.call);
    if ("report" in signal) context.confidence = signal.report.confidence ?? 1;
    try {
      open?.send(signal);
      followSignal(this.zones, open, signal);
    } catch (error) {
      this.fault(`signal ${signal.type}`, open, error);
    }
    for (const { running, handle } of this.bySignal.get(signal.type) ?? []) {
      if (!open && !running.rule.anywhere) continue;
      context.running = running;
      try {
        handle(context as ContextOnIncident, signal);
      } catch (error) {
        this.fault(`rule ${running.rule.id}`, open, error);
      }
    }
  }

  /** Clears each finding, and drops each deadline, whose rule says that it is over. */
  settle(open: OpenIncident | undefined, call: Call): void {
    const findings = this.findings.of(open);
    const context = this.contextOf(open, call);
    for (const condition of findings.open) {
      if (this.isSettled(context, open, condition.rule, condition))
        findings.clear(condition, call.atMs);
    }
    for (const pending of findings.pending) {
      if (pending.rule && this.isSettled(context, open, pending.rule, pending))
        findings.disarm(pending);
    }
  }

  /** The deadline has already left the queue. */
  fire(open: OpenIncident | undefined, pending: Pending): void {
    const running = pending.rule && this.byId.get(pending.rule);
    if (
      !running ||
      this.waitsForCommand(open, pending) ||
      this.waitsForWords(open, running, pending)
    )
      return;
    const call = silentCall(this.doctrine, pending.dueMs, pending.evidence);
    const context = this.contextOf(open, call);
    context.running = running;
    context.firing = pending;
    try {
      const { due } = running.rule as Rule;
      if (due) due(context as ContextOnIncident, pending.draft, pending);
      else context.raise(pending.draft);
    } catch (error) {
      this.fault(`rule ${running.rule.id}`, open, error);
    }
    this.settle(open, call);
  }

  /** The button's findings go on under its new name. Its deadlines are dropped, for the rules to set again. */
  renameButton(open: OpenIncident | undefined, from: string, to: string): void {
    const findings = this.findings.of(open);
    const isIts = ({ rule, key }: Pending | OpenCondition): boolean =>
      key === from && rule?.startsWith("button.") === true;
    for (const pending of findings.pending.filter(isIts)) findings.disarm(pending);
    findings.open = findings.open.map((each) => (isIts(each) ? { ...each, key: to } : each));
  }

  schedule(rule: Pick<AnyRule, "notHeard">, dueMs: number): Pick<Pending, "fireMs" | "order"> {
    return {
      fireMs: dueMs + (rule.notHeard ? this.feeds.latenessMs() : 0),
      order: this.deadlinesSet++,
    };
  }

  timeOutRoll(open: OpenIncident, call: Call, unit: string | undefined): void {
    this.hear(open, { type: "roll_timed_out", call, unit });
  }

  /** What the dispatcher's queue calls this deadline; undefined for one that it does not show. */
  awaited({ rule, draft }: Pending): string | undefined {
    const running = rule && !draft.unlisted ? this.byId.get(rule) : undefined;
    return running?.rule.awaits;
  }

  fault(what: string, open: OpenIncident | undefined, error: unknown): void {
    const cause = messageOf(error);
    this.faults.push(`${what} failed${open ? ` on incident ${open.id}` : ""}: ${cause}`);
  }

  /** Command keyed up in time, and what it said is still being recorded or transcribed. */
  private waitsForCommand(open: OpenIncident | undefined, pending: Pending): boolean {
    if (!open || pending.rule !== "mayday.unacknowledged" || this.feeds.isDeaf()) return false;
    const { conversation } = open;
    const onAirMs = conversation.lastMs("command_on_air");
    const isSpeaking = onAirMs >= pending.sinceMs && onAirMs > conversation.lastMs("command_heard");
    const lastMs = pending.dueMs + this.feeds.latenessMs() + COMMAND_ON_AIR_MS;
    if (!isSpeaking || pending.fireMs >= lastMs) return false;
    this.findings.of(open).arm({ ...pending, fireMs: Math.min(pending.fireMs + RETRY_MS, lastMs) });
    return true;
  }

  /** An emergency waits for no other call: with life at stake, "perhaps it was said" is not enough. */
  private waitsForWords(
    open: OpenIncident | undefined,
    { rule, setting }: RunningRule,
    pending: Pending,
  ): boolean {
    if (!open || !rule.notHeard || setting?.severity === "emergency") return false;
    const unread = open.conversation.wordless.filter(
      ({ atMs }) => atMs >= pending.sinceMs && atMs <= pending.dueMs,
    );
    const coming = unread.length > 0 && unread.every((call) => call.pending);
    if (coming && pending.fireMs - pending.dueMs < MAX_WAIT_MS) {
      this.findings.of(open).arm({ ...pending, fireMs: pending.fireMs + RETRY_MS });
    }
    return unread.length > 0 || this.feeds.isDeaf();
  }

  private isSettled(
    context: ContextOnRadio,
    open: OpenIncident | undefined,
    id: RuleId,
    condition: Condition,
  ): boolean {
    const running = this.byId.get(id);
    if (!running?.rule.settled) return false;
    context.running = running;
    try {
      return running.rule.settled(context as ContextOnIncident, condition);
    } catch (error) {
      this.fault(`rule ${id}`, open, error);
      return false;
    }
  }

  private contextOf(open: OpenIncident | undefined, call: Call): ContextOnRadio {
    const findings = this.findings.of(open);
    return open
      ? new ContextOnIncident(this, findings, open, call)
      : new ContextOnRadio(this, findings, call);
  }
}
