// Getting crews out: priority traffic, withdrawal and evacuation.
import { ALL_UNITS, companyOf, ECC, type Report } from "@fireground/model";
import { type Script, until } from "../core/stage.ts";
import type { Transmission } from "../happenings.ts";
import type { Command } from "./command.ts";
import { lapse } from "./command-mayday.ts";
import { callRoll } from "./command-par.ts";
import type { Company } from "./company.ts";
import { has } from "./talker.ts";

/** How long Command gives the crews to come out, before and after repeating the order. */
const EXIT_WAIT_MS = 75_000;

export function* answerPriorityTraffic(command: Command, heard: Transmission): Script {
  const unit = companyOf(heard.radio);
  const hasNews = heard.reports.length > 1;
  if (command.talker.slips("priority.unacknowledged")) lapse(command, "priority", unit);
  const reply = hasNews
    ? { reports: [{ kind: "acknowledgement", bare: true } as const] }
    : { reports: [], remark: "go ahead with your traffic" };
  yield* command.say({ to: unit, ...reply }, { urgency: "first" });
  if (has(heard, "sudden_event")) yield* followEvacuation(command, false);
}

/** Orders everyone out unless Command already has, then accounts for them and sets the strategy. */
export function* followEvacuation(command: Command, ordered: boolean): Script {
  const { scene } = command;
  if (command.evacuating) return;
  command.evacuating = true;
  scene.hush("evacuation", true);
  const goesDefensive = command.afterEvacuation === "defensive";
  const order: Report[] = [{ kind: "evacuation" }];
  if (!ordered) {
    const strategy: Report[] = goesDefensive ? [{ kind: "strategy", strategy: "defensive" }] : [];
    const sent = yield* command.say(
      { to: ALL_UNITS, reports: [...order, ...strategy] },
      { urgency: "first" },
    );
    if (!command.talker.seat) scene.plant("evacuation.ordered", undefined, sent);
  }
  const allOut = (): boolean => command.inside.length === 0;
  if (!(yield* until(allOut, EXIT_WAIT_MS))) {
    yield* command.say({ to: ALL_UNITS, reports: order }, { urgency: "urgent", unless: allOut });
    yield* until(allOut, EXIT_WAIT_MS / 2);
  }
  yield* callRoll(command);
  yield* until(() => command.maydays.size === 0);
  command.defensive ||= goesDefensive;
  if (!command.defensive) yield* allowReentry(command);
  command.evacuating = false;
  scene.hush("evacuation", false);
}

function* allowReentry(command: Command): Script {
  const { scene } = command;
  yield* scene.pause([45, 75]);
  const mistake = command.talker.slips("evacuation.no-mode");
  const reports: Report[] = [{ kind: "all_clear", strategy: mistake ? undefined : "offensive" }];
  yield* command.say({ to: ALL_UNITS, reports }, { urgency: "urgent", mistake });
}

/** A tactical withdrawal of one crew: the tone, the order, and a PAR. */
export function* withdraw(command: Command, crew: Company): Script {
  const { scene } = command;
  const reports: Report[] = [{ kind: "withdrawal", floor: crew.place?.floor, units: [crew.unit] }];
  yield* command.say(
    { to: ECC, reports: [{ kind: "tone_request", tone: "command" }] },
    { urgency: "urgent" },
  );
  yield* command.talker.listenFor((heard) => heard.tone === "command", 10_000);
  const sent = yield* command.say({ to: crew.unit, reports }, { urgency: "answer" });
  if (!command.talker.seat) scene.plant("withdrawal.ordered", undefined, sent);
  yield* until(() => !command.board.get(crew.unit)?.inside, EXIT_WAIT_MS);
  yield* callRoll(command);
}
