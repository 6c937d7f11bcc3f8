// The context that rules are given: it turns their drafts into findings and deadlines.
import { type Finding, MINUTE_MS, type RuleId, type RuleSetting } from "@fireground/model";
import type { Doctrine } from "../doctrine.ts";
import type { Conversation } from "../machines/conversation.ts";
import type { Facts } from "../machines/incident/facts.ts";
import type { Phase } from "../machines/incident/machine.ts";
import type { OpenIncident } from "../machines/open-incident.ts";
import type { Zones } from "../machines/zone/zones.ts";
import type { AnyRule } from "../rules/index.ts";
import type { Draft, RadioContext, RuleContext } from "../rules/rule.ts";
import type { Call } from "../signals.ts";
import { iso } from "../time.ts";
import type { Findings, Pending } from "./findings.ts";

const MAX_EVIDENCE = 50;
/** A call with no words this long ago could still be the one that a rule finds missing. */
const WORDLESS_DOUBT_MS = 15 * MINUTE_MS;

export interface RunningRule {
  rule: AnyRule;
  /** Absent when the profile has switched its findings off. */
  setting: RuleSetting | undefined;
}

export interface Surroundings {
  readonly doctrine: Doctrine;
  readonly zones: Zones;
  /** Gives a deadline its place in the queue. */
  schedule(rule: AnyRule, dueMs: number): Pick<Pending, "fireMs" | "order">;
  timeOutRoll(open: OpenIncident, call: Call, unit: string | undefined): void;
}

const keyOf = (draft: Draft): string => draft.key ?? draft.unit ?? "";

export class ContextOnRadio implements RadioContext {
  readonly doctrine: Doctrine;
  readonly zones: Zones;
  /** The rule now running; set before each is called. */
  running!: RunningRule;
  /** The confidence of the report being judged. */
  confidence = 1;
  /** The deadline that is firing, if that is what this context is for. */
  firing: Pending | undefined;

  constructor(
    protected readonly surroundings: Surroundings,
    private readonly findings: Findings,
    readonly call: Call,
  ) {
    this.doctrine = surroundings.doctrine;
    this.zones = surroundings.zones;
  }

  name(unit: string | null | undefined): string {
    return unit ? this.doctrine.signs.spoken(unit) : "an unknown unit";
  }

  raise(draft: Draft): void {
    const { rule, setting } = this.running;
    const key = keyOf(draft);
    if (!setting || this.holdsBack(setting)) return;
    const pending = this.findings.pendingFor(rule.id, key);
    if (pending) this.findings.disarm(pending);
    if (this.isOpen(key)) {
      this.amend(draft);
      return;
    }
    const { call, findings } = this;
    const condition = {
      rule: rule.id,
      key,
      unit: draft.unit ?? null,
      sinceMs: rule.due ? call.atMs : (this.firing?.sinceMs ?? call.atMs),
    };
    findings.file(condition, {
      id: findings.newId(rule.id, key, call.atMs),
      rule: rule.id,
      severity: setting.severity,
      at: iso(call.atMs),
      clearedAt: null,
      incident: findings.incident,
      unit: condition.unit,
      talkgroup: call.talkgroup ?? this.ownTalkgroup(),
      clause: setting.clause,
      evidence: call.id === undefined ? [] : [call.id],
      ...this.wording(draft),
    });
  }

  amend(draft: Draft): void {
    const finding = this.cited(keyOf(draft));
    if (!finding) return;
    this.findings.revise({
      ...finding,
      ...this.wording(draft),
      unit: finding.unit ?? draft.unit ?? null,
    });
  }

  cite(key = ""): void {
    const finding = this.cited(key);
    if (finding) this.findings.revise(finding);
  }

  expect(dueMs: number, draft: Draft): void {
    const { rule } = this.running;
    const key = keyOf(draft);
    if (this.isOpen(key) || this.isExpected(key)) return;
    const { fireMs, order } = this.surroundings.schedule(rule, dueMs);
    this.findings.arm({
      fireMs,
      order,
      rule: rule.id,
      incident: this.findings.incident,
      key,
      unit: draft.unit ?? null,
      sinceMs: this.call.atMs,
      dueMs,
      evidence: this.call.id,
      draft,
    });
  }

  clear(key = ""): void {
    const { id } = this.running.rule;
    const condition = this.findings.openFor(id, key);
    if (condition) this.findings.clear(condition, this.call.atMs);
    const pending = this.findings.pendingFor(id, key);
    if (pending) this.findings.disarm(pending);
  }

  isOpen(key = "", rule: RuleId = this.running.rule.id): boolean {
    return this.findings.openFor(rule, key) !== undefined;
  }

  isExpected(key = ""): boolean {
    return this.findings.pendingFor(this.running.rule.id, key) !== undefined;
  }

  protected holdsBack({ severity }: RuleSetting): boolean {
    const doubtful =
      !this.call.sure || this.confidence < this.doctrine.profile.conventions.noteConfidence;
    return severity === "note" && doubtful;
  }

  protected ownTalkgroup(): string | null {
    return null;
  }

  /** How the incident is named on the air. */
  protected ownName(): string {
    return "this call";
  }

  private cited(key: string): Finding | undefined {
    const condition = this.findings.openFor(this.running.rule.id, key);
    const finding = condition && this.findings.byId.get(condition.finding);
    const { id } = this.call;
    if (!finding || id === undefined || finding.evidence.includes(id)) return finding;
    return { ...finding, evidence: [...finding.evidence.slice(0, MAX_EVIDENCE - 1), id] };
  }

  private wording(draft: Draft): Pick<Finding, "message" | "missing" | "say"> {
    const { message, missing, detail = "", addressee = draft.unit } = draft;
    const fills: Record<string, string> = {
      dispatch: this.doctrine.profile.dispatchNames[0] ?? "",
      unit: this.name(addressee),
      box: this.ownName(),
      talkgroup: this.ownTalkgroup() ?? this.call.talkgroup ?? "the talkgroup",
      detail,
    };
    const say = this.running.setting?.say?.replace(
      /\{(\w+)\}/g,
      (whole, name: string) => fills[name] ?? whole,
    );
    return { message, ...(missing ? { missing } : {}), ...(say ? { say } : {}) };
  }
}

export class ContextOnIncident extends ContextOnRadio implements RuleContext {
  /** As they stood when the context was made, which is just before the machine hears the signal. */
  readonly before: Facts;
  readonly phaseBefore: Phase;
  readonly conversation: Conversation;

  constructor(
    surroundings: Surroundings,
    findings: Findings,
    private readonly open: OpenIncident,
    call: Call,
  ) {
    super(surroundings, findings, call);
    this.before = open.facts;
    this.phaseBefore = open.phase;
    this.conversation = open.conversation;
  }

  get facts(): Facts {
    return this.open.facts;
  }

  get phase(): Phase {
    return this.open.phase;
  }

  timeOutRoll(unit: string | undefined): void {
    this.surroundings.timeOutRoll(this.open, this.call, unit);
  }

  protected override holdsBack(setting: RuleSetting): boolean {
    if (super.holdsBack(setting)) return true;
    if (!this.running.rule.notHeard || setting.severity === "emergency" || !this.call.spoken)
      return false;
    const { atMs } = this.call;
    return this.conversation.wordless.some(
      (call) => call.atMs < atMs && atMs - call.atMs < WORDLESS_DOUBT_MS,
    );
  }

  protected override ownTalkgroup(): string | null {
    return this.facts.talkgroup;
  }

  protected override ownName(): string {
    const { box, address, id } = this.facts;
    return box ? `Box ${box}` : (address ?? `incident ${id}`);
  }
}
