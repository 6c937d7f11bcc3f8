// The whole story of a log: the engine forgets a closed incident, and a record does not.
import type {
  Finding,
  FiregroundEvent,
  IncidentView,
  LogLine,
  Profile,
  StateView,
  TalkgroupView,
} from "@fireground/model";
import { byOpening, byTime, createEngine, type Engine, type EngineOptions } from "./engine.ts";
import { linesOf, type Step } from "./fold/step.ts";

export interface IncidentRecord {
  add(step: Step): void;
  /** The engine's state, with closed incidents and all past findings too. */
  state(): StateView;
}

export function createRecord(engine: Engine): IncidentRecord {
  const findings = new Map<string, Finding>();
  const closed: IncidentView[] = [];
  const used = new Set<string>();
  return {
    add(step) {
      for (const finding of step.findings) findings.set(finding.id, finding);
      for (const id of step.talkgroups) used.add(id);
      for (const view of step.closed) {
        if (!view.mergedInto) closed.push(view);
        // Its findings were raised again on the incident that took its traffic.
        else
          for (const [id, { incident }] of findings) if (incident === view.id) findings.delete(id);
      }
    },
    state() {
      const now = engine.state();
      // A correction can reopen an incident that had closed.
      const reopened = (view: IncidentView): boolean =>
        now.incidents.some(({ id, openedAt }) => id === view.id && openedAt === view.openedAt);
      const incidents = [...closed.filter((view) => !reopened(view)), ...now.incidents];
      const idle = [...used].filter((id) => !now.talkgroups.some((view) => view.id === id));
      const all = new Map([
        ...findings,
        ...now.findings.map((finding) => [finding.id, finding] as const),
      ]);
      return {
        ...now,
        incidents: incidents.sort(byOpening),
        talkgroups: [
          ...now.talkgroups,
          ...idle.flatMap((id): TalkgroupView | [] => engine.talkgroup(id) ?? []),
        ],
        findings: [...all.values()].sort(byTime),
      };
    },
  };
}

export type Replay = StateView & { lines: LogLine[] };

/** Folds events in the order given. */
export function replay(
  events: Iterable<FiregroundEvent>,
  profile: Profile,
  options?: EngineOptions,
): Replay {
  const engine = createEngine(profile, options);
  const record = createRecord(engine);
  const lines = new Map<string, LogLine>();
  for (const event of events) {
    const step = engine.apply(event);
    record.add(step);
    for (const line of linesOf(step)) lines.set(line.id, line);
  }
  return { ...record.state(), lines: [...lines.values()] };
}
