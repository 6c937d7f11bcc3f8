// What a call tells of the conversation: which Command is on the air, and who is to speak next.
import { LIMITS, type Reading } from "@fireground/model";
import type { Heard } from "./heard.ts";
import { preambleEnd } from "./opening.ts";
import { type CallUp, commandNameStart, partyFrom } from "./parties.ts";

const HAIL_WORDS =
  "to from calling this is here on for yes yeah okay and come in go with your traffic message urgent";
/** With punctuation lost, these run into the word "command" and name none. */
const NO_NAME = `sorry correction disregard check listen up good news evacuate evacuation emergency
  abandon now well thanks again everyone building clear cleared`;
const LONGEST_HAIL = 14;

/** "Mill Street Command to Engine 7" and "Engine 7 to Mill Street Command" both give "mill street". */
export function commandCalled(heard: Heard, call: CallUp): string | undefined {
  const command = heard.first("command", {
    start: 0,
    end: Math.max(call.end, call.from?.end ?? 0),
  });
  if (!command) return undefined;
  // Recognisers put a comma after the name: "Mill Street, command to dispatch".
  const end = command.start;
  const isBroken = heard.breaksAt(end) && heard.endingAt("street", end) !== undefined;
  let start = commandNameStart(heard, isBroken ? end - 1 : end);
  while (start < end && (start < preambleEnd(heard) || heard.wordIn(start, NO_NAME))) start++;
  return heard.quote({ start, end })?.value.toLowerCase().slice(0, LIMITS.nameChars);
}

/** Whether it holds nothing but names, and if so whether the other end is told to go ahead. */
export function hailIn(heard: Heard, call: CallUp): Reading["hail"] {
  if (heard.end === 0 || heard.end > LONGEST_HAIL) return undefined;
  let isAnswered = false;
  for (let at = call.start === 0 ? call.end : 0; at < heard.end; ) {
    const party = heard.startingAt("go_ahead", at) ?? partyFrom(heard, at);
    if (!party && !heard.wordIn(at, HAIL_WORDS)) return undefined;
    // A recording of both ends: "Engine 7 to dispatch. Engine 7."
    isAnswered ||= party !== undefined && call.from !== undefined && call.to !== undefined;
    at = party?.end ?? at + 1;
  }
  if (heard.has("go_ahead") || heard.says("go")) return "go_ahead";
  return isAnswered ? "answered" : "made";
}
