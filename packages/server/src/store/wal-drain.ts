import Libsql from "libsql/promise";

const AFTER_WRITE_MS = 4_000;

/**
 * Copies SQLite's write-ahead file into the database on another thread. Left to itself, SQLite does
 * that inside whichever commit fills the file, which may be a MAYDAY's.
 */
export class WalDrain {
  private connection: Libsql | undefined;
  private timer: NodeJS.Timeout | undefined;
  private draining: Promise<void> = Promise.resolve();
  private stopped = false;

  /** `betweenWrites` runs its work while nothing else writes. */
  constructor(
    private readonly path: string,
    private readonly betweenWrites: (work: () => Promise<void>) => Promise<void>,
  ) {}

  /** Call it with each write. */
  schedule(): void {
    if (this.stopped) return;
    this.timer ??= setTimeout(() => {
      this.draining = this.drain()
        // The records are safe where they are, and a failing disk is reported by the next commit.
        .catch(() => {})
        .then(() => {
          this.timer = undefined;
        });
    }, AFTER_WRITE_MS).unref();
  }

  async stop(): Promise<void> {
    this.stopped = true;
    clearTimeout(this.timer);
    await this.draining;
    this.connection?.close();
    this.connection = undefined;
  }

  /** The file starts over only if a pass leaves nothing, so the last and shortest holds up writes. */
  private async drain(): Promise<void> {
    await this.pass();
    await this.pass();
    await this.betweenWrites(() => this.pass());
  }

  private pass(): Promise<void> {
    this.connection ??= new Libsql(this.path, {});
    return this.connection.exec("PRAGMA synchronous = FULL; PRAGMA wal_checkpoint(PASSIVE)");
  }
}
