import type { Trouble } from "@fireground/model";
import type { BaseLogger } from "pino";
import { type Observable, Subject, type Subscription } from "rxjs";

/** How long a trouble that has no end of its own stays on the pane. */
export const NOTICE_MS = 600_000;

/** What is wrong with the server itself. Each is logged, and shown on every pane until cleared. */
export class Troubles {
  readonly changed$ = new Subject<void>();
  private readonly open = new Map<string, Trouble>();
  private readonly expiries = new Map<string, NodeJS.Timeout>();

  constructor(private readonly log: Pick<BaseLogger, "error" | "warn" | "info">) {}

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

  /** Subscribes so that a listener that throws misses that one value, and no other listener any. */
  listen<Value>(
    name: string,
    source$: Observable<Value>,
    listener: (value: Value) => void,
  ): Subscription {
    return source$.subscribe((value) => {
      try {
        listener(value);
      } catch (error) {
        this.missedChange(name, error);
      }
    });
  }

  missedChange(name: string, err: unknown): void {
    this.log.error({ err }, `${name} missed a change`);
    // Always the same words, so that a listener that fails on this very trouble cannot loop.
    this.raise(
      `missed-${name.replaceAll(" ", "-")}`,
      `A fault made ${name} miss a change.`,
      NOTICE_MS,
    );
  }

  list(): Trouble[] {
    return [...this.open.values()];
  }
}
