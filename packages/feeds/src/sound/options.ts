import type { FileCollector } from "../files/merge/file-collector.ts";
import type { RecordedCall } from "../recorders/activity.ts";
import type { HearingOptions } from "./recording.ts";

/** What a recording cannot say for itself. */
export type Question = "start" | "talkgroup";
export type Answers = Partial<Record<Question, string>>;

export interface SoundProgress {
  file: string;
  /** Of all the recordings, from 0 to 1. */
  share: number;
  transmissions: number;
}

/** How recordings with no transcript are read. */
export interface SoundOptions extends HearingOptions {
  /** Called at most once. `file` is the first that leaves a question open. */
  ask?(questions: Question[], file: string): Promise<Answers>;
  /** Reads a recording even so, under a date and talkgroup that are plainly not its own. */
  standsIn?: boolean;
  onProgress?(progress: SoundProgress): void;
}

/** A recording with no words, and the recorder's call that it is the sound of, if any. */
export interface Unheard {
  collector: FileCollector;
  call?: RecordedCall;
}
