import type { Reader } from "../turns/turn.ts";
import { readBriefing, readCommand } from "./command.ts";
import { readAttachment, readEntryControl, readRic, readTwoOut } from "./cover.ts";
import { readEntry, readExit, readPar, readParRequest } from "./crews.ts";
import { readAlerts, readAllClear, readEvacuation, readWithdrawal } from "./evacuation.ts";
import { readMayday, readRescue } from "./mayday.ts";
import {
  readAcknowledgement,
  readAssignment,
  readDowngrade,
  readOrder,
  readRequest,
  readStagingArea,
  readTenCode,
} from "./orders.ts";
import {
  read360,
  readBenchmarks,
  readBir,
  readLifeHazard,
  readProgress,
  readSurveyPlan,
  readTactics,
  readWater,
} from "./size-up.ts";
import { readDispatch, readOnScene, readResponding, readStatus, readTransport } from "./status.ts";
import {
  readButton,
  readDuration,
  readNotifications,
  readRestriction,
  readTalkgroupMove,
  readTones,
} from "./talkgroups.ts";
import { readCan, readCanRequest } from "./whereabouts.ts";

/** In the order they run, which is the order of the reports. A reader may defer to an earlier one. */
export const READERS: readonly Reader[] = [
  readMayday,
  readRescue,
  readEvacuation,
  readWithdrawal,
  readAllClear,
  readAlerts,
  readButton,
  readTones,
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
  readTactics,
  readWater,
  readEntryControl,
  readEntry,
  readExit,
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
  readTransport,
  readRequest,
  readStagingArea,
  readDuration,
  readNotifications,
  readAcknowledgement,
  readTenCode,
];
