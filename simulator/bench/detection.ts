// Gives the engine only what the ECC could hear, and compares its findings with the ground truth.
import { replay } from "@fireground/engine";
import type { Finding, FiregroundEvent, Profile } from "@fireground/model";
import type { Planted } from "../src/happenings.ts";
import { happenings, listDrills, loadDrill, type RunOptions } from "../src/index.ts";

/** High enough that every mistake is made many times in a thousand seeds. */
const MISTAKE_RATE = 0.1;
/** The longest deadline that a planted silence waits out. */
const LATEST_MS = 310_000;

const START = new Date("2025-10-04T14:00:00Z");

export interface Detection {
  byRule: Map<string, { planted: number; audible: number; found: number }>;
  missed: string[];
  cleanTransmissions: number;
  /** Warnings and emergencies on clean runs. */
  falseAlarms: string[];
  /** Notes on clean runs. */
  cleanNotes: string[];
}

function judge(options: RunOptions): {
  planted: Planted[];
  events: FiregroundEvent[];
  findings: Finding[];
} {
  const all = [...happenings({ ...options, start: START })];
  const events = all.flatMap((each) => (each.type === "event" ? each.event : []));
  const planted = all.flatMap((each) => (each.type === "planted" ? each.planted : []));
  return { planted, events, findings: replay(events, options.profile).findings };
}

/** The right rule, incident and company, citing the transmission or raised soon after it. */
function finds(finding: Finding, { rule, incident, unit, atMs, evidence }: Planted): boolean {
  if (finding.rule !== rule || finding.incident !== incident) return false;
  if (unit !== undefined && finding.unit !== unit) return false;
  if (evidence?.ids.some((id) => finding.evidence.includes(id))) return true;
  const lateMs = Date.parse(finding.at) - START.getTime() - atMs;
  return lateMs >= 0 && lateMs <= LATEST_MS;
}

/** Each seed runs one drill, in turn, twice: with mistakes and clean. */
export function measureDetection(profile: Profile, seeds: number, firstSeed = 1): Detection {
  const drills = listDrills().map(loadDrill);
  const result: Detection = {
    byRule: new Map(),
    missed: [],
    cleanTransmissions: 0,
    falseAlarms: [],
    cleanNotes: [],
  };
  for (let seed = firstSeed; seed < firstSeed + seeds; seed++) {
    const drill = drills[seed % drills.length];
    if (!drill) throw new Error("there are no drills");
    const run = `${drill.name} ${seed}`;
    const flawed = judge({ profile, drill, seed, settings: { mistakeRate: MISTAKE_RATE } });
    for (const planted of flawed.planted) {
      const row = result.byRule.get(planted.rule) ?? { planted: 0, audible: 0, found: 0 };
      result.byRule.set(planted.rule, row);
      row.planted++;
      if (!planted.audible) continue;
      row.audible++;
      const { rule, unit, atMs, evidence } = planted;
      if (flawed.findings.some((finding) => finds(finding, planted))) row.found++;
      else
        result.missed.push(
          `${rule} ${run} at ${Math.round(atMs / 1000)} s ${unit ?? ""}: ${evidence?.text ?? "(a silence)"}`,
        );
    }
    const clean = judge({ profile, drill, seed, clean: true });
    result.cleanTransmissions += clean.events.filter(({ type }) => type === "voice").length;
    for (const { rule, severity, at, message } of clean.findings) {
      const detail = `${rule} ${run} at ${at.slice(11, 19)}: ${message}`;
      if (severity === "note") result.cleanNotes.push(detail);
      else if (severity !== "prompt") result.falseAlarms.push(detail);
    }
  }
  return result;
}
