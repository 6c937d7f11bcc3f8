// The report's charts, as inline SVG that reads in black and white too.
import type { IncidentView } from "@fireground/model";
import { counted, duration, joined } from "@fireground/model/format";
import { scaleLinear } from "d3-scale";
import { airtimeBy, type CrewLane, crewLanes, loadOf } from "../activity.ts";
import { spanOf } from "../ledger.ts";
import type { IncidentReview } from "../review.ts";
import { byTime, latest, ticksOf } from "../time.ts";
import { type Content, type Html, html } from "./html.ts";
import type { Setting } from "./parts.ts";

const WIDTH = 700;
const LEFT = 58;
const RIGHT = WIDTH - 16;
const TOP = 18;
const ROW = 19;
const HEADCOUNT_HEIGHT = 52;
const LOAD_HEIGHT = 34;
const LOAD_PARTS = 100;
const CHARACTER_WIDTH = 4.9;
const CAPITALS_WIDER = 1.4;
const MOST_TALKGROUPS = 8;
const MOST_SPEAKERS = 12;

type Span = [startMs: number, endMs: number];
type Scale = (value: number) => number;

const rounded = (value: number): number => Math.round(value * 10) / 10;

/** Clamped, and to a tenth, which keeps the report's file small. */
function scaleOf(domain: [number, number], range = [LEFT, RIGHT]): Scale {
  const scale = scaleLinear(domain, range).clamp(true);
  return (value) => rounded(scale(value));
}

function fitted(text: string, width: number): string {
  const room = Math.floor(width / CHARACTER_WIDTH);
  if (text.length <= room) return text;
  if (room >= 8) return `${text.slice(0, room - 1)}…`;
  const [firstWord = ""] = text.split(" ");
  return firstWord.length <= room ? firstWord : "";
}

function rowName(name: string, y: number): Html {
  return html`<text class="name" x="${LEFT - 7}" y="${y}">${name.slice(0, 8)}</text>`;
}

/** With no all-clear, an evacuation is taken to end when its last crew is out. */
function emergenciesOf(view: IncidentView): { name: string; at: string; endedAt: string | null }[] {
  const maydays = view.maydays.map(({ unit, declaredAt: at, clearedAt: endedAt }) => ({
    at,
    endedAt,
    name: joined(["MAYDAY", unit], " "),
  }));
  const evacuations = view.evacuations.map(({ kind, orderedAt: at, endedAt, crews }) => {
    const outs = crews.map(({ outAt }) => outAt);
    const allOutAt = outs.includes(null) ? null : latest([at, ...outs]);
    return { at, name: kind.toUpperCase(), endedAt: endedAt ?? allOutAt };
  });
  return [...maydays, ...evacuations].sort(byTime);
}

/** The time axis, and a band for each emergency, behind `body`. */
function frame(
  { title, span, height, body }: { title: string; span: Span; height: number; body: Content },
  { view }: IncidentReview,
  { timezone }: Setting,
): Html {
  const x = scaleOf(span);
  const bottom = TOP + height;
  const bands = emergenciesOf(view).map(({ name, at, endedAt }, index, all) => {
    const from = x(Date.parse(at));
    const width = rounded(Math.max(1, x(endedAt ? Date.parse(endedAt) : Infinity) - from));
    const next = all[index + 1];
    const room = (next ? x(Date.parse(next.at)) : WIDTH) - from;
    return html`<rect class="band" x="${from}" y="3" width="${width}" height="${bottom - 3}"/>
<path class="onset" d="M${from} 3V${bottom}"/>
<text class="alarm" x="${from + 4}" y="13">${fitted(name, room / CAPITALS_WIDER)}</text>`;
  });
  const ticks = ticksOf(span, 12, timezone).map(
    ({ atMs, label }) =>
      html`<path class="grid" d="M${x(atMs)} ${TOP}V${bottom + 3}"/><text class="tick" x="${x(atMs)}" y="${bottom + 14}">${label}</text>`,
  );
  return html`<svg role="img" aria-label="${title}" viewBox="0 0 ${WIDTH} ${bottom + 18}">${bands}${ticks}${body}</svg>`;
}

/** A label goes inside its bar, or after it when there is more room there. */
function crewRow({ unit, trips }: CrewLane, y: number, x: Scale): Content {
  const bars = trips.map(({ startMs, endMs, personnel, label, open }, index) => {
    const [left, right] = [x(startMs), Math.max(x(startMs) + 2, x(endMs))];
    const length = open ? "no exit heard" : duration(endMs - startMs);
    const words = joined([counted(personnel, "member"), length, label]);
    const [room, roomAfter] = [
      right - left - 8,
      x(trips[index + 1]?.startMs ?? Infinity) - right - 8,
    ];
    const text =
      fitted(words, room) !== words && roomAfter > room
        ? html`<text x="${right + 4}" y="${y + 13}">${fitted(words, roomAfter)}</text>`
        : html`<text class="within" x="${left + 4}" y="${y + 13}">${fitted(words, room)}</text>`;
    return html`<g class="trip ${open && "open"}"><title>${words}</title>
<rect x="${left}" y="${y + 2}" width="${rounded(right - left)}" height="${ROW - 4}" rx="2"/>${text}</g>`;
  });
  return [rowName(unit, y + 13), bars];
}

export function crewChart(incident: IncidentReview, setting: Setting): Content {
  const lanes = crewLanes(incident.view, spanOf(incident)[1]);
  const trips = lanes.flatMap((lane) => lane.trips);
  if (trips.length === 0) return false;
  const span: Span = [
    Math.min(...trips.map(({ startMs }) => startMs)) - 60_000,
    Math.max(...trips.map(({ endMs }) => endMs)) + 60_000,
  ];
  const x = scaleOf(span);
  const height = lanes.length * ROW + HEADCOUNT_HEIGHT + 14;
  const base = TOP + height;
  const most = Math.max(1, ...incident.headcount.map(({ inside }) => inside));
  const y = scaleOf([0, most], [base, base - HEADCOUNT_HEIGHT]);
  const steps = incident.headcount.map(({ at, inside }) => `H${x(Date.parse(at))}V${y(inside)}`);
  const body = [
    lanes.map((lane, row) => crewRow(lane, TOP + row * ROW, x)),
    html`<path class="area" d="M${LEFT} ${base}${steps}H${RIGHT}V${base}Z"/>`,
    html`<path class="grid" d="M${LEFT} ${y(most)}H${RIGHT}"/>`,
    html`<text class="scale" x="${LEFT - 7}" y="${y(most) + 3}">${most}</text>`,
    html`<text class="scale" x="${LEFT - 7}" y="${base + 3}">0</text>`,
    rowName("Inside", base - HEADCOUNT_HEIGHT / 2 + 4),
  ];
  const title = `${counted(lanes.length, "crew")} went inside; at most ${most} people at once`;
  return frame({ title, span, height, body }, incident, setting);
}

export function airtimeCharts(incident: IncidentReview, setting: Setting): Content {
  const talkgroups = airtimeBy("talkgroup", incident.lines).slice(0, MOST_TALKGROUPS);
  const span = spanOf(incident);
  if (talkgroups.length === 0 || span[1] === span[0]) return false;
  const [x, length] = [scaleOf([0, LOAD_PARTS]), scaleOf([0, 1], [0, LOAD_HEIGHT])];
  const body = talkgroups.map(({ name, lines, totalMs }, row) => {
    const base = TOP + (row + 1) * (LOAD_HEIGHT + 6);
    const bars = loadOf(lines, span, LOAD_PARTS).map(
      (share, part) => share > 0 && `M${x(part + 0.5)} ${base}v-${length(share)}`,
    );
    return [
      html`<path class="load" d="${bars}"/><path class="grid" d="M${LEFT} ${base}H${RIGHT}"/>`,
      rowName(name, base - 17),
      html`<text class="scale" x="${LEFT - 7}" y="${base - 5}">${duration(totalMs)}</text>`,
    ];
  });
  const height = talkgroups.length * (LOAD_HEIGHT + 6);
  const speakers = airtimeBy("from", incident.lines).slice(0, MOST_SPEAKERS);
  const longestMs = speakers[0]?.totalMs || 1;
  const ranks = speakers.map(
    ({ name, lines, totalMs }) =>
      html`<li><b>${name}</b>${meter(totalMs / longestMs)}<span>${duration(totalMs)} in ${counted(lines.length, "call")}</span></li>`,
  );
  const isGuessed = incident.lines.some(
    (line) => line.type === "voice" && line.durationMs === undefined,
  );
  return [
    frame({ title: "Use of each talkgroup over time", span, height, body }, incident, setting),
    html`<p class="aside">A full bar is a talkgroup with no gap in its traffic. ${isGuessed && "Where a call's length was not recorded, it is estimated from its words."}</p>`,
    html`<ul class="ranks">${ranks}</ul>`,
  ];
}

/** A bar that is `share`, from 0 to 1, of its cell. */
export function meter(share: number): Html {
  return html`<span class="meter"><i style="width:${rounded(100 * Math.max(0, share))}%"></i></span>`;
}

/** A count for each period, as small columns. */
export function sparkline(counts: number[]): Html {
  const percent = scaleOf([0, Math.max(1, ...counts)], [0, 100]);
  const bars = counts.map((count) => html`<i style="height:${percent(count)}%"></i>`);
  return html`<span class="spark" role="img" aria-label="${counts.join(", ")}">${bars}</span>`;
}
