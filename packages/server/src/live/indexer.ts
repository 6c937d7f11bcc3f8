import type { Engine, Step } from "@fireground/engine";
import type { Finding, LogLine } from "@fireground/model";
import { z } from "zod";
import {
  findingKey,
  type IndexChanges,
  type Indexed,
  type IndexedIncident,
} from "../store/checkpoints.ts";
import type { Pace } from "../store/pace.ts";

const beginnings = z.array(z.tuple([z.string(), z.int()]));
/** The record that began each open incident, and each finding that is still an alarm, by id. */
export const beginningsSchema = z.object({ incidents: beginnings, alarms: beginnings });
export type Beginnings = z.infer<typeof beginningsSchema>;

const keyOf = (id: string, firstSeq: number): string => `${firstSeq}-${id}`;

/** Collects what the incident index has yet to be told. */
export class Indexer {
  private readonly firstSeqs: Map<string, number>;
  private readonly alarmSeqs: Map<string, number>;
  private readonly touched = new Set<string>();
  private readonly incidents = new Map<string, IndexedIncident>();
  private readonly findings = new Map<string, Indexed<Finding>>();
  private lines: Indexed<LogLine>[] = [];
  private moved: Indexed<LogLine>[] = [];

  constructor(beginnings?: Beginnings) {
    this.firstSeqs = new Map(beginnings?.incidents);
    this.alarmSeqs = new Map(beginnings?.alarms);
  }

  openIncidents(): string[] {
    return [...this.firstSeqs.keys()];
  }

  beginnings(): Beginnings {
    return { incidents: [...this.firstSeqs], alarms: [...this.alarmSeqs] };
  }

  add(seq: number, step: Step): void {
    // First, because one event can close an idle incident and open another under the same id.
    const closedKeys = new Map<string | null, string>();
    for (const view of step.closed) closedKeys.set(view.id, this.close(view.id, seq, view));
    for (const id of step.incidents) this.touch(id, seq);
    const keyFor = (id: string | null, old: boolean): string | null => {
      const firstSeq = id === null ? undefined : this.firstSeqs.get(id);
      const open = id === null || firstSeq === undefined ? undefined : keyOf(id, firstSeq);
      return (old ? (closedKeys.get(id) ?? open) : (open ?? closedKeys.get(id))) ?? null;
    };
    for (const item of step.findings) {
      const incidentKey = keyFor(item.incident, item.clearedAt !== null);
      this.findings.set(findingKey(item), { seq, incidentKey, item });
      this.track(item, seq);
    }
    for (const item of step.revised ?? [])
      this.moved.push({ seq, incidentKey: keyFor(item.incident, false), item });
    if (step.line) {
      this.lines.push({ seq, incidentKey: keyFor(step.line.incident, false), item: step.line });
    }
  }

  /** After a fold under new rules, which may not leave open just what the old ones did. */
  reconcile(engine: Engine, seq: number): void {
    const { incidents, findings } = engine.state();
    const open = new Set([...incidents, ...findings].map(({ id }) => id));
    for (const id of this.openIncidents()) if (!open.has(id)) this.close(id, seq);
    for (const id of this.alarmSeqs.keys()) if (!open.has(id)) this.alarmSeqs.delete(id);
    for (const { id } of incidents) this.touch(id, seq);
    for (const finding of findings) this.track(finding, seq);
  }

  /** Builds the changed incidents' views a few at a time, leaving `pending` little to do. */
  async prepare(engine: Engine, pace: Pace): Promise<void> {
    for (const id of [...this.touched]) {
      if (pace.sliceIsOver) await pace.nextSlice();
      this.refresh(id, engine);
    }
  }

  /** The changes so far. They stay pending until passed to `forget`. */
  pending(engine: Engine): IndexChanges {
    for (const id of this.touched) this.refresh(id, engine);
    return {
      incidents: [...this.incidents.values()],
      findings: [...this.findings.values()],
      lines: [...this.lines],
      moved: [...this.moved],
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
    this.moved = this.moved.slice(saved.moved?.length);
  }

  private refresh(id: string, engine: Engine): void {
    this.touched.delete(id);
    const firstSeq = this.firstSeqs.get(id);
    if (firstSeq === undefined) return;
    const key = keyOf(id, firstSeq);
    this.incidents.set(key, { key, firstSeq, lastSeq: null, view: engine.incident(id) });
  }

  private touch(id: string, seq: number): void {
    if (!this.firstSeqs.has(id)) this.firstSeqs.set(id, seq);
    this.touched.add(id);
  }

  private close(id: string, seq: number, view?: IndexedIncident["view"]): string {
    const firstSeq = this.firstSeqs.get(id) ?? seq;
    const key = keyOf(id, firstSeq);
    this.incidents.set(key, { key, firstSeq, lastSeq: seq, view });
    this.firstSeqs.delete(id);
    return key;
  }

  private track({ id, clearedAt, severity }: Finding, seq: number): void {
    if (clearedAt !== null || severity === "note") this.alarmSeqs.delete(id);
    else if (!this.alarmSeqs.has(id)) this.alarmSeqs.set(id, seq);
  }
}
