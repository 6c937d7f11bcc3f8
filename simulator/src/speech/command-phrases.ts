// What Command and the dispatcher say, and what is said in an emergency.
import { ALL_UNITS, COMMAND, ECC, type ReportOf } from "@fireground/model";
import {
  capitalised,
  clauses,
  floorName,
  onFloor,
  type Phrases,
  sideName,
  taskName,
  type Voice,
  withCrew,
  words,
} from "./vocabulary.ts";

const NOTIFICATIONS: Record<NonNullable<ReportOf<"notification">["about"]>, [string, string]> = {
  fire_marshal: ["do you want the fire marshal notified?", "go ahead and notify the fire marshal"],
  utilities: ["do you need the utility companies?", "start the power company"],
  station_fills: ["station fills are being made", "go ahead with the station fills"],
  command_officer: ["a command officer has been alerted", "alert a command officer"],
  dedicated_dispatcher: [
    "a dispatcher is dedicated to this talkgroup",
    "dedicate a dispatcher to this talkgroup",
  ],
  normal_operations: ["resume normal operations", "resume normal operations"],
  rid: ["would you like the RID started?", "start the RID"],
  staffing: ["your assignment is short on staffing", "back up the assignment"],
  response_check: ["response check", "response check"],
};

const commandName = (name: string | undefined): string =>
  name ? `${name.replace(/\b\w/g, (letter) => letter.toUpperCase())} Command` : "command";

function particulars(report: ReportOf<"mayday" | "mayday_readback">): string {
  const { who, name, what, where, task, air, needs } = report;
  return clauses(who, name, what, where, task && `assigned to ${taskName(task)}`, air, needs);
}

function readback(report: ReportOf<"mayday_readback">, voice: Voice): string {
  if (voice.message.to === ALL_UNITS) {
    return clauses("a mayday has been declared on the fireground", particulars(report));
  }
  return clauses(voice.either("I copy your mayday", "copy your mayday"), particulars(report));
}

function order({ task, floor, side }: ReportOf<"order">, voice: Voice): string {
  const place = floor !== undefined && onFloor(floor);
  if (task === "rescue") {
    const go = voice.either("deploy for the rescue", "you are assigned the rescue");
    return clauses(words(go, place), side && sideName(side, voice));
  }
  if (task === "extension")
    return words(voice.either("check for extension", "go check for extension"), place);
  const job = task ? taskName(task) : "a position";
  return words(
    voice.either(`take ${job}`, `I need you on ${job}`, `you are assigned ${job}`),
    place,
  );
}

function restriction({ action }: ReportOf<"restriction">, voice: Voice): string {
  if (voice.speaker === ECC) {
    if (action === "lift") return "the talkgroup is no longer restricted";
    return "the talkgroup is restricted per Command";
  }
  if (action === "lift")
    return voice.either("clear the restricted talkgroup", "lift the restriction");
  return voice.either("restrict the talkgroup", "restrict the talkgroup to emergency traffic");
}

function button({ about, unit }: ReportOf<"button">, voice: Voice): string {
  if (about === "accidental") {
    return voice.either("accidental activation, no emergency", "that was an accidental activation");
  }
  if (about === "challenge") return "your emergency button is activated, do you have an emergency?";
  return words("I have an emergency button activation", unit && `from ${voice.signs.spoken(unit)}`);
}

function request({ resource, what, units }: ReportOf<"resource_request">, voice: Voice): string {
  const named = units?.map((unit) => voice.signs.spoken(unit)).join(" and ");
  const bundle = resource && voice.profile.resources[resource]?.spoken[0];
  const wanted = named ?? (bundle ? `the ${bundle}` : what);
  return `${voice.either("start", "give me", "requesting")} ${wanted}`;
}

function briefing(_: ReportOf<"transfer_briefing">, voice: Voice): string {
  const crews = (voice.message.crews ?? []).map(({ unit, personnel, floor, task }) =>
    words(
      voice.signs.spoken(unit),
      withCrew(personnel, voice),
      floor !== undefined && onFloor(floor),
      task && `on ${taskName(task)}`,
    ),
  );
  const opening = voice.either("I copy you have", "confirming you have");
  return `${opening} ${crews.join(" and ")}, is that correct?`;
}

export const COMMAND_PHRASES: Phrases = {
  order,
  restriction,
  button,
  resource_request: request,
  transfer_briefing: briefing,
  mayday_readback: readback,
  mayday: (report) => words("mayday, mayday, mayday.", capitalised(particulars(report))),
  mayday_mention: ({ unit }, voice) =>
    `${words("did you copy the mayday", unit && `from ${voice.signs.spoken(unit)}`)}?`,
  mayday_cleared: ({ unit }, voice) =>
    words(
      "the mayday",
      unit && `for ${voice.signs.spoken(unit)}`,
      voice.either("is cleared", "has been cleared"),
    ),
  rescue_progress({ stage, unit }, voice) {
    const member = unit ? `the firefighter from ${voice.signs.spoken(unit)}` : "the firefighter";
    if (stage === "joining") return `we're going in after ${member}`;
    if (stage === "located") return voice.either(`we have located ${member}`, `we found ${member}`);
    if (stage === "extricated")
      return `${member} has been ${voice.either("removed", "extricated")}`;
    return "the RIC is deployed";
  },
  evacuation(_, voice) {
    if (voice.speaker === ECC) return "evacuate the structure, evacuate the structure";
    return voice.either(
      "evacuate the structure immediately",
      "evacuate the building",
      "everybody out of the building, evacuate",
    );
  },
  withdrawal: ({ floor }, voice) =>
    words(
      voice.either("withdraw", "tactical withdrawal, back out"),
      floor !== undefined && `from ${floorName(floor)}`,
    ),
  all_clear: ({ strategy }) =>
    clauses("all clear to re-enter the structure", strategy && `${strategy} mode`),
  sudden_event: ({ event }, voice) =>
    voice.either(`we've had a ${event}`, `there has been a ${event}`),
  priority_traffic: (_, voice) => voice.either("priority traffic", "I have priority traffic"),
  tone_request: ({ tone }, voice) => `${voice.either("sound", "give me")} the ${tone} tone`,
  can_request: (_, voice) =>
    voice.either("give me a CAN report", "CAN report", "I need a CAN report"),
  par_request({ units }, voice) {
    if (units) return voice.either("give me your PAR", "PAR check", "I need a PAR");
    return voice.either("stand by for a PAR check", "prepare for a PAR");
  },
  par_complete: (_, voice) =>
    voice.either("PAR is complete, all personnel accounted for", "all units are PAR"),
  command_established({ name }, voice) {
    const own = `${voice.signs.spoken(voice.speaker)} has ${commandName(name)}`;
    return voice.either(own, `establishing ${commandName(name)}`);
  },
  command_transferred: ({ name, enRoute }, voice) =>
    clauses(
      enRoute && "I'm five minutes out",
      `${voice.either("assuming", "I am assuming", "taking over")} ${commandName(name)}`,
    ),
  command_terminated: (_, voice) => voice.either("terminating command", "command is terminated"),
  acknowledgement({ task, floor, bare }, voice) {
    if (bare || !task) {
      return [ECC, COMMAND].includes(voice.speaker) ? voice.either("copy", "received") : "copy";
    }
    const job = task === "extension" ? "checking for extension" : taskName(task);
    return `${voice.either("copy", "understood")}, ${words(job, floor !== undefined && onFloor(floor))}`;
  },
  say_again: (_, voice) =>
    voice.either("say again", "you were unreadable, say again", "repeat your last"),
  talkgroup_move: ({ talkgroup = "" }, voice) => `switch to ${voice.talkgroups.spoken(talkgroup)}`,
  duration_reminder: ({ minutes }, voice) =>
    voice.either(
      `you are ${minutes} minutes into the incident`,
      `incident duration is ${minutes} minutes`,
    ),
  notification: ({ about = "normal_operations" }, voice) =>
    NOTIFICATIONS[about][voice.speaker === ECC ? 0 : 1],
};
