import type { Step } from "@fireground/engine";
import { type FiregroundEvent, type Profile, unmarkedRowId } from "@fireground/model";
import { Subject } from "rxjs";
import type { Receipt } from "../context.ts";
import { HttpError } from "../errors.ts";
import { SERVER_LIMITS } from "../limits.ts";
import { identityOf, type Log, type NewEntry } from "../store/log.ts";
import { endsWithin } from "../timing.ts";
import { FeedClocks } from "./feed-clocks.ts";
import type { Fold } from "./fold.ts";
import { type Journal, notRecording } from "./journal.ts";
import { deadlineTimeMs } from "./radio-clock.ts";
import type { Troubles } from "./troubles.ts";
import { urgencyCheck } from "./urgency.ts";

/** A round is one commit, shown to the desks together; between rounds, other work gets a turn. */
const EVENTS_PER_ROUND = 250;
/** How long the desks wait for a slow disk before they are told anyway. */
const STALL_MS = 250;
const STALL_SHOWN_MS = 3_000;
/** After a feed's backlog, deadlines wait this long for the rest of it, which may answer them. */
const BACKLOG_PAUSE_MS = 2_000;
const BACKLOG_AGE_MS = 60_000;
const LONGEST_PAUSE_MS = 5_000;

/** Events that the engine has taken. `stored` settles once they are on disk, or never will be. */
export interface Taken {
  receipt: Receipt;
  stored: Promise<void>;
}

interface Submission {
  events: FiregroundEvent[];
  receipt: Receipt;
  resolve(taken: Taken): void;
  reject(error: unknown): void;
}

export interface IntakeParts {
  fold: Fold;
  journal: Journal;
  log: Log;
  profile: Profile;
  troubles: Troubles;
}

/** The one way in: events and clock ticks are applied, written and shown in a single order. */
export class Intake {
  /** A round's events are all applied, and none has gone to the disk yet. */
  readonly applied$ = new Subject<void>();
  /** They are on disk, or it has been waited for long enough. The receipts come next. */
  readonly flushed$ = new Subject<void>();
  private readonly submissions: Submission[] = [];
  private readonly queue: { event: FiregroundEvent; from: Submission }[] = [];
  private working: Promise<void> | undefined;
  private backlogSeenMs = -Infinity;
  private overdueSinceMs: number | undefined;
  private readonly clocks: FeedClocks;
  private readonly mayBeUrgent: (events: FiregroundEvent[]) => boolean;

  constructor(private readonly parts: IntakeParts) {
    this.clocks = new FeedClocks(parts.troubles);
    this.mayBeUrgent = urgencyCheck(parts.profile);
  }

  take(events: FiregroundEvent[]): Promise<Taken> {
    const waiting = Math.max(this.queue.length, this.parts.journal.waiting);
    const limit = SERVER_LIMITS.waitingEvents;
    if (waiting >= limit && (waiting >= 2 * limit || !this.mayBeUrgent(events))) {
      return Promise.reject(new HttpError(503, "too many events are waiting: send these again"));
    }
    return new Promise((resolve, reject) => {
      const receipt = { accepted: 0, duplicates: 0, ids: [] };
      if (events.length === 0) return resolve({ receipt, stored: Promise.resolve() });
      const from = { events, receipt, resolve, reject };
      this.submissions.push(from);
      for (const event of events) this.queue.push({ event, from });
      this.wake();
    });
  }

  /** Logs a clock event if a deadline has come. */
  tick(): void {
    if (this.isTickDue(Date.now())) this.wake();
  }

  /** Resolves once nothing is waiting for the engine. */
  async idle(): Promise<void> {
    await this.working;
  }

  private wake(): void {
    this.working ??= this.work();
  }

  private async work(): Promise<void> {
    do {
      // Whatever else arrives in this turn of the event loop shares the commit.
      await new Promise(setImmediate);
      try {
        await this.round();
      } catch (error) {
        this.queue.length = 0;
        for (const submission of this.submissions.splice(0)) submission.reject(error);
      }
    } while (this.queue.length > 0);
    this.working = undefined;
  }

  private async round(): Promise<void> {
    const { fold, journal } = this.parts;
    const batch = this.queue.splice(0, EVENTS_PER_ROUND);
    const known = await this.alreadyLogged(batch.map(({ event }) => event));
    const wallMs = Date.now();
    const entries: NewEntry[] = [];
    const apply = (event: FiregroundEvent): Step => {
      const step = fold.apply(event, wallMs);
      if (!step.duplicate) entries.push(entryOf(step, fold.seq, wallMs));
      return step;
    };

    for (const { event, from } of batch) {
      const logged = identitiesOf(event).some((identity) => known.has(identity));
      const step = logged ? undefined : apply(this.dated(event, from.events, wallMs));
      from.receipt[step && !step.duplicate ? "accepted" : "duplicates"] += 1;
      from.receipt.ids.push(step?.event.id ?? event.id ?? "");
    }
    if (this.queue.length === 0 && this.isTickDue(wallMs)) {
      apply({ type: "clock", at: new Date(deadlineTimeMs(fold.clock, wallMs)).toISOString() });
    }

    this.applied$.next();
    // A duplicate waits too, since its original may not be on disk yet.
    const stored = journal.append(entries);
    const written = await endsWithin(stored, journal.failing ? 0 : STALL_MS);
    if (!written) this.watchStall(stored);
    this.flushed$.next();
    this.answer(stored);
  }

  private answer(stored: Promise<void>): void {
    const unfinished = this.submissions.findIndex(
      ({ events, receipt }) => receipt.ids.length < events.length,
    );
    const finished = this.submissions.splice(0, unfinished < 0 ? Infinity : unfinished);
    for (const { receipt, resolve } of finished) resolve({ receipt, stored });
  }

  /** The engine remembers recent ids; the log catches a retry that comes long after. */
  private async alreadyLogged(events: FiregroundEvent[]): Promise<Set<string>> {
    const identities = events.flatMap(identitiesOf);
    if (identities.length === 0 || this.parts.journal.failing) return new Set();
    const lookup = this.parts.log.known(identities).catch(() => new Set<string>());
    return (await endsWithin(lookup, STALL_MS)) ? lookup : new Set();
  }

  private dated(event: FiregroundEvent, batch: FiregroundEvent[], wallMs: number): FiregroundEvent {
    const dated = this.clocks.date(event, batch, this.parts.fold.clock, wallMs);
    if (wallMs - Date.parse(dated.at) > BACKLOG_AGE_MS) this.backlogSeenMs = wallMs;
    return dated;
  }

  private isTickDue(wallMs: number): boolean {
    const { engine, clock } = this.parts.fold;
    if ((engine.nextDeadlineMs() ?? Infinity) > deadlineTimeMs(clock, wallMs)) {
      this.overdueSinceMs = undefined;
      return false;
    }
    this.overdueSinceMs ??= wallMs;
    const backlog = wallMs - this.backlogSeenMs < BACKLOG_PAUSE_MS;
    return !backlog || wallMs - this.overdueSinceMs > LONGEST_PAUSE_MS;
  }

  /** A database that hangs gives no error to show. */
  private watchStall(stored: Promise<void>): void {
    const { journal, troubles } = this.parts;
    if (journal.failing) return;
    endsWithin(stored, STALL_SHOWN_MS).then(
      (written) => written || journal.failing || troubles.raise("log", notRecording("no answer")),
      () => {},
    );
  }
}

/** What the log may know it by: its own id, or the shorter one that release 0.1.0 gave its row. */
function identitiesOf(event: FiregroundEvent): string[] {
  const ids = event.id ? new Set([event.id, unmarkedRowId(event.id)]) : [];
  return [...ids].flatMap((id) => identityOf({ ...event, id }) ?? []);
}

function entryOf({ event, line }: Step, seq: number, receivedMs: number): NewEntry {
  const incident = line?.incident ?? null;
  return { seq, receivedMs, kind: "event", incident, body: JSON.stringify(event), event };
}
