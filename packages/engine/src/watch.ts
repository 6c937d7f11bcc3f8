import type {
  Finding,
  FiregroundEvent,
  IncidentView,
  Profile,
  TalkgroupView,
} from "@fireground/model";
import { defer, map, mergeMap, type Observable, share } from "rxjs";
import { createEngine, type EngineOptions } from "./engine.ts";
import type { Step } from "./fold/step.ts";

export interface Watch {
  steps$: Observable<Step>;
  /** Each finding when it is raised, and again whenever it changes or clears. */
  findings$: Observable<Finding>;
  incidents$: Observable<IncidentView>;
  talkgroups$: Observable<TalkgroupView>;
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
    incidents$: run$.pipe(
      mergeMap(({ engine, step }) => [
        ...step.incidents.flatMap((id) => engine.incident(id) ?? []),
        ...step.closed,
      ]),
    ),
    talkgroups$: run$.pipe(
      mergeMap(({ engine, step }) => step.talkgroups.flatMap((id) => engine.talkgroup(id) ?? [])),
    ),
  };
}
