// The list of units with which a dispatch opens, and where one starts after other traffic.
import { ECC } from "@fireground/model";
import { type Found, FULL_STOP, type Range } from "../text/token.ts";
import type { Heard } from "./heard.ts";
import type { CallUp } from "./parties.ts";

/** "Attention Engine 4 with Medic 2, that's Engine 4 and Medic 2". */
const WITHIN_A_LIST = "and with along that it is attention again";
const LONGEST_LIST_WORDS = 40;
const NEWS = ["on_scene", "responding", "status", "downgrade", "command"] as const;

/** The units that are listed from `start`, each as often as it is said. */
export function calledOut(heard: Heard, start: number): Found<string>[] {
  let end = start;
  while (
    end - start < LONGEST_LIST_WORDS &&
    (heard.token(end)?.unit || heard.wordIn(end, WITHIN_A_LIST))
  )
    end++;
  return heard.units({ start, end });
}

function opensDispatch(heard: Heard, words: Range): boolean {
  const alert = heard.startingAt("dispatching", words.start);
  if (alert && !alert.loose && heard.endsWith(alert, "box")) return true;
  const units = calledOut(heard, words.start);
  const end = units.at(-1)?.end;
  if (end === undefined) return false;
  const rest = { start: end, end: words.end };
  const place = heard.first("address", rest) ?? heard.first("street", rest);
  if (!place) return false;
  if (heard.word(end) === "respond") return true;
  const companies = new Set(units.map(({ value }) => value)).size;
  const lead = { start: end, end: place.start };
  return companies > 1 && units.length > companies && !NEWS.some((news) => heard.has(news, lead));
}

/**
 * A recorder joins transmissions that are close together, so a dispatch may follow a unit's talk
 * with the dispatcher. `call` is that talk's, and runs to `end`.
 */
export function dispatchAfter(heard: Heard, call: CallUp, end: number): CallUp | undefined {
  const isToDispatch = call.to?.value === ECC;
  if (call.to && !isToDispatch) return undefined;
  for (let start = call.end + 1; start < end; start++) {
    if (heard.token(start)?.pause !== FULL_STOP) continue;
    const before = { start: call.start, end: start };
    // The first reading of a dispatch may itself tell of "police on scene".
    if (heard.has("dispatching", before)) return undefined;
    const isAfterTalk =
      (isToDispatch && call.from !== undefined) ||
      (NEWS.some((news) => heard.has(news, before)) &&
        !heard.has("call_type", before) &&
        !heard.has("street", before));
    if (isAfterTalk && opensDispatch(heard, { start, end }))
      return { start, end: start, from: { start, end: start, value: ECC } };
  }
  return undefined;
}
