import type { Reader } from "../turns/turn.ts";
import {
  readButton,
  readPriorityTraffic,
  readSafetyMessage,
  readSuddenEvent,
  readToneRequest,
} from "./alerts.ts";
import { readCan, readCanRequest } from "./can.ts";
import { readBriefing, readCommand } from "./command.ts";
import { readAttachment, readEntryControl, readRic, readTwoOut } from "./cover.ts";
import { readDispatch } from "./dispatch.ts";
import { readEntry, readExit } from "./entry.ts";
import { readAllClear, readEvacuation } from "./evacuation.ts";
import { readMayday, readRescue } from "./mayday.ts";
import { readAcknowledgement, readAssignment, readOrder, readTenCode } from "./orders.ts";
import { readPar, readParComplete, readParRequest } from "./par.ts";
import { readDowngrade, readRequest, readStagingArea } from "./resources.ts";
import { read360, readBir, readLifeHazard, readSurveyPlan } from "./size-up.ts";
import { readOnScene, readResponding, readStatus } from "./status.ts";
import {
  readBenchmarks,
  readInvestigating,
  readProgress,
  readStrategy,
  readWater,
} from "./tactics.ts";
import {
  readDuration,
  readNotifications,
  readRestriction,
  readTalkgroupMove,
} from "./talkgroups.ts";
import { readWithdrawal } from "./withdrawal.ts";

/** In the order they run, which is the order of the reports. A reader may defer to an earlier one. */
export const READERS: readonly Reader[] = [
  readMayday,
  readRescue,
  readEvacuation,
  readWithdrawal,
  readAllClear,
  readSuddenEvent,
  readSafetyMessage,
  readPriorityTraffic,
  readButton,
  readToneRequest,
  readDispatch,
  readResponding,
  readOnScene,
  read360,
  readProgress,
  readBir,
  readBriefing,
  readCommand,
  readSurveyPlan,
  readLifeHazard,
  readInvestigating,
  readStrategy,
  readWater,
  readEntryControl,
  readEntry,
  readExit,
  readParComplete,
  readParRequest,
  readPar,
  readTwoOut,
  readRic,
  readAttachment,
  readBenchmarks,
  readRestriction,
  readTalkgroupMove,
  readCanRequest,
  readDowngrade,
  readAssignment,
  readOrder,
  readCan,
  readStatus,
  readRequest,
  readStagingArea,
  readDuration,
  readNotifications,
  readAcknowledgement,
  readTenCode,
];
