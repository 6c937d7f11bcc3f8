// Half a call sign, as crews say it once they are at work together: "91's out", "go ahead, Tower".
import { MACROS } from "../lexicon/macros.ts";
import { MEASURES } from "./numbers.ts";
import { NUMBER, ORDINAL, type Token, wordSet } from "./token.ts";

export interface CallSign {
  unit: string;
  end: number;
}

/** Who could be meant. */
export interface Present {
  /** The companies on the incident. */
  units: readonly string[];
  /** The sender's company, if it is known. */
  sender?: string | undefined;
}

/** The words around a half call sign. Those before it have their call signs joined. */
interface Setting {
  before: readonly Token[];
  first: Token;
  after: readonly Token[];
}

/** Up to this, a number is a count unless it stands where only a name can. */
const LARGEST_CREW = 12;
const LARGEST_DIVISION = 24;
const LONGEST_NUMBER = 4;
const LOOKAHEAD = 4;
export const STREETS = wordSet((MACROS.street ?? "").replaceAll("|", " "));
const BEFORE_A_COUNT = wordSet("with of all par have got staffing total only");
/** A number after one of these is a label or a reading. */
const BEFORE_A_FIGURE = wordSet(`at about around approximately over under than air pressure age aged
  room apartment apt suite box route rt interstate highway exit marker number floor division sector
  level channel talkgroup tac alpha bravo priority code time by x station lot grid alarm reading
  temperature pulse`);
const UNITS_OF_MEASURE = wordSet(
  "degrees ppm gpm mph parts block hundred thousand by x yards steps pound gallon second hour",
);
/** No street's name holds one of these, so a number before one is no house number. */
const NOT_IN_A_STREET = wordSet(`is have will was to from on in at with and for of out we i you
  command assuming establishing taking entering going laying responding copies`);
const GREETINGS = wordSet("mayday urgent ahead okay yeah yes and hey command dispatch");
const CALLED_BY = wordSet("command dispatch");
const ONLY_OF_A_UNIT = wordSet("copies responding en");
const AFTER_A_NAME = wordSet("is have copies we i you your go what where to from calling");
/** Also things, trades or courtesies: "the ladder is up", "EMS is here", "copy, Chief". */
const NOT_ONLY_A_UNIT = wordSet("ladder rescue brush utility ems paramedic hazmat air duty heavy");
const NEVER_A_UNIT = wordSet("chief car deputy");
/** Before "off the truck", these speak of the vehicle. */
const OFF_A_VEHICLE = wordSet(`fell fall fallen falling get got getting came come coming pull pulled
  pulling line lines hose ladder ladders water it is them saw fan tools bottle bottles`);

const numberOf = (unit: string): string => unit.replace(/^\D+/, "");

/** The only one that fits, or the sender's own among several. */
function theOne(fits: readonly string[], { sender }: Present): string | undefined {
  return fits.length === 1 ? fits[0] : fits.find((unit) => unit === sender);
}

/** "91", "ninety one", "one thirty-one" or "one oh one", when a unit on the incident has it. */
export function unitByNumber(
  before: readonly Token[],
  tokens: readonly Token[],
  at: number,
  present: Present,
): CallSign | undefined {
  const first = tokens[at];
  if (first?.symbol !== NUMBER || first.article) return undefined;
  let digits = "";
  let sign: CallSign | undefined;
  for (let end = at + 1; end <= at + LONGEST_NUMBER; end++) {
    const token = tokens[end - 1];
    const isZero = token?.word === "oh" || token?.word === "o";
    if (!token || (token !== first && token.pause) || (token.symbol !== NUMBER && !isZero)) break;
    digits += isZero ? "0" : token.word;
    const unit = theOne(
      present.units.filter((each) => numberOf(each) === digits),
      present,
    );
    if (!unit) continue;
    const setting = { before, first, after: tokens.slice(end, end + LOOKAHEAD) };
    // "With three, one still inside" holds no 31.
    const mayBeCount = tokens
      .slice(at, end)
      .every(({ symbol, number }) => symbol === NUMBER && number <= LARGEST_CREW);
    const isName = mayBeCount
      ? standsAsName(setting, unit, present)
      : !isLargeCount(setting, Number(digits));
    if (isName && !isFigure(setting)) sign = { unit, end };
  }
  return sign;
}

function isLargeCount({ before, first, after: [next, then] }: Setting, value: number): boolean {
  // "PAR, 21 with three" and "PAR, 21 and 53" go on as a list of crews does.
  const isListed =
    then?.symbol === NUMBER &&
    (next?.word === "with" || (next?.word === "and" && then.number > LARGEST_CREW));
  if (isListed) return false;
  return value <= LARGEST_DIVISION && !first.pause && BEFORE_A_COUNT.has(before.at(-1)?.word ?? "");
}

/** An address, a pressure, a time or some other measure. */
function isFigure({ before, first, after }: Setting): boolean {
  const last = first.pause ? undefined : before.at(-1);
  const next = after[0]?.pause ? undefined : after[0];
  if (first.glued || next?.glued) return true;
  if (last && BEFORE_A_FIGURE.has(last.word)) return !isSideOfAnother(before);
  if (last?.word === "to" && /^(?:up|down|it)$/.test(before.at(-2)?.word ?? "")) return true;
  if (last?.word === "is" && BEFORE_A_FIGURE.has(before.at(-2)?.word ?? "")) return true;
  // The two halves of "fourteen thirty-one", and the "one" of "one thirty-one".
  if (last?.symbol === NUMBER && (last.number > LARGEST_CREW || last.number === 1)) return true;
  if (!next) return false;
  if (next.symbol === NUMBER) return next.number > LARGEST_CREW;
  const isMember = next.word === "firefighter" && first.number > LARGEST_CREW;
  if ((MEASURES.has(next.word) && !isMember) || UNITS_OF_MEASURE.has(next.word)) return true;
  return startsWithStreet(after);
}

export function startsWithStreet(tokens: readonly Token[]): boolean {
  for (const [index, { word, pause, symbol }] of tokens.entries()) {
    if (pause || symbol === NUMBER || NOT_IN_A_STREET.has(word)) break;
    if (index > 0 && STREETS.has(word)) return true;
  }
  return false;
}

/** In "side Alpha 91 is out" the letter is spent, and names no talkgroup. */
const isSideOfAnother = (before: readonly Token[]): boolean => before.at(-2)?.word === "side";

/** Whether it is called: "Command to 7", "go ahead, Tower". */
function isCalled({ before, first, after }: Setting): boolean {
  const [caller, link] = [before.at(-2), before.at(-1)?.word];
  const isLinked =
    (link === "to" || link === "from") && before.length <= 5 && CALLED_BY.has(caller?.word ?? "");
  const isAnnounced = caller?.word === "this" && link === "is" && !!first.article;
  return isLinked || isAnnounced || (link === "ahead" && after.length === 0);
}

function opens({ before }: Setting): boolean {
  return before.every(({ word }) => GREETINGS.has(word) || word === "go");
}

/** A number that could be a count must be called, or open the call and go on as a unit does. */
function standsAsName(setting: Setting, unit: string, { sender }: Present): boolean {
  if (isCalled(setting)) return true;
  if (!opens(setting) || (sender !== undefined && sender !== unit)) return false;
  const { before, first, after } = setting;
  const [next, then] = after;
  if (!next) return false;
  if (before.at(-1)?.word === "mayday" && (next.pause || next.symbol === ORDINAL)) return true;
  if (next.word === "to") return CALLED_BY.has(then?.word ?? "") || first.number >= 10;
  if (next.word === "on") return then?.word === "scene" || then?.word === "location";
  // "Three's out" and "three has" are of one unit; "three are out" and "one's out" are of people.
  const isSingular = next.word === "is" && next.end - next.start <= 2 && first.number !== 1;
  const givesCount = after.some(
    ({ word }, index) => word === "with" && after[index + 1]?.symbol === NUMBER,
  );
  return isSingular || givesCount || next.word === "have" || ONLY_OF_A_UNIT.has(next.word);
}

/** "Tower?" or "Dietz off the Tower", when one unit on the incident has that `prefix`. */
export function unitByType(
  before: readonly Token[],
  tokens: readonly Token[],
  { start, end }: { start: number; end: number },
  prefix: string,
  present: Present,
): CallSign | undefined {
  const first = tokens[start] as Token;
  const after = tokens.slice(end, end + LOOKAHEAD);
  const next = after[0];
  if (first.article === "a" || NEVER_A_UNIT.has(first.word)) return undefined;
  if (next?.symbol === NUMBER && !next.pause) return undefined;
  const fits = present.units.filter((unit) => unit === prefix + numberOf(unit));
  const [unit] = fits;
  if (!unit || fits.length > 1) return undefined;
  const setting = { before, first, after };
  const endsAsName = !next || next.pause > 0 || AFTER_A_NAME.has(next.word);
  if (NOT_ONLY_A_UNIT.has(first.word)) {
    const calls = opens(setting) && next?.word === "to" && CALLED_BY.has(after[1]?.word ?? "");
    return calls || (isCalled(setting) && endsAsName) ? { unit, end } : undefined;
  }
  const isName =
    isCalled(setting) ||
    isCrewOf(setting) ||
    (opens(setting) && (endsAsName || /ing$|^(?:on|out|with|par)$/.test(next?.word ?? ""))) ||
    (first.pause > 0 && (next?.word === "is" || next?.word === "have"));
  return isName ? { unit, end } : undefined;
}

/** "Dietz off the Tower", "the Tower crew", "a PAR from the Tower". */
function isCrewOf({ before, first, after }: Setting): boolean {
  if (/^(?:crew|officer|guys)$/.test(after[0]?.word ?? "")) return true;
  const link = before.findLastIndex(({ word }) => word !== "of");
  const owned = before[link - 1];
  return (
    first.article === "the" &&
    /^(?:off|from)$/.test(before[link]?.word ?? "") &&
    owned !== undefined &&
    !OFF_A_VEHICLE.has(owned.word)
  );
}
