// How a company reacts to what its officer's radio receives.
import {
  ALL_UNITS,
  COMMAND,
  companyOf,
  type Report,
  type ReportOf,
  type RuleId,
  type Task,
} from "@fireground/model";
import { type Script, sleep } from "../core/stage.ts";
import type { Transmission } from "../happenings.ts";
import type { Company } from "./company.ts";
import { rescueMember } from "./distress.ts";
import { canOf, enter, interiorJob, leave, parOf } from "./interior.ts";
import { has } from "./talker.ts";
import { replyToUnclear } from "./unclear.ts";

/** Long enough that an unanswered call is noticed. */
const LAPSE_MS = 45_000;

const INSIDE: Task[] = [
  "fire_attack",
  "backup_line",
  "search",
  "secondary_search",
  "extension",
  "overhaul",
  "salvage",
  "investigation",
];

const RAMBLE =
  "like I said it took us a while to get in here because there is a lot of furniture piled up " +
  "in the hallway and the homeowner seems to have been storing boxes and old newspapers just " +
  "about everywhere, so we had to move a good deal of that first, and then the line got caught " +
  "on the railing, so we went back and sorted that, and it reminds me of that job we had last " +
  "winter across town, anyway we are making some headway now and I will let you know how it " +
  "goes as soon as I know a bit more myself, if that works for you";

export function answer(company: Company, heard: Transmission): void {
  const { stage } = company.scene;
  if (heard.tone === "evacuation" || has(heard, "evacuation")) evacuate(company);
  const called = heard.to === company.unit || (heard.to === "RIC" && company.task === "ric");
  const replies = heard.reports.flatMap((report) => {
    const named = "units" in report && report.units?.includes(company.unit);
    overhear(company, report, heard);
    return (called || named ? reply(company, report) : undefined) ?? [];
  });
  const [first] = replies;
  if (first) stage.run(first);
  else if (called && !heard.understood && !heard.cutOff) stage.run(answerBareCall(company, heard));
}

/** What any crew acts on, whoever was called. */
function overhear(company: Company, report: Report, heard: Transmission): void {
  const { scene, place } = company;
  if (report.kind === "all_clear") company.keptOut = false;
  if (report.kind === "par_request" && !report.units) company.owesPar = company.entries > 0;
  if (report.kind === "strategy" && report.strategy === "defensive") evacuate(company);
  if (report.kind === "withdrawal" && place && heard.to === ALL_UNITS && !report.units) {
    if ((report.floor ?? place.floor) === place.floor) company.work(leave(company));
  }
  if (report.kind === "talkgroup_move" && (report.whole || heard.to === ALL_UNITS)) {
    scene.stage.run(move(company, report));
  }
}

function reply(company: Company, report: Report): Script<unknown> | undefined {
  switch (report.kind) {
    case "can_request":
      return giveCan(company);
    case "par_request":
      return givePar(company);
    case "order":
      return takeOrder(company, report);
    case "withdrawal":
      company.work(leave(company));
      return company.report([], { urgency: "answer", remark: "copy, we are backing out" });
    case "assignment":
      return company.report([], {
        urgency: "answer",
        remark: `copy, ${report.position ?? "understood"}`,
      });
    case "talkgroup_move":
      return move(company, report);
    case "say_again":
      return company.officer.sayAgain();
    default:
      return undefined;
  }
}

/** "Command to Engine 91" alone asks for a PAR during a roll; other unclear words get "say again". */
function* answerBareCall(company: Company, heard: Transmission): Script {
  if (company.owesPar) return yield* givePar(company);
  const caller = companyOf(heard.radio);
  const to = caller === company.scene.commander.unit ? COMMAND : caller;
  const message = { to, ...replyToUnclear(heard, company.scene.world.signs) };
  yield* company.officer.say(message, { urgency: "answer" });
}

/** The officer misses a call, and says nothing at all for a while. */
function lapses(company: Company, mistake: "can.no-answer" | "par.no-answer"): boolean {
  const { officer, scene } = company;
  if (officer.silentUntilMs > scene.nowMs) return true;
  // Once each, since a crew that is silent twice is taken to be in trouble.
  if (company.entries === 0 || officer.silentUntilMs > 0 || !officer.slips(mistake)) return false;
  officer.silentUntilMs = scene.nowMs + LAPSE_MS;
  scene.stage.run(plantSilence(company, mistake));
  return true;
}

/** It is a silence only if no other radio of the company is heard meanwhile. */
function* plantSilence({ scene, unit }: Company, mistake: RuleId): Script {
  const sinceMs = scene.nowMs;
  const traceable = !scene.world.site.rules.failsoft;
  const word = yield* scene.dispatcher.tac.listenFor(
    ({ radio }) => companyOf(radio) === unit,
    LAPSE_MS - 1000,
  );
  if (!word) scene.plant(mistake, unit, traceable, sinceMs);
}

function* giveCan(company: Company): Script {
  const { officer } = company;
  if (lapses(company, "can.no-answer")) return;
  const mistake = officer.slips("can.incomplete") || officer.slips("phrase.too-long");
  const can = canOf(company);
  if (mistake === "can.incomplete") can.needs = undefined;
  const remark = mistake === "phrase.too-long" ? RAMBLE : undefined;
  yield* company.report([can], { urgency: "answer", mistake, remark });
}

function* givePar(company: Company): Script {
  if (lapses(company, "par.no-answer")) return;
  const par = parOf(company);
  const mistake = !par.missing && company.officer.slips("par.incomplete");
  company.owesPar = false;
  yield* company.report([mistake ? { kind: "par" } : par], { urgency: "answer", mistake });
}

function* takeOrder(company: Company, order: ReportOf<"order">): Script {
  const { scene, officer } = company;
  const goesForMember = scene.command.maydays.size > 0 && company.task === "ric";
  const task = goesForMember ? "rescue" : order.task;
  if (!task) {
    yield* company.report([{ kind: "say_again" }], { urgency: "answer" });
    return;
  }
  const isInside = task === "rescue" || INSIDE.includes(task);
  const floor = order.floor ?? (isInside ? scene.structure.fire.floor : undefined);
  const mistake = officer.slips("phrase.no-readback") || officer.slips("phrase.ten-code");
  const readback: Report[] =
    mistake === "phrase.no-readback"
      ? [{ kind: "acknowledgement", bare: true }]
      : [{ kind: "acknowledgement", task, floor: order.floor }];
  if (mistake === "phrase.ten-code") readback.unshift({ kind: "ten_code", code: "10-4" });
  const isDown = scene.membersDown.some(({ member }) => member === officer);
  const isAble = company.status === "on_scene" && !isDown;
  if (isAble) company.task = task;
  const lateAtMs = scene.nowMs + scene.world.profile.timers.readbackSeconds * 1000;
  const isBare = mistake === "phrase.no-readback";
  const sent = yield* company.report(readback, { urgency: "answer", mistake: !isBare && mistake });
  // Past the profile's limit, a listener cannot tell what a bare "copy" answers.
  if (isBare) scene.plant(mistake, company.unit, sent && sent.startMs < lateAtMs && sent);
  if (!isAble || scene.plan.kind !== "structure_fire") return;
  if (floor === undefined || !isInside) company.work(outsideJob(company, task));
  else if (task === "rescue") company.work(rescueMember(company, floor));
  else company.work(interiorJob(company, { task, floor }));
}

function* outsideJob(company: Company, task: Task): Script {
  const { scene } = company;
  yield* leave(company);
  company.task = task;
  if (task === "two_out") yield* company.report([{ kind: "two_out" }]);
  company.isRic ||= task === "ric";
  if (task === "ric")
    yield* company.report([{ kind: "ric", side: "A", personnel: company.staffing }]);
  if (task === "two_out" || task === "ric") return;
  yield* scene.pause(scene.world.settings.taskSeconds);
  const name = task === "utilities" ? "utilities_controlled" : task === "water_supply" && task;
  company.task = undefined;
  if (name) yield* company.report([{ kind: "benchmark", name }]);
}

function evacuate(company: Company): void {
  if (company.keptOut) return;
  company.keptOut = true;
  const { membersDown } = company.scene;
  const cannotLeave = membersDown.some(
    ({ member, rescuer }) => member === company.officer || rescuer === company,
  );
  if (cannotLeave) return;
  if (company.place) company.work(comeOut(company));
  else if (company.task && INSIDE.includes(company.task)) {
    company.task = undefined;
    company.work();
  }
}

function* comeOut(company: Company): Script {
  const floor = company.place?.floor ?? 1;
  yield* leave(company);
  const isWhole = company.present === company.entered && company.scene.said("evacuation");
  const mistake = isWhole && company.officer.slips("evacuation.reentry");
  if (!mistake) return;
  yield* sleep(5000);
  yield* enter(company, { task: "salvage", floor, atOnce: true, mistake });
  yield* leave(company);
}

/** A member in distress is never expected to change talkgroup, so that crew stays put. */
function* move(company: Company, { talkgroup }: ReportOf<"talkgroup_move">): Script {
  const { scene } = company;
  const isDown = scene.membersDown.some((distress) => distress.company === company);
  if (isDown || scene.command.maydays.has(company.unit)) return;
  if (talkgroup && scene.world.talkgroups.has(talkgroup)) yield* company.officer.select(talkgroup);
}
