import { createEngine, type Engine, type EngineSnapshot, type Step } from "@fireground/engine";
import type { FiregroundEvent, LogLine, Profile } from "@fireground/model";
import { Subject } from "rxjs";
import { z } from "zod";
import { eventOf, type Log } from "../store/log.ts";
import type { Store } from "../store/store.ts";
import { beginningsSchema, Indexer } from "./indexer.ts";
import { type ClockState, clockStateSchema, observe, presentMs } from "./radio-clock.ts";
import { RecentLines } from "./recent-lines.ts";
import { openEmergencies, refold } from "./refold.ts";
import type { Troubles } from "./troubles.ts";

const checkpointSchema = z.object({
  format: z.literal(1),
  seq: z.int(),
  engine: z.custom<EngineSnapshot>(),
  clock: clockStateSchema,
  beginnings: beginningsSchema,
  emergencies: z.int(),
  lines: z.array(z.custom<LogLine>()),
});
type Checkpoint = z.infer<typeof checkpointSchema>;

export interface FoldParts {
  store: Store;
  profile: Profile;
  troubles: Troubles;
}

/** The state of everything as of record `seq`. The leader and the standby fold alike. */
export class Fold {
  /** Each new event's step, while `seq` is its record. Whatever follows the engine listens here. */
  readonly steps$ = new Subject<Step>();
  seq: number;
  clock: ClockState;
  readonly indexer: Indexer;
  readonly lines: RecentLines;

  private constructor(
    readonly engine: Engine,
    troubles: Troubles,
    checkpoint?: Checkpoint,
  ) {
    this.seq = checkpoint?.seq ?? 0;
    this.clock = checkpoint?.clock ?? {};
    this.indexer = new Indexer(checkpoint?.beginnings);
    this.lines = new RecentLines(engine.findings(), checkpoint?.lines);
    troubles.listen("the index", this.steps$, (step) => this.indexer.add(this.seq, step));
    troubles.listen("the radio log", this.steps$, (step) => this.lines.add(step));
  }

  /** Starts from the last checkpoint, so the time it takes does not grow with the log. */
  static async load(parts: FoldParts): Promise<Fold> {
    const { store, profile, troubles } = parts;
    const checkpoint = checkpointSchema.safeParse(await store.checkpoints.load()).data;
    const fold = checkpoint
      ? await Fold.restore(parts, checkpoint)
      : new Fold(createEngine(profile), troubles);
    await fold.catchUp(store.log);
    return fold;
  }

  private static async restore(
    { store, profile, troubles }: FoldParts,
    checkpoint: Checkpoint,
  ): Promise<Fold> {
    try {
      return new Fold(createEngine(profile, { snapshot: checkpoint.engine }), troubles, checkpoint);
    } catch {
      const fold = new Fold(await refold(store, profile, checkpoint), troubles, checkpoint);
      fold.indexer.reconcile(fold.engine, fold.seq);
      return fold;
    }
  }

  async catchUp(log: Log): Promise<void> {
    for await (const page of log.read({ after: this.seq })) {
      for (const entry of page) {
        this.seq = entry.seq - 1;
        if (entry.kind === "event") this.apply(eventOf(entry), entry.receivedMs);
        this.seq = entry.seq;
      }
    }
  }

  /** Takes the next record number unless the event is a duplicate. */
  apply(event: FiregroundEvent, receivedMs: number): Step {
    const nextDeadlineMs = this.engine.nextDeadlineMs();
    const step = this.engine.apply(event);
    if (step.duplicate) return step;
    this.seq += 1;
    this.clock = observe(this.clock, event, receivedMs, nextDeadlineMs);
    this.steps$.next(step);
    return step;
  }

  now(): string {
    return new Date(presentMs(this.clock, Date.now())).toISOString();
  }

  /** Later events leave it as it is. */
  checkpoint(): Checkpoint {
    return {
      format: 1,
      seq: this.seq,
      engine: this.engine.snapshot(),
      clock: this.clock,
      beginnings: this.indexer.beginnings(),
      emergencies: openEmergencies(this.engine).length,
      lines: this.lines.all(),
    };
  }
}
