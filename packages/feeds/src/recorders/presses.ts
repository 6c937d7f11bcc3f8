// One press is one alarm, however often the system repeats it and whoever answers it.
import { type ButtonPress, startOf } from "./activity.ts";
import { type Heard, OUTLINE_START_MS, sharesTalkgroup } from "./copies.ts";

/** A radio repeats its alarm until it is acknowledged, and each channel's log has its own row. */
const REPEAT_MS = 5_000;
/** The channel is held for an emergency, and whoever keys up on it meanwhile carries the flag. */
const HELD_CHANNEL_MS = 10_000;

/** Whether `next` says nothing that `known` did not. */
export function repeatsPress(next: ButtonPress, known: ButtonPress): boolean {
  if (Math.abs(next.atMs - known.atMs) > REPEAT_MS) return false;
  if (next.radioId === undefined)
    return next.talkgroup !== undefined && next.talkgroup === known.talkgroup;
  return next.radioId === known.radioId && (next.talkgroup ?? known.talkgroup) === known.talkgroup;
}

/** Whether `next` has its flag only because it is on the call that `flagged` was part of. */
export function answers(next: Heard, flagged: Heard): boolean {
  if (!flagged.radioId || next.radioId === flagged.radioId) return false;
  if (!sharesTalkgroup(next, flagged)) return false;
  const [call, other] = [next.call, flagged.call];
  if (call.updateKey && other.updateKey) {
    // SDRTrunk starts a row for each speaker. A real second press has a row of its own.
    const gapMs = next.atMs - flagged.atMs - (flagged.durationMs ?? 0);
    const isAfter = next.atMs >= flagged.atMs && gapMs <= HELD_CHANNEL_MS;
    return isAfter && call.frequencyHz === other.frequencyHz;
  }
  const isNumbered = call.callNumber !== undefined && other.callNumber !== undefined;
  if (isNumbered && next.receiver === flagged.receiver) return call.callNumber === other.callNumber;
  // The call's start moves between its opening and its recording.
  const hasOpening = call.detail === "opening" || other.detail === "opening";
  return hasOpening && Math.abs(startOf(call) - startOf(other)) <= OUTLINE_START_MS;
}
