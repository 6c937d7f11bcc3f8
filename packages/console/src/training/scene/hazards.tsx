// Smoke and flame, drawn about a point.
import type { ReactNode } from "react";

interface At {
  x: number;
  y: number;
  size?: number;
}

const FLAME =
  "M0 0C-16 0-20-14-14-26C-12-18-8-18-8-22C-9-34-2-40 1-52C4-40 12-38 12-26C14-28 16-30 16-34C22-20 18 0 0 0Z";
const PUFFS = [
  [0, -4, 9],
  [6, -14, 11],
  [14, -26, 13],
  [24, -39, 15],
];

export function Flame({ x, y, size = 1 }: At): ReactNode {
  return (
    <g transform={`translate(${x} ${y}) scale(${size})`}>
      <g className="training-flame" style={{ animationDelay: `${-(x % 7) / 5}s` }}>
        <path d={FLAME} fill="#e8401c" />
        <path d={FLAME} fill="#ff9a1f" transform="scale(.72)" />
        <path d={FLAME} fill="#ffe27a" transform="scale(.4)" />
      </g>
    </g>
  );
}

export function Smoke({ x, y, size = 1, dark = false }: At & { dark?: boolean }): ReactNode {
  return (
    <g transform={`translate(${x} ${y}) scale(${size})`} fill={dark ? "#23252a" : "#63676e"}>
      <g className="training-smoke" style={{ animationDelay: `${-(x % 9) / 2}s` }}>
        {PUFFS.map(([cx, cy, r], index) => (
          <circle key={cx} cx={cx} cy={cy} r={r} opacity={0.85 - index * 0.16} />
        ))}
      </g>
    </g>
  );
}
