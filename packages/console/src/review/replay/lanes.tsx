// The rows of the timeline. Each is a name, and a strip on which time runs from left to right.
import type { LogLine } from "@fireground/model";
import { clockTime, duration, joined } from "@fireground/model/format";
import type { CrewLane } from "@fireground/review";
import { scaleLinear } from "d3-scale";
import { Volume2, VolumeX } from "lucide-react";
import type { ReactNode } from "react";
import { useCase } from "../case/context.ts";
import { MarkIcon } from "./mark-icon.tsx";
import { type Mark, signalMarks } from "./marks.ts";
import { usePlayerState } from "./player.ts";
import { endOf } from "./tracks.ts";

/** From a time to how far along the strip it lies. */
export function usePercentOf(): (timeMs: number) => number {
  return scaleLinear(useCase().subject.span, [0, 100]);
}

interface LaneProps {
  name: ReactNode;
  className?: string;
  children: ReactNode;
}

export function Lane({ name, className = "", children }: LaneProps): ReactNode {
  return (
    <div className={`review-lane ${className}`}>
      <div className="review-lane-name">{name}</div>
      <div className="review-strip">{children}</div>
    </div>
  );
}

/** The keyboard reaches these moments through the lists, so here they are not tab stops. */
export function Marks({ marks }: { marks: Mark[] }): ReactNode {
  const { file, player } = useCase();
  const percentOf = usePercentOf();
  return marks.map(({ key, at, kind, label, detail }) => (
    <button
      key={key}
      type="button"
      tabIndex={-1}
      className={`review-mark review-${kind}`}
      style={{ left: `${percentOf(Date.parse(at))}%` }}
      title={joined([clockTime(at, file.timezone), label, detail])}
      aria-label={label}
      onClick={() => player.seek(Date.parse(at))}
    >
      <MarkIcon kind={kind} />
    </button>
  ));
}

/** Each mark's name, in the room that is left before the next. */
export function MarkNames({ marks }: { marks: Mark[] }): ReactNode {
  const percentOf = usePercentOf();
  const lefts = marks.map(({ at }) => percentOf(Date.parse(at)));
  return marks.map(({ key, label }, index) => (
    <span
      key={key}
      className="review-mark-name"
      style={{ left: `${lefts[index]}%`, right: `${100 - (lefts[index + 1] ?? 100)}%` }}
    >
      <small>{label}</small>
    </span>
  ));
}

const isUrgent = ({ emergency, reports }: LogLine): boolean =>
  emergency || reports.some(({ kind }) => kind === "mayday" || kind === "evacuation");

export function TalkgroupLane({ id, lines }: { id: string; lines: LogLine[] }): ReactNode {
  const { player } = useCase();
  const percentOf = usePercentOf();
  const muted = usePlayerState(player, (state) => state.muted.has(id));
  const x = (timeMs: number): string => percentOf(timeMs).toFixed(4);
  const calls = lines.filter(({ type }) => type === "voice");
  const bars = (some: LogLine[]): string =>
    some.map((line) => `M${x(Date.parse(line.at))} 0V1H${x(endOf(line))}V0Z`).join("");
  const name = (
    <button
      type="button"
      aria-label={`Mute ${id}`}
      title={`Mute ${id}`}
      aria-pressed={muted}
      onClick={() => player.toggleMute(id)}
    >
      <b>{id}</b> {muted ? <VolumeX /> : <Volume2 />}
    </button>
  );
  return (
    <Lane name={name} className={muted ? "muted" : ""}>
      <svg
        className="review-calls"
        viewBox="0 0 100 1"
        preserveAspectRatio="none"
        aria-hidden="true"
      >
        <path d={bars(calls)} />
        <path className="urgent" d={bars(calls.filter(isUrgent))} />
      </svg>
      <Marks marks={signalMarks(lines)} />
    </Lane>
  );
}

export function CrewRow({ incident, unit, trips }: CrewLane & { incident: string }): ReactNode {
  const { subject, player } = useCase();
  const percentOf = usePercentOf();
  const inside = usePlayerState(player, ({ boardMs }) => {
    const view = subject.playback.at(boardMs).state.incidents.find(({ id }) => id === incident);
    return view?.units.find(({ id }) => id === unit)?.inside ?? 0;
  });
  const name = (
    <>
      <b>{unit}</b> {inside > 0 && <span className="review-inside">{inside} in</span>}
    </>
  );
  return (
    <Lane name={name} className="review-crew">
      {trips.map(({ startMs, endMs, personnel, label, open }) => {
        const [left, right] = [percentOf(startMs), percentOf(endMs)];
        const text = joined([
          `${personnel}`,
          label,
          open ? "no exit heard" : duration(endMs - startMs),
        ]);
        return (
          <span
            key={`${startMs} ${endMs}`}
            className={`review-trip ${open ? "open" : ""}`}
            title={text}
            style={{ left: `${left}%`, width: `${right - left}%` }}
          >
            {text}
          </span>
        );
      })}
    </Lane>
  );
}
