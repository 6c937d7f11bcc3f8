import type { CallSigns, Profile, ReportKind, ReportOf, Side, Task } from "@fireground/model";
import { SIDE_NAMES } from "@fireground/model/format";
import numberWords from "number-to-words";
import type { Talkgroups } from "../radio/talkgroup-plan.ts";
import type { Message } from "./message.ts";

/** What a phrase may draw on. */
export interface Voice {
  profile: Profile;
  signs: CallSigns;
  talkgroups: Talkgroups;
  /** A company, "Command" or "ECC". */
  speaker: string;
  message: Message;
  /** One of several ways to say a thing. The first is the by-the-book one. */
  either(...ways: [string, ...string[]]): string;
}

export type Phrases = { [Kind in ReportKind]?: (report: ReportOf<Kind>, voice: Voice) => string };

type Part = string | false | undefined;

export const clauses = (...parts: Part[]): string => parts.filter(Boolean).join(", ");
export const words = (...parts: Part[]): string => parts.filter(Boolean).join(" ");

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

const TASKS: Partial<Record<Task, string>> = {
  search: "primary search",
  ric: "RIC",
  two_out: "the two-out",
  backup_line: "the backup line",
};

export const taskName = (task: Task): string => TASKS[task] ?? task.replaceAll("_", " ");

export function sideName(side: Side, voice: Voice): string {
  return voice.either(`side ${SIDE_NAMES[side]}`, `the ${SIDE_NAMES[side]} side`);
}

export function floorName(floor: number): string {
  return floor < 0 ? "the basement" : `the ${numberWords.toWordsOrdinal(floor)} floor`;
}

export const onFloor = (floor: number): string => `${floor < 0 ? "in" : "on"} ${floorName(floor)}`;

/** "on the second floor, Charlie side". */
export function whereabouts(floor: number, side: Side): string {
  return `${onFloor(floor)}, ${SIDE_NAMES[side]} side`;
}

/** Transcripts hold small numbers both as digits and as words. */
export function count(number: number, voice: Voice): string {
  return voice.either(String(number), numberWords.toWords(number));
}

export function withCrew(personnel: number | undefined, voice: Voice): Part {
  return personnel !== undefined && `with ${count(personnel, voice)}`;
}
