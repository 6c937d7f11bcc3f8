import type { Concept } from "../lexicon/concepts.ts";
import type { Marks } from "../lexicon/scan.ts";
import type { Reader } from "../turns/turn.ts";
import {
  readButton,
  readPriorityTraffic,
  readSafetyMessage,
  readSuddenEvent,
  readToneRequest,
} from "./alerts.ts";
import { readCan, readCanRequest } from "./can.ts";
import { readCautions } from "./cautions.ts";
import { readBriefing, readCommand } from "./command.ts";
import { readAttachment, readEntryControl, readRic, readTwoOut } from "./cover.ts";
import { readDispatch } from "./dispatch.ts";
import { readEntry } from "./entry.ts";
import { readAllClear, readEvacuation } from "./evacuation.ts";
import { readExit, readExitCheck } from "./exit.ts";
import { readGarbledEvacuation, readRepeatedOrder } from "./garbled.ts";
import { readMayday, readRescue } from "./mayday.ts";
import { readAcknowledgement, readAssignment, readOrder, readTenCode } from "./orders.ts";
import { readParComplete, readParRequest } from "./par.ts";
import { readPar } from "./par-answer.ts";
import { readPresence } from "./presence.ts";
import { readDowngrade, readRequest, readStagingArea } from "./resources.ts";
import { read360, readBir, readLifeHazard, readSurveyPlan } from "./size-up.ts";
import { readOnScene, readResponding, readStatus } from "./status.ts";
import { readStrategy } from "./strategy.ts";
import { readBenchmarks, readInvestigating, readProgress, readWater } from "./tactics.ts";
import {
  readDuration,
  readNotifications,
  readRestriction,
  readTalkgroupMove,
} from "./talkgroups.ts";
import { readWithdrawal } from "./withdrawal.ts";

/**
 * In the order they run, which is the order of the reports; a reader may defer to an earlier one.
 * Each runs only when one of its concepts was found, or always if it lists none.
 */
const READERS: readonly (readonly [Reader, ...Concept[]])[] = [
  [readMayday],
  [readRescue],
  [readEvacuation, "evacuation_order", "evacuate", "get_out", "tone"],
  [readWithdrawal, "withdrawal", "get_out"],
  [readGarbledEvacuation, "evacuation_garbled", "get_out_garbled"],
  [readRepeatedOrder],
  [readAllClear, "re_entry", "all_clear", "par_complete"],
  [readSuddenEvent, "sudden_event"],
  [readSafetyMessage, "safety_message"],
  [readPriorityTraffic, "priority_traffic"],
  [readButton, "button", "accidental", "accidental_activation", "challenge"],
  [readToneRequest, "tone"],
  [readDispatch, "dispatching", "call_type", "address", "street", "alarm_level"],
  [readResponding, "responding"],
  [readOnScene, "on_scene"],
  [read360, "survey", "survey_done", "stories"],
  [readProgress, "progress", "conditions", "benchmark"],
  [readBir, "on_scene", "showing", "stories"],
  [readBriefing, "recital", "floor", "room", "inside", "side", "task", "actions", "head_count"],
  [readCommand, "command", "command_misheard", "termination_misheard", "on_scene"],
  [readSurveyPlan, "survey"],
  [readLifeHazard, "occupants", "basement", "known_rescue"],
  [readInvestigating, "investigating"],
  [readStrategy, "strategy"],
  [readWater, "water_source", "fill_site", "fdc"],
  [readEntryControl, "accountability_level", "control_direction"],
  [readEntry, "entry", "bound_for"],
  [readExitCheck, "exit_check"],
  [readParComplete, "par_complete"],
  [readExit],
  [readParRequest],
  [readPar],
  [readTwoOut, "two_out"],
  [readRic, "ric"],
  [readAttachment, "attach"],
  [readBenchmarks, "benchmark", "all_clear"],
  [readRestriction, "restriction"],
  [readTalkgroupMove, "talkgroup_move"],
  [readCanRequest, "can_request"],
  [readDowngrade, "downgrade"],
  [readAssignment, "assigning"],
  [readOrder, "ordering", "directive", "task"],
  [readCan, "located", "conditions", "actions", "needs", "floor"],
  [readPresence],
  [readStatus, "status"],
  [readRequest, "requesting", "more", "resource_name"],
  [readStagingArea, "staging_area"],
  [readDuration, "duration", "duration_stop"],
  [readNotifications, "notification"],
  [readAcknowledgement, "say_again", "copy", "go_ahead", "task"],
  [readTenCode, "ten_code"],
  [readCautions, "caution"],
];

const ALWAYS = READERS.map((row) => row.length === 1);
const WOKEN_BY = new Map<Concept, number[]>();
for (const [index, [, ...concepts]] of READERS.entries()) {
  for (const concept of concepts) WOKEN_BY.set(concept, [...(WOKEN_BY.get(concept) ?? []), index]);
}

export function readersFor(marks: Marks): Reader[] {
  const isWoken = ALWAYS.slice();
  for (const concept of marks.keys()) {
    const woken = WOKEN_BY.get(concept);
    if (woken) for (const index of woken) isWoken[index] = true;
  }
  return READERS.filter((_, index) => isWoken[index]).map((row) => row[0]);
}
