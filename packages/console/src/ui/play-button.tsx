import { Play, Square, VolumeX } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";

interface PlayButtonProps {
  url: string;
  /** Where the transmission starts in a longer recording. */
  offsetMs?: number;
  durationMs?: number;
}

/** The recording that is playing, so that two never talk over each other. */
let playing: HTMLAudioElement | undefined;

function clipOf({ url, offsetMs, durationMs }: PlayButtonProps): string {
  if (offsetMs === undefined) return url;
  const end = durationMs ? `,${(offsetMs + durationMs) / 1000}` : "";
  return `${url}#t=${offsetMs / 1000}${end}`;
}

export function PlayButton(props: PlayButtonProps): ReactNode {
  const [status, setStatus] = useState<"stopped" | "playing" | "failed">("stopped");
  const clip = clipOf(props);
  const isPlaying = status === "playing";
  useEffect(() => {
    if (!isPlaying) return;
    const audio = new Audio(clip);
    playing?.pause();
    playing = audio;
    audio.onpause = () => setStatus("stopped");
    audio.play().catch((error: Error) => error.name === "AbortError" || setStatus("failed"));
    return () => {
      audio.onpause = null;
      audio.pause();
    };
  }, [isPlaying, clip]);
  return (
    <button
      type="button"
      className="button small quiet"
      aria-keyshortcuts="p"
      aria-label={status === "failed" ? undefined : isPlaying ? "Stop audio" : "Play audio"}
      onClick={() => setStatus(isPlaying ? "stopped" : "playing")}
    >
      {status === "stopped" && <Play />}
      {isPlaying && <Square />}
      {status === "failed" && (
        <>
          <VolumeX /> No audio
        </>
      )}
    </button>
  );
}
