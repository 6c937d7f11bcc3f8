// People are written as generators that yield whenever they wait, so a script reads in order.
import type { Scheduler, Timer } from "./scheduler.ts";

export interface Wait {
  timeoutMs: number;
  ready?: () => boolean;
}

/** Resumed with true when its wait's condition held, and false when the time ran out. */
export type Script<Result = void> = Generator<Wait, Result, boolean>;

export function* sleep(durationMs: number): Script {
  yield { timeoutMs: durationMs };
}

export function* until(
  ready: () => boolean,
  timeoutMs = Number.POSITIVE_INFINITY,
): Script<boolean> {
  return ready() || (yield { ready, timeoutMs });
}

export interface Process {
  readonly running: boolean;
  /** Ends the script where it waits; its `finally` blocks run. */
  stop(): void;
}

interface Running {
  script: Script<unknown>;
  ready?: () => boolean;
  timer?: Timer;
}

/** Runs the scripts of one incident, and ends them all together. */
export class Stage {
  readonly #scheduler: Scheduler;
  readonly #running = new Set<Running>();
  #checkIsDue = false;
  #closed = false;

  constructor(scheduler: Scheduler) {
    this.#scheduler = scheduler;
  }

  /** The script starts once the caller has finished its own step. */
  run(script: Script<unknown>): Process {
    const all = this.#running;
    const running: Running = { script };
    if (!this.#closed) {
      all.add(running);
      running.timer = this.#scheduler.after(0, () => this.#resume(running, false));
    }
    return {
      get running() {
        return all.has(running);
      },
      stop: () => this.#stop(running),
    };
  }

  /** Something that a waiting script may depend on has changed. */
  changed(): void {
    if (this.#checkIsDue) return;
    this.#checkIsDue = true;
    this.#scheduler.after(0, () => {
      this.#checkIsDue = false;
      for (const running of this.#running) if (running.ready?.()) this.#resume(running, true);
    });
  }

  close(): void {
    this.#closed = true;
    for (const running of this.#running) this.#stop(running);
  }

  #stop(running: Running): void {
    if (!this.#running.delete(running)) return;
    running.timer?.cancel();
    // Deferred, because a script may stop itself and a generator cannot be ended mid-step.
    this.#scheduler.after(0, () => running.script.return(undefined));
    this.changed();
  }

  #resume(running: Running, isReady: boolean): void {
    running.timer?.cancel();
    const step = running.script.next(isReady);
    this.changed();
    if (step.done) this.#running.delete(running);
    if (step.done || !this.#running.has(running)) return;
    running.ready = step.value.ready;
    running.timer = Number.isFinite(step.value.timeoutMs)
      ? this.#scheduler.after(step.value.timeoutMs, () => this.#resume(running, false))
      : undefined;
  }
}
