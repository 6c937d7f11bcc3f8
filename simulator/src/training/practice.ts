// Short practice: a drill is played by the book up to one report, which the trainee then gives.
import type { Profile, ReportKind } from "@fireground/model";
import type { Cue, SeatRole } from "../happenings.ts";
import { loadDrill } from "../load-drill.ts";
import { leadOf } from "../speech/message.ts";
import { hear } from "./hearing.ts";
import type { Duty } from "./history.ts";
import { maydayWith } from "./own-mayday.ts";
import type { Exercise, Feedback, PracticeKind } from "./protocol/index.ts";
import { DrillRun } from "./run.ts";
import { percentOf } from "./score/debrief.ts";
import { markMessage } from "./score/duties.ts";
import { Sheet } from "./score/sheet.ts";
import { playSeat } from "./scripted-trainee.ts";
import { promptOf } from "./view/coach.ts";
import { sceneOf } from "./view/scene.ts";
import { understoodOf } from "./view/understood.ts";

const FIRES = ["clean-house-fire", "clean-house-fire", "basement-fire"];
const SOURCES: Record<PracticeKind, { role: SeatRole; drills: string[]; due: ReportKind }> = {
  bir: { role: "first_officer", drills: [...FIRES, "non-hydrant-barn"], due: "bir" },
  "360": { role: "first_officer", drills: FIRES, due: "size_up_360" },
  entry: { role: "first_officer", drills: FIRES, due: "entry" },
  can: { role: "interior_crew", drills: ["clean-house-fire"], due: "can" },
  mayday: { role: "interior_crew", drills: ["double-mayday"], due: "mayday" },
};
/** Command does not ask the search crew for a CAN at every fire. */
const MOST_FIRES = 20;

export class Practice {
  readonly #run: DrillRun;
  readonly #role: SeatRole;
  readonly #duty: Duty;

  constructor(profile: Profile, kind: PracticeKind, seed: number) {
    const { role, drills, due } = SOURCES[kind];
    const drill = loadDrill(drills[seed % drills.length] ?? "");
    const stopsAt = (cue: Cue): boolean =>
      cue.action === "say" ? leadOf(cue.message.reports)?.kind === due : cue.action === "button";
    this.#role = role;
    for (let fire = 0; fire < MOST_FIRES; fire++) {
      this.#run = new DrillRun({ profile, drill, roles: [role], seed: seed + fire * 7919 });
      const duty = playSeat(this.#run, role, { stopsAt });
      if (!duty) continue;
      this.#duty = maydayWith(profile, this.#run.seat(role), duty) ?? duty;
      return;
    }
    throw new Error(`no ${kind} report falls due under this profile`);
  }

  exercise(): Exercise {
    const [run, seat] = [this.#run, this.#run.seat(this.#role)];
    const prompt = promptOf(run, seat, this.#duty, { coach: true, revealed: new Set() });
    const last = seat.heard.at(-1);
    const call = last?.reports.some(({ kind }) => kind === "can_request") ? last.text : undefined;
    return { callSign: run.signs.spoken(seat.radio), scene: sceneOf(run, seat), prompt, call };
  }

  /** It changes nothing, so the same report can be tried again. */
  judge(text: string): Feedback {
    const [run, seat, duty] = [this.#run, this.#run.seat(this.#role), this.#duty];
    const { cue, truth } = duty;
    const attempt = { step: 0, text, truth, ...hear(run.parser, seat, truth, text) };
    const { reports } = attempt.reading;
    const transmission = { id: "practice", text, reports, startMs: 0, endMs: 0 };
    const moment =
      cue.action === "say" &&
      markMessage(new Sheet(run, seat), duty, cue, [{ transmission, attempt }], false);
    if (!moment) throw new Error("a practice is always of something to say");
    return {
      score: percentOf(moment.points),
      understood: understoodOf(reports, run.signs),
      moment,
    };
  }
}
