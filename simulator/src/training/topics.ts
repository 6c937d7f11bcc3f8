// What each kind of duty is called, which skill it shows, and which rule's clause asks for it.
import {
  ALL_UNITS,
  type Report,
  type ReportKind,
  type RuleId,
  type Timers,
} from "@fireground/model";
import type { Cue } from "../happenings.ts";
import { leadOf } from "../speech/message.ts";
import type { Skill } from "./protocol/index.ts";

export interface Topic {
  title: string;
  skill: Skill;
  rule: RuleId;
  /** How soon it is due, where the profile says. */
  timer?: keyof Timers;
  /** Whether and when to say it is the speaker's own judgement. */
  optional?: boolean;
}

type Rest = Pick<Topic, "timer" | "optional">;
const topic = (title: string, skill: Skill, rule: RuleId, rest: Rest = {}): Topic => ({
  title,
  skill,
  rule,
  ...rest,
});
const optional = { optional: true };

const REPLY = topic("Reply", "order_model", "phrase.no-readback");

const TOPICS: Partial<Record<ReportKind, Topic>> = {
  dispatch: topic("Dispatch", "content", "phrase.order"),
  responding: topic("Responding", "accountability", "phrase.no-staffing"),
  on_scene: topic("On scene", "content", "bir.missing", { timer: "birSeconds" }),
  bir: topic("Brief initial report", "content", "bir.incomplete", { timer: "birSeconds" }),
  size_up_plan: topic("360 to follow", "content", "bir.incomplete"),
  size_up_360: topic("360 report", "content", "360.incomplete"),
  known_rescue: topic("Obvious rescue", "content", "entry.exception"),
  water_source: topic("Water supply", "content", "water.unidentified"),
  fill_site: topic("Fill site", "content", "fill-site.unidentified"),
  strategy: topic("Strategy", "content", "strategy.undeclared"),
  benchmark: topic("Benchmark", "content", "progress.missing"),
  progress_report: topic("Progress report", "content", "progress.incomplete"),
  entry: topic("Entry report", "accountability", "entry.incomplete"),
  exit: topic("Exit report", "accountability", "exit.no-count"),
  can_request: topic("Call for a CAN report", "accountability", "can.no-answer", optional),
  can: topic("CAN report", "content", "can.incomplete", { timer: "canAnswerSeconds" }),
  par_request: topic("Call for a PAR", "accountability", "par.due"),
  par: topic("PAR", "accountability", "par.incomplete", { timer: "parAnswerSeconds" }),
  par_complete: topic("PAR complete", "accountability", "par.due"),
  two_out: topic("Two-out", "accountability", "entry.without-two-out"),
  ric: topic("RIC in place", "accountability", "ric.missing"),
  mayday: topic("MAYDAY", "mayday", "mayday.incomplete"),
  mayday_readback: topic("MAYDAY readback", "mayday", "mayday.no-readback", {
    timer: "maydayAnswerSeconds",
  }),
  mayday_mention: topic("Relay of a MAYDAY", "mayday", "mayday.unacknowledged"),
  mayday_cleared: topic("MAYDAY cleared", "mayday", "mayday.end-announcement-due"),
  rescue_progress: topic("Rescue progress", "mayday", "mayday.declared"),
  button: topic("Emergency button", "mayday", "button.notify-command"),
  tone_request: topic("Request for a tone", "mayday", "mayday.tone-due"),
  evacuation: topic("Evacuation order", "accountability", "evacuation.ordered"),
  withdrawal: topic("Withdrawal order", "accountability", "withdrawal.ordered"),
  all_clear: topic("All clear", "accountability", "evacuation.no-mode"),
  priority_traffic: topic("Priority traffic", "content", "priority.traffic"),
  sudden_event: topic("Sudden event", "content", "priority.traffic"),
  command_established: topic("Taking command", "content", "command.unnamed"),
  command_transferred: topic("Taking command", "content", "command.unnamed"),
  command_terminated: topic("End of command", "content", "command.no-final-report"),
  transfer_briefing: topic("Transfer briefing", "accountability", "command.transfer-incomplete"),
  order: topic("Assignment", "content", "phrase.order", optional),
  acknowledgement: { ...REPLY, title: "Acknowledgement" },
  say_again: { ...REPLY, title: "Say again", optional: true },
  resource_request: topic("Resource request", "content", "rid.due"),
  restriction: topic("Talkgroup restriction", "content", "talkgroup.restrict-due"),
  duration_reminder: topic("Duration reminder", "content", "idr.due"),
  notification: topic("Notification", "content", "notify.due"),
};

export function topicOfReport(report: Report | undefined): Topic {
  if (report?.kind === "order" && report.task === "rescue") {
    return topic("Sending the rescue crew", "mayday", "mayday.declared");
  }
  if (report?.kind === "tone_request" && report.tone !== "alert") {
    return topic("Request for a tone", "content", "safety-message.no-tone");
  }
  if (report?.kind === "notification" && report.about === "dedicated_dispatcher") {
    return topic("Dedicated dispatcher", "mayday", "mayday.dispatcher-due");
  }
  return (report && TOPICS[report.kind]) ?? REPLY;
}

export function topicOf(cue: Cue): Topic {
  switch (cue.action) {
    case "say": {
      const lead = leadOf(cue.message.reports);
      return lead?.kind === "mayday_readback" && cue.message.to === ALL_UNITS
        ? topic("MAYDAY announcement", "mayday", "mayday.no-readback")
        : topicOfReport(lead);
    }
    case "select":
      return topic("Change of talkgroup", "airtime", "phrase.responding-on-tac");
    case "button":
      return topic("Emergency button", "mayday", "button.activated");
    case "alarm":
      return cue.alarm === "rid"
        ? topic("Sending the RID", "content", "rid.due")
        : topic("Sending the next alarm", "mayday", "mayday.next-alarm-due");
    case "tone":
      return {
        alert: topic("Alert tone", "mayday", "mayday.tone-due"),
        evacuation: topic("Evacuation tone", "accountability", "evacuation.tone-due"),
        command: topic("Command tone", "content", "safety-message.no-tone"),
        announcement: topic("Announcement tone", "content", "talkgroup.restrict-due"),
      }[cue.tone];
  }
}

/** What goes ahead of what: 0 is routine, and the answer to a MAYDAY comes before all. */
export function urgencyOf(cue: Cue): number {
  const { skill, rule, timer } = topicOf(cue);
  if (timer === "maydayAnswerSeconds") return 2;
  const clearsOut = ["evacuation.ordered", "evacuation.tone-due", "priority.traffic"].includes(
    rule,
  );
  return Number(skill === "mayday" || clearsOut);
}
