// The coach's sentences.
import {
  type CallSigns,
  COMMAND,
  type Report,
  type ReportKind,
  type ReportOf,
} from "@fireground/model";
import { joined, SIDE_NAMES } from "@fireground/model/format";
import { onFloor, taskName } from "../../speech/vocabulary.ts";
import type { Duty } from "../history.ts";
import { topicOfReport } from "../topics.ts";

export const EVERYONE = "all units";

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
export function situationOf(
  report: Report | undefined,
  { truth }: Duty,
  signs: CallSigns,
): string | undefined {
  switch (report?.kind) {
    case "dispatch": {
      const { alarm, units = [] } = report;
      if (alarm === undefined) return "A new call is on your screen.";
      const name = alarm === "rid" ? "The RID" : `Alarm ${alarm}`;
      return `${name} is made up of ${units.map(signs.spoken).join(", ")}.`;
    }
    case "responding":
      return "You are rolling out of the station.";
    case "on_scene":
      return "You have arrived.";
    case "bir":
      return truth.structure
        ? "You are first on scene, stopped on side Alpha."
        : `You are first on scene. You see ${report.use}.`;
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

export const CALL_MAYDAY = "Say MAYDAY three times, then who you are, what is wrong and where.";

/** `to` is the receiver as spoken: "Engine 31", "all units". */
type Tasks = { [Kind in ReportKind]?: (to: string, report: ReportOf<Kind>) => string };

const TASKS: Tasks = {
  dispatch: () => "Read out the alarm.",
  responding: () => "Say that you are responding.",
  on_scene: () => "Say that you are on scene.",
  bir: (to) => `Give ${to} your brief initial report.`,
  size_up_360: (to) => `Give ${to} your 360 report.`,
  entry: () => "Report that you are going in.",
  exit: () => "Report that you are out.",
  can: (to) => `Give ${to} a CAN report: conditions, actions, needs.`,
  par: (to) => `Give ${to} your PAR: how many you are, and where.`,
  benchmark: (to, { name = "" }) => `Tell ${to}: ${name.replaceAll("_", " ")}.`,
  progress_report: (to, { final }) => `Give ${to} ${final ? "the final" : "a progress"} report.`,
  mayday: (to) => (to ? "Declare a MAYDAY for the missing member." : CALL_MAYDAY),
  mayday_readback: (to) =>
    to === EVERYONE
      ? "Announce the MAYDAY to all units."
      : `Answer the MAYDAY from ${to}, and repeat it back.`,
  mayday_mention: () => "Command has not answered the MAYDAY. Ask whether they heard it.",
  mayday_cleared: (to) => `Tell ${to} that the MAYDAY is cleared.`,
  acknowledgement: (to, { task }) =>
    task ? `Read the order back to ${to}.` : `Acknowledge ${to}.`,
  say_again: (to) => `Ask ${to} to say again.`,
  order: (to, { task = "search", floor }) =>
    `Assign ${to}: ${joined([taskName(task), floor !== undefined && onFloor(floor)], " ")}.`,
  can_request: (to) => `Ask ${to} for a CAN report.`,
  par_request: (to, { units }) =>
    units ? `Ask ${to} for its PAR.` : "Tell all units to stand by for a PAR.",
  par_complete: (to) => `Tell ${to} that the PAR is complete.`,
  transfer_briefing: () => "Before taking over, confirm with Command who is inside.",
  command_transferred: (to) => `Tell ${to} that you are assuming command.`,
  tone_request: (to, { tone }) => `Ask ${to} for the ${tone} tone.`,
  priority_traffic: (to) => `Call ${to} with priority traffic, and say what has happened.`,
  evacuation: () => "Tell all units to evacuate the structure.",
  withdrawal: (to) => `Order ${to} to withdraw.`,
  all_clear: () => "Give all units the all clear to go back in.",
  duration_reminder: (to) => `Tell ${to} how many minutes the incident has run.`,
  button: (to, { about }) =>
    about === "challenge"
      ? `Ask ${to} whether they have an emergency.`
      : `Tell ${to} whose emergency button is active.`,
  restriction(to, { action }) {
    const state = action === "lift" ? "no longer restricted" : "restricted";
    return `Tell ${to} that the talkgroup is ${state}.`;
  },
  notification: (to, { about = "" }) =>
    about === "dedicated_dispatcher"
      ? `Tell ${to} that a dispatcher is dedicated to this talkgroup.`
      : `${to === COMMAND ? "Ask" : "Answer"} ${to} about the ${NOTICES[about] ?? about.replaceAll("_", " ")}.`,
};

const NOTICES: Partial<Record<string, string>> = {
  rid: "RID",
  fire_marshal: "fire marshal and the utilities",
};

export function sayTask(report: Report | undefined, to: string): string {
  if (!report) return `Answer ${to}.`;
  const task = TASKS[report.kind] as ((to: string, report: Report) => string) | undefined;
  return task?.(to, report) ?? `${joined([topicOfReport(report).title, to], ", to ")}.`;
}

/** What a newcomer would not know from an element's name. */
export const TIPS: Partial<Record<string, string>> = {
  "Construction type": "Construction type (wood frame is 5, brick is 3)",
  Strategy: "Strategy (offensive or defensive)",
  Mode: "Mode (offensive or defensive)",
};
