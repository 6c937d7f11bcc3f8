import type { AudioClip } from "../transcription/wav.ts";
import type { RadioActivity } from "./activity.ts";

export interface PolledFeedOptions {
  path: string;
  /** The zone of SDRTrunk's local times. */
  timezone: string;
  /** What was written before this is history, and is left for `replay`. */
  sinceMs: number;
  /** If it rejects, the same activity is offered again at the next poll. */
  deliver(activity: RadioActivity, clip?: AudioClip): Promise<void>;
  /** Something that could not be read, named with its cause. */
  reject(message: string): void;
}

export interface PolledFeed {
  /** Delivers what is new. Rejects if the path cannot be read or a delivery fails. */
  poll(nowMs: number): Promise<void>;
}
