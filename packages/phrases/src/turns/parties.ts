// The names in a call: units, positions, Command, dispatch and everyone.
import { ALL_UNITS, COMMAND, ECC } from "@fireground/model";
import type { Mark } from "../lexicon/scan.ts";
import { type Found, found, type Range, wordSet } from "../text/token.ts";
import type { Heard } from "./heard.ts";

export type Party = Found<string>;

/** The words that say who speaks to whom. */
export interface CallUp extends Range {
  from?: Party;
  to?: Party;
  /** Present when the call names both ends with "to" or "from". */
  order?: "to" | "from";
}

const LONGEST_COMMAND_NAME = 4;
const SEAT_WORDS = wordSet("officer portable driver crew firefighter lieutenant captain oic");
/** No command is named with one of these. */
const NOT_A_NAME = wordSet(`is was be been have had will can do did not no to from for of on in at
  by with and or but if when that this it i we you your my our they he she me us who what ahead
  copy okay yes yeah received roger mayday all units per off out as so there here answering calling
  scene location investigating showing need want give tell advise notify ask urgent traffic priority only`);
const GOVERNING = `pass passing passed transfer transferring transferred turning turn giving give
  send sending sent assign assigning assigned move moving need want tell told have get switch
  attach attaching add of for with by from to and take taking assuming assume report`;
const GROUP_NAMES = new Map([
  ["ventilation", "Vent"],
  ["ems", "EMS"],
  ["hazmat", "HazMat"],
]);

const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** "Division 2", "Division C", "Vent Group" or "RIC". */
export function positionOf(heard: Heard, mark: Mark<"position">): Party {
  const words = heard.tokens.slice(mark.start, mark.end).map(({ word }) => word);
  if (mark.value === "Division") {
    const name = words.find((word) => word !== "division" && word !== "sector") ?? "";
    const isSide = /^(?:alpha|bravo|charlie|delta)$/.test(name);
    return found(mark, `Division ${capitalised(isSide ? name.charAt(0) : name)}`);
  }
  if (mark.value !== "Group" && mark.value !== "Branch") return mark;
  const name = words.slice(0, -1).map((word) => GROUP_NAMES.get(word) ?? capitalised(word));
  return found(mark, `${name.join(" ")} ${mark.value}`);
}

/** In "send Engine 3 to Command", the name belongs to a sentence and not to a call. */
export function isObject(heard: Heard, party: Range): boolean {
  return heard.follows(party, GOVERNING);
}

export function isNameWord(heard: Heard, index: number): boolean {
  const token = heard.token(index);
  if (!token || token.unit) return false;
  // "St. Paul's Road" and "West End Avenue" hold no verb.
  const isPossessive =
    heard.token(index - 1)?.start === token.start &&
    token.word === "is" &&
    !NOT_A_NAME.has(heard.word(index - 1));
  if (isPossessive) return heard.has("street", { start: index + 1, end: index + 2 });
  if (NOT_A_NAME.has(token.word)) return false;
  if (heard.startingAt("street", index + 1) && heard.wordIn(index, "end pass close")) return true;
  return !heard.over("command_verb", index) && !heard.over("command", index);
}

/** Where the name of the command at `index` starts: "Bethel Road Command". */
export function commandNameStart(heard: Heard, index: number): number {
  let start = index;
  while (index - start < LONGEST_COMMAND_NAME && isNameWord(heard, start - 1)) {
    if (heard.breaksAt(start) || heard.endingAt("dispatcher", start)) break;
    start--;
  }
  return start;
}

/** The party whose name starts at `index`. */
export function partyFrom(heard: Heard, index: number): Party | undefined {
  const unit = heard.token(index)?.unit;
  if (unit) {
    const end = index + 1;
    const role = heard.breaksAt(end) ? undefined : heard.startingAt("position", end);
    if (role && heard.wordIn(role.end, "to calling"))
      return { start: index, end: role.end, value: unit };
    const hasSeat = !heard.breaksAt(end) && SEAT_WORDS.has(heard.word(end));
    return { start: index, end: hasSeat ? end + 1 : end, value: unit };
  }
  for (let at = index; at <= index + LONGEST_COMMAND_NAME; at++) {
    if (at > index && heard.breaksAt(at)) break;
    const command = heard.startingAt("command", at);
    if (command) return { start: index, end: command.end, value: COMMAND };
    const named = at === index && namedParty(heard, index, "startingAt");
    if (named) return named;
    const dispatcher = heard.startingAt("dispatcher", at);
    if (dispatcher && index === 0) return { start: index, end: dispatcher.end, value: ECC };
    if (!isNameWord(heard, at)) break;
  }
  return undefined;
}

/** The party whose name ends just before `index`. */
export function partyUpTo(heard: Heard, index: number): Party | undefined {
  const role = heard.endingAt("position", index);
  const last = role?.start ?? (SEAT_WORDS.has(heard.word(index - 1)) ? index - 1 : index);
  const unit = heard.token(last - 1)?.unit;
  if (unit && (last === index || !heard.breaksAt(last)))
    return { start: last - 1, end: index, value: unit };
  const command = heard.endingAt("command", index);
  if (command) {
    const start = commandNameStart(heard, command.start);
    // In "passing Oak Street Command to Chief 4" it is an object, and calls nobody.
    if (heard.endingAt("command_verb", start) && !heard.breaksAt(start)) return undefined;
    return { start: heard.breaksAt(start) ? start : command.start, end: index, value: COMMAND };
  }
  return namedParty(heard, index, "endingAt");
}

function namedParty(
  heard: Heard,
  index: number,
  edge: "startingAt" | "endingAt",
): Party | undefined {
  const dispatcher = heard[edge]("dispatcher", index);
  if (dispatcher) return found(dispatcher, ECC);
  const everyone = heard[edge]("all_units", index);
  if (everyone) return found(everyone, ALL_UNITS);
  const position = heard[edge]("position", index);
  return position && positionOf(heard, position);
}
