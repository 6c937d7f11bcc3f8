import { mkdir, stat, utimes, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { DAY_MS, HOUR_MS, MINUTE_MS } from "@fireground/model";

/** Its time of change is when the clock was last believed, as with systemd's file of that name. */
export const CLOCK_FILE = "clock";
const DRIFT_MS = HOUR_MS;
export const LONGEST_DOUBT_MS = 7 * DAY_MS;

/**
 * The time that retention goes by. A clock that leaps ahead cannot be told from a server that was
 * off, so neither counts until the server has run for as long as the leap, or for a week.
 */
export class SteadyClock {
  private doubtedSinceMs: number | undefined;
  private unstampedMs: number | undefined;
  private readonly path: string;

  /** `lastRecordMs` stands in for the file in a folder that has none yet. */
  constructor(
    private readonly dataDir: string,
    private readonly lastRecordMs: () => Promise<number | undefined>,
  ) {
    this.path = join(dataDir, CLOCK_FILE);
  }

  /** Call it every few seconds. `leapMs` is how far the wall clock is ahead of `nowMs`. */
  async read(): Promise<{ nowMs: number; leapMs: number }> {
    const stampMs = (await stat(this.path).catch(() => undefined))?.mtimeMs;
    const believedMs = stampMs ?? (await this.firstStamp());
    const [wallMs, runMs] = [Date.now(), performance.now()];
    if (wallMs - believedMs > DRIFT_MS) {
      this.doubtedSinceMs ??= runMs;
      const waitedMs = Math.round(runMs - this.doubtedSinceMs);
      const nowMs = Math.round(believedMs) + waitedMs;
      const leapMs = wallMs - nowMs;
      if (waitedMs < Math.min(leapMs, LONGEST_DOUBT_MS)) return { nowMs, leapMs };
    }
    this.doubtedSinceMs = undefined;
    this.unstampedMs = wallMs;
    if (Math.abs(wallMs - believedMs) > MINUTE_MS) await this.stamp();
    return { nowMs: wallMs, leapMs: 0 };
  }

  private async firstStamp(): Promise<number> {
    const knownMs = this.unstampedMs ?? (await this.lastRecordMs());
    await this.stamp(knownMs === undefined ? undefined : new Date(knownMs));
    this.unstampedMs = knownMs ?? Date.now();
    return this.unstampedMs;
  }

  /** A folder that cannot be written leaves the time in memory alone. */
  private async stamp(at?: Date): Promise<void> {
    try {
      await mkdir(this.dataDir, { recursive: true, mode: 0o700 });
      await writeFile(this.path, "");
      if (at) await utimes(this.path, at, at);
    } catch {}
  }
}
