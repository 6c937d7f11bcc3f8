import "./replay.css";
import type { ClaimView, LogLine } from "@fireground/model";
import { rulingOn } from "@fireground/review";
import { type ReactNode, useCallback, useLayoutEffect, useMemo, useRef, useState } from "react";
import type { Ruling } from "../../board/actions.ts";
import { Board } from "../../board/board.tsx";
import { Boundary } from "../../ui/boundary.tsx";
import { useShortcuts } from "../../ui/use-shortcuts.ts";
import { useCase } from "../case/context.ts";
import { Switcher } from "../switcher.tsx";
import { type Writing, WritingDrawer } from "./annotate.tsx";
import { Controls } from "./controls.tsx";
import { InsideNow } from "./inside-now.tsx";
import { Moments } from "./moments.tsx";
import { Notes } from "./notes.tsx";
import { usePlayerState } from "./player.ts";
import { Timeline } from "./timeline.tsx";
import { Transcript } from "./transcript.tsx";

/** The size at which the board shows its three columns, and the crews under an emergency. */
const BOARD_REM = { width: 80, height: 52 };
const LEAST_BOARD_SCALE = 0.7;
const SKIP_MS = 10_000;
const SIDES = { transcript: "Transcript", moments: "Key moments", notes: "Notes" };

/** `children` are more switches for the controls. */
export function Replay({ children }: { children: ReactNode }): ReactNode {
  const { player, notes } = useCase();
  const [side, setSide] = useState<keyof typeof SIDES>("transcript");
  const [writing, setWriting] = useState<Writing>();
  const write = useCallback(
    (subject: "bookmark" | "note" | LogLine): void => {
      player.pause();
      const at = new Date(player.state.timeMs).toISOString();
      setWriting(
        typeof subject === "string" ? { kind: subject, at } : { kind: "correction", line: subject },
      );
    },
    [player],
  );
  useShortcuts({
    Space: () => player.toggle(),
    ArrowLeft: () => player.step(-1),
    ArrowRight: () => player.step(1),
    "Shift+ArrowLeft": () => player.seek(player.state.timeMs - SKIP_MS),
    "Shift+ArrowRight": () => player.seek(player.state.timeMs + SKIP_MS),
    ...(notes && { b: () => write("bookmark"), n: () => write("note") }),
  });
  return (
    <div className="review-replay">
      <BoardThen />
      <section className="panel review-side" aria-label={SIDES[side]}>
        <InsideNow />
        <header>
          <Switcher label="List" choices={SIDES} chosen={side} onChoose={setSide} />
        </header>
        {side === "transcript" && <Transcript onCorrect={notes && write} />}
        {side === "moments" && <Moments />}
        {side === "notes" && <Notes />}
      </section>
      <section className="panel review-desk" aria-label="Timeline">
        <Controls onWrite={notes && write}>{children}</Controls>
        <Timeline />
      </section>
      {writing && (
        <WritingDrawer
          key={JSON.stringify(writing)}
          writing={writing}
          onClose={() => setWriting(undefined)}
        />
      )}
    </div>
  );
}

/** The monitor's own board at the replay's moment, scaled down a little to keep its columns. */
function BoardThen(): ReactNode {
  const { file, subject, player, notes } = useCase();
  const onRuling = useMemo(
    () => notes && ((claim: ClaimView, ruling: Ruling) => notes.add(rulingOn(claim, ruling))),
    [notes],
  );
  const nowMs = usePlayerState(player, ({ boardMs }) => boardMs);
  const frame = useRef<HTMLElement>(null);
  const [scale, setScale] = useState(1);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => {
      const remPx = Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
      const { width = 0, height = 0 } = entry?.contentRect ?? {};
      const across = width / (BOARD_REM.width * remPx);
      const down = Math.max(LEAST_BOARD_SCALE, height / (BOARD_REM.height * remPx));
      setScale(across < LEAST_BOARD_SCALE ? 1 : Math.min(1, across, down));
    });
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, []);
  return (
    <section className="review-board" aria-label="The board at this moment" ref={frame}>
      <p className="label">Replay, not live</p>
      <div style={{ zoom: scale }}>
        <Boundary name="The board">
          <Board
            {...subject.playback.at(nowMs)}
            nowMs={nowMs}
            timeZone={file.timezone}
            incident={file.incident ?? undefined}
            onRuling={onRuling}
          />
        </Boundary>
      </div>
    </section>
  );
}
