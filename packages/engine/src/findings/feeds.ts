// How far the silence on the radio can be trusted.
import type { EventOf, FeedView } from "@fireground/model";
import { iso } from "../time.ts";

const MAX_FEEDS = 200;

interface Feed {
  view: FeedView;
  latenessMs: number;
}

export interface SavedFeeds {
  feeds: Feed[];
  lastWordsMs: number | null;
}

export class Feeds {
  /** When a call last came with words. */
  lastWordsMs: number | null;
  private feeds: Feed[];

  constructor(saved: SavedFeeds = { feeds: [], lastWordsMs: null }) {
    this.feeds = saved.feeds;
    this.lastWordsMs = saved.lastWordsMs;
  }

  report({ source, status, detail, latenessMs }: EventOf<"feed_status">, atMs: number): void {
    const known = this.feeds.find(({ view }) => view.source === source);
    const since = known?.view.status === status ? known.view.since : iso(atMs);
    const feed = {
      view: { source, status, since, detail: detail ?? null },
      latenessMs: latenessMs ?? known?.latenessMs ?? 0,
    };
    this.feeds = known
      ? this.feeds.map((each) => (each === known ? feed : each))
      : [...this.feeds.slice(1 - MAX_FEEDS), feed];
  }

  /** An answer may come by any feed, so a deadline waits for the slowest. */
  latenessMs(): number {
    let slowest = 0;
    for (const feed of this.feeds) slowest = Math.max(slowest, feed.latenessMs);
    return slowest;
  }

  /** A feed is down and no other has brought words since: nothing could have been heard. */
  isDeaf(): boolean {
    return this.feeds.some(
      ({ view }) =>
        view.status === "down" &&
        (this.lastWordsMs ?? Number.NEGATIVE_INFINITY) < Date.parse(view.since),
    );
  }

  views(): FeedView[] {
    return this.feeds.map(({ view }) => view);
  }

  save(): SavedFeeds {
    return { feeds: this.feeds, lastWordsMs: this.lastWordsMs };
  }
}
