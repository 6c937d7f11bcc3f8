// Who was inside and who was on the air, as the charts and the timeline draw them.
import { companyOf, type IncidentView, type LogLine } from "@fireground/model";
import { joined, placeName, words } from "@fireground/model/format";

const SPEECH_MS_PER_CHARACTER = 65;
const SHORTEST_MS = 1_000;

/** A transmission's length, or a guess from its words when the feed gave none. */
export function airtimeMs({ durationMs, text, type }: LogLine): number {
  if (type !== "voice") return 0;
  return durationMs ?? Math.max(SHORTEST_MS, text.length * SPEECH_MS_PER_CHARACTER);
}

export interface Trip {
  startMs: number;
  endMs: number;
  personnel: number;
  /** "Floor 2, side Alpha · Fire attack" */
  label: string;
  /** No exit was heard, so it runs to the end of the record. */
  open: boolean;
}

export interface CrewLane {
  unit: string;
  trips: Trip[];
}

/** The crews that went in, in the order that they first did. */
export function crewLanes({ units }: IncidentView, recordEndMs: number): CrewLane[] {
  return units
    .filter(({ stints }) => stints.length > 0)
    .map(({ id, stints }) => ({
      unit: id,
      trips: stints.map((stint) => ({
        startMs: Date.parse(stint.enteredAt),
        endMs: stint.exitedAt ? Date.parse(stint.exitedAt) : recordEndMs,
        personnel: stint.personnel,
        label: joined([placeName(stint), stint.task && words(stint.task)]),
        open: stint.exitedAt === null,
      })),
    }))
    .sort((a, b) => (a.trips[0]?.startMs ?? 0) - (b.trips[0]?.startMs ?? 0));
}

export interface Airtime {
  name: string;
  lines: LogLine[];
  totalMs: number;
}

/** Transmissions by talkgroup or by company, the busiest first. */
export function airtimeBy(key: "talkgroup" | "from", lines: LogLine[]): Airtime[] {
  const groups = new Map<string, Airtime>();
  for (const line of lines) {
    if (line.type !== "voice") continue;
    const name = (key === "from" && line.from ? companyOf(line.from) : line[key]) ?? "Unknown";
    const group = groups.get(name) ?? { name, lines: [], totalMs: 0 };
    group.lines.push(line);
    group.totalMs += airtimeMs(line);
    groups.set(name, group);
  }
  return [...groups.values()].sort((a, b) => b.totalMs - a.totalMs);
}

/** The share, from 0 to 1, of each of `count` equal parts of the span that the lines fill. */
export function loadOf(
  lines: LogLine[],
  [startMs, endMs]: [number, number],
  count: number,
): number[] {
  const partMs = (endMs - startMs) / count;
  const shares = new Array<number>(count).fill(0);
  for (const line of lines) {
    const from = (Date.parse(line.at) - startMs) / partMs;
    const to = Math.min(count, from + airtimeMs(line) / partMs);
    for (let part = Math.max(0, Math.floor(from)); part < to; part++) {
      const overlap = Math.min(to, part + 1) - Math.max(from, part);
      shares[part] = Math.min(1, (shares[part] ?? 0) + overlap);
    }
  }
  return shares;
}
