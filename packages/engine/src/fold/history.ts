// The recent past, kept so that a correction can fold it again with one call put right.
import type { EventOf, FiregroundEvent } from "@fireground/model";
import type { SavedWorld, World } from "./world.ts";

/** A correction reaches back at least this many events, and at most twice as many. */
const CORRECTION_REACH = 2_000;

export interface Chapter {
  /** The world before the chapter's first event; null at the very start. */
  start: SavedWorld | null;
  events: FiregroundEvent[];
  /** What each corrected call first said, by its id. */
  originals: [string, { text: string; from: string | null }][];
}

export class History {
  readonly chapters: Chapter[];

  constructor(saved: Chapter[] = [{ start: null, events: [], originals: [] }]) {
    this.chapters = copied(saved);
  }

  /** Called before each event is folded. */
  turnPage(world: World): void {
    if ((this.chapters.at(-1)?.events.length ?? 0) < CORRECTION_REACH) return;
    this.chapters.push({ start: world.save(), events: [], originals: [] });
    if (this.chapters.length > 2) this.chapters.shift();
  }

  add(event: FiregroundEvent): void {
    this.chapters.at(-1)?.events.push(event);
  }

  /** The event that holds a call's words, which may have followed the call itself. */
  find(id: string): { chapter: Chapter; index: number; event: EventOf<"voice"> } | undefined {
    for (const chapter of this.chapters.toReversed()) {
      const index = chapter.events.findLastIndex(
        (each) => each.type === "voice" && (each.transcribes ?? each.id) === id,
      );
      const event = chapter.events[index];
      if (event?.type === "voice") return { chapter, index, event };
    }
    return undefined;
  }

  save(): Chapter[] {
    return copied(this.chapters);
  }
}

const copied = (chapters: Chapter[]): Chapter[] =>
  chapters.map(({ start, events, originals }) => ({
    start,
    events: [...events],
    originals: [...originals],
  }));
