import { DAY_MS, HOUR_MS } from "@fireground/model";
import type { Removal } from "../store/chain.ts";
import { removeLeftovers } from "../store/leftovers.ts";
import { applyRemoval, lastExpiredSeq, planRemoval, staleIncidents } from "../store/retention.ts";
import type { Store } from "../store/store.ts";
import type { Archivist } from "./archivist.ts";
import type { Fold } from "./fold.ts";
import { LONGEST_DOUBT_MS, type SteadyClock } from "./steady-clock.ts";
import type { Troubles } from "./troubles.ts";

const IDS_PER_QUERY = 500;
const [CLOCK, STALE] = ["retention-clock", "retention-stale"];

export interface RetentionParts {
  store: Store;
  troubles: Troubles;
  steadyClock: SteadyClock;
  fold: Fold;
  archivist: Archivist;
  term: number;
  /** Resolves once the removal is a record in the log. */
  note(removal: Removal): Promise<void>;
}

/** Removes what has expired, from the store and from memory, and says what stands in its way. */
export class Retention {
  private lastPass = { runMs: -Infinity, beforeMs: 0 };
  private hasOldPages = false;
  private stale: { id: string; openedMs: number }[] = [];

  constructor(
    private readonly parts: RetentionParts,
    private readonly days: number,
  ) {}

  async runIfDue(): Promise<void> {
    const { nowMs, leapMs } = await this.parts.steadyClock.read();
    this.showLeap(leapMs);
    const [runMs, beforeMs] = [performance.now(), nowMs - this.days * DAY_MS];
    const last = this.lastPass;
    if (Math.max(runMs - last.runMs, beforeMs - last.beforeMs) > HOUR_MS) {
      this.lastPass = { runMs, beforeMs };
      await this.removeExpired(beforeMs);
    }
    this.showStale();
    if (this.hasOldPages) this.hasOldPages = !(await this.parts.store.database.dropOldPages());
  }

  stop(): void {
    for (const id of [CLOCK, STALE]) this.parts.troubles.clear(id);
  }

  private async removeExpired(beforeMs: number): Promise<void> {
    const { store, fold, archivist, term, note } = this.parts;
    const [through, shown] = [fold.seq, fold.lines.all().map(({ id }) => id)];
    // A restart must never need a record that has gone.
    await archivist.saveCheckpoint();
    const lastExpired = await lastExpiredSeq(store, beforeMs, through);
    for (;;) {
      const removal = await planRemoval(store, beforeMs, lastExpired);
      if (!removal) break;
      await note(removal);
      await applyRemoval(store, term, removal);
      await new Promise(setImmediate);
    }
    this.stale = await staleIncidents(store, lastExpired);
    fold.lines.remove(await this.unindexed(shown));
    fold.engine.forget(beforeMs);
    await archivist.saveCheckpoint();
    await removeLeftovers(store, beforeMs);
    this.hasOldPages = true;
  }

  private async unindexed(lineIds: string[]): Promise<Set<string>> {
    const gone = new Set(lineIds);
    for (let start = 0; start < lineIds.length; start += IDS_PER_QUERY) {
      const some = lineIds.slice(start, start + IDS_PER_QUERY);
      for (const { id } of await this.parts.store.incidents.lines(some)) gone.delete(id);
    }
    return gone;
  }

  private showLeap(leapMs: number): void {
    const { troubles } = this.parts;
    if (leapMs <= LONGEST_DOUBT_MS) troubles.clear(CLOCK);
    else {
      const leap = `The clock has jumped ${Math.round(leapMs / DAY_MS)} days ahead, or this server was off that long.`;
      troubles.raise(
        CLOCK,
        `${leap} Check the date. Retention will not count those days for a week.`,
      );
    }
  }

  private showStale(): void {
    const { troubles, fold } = this.parts;
    const open = new Set(fold.indexer.openIncidents());
    const [first, ...others] = this.stale.filter(({ id }) => open.has(id));
    if (first) {
      const since = new Date(first.openedMs).toISOString().slice(0, 10);
      const more = others.length > 0 ? `, and by ${others.length} more` : "";
      const cause = `Retention is held up by incident ${first.id}, open since ${since}${more}.`;
      troubles.raise(
        STALE,
        `${cause} Account for its crews and emergencies, so that it can close.`,
      );
    } else troubles.clear(STALE);
  }
}
