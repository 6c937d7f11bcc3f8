// What is due from a seat, in words for somebody who has never done it.
import { ALL_UNITS, companyOf, ECC } from "@fireground/model";
import type { Cue } from "../../happenings.ts";
import { leadOf } from "../../speech/message.ts";
import { agendaOf, type Duty, reportOf, type SayCue, type SeatHistory } from "../history.ts";
import { maydayWith } from "../own-mayday.ts";
import type { Prompt } from "../protocol/index.ts";
import type { DrillRun } from "../run.ts";
import { factsOf } from "../score/facts.ts";
import { urgencyOf } from "../topics.ts";
import { CALL_MAYDAY, EVERYONE, sayTask, situationOf, TIPS } from "./coach-words.ts";

export interface Coaching {
  coach: boolean;
  /** The prompts whose model words were asked for. */
  revealed: ReadonlySet<number>;
}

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
      const receiver = to === ALL_UNITS ? EVERYONE : to ? run.signs.spoken(to) : "";
      const task = sayTask(leadOf(reports), receiver);
      const talkgroups = unsaidOn(seat, cue);
      const { talkgroup } = run.playing.simulation.seat(seat.role).radio();
      const isTuned = talkgroups.length === 1 && talkgroups[0] === talkgroup;
      if (isTuned) return task;
      return `${task} Select ${talkgroups.join(", then ")}${talkgroups.length > 1 ? "" : " first"}.`;
    }
  }
}

/** The talkgroups on which a message has yet to go out. */
export function unsaidOn(seat: SeatHistory, cue: SayCue): string[] {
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
  const names = [...new Set(facts.map(({ name }) => TIPS[name] ?? name))];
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
  const situation = isOwnNews ? situationOf(lead, duty, run.signs) : undefined;
  const { id } = cue;
  if (!coaching.coach) return { id, urgent: false, situation, elements: [], spoken: false };
  const task = taskOf(run, seat, duty.cue);
  return {
    id,
    urgent: urgencyOf(cue) > 0,
    situation,
    task: call ? `${task} ${CALL_MAYDAY}` : task,
    elements: elementsOf(run, seat, call ?? duty),
    spoken: cue.action === "say",
    model: cue.action === "say" && coaching.revealed.has(id) ? cue.text : undefined,
  };
}

export function promptsOf(run: DrillRun, seat: SeatHistory, coaching: Coaching): Prompt[] {
  return agendaOf(seat)
    .map((duty) => promptOf(run, seat, duty, coaching))
    .filter(({ situation, task }) => situation ?? task);
}
