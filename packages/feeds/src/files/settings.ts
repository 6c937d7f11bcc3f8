import {
  type CallSigns,
  callSigns,
  isTimeZone,
  nameSchema,
  type Profile,
  talkgroupResolver,
} from "@fireground/model";
import { quoted } from "../quoted.ts";
import type { SoundOptions } from "../sound/options.ts";
import type { Traffic } from "./read-traffic.ts";
import type { TableTop } from "./sink.ts";
import { FIELDS, type Field, fieldNamed } from "./table/fields.ts";
import { type DateOrder, midnightOf, parseStamp, type Stamp } from "./time/stamps.ts";

export interface Progress {
  file: string;
  bytesRead: number;
  /** Unknown for standard input. */
  totalBytes?: number;
  events: number;
}

export interface ReadOptions {
  profile: Profile;
  /** The date, or date and time, for files that give none. */
  start?: string;
  /** The zone of times that name none. Default: the profile's. */
  timezone?: string;
  /** For traffic that names none. Default: the profile's first fireground. */
  talkgroup?: string;
  dateOrder?: DateOrder;
  /** Undated times are times of day, or time since the start; or lines have only their order. */
  times?: "clock" | "elapsed" | "order";
  /** A field's column, by heading or by number from 1: `{ text: "Remarks" }`. */
  columns?: Record<string, string>;
  /** The one worksheet to read. Default: all that hold traffic. */
  sheet?: string;
  /** Without it, a recording that has no transcript is not listened to. */
  sound?: SoundOptions;
  /** For events that go to a log with other files': the ids made for rows also depend on their content. */
  distinctIds?: boolean;
  onProgress?: (progress: Progress) => void;
  /** Takes the events of a pipe that stays open, as they come. They are then not in the result. */
  follow?: (soFar: Pick<Traffic, "events" | "assumptions" | "rejected">) => Promise<void>;
  /** Is shown the top of each table, and how it is taken. */
  onTable?: (table: TableTop & { file: string; sheet?: string }) => void;
}

/** The options once checked, with what the readers need of the profile. */
export interface Settings extends Omit<ReadOptions, "start" | "columns"> {
  timezone: string;
  start?: Stamp;
  columns: Map<Field, string>;
  signs: CallSigns;
  talkgroupId(name: string): string | undefined;
}

export function settingsOf(options: ReadOptions): Settings {
  const { profile, talkgroup, timezone = profile.timezone } = options;
  if (!isTimeZone(timezone)) {
    throw new Error(`--timezone ${quoted(timezone)} is not a zone such as America/New_York or UTC`);
  }
  if (talkgroup !== undefined && !nameSchema.safeParse(talkgroup).success) {
    throw new Error(`--talkgroup ${quoted(talkgroup)} is not a talkgroup's name`);
  }
  return {
    ...options,
    timezone,
    start: options.start === undefined ? undefined : startOf(options.start, options.dateOrder),
    columns: new Map(Object.entries(options.columns ?? {}).map(columnOf)),
    signs: callSigns(profile),
    talkgroupId: talkgroupResolver(profile),
  };
}

function startOf(written: string, order: DateOrder = "mdy"): Stamp {
  const stamp = parseStamp(written);
  if (stamp?.date ? midnightOf(stamp.date, order) : stamp?.clock) return { ...stamp };
  throw new Error(
    `--start ${quoted(written)} is not a date or time such as 2025-10-04 or 2025-10-04T14:00`,
  );
}

function columnOf([name, heading]: [string, string]): [Field, string] {
  const field = FIELDS.find((each) => each === name) ?? fieldNamed(name)?.field;
  if (field) return [field, heading];
  throw new Error(`--column: ${quoted(name)} is not one of ${FIELDS.join(", ")}`);
}
