// The recent past, kept so that a correction can fold it again with one call put right.
import type { EventOf, FiregroundEvent } from "@fireground/model";
import type { SavedWorld, World } from "./world.ts";

/** A correction reaches back at least this many events, and at most twice as many. */
const CORRECTION_REACH = 2_000;

export interface Segment {
  /** The world before the segment's first event; null at the very start. */
  start: SavedWorld | null;
  events: FiregroundEvent[];
  /** What each corrected call first said, by its id. */
  originals: [string, { text: string; from: string | null }][];
}

export class History {
  readonly segments: Segment[];

  constructor(saved: Segment[] = [{ start: null, events: [], originals: [] }]) {
    this.segments = copied(saved);
  }

  /** Called before each event is folded. */
  startSegmentIfFull(world: World): void {
    if ((this.segments.at(-1)?.events.length ?? 0) < CORRECTION_REACH) return;
    this.segments.push({ start: world.save(), events: [], originals: [] });
    if (this.segments.length > 2) this.segments.shift();
  }

  add(event: FiregroundEvent): void {
    this.segments.at(-1)?.events.push(event);
  }

  /** The event that holds a call's words, which may have followed the call itself. */
  find(id: string): { segment: Segment; index: number; event: EventOf<"voice"> } | undefined {
    for (const segment of this.segments.toReversed()) {
      const index = segment.events.findLastIndex(
        (each) => each.type === "voice" && (each.transcribes ?? each.id) === id,
      );
      const event = segment.events[index];
      if (event?.type === "voice") return { segment, index, event };
    }
    return undefined;
  }

  save(): Segment[] {
    return copied(this.segments);
  }
}

const copied = (segments: Segment[]): Segment[] =>
  segments.map(({ start, events, originals }) => ({
    start,
    events: [...events],
    originals: [...originals],
  }));
