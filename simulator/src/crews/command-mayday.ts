// What Command does from a MAYDAY to its clearing.

import { ALL_UNITS, companyOf, ECC, type Report, type ReportOf } from "@fireground/model";
import { type Script, sleep, until } from "../core/stage.ts";
import { onFloor } from "../speech/vocabulary.ts";
import type { Command } from "./command.ts";
import { callRoll } from "./command-par.ts";
import type { Company } from "./company.ts";

/** A little longer than the engine waits for an answer. */
const LAPSE_MARGIN_MS = 4000;
const BUTTON_WAIT_MS = 45_000;
/** After this many rolls, Command accounts for a silent crew face to face. */
const MOST_ROLLS = 3;

export interface MaydayCase {
  unit: string;
  /** The best account heard so far. */
  report: ReportOf<"mayday">;
  answering: boolean;
  answered: boolean;
  rescuer?: Company;
  extricated: boolean;
}

/** Command repeats what it heard in the third person. */
function readbackOf({ unit, report }: MaydayCase): ReportOf<"mayday_readback"> {
  const { who, where, floor, side } = report;
  const what = report.what
    ?.replace(/\bI(?:'m| am) /gi, "")
    .replace(/\bI /g, "")
    .replace(/\bmy /gi, "");
  return { kind: "mayday_readback", unit, who, what, where, floor, side };
}

/** Each hearing of a MAYDAY gets an answer; the first also starts the rescue. */
export function* answerMayday(
  command: Command,
  unit: string,
  report: ReportOf<"mayday">,
  from: "caller" | "dispatcher" | "own",
): Script {
  const { scene, talker } = command;
  const known = command.maydays.get(unit);
  const mayday = known ?? { unit, report, answering: false, answered: false, extricated: false };
  mayday.report = { ...mayday.report, ...report };
  if (!known) {
    command.maydays.set(unit, mayday);
    scene.hush("mayday", true);
    scene.stage.run(manageRescue(command, mayday));
  }
  if (from === "own") mayday.answered = true;
  if (mayday.answering || (mayday.answered && from !== "caller")) return;
  mayday.answering = true;
  const isFirst = !known && from === "caller" && command.maydays.size === 1;
  if (isFirst && talker.slips("mayday.unacknowledged")) lapse(command, "mayday", unit);
  const { what, where } = mayday.report;
  const needsMore = !mayday.answered && what === undefined && where === undefined;
  const mistake = isFirst && !needsMore && talker.slips("mayday.no-readback");
  const reports: Report[] = [mistake ? { kind: "mayday_readback", unit } : readbackOf(mayday)];
  if (needsMore) reports.push({ kind: "say_again" });
  yield* command.say({ to: unit, reports }, { urgency: "first", mistake });
  mayday.answering = false;
  mayday.answered ||= !needsMore;
}

/** Command declares a MAYDAY for a member who cannot. */
export function* declareFor(command: Command, unit: string): Script {
  const { scene } = command;
  const floor = command.board.get(unit)?.floor ?? 1;
  const who = `one firefighter from ${scene.world.signs.spoken(unit)}`;
  const where = `last known ${onFloor(floor)}`;
  const mayday = { kind: "mayday", unit, who, what: "missing", where, floor } as const;
  const unless = (): boolean => command.maydays.has(unit);
  const sent = yield* command.say(
    { to: ALL_UNITS, reports: [mayday] },
    { urgency: "urgent", unless },
  );
  if (sent && !command.talker.seat) scene.plant("mayday.declared", unit, sent);
  yield* answerMayday(command, unit, mayday, "own");
}

/** Command fails to answer a call in time. */
export function lapse(command: Command, call: "mayday" | "priority", unit: string): void {
  const { scene, talker } = command;
  const allowedMs = scene.world.profile.timers[`${call}AnswerSeconds`] * 1000;
  talker.silentUntilMs = scene.nowMs + allowedMs + LAPSE_MARGIN_MS;
  scene.plant(`${call}.unacknowledged`, unit, !scene.world.site.rules.failsoft);
}

function* manageRescue(command: Command, mayday: MaydayCase): Script {
  const { scene } = command;
  const urgent = { urgency: "urgent" } as const;
  const isFirst = command.maydays.size === 1;
  yield* until(() => mayday.answered, 40_000);
  if (isFirst) {
    // The press is Command's choice, so it is never a person's duty.
    if (scene.world.settings.commanderPressesButton && !command.talker.seat)
      yield* command.talker.pressButton();
    const reports: Report[] = [
      { kind: "tone_request", tone: "alert" },
      { kind: "restriction", action: "restrict" },
    ];
    yield* command.say({ to: ECC, reports }, urgent);
    yield* command.talker.listenFor((heard) => heard.tone === "alert", 10_000);
  }
  const remark = "maintain radio silence unless a life depends on it";
  yield* command.say(
    { to: ALL_UNITS, reports: [readbackOf(mayday)], remark },
    { urgency: "answer" },
  );
  if (isFirst) scene.stage.run(breakDiscipline(command, mayday));
  while (!mayday.extricated) {
    if (mayday.rescuer?.task !== "rescue") yield* deploy(command, mayday);
    yield* until(() => mayday.extricated, 20_000);
    // With the member in plain sight outside, Command needs no radio report.
    const latest = scene.distress.findLast((each) => each.company.unit === mayday.unit);
    if (latest?.stage === "rescued" && mayday.rescuer?.task !== "rescue") mayday.extricated = true;
  }
  if ([...command.maydays.values()].every((each) => each.extricated)) yield* clearMaydays(command);
}

function* deploy(command: Command, mayday: MaydayCase): Script {
  const { companies } = command.scene;
  const taken = [...command.maydays.values()].filter((each) => each !== mayday && !each.extricated);
  const canGo = (company: Company | undefined): boolean =>
    company !== undefined &&
    company.unit !== mayday.unit &&
    !taken.some((each) => each.rescuer === company);
  const standingBy = ["ric", "two_out"].map((task) => companies.find((each) => each.task === task));
  const others = companies.filter((each) => each.isFree && !each.hasCommand);
  mayday.rescuer = [...standingBy, ...others].find(canGo);
  if (!mayday.rescuer) return;
  const { floor = command.board.get(mayday.unit)?.floor ?? 1, side } = mayday.report;
  const order: Report = { kind: "order", task: "rescue", floor, side };
  const unless = (): boolean => mayday.rescuer?.task === "rescue";
  yield* command.ask(mayday.rescuer.unit, order, ["acknowledgement"], {
    urgency: "urgent",
    unless,
  });
}

/** The slips that people make while a rescue is under way. */
function* breakDiscipline(command: Command, mayday: MaydayCase): Script {
  const { scene } = command;
  yield* sleep(25_000);
  const [, , support] = scene.world.talkgroups.supporting(scene.talkgroup);
  const moved = support && command.talker.slips("mayday.caller-moved");
  if (moved) {
    const reports: Report[] = [{ kind: "talkgroup_move", talkgroup: support }];
    yield* command.say({ to: mayday.unit, reports }, { urgency: "urgent", mistake: moved });
  }
  const bystander = scene.companies.findLast((company) => company.isFree && company.entries === 0);
  if (!bystander) return;
  const { officer } = bystander;
  const manner = {
    urgency: "urgent",
    unless: () => !bystander.isFree || mayday.extricated,
  } as const;
  const routine = officer.slips("talkgroup.restricted-traffic");
  if (routine) {
    yield* bystander.report([], {
      ...manner,
      mistake: routine,
      remark: "where do you want us to park?",
    });
  }
  const joins = officer.slips("mayday.self-deployed");
  if (joins) {
    yield* bystander.report([{ kind: "rescue_progress", stage: "joining" }], {
      ...manner,
      mistake: joins,
    });
  }
  const lifts = officer.slips("talkgroup.lift-not-command");
  if (lifts) {
    const reports: Report[] = [{ kind: "restriction", action: "lift" }];
    yield* officer.say({ to: ECC, reports }, { ...manner, mistake: lifts });
  }
}

function* clearMaydays(command: Command): Script {
  const { scene, maydays } = command;
  const involved = [...maydays.values()].flatMap(({ unit, rescuer }) => [unit, rescuer?.unit]);
  yield* until(() => !command.inside.some(({ unit }) => involved.includes(unit)), 70_000);
  const mistake = !command.evacuating && command.talker.slips("mayday.cleared-without-par");

  // A further MAYDAY has come; whoever ends that rescue clears them all.
  const isSuperseded = (): boolean =>
    maydays.size === 0 || [...maydays.values()].some((each) => !each.extricated);
  for (let rolls = 0; !mistake && rolls < MOST_ROLLS && !isSuperseded(); rolls++) {
    if (yield* callRoll(command)) break;
  }
  const cleared = [...maydays.keys()].map((unit): Report => ({ kind: "mayday_cleared", unit }));
  const reports: Report[] = [...cleared, { kind: "restriction", action: "lift" }];
  yield* command.say({ to: ECC, reports }, { urgency: "urgent", mistake, unless: isSuperseded });
  if (isSuperseded()) return;
  maydays.clear();
  command.talker.radio.resetButton();
  scene.hush("mayday", false);
  scene.hush("restriction", false);
}

/** Told of a button, Command listens for a word from that company, and fears the worst if none. */
export function* verifyButton(command: Command, unit: string): Script {
  const { scene } = command;
  if (command.maydays.has(unit)) return;
  const copy = command.say(
    { to: ECC, reports: [{ kind: "acknowledgement", bare: true }] },
    {
      urgency: "urgent",
      unless: () => command.maydays.has(unit),
    },
  );
  scene.stage.run(copy);
  const word = yield* command.talker.listenFor(
    ({ radio, emergency, text }) => companyOf(radio) === unit && emergency && text !== "",
    BUTTON_WAIT_MS,
  );
  if (!word && command.board.has(unit)) yield* declareFor(command, unit);
}
