// Who has the air. After a hail and a go-ahead, a nameless voice is the one that hailed.
import { isPosition, isUnit, type Reading, SECOND_MS } from "@fireground/model";
import type { Call } from "../signals.ts";
import type { Hail, LastHeard } from "./last-heard.ts";

/** A voice this soon after another is taken to answer it. */
export const ANSWER_MS = 20 * SECOND_MS;

type Moment = Pick<Call, "talkgroup" | "atMs" | "endMs">;

export function hailOpen(lastHeard: LastHeard, { talkgroup, atMs }: Moment): Hail | undefined {
  const hail = lastHeard.hailOn(talkgroup);
  return hail && atMs >= hail.atMs && atMs - hail.endMs <= ANSWER_MS ? hail : undefined;
}

function hailAfter(open: Hail | undefined, reading: Reading, call: Moment): Hail | undefined {
  const { from, to, command, hail } = reading;
  const { atMs, endMs } = call;
  if (!hail) return undefined;
  const isRepeat = hail === "made" && from === open?.from && to !== undefined && to === open?.to;
  const isReply = [from, to].every((name) => !name || name === open?.from || name === open?.to);
  if (open && isReply && !isRepeat) return { ...open, atMs, endMs, answered: true };
  // The hail itself went unheard: "Go ahead, Engine 91".
  if (hail === "go_ahead")
    return to && (isUnit(to) || isPosition(to))
      ? { from: to, to: from, atMs, endMs, answered: true }
      : undefined;
  return from ? { from, to, command, atMs, endMs, answered: hail === "answered" } : undefined;
}

export function noteHail(lastHeard: LastHeard, reading: Reading, call: Moment): void {
  lastHeard.noteHail(call.talkgroup ?? "", hailAfter(hailOpen(lastHeard, call), reading, call));
}
