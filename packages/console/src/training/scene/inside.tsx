import { floorName } from "@fireground/model";
import { words } from "@fireground/model/format";
import type { InsideView } from "@fireground/simulator/training/protocol";
import { OctagonAlert } from "lucide-react";
import { type ReactNode, useId } from "react";
import { Flame } from "./hazards.tsx";

/** How far down from the ceiling the smoke has banked. */
const SMOKE_DEPTH = { clear: 0, smoke: 0.62, fire: 0.95 };

export function Inside({ inside }: { inside: InsideView }): ReactNode {
  const { floor, condition, conditions, trouble } = inside;
  const smoke = useId();
  return (
    <figure className="training-picture">
      <svg viewBox="0 0 420 230" role="img" aria-label={`A hallway. ${conditions}.`}>
        <linearGradient id={smoke} x2={0} y2={1}>
          <stop stopColor="#17181b" />
          <stop offset={SMOKE_DEPTH[condition] * 0.7} stopColor="#33363b" stopOpacity={0.92} />
          <stop offset={SMOKE_DEPTH[condition]} stopColor="#4a4d53" stopOpacity={0} />
        </linearGradient>
        <rect width={420} height={230} fill="#a39b89" />
        <path d="M0 0H420L270 55H150Z" fill="#cbc6b8" />
        <path d="M0 230H420L270 165H150Z" fill="#5e4632" />
        <path d="M150 55H270V165H150Z" fill="#8b8473" />
        <path
          d="M185 80H235V165H185ZM50 62L100 72V187L50 208ZM370 62L320 72V187L370 208Z"
          fill="#2b211a"
        />
        {condition !== "clear" && <rect width={420} height={230} fill={`url(#${smoke})`} />}
        {condition === "fire" && (
          <>
            <ellipse cx={210} cy={130} rx={120} ry={80} fill="#ff7a1a" opacity={0.18} />
            <Flame x={185} y={168} size={1.3} />
            <Flame x={238} y={168} size={1.5} />
            <Flame x={211} y={170} size={2.1} />
          </>
        )}
      </svg>
      <figcaption>
        <b>Inside: {words(floorName(floor))}</b> {conditions}
      </figcaption>
      {trouble && (
        <p className="training-trouble" role="alert">
          <OctagonAlert /> {trouble}
        </p>
      )}
      <Air {...inside} />
    </figure>
  );
}

function Air({ airPsi, fullAirPsi, lowAirPsi }: InsideView): ReactNode {
  const isLow = airPsi <= lowAirPsi;
  return (
    <p className={`training-air ${isLow ? "weak" : ""}`}>
      <span className="label">{isLow ? "Low air" : "Air"}</span>
      <span className="training-bar">
        <span style={{ width: `${(100 * airPsi) / fullAirPsi}%` }} />
      </span>
      <b>{airPsi} psi</b>
    </p>
  );
}
