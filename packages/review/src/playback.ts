// A log that can be opened at any moment. Seeking restores a snapshot and applies a few events.
import {
  createEngine,
  type Engine,
  type EngineSnapshot,
  linesOf,
  type Step,
} from "@fireground/engine";
import type {
  Finding,
  FiregroundEvent,
  IncidentView,
  LogLine,
  Profile,
  StateView,
} from "@fireground/model";
import { createLedger, type Run, type RunOptions } from "./ledger.ts";
import { inSlices } from "./slices.ts";

const LEAST_STRIDE = 50;
/** Bounds the memory; a longer log has more events between its checkpoints. */
const MOST_CHECKPOINTS = 200;

/** What the dispatcher's board held at one moment. */
export interface Moment {
  /** Closed incidents and cleared findings are left in. */
  state: StateView;
  /** Oldest first, as they then read. */
  lines: LogLine[];
}

export interface Playback {
  /** The outcome of the whole log. */
  run: Run;
  /** Returns the same object for as long as nothing changes. */
  at(timeMs: number): Moment;
}

/** What the engine forgets, and the board still shows. */
interface Past {
  closed: Map<string, IncidentView>;
  findings: Map<string, Finding>;
}

interface Checkpoint {
  snapshot: EngineSnapshot;
  past: Past;
}

interface Entry {
  event: FiregroundEvent;
  /** When it reached the board. One that came late is seen no sooner than those before it. */
  seenMs: number;
  lines: LogLine[];
}

interface Cursor {
  engine: Engine;
  past: Past;
  applied: number;
  timeMs: number;
  moment?: Moment;
}

export async function createPlayback(
  events: FiregroundEvent[],
  profile: Profile,
  { reparse, signal }: RunOptions = {},
): Promise<Playback> {
  const stride = Math.max(LEAST_STRIDE, Math.ceil(events.length / MOST_CHECKPOINTS));
  const { entries, checkpoints, run } = await index(
    events,
    createEngine(profile, { reparse }),
    stride,
    signal,
  );
  let cursor: Cursor | undefined;

  function restore(count: number): Cursor {
    const number = Math.floor(count / stride);
    const { snapshot, past } = checkpoints[number] as Checkpoint;
    return {
      engine: createEngine(profile, { snapshot }),
      past: copyOf(past),
      applied: number * stride,
      timeMs: Number.NEGATIVE_INFINITY,
    };
  }

  function at(timeMs: number): Moment {
    const count = entries.findLastIndex(({ seenMs }) => seenMs <= timeMs) + 1;
    if (!cursor || timeMs < cursor.timeMs || count - cursor.applied > stride) {
      cursor = restore(count);
    }
    const { engine, past } = cursor;
    const steps = entries.slice(cursor.applied, count).map(({ event }) => engine.apply(event));
    // Deadlines run on between events, but the record ends with its last one.
    if (count < entries.length && (engine.nextDeadlineMs() ?? Infinity) <= timeMs) {
      steps.push(engine.apply({ type: "clock", at: new Date(timeMs).toISOString() }));
    }
    for (const step of steps) remember(past, step);
    const moment = (steps.length === 0 && cursor.moment) || {
      state: stateOf(engine, past),
      lines: latestLines(entries.slice(0, count)),
    };
    cursor = { engine, past, applied: count, timeMs, moment };
    return moment;
  }

  return { run, at };
}

/** The one pass over the log. Events are kept with their readings, so a seek parses nothing. */
async function index(
  events: FiregroundEvent[],
  engine: Engine,
  stride: number,
  signal: AbortSignal | undefined,
): Promise<{ entries: Entry[]; checkpoints: Checkpoint[]; run: Run }> {
  const ledger = createLedger(engine);
  const past: Past = { closed: new Map(), findings: new Map() };
  const checkpoint = (): Checkpoint => ({ snapshot: engine.snapshot(), past: copyOf(past) });
  const checkpoints = [checkpoint()];
  const entries: Entry[] = [];
  function enter(given: FiregroundEvent): void {
    const step = ledger.apply(given);
    if (step.duplicate) return;
    remember(past, step);
    const seenMs = Math.max(entries.at(-1)?.seenMs ?? -Infinity, Date.parse(step.event.at));
    entries.push({ event: step.event, seenMs, lines: linesOf(step) });
    if (entries.length % stride === 0) checkpoints.push(checkpoint());
  }
  await inSlices(events, enter, signal);
  return { entries, checkpoints, run: ledger.run() };
}

function copyOf({ closed, findings }: Past): Past {
  return { closed: new Map(closed), findings: new Map(findings) };
}

function remember({ closed, findings }: Past, step: Step): void {
  for (const view of step.closed) closed.set(view.id, view);
  for (const finding of step.findings) findings.set(finding.id, finding);
}

function stateOf(engine: Engine, { closed, findings }: Past): StateView {
  const state = engine.state();
  const gone = [...closed.values()].filter(
    ({ id, mergedInto }) => !engine.incident(id) && !mergedInto,
  );
  return { ...state, incidents: [...gone, ...state.incidents], findings: [...findings.values()] };
}

function latestLines(entries: Entry[]): LogLine[] {
  const lines = new Map<string, LogLine>();
  for (const entry of entries) for (const line of entry.lines) lines.set(line.id, line);
  return [...lines.values()];
}
