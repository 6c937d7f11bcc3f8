import type { FeedView } from "@fireground/model";
import { clockTime, joined } from "@fireground/model/format";
import { RadioOff, ServerCrash, VolumeX, WifiOff } from "lucide-react";
import type { ReactNode } from "react";
import type { Live } from "../live/stream.ts";
import { useSoundBlocked } from "../sound/speaker.ts";

interface BannersProps {
  live: Live;
  watching: boolean;
  onHush?: () => void;
}

/** Every way in which the desk could miss something, said in words above the page. */
export function Banners({ live, watching, onHush }: BannersProps): ReactNode {
  const { picture, status } = live;
  const since = (time: string): string => clockTime(time, picture?.timezone ?? "UTC");
  const silentFeeds = picture?.state.feeds.filter((feed) => feed.status === "down") ?? [];
  return (
    <section className="banners" aria-label="System status">
      {status === "lost" && (
        <p className="banner lost" role="alert">
          <WifiOff /> <b>Connection lost.</b>
          {picture && `Nothing new since ${since(picture.now)}. `}Work from the radio. Reconnecting…
          {onHush && (
            <button type="button" className="button small" onClick={onHush}>
              Quiet until it is back
            </button>
          )}
        </p>
      )}
      {watching &&
        silentFeeds.map((feed) => (
          <SilentFeed key={feed.source} feed={feed} since={since(feed.since)} />
        ))}
      {picture?.troubles.map(({ id, since: time, message }) => (
        <p key={id} className="banner" role="alert">
          <ServerCrash /> <b>Server trouble since {since(time)}.</b> {message}
        </p>
      ))}
    </section>
  );
}

function SilentFeed({ feed, since }: { feed: FeedView; since: string }): ReactNode {
  const [fault, meaning] =
    feed.source === "transcriber"
      ? ["No transcripts", "A spoken MAYDAY will not alarm: listen to the radio."]
      : [`Feed “${feed.source}” silent`, "Its traffic is not reaching this screen."];
  return (
    <p className="banner" role="alert">
      <RadioOff />{" "}
      <b>
        {fault} since {since}.
      </b>{" "}
      {joined([meaning, feed.detail], " ")}
    </p>
  );
}

/** It sits below the page, so that the click which dismisses it moves nothing under the pointer. */
export function SoundBlocked(): ReactNode {
  if (!useSoundBlocked()) return null;
  return (
    <footer>
      <p className="banner" role="alert">
        <VolumeX />
        <span>
          <b>Sound is blocked: a MAYDAY would be silent.</b> Click anywhere or press a key to allow
          it.
        </span>
      </p>
    </footer>
  );
}
