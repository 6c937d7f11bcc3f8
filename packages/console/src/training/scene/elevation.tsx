// One side of a building, drawn so that its stories can be counted.
import { floorName, type Side } from "@fireground/model";
import { joined, SIDE_NAMES } from "@fireground/model/format";
import type { BuildingView, Condition } from "@fireground/simulator/training/protocol";
import { type ReactNode, useId } from "react";
import { Flame, Smoke } from "./hazards.tsx";

const [WIDTH, HEIGHT, MIDDLE, BOTTOM] = [420, 300, 210, 268];
const FOUNDATION = 17;
const GLASS: Record<Condition, string> = { clear: "#bfe0f5", smoke: "#4b4f56", fire: "#ffb13b" };

interface Layout {
  left: number;
  width: number;
  story: number;
  /** The level of the first floor, and of the eaves. */
  sill: number;
  eaves: number;
  /** The middle of each column of windows. */
  columns: number[];
}

function layoutOf({ stories, basement }: BuildingView, side: Side): Layout {
  const isGable = side === "B" || side === "D";
  const width = isGable ? 170 : 250;
  const story = Math.min(58, 178 / (stories + (basement === "walk_out" ? 1 : 0)));
  const below = { none: 4, interior: FOUNDATION, walk_out: story }[basement];
  const sill = BOTTOM - below;
  const columns = (isGable ? [-42, 42] : [-82, 0, 82]).map((offset) => MIDDLE + offset);
  return { left: MIDDLE - width / 2, width, story, sill, eaves: sill - stories * story, columns };
}

/** A walk-out's ground falls away towards side Charlie, which is on the left seen from Bravo. */
function groundOf({ basement }: BuildingView, side: Side, { sill, left, width }: Layout): string {
  const high = basement === "walk_out" ? sill + 4 : BOTTOM;
  const [near, far] = {
    A: [high, high],
    B: [BOTTOM, high],
    C: [BOTTOM, BOTTOM],
    D: [high, BOTTOM],
  }[side];
  const front = side === "A" ? sill + 4 : undefined;
  const [from, to] = [front ?? near, front ?? far];
  return `M0 ${from}H${left}L${left + width} ${to}H${WIDTH}V${HEIGHT}H0Z`;
}

function describe(building: BuildingView, side: Side): string {
  const { faces, basement, basementShows, victim, throughRoof, collapsed } = building;
  const floors = faces[side].map(({ floor, shows }) => `${floorName(floor)} ${shows}`);
  const windows = basement === "interior" && side !== "A" && `basement windows ${basementShows}`;
  return `Side ${SIDE_NAMES[side]}: ${joined(
    [
      ...floors,
      windows,
      basement === "walk_out" && side === "C" && "a basement door",
      victim?.side === side && `a person at a window on ${floorName(victim.floor)}`,
      throughRoof && "fire through the roof",
      collapsed && "part of the roof down",
    ],
    ", ",
  )}`;
}

interface Opening {
  x: number;
  y: number;
  width: number;
  height: number;
  shows: Condition;
  isDoor?: boolean;
}

function openingsOf(building: BuildingView, side: Side, layout: Layout): Opening[] {
  const { sill, story, columns } = layout;
  const openings = building.faces[side].flatMap(({ floor, shows }) =>
    columns.map((x): Opening => {
      const base = floor < 0 ? sill + story : sill - (floor - 1) * story;
      const isDoor = x === MIDDLE && (side === "A" ? floor === 1 : floor < 0);
      if (isDoor) return { x, y: base, width: 28, height: story * 0.78, shows: "clear", isDoor };
      return { x, y: base - story * 0.24, width: 32, height: story * 0.52, shows };
    }),
  );
  const hasSlits = building.basement === "interior" && side !== "A";
  const slits = [columns[0], columns.at(-1)].map((x = 0) => ({
    ...{ x, y: sill + 14, width: 28, height: 10 },
    shows: building.basementShows,
  }));
  return hasSlits ? [...openings, ...slits] : openings;
}

function Window({ x, y, width, height, shows, isDoor }: Opening): ReactNode {
  const [left, top] = [x - width / 2, y - height];
  return (
    <g stroke="#f7f4ec" strokeWidth={2}>
      <rect
        x={left}
        y={top}
        width={width}
        height={height}
        fill={isDoor ? "#4a2f22" : GLASS[shows]}
      />
      {isDoor ? (
        <circle cx={x + 8} cy={y - height / 2} r={0.6} />
      ) : (
        <path d={`M${x} ${top}V${y}M${left} ${y - height / 2}h${width}`} strokeWidth={1} />
      )}
    </g>
  );
}

function Shell({ building, layout }: { building: BuildingView; layout: Layout }): ReactNode {
  const { left, width, sill, eaves, story, columns } = layout;
  const pattern = useId();
  const isBrick = building.walls === "masonry";
  const paint = isBrick ? "#a9573f" : /barn/i.test(building.use) ? "#9c3129" : "#e4dcc6";
  const [right, ridge] = [left + width, eaves - 38];
  const bands = Array.from({ length: building.stories }, (_, index) => sill - index * story);
  return (
    <>
      <pattern id={pattern} width={16} height={isBrick ? 12 : 6} patternUnits="userSpaceOnUse">
        <rect width={16} height={12} fill={paint} />
        <path
          d={isBrick ? "M0 0H16M0 6H16M4 0V6M12 6V12" : "M0 5.5H16"}
          stroke={isBrick ? "#d9b9a4" : "#00000030"}
          strokeWidth={0.8}
        />
      </pattern>
      <rect x={left} y={sill} width={width} height={BOTTOM - sill} fill="#9b9c98" />
      <rect x={left} y={eaves} width={width} height={sill - eaves} fill={`url(#${pattern})`} />
      <path
        d={bands.map((y) => `M${left} ${y}H${right}`).join("")}
        stroke="#3b3630"
        strokeWidth={2}
      />
      <path
        fill="#3d4149"
        d={
          columns.length === 2
            ? `M${left - 12} ${eaves}L${MIDDLE} ${ridge}L${right + 12} ${eaves}Z`
            : `M${left - 12} ${eaves}L${left + 18} ${ridge}H${right - 18}L${right + 12} ${eaves}Z`
        }
      />
      {building.collapsed && (
        <path d={`M${MIDDLE - 8} ${ridge + 4}l10 20 12-8 9 26 14-16 10 10 4-14z`} fill="#0c0d0f" />
      )}
    </>
  );
}

function Victim({ x, y }: { x: number; y: number }): ReactNode {
  return (
    <g transform={`translate(${x} ${y})`}>
      <path d="M-8 0V-9L-16-22M8 0V-9L16-22" stroke="#ffe14d" strokeWidth={4} fill="none" />
      <rect x={-8} y={-12} width={16} height={12} fill="#ffe14d" />
      <circle cy={-18} r={6} fill="#d9a273" />
    </g>
  );
}

export function Elevation({ building, side }: { building: BuildingView; side: Side }): ReactNode {
  const sky = useId();
  const layout = layoutOf(building, side);
  const { sill, story, eaves, columns } = layout;
  const openings = openingsOf(building, side, layout);
  const venting = openings.filter(({ shows }) => shows !== "clear");
  const { victim } = building;
  // The smoke is thick at one end only, so that each story stays in sight.
  const sizeAt = (x: number): number => (story / 58) * (x === columns.at(-1) ? 1.25 : 0.65);
  return (
    <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={describe(building, side)}>
      <linearGradient id={sky} x2={0} y2={1}>
        <stop stopColor="#6f9cc4" />
        <stop offset={1} stopColor="#d3e2ec" />
      </linearGradient>
      <rect width={WIDTH} height={HEIGHT} fill={`url(#${sky})`} />
      <Shell building={building} layout={layout} />
      {openings.map((opening) => (
        <Window key={`${opening.x} ${opening.y}`} {...opening} />
      ))}
      <path d={groundOf(building, side, layout)} fill="#4d6b3f" />
      {side === "A" && <path d={`M196 ${sill + 4}h28L238 ${HEIGHT}H182Z`} fill="#aaa9a2" />}
      {venting.map(({ x, y, height, shows }) => (
        <Smoke
          key={`${x} ${y}`}
          x={x + 8}
          y={y - height * 0.6}
          size={sizeAt(x)}
          dark={shows === "fire"}
        />
      ))}
      {openings.map(
        ({ x, y, height, shows }) =>
          shows === "fire" && <Flame key={`${x} ${y}`} x={x} y={y} size={0.35 + height / 60} />,
      )}
      {building.throughRoof && <Smoke x={MIDDLE} y={eaves - 40} size={2} dark />}
      {building.throughRoof && <Flame x={MIDDLE} y={eaves - 14} size={1.5} />}
      {victim?.side === side && (
        <Victim x={columns[0] ?? MIDDLE} y={sill - (victim.floor - 0.76) * story} />
      )}
    </svg>
  );
}
