import type { Trouble } from "@fireground/model";
import type { BaseLogger } from "pino";
import { Subject } from "rxjs";

/** What is wrong with the server itself. Each is logged, and shown on every pane until cleared. */
export class Troubles {
  readonly changed$ = new Subject<void>();
  private readonly open = new Map<string, Trouble>();
  private readonly expiries = new Map<string, NodeJS.Timeout>();

  constructor(private readonly log: Pick<BaseLogger, "warn" | "info">) {}

  /** With `forMs`, it clears by itself that long after it was last raised. */
  raise(id: string, message: string, forMs?: number): void {
    clearTimeout(this.expiries.get(id));
    if (forMs) this.expiries.set(id, setTimeout(() => this.clear(id), forMs).unref());
    const known = this.open.get(id);
    if (known?.message === message) return;
    this.open.set(id, { id, message, since: known?.since ?? new Date().toISOString() });
    this.log.warn({ trouble: id }, message);
    this.changed$.next();
  }

  clear(id: string): void {
    this.expiries.delete(id);
    if (!this.open.delete(id)) return;
    this.log.info({ trouble: id }, "trouble cleared");
    this.changed$.next();
  }

  list(): Trouble[] {
    return [...this.open.values()];
  }
}
