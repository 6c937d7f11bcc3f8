// Who calls whom. A recording holds a new turn wherever a new call is made.
import { ALL_UNITS, COMMAND, companyOf, ECC, isPosition, isUnit } from "@fireground/model";
import { FULL_STOP, type Range, wordSet } from "../text/token.ts";
import { Heard } from "./heard.ts";
import { type Party, partyFrom, partyUpTo } from "./parties.ts";

export interface Call extends Range {
  from?: Party;
  to?: Party;
  /** Present when the call names both ends with "to" or "from". */
  order?: "to" | "from";
}

const LINKS = new Map<string, "to" | "from">([
  ["to", "to"],
  ["calling", "to"],
  ["from", "from"],
]);
/** After one of these, "Engine 3 to Command" is part of a sentence. */
const GOVERNING = wordSet(`pass passing passed transfer transferring transferred turning turn giving
  give send sending sent assign assigning assigned move moving need want tell told have get switch
  attach attaching add of for with by from to and take taking assuming assume report`);
const GREETINGS = wordSet(
  "okay yeah yes hey hi hello and attention alright go ahead copy received roger affirmative negative",
);
/** A name followed by one of these is the subject of a statement. */
const STATEMENT = wordSet("is have will was copies can");
const OPENING_WORDS = 5;

/** The calls in a recording, in order. The first may name one end, or none. */
export function findCalls(heard: Heard, sender: string | undefined): Call[] {
  const calls: Call[] = [];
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
  if (first && isPreamble(heard, first.start)) return calls;
  if (!first) return [openingCall(heard, sender)];
  const opening = openingCall(
    new Heard(heard.text, heard.tokens, heard.marks, { start: 0, end: first.start }),
    sender,
  );
  // With no call of their own, the first words belong to whoever calls next.
  return [{ from: first.from, ...opening }, ...calls];
}

function linkedCall(heard: Heard, link: number, order: "to" | "from"): Call | undefined {
  const left = partyUpTo(heard, link) ?? (link === 1 ? sideAsParty(heard, 0) : undefined);
  const right =
    partyFrom(heard, link + 1) ?? (order === "from" ? sideAsParty(heard, link + 1) : undefined);
  if (!left || !right || left.value === right.value) return undefined;
  const [from, to] = order === "to" ? [left, right] : [right, left];
  if (from.value === ALL_UNITS || heard.isTalkgroup(right.start)) return undefined;
  if (!heard.breaksAt(left.start) && GOVERNING.has(heard.word(left.start - 1))) return undefined;
  // "Truck 2 to the roof" and "Engine 31 to Division 2" in mid-speech are orders.
  const isErrand = isUnit(from.value) && to.value !== COMMAND && to.value !== ECC;
  if (isErrand && (!isPreamble(heard, left.start) || heard.token(right.start)?.article))
    return undefined;
  return { start: left.start, end: right.end, from, to, order };
}

/** The unit just called starts a sentence about itself: "…give me a PAR. Engine 5 has PAR." */
function answerTo(heard: Heard, { from, to }: Call, at: number): Call | undefined {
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

/** Whether only greetings and alarm words come before `index`. */
function isPreamble(heard: Heard, index: number): boolean {
  return preambleEnd(heard) >= index;
}

function preambleEnd(heard: Heard): number {
  let at = 0;
  while (at < 4 * OPENING_WORDS) {
    const alarm = heard.startingAt("mayday", at) ?? heard.startingAt("priority_traffic", at);
    if (!alarm && !GREETINGS.has(heard.word(at)) && heard.word(at) !== "urgent") break;
    at = alarm && !heard.token(alarm.end - 1)?.unit ? alarm.end : at + 1;
  }
  return at;
}

/** A call without "to": "Command, Engine 91", "Engine 91 is on location", "Engine 91, go ahead". */
function openingCall(heard: Heard, sender: string | undefined): Call {
  const start = preambleEnd(heard);
  // A late key clips the caller's own name: "…to Engine 53".
  const clipped = heard.word(0) === "to" ? partyFrom(heard, 1) : undefined;
  if (clipped) return { start: 0, end: clipped.end, to: clipped };
  const first = partyFrom(heard, start);
  if (!first || !isCalled(heard, first)) return unitAmongOpeningWords(heard, start);
  // The other end is a name that the profile does not know: "Command to Okafor".
  if (first.value === COMMAND && heard.word(first.end) === "to")
    return { start, end: first.end + 1, from: first };
  const announces = heard.word(first.end) === "this" && heard.word(first.end + 1) === "is";
  const second = partyFrom(heard, first.end + (announces ? 2 : 0));
  const isSender = (party: Party): boolean =>
    !!sender && companyOf(party.value) === companyOf(sender);
  if (
    second &&
    second.value !== first.value &&
    second.value !== ALL_UNITS &&
    isCalled(heard, second)
  ) {
    const isList = isUnit(first.value) && isUnit(second.value) && !announces && !isSender(second);
    // A unit that names itself and then dispatch or Command has only dropped its "to".
    const dropsTo =
      isUnit(first.value) &&
      !announces &&
      !isSender(second) &&
      !isOther(first, sender) &&
      !addresses(heard, second.end) &&
      !heard.precedes(second, "copies");
    // "Engine 74, RIC is established" speaks of the position.
    const isTopic = isUnit(first.value) && isPosition(second.value) && !announces;
    if (!isList && !isTopic) {
      const [from, to] = isSender(first) || dropsTo ? [first, second] : [second, first];
      const isSubject = from === second && STATEMENT.has(heard.word(second.end));
      return { start, end: isSubject ? second.start : second.end, from, to };
    }
  }
  if (
    STATEMENT.has(heard.word(first.end)) &&
    !addresses(heard, first.end) &&
    first.value !== ALL_UNITS
  ) {
    return { start, end: start, from: first };
  }
  const isAnswered =
    start > 0 && (heard.has("copy", { start: 0, end: start }) || heard.word(start - 1) === "ahead");
  const speaksOfSelf =
    isUnit(first.value) || isPosition(first.value) || !!heard.startingAt("copy", first.end);
  const isReceiver =
    first.value === ALL_UNITS ||
    (!isSender(first) &&
      (isAnswered || addresses(heard, first.end) || !speaksOfSelf || isOther(first, sender)));
  return isReceiver ? { start, end: first.end, to: first } : { start, end: first.end, from: first };
}

function isOther(party: Party, sender: string | undefined): boolean {
  return sender !== undefined && isUnit(party.value);
}

/** "Roof is sagging" and "Command terminated" open with a name but call nobody. */
function isCalled(heard: Heard, party: Party): boolean {
  if (party.value === COMMAND) return !heard.startingAt("command_state", party.end);
  if (party.value === ECC) return !STATEMENT.has(heard.word(party.end)) || heard.has("go_ahead");
  if (party.value === ALL_UNITS) return !STATEMENT.has(heard.word(party.end));
  if (!isPosition(party.value) || /^(?:RIC|Division)|(?:Group|Branch)$/.test(party.value))
    return true;
  return heard.breaksAt(party.end) || heard.has("copy", heard.after(party, 1));
}

/** Whether the words from `index` speak to the party just named. */
function addresses(heard: Heard, index: number): boolean {
  const word = heard.word(index);
  if (word === "you" || word === "your" || heard.word(index + 1) === "you") return true;
  if (
    word === "respond" ||
    heard.startingAt("go_ahead", index) ||
    heard.startingAt("recital", index)
  )
    return true;
  if (word === "i" && heard.startingAt("copy", index + 1)) return true;
  return !!(
    heard.startingAt("directive", index) ??
    heard.startingAt("ordering", index) ??
    heard.startingAt("par_request", index)
  );
}

/** "Lake Forest, Ambulance 421 is on scene"; "this is Engine 3". */
function unitAmongOpeningWords(heard: Heard, start: number): Call {
  const [unit] = heard.units({ start, end: start + OPENING_WORDS });
  if (!unit) return { start: 0, end: 0 };
  const announces = heard.word(unit.start - 2) === "this" && heard.word(unit.start - 1) === "is";
  const reports =
    heard.word(unit.end) === "is" ||
    heard.has("on_scene", heard.after(unit, 1)) ||
    heard.has("responding", heard.after(unit, 1));
  const isObject =
    GOVERNING.has(heard.word(unit.start - 1)) || heard.has("cue", { start, end: unit.start });
  return announces || (reports && !isObject)
    ? { start: 0, end: 0, from: unit }
    : { start: 0, end: 0 };
}
