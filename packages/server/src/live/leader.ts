import { type FiregroundEvent, messageOf } from "@fireground/model";
import type { BaseLogger } from "pino";
import type { Observable } from "rxjs";
import type { Receipt, Stop } from "../context.ts";
import { HttpError } from "../errors.ts";
import type { Entry, Removal } from "../store/chain.ts";
import { endsWithin, repeat } from "../timing.ts";
import { Archivist } from "./archivist.ts";
import { Fold, type FoldParts } from "./fold.ts";
import { Intake } from "./intake.ts";
import { Journal } from "./journal.ts";
import { isInThePast } from "./radio-clock.ts";
import { Retention } from "./retention.ts";
import type { SteadyClock } from "./steady-clock.ts";
import { NOTICE_MS } from "./troubles.ts";
import { type Update, updatesOf } from "./update.ts";

const TICK_MS = 100;
const RETENTION_PAUSE_MS = 2_000;
const ACKNOWLEDGE_WITHIN_MS = 5_000;
const RULE_FAILED = "A rule failed, so its findings may be missing";
const PAST_TRAFFIC = "The traffic is dated in the past. Clocks follow it, not the time of day.";

export interface LeaderParts extends FoldParts {
  log: BaseLogger;
  steadyClock: SteadyClock;
  retainDays?: number | undefined;
}

/** One term as the server that writes the log. */
export class Leader {
  readonly updates$: Observable<Update>;
  private readonly journal: Journal;
  private readonly intake: Intake;
  private readonly archivist: Archivist;
  private readonly chores: Stop[];

  private constructor(
    private readonly parts: LeaderParts,
    readonly term: number,
    readonly fold: Fold,
    onFenced: () => void,
  ) {
    const { store, profile, troubles, log } = parts;
    this.journal = new Journal(store.log, term, troubles, onFenced);
    this.intake = new Intake({ profile, troubles, fold, journal: this.journal, log: store.log });
    this.updates$ = updatesOf(fold, this.intake, troubles);
    fold.steps$.subscribe(({ faults }) => {
      if (faults.length > 0) troubles.raise("rule", `${RULE_FAILED}: ${faults.at(-1)}`, NOTICE_MS);
    });
    this.archivist = new Archivist(store.checkpoints, this.journal, fold, term);
    const warn = (error: unknown): void => log.warn(`housekeeping failed: ${messageOf(error)}`);
    this.chores = [
      repeat(TICK_MS, () => this.tick(), warn),
      repeat(TICK_MS, () => this.archivist.saveIndexIfDue(), warn),
      repeat(TICK_MS, () => this.archivist.saveCheckpointIfDue(), warn),
    ];
    if (parts.retainDays) this.chores.push(this.startRetention(parts.retainDays, warn));
  }

  static async start(parts: LeaderParts, term: number, onFenced: () => void): Promise<Leader> {
    const fold = await Fold.load(parts);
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
    await endsWithin(this.archivist.saveIndex(), ACKNOWLEDGE_WITHIN_MS).catch(() => {});
  }

  /** `tidily` first finishes what is waiting and leaves a checkpoint, so the next start is quick. */
  async stop(tidily: boolean): Promise<void> {
    this.archivist.hurried = true;
    const chores = Promise.all(this.chores.map((stop) => stop()));
    if (tidily && !this.journal.failing) {
      const saved = this.intake.idle().then(() => this.archivist.saveCheckpoint());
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

  private startRetention(days: number, warn: (error: unknown) => void): Stop {
    const { parts, fold, archivist, term } = this;
    const note = (removal: Removal): Promise<void> => this.note("removal", JSON.stringify(removal));
    const retention = new Retention({ ...parts, fold, archivist, term, note }, days);
    const stop = repeat(RETENTION_PAUSE_MS, () => retention.runIfDue(), warn);
    return async () => {
      await stop();
      retention.stop();
    };
  }
}
