import type { SeatRole } from "../../happenings.ts";
import {
  type Debrief,
  PASS_MARK,
  type Point,
  SKILL_NAMES,
  type Skill,
  skillSchema,
} from "../protocol/index.ts";
import type { DrillRun } from "../run.ts";
import { markConduct } from "./conduct.ts";
import { markDuties } from "./duties.ts";
import { markMissedMaydays } from "./missed-maydays.ts";
import { Sheet } from "./sheet.ts";

/** Each skill's share of the score, among those that the drill called for. */
const SHARES: Record<Skill, number> = {
  content: 25,
  accountability: 20,
  mayday: 25,
  timeliness: 10,
  order_model: 10,
  airtime: 10,
};
/** A trainee who says more than this share of false things cannot be relied on. */
const MOST_WRONG = 0.2;
/** No strength makes up for a skill under this. */
const SKILL_FLOOR = 50;

export interface DebriefOptions {
  /** False when the clock waited for the trainee. */
  isTimed: boolean;
  aids?: string[];
}

/** A false statement loses its own points and as many again. */
export function percentOf(points: Point[]): number {
  const worth = { earned: 1, missed: 0, wrong: -1 };
  const possible = points.reduce((sum, { weight }) => sum + weight, 0);
  const earned = points.reduce((sum, { weight, result }) => sum + weight * worth[result], 0);
  return possible > 0 ? Math.max(0, Math.round((100 * earned) / possible)) : 0;
}

export function debriefOf(run: DrillRun, role: SeatRole, options: DebriefOptions): Debrief {
  const sheet = new Sheet(run, run.seat(role));
  markDuties(sheet, options.isTimed);
  markConduct(sheet);
  const missed = markMissedMaydays(sheet);
  const moments = sheet.moments
    .filter(({ points }) => points.length > 0)
    .sort((a, b) => a.atMs - b.atMs);
  const all = moments.flatMap(({ points }) => points);
  const skills = skillSchema.options.flatMap((skill) => {
    const points = all.filter((point) => point.skill === skill);
    return points.length > 0 ? [{ skill, score: percentOf(points) }] : [];
  });
  const shares = skills.reduce((sum, { skill }) => sum + SHARES[skill], 0);
  const total = skills.reduce((sum, { skill, score }) => sum + SHARES[skill] * score, 0);
  const score = shares > 0 ? Math.round(total / shares) : 0;
  const reasons = [...missed, ...shortfalls(sheet, score, skills)];
  const finished = reasons.length > 0 ? "failed" : "passed";
  const verdict = run.ending || missed.length > 0 ? finished : "unfinished";
  if (verdict === "unfinished") reasons.unshift("The drill was stopped before its end.");
  const aids = [...(options.aids ?? [])];
  if (!options.isTimed) aids.push("The clock waited, so timeliness was not scored");
  if (run.retries > 0) aids.push(`Retries: ${run.retries}`);
  const callSign = run.signs.spoken(sheet.seat.radio);
  return { role, callSign, durationMs: run.nowMs, score, verdict, skills, reasons, aids, moments };
}

function shortfalls({ stated }: Sheet, score: number, skills: Debrief["skills"]): string[] {
  const { all, wrong } = stated;
  const weak = skills
    .filter((each) => each.score < SKILL_FLOOR)
    .map(({ skill }) => SKILL_NAMES[skill]);
  return [
    wrong > 1 &&
      wrong > all * MOST_WRONG &&
      `${wrong} of the ${all} facts that you stated were false.`,
    weak.length > 0 && `Every skill must reach ${SKILL_FLOOR}. These did not: ${weak.join(", ")}.`,
    score < PASS_MARK && `The score is under the pass mark of ${PASS_MARK}.`,
  ].filter((reason) => typeof reason === "string");
}
