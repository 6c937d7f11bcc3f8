import type { FiregroundEvent } from "@fireground/model";
import { isoTime } from "../recorders/event-ids.ts";
import type { Heard, Speech } from "./listener.ts";
import { lengthMs } from "./samples.ts";

/** What was heard, without its sound. */
export type Timed = Exclude<Heard, Speech> | Omit<Speech, "clip">;

export interface Channel {
  talkgroup: string;
  /** The instant at which the sound began. */
  originMs: number;
}

/** A voice event has no words yet. A tone that the profile does not describe is no event. */
export function eventOf(
  heard: Timed,
  { talkgroup, originMs }: Channel,
): FiregroundEvent | undefined {
  const place = { at: isoTime(originMs + heard.startMs), talkgroup };
  if (heard.kind === "signal") return heard.tone && { type: "tone", ...place, tone: heard.tone };
  const { radioId } = heard;
  if (heard.kind === "emergency") return { type: "emergency_button", ...place, radioId };
  return { type: "voice", ...place, radioId, durationMs: lengthMs(heard) };
}
