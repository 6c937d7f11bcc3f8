import type { FiregroundEvent } from "@fireground/model";
import type { Happening } from "./happenings.ts";

type Undated<Event> = Event extends unknown ? Omit<Event, "at"> : never;

/** Collects what happens, and gives events their ids and times. */
export class Recorder {
  readonly #run: string;
  readonly #startMs: number;
  #happenings: Happening[] = [];
  #ids = 0;

  constructor(run: string, start: Date) {
    this.#run = run;
    this.#startMs = start.getTime();
  }

  nextId(): string {
    return `sim-${this.#run}-${++this.#ids}`;
  }

  add(happening: Happening): void {
    this.#happenings.push(happening);
  }

  event(atMs: number, fields: Undated<FiregroundEvent>): void {
    const at = new Date(this.#startMs + atMs).toISOString();
    const event: Record<string, unknown> = { at, id: fields.id ?? this.nextId() };
    for (const [key, value] of Object.entries(fields)) if (value !== undefined) event[key] = value;
    this.add({ type: "event", atMs, event: event as FiregroundEvent });
  }

  /** Everything since the last call. */
  take(): Happening[] {
    const taken = this.#happenings;
    this.#happenings = [];
    return taken;
  }
}
