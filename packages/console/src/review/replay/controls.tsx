import { clockTime, duration } from "@fireground/model/format";
import { Bookmark, Link2, NotebookPen, Pause, Play, SkipBack, SkipForward } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useCase } from "../case/context.ts";
import { Check } from "../check.tsx";
import { useAddress } from "../use-address.ts";
import { FASTEST_HEARD, RATES, usePlayerState } from "./player.ts";
import { Typing } from "./typing.tsx";
import { Waveform } from "./waveform.tsx";

interface ControlsProps {
  onWrite?: (kind: "bookmark" | "note") => void;
  children: ReactNode;
}

export function Controls({ onWrite, children }: ControlsProps): ReactNode {
  const { player } = useCase();
  const rate = usePlayerState(player, (state) => state.rate);
  const skipSilence = usePlayerState(player, (state) => state.skipSilence);
  return (
    <div className="review-controls">
      <Transport />
      <Clock />
      <select
        aria-label="Speed"
        value={rate}
        onChange={({ target }) => player.choose({ rate: Number(target.value) })}
      >
        {RATES.map((each) => (
          <option key={each} value={each}>
            {each}×{each > FASTEST_HEARD && " silent"}
          </option>
        ))}
      </select>
      <Check checked={skipSilence} onChange={(on) => player.choose({ skipSilence: on })}>
        Skip silence
      </Check>
      {children}
      <Waveform />
      {onWrite && <Typing />}
      {onWrite && (
        <>
          <button
            type="button"
            className="button"
            title="Bookmark this moment (B)"
            onClick={() => onWrite("bookmark")}
          >
            <Bookmark /> Bookmark
          </button>
          <button
            type="button"
            className="button"
            title="Write a note on this moment (N)"
            onClick={() => onWrite("note")}
          >
            <NotebookPen /> Note
          </button>
        </>
      )}
      <CopyLink />
    </div>
  );
}

function Transport(): ReactNode {
  const { player } = useCase();
  const playing = usePlayerState(player, (state) => state.playing);
  const named = (name: string, key: string): { "aria-label": string; title: string } => ({
    "aria-label": name,
    title: `${name} (${key})`,
  });
  return (
    <div className="review-transport">
      <button
        type="button"
        className="button quiet"
        {...named("Previous transmission", "←")}
        onClick={() => player.step(-1)}
      >
        <SkipBack />
      </button>
      <button
        type="button"
        className="button primary"
        {...named(playing ? "Pause" : "Play", "Space")}
        onClick={() => player.toggle()}
      >
        {playing ? <Pause /> : <Play />}
      </button>
      <button
        type="button"
        className="button quiet"
        {...named("Next transmission", "→")}
        onClick={() => player.step(1)}
      >
        <SkipForward />
      </button>
    </div>
  );
}

function Clock(): ReactNode {
  const { file, subject, player } = useCase();
  const nowMs = usePlayerState(player, ({ boardMs }) => boardMs);
  const [startMs, endMs] = subject.span;
  return (
    <p className="review-clock">
      <b role="timer" aria-label="Replay time">
        {clockTime(nowMs, file.timezone)}
      </b>
      <span className="faint">
        {duration(nowMs - startMs)} of {duration(endMs - startMs)}
      </span>
    </p>
  );
}

function CopyLink(): ReactNode {
  const { player } = useCase();
  const [, change] = useAddress();
  const [outcome, setOutcome] = useState<string>();
  async function copy(): Promise<void> {
    change({ t: new Date(player.state.timeMs).toISOString() });
    try {
      await navigator.clipboard.writeText(location.href);
      setOutcome("Copied");
    } catch {
      // A page served without TLS has no clipboard.
      setOutcome("Copy the address bar");
    }
  }
  return (
    <button
      type="button"
      className="button"
      title="Copy a link to this moment"
      onClick={copy}
      onBlur={() => setOutcome(undefined)}
    >
      <Link2 /> {outcome ?? "Link"}
    </button>
  );
}
