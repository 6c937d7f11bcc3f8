// Who calls whom. A recording holds a new turn wherever a new call is made.
import { ALL_UNITS, COMMAND, ECC, isUnit } from "@fireground/model";
import { FULL_STOP, type Range } from "../text/token.ts";
import { dispatchAfter } from "./call-out.ts";
import { Heard } from "./heard.ts";
import { openingCall, preambleEnd } from "./opening.ts";
import { type CallUp, isObject, type Party, partyFrom, partyUpTo } from "./parties.ts";

const LINKS = new Map<string, "to" | "from">([
  ["to", "to"],
  ["calling", "to"],
  ["from", "from"],
]);

/** The calls in a recording, in order. The first may name one end, or none. */
export function findCalls(heard: Heard, sender: string | undefined): CallUp[] {
  const calls = spokenCalls(heard, sender);
  if (sender) return calls;
  return calls.flatMap((call, index) => {
    const dispatch = dispatchAfter(heard, call, calls[index + 1]?.start ?? heard.end);
    return dispatch ? [call, dispatch] : [call];
  });
}

function spokenCalls(heard: Heard, sender: string | undefined): CallUp[] {
  const calls: CallUp[] = [];
  for (let at = 1; at < heard.end - 1; at++) {
    const order = LINKS.get(heard.word(at));
    const last = calls[calls.length - 1];
    const call = order
      ? linkedCall(heard, at, order)
      : !sender && last && answerTo(heard, last, at);
    if (!call || call.start < (last?.end ?? 0)) continue;
    if (last?.from?.value !== call.from?.value || last?.to?.value !== call.to?.value)
      calls.push(call);
  }
  const first = calls[0];
  if (first && first.start <= preambleEnd(heard)) return calls;
  if (!first) return [openingCall(heard, sender)];
  const opening = openingCall(
    new Heard(heard.text, heard.tokens, heard.marks, { start: 0, end: first.start }),
    sender,
  );
  // With no call of their own, the first words belong to whoever calls next.
  return [{ ...opening, from: opening.from ?? first.from }, ...calls];
}

function linkedCall(heard: Heard, link: number, order: "to" | "from"): CallUp | undefined {
  const left = partyUpTo(heard, link) ?? (link === 1 ? sideAsParty(heard, 0) : undefined);
  const right =
    partyFrom(heard, link + 1) ?? (order === "from" ? sideAsParty(heard, link + 1) : undefined);
  if (!left || !right || left.value === right.value) return undefined;
  const [from, to] = order === "to" ? [left, right] : [right, left];
  if (from.value === ALL_UNITS || heard.isTalkgroup(right.start)) return undefined;
  if (isObject(heard, left)) return undefined;
  // "Truck 2 to the roof" and "Engine 31 to Division 2" in mid-speech are orders.
  const isErrand = isUnit(from.value) && to.value !== COMMAND && to.value !== ECC;
  if (isErrand && (left.start > preambleEnd(heard) || heard.token(right.start)?.article))
    return undefined;
  return { start: left.start, end: right.end, from, to, order };
}

/** The unit just called starts a sentence about itself: "…give me a PAR. Engine 5 has PAR." */
function answerTo(heard: Heard, { from, to }: CallUp, at: number): CallUp | undefined {
  const token = heard.token(at);
  if (
    !to ||
    token?.unit !== to.value ||
    token.pause !== FULL_STOP ||
    !heard.wordIn(at + 1, "is have copies we")
  )
    return undefined;
  return { start: at, end: at, from: { start: at, end: at + 1, value: to.value }, to: from };
}

/**
 * Where the other end starts to say the news back, in a recording of both: "…on scene. Received,
 * Engine 5, you're on scene."
 */
export function echoStart(heard: Heard, body: Range): number | undefined {
  for (let at = body.start + 2; at < body.end; at++) {
    if (heard.token(at)?.pause !== FULL_STOP) continue;
    const you = heard.token(at)?.unit ? at + 1 : at;
    const isToldBack = heard.word(you) === "you" && heard.wordIn(you + 1, "is have will");
    if (isToldBack || heard.wordIn(at, "received receive roger message")) return at;
  }
  return undefined;
}

/** "Command from Delta": a side's name stands for its division. */
function sideAsParty(heard: Heard, index: number): Party | undefined {
  const word = heard.word(index);
  if (!heard.wordIn(index, "alpha bravo charlie delta") || heard.token(index)?.article)
    return undefined;
  return { start: index, end: index + 1, value: `Division ${word.charAt(0).toUpperCase()}` };
}
