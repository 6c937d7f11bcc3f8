import { Pace } from "../store/pace.ts";
import type { Store } from "../store/store.ts";
import { oneAtATime } from "../timing.ts";
import type { Fold } from "./fold.ts";
import type { Journal } from "./journal.ts";

/** Each is written after `most` records, or after `least` once `ms` have passed. */
const CHECKPOINT = { most: 5_000, least: 500, ms: 60_000 };
const INDEX = { most: 500, least: 1, ms: 5_000 };

/** One kind of saving: when it is due, and never two at once. */
class Round {
  /** The record that the last one began at. */
  seq = -Infinity;
  private atMs = 0;
  readonly inTurn = oneAtATime();

  constructor(private readonly due: typeof INDEX) {}

  isDue(seq: number): boolean {
    const { most, least, ms } = this.due;
    return seq - this.seq >= (Date.now() - this.atMs > ms ? least : most);
  }

  begin(seq: number): void {
    this.seq = seq;
    this.atMs = Date.now();
  }
}

/** Writes what is derived from the log, the incident index and the checkpoint, between events. */
export class Archivist {
  /** Set it when no more traffic is coming. */
  hurried = false;
  private readonly index = new Round(INDEX);
  private readonly checkpoint = new Round(CHECKPOINT);

  constructor(
    private readonly checkpoints: Store["checkpoints"],
    private readonly journal: Journal,
    private readonly fold: Fold,
    private readonly term: number,
  ) {}

  async saveIndexIfDue(): Promise<void> {
    if (this.index.isDue(this.fold.seq)) await this.saveIndex();
  }

  async saveCheckpointIfDue(): Promise<void> {
    if (this.checkpoint.isDue(this.fold.seq)) await this.saveCheckpoint();
  }

  saveIndex(): Promise<void> {
    return this.index.inTurn(async () => {
      const { engine, indexer } = this.fold;
      const pace = this.paceFrom(this.index.seq);
      await indexer.prepare(engine, pace);
      const changes = indexer.pending(engine);
      // Before the writing, so that a save that fails is not tried again at once.
      this.index.begin(this.fold.seq);
      // Nothing derived may reach the disk before the records that it came from.
      await this.journal.append([]);
      await this.checkpoints.saveIndex(this.term, changes, pace);
      indexer.forget(changes);
    });
  }

  saveCheckpoint(): Promise<void> {
    return this.checkpoint.inTurn(async () => {
      const state = this.fold.checkpoint();
      this.checkpoint.begin(state.seq);
      // A restart indexes only the records after the checkpoint, so the index goes first.
      await this.saveIndex();
      await this.checkpoints.save(this.term, state, this.paceFrom(state.seq));
    });
  }

  private paceFrom(seq: number): Pace {
    return new Pace(() => (this.hurried ? Infinity : this.fold.seq - seq));
  }
}
