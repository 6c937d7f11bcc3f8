import { setTimeout as pause } from "node:timers/promises";

const SLICE_MS = { least: 0.5, most: 50 };
const REST_MS = 2;
/** Work that is no further behind than this takes the shortest slices. */
const EASY_RECORDS = 1_000;

/**
 * Cuts long work that is not urgent into slices, so that a MAYDAY waits for one at most. Without
 * this, `WalDrain` and `packJson`, housekeeping is the tail of the `mayday-latency` benchmark.
 */
export class Pace {
  private untilMs = 0;

  /** The slices lengthen as the work falls behind the log, so that it keeps up with a flood. */
  constructor(private readonly recordsBehind: () => number = () => Infinity) {}

  get sliceIsOver(): boolean {
    return performance.now() >= this.untilMs;
  }

  async nextSlice(): Promise<void> {
    await pause(REST_MS);
    const urgency = Math.max(1, this.recordsBehind() / EASY_RECORDS) ** 2;
    this.untilMs = performance.now() + Math.min(SLICE_MS.least * urgency, SLICE_MS.most);
  }
}
