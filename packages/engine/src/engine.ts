import type {
  FeedView,
  Finding,
  FiregroundEvent,
  IncidentView,
  Profile,
  StateView,
  TalkgroupView,
} from "@fireground/model";
import { createParser, type Parser } from "@fireground/phrases";
import { type Doctrine, doctrineOf } from "./doctrine.ts";
import { hearAgain } from "./fold/better-copy.ts";
import { emptyStep } from "./fold/collect-step.ts";
import { correct } from "./fold/correction.ts";
import { forget } from "./fold/forget.ts";
import { History, type PastEvent } from "./fold/history.ts";
import { RecentIds } from "./fold/recent-ids.ts";
import { foldAt, type Memory } from "./fold/refold.ts";
import { joinSpokenTwin, merge, split } from "./fold/regroup.ts";
import { readWithLast } from "./fold/sequel.ts";
import type { Step } from "./fold/step.ts";
import { type SavedWorld, World } from "./fold/world.ts";
import { incidentView } from "./views/incident.ts";
import { talkgroupsShown, talkgroupView } from "./views/talkgroup.ts";

/** The build script fills this in with a hash of the engine's sources. */
declare const ENGINE_BUILD: number | undefined;

/** Unbuilt sources can change at any time, so their snapshots hold only in the process that made them. */
const BUILD = typeof ENGINE_BUILD === "number" ? ENGINE_BUILD : Math.random();

/** Plain JSON, and only a cache: the log can always be folded again. Its contents are not public. */
export interface EngineSnapshot {
  version: number;
  profile: number;
  state: unknown;
}

interface SavedEngine {
  world: SavedWorld;
  history: PastEvent[];
  ids: [string[], string[]];
  applied: number;
}

export interface EngineOptions {
  /** Refused if it is from another build or profile. */
  snapshot?: EngineSnapshot;
  /** Reads stored text afresh instead of using the `reading` logged with it. */
  reparse?: boolean;
}

/** Events in, findings and views out. It does no I/O and never reads a clock. */
export interface Engine {
  /** Fires the deadlines up to the event's time, then applies it. It never throws. */
  apply(event: FiregroundEvent): Step;
  /** The open incidents with their findings, the talkgroups and the feeds. */
  state(): StateView;
  /** The findings of `state`, without the cost of its views. */
  findings(): Finding[];
  incident(id: string): IncidentView | undefined;
  talkgroup(id: string): TalkgroupView | undefined;
  feeds(): FeedView[];
  /** When a `clock` event is next needed, in epoch milliseconds. */
  nextDeadlineMs(): number | undefined;
  /** Drops its copies of events before this time, which can then no longer be corrected. */
  forget(beforeMs: number): void;
  /** Later events leave it as it is, so it can be written out at leisure. */
  snapshot(): EngineSnapshot;
}

interface Prepared {
  doctrine: Doctrine;
  parser: Parser;
  fingerprint: number;
}

/** Seeking makes many engines of one profile, which need index it only once. */
const prepared = new WeakMap<Profile, Prepared>();

function prepare(profile: Profile): Prepared {
  const known = prepared.get(profile);
  if (known) return known;
  let fingerprint = 0;
  for (const char of JSON.stringify(profile))
    fingerprint = (Math.imul(fingerprint, 31) + char.charCodeAt(0)) | 0;
  const fresh = { doctrine: doctrineOf(profile), parser: createParser(profile), fingerprint };
  prepared.set(profile, fresh);
  return fresh;
}

export const byTime = (a: Finding, b: Finding): number => (a.at < b.at ? -1 : a.at > b.at ? 1 : 0);

export const byOpening = (a: IncidentView, b: IncidentView): number =>
  Date.parse(a.openedAt) - Date.parse(b.openedAt);

/** The step of an event that changes the past, if this one does. */
function revise(memory: Memory, event: FiregroundEvent): Step | undefined {
  switch (event.type) {
    case "correction":
      return correct(memory, event);
    case "dispatch":
      return joinSpokenTwin(memory, event);
    case "merge":
      return merge(memory, event);
    case "split":
      return split(memory, event);
    case "voice":
      return hearAgain(memory, event) ?? readWithLast(memory, event);
    default:
      return undefined;
  }
}

export function createEngine(profile: Profile, { snapshot, reparse }: EngineOptions = {}): Engine {
  const { doctrine, parser, fingerprint } = prepare(profile);
  if (snapshot && (snapshot.version !== BUILD || snapshot.profile !== fingerprint)) {
    throw new Error("The snapshot is from another version or profile; fold the log again");
  }
  const saved = snapshot?.state as SavedEngine | undefined;
  let applied = saved?.applied ?? 0;
  const history = new History(saved?.history);
  const memory: Memory = { world: new World(doctrine, saved?.world), history, parser };
  const ids = new RecentIds(saved?.ids);

  function apply(given: FiregroundEvent): Step {
    if (given.id !== undefined && ids.has(given.id))
      return { ...emptyStep(given), duplicate: true };
    applied += 1;
    // The time keeps a made-up id apart from those of an earlier run over another log.
    const id = given.id ?? `e${Date.parse(given.at).toString(36)}-${applied}`;
    ids.add(id);
    let event = given.id === undefined ? { ...given, id } : given;
    if (reparse && "reading" in event) event = { ...event, reading: undefined };
    history.trim();
    return revise(memory, event) ?? foldAt(memory, history.events.length, { event });
  }

  const findings = (): Finding[] =>
    memory.world.findings
      .list()
      .flatMap((findings) => [...findings.byId.values()])
      .sort(byTime);

  return {
    apply,
    findings,
    state: () => ({
      incidents: memory.world.incidents
        .all()
        .map((open) => incidentView(memory.world, open))
        .sort(byOpening),
      talkgroups: talkgroupsShown(memory.world.zones).map((id) =>
        talkgroupView(memory.world.zones, id),
      ),
      findings: findings(),
      feeds: memory.world.feeds.views(),
      rejected: [],
    }),
    incident(id) {
      const open = memory.world.incidents.get(id);
      return open && incidentView(memory.world, open);
    },
    talkgroup: (id) => talkgroupView(memory.world.zones, doctrine.talkgroupId(id)),
    feeds: () => memory.world.feeds.views(),
    nextDeadlineMs: () => memory.world.findings.queue.peek()?.fireMs,
    forget: (beforeMs) => forget(memory, beforeMs),
    snapshot() {
      const state: SavedEngine = {
        world: memory.world.save(),
        history: history.save(),
        ids: ids.save(),
        applied,
      };
      return { version: BUILD, profile: fingerprint, state };
    },
  };
}
