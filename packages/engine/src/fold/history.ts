// The recent past, kept so that it can be folded again with something put right.
import type { EventOf, FiregroundEvent, LogLine } from "@fireground/model";
import type { SavedWorld, World } from "./world.ts";

/** The past reaches back at least this many events, and at most twice as many. */
const REACH = 2_000;
/** Most of what is put right was said a moment ago, so the latest events get close checkpoints. */
const CLOSE_CHECKPOINTS = { every: 125, within: 500 };

export interface PastEvent {
  event: FiregroundEvent;
  /** The world before it, at a checkpoint. */
  before?: SavedWorld | undefined;
  /** The incident that it went to. */
  incident?: string | undefined;
  /** The incident that it first went to, before a merge or a split. */
  formerly?: string | undefined;
  /** What a corrected call first said. */
  corrected?: LogLine["corrected"];
}

export interface PastVoice {
  index: number;
  event: EventOf<"voice">;
}

export class History {
  /** Each is replaced, never changed, so that a snapshot can share them. */
  readonly events: PastEvent[];

  constructor(saved: PastEvent[] = []) {
    this.events = [...saved];
  }

  /** Makes room for one more event. Called first, since it shifts every index. */
  trim(): void {
    if (this.events.length >= 2 * REACH) this.events.splice(0, REACH);
  }

  /** The world as a checkpoint for the event at `index`, if one is due. */
  checkpoint(world: World, index = this.events.length): SavedWorld | undefined {
    const { every, within } = CLOSE_CHECKPOINTS;
    if (index % every !== 0) return undefined;
    const stale = this.events[index - within];
    if (stale?.before && (index - within) % REACH !== 0)
      this.events[index - within] = { ...stale, before: undefined };
    return index % REACH === 0 || this.events.length - index <= within ? world.save() : undefined;
  }

  /** The event that holds a call's words, which may have followed the call itself. */
  find(id: string): PastVoice | undefined {
    const index = this.events.findLastIndex(
      ({ event }) => event.type === "voice" && (event.transcribes ?? event.id) === id,
    );
    const event = this.events[index]?.event;
    return event?.type === "voice" ? { index, event } : undefined;
  }

  /** Close checkpoints only save time, so they are left out. */
  save(): PastEvent[] {
    return this.events.map((past, index) =>
      past.before && index % REACH !== 0 ? { ...past, before: undefined } : past,
    );
  }
}
