import type { RuleId } from "@fireground/model";
import type { Transmission } from "../../happenings.ts";
import type { Attempt, SeatHistory, Sent } from "../history.ts";
import type { Moment, Point, Skill } from "../protocol/index.ts";
import type { DrillRun } from "../run.ts";

type Aired = Pick<
  Transmission,
  "id" | "text" | "reports" | "startMs" | "endMs" | "cutOff" | "tone"
>;

export interface Spoken {
  transmission: Aired;
  attempt: Attempt;
}

/** One seat's marking, as it is built up. */
export class Sheet {
  readonly run: DrillRun;
  readonly seat: SeatHistory;
  readonly moments: Moment[] = [];
  /** Facts stated that had a truth to be held against, and those that were false. */
  readonly stated = { all: 0, wrong: 0 };
  /** The moment under which each transmission is marked. */
  readonly homes = new Map<string, Moment>();
  /** Reports already held against a duty, as "transmission id, kind". */
  readonly marked = new Set<string>();

  constructor(run: DrillRun, seat: SeatHistory) {
    this.run = run;
    this.seat = seat;
  }

  get spoken(): (Sent & Spoken)[] {
    return this.seat.sent.filter((sent): sent is Sent & Spoken => sent.attempt !== undefined);
  }

  open(title: string, atMs: number, sent: (Sent | Spoken)[] = [], model?: string): Moment {
    const said = sent.map(({ transmission: { id, text, tone }, attempt }) => ({
      id,
      text: tone ? `(${tone} tone)` : text,
      misheardAs: attempt?.misheardAs,
    }));
    const startsMs = sent.map(({ transmission }) => transmission.startMs);
    const moment: Moment = { title, atMs: Math.min(atMs, ...startsMs), said, model, points: [] };
    this.moments.push(moment);
    return moment;
  }

  point(
    skill: Skill,
    rule: RuleId,
    { checked, ...mark }: Pick<Point, "name" | "result" | "detail"> & { checked?: boolean },
    weight = 1,
  ): Point {
    if (checked) this.stated.all++;
    if (mark.result === "wrong") this.stated.wrong++;
    return { skill, ...mark, weight, clause: this.run.options.profile.rules[rule]?.clause };
  }
}

export const resultOf = (isDone: boolean): Point["result"] => (isDone ? "earned" : "missed");
