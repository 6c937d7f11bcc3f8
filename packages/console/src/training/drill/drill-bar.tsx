// The drill's clock and its controls.
import { duration } from "@fireground/model/format";
import { SEATS, type SessionState } from "@fireground/simulator/training/protocol";
import { FastForward, Pause, Play, Square, Volume2, VolumeX } from "lucide-react";
import type { ReactNode } from "react";
import { useRemembered } from "../places.ts";
import { useVoices } from "../radio/use-voices.ts";
import type { Drill } from "./use-drill.ts";

interface BarProps {
  drill: Drill;
  state: SessionState;
}

const SPEEDS = [1, 2, 4];

function clockNote({ drill, state: { phase, waiting, isHost } }: BarProps): string | undefined {
  if (drill.isLost) return "Connection lost. Reconnecting…";
  if (phase === "paused") return isHost ? "Paused" : "Paused by the instructor";
  return waiting && `${waiting} · clock stopped`;
}

export function DrillBar({ drill, state }: BarProps): ReactNode {
  const { title, role, seat, nowMs, code, led, isHost } = state;
  const [voices, setVoices] = useRemembered("voices", "on");
  const hasVoices = voices === "on";
  useVoices(state, drill.lines, hasVoices);
  return (
    <header className="training-bar-top">
      <span className="tag prompt">Drill{led && ` ${code}`}</span>
      <h1>{role ? `You are ${seat?.callSign}` : "Instructor"}</h1>
      <p className="faint">
        {role && `${SEATS[role].title} · `}
        {title}
      </p>
      <p className="training-clock">
        <span className="soft">{clockNote({ drill, state })}</span>
        <time>{duration(nowMs)}</time>
      </p>
      <button
        type="button"
        className="button quiet"
        aria-label="Voices"
        aria-pressed={hasVoices}
        title={hasVoices ? "Turn the voices off" : "Turn the voices on"}
        onClick={() => setVoices(hasVoices ? "off" : "on")}
      >
        {hasVoices ? <Volume2 /> : <VolumeX />}
      </button>
      {isHost && <HostControls drill={drill} state={state} />}
    </header>
  );
}

function HostControls({ drill, state: { phase, speed, role } }: BarProps): ReactNode {
  const isPaused = phase === "paused";
  return (
    <>
      <select
        aria-label="Speed"
        value={speed}
        onChange={(event) => drill.host({ type: "speed", speed: Number(event.target.value) })}
      >
        {[...new Set([...SPEEDS, speed])].map((each) => (
          <option key={each} value={each}>
            {each}×
          </option>
        ))}
      </select>
      {!role && <SkipButton drill={drill}>Skip ahead</SkipButton>}
      <button
        type="button"
        className={`button ${isPaused ? "primary" : ""}`}
        onClick={() => drill.host({ type: isPaused ? "start" : "pause" })}
      >
        {isPaused ? <Play /> : <Pause />} {isPaused ? "Resume" : "Pause"}
      </button>
      <button type="button" className="button" onClick={() => drill.host({ type: "end" })}>
        <Square /> End and debrief
      </button>
    </>
  );
}

export function SkipButton({ drill, children }: { drill: Drill; children: string }): ReactNode {
  const isKeyed = (drill.state?.seat?.radio.ptt ?? "idle") !== "idle";
  return (
    <button
      type="button"
      className="button"
      title="Jump to the next thing that is due"
      disabled={isKeyed}
      onClick={() => drill.host({ type: "skip" })}
    >
      <FastForward /> {children}
    </button>
  );
}
