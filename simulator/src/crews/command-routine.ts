// Command's ordinary work at a fire: taking over, giving tasks, checking on crews, closing up.
import { COMMAND, ECC, type Report, type ReportOf, type Task } from "@fireground/model";
import { type Script, sleep, until } from "../core/stage.ts";
import type { Scene } from "../incidents/scene.ts";
import { floorName } from "../speech/vocabulary.ts";
import type { BoardEntry, Command } from "./command.ts";
import { callRoll } from "./command-par.ts";
import type { Company } from "./company.ts";
import { has } from "./talker.ts";

const MOST_BRIEFINGS = 4;
const CAN_EVERY_MS = 150_000;
/** How far ahead of the profile's intervals Command calls a PAR or gives a progress report. */
const EARLY_MS = 150_000;

/** The chief confirms where the crews are, and takes over. */
export function* assumeCommand(chief: Company): Script {
  const { scene, officer } = chief;
  const { command } = scene;
  const hasCrewsInside = (): boolean => command.inside.length > 0;
  yield* until(() => hasCrewsInside() || scene.plan.kind !== "structure_fire", 90_000);
  yield* until(() => !command.inEmergency && !command.rolling);
  const skips = hasCrewsInside() && officer.slips("command.transfer-incomplete");
  const reports: Report[] = [{ kind: "command_transferred", name: scene.call.commandName }];
  const transfer = { to: ECC, reports, remark: "the command post is my vehicle" };
  // A crew that goes in meanwhile has not been confirmed, so the briefing starts again.
  for (let tries = 1; !chief.hasCommand; tries++) {
    const crews = command.inside;
    const isStale = (): boolean =>
      !skips && tries < MOST_BRIEFINGS && command.inside.some((crew) => !crews.includes(crew));
    if (crews.length > 0 && !skips) yield* brief(chief, crews);
    const urgency = command.inEmergency || skips ? "routine" : "urgent";
    const sent = yield* officer.say(transfer, {
      urgency,
      unless: () => chief.hasCommand || isStale(),
    });
    if (skips && hasCrewsInside()) scene.plant(skips, chief.unit, sent);
    if (sent || !isStale()) scene.commander = chief;
  }
}

function* brief(chief: Company, crews: BoardEntry[]): Script {
  const units = crews.map(({ unit }) => unit);
  const reports: Report[] = [
    { kind: "transfer_briefing", units, places: true, tasks: true, counts: true },
  ];
  yield* chief.officer.say({ to: COMMAND, reports, crews }, { unless: () => chief.hasCommand });
  yield* chief.officer.listenFor((heard) => heard.to === chief.unit, 10_000);
}

function progressOf(
  { structure, call, command }: Scene,
  final: boolean,
): ReportOf<"progress_report"> {
  const { stories, constructionType, use, fire } = structure;
  const state = final
    ? "we had fire"
    : command.reached.has("water_on_fire")
      ? "fire knocked down"
      : "fire";
  const working = command.defensive
    ? "exterior lines in operation"
    : "one line in operation, searches under way";
  return {
    kind: "progress_report",
    final,
    address: call.address,
    stories,
    constructionType,
    use,
    conditions: `${state} ${fire.floor < 0 ? "in" : "on"} ${floorName(fire.floor)}`,
    actions: final ? "extinguished and overhauled" : working,
    exposures: "no exposures",
    resources: final ? "all units are returning" : "holding all units for about an hour",
  };
}

/** The next task that nobody has. */
function unmetNeed(command: Command, given: Set<Task>): { task: Task; floor?: number } | undefined {
  const { structure, companies } = command.scene;
  const { fire, stories } = structure;
  const needs: [Task, boolean, number?][] = [
    ["fire_attack", !command.reached.has("water_on_fire"), fire.floor],
    ["search", !command.reached.has("primary_negative"), stories],
    ["extension", !given.has("extension"), fire.floor < 0 ? 1 : Math.min(stories, fire.floor + 1)],
    // Left for the two-out once it is relieved, which keeps Command within its span of control.
    ["utilities", !given.has("utilities") && !companies.some(({ task }) => task === "two_out")],
  ];
  const isUnmet = ([task, needed]: (typeof needs)[number]): boolean =>
    needed && !companies.some((company) => company.task === task);
  const [task, , floor] = (command.defensive ? needs.slice(3) : needs).find(isUnmet) ?? [];
  return task && { task, floor };
}

function* giveTask(command: Command, given: Set<Task>): Script {
  const need = unmetNeed(command, given);
  const company = command.freeCompany();
  if (!need || !company) return;
  given.add(need.task);
  const unless = (): boolean => !company.isFree || command.inEmergency || command.defensive;
  yield* command.ask(company.unit, { kind: "order", ...need }, ["acknowledgement"], { unless });
}

/** A crew that does not answer twice may be in trouble, so the roll is called. */
function* checkOnCrew(command: Command): Script {
  const crews = command.inside.filter(({ unit }) => unit !== command.scene.commander.unit);
  if (crews.length === 0) return;
  const { unit } = command.scene.random.pick(crews);
  const unless = (): boolean => command.inEmergency || !command.board.get(unit)?.inside;
  for (let calls = 0; calls < 2; calls++) {
    if (yield* command.ask(unit, { kind: "can_request" }, ["can"], { unless })) return;
    if (unless()) return;
    yield* sleep(15_000);
  }
  yield* callRoll(command);
}

/** Runs a structure fire from the first arrival to the last unit's leaving. */
export function* commandFire(scene: Scene): Script {
  const { command, structure } = scene;
  const { profile, settings } = scene.world;
  const isCalm = (): boolean => !command.inEmergency && !command.rolling;
  const chiefDue = (): boolean =>
    scene.companies.some((each) => each.role === "chief" && !each.hasCommand);
  yield* until(() => !chiefDue() && scene.commander.status === "on_scene", 900_000);
  const given = new Set<Task>();
  let [canAtMs, progressAtMs, defensiveSinceMs] = [
    scene.nowMs + 30_000,
    0,
    Number.POSITIVE_INFINITY,
  ];
  for (;;) {
    yield* until(isCalm);
    if (scene.nowMs >= progressAtMs) {
      yield* command.say({ to: ECC, reports: [progressOf(scene, false)] });
      progressAtMs = scene.nowMs + profile.timers.progressReportSeconds * 1000 - EARLY_MS;
    }
    yield* giveTask(command, given);
    if (scene.nowMs >= canAtMs && isCalm()) {
      yield* checkOnCrew(command);
      canAtMs = scene.nowMs + CAN_EVERY_MS;
    }
    const parAtMs = (command.lastParMs ?? scene.nowMs) + profile.timers.parIntervalSeconds * 1000;
    if (scene.nowMs >= parAtMs - EARLY_MS && command.inside.length > 0) yield* callRoll(command);
    if (command.defensive) defensiveSinceMs = Math.min(defensiveSinceMs, scene.nowMs);
    const isWon = command.defensive
      ? scene.nowMs > defensiveSinceMs + settings.taskSeconds[1] * 1000
      : command.reached.has("water_on_fire") && command.reached.has("primary_negative");
    if (isWon && isCalm() && scene.pendingEvents === 0 && scene.membersDown.length === 0) break;
    yield* sleep(10_000);
  }
  structure.fire.stage = "knocked_down";
  yield* command.say({ to: ECC, reports: [{ kind: "benchmark", name: "under_control" }] });
  const isEmpty = (): boolean =>
    command.inside.length === 0 && !scene.companies.some((each) => each.place);
  while (!(yield* until(() => isEmpty() && isCalm(), 420_000))) yield* callRoll(command);
  structure.fire.stage = "out";
  yield* scene.pause([30, 60]);
  yield* command.say({ to: ECC, reports: [{ kind: "benchmark", name: "fire_out" }] });
  yield* terminate(scene, progressOf(scene, true));
}

/** The final report, the end of command, and every unit back in service. */
export function* terminate(scene: Scene, final: ReportOf<"progress_report">): Script {
  const { command } = scene;
  yield* scene.pause([20, 40]);
  yield* until(() => !command.inEmergency && scene.companies.every((each) => !each.place));
  const mistake = command.talker.slips("command.no-final-report");
  const reports: Report[] = [...(mistake ? [] : [final]), { kind: "command_terminated" }];
  yield* command.say({ to: ECC, reports }, { mistake });
  yield* command.talker.listenFor((heard) => has(heard, "acknowledgement"), 5000);
  for (const company of scene.companies) {
    if (!company.cleared && company.task !== "patient_care") company.work(goHome(company));
  }
}

function* goHome(company: Company): Script {
  yield* company.scene.pause([5, 45]);
  yield* company.clear();
}
