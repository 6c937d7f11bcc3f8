import type {
  Finding,
  FiregroundEvent,
  IncidentView,
  Profile,
  TalkgroupView,
} from "@fireground/model";
import { defer, map, mergeMap, type Observable, share } from "rxjs";
import { createEngine, type Engine, type EngineOptions } from "./engine.ts";
import type { Step } from "./fold/step.ts";

export interface Watch {
  steps$: Observable<Step>;
  /** Each finding when it is raised, and again whenever it changes or clears. */
  findings$: Observable<Finding>;
  incidents$: Observable<IncidentView>;
  talkgroups$: Observable<TalkgroupView>;
}

/** The engine must still be as the steps left it. The closed go first, as an id may open again. */
export function changedIncidents(steps: Step[], engine: Engine): IncidentView[] {
  const ids = new Set(steps.flatMap((step) => step.incidents));
  const open = [...ids].flatMap((id) => engine.incident(id) ?? []);
  return [...steps.flatMap((step) => step.closed), ...open];
}

export function changedTalkgroups(steps: Step[], engine: Engine): TalkgroupView[] {
  const ids = new Set(steps.flatMap((step) => step.talkgroups));
  return [...ids].flatMap((id) => engine.talkgroup(id) ?? []);
}

/**
 * The engine as streams. Subscribers share one engine, which starts with the first of them; one who
 * comes after the events have ended gets a fresh run. Time passes only by events, `clock` included.
 */
export function watch(
  events$: Observable<FiregroundEvent>,
  profile: Profile,
  options?: EngineOptions,
): Watch {
  const run$ = defer(() => {
    const engine = createEngine(profile, options);
    return events$.pipe(map((event) => ({ engine, step: engine.apply(event) })));
  }).pipe(share());
  return {
    steps$: run$.pipe(map(({ step }) => step)),
    findings$: run$.pipe(mergeMap(({ step }) => step.findings)),
    incidents$: run$.pipe(mergeMap(({ engine, step }) => changedIncidents([step], engine))),
    talkgroups$: run$.pipe(mergeMap(({ engine, step }) => changedTalkgroups([step], engine))),
  };
}
