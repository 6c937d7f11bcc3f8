import "./timeline.css";
import { clockTime } from "@fireground/model/format";
import { crewLanes, ticksOf } from "@fireground/review";
import { scaleLinear } from "d3-scale";
import { ZoomIn, ZoomOut } from "lucide-react";
import { memo, type PointerEvent, type ReactNode, useEffect, useRef, useState } from "react";
import { useCase } from "../case/context.ts";
import { CrewRow, Lane, MarkNames, Marks, TalkgroupLane, usePercentOf } from "./lanes.tsx";
import { annotationMarks, benchmarkMarks, findingMarks, thinned } from "./marks.ts";
import { usePlayerState } from "./player.ts";

const MOST_ZOOM = 64;
const TICKS_IN_VIEW = 14;
const MARKS_IN_VIEW = 100;

export const Timeline = memo(function Timeline(): ReactNode {
  const { file, subject, player } = useCase();
  const { span, lines, views } = subject;
  const percentOf = usePercentOf();
  const [zoom, setZoom] = useState(1);
  const field = useRef<HTMLDivElement>(null);

  function scrub(event: PointerEvent<HTMLElement>): void {
    const { currentTarget, target, type, pointerId, clientX } = event;
    const isOnStrip =
      target instanceof Element && target.closest(".review-strip") && !target.closest("button");
    if (type === "pointerdown" && isOnStrip) currentTarget.setPointerCapture(pointerId);
    const box = field.current?.getBoundingClientRect();
    if (!box || !currentTarget.hasPointerCapture(pointerId)) return;
    player.seek(Math.round(scaleLinear([box.left, box.right], span)(clientX)));
  }

  const talkgroups = [...new Set(lines.flatMap(({ talkgroup }) => talkgroup ?? []))];
  const benchmarks = thinned(benchmarkMarks(subject), span, MARKS_IN_VIEW * zoom);
  const annotations = annotationMarks(file.annotations);
  return (
    <div className="review-timeline">
      <div
        className="review-lanes"
        style={{ width: `${zoom * 100}%` }}
        onPointerDown={scrub}
        onPointerMove={scrub}
      >
        <Lane name={<Zoom zoom={zoom} onZoom={setZoom} />} className="review-axis">
          {ticksOf(span, TICKS_IN_VIEW * zoom, file.timezone).map(({ atMs, label }) => (
            <span key={atMs} style={{ left: `${percentOf(atMs)}%` }}>
              {label}
            </span>
          ))}
        </Lane>
        <Lane name="Benchmarks">
          <MarkNames marks={benchmarks} />
          <Marks marks={benchmarks} />
        </Lane>
        <Lane name="Findings">
          <Marks marks={findingMarks(subject)} />
        </Lane>
        {annotations.length > 0 && (
          <Lane name="Notes">
            <MarkNames marks={annotations} />
            <Marks marks={annotations} />
          </Lane>
        )}
        {talkgroups.map((id) => (
          <TalkgroupLane
            key={id}
            id={id}
            lines={lines.filter(({ talkgroup }) => talkgroup === id)}
          />
        ))}
        {views.flatMap((view) =>
          crewLanes(view, span[1]).map((lane) => (
            <CrewRow
              key={`${view.id} ${view.openedAt} ${lane.unit}`}
              incident={view.id}
              {...lane}
            />
          )),
        )}
        <div className="review-field" ref={field}>
          <Playhead key={zoom} />
        </div>
      </div>
    </div>
  );
});

function Zoom({ zoom, onZoom }: { zoom: number; onZoom(zoom: number): void }): ReactNode {
  return (
    <span>
      <button
        type="button"
        aria-label="Zoom out"
        title="Zoom out"
        disabled={zoom === 1}
        onClick={() => onZoom(zoom / 2)}
      >
        <ZoomOut />
      </button>
      <button
        type="button"
        aria-label="Zoom in"
        title="Zoom in"
        disabled={zoom === MOST_ZOOM}
        onClick={() => onZoom(zoom * 2)}
      >
        <ZoomIn />
      </button>
    </span>
  );
}

/** The page's arrow keys move it. When it leaves the view, the view follows. */
function Playhead(): ReactNode {
  const { file, player } = useCase();
  const timeMs = usePlayerState(player, (state) => state.boardMs);
  const head = useRef<HTMLDivElement>(null);
  const percent = usePercentOf()(timeMs);
  useEffect(() => {
    const field = head.current?.parentElement;
    const view = field?.closest(".review-timeline");
    if (!field || !view) return;
    const x = (field.offsetWidth * percent) / 100;
    const room = view.clientWidth - field.offsetLeft;
    if (x < view.scrollLeft || x > view.scrollLeft + room) view.scrollLeft = x - room / 3;
  }, [percent]);
  return (
    <div
      ref={head}
      className="review-playhead"
      style={{ left: `${percent}%` }}
      role="slider"
      tabIndex={0}
      aria-label="Moment"
      aria-valuenow={Math.round(percent)}
      aria-valuetext={clockTime(timeMs, file.timezone)}
    />
  );
}
