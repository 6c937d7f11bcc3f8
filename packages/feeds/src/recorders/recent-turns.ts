import { MINUTE_MS } from "@fireground/model";

const REMEMBERED_MINUTES = 120;
const MOST_IN_A_MINUTE = 2_000;

/** A bounded memory of transmissions, found by radio time. */
export class RecentTurns<Turn extends { atMs: number }> {
  readonly #minutes = new Map<number, Turn[]>();

  /** Everything within a minute of `atMs`, and some more. */
  near(atMs: number): Turn[] {
    const minute = Math.floor(atMs / MINUTE_MS);
    return [minute - 1, minute, minute + 1].flatMap((each) => this.#minutes.get(each) ?? []);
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
