// Calls waiting for their words: stored, bounded, and the most urgent first.
import { type EventOf, messageOf, type Profile } from "@fireground/model";
import {
  failedTranscripts,
  jobSchema,
  SHORTEST_CLIP_MS,
  type TranscriptionJob,
  transcribeNext,
} from "./jobs.ts";
import { type Transcriber, TranscriberError } from "./transcriber.ts";
import { silentWav } from "./wav.ts";

const QUEUE_LIMITS = {
  jobs: 1_000,
  ageMs: 3_600_000,
  attempts: 3,
  concurrency: 1,
  firstRetryMs: 1_000,
  longestRetryMs: 10_000,
};

const LIVE_MS = 60_000;

/** Most urgent first. */
const URGENCIES = ["emergency", "fireground", "planned", "other"] as const;
export type Urgency = (typeof URGENCIES)[number];

export interface QueueHost {
  /** Asked at each choice, so that a MAYDAY promotes the calls already waiting on its talkgroup. */
  urgencyOf(talkgroup: string): Urgency;
  transcriber: Transcriber;
  profile: Profile;
  saveJob(job: TranscriptionJob): Promise<void>;
  removeJob(id: string): Promise<unknown>;
  readAudio(name: string): Promise<Uint8Array | undefined>;
  /** False if another copy of the transmission has made these words needless. */
  wantsWords(transcript: EventOf<"voice">): boolean;
  submit(transcripts: EventOf<"voice">[]): Promise<unknown>;
  /** After every request: what is wrong with the transcriber, if anything. */
  onHealth(fault: string | undefined): void;
  /** A call will have no words, or the store failed. */
  onTrouble(message: string): void;
}

interface Entry {
  job: TranscriptionJob;
  attempts: number;
  notBeforeMs: number;
  running: boolean;
}

export class TranscriptionQueue {
  readonly #host: QueueHost;
  readonly #limits: typeof QUEUE_LIMITS;
  readonly #entries = new Map<string, Entry>();
  readonly #tasks = new Set<Promise<void>>();
  readonly #stopping = new AbortController();
  #timer: NodeJS.Timeout | undefined;
  /** False at the start and after a fault, until the transcriber next answers. */
  #isProven = false;
  /** Until it can be reached, it is sent only silence, so that no call is blamed for an outage. */
  #isUnreachable = false;
  #faultsInARow = 0;
  #pausedUntilMs = 0;

  /** Starts at once on `stored`, the jobs that were saved and never removed. */
  constructor(host: QueueHost, stored: unknown[], limits: Partial<typeof QUEUE_LIMITS> = {}) {
    this.#host = host;
    this.#limits = { ...QUEUE_LIMITS, ...limits };
    for (const value of stored) {
      const job = jobSchema.safeParse(value).data;
      if (job) this.#enter(job);
      else host.onTrouble("a stored transcription job could not be read");
    }
    this.#pump();
  }

  /** Resolves once the job is stored. When full, gives up the oldest of the least urgent. */
  async add(job: TranscriptionJob): Promise<void> {
    if (this.#entries.has(job.id)) return;
    await this.#host.saveJob(job);
    this.#enter(job);
    const isFull = this.#entries.size > this.#limits.jobs;
    const least = isFull && this.#waitingByUrgency().findLast((rank) => rank.length > 0)?.[0];
    const makingRoom = least && this.#giveUp(least, `${this.#limits.jobs} calls are waiting`);
    this.#pump();
    await makingRoom;
  }

  /** Unfinished jobs stay stored for the next start. */
  async stop(): Promise<void> {
    this.#stopping.abort();
    clearTimeout(this.#timer);
    await Promise.all(this.#tasks);
  }

  #enter(job: TranscriptionJob): void {
    if (this.#entries.has(job.id)) return;
    this.#entries.set(job.id, { job, attempts: 0, notBeforeMs: 0, running: false });
  }

  /** A list for each urgency, oldest first. */
  #waitingByUrgency(): Entry[][] {
    const urgencies = new Map<string, Urgency>();
    const ranks = URGENCIES.map((): Entry[] => []);
    for (const entry of this.#entries.values()) {
      if (entry.running) continue;
      const { talkgroup, emergency } = entry.job;
      const urgency = urgencies.get(talkgroup) ?? this.#host.urgencyOf(talkgroup);
      urgencies.set(talkgroup, urgency);
      ranks[emergency ? 0 : URGENCIES.indexOf(urgency)]?.push(entry);
    }
    return ranks.map((rank) => rank.sort((a, b) => a.job.queuedMs - b.job.queuedMs));
  }

  #pump(): void {
    clearTimeout(this.#timer);
    while (!this.#stopping.signal.aborted && this.#hasRoom()) {
      const nowMs = Date.now();
      // After an outage, what is being said now must not wait behind the backlog.
      const isBacklog = ({ job }: Entry): number => Number(nowMs - job.queuedMs > LIVE_MS);
      const waiting = this.#waitingByUrgency().flatMap((rank) =>
        rank.sort((a, b) => isBacklog(a) - isBacklog(b)),
      );
      const readyMs = (entry: Entry): number => Math.max(entry.notBeforeMs, this.#pausedUntilMs);
      const isStale = (entry: Entry): boolean => nowMs - entry.job.queuedMs > this.#limits.ageMs;
      const stale = waiting.find((entry) => entry.notBeforeMs <= nowMs && isStale(entry));
      const mayStart = (entry: Entry): boolean =>
        !this.#isUnreachable &&
        (entry.attempts === 0 || this.#tasks.size < this.#limits.concurrency);
      const startable = waiting.filter(mayStart);
      const ready = startable.find((entry) => readyMs(entry) <= nowMs);
      const isIdle = this.#tasks.size === 0 && startable.length === 0;
      const wantsProbe = !this.#isProven && isIdle;

      if (stale) this.#track(this.#giveUp(stale, "it waited too long"));
      else if (ready) this.#track(this.#run(ready));
      else if (wantsProbe && this.#pausedUntilMs <= nowMs) this.#track(this.#probe());
      else {
        const wakeMs = Math.min(
          ...startable.map(readyMs),
          wantsProbe ? this.#pausedUntilMs : Infinity,
        );
        if (wakeMs < Infinity) this.#timer = setTimeout(() => this.#pump(), wakeMs - nowMs);
        return;
      }
    }
  }

  /** A clip that has failed may hang again, so a new call does not wait behind its retry. */
  #hasRoom(): boolean {
    const retries = [...this.#entries.values()].filter((each) => each.running && each.attempts > 0);
    return this.#tasks.size - Math.min(retries.length, 1) < this.#limits.concurrency;
  }

  #track(work: Promise<void>): void {
    const task = work.finally(() => {
      this.#tasks.delete(task);
      this.#pump();
    });
    this.#tasks.add(task);
  }

  /** A second of silence shows whether the transcriber is there. */
  async #probe(): Promise<void> {
    try {
      await this.#host.transcriber.transcribe(silentWav(SHORTEST_CLIP_MS), this.#stopping.signal);
      this.#noteAnswer();
    } catch (error) {
      this.#noteFault(error);
    }
  }

  /** One request at a time, so that a long routine call gives way between its transmissions. */
  async #run(entry: Entry): Promise<void> {
    const turns = entry.job.turns.filter(({ transcript }) => this.#host.wantsWords(transcript));
    const job = { ...entry.job, turns };
    entry.running = true;
    try {
      if (turns.length === 0) return await this.#remove(job);
      const bytes = await this.#host.readAudio(job.audio);
      if (!bytes) return await this.#giveUp(entry, "its audio is gone");
      const { transcripts, left } = await transcribeNext(job, bytes, (clip) =>
        this.#host.transcriber.transcribe(clip, this.#stopping.signal, this.#host.profile),
      );
      await this.#host.submit(transcripts);
      this.#noteAnswer();
      if (left.length === 0) return await this.#remove(job);
      entry.job = { ...job, turns: left };
      entry.attempts = 0;
      await this.#host.saveJob(entry.job);
    } catch (error) {
      if (!this.#stopping.signal.aborted) await this.#retryOrGiveUp(entry, error);
    } finally {
      entry.running = false;
    }
  }

  async #retryOrGiveUp(entry: Entry, error: unknown): Promise<void> {
    if (!(error instanceof TranscriberError)) return this.#noteStoreFault(entry, error);
    if (error.fault === "refused") return this.#giveUp(entry, error.message);
    // Only silence can show whether the fault is the transcriber's or this clip's.
    await this.#probe();
    entry.attempts += 1;
    const isSpent = error.fault === "failed" && entry.attempts >= this.#limits.attempts;
    if (isSpent) return this.#giveUp(entry, error.message);
    // It waits beyond any pause, longer each time, so that it does not hold up those behind it.
    const waitMs = this.#limits.firstRetryMs * 2 ** (entry.attempts - 1);
    entry.notBeforeMs = Math.max(Date.now(), this.#pausedUntilMs) + waitMs;
  }

  async #giveUp(entry: Entry, reason: string): Promise<void> {
    entry.running = true;
    try {
      await this.#host.submit(failedTranscripts(entry.job));
      await this.#remove(entry.job);
      this.#host.onTrouble(`a call on ${entry.job.talkgroup} was not transcribed: ${reason}`);
    } catch (error) {
      this.#noteStoreFault(entry, error);
    } finally {
      entry.running = false;
    }
  }

  async #remove({ id }: TranscriptionJob): Promise<void> {
    await this.#host.removeJob(id);
    this.#entries.delete(id);
  }

  #noteStoreFault(entry: Entry, error: unknown): void {
    this.#host.onTrouble(`a transcript could not be stored: ${messageOf(error)}`);
    entry.notBeforeMs = Date.now() + this.#limits.firstRetryMs;
  }

  #noteAnswer(): void {
    this.#isProven = true;
    this.#isUnreachable = false;
    this.#faultsInARow = 0;
    this.#pausedUntilMs = 0;
    this.#host.onHealth(undefined);
  }

  #noteFault(error: unknown): void {
    if (this.#stopping.signal.aborted) return;
    const { firstRetryMs, longestRetryMs } = this.#limits;
    const pauseMs = Math.min(firstRetryMs * 2 ** this.#faultsInARow, longestRetryMs);
    this.#isProven = false;
    this.#isUnreachable = error instanceof TranscriberError && error.fault === "unavailable";
    this.#faultsInARow += 1;
    this.#pausedUntilMs = Date.now() + pauseMs;
    this.#host.onHealth(messageOf(error));
  }
}
