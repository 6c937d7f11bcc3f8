// The findings and running deadlines of one incident, or of the traffic that belongs to none.
import type { Finding, RuleId } from "@fireground/model";
import type { Draft, Matter } from "../rules/rule.ts";
import { iso } from "../time.ts";
import type { Deadline, DeadlineQueue } from "./deadline-queue.ts";

/** The most cleared findings and notes that an open incident keeps in memory. */
const MAX_PAST_FINDINGS = 1_000;

export interface OpenMatter extends Matter {
  rule: RuleId;
  finding: string;
}

export interface Pending extends Matter, Deadline {
  /** Null for the incident's own check on whether it has gone idle. */
  rule: RuleId | null;
  incident: string | null;
  dueMs: number;
  evidence: string | undefined;
  draft: Draft;
}

export interface SavedDocket {
  findings: Finding[];
  open: OpenMatter[];
  pending: Pending[];
}

/** Shared by every docket of one engine. */
export interface Registry {
  queue: DeadlineQueue<Pending>;
  /** Findings raised or changed since this was last emptied. */
  changed: Map<string, Finding>;
}

export class Docket {
  readonly findings = new Map<string, Finding>();
  /** Short lists, replaced whole so that they can be walked while rules change them. */
  open: readonly OpenMatter[];
  pending: readonly Pending[];

  constructor(
    readonly incident: string | null,
    private readonly registry: Registry,
    saved: SavedDocket = { findings: [], open: [], pending: [] },
  ) {
    for (const finding of saved.findings) this.findings.set(finding.id, finding);
    this.open = saved.open;
    this.pending = saved.pending;
    for (const pending of saved.pending) registry.queue.add(pending);
  }

  openMatter(rule: RuleId, key: string): OpenMatter | undefined {
    return this.open.find((matter) => matter.rule === rule && matter.key === key);
  }

  pendingMatter(rule: RuleId | null, key: string): Pending | undefined {
    return this.pending.find((matter) => matter.rule === rule && matter.key === key);
  }

  /** The id for a finding that is raised now. */
  newId(rule: RuleId, key: string, atMs: number): string {
    let id = this.idOf(rule, key, atMs);
    while (this.findings.has(id)) id += "+";
    return id;
  }

  /** The id of the finding that was raised then, if it is still held. */
  raisedAt(rule: RuleId, key: string, atMs: number): string | undefined {
    const id = this.idOf(rule, key, atMs);
    return this.findings.has(id) ? id : undefined;
  }

  hasOpenEmergency(): boolean {
    return this.open.some(({ finding }) => this.findings.get(finding)?.severity === "emergency");
  }

  file(matter: Omit<OpenMatter, "finding">, finding: Finding): void {
    // With no incident to close it, a note would stay in memory for ever.
    if (this.incident === null && finding.severity === "note") {
      this.registry.changed.set(finding.id, finding);
      return;
    }
    this.open = [...this.open, { ...matter, finding: finding.id }];
    this.revise(finding);
    if (this.findings.size > MAX_PAST_FINDINGS) this.forgetOldest();
  }

  revise(finding: Finding): void {
    this.findings.set(finding.id, finding);
    this.registry.changed.set(finding.id, finding);
  }

  clear(matter: OpenMatter, atMs: number, user?: string): void {
    this.open = this.open.filter((each) => each !== matter);
    const finding = this.findings.get(matter.finding);
    if (!finding) return;
    // A late answer clears its finding, but not before it was raised.
    const clearedAt = iso(Math.max(atMs, Date.parse(finding.at)));
    this.revise({ ...finding, clearedAt, ...(user ? { clearedBy: user } : {}) });
    if (this.incident === null) this.findings.delete(finding.id);
  }

  arm(pending: Pending): void {
    this.pending = [...this.pending, pending];
    this.registry.queue.add(pending);
  }

  disarm(pending: Pending): void {
    this.pending = this.pending.filter((each) => each !== pending);
    this.registry.queue.remove(pending);
  }

  /** Nothing is due on a closed incident. Its notes stand, since they are a record and no alarm. */
  close(atMs: number): void {
    for (const pending of this.pending) this.disarm(pending);
    for (const matter of this.open) {
      if (this.findings.get(matter.finding)?.severity !== "note") this.clear(matter, atMs);
    }
  }

  save(): SavedDocket {
    return {
      findings: [...this.findings.values()],
      open: [...this.open],
      pending: [...this.pending],
    };
  }

  private idOf(rule: RuleId, key: string, atMs: number): string {
    return `${rule}:${this.incident ?? ""}:${key}:${atMs}`;
  }

  private forgetOldest(): void {
    for (const { id, clearedAt, severity } of this.findings.values()) {
      if (clearedAt === null && severity !== "note") continue;
      this.findings.delete(id);
      this.open = this.open.filter(({ finding }) => finding !== id);
      return;
    }
  }
}
