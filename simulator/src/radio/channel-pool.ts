import type { Position } from "../core/follow.ts";
import type { Timer } from "../core/scheduler.ts";
import type { callMachine } from "./machines.ts";
import type { CallRequest } from "./signals.ts";

export const EMERGENCY_PRIORITY = 1;

/** A request, with what the controller worked out about it. */
export interface Claim {
  request: CallRequest;
  receivedAtMs: number;
  /** Who may take a talkgroup from whom: console, then emergency, then field radio. */
  rank: 0 | 1 | 2;
  /** 1 is best. */
  priority: number;
}

export interface TrunkedCall {
  /** Every talkgroup that hears it. */
  readonly reach: readonly string[];
  state: Position<typeof callMachine>;
  /** Who is talking, waiting, or talked last. */
  claim: Claim;
  /** Its talkgroup had just been talking when it was queued. */
  readonly recentUser: boolean;
  /** An emergency radio has used it, so it hangs for longer. */
  emergency: boolean;
  channel?: number;
  timer?: Timer;
}

const queueOrder = (a: TrunkedCall, b: TrunkedCall): number =>
  a.claim.priority - b.claim.priority ||
  Number(b.recentUser) - Number(a.recentUser) ||
  a.claim.receivedAtMs - b.claim.receivedAtMs;

const victimOrder = (a: TrunkedCall, b: TrunkedCall): number =>
  Number(a.emergency) - Number(b.emergency) ||
  Number(a.state.is("talking")) - Number(b.state.is("talking")) ||
  b.claim.priority - a.claim.priority ||
  a.claim.receivedAtMs - b.claim.receivedAtMs;

/** The voice channels and the queue for them. Channels are numbered from 1. */
export class ChannelPool {
  size: number;
  readonly #calls = new Map<number, TrunkedCall>();
  #queue: TrunkedCall[] = [];

  constructor(size: number) {
    this.size = size;
  }

  get calls(): TrunkedCall[] {
    return [...this.#calls.values()];
  }

  /** Best first: by priority, then recent user, then arrival. */
  get queue(): readonly TrunkedCall[] {
    return this.#queue.sort(queueOrder);
  }

  enqueue(call: TrunkedCall): void {
    this.#queue.push(call);
  }

  /** Moves a queued call to a free channel, if there is one. */
  assign(call: TrunkedCall): boolean {
    for (let channel = 1; channel <= this.size; channel++) {
      if (this.#calls.has(channel)) continue;
      this.remove(call);
      this.#calls.set(channel, call);
      call.channel = channel;
      return true;
    }
    return false;
  }

  remove(call: TrunkedCall): void {
    if (call.channel === undefined) this.#queue = this.#queue.filter((other) => other !== call);
    else this.#calls.delete(call.channel);
  }

  /** The call an emergency takes a channel from. A console or emergency talking is never one. */
  victim(): TrunkedCall | undefined {
    const takeable = this.calls.filter(
      (call) => !call.state.is("talking") || call.claim.rank === 0,
    );
    return takeable.sort(victimOrder)[0];
  }
}
