// The findings and running deadlines of one incident, or of the traffic that belongs to none.
import type { Finding, RuleId } from "@fireground/model";
import type { Incidents } from "../machines/incidents.ts";
import type { OpenIncident } from "../machines/open-incident.ts";
import type { Condition, Draft } from "../rules/rule.ts";
import { iso } from "../time.ts";
import { type Deadline, DeadlineQueue } from "./deadline-queue.ts";

/** The most cleared findings and notes that an open incident keeps in memory. */
const MAX_PAST_FINDINGS = 1_000;

export interface OpenCondition extends Condition {
  rule: RuleId;
  finding: string;
}

export interface Pending extends Condition, Deadline {
  /** Null for the incident's own check on whether it has gone idle. */
  rule: RuleId | null;
  incident: string | null;
  dueMs: number;
  evidence: string | undefined;
  draft: Draft;
}

export interface SavedFindings {
  findings: Finding[];
  open: OpenCondition[];
  pending: Pending[];
}

export class Findings {
  readonly byId = new Map<string, Finding>();
  /** Short lists, replaced whole so that they can be walked while rules change them. */
  open: readonly OpenCondition[];
  pending: readonly Pending[];

  constructor(
    readonly incident: string | null,
    private readonly all: AllFindings,
    saved: SavedFindings = { findings: [], open: [], pending: [] },
  ) {
    for (const finding of saved.findings) this.byId.set(finding.id, finding);
    this.open = saved.open;
    this.pending = saved.pending;
    for (const pending of saved.pending) all.queue.add(pending);
  }

  openFor(rule: RuleId, key: string): OpenCondition | undefined {
    return this.open.find((condition) => condition.rule === rule && condition.key === key);
  }

  pendingFor(rule: RuleId | null, key: string): Pending | undefined {
    return this.pending.find((condition) => condition.rule === rule && condition.key === key);
  }

  /** The id for a finding that is raised now. */
  newId(rule: RuleId, key: string, atMs: number): string {
    let id = this.idOf(rule, key, atMs);
    while (this.byId.has(id)) id += "+";
    return id;
  }

  /** The id of the finding that was raised then, if it is still held. */
  raisedAt(rule: RuleId, key: string, atMs: number): string | undefined {
    const id = this.idOf(rule, key, atMs);
    return this.byId.has(id) ? id : undefined;
  }

  /** Whether the finding was raised by that rule under that key. */
  isUnder({ id, at }: Finding, rule: RuleId, key: string): boolean {
    return id.startsWith(this.idOf(rule, key, Date.parse(at)));
  }

  hasOpenEmergency(): boolean {
    return this.open.some(({ finding }) => this.byId.get(finding)?.severity === "emergency");
  }

  file(condition: Omit<OpenCondition, "finding">, finding: Finding): void {
    // With no incident to close it, a note would stay in memory for ever.
    if (this.incident === null && finding.severity === "note") {
      this.all.changed.set(finding.id, finding);
      return;
    }
    this.open = [...this.open, { ...condition, finding: finding.id }];
    this.revise(finding);
    if (this.byId.size > MAX_PAST_FINDINGS) this.forgetOldest();
  }

  revise(finding: Finding): void {
    this.byId.set(finding.id, finding);
    this.all.changed.set(finding.id, finding);
  }

  clear(condition: OpenCondition, atMs: number, user?: string): void {
    this.open = this.open.filter((each) => each !== condition);
    const finding = this.byId.get(condition.finding);
    if (!finding) return;
    // A late answer clears its finding, but not before it was raised.
    const clearedAt = iso(Math.max(atMs, Date.parse(finding.at)));
    this.revise({ ...finding, clearedAt, ...(user ? { clearedBy: user } : {}) });
    if (this.incident === null) this.byId.delete(finding.id);
  }

  /** It never applied, whether it is still open or not. */
  withdraw(finding: Finding, atMs: number): void {
    this.revise({ ...finding, withdrawn: true });
    const condition = this.open.find((each) => each.finding === finding.id);
    if (condition) this.clear(condition, atMs);
  }

  arm(pending: Pending): void {
    this.pending = [...this.pending, pending];
    this.all.queue.add(pending);
  }

  disarm(pending: Pending): void {
    this.pending = this.pending.filter((each) => each !== pending);
    this.all.queue.remove(pending);
  }

  /** Nothing is due on a closed incident. Its notes stand, since they are a record and no alarm. */
  close(atMs: number): void {
    for (const pending of this.pending) this.disarm(pending);
    for (const condition of this.open) {
      if (this.byId.get(condition.finding)?.severity !== "note") this.clear(condition, atMs);
    }
  }

  save(): SavedFindings {
    return {
      findings: [...this.byId.values()],
      open: [...this.open],
      pending: [...this.pending],
    };
  }

  private idOf(rule: RuleId, key: string, atMs: number): string {
    return `${rule}:${this.incident ?? ""}:${key}:${atMs}`;
  }

  private forgetOldest(): void {
    for (const { id, clearedAt, severity } of this.byId.values()) {
      if (clearedAt === null && severity !== "note") continue;
      this.byId.delete(id);
      this.open = this.open.filter(({ finding }) => finding !== id);
      return;
    }
  }
}

/** The findings of every open incident, and the one queue of their deadlines. */
export class AllFindings {
  readonly queue = new DeadlineQueue<Pending>();
  /** Findings raised or changed since this was last emptied. */
  readonly changed = new Map<string, Finding>();
  private readonly unrouted: Findings;
  private readonly byIncident = new WeakMap<OpenIncident, Findings>();

  /** `saved` is in the order of `list`. */
  constructor(
    private readonly incidents: Incidents,
    [unrouted, ...saved]: SavedFindings[] = [],
  ) {
    this.unrouted = new Findings(null, this, unrouted);
    for (const [index, open] of incidents.all().entries())
      this.byIncident.set(open, new Findings(open.id, this, saved[index]));
  }

  /** With no incident, those of the traffic that belongs to none. */
  of(open: OpenIncident | undefined): Findings {
    if (!open) return this.unrouted;
    const known = this.byIncident.get(open);
    if (known) return known;
    const findings = new Findings(open.id, this);
    this.byIncident.set(open, findings);
    return findings;
  }

  list(): Findings[] {
    return [this.unrouted, ...this.incidents.all().map((open) => this.of(open))];
  }
}
