// The times that an after-action review asks for first.
import type { IncidentView, MaydayView } from "@fireground/model";
import { words } from "@fireground/model/format";
import { msBetween } from "./time.ts";

export interface Interval {
  /** Fixed, for scripts. */
  name: string;
  label: string;
  /** Null if it was not heard. */
  at: string | null;
  /** Time since the first interval of its list: the dispatch, or the MAYDAY. */
  elapsedMs: number | null;
}

/** Listed on a structure fire even when they were not heard. */
const KEY_MILESTONES: Record<string, string> = {
  arrival: "First arrival",
  bir: "Brief initial report",
  size_up_360: "360 report",
  entry: "First entry",
  water_on_fire: "Water on the fire",
  primary_negative: "Primary search complete",
  under_control: "Under control",
};

const OTHER_MILESTONES: Record<string, string> = {
  two_out: "Two-out in place",
  ric: "RIC in place",
  rid: "Rapid intervention dispatch",
  water_supply: "Water supply established",
  secondary_negative: "Secondary search complete",
};

function timed(rows: [name: string, label: string, at: string | null][]): Interval[] {
  const start = rows[0]?.[2];
  return rows.map(([name, label, at]) => ({ name, label, at, elapsedMs: msBetween(start, at) }));
}

/** In order of time; those not heard come last. */
export function incidentIntervals(view: IncidentView): Interval[] {
  const { milestones, building, units } = view;
  const isFire =
    building.showing === "smoke" ||
    building.showing === "fire" ||
    view.benchmarks.includes("working_incident");
  const expected = isFire ? Object.keys(KEY_MILESTONES) : ["arrival"];
  const heard = Object.entries(milestones).sort(([, a], [, b]) => Date.parse(a) - Date.parse(b));
  const names = new Set([...heard.map(([name]) => name), ...expected]);
  const wasDispatched = units.some(({ dispatchedAt }) => dispatchedAt !== null);
  return timed([
    ["dispatch", wasDispatched ? "Dispatch" : "First heard", view.openedAt],
    ...[...names].map((name): [string, string, string | null] => [
      name,
      KEY_MILESTONES[name] ?? OTHER_MILESTONES[name] ?? words(name),
      milestones[name] ?? null,
    ]),
  ]);
}

export function maydayIntervals(mayday: MaydayView): Interval[] {
  return timed([
    ["mayday", "MAYDAY declared", mayday.declaredAt],
    ["mayday_acknowledged", "Acknowledged", mayday.acknowledgedAt],
    ["ric_deployed", "RIC deployed", mayday.ricDeployedAt],
    ["located", "Located", mayday.locatedAt],
    ["out", "Out", mayday.extricatedAt],
    ["mayday_cleared", "Cleared", mayday.clearedAt],
  ]);
}
