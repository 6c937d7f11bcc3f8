import { DAY_MS, type FiregroundEvent, messageOf, type Profile } from "@fireground/model";
import type { BaseLogger } from "pino";
import type { Receipt, Stop } from "../context.ts";
import { HttpError } from "../errors.ts";
import type { Entry } from "../store/chain.ts";
import { applyRemoval, planRemoval } from "../store/retention.ts";
import type { Store } from "../store/store.ts";
import { endsWithin, repeat } from "../timing.ts";
import { Fold } from "./fold.ts";
import { Intake } from "./intake.ts";
import { Journal } from "./journal.ts";
import { isInThePast } from "./radio-clock.ts";
import type { Troubles } from "./troubles.ts";
import type { Update } from "./update.ts";

const TICK_MS = 100;
/** Each is written after `most` records, or after `least` once `ms` have passed. */
const CHECKPOINT = { most: 5_000, least: 500, ms: 60_000 };
const INDEX = { most: 500, least: 1, ms: 5_000 };
const RETENTION_PAUSE_MS = 2_000;
const RETENTION_REST_MS = 3_600_000;
const ACKNOWLEDGE_WITHIN_MS = 5_000;
const PAST_TRAFFIC = "The traffic is dated in the past. Clocks follow it, not the time of day.";

export interface LeaderParts {
  store: Store;
  profile: Profile;
  troubles: Troubles;
  log: BaseLogger;
  retainDays?: number | undefined;
  publish(update: Update): void;
}

/** One term as the server that writes the log. */
export class Leader {
  private readonly journal: Journal;
  private readonly intake: Intake;
  private readonly chores: Stop[];
  private checkpointed = { seq: -Infinity, atMs: 0 };
  private indexed = this.checkpointed;
  private saving: Promise<unknown> = Promise.resolve();
  private nextRetentionMs = 0;

  private constructor(
    private readonly parts: LeaderParts,
    readonly term: number,
    readonly fold: Fold,
    onFenced: () => void,
  ) {
    const { store, troubles, log } = parts;
    this.journal = new Journal(store.log, term, troubles, onFenced);
    this.intake = new Intake({ ...parts, fold, journal: this.journal, log: store.log });
    const warn = (error: unknown): void => log.warn(`housekeeping failed: ${messageOf(error)}`);
    this.chores = [
      repeat(TICK_MS, () => this.tick(), warn),
      repeat(TICK_MS, () => this.saveIfDue(), warn),
      repeat(RETENTION_PAUSE_MS, () => this.removeExpired(), warn),
    ];
  }

  static async start(parts: LeaderParts, term: number, onFenced: () => void): Promise<Leader> {
    const fold = await Fold.load(parts.store, parts.profile);
    const profile = JSON.stringify(parts.profile);
    const changed = profile !== (await parts.store.log.profileTextAt(fold.seq));
    const leader = new Leader(parts, term, fold, onFenced);
    // Not awaited: a server on a full disk must still start.
    if (changed) leader.note("profile", profile).catch(() => {});
    return leader;
  }

  get waiting(): number {
    return this.journal.waiting;
  }

  /** Resolves once the events are on disk. A `patient` caller waits however long that takes. */
  async submit(events: FiregroundEvent[], patient: boolean): Promise<Receipt> {
    const { receipt, stored } = await this.intake.take(events);
    if (patient) await stored;
    else if (!(await endsWithin(stored, this.journal.failing ? 0 : ACKNOWLEDGE_WITHIN_MS))) {
      throw new HttpError(503, "shown on the pane, but not recorded: the log cannot be written");
    }
    return receipt;
  }

  /** Brings the incident index up to date, unless the log itself cannot be written. */
  async updateIndex(): Promise<void> {
    if (this.journal.failing) return;
    await endsWithin(this.save({ checkpoint: false }), ACKNOWLEDGE_WITHIN_MS).catch(() => {});
  }

  /** `tidily` first finishes what is waiting and leaves a checkpoint, so the next start is quick. */
  async stop(tidily: boolean): Promise<void> {
    const chores = Promise.all(this.chores.map((stop) => stop()));
    if (tidily && !this.journal.failing) {
      const saved = this.intake.idle().then(() => this.save({ checkpoint: true }));
      await endsWithin(saved, ACKNOWLEDGE_WITHIN_MS).catch(() => {});
    }
    this.journal.end(new HttpError(503, "this server no longer leads: send it again"));
    if (tidily) await endsWithin(chores, ACKNOWLEDGE_WITHIN_MS);
  }

  private note(kind: Entry["kind"], body: string): Promise<void> {
    this.fold.seq += 1;
    const entry = { seq: this.fold.seq, receivedMs: Date.now(), kind, incident: null, body };
    return this.journal.append([entry]);
  }

  private tick(): void {
    const { troubles } = this.parts;
    this.intake.tick();
    if (isInThePast(this.fold.clock)) troubles.raise("past-traffic", PAST_TRAFFIC);
    else troubles.clear("past-traffic");
  }

  private async saveIfDue(): Promise<void> {
    const isDue = ({ most, least, ms }: typeof INDEX, last: typeof this.indexed): boolean =>
      this.fold.seq - last.seq >= (Date.now() - last.atMs > ms ? least : most);
    const checkpoint = isDue(CHECKPOINT, this.checkpointed);
    if (checkpoint || isDue(INDEX, this.indexed)) await this.save({ checkpoint });
  }

  private save({ checkpoint }: { checkpoint: boolean }): Promise<void> {
    const saved = this.saving.then(async () => {
      const { seq, engine, indexer } = this.fold;
      const changes = indexer.pending(engine);
      const json = checkpoint ? this.fold.checkpointJson() : undefined;
      // Set first, so that a save that fails is not tried again at once.
      this.indexed = { seq, atMs: Date.now() };
      if (checkpoint) this.checkpointed = this.indexed;
      // Nothing derived may reach the disk before the records that it came from.
      await this.journal.append([]);
      await this.parts.store.checkpoints.save(this.term, changes, json);
      indexer.forget(changes);
    });
    this.saving = saved.catch(() => {});
    return saved;
  }

  private async removeExpired(): Promise<void> {
    const { store, retainDays } = this.parts;
    if (retainDays === undefined || Date.now() < this.nextRetentionMs) return;
    this.nextRetentionMs = Date.now() + RETENTION_REST_MS;
    const through = this.fold.seq;
    await this.save({ checkpoint: true });
    for (;;) {
      const removal = await planRemoval(store, Date.now() - retainDays * DAY_MS, through);
      if (!removal) return;
      await this.note("removal", JSON.stringify(removal));
      await applyRemoval(store, this.term, removal);
      await new Promise(setImmediate);
    }
  }
}
