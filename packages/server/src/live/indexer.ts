import type { Engine, Step } from "@fireground/engine";
import type { Finding, LogLine } from "@fireground/model";
import {
  findingKey,
  type IndexChanges,
  type Indexed,
  type IndexedIncident,
} from "../store/checkpoints.ts";

const keyOf = (id: string, firstSeq: number): string => `${firstSeq}-${id}`;

/** Collects what the incident index has yet to be told. */
export class Indexer {
  /** The record that opened each open incident. */
  private readonly firstSeqs: Map<string, number>;
  private readonly touched = new Set<string>();
  private readonly incidents = new Map<string, IndexedIncident>();
  private readonly findings = new Map<string, Indexed<Finding>>();
  private lines: Indexed<LogLine>[] = [];

  constructor(open: [string, number][] = []) {
    this.firstSeqs = new Map(open);
  }

  open(): [string, number][] {
    return [...this.firstSeqs];
  }

  add(seq: number, step: Step): void {
    for (const id of [...step.incidents, ...step.closed.map((view) => view.id)]) {
      if (!this.firstSeqs.has(id)) this.firstSeqs.set(id, seq);
      this.touched.add(id);
    }
    for (const item of step.findings) {
      this.findings.set(findingKey(item), { seq, incidentKey: this.key(item.incident), item });
    }
    if (step.line) {
      this.lines.push({ seq, incidentKey: this.key(step.line.incident), item: step.line });
    }
    for (const view of step.closed) {
      const firstSeq = this.firstSeqs.get(view.id) ?? seq;
      const key = keyOf(view.id, firstSeq);
      this.incidents.set(key, { key, firstSeq, lastSeq: seq, view });
      this.firstSeqs.delete(view.id);
      this.touched.delete(view.id);
    }
  }

  /** The changes so far. They stay pending until passed to `forget`. */
  pending(engine: Engine): IndexChanges {
    for (const id of this.touched) {
      const view = engine.incident(id);
      const firstSeq = this.firstSeqs.get(id);
      if (!view || firstSeq === undefined) continue;
      const key = keyOf(id, firstSeq);
      this.incidents.set(key, { key, firstSeq, lastSeq: null, view });
    }
    this.touched.clear();
    return {
      incidents: [...this.incidents.values()],
      findings: [...this.findings.values()],
      lines: [...this.lines],
    };
  }

  forget(saved: IndexChanges): void {
    for (const incident of saved.incidents) {
      if (this.incidents.get(incident.key) === incident) this.incidents.delete(incident.key);
    }
    for (const finding of saved.findings) {
      const key = findingKey(finding.item);
      if (this.findings.get(key) === finding) this.findings.delete(key);
    }
    this.lines = this.lines.slice(saved.lines.length);
  }

  private key(id: string | null): string | null {
    const firstSeq = id === null ? undefined : this.firstSeqs.get(id);
    return id === null || firstSeq === undefined ? null : keyOf(id, firstSeq);
  }
}
