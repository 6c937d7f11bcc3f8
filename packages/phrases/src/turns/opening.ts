// A call made without "to": "Command, Engine 91", "Engine 91 is on location", "Engine 91, go ahead".
import { ALL_UNITS, COMMAND, companyOf, ECC, isPosition, isUnit } from "@fireground/model";
import type { Heard } from "./heard.ts";
import { type CallUp, isObject, type Party, partyFrom } from "./parties.ts";

const GREETINGS = `okay yeah yes hey hi hello and attention alright go ahead copy received roger
  affirmative negative urgent`;
/** A name followed by one of these is the subject of a statement. */
const STATEMENT = "is have will was copies acknowledges hears can";
const LONGEST_PREAMBLE = 20;
const OPENING_WORDS = 5;

/** Where the greetings and alarm words end that may come before a call. */
export function preambleEnd(heard: Heard): number {
  let at = 0;
  while (at < LONGEST_PREAMBLE) {
    const alarm = heard.startingAt("mayday", at) ?? heard.startingAt("priority_traffic", at);
    if (!alarm && !heard.wordIn(at, GREETINGS)) break;
    at = alarm && !heard.token(alarm.end - 1)?.unit ? alarm.end : at + 1;
  }
  return at;
}

export function openingCall(heard: Heard, sender: string | undefined): CallUp {
  // A late key clips the caller's own name: "…to Engine 53".
  const clipped = heard.word(0) === "to" ? partyFrom(heard, 1) : undefined;
  if (clipped) return { start: 0, end: clipped.end, to: clipped };
  const start = preambleEnd(heard);
  const isAnnounced = heard.word(start) === "this" && heard.word(start + 1) === "is";
  const announced = isAnnounced ? partyFrom(heard, start + 2) : undefined;
  if (announced?.value === COMMAND) return { start, end: announced.end, from: announced };
  const first = partyFrom(heard, start);
  if (!first || !isInCall(heard, first)) return unitAmongOpeningWords(heard, start);
  // The other end is a name that the profile does not know: "Command to Okafor".
  if (first.value === COMMAND && heard.precedes(first, "to"))
    return { start, end: first.end + 1, from: first };
  return twoNames(heard, first, sender) ?? oneName(heard, first, sender);
}

function isSender(party: Party, sender: string | undefined): boolean {
  return sender !== undefined && companyOf(party.value) === companyOf(sender);
}

/** "Hey you, it's me" is the usual order, but a unit that comes first may have dropped its "to". */
function twoNames(heard: Heard, first: Party, sender: string | undefined): CallUp | undefined {
  const isAnnounced = heard.word(first.end) === "this" && heard.word(first.end + 1) === "is";
  const second = partyFrom(heard, first.end + (isAnnounced ? 2 : 0));
  if (
    !second ||
    second.value === first.value ||
    second.value === ALL_UNITS ||
    !isInCall(heard, second)
  )
    return undefined;
  const mayOpenWithSelf = isUnit(first.value) && !isAnnounced && !isSender(second, sender);
  // Two units are a list, and "Engine 74, RIC is established" speaks of the position.
  if (mayOpenWithSelf && (isUnit(second.value) || isPosition(second.value))) return undefined;
  const isSpokenTo =
    sender !== undefined ||
    addresses(heard, second.end) ||
    answers(heard, second.end) ||
    heard.precedes(second, "copies");
  const { start } = first;
  if (isSender(first, sender) || (mayOpenWithSelf && !isSpokenTo))
    return { start, end: second.end, from: first, to: second };
  return {
    start,
    end: heard.wordIn(second.end, STATEMENT) ? second.start : second.end,
    from: second,
    to: first,
  };
}

function oneName(heard: Heard, party: Party, sender: string | undefined): CallUp {
  const { start, end, value } = party;
  if (value === ALL_UNITS) return { start, end, to: party };
  // It is Command that answers a MAYDAY: "Command received your mayday".
  const isSpokenTo = addresses(heard, end) || (value !== COMMAND && answers(heard, end));
  if (heard.wordIn(end, STATEMENT) && !isSpokenTo) return { start, end: start, from: party };
  const isAnswered =
    heard.has("copy", { start: 0, end: start }) || heard.word(start - 1) === "ahead";
  // Crews open with their own names. Command and dispatch are named by those who call them.
  const mayBeOwnName = isUnit(value)
    ? sender === undefined
    : isPosition(value) || !!heard.startingAt("copy", end);
  const isOwnName = isSender(party, sender) || (mayBeOwnName && !isAnswered && !isSpokenTo);
  return isOwnName ? { start, end, from: party } : { start, end, to: party };
}

/** "Roof is sagging" and "Command terminated" open with a name but call nobody. */
function isInCall(heard: Heard, party: Party): boolean {
  const { value, end } = party;
  if (value === COMMAND) return !heard.startingAt("command_state", end);
  if (value === ECC) return !heard.wordIn(end, STATEMENT) || heard.has("go_ahead");
  if (value === ALL_UNITS) return !heard.wordIn(end, STATEMENT);
  const isOnlyAName =
    !isPosition(value) || value === "RIC" || heard.says("division sector group branch", party);
  return isOnlyAName || heard.breaksAt(end) || heard.has("copy", heard.after(party, 1));
}

/** Whether the words from `index` speak to the party just named. */
function addresses(heard: Heard, index: number): boolean {
  if (heard.wordIn(index, "you your respond") || heard.word(index + 1) === "you") return true;
  if (heard.word(index) === "i" && heard.startingAt("copy", index + 1)) return true;
  const ordering = heard.startingAt("ordering", index);
  if (ordering && heard.says("you your ahead", ordering)) return true;
  const openers = ["go_ahead", "recital", "directive", "par_request"] as const;
  return openers.some((concept) => heard.startingAt(concept, index));
}

/** "Tower 3, Command, copy your mayday" answers Tower 3. "Tower 3 copies" is its own word. */
function answers(heard: Heard, index: number): boolean {
  if (heard.word(index) === "copies") return false;
  const copy = heard.startingAt("copy", index);
  if (copy && heard.precedes(copy, "you your")) return true;
  return heard.startingAt("mayday_answer", index) !== undefined;
}

/** "Hampstead, Ambulance 4 is on scene"; "this is Engine 3". */
function unitAmongOpeningWords(heard: Heard, start: number): CallUp {
  const [unit] = heard.units({ start, end: start + OPENING_WORDS });
  if (!unit) return { start: 0, end: 0 };
  const isAnnounced = heard.word(unit.start - 2) === "this" && heard.follows(unit, "is");
  const next = heard.after(unit, 1);
  const givesStatus =
    heard.opensWith(next, "is") || heard.has("on_scene", next) || heard.has("responding", next);
  const isSpokenOf = isObject(heard, unit) || heard.has("cue", { start, end: unit.start });
  return { start: 0, end: 0, from: isAnnounced || (givesStatus && !isSpokenOf) ? unit : undefined };
}
