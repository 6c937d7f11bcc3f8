import type { FiregroundEvent } from "@fireground/model";
import type { Bundle } from "@fireground/review/bundle";
import type { SentPage } from "../cad/page-file.ts";
import type { RadioActivity } from "../recorders/activity.ts";
import type { Segment } from "./formats/transcripts.ts";
import type { Settings } from "./settings.ts";
import type { Stamp } from "./time/stamps.ts";

/** An event whose time cannot be settled from its own line. */
export interface Draft {
  line: number;
  /** The time as written, for messages. */
  written: string;
  stamp: Stamp;
  /** Everything but `at`, not yet checked. */
  fields: Record<string, unknown>;
  /** It is a later time on the row of the draft before: an arrival after its dispatch. */
  follows?: boolean;
  /** Its `id` came from a column that may be only a row number. */
  looseId?: boolean;
}

/** A table's first rows, with each column's heading and field. */
export interface TableTop {
  columns: { heading: string; field?: string }[];
  rows: string[][];
}

/** Where a reader puts what it finds in one file. */
export interface FileSink {
  readonly settings: Settings;
  event(event: FiregroundEvent, line: number, logged: boolean): void;
  draft(draft: Draft): void;
  recorded(activity: RadioActivity[]): void;
  bundle(bundle: Bundle): void;
  page(page: SentPage): void;
  /** Timed words, which may belong to a recording beside the file. */
  transcript(segments: Segment[]): void;
  /** The lines that follow are those of a worksheet. */
  beginSheet(name: string): void;
  /** The path of the recording with this file's name. */
  audioBeside(): string | undefined;
  /** Whether an earlier line named its talkgroup. */
  namesTalkgroups(): boolean;
  table(top: TableTop): void;
  /** The input has gone quiet, and may stay so. */
  pause(): Promise<void>;
  reject(line: number, reason: string): void;
  /** Said once for each `topic`, which defaults to the message. */
  assume(message: string, topic?: string): void;
  /** An assumption that may well have lost something. */
  warn(message: string): void;
}

/** Takes a file's lines in order. */
export interface LineReader {
  line(text: string, line: number): void;
  /** No more is coming for now, so nothing should be held back for the next line. */
  pause?(): void;
  /** `torn` when the last line had no line ending. */
  end(torn: boolean): void;
}
