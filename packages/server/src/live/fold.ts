import { createEngine, type Engine, type EngineSnapshot, type Step } from "@fireground/engine";
import type { FiregroundEvent, LogLine, Profile } from "@fireground/model";
import { z } from "zod";
import { eventOf, type Log } from "../store/log.ts";
import type { Store } from "../store/store.ts";
import { beginningsSchema, Indexer } from "./indexer.ts";
import { type ClockState, clockStateSchema, observe, presentMs } from "./radio-clock.ts";
import { RecentLines } from "./recent-lines.ts";
import { openEmergencies, refold } from "./refold.ts";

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

/** The state of everything as of record `seq`. The leader and the standby fold alike. */
export class Fold {
  seq: number;
  clock: ClockState;
  readonly indexer: Indexer;
  readonly lines: RecentLines;

  private constructor(
    readonly engine: Engine,
    checkpoint?: Checkpoint,
  ) {
    this.seq = checkpoint?.seq ?? 0;
    this.clock = checkpoint?.clock ?? {};
    this.indexer = new Indexer(checkpoint?.beginnings);
    this.lines = new RecentLines(engine.findings(), checkpoint?.lines);
  }

  /** Starts from the last checkpoint, so the time it takes does not grow with the log. */
  static async load(store: Store, profile: Profile): Promise<Fold> {
    const checkpoint = checkpointSchema.safeParse(await store.checkpoints.load()).data;
    const fold = checkpoint
      ? await Fold.restore(store, profile, checkpoint)
      : new Fold(createEngine(profile));
    await fold.catchUp(store.log);
    return fold;
  }

  private static async restore(
    store: Store,
    profile: Profile,
    checkpoint: Checkpoint,
  ): Promise<Fold> {
    try {
      return new Fold(createEngine(profile, { snapshot: checkpoint.engine }), checkpoint);
    } catch {
      const fold = new Fold(await refold(store, profile, checkpoint), checkpoint);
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
    this.indexer.add(this.seq, step);
    this.lines.add(step);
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
