// What is due from a seat, in words for somebody who has never done it.
import { ALL_UNITS, companyOf, ECC, type Report } from "@fireground/model";
import { joined, SIDE_NAMES, words } from "@fireground/model/format";
import type { Cue } from "../../happenings.ts";
import { onFloor, taskName } from "../../speech/vocabulary.ts";
import { type Duty, openDuties, reportOf, type SeatHistory } from "../history.ts";
import { maydayWith } from "../own-mayday.ts";
import type { Prompt } from "../protocol/index.ts";
import type { DrillRun } from "../run.ts";
import { factsOf } from "../score/facts.ts";
import { leadOf, topicOf } from "../topics.ts";

export interface Coaching {
  coach: boolean;
  /** The prompts whose model words were asked for. */
  revealed: ReadonlySet<number>;
}

const BENCHMARKS: Partial<Record<string, string>> = {
  water_on_fire: "Your line is open and the fire is darkening down.",
  water_supply: "The supply line is charged.",
  primary_negative: "You have finished the primary search and found nobody.",
  secondary_negative: "You have finished the secondary search and found nobody.",
  under_control: "The fire is no longer a threat, and the searches are done.",
  fire_out: "Overhaul is finished. Nothing is burning.",
  utilities_controlled: "You have shut off the gas and the power.",
};

/** What the seat would notice for itself, and so cannot be left to the radio. */
function situationOf(report: Report | undefined, { truth }: Duty): string | undefined {
  switch (report?.kind) {
    case "dispatch":
      return "The alarm is on your screen, ready to be read out.";
    case "responding":
      return "You are rolling out of the station.";
    case "on_scene":
      return "You have arrived.";
    case "bir":
      return "You are first on scene, stopped on side Alpha.";
    case "size_up_360":
      return "You have walked round the building. Look at every side.";
    case "entry": {
      const { task = "investigation", floor = 1, side = "A" } = report;
      const job = `${taskName(task)} ${onFloor(floor)}`;
      return `Your crew is ready at side ${SIDE_NAMES[side]}, for ${job}.`;
    }
    case "exit":
      return "You and your crew have come out of the building.";
    case "benchmark":
      return BENCHMARKS[report.name ?? ""];
    case "priority_traffic":
      return "Part of the building has just collapsed near you.";
    case "rescue_progress":
      return `You have ${report.stage === "located" ? "found" : "brought out"} the member.`;
    case "evacuation":
      return truth.structure?.fire.stage === "through_the_roof"
        ? "The fire is through the roof."
        : undefined;
    case "all_clear":
      return "The safety officer finds the building sound enough to go back in.";
    case "withdrawal":
      return "Conditions are getting worse where one crew is working.";
    case "progress_report":
      return report.final ? "The work is done and the crews are packing up." : undefined;
    default:
      return undefined;
  }
}

function sayTask(report: Report | undefined, to: string, title: string): string {
  switch (report?.kind) {
    case undefined:
      return `Answer ${to}.`;
    case "dispatch":
      return "Read out the alarm.";
    case "responding":
      return "Say that you are responding.";
    case "on_scene":
      return "Say that you are on scene.";
    case "mayday":
      return report.what === "missing" ? "Declare a MAYDAY for the missing member." : CALL_MAYDAY;
    case "mayday_readback":
      return to === "all units"
        ? "Announce the MAYDAY to all units."
        : `Answer the MAYDAY from ${to}, and repeat it back.`;
    case "mayday_mention":
      return "Command has not answered the MAYDAY. Ask whether they heard it.";
    case "acknowledgement":
      return report.task ? `Read the order back to ${to}.` : `Acknowledge ${to}.`;
    case "order":
      return `Assign ${to}: ${joined([taskName(report.task ?? "search"), report.floor !== undefined && onFloor(report.floor)], " ")}.`;
    case "can_request":
      return `Ask ${to} for a CAN report.`;
    case "par_request":
      return report.units ? `Ask ${to} for its PAR.` : "Tell all units to stand by for a PAR.";
    case "transfer_briefing":
      return "Before taking over, confirm with Command who is inside.";
    case "command_transferred":
      return `Tell ${to} that you are assuming command.`;
    case "tone_request":
      return `Ask ${to} for the ${report.tone} tone.`;
    case "button":
      return report.about === "challenge"
        ? `Ask ${to} whether they have an emergency.`
        : `Tell ${to} about the emergency button.`;
    case "benchmark":
      return `Tell ${to}: ${words(report.name ?? "").toLowerCase()}.`;
    default:
      return to ? `${title}, to ${to}.` : `${title}.`;
  }
}

const CALL_MAYDAY = "Say MAYDAY three times, then who you are, what is wrong and where.";

function taskOf(run: DrillRun, seat: SeatHistory, cue: Cue): string {
  switch (cue.action) {
    case "select":
      return `Turn your radio to ${cue.talkgroup}.`;
    case "button":
      return "Press the orange emergency button.";
    case "alarm":
      return cue.alarm === "rid" ? "Send the RID." : `Send alarm ${cue.alarm}.`;
    case "tone":
      return `Sound the ${cue.tone} tone on ${cue.talkgroups.join(" and ")}.`;
    case "say": {
      const { to, reports } = cue.message;
      const receiver = to === ALL_UNITS ? "all units" : to ? run.signs.spoken(to) : "";
      const task = sayTask(leadOf(reports), receiver, topicOf(cue).title);
      const talkgroups = unsaidOn(seat, cue);
      const { talkgroup } = run.playing.simulation.seat(seat.role).radio();
      const isTuned = talkgroups.length === 1 && talkgroups[0] === talkgroup;
      if (isTuned) return task;
      return `${task} Select ${talkgroups.join(", then ")}${talkgroups.length > 1 ? "" : " first"}.`;
    }
  }
}

/** The talkgroups on which a message has yet to go out. */
export function unsaidOn(seat: SeatHistory, cue: Extract<Cue, { action: "say" }>): string[] {
  const kind = leadOf(cue.message.reports)?.kind;
  const reached = seat.sent.flatMap(({ transmission: { endMs, reports, reach, cutOff } }) =>
    kind && !cutOff && endMs > cue.openedAtMs && reportOf(reports, kind) ? reach : [],
  );
  const left = cue.talkgroups.filter((talkgroup) => !reached.includes(talkgroup));
  return left.length > 0 ? left : [...cue.talkgroups];
}

function elementsOf(run: DrillRun, seat: SeatHistory, { cue, truth }: Duty): string[] {
  if (cue.action !== "say") return [];
  const { message, text } = cue;
  const { signs, parser, options } = run;
  const setting = { profile: options.profile, signs, parser, truth, message };
  const facts = message.reports.flatMap((report) => factsOf(report, {}, setting));
  const names = [...new Set(facts.map(({ name }) => name))];
  const opensItself = ["mayday", "dispatch"].includes(message.reports[0]?.kind ?? "");
  const sign = signs.spoken(seat.radio === ECC ? ECC : companyOf(seat.radio));
  const opening = message.to ? text.slice(0, text.indexOf(",")) : !opensItself && sign;
  return [...(opening ? [`“${opening}…”`] : []), ...(names.length > 1 ? names : [])];
}

export function promptOf(run: DrillRun, seat: SeatHistory, duty: Duty, coaching: Coaching): Prompt {
  const call = maydayWith(run.options.profile, seat, duty);
  const { cue } = call ?? duty;
  const lead = cue.action === "say" ? leadOf(cue.message.reports) : undefined;
  const isOwnNews = seat.radio !== ECC || lead?.kind === "dispatch";
  const situation = isOwnNews ? situationOf(lead, duty) : undefined;
  const { id } = cue;
  if (!coaching.coach) return { id, urgent: false, situation, elements: [], spoken: false };
  const task = taskOf(run, seat, duty.cue);
  return {
    id,
    urgent: topicOf(cue).skill === "mayday" || /^(?:Evacuation|Priority)/.test(topicOf(cue).title),
    situation,
    task: call ? `${task} ${CALL_MAYDAY}` : task,
    elements: elementsOf(run, seat, call ?? duty),
    spoken: cue.action === "say",
    model: cue.action === "say" && coaching.revealed.has(id) ? cue.text : undefined,
  };
}

/** The urgent first, then the oldest. */
export function promptsOf(run: DrillRun, seat: SeatHistory, coaching: Coaching): Prompt[] {
  return openDuties(seat)
    .map((duty) => promptOf(run, seat, duty, coaching))
    .filter(({ situation, task }) => situation ?? task)
    .sort((a, b) => Number(b.urgent) - Number(a.urgent));
}
