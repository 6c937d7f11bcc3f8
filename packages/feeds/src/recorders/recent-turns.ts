import { MINUTE_MS } from "@fireground/model";

const REMEMBERED_MINUTES = 120;
const MOST_IN_A_MINUTE = 2_000;

/** A bounded memory of transmissions, found by radio time. */
export class RecentTurns<Turn extends { atMs: number }> {
  readonly #minutes = new Map<number, Turn[]>();

  /** Everything from `minutesBefore` until a minute after `atMs`, and some more. */
  near(atMs: number, minutesBefore = 1): Turn[] {
    const first = Math.floor(atMs / MINUTE_MS) - minutesBefore;
    const minutes = Array.from({ length: minutesBefore + 2 }, (_, index) => first + index);
    return minutes.flatMap((each) => this.#minutes.get(each) ?? []);
  }

  add(turn: Turn): void {
    const minute = Math.floor(turn.atMs / MINUTE_MS);
    const turns = this.#minutes.get(minute) ?? [];
    if (turns.push(turn) > MOST_IN_A_MINUTE) turns.shift();
    this.#minutes.set(minute, turns);
    const [firstAdded = minute] = this.#minutes.keys();
    if (this.#minutes.size > REMEMBERED_MINUTES) this.#minutes.delete(firstAdded);
  }
}
