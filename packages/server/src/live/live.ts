import { type FiregroundEvent, messageOf } from "@fireground/model";
import { EMPTY, type Observable } from "rxjs";
import type { Receipt, Stop } from "../context.ts";
import { HttpError } from "../errors.ts";
import { FencedError } from "../store/log.ts";
import { Fold } from "./fold.ts";
import { Leader, type LeaderParts } from "./leader.ts";
import type { Update } from "./update.ts";

type Duty = () => Stop | Promise<Stop>;

/** The live state, whether this server leads or follows, and the passage from one to the other. */
export class Live {
  private leader: Leader | undefined;
  private followed: Fold | undefined;
  private readonly duties: Duty[] = [];
  private stops: Stop[] = [];

  constructor(private readonly parts: LeaderParts) {}

  /** Those of this term, so subscribe in a duty. */
  get updates$(): Observable<Update> {
    return this.leader?.updates$ ?? EMPTY;
  }

  /** The term that this server leads in, if it does. */
  get term(): number | undefined {
    return this.leader?.term;
  }

  get loaded(): boolean {
    return Boolean(this.leader ?? this.followed);
  }

  get fold(): Fold {
    const fold = this.leader?.fold ?? this.followed;
    if (!fold) throw new HttpError(503, "the log is still loading");
    return fold;
  }

  /** Events shown but not yet on disk. */
  get unwritten(): number {
    return this.leader?.waiting ?? 0;
  }

  now(): string {
    return this.loaded ? this.fold.now() : new Date().toISOString();
  }

  async submit(events: FiregroundEvent[], { patient = false } = {}): Promise<Receipt> {
    if (!this.leader) throw new HttpError(503, "this server is not leading: send it again");
    try {
      return await this.leader.submit(events, patient);
    } catch (error) {
      throw error instanceof FencedError ? new HttpError(503, error.message) : error;
    }
  }

  async updateIndex(): Promise<void> {
    await this.leader?.updateIndex();
  }

  /** Duties start in the order they were added, and stop in the reverse. */
  whileLeading(duty: Duty): void {
    this.duties.push(duty);
  }

  async lead(term: number): Promise<void> {
    // Loaded afresh, since a follower keeps nothing for the index.
    const leader = await Leader.start(this.parts, term, () => void this.stepDown());
    this.leader = leader;
    this.followed = undefined;
    this.parts.log.info({ term, records: leader.fold.seq }, "leading");
    for (const duty of this.duties) {
      const stop = await duty();
      if (this.leader !== leader) return await stop();
      this.stops.unshift(stop);
    }
  }

  /** Reads what the leader has written since the last call. */
  async follow(): Promise<void> {
    this.followed ??= await Fold.load(this.parts);
    const { indexer, engine } = this.followed;
    await this.followed.catchUp(this.parts.store.log);
    indexer.forget(indexer.pending(engine));
  }

  /** `tidily` is for a planned stop, where the duties may still log their last events. */
  async stepDown({ tidily = false } = {}): Promise<void> {
    const { leader } = this;
    if (!leader) return;
    if (tidily) await this.stopDuties();
    else this.parts.log.warn({ term: leader.term }, "another server leads: standing by");
    this.leader = undefined;
    await Promise.all([leader.stop(tidily), this.stopDuties()]);
  }

  private async stopDuties(): Promise<void> {
    for (const stop of this.stops.splice(0)) {
      try {
        await stop();
      } catch (error) {
        this.parts.log.warn(`stopping failed: ${messageOf(error)}`);
      }
    }
  }
}
