import TinyQueue from "tinyqueue";

export interface Timer {
  cancel(): void;
}

interface Entry {
  atMs: number;
  order: number;
  action: (() => void) | undefined;
}

/** The simulated clock: actions run in order of time, then of scheduling, one at a time. */
export class Scheduler {
  nowMs = 0;
  #scheduled = 0;
  readonly #queue = new TinyQueue<Entry>([], (a, b) => a.atMs - b.atMs || a.order - b.order);

  after(delayMs: number, action: () => void): Timer {
    const atMs = this.nowMs + Math.max(0, Math.round(delayMs));
    const entry: Entry = { atMs, order: this.#scheduled++, action };
    this.#queue.push(entry);
    return {
      cancel: () => {
        entry.action = undefined;
      },
    };
  }

  /** Runs everything due up to and including `untilMs`. The clock never goes back. */
  advanceTo(untilMs: number): void {
    for (let next = this.#queue.peek(); next && next.atMs <= untilMs; next = this.#queue.peek()) {
      this.#queue.pop();
      this.nowMs = next.atMs;
      next.action?.();
    }
    this.nowMs = Math.max(this.nowMs, Math.floor(untilMs));
  }
}
