import { setTimeout as pause } from "node:timers/promises";
import { messageOf } from "@fireground/model";
import { FencedError, type Log, type NewEntry } from "../store/log.ts";
import type { Troubles } from "./troubles.ts";

const RETRY_MS = 250;
const ENTRIES_PER_COMMIT = 1_000;

interface Waiter {
  /** The last record that it waits for. */
  seq: number;
  resolve(): void;
  reject(error: Error): void;
}

/**
 * Writes records in order, all that are waiting in one commit. What the disk or the database
 * refuses is kept and tried again, so the log ends up with everything that the panes showed.
 */
export class Journal {
  /** The last attempt to write failed. */
  failing = false;
  private backlog: NewEntry[] = [];
  private waiters: Waiter[] = [];
  private writing = false;
  private ended: Error | undefined;

  constructor(
    private readonly log: Log,
    private readonly term: number,
    private readonly troubles: Troubles,
    private readonly onFenced: (error: FencedError) => void,
  ) {}

  get waiting(): number {
    return this.backlog.length;
  }

  /** Resolves once these and all before them are on disk; rejects only if the journal ends. */
  append(entries: NewEntry[]): Promise<void> {
    if (this.ended) return Promise.reject(this.ended);
    this.backlog.push(...entries);
    const last = this.backlog.at(-1);
    if (!last) return Promise.resolve();
    const stored = new Promise<void>((resolve, reject) => {
      this.waiters.push({ seq: last.seq, resolve, reject });
    });
    if (!this.writing) void this.write();
    return stored;
  }

  end(reason: Error): void {
    this.ended ??= reason;
    this.backlog = [];
    for (const waiter of this.waiters.splice(0)) waiter.reject(reason);
    this.troubles.clear("log");
  }

  private async write(): Promise<void> {
    this.writing = true;
    while (this.backlog.length > 0) {
      const entries = this.backlog.slice(0, ENTRIES_PER_COMMIT);
      try {
        await this.log.append(this.term, entries);
        this.written(entries.length);
      } catch (error) {
        await this.failed(error);
      }
    }
    this.writing = false;
  }

  private written(count: number): void {
    const seq = this.backlog.splice(0, count).at(-1)?.seq ?? 0;
    const later = this.waiters.findIndex((waiter) => waiter.seq > seq);
    for (const waiter of this.waiters.splice(0, later < 0 ? Infinity : later)) waiter.resolve();
    this.failing = false;
    this.troubles.clear("log");
  }

  private async failed(error: unknown): Promise<void> {
    if (this.ended) return;
    if (error instanceof FencedError) {
      this.end(error);
      this.onFenced(error);
      return;
    }
    // The first cause is the one to show; later attempts tend to fail in vaguer ways.
    if (!this.failing) this.troubles.raise("log", notRecording(messageOf(error)));
    this.failing = true;
    await pause(RETRY_MS);
  }
}

export function notRecording(cause: string): string {
  return `The log cannot be written (${cause}). Traffic is still shown, but is not being recorded.`;
}
