import { type ReactNode, useEffect, useRef, useState } from "react";
import WaveSurfer from "wavesurfer.js";
import { useCase } from "../case/context.ts";
import { usePlayerState } from "./player.ts";
import type { Track } from "./tracks.ts";

/** Drawing decodes the whole recording in memory, which a longer one could exhaust. */
const LONGEST_DRAWN_MS = 90 * 60_000;
const LEAST_PIXELS_PER_SECOND = 12;
/** Scrubbing passes over many calls; only the one where it rests is fetched. */
const SETTLE_MS = 80;

/** The recording on the air, or else the last to have been. */
export function Waveform(): ReactNode {
  const { player } = useCase();
  const track = usePlayerState(player, ({ timeMs, muted }) =>
    player.tracks.findLast(
      ({ startMs, lines }) =>
        startMs <= timeMs && lines.some(({ talkgroup }) => !muted.has(talkgroup ?? "")),
    ),
  );
  const hasAudio = usePlayerState(player, () => player.tracks.length > 0);
  const isTooLong = player.tracks.some(
    ({ audio, originMs, endMs }) => audio === track?.audio && endMs - originMs > LONGEST_DRAWN_MS,
  );
  return (
    <div className="review-waveform">
      {!hasAudio && <p className="faint">No audio came with this traffic</p>}
      {isTooLong && <p className="faint">This recording is too long to draw</p>}
      {track && !isTooLong && <Drawing key={track.audio} track={track} />}
    </div>
  );
}

/** Only draws: the sound comes from the player, which may have several recordings going. */
function Drawing({ track }: { track: Track }): ReactNode {
  const { player } = useCase();
  const container = useRef<HTMLDivElement>(null);
  const [surfer, setSurfer] = useState<WaveSurfer>();
  const [failed, setFailed] = useState(false);
  const { audio, originMs } = track;

  useEffect(() => {
    if (!container.current) return;
    const colour = (token: string): string =>
      getComputedStyle(document.body).getPropertyValue(token);
    const made = WaveSurfer.create({
      container: container.current,
      height: "auto",
      waveColor: colour("--line-strong"),
      progressColor: colour("--text"),
      minPxPerSec: LEAST_PIXELS_PER_SECOND,
      barWidth: 2,
      barGap: 1,
      normalize: true,
      hideScrollbar: true,
    });
    made.on("ready", () => setSurfer(made));
    const load = (): unknown => made.load(player.urlOf(audio)).catch(() => setFailed(true));
    const timer = setTimeout(load, SETTLE_MS);
    return () => {
      clearTimeout(timer);
      made.destroy();
    };
  }, [player, audio]);

  useEffect(() => {
    if (!surfer) return;
    const follow = (): void => {
      const share = (player.state.timeMs - originMs) / 1000 / surfer.getDuration();
      surfer.getRenderer().renderProgress(Math.min(1, Math.max(0, share)), player.state.playing);
    };
    follow();
    const stops = [
      player.subscribe(follow),
      surfer.on("interaction", (seconds) => player.seek(originMs + seconds * 1000)),
    ];
    return () => {
      for (const stop of stops) stop();
    };
  }, [player, surfer, originMs]);

  if (failed) return <p className="problem">This recording is missing, or cannot be played</p>;
  return (
    <div ref={container} role="img" aria-label={surfer ? "Waveform" : "Loading the waveform"} />
  );
}
