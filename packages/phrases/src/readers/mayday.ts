// A MAYDAY is declared unless the words show it to be an answer, a mention or its end.
import { ALL_UNITS } from "@fireground/model";
import type { Mark } from "../lexicon/scan.ts";
import type { Range } from "../text/token.ts";
import { isStated, isUnconditional } from "../turns/mood.ts";
import { subjectOf } from "../turns/subject.ts";
import type { Turn } from "../turns/turn.ts";
import { asksForRescue, isOwnDistress, readDistress } from "./distress.ts";
import { isElsewhere } from "./elsewhere.ts";
import { readGarbledCall } from "./garbled.ts";
import { addClearance, clearancesIn, extricationIn } from "./mayday-end.ts";
import { answerFields, callFields, readFurtherDetails } from "./mayday-fields.ts";
import { foundByName, memberCalled, whoIsReached } from "./member-name.ts";

type Sense = "declaration" | "answer" | "mention";

/** Below this confidence, a recogniser's lone "mayday" is only a possible one. */
const FAINT = 0.35;

export function readMayday(turn: Turn): void {
  const words = turn.all("mayday");
  const [first] = words;
  if (!first) {
    readWithoutTheWord(turn);
    return;
  }
  if (isElsewhere(turn)) {
    turn.refuse(first, "it is not this fireground's");
    turn.add("mayday_mention", first);
    return;
  }
  const cleared = clearancesIn(turn);
  const senses = words.map((mark) => senseOf(turn, mark, cleared));
  const declaration = words[senses.indexOf("declaration")];
  const answer = words[senses.indexOf("answer")];
  if (declaration) {
    const fields = callFields(turn, declaration);
    const isFaint = (turn.context.confidence ?? 1) < FAINT && words.length === 1 && !fields.what;
    if (isFaint || turn.has("drill"))
      turn.add("mayday_possible", declaration, { ...fields, cause: "garbled" });
    else turn.add("mayday", declaration, fields);
  } else if (cleared.length > 0) {
    for (const words of cleared) addClearance(turn, words);
  } else if (answer) turn.add("mayday_readback", answer, answerFields(turn, answer));
  else if (isPossible(turn, first)) {
    turn.add("mayday_possible", first, { ...callFields(turn, first), cause: "garbled" });
  } else {
    turn.add("mayday_mention", first, { unit: turn.company(turn.first("member_of")) });
    if (!turn.has("drill") && !turn.byCommand) readDistress(turn);
  }
}

function senseOf(turn: Turn, mark: Mark<"mayday">, cleared: Range[]): Sense {
  const isCleared = cleared.length > 0;
  if (isRepeated(turn, mark)) return isRepeatedBack(turn, mark) ? "answer" : "declaration";
  const isInClearance = cleared.some(({ start, end }) => start <= mark.start && mark.start < end);
  if (isInClearance || turn.over("mayday_cleared", mark.start)) return "mention";
  const declaring = turn.over("mayday_declaring", mark.start);
  if (declaring) return senseOfDeclaring(turn, declaring);
  if (isPassedOn(turn, mark) && (turn.has("floor") || turn.has("room"))) return "declaration";
  const answer = turn.over("mayday_answer", mark.start);
  if (answer) return isStated(turn, answer) ? "answer" : "mention";
  if (turn.has("drill")) return "mention";
  if (isOwnDistress(turn)) return "declaration";
  if (isCleared) return "mention";
  const having = turn.over("mayday_having", mark.start);
  if (isSpokenOf(turn, mark, having !== undefined) && !isNewTrouble(turn, mark)) {
    if (turn.byCommand && turn.has("copy")) return "answer";
    turn.refuse(mark, "it speaks of a MAYDAY, and declares none");
    return "mention";
  }
  if (!isStated(turn, having ?? mark)) return "mention";
  const isKnown = turn.context.maydayOpen || turn.has("copy", turn.before(mark, 8));
  const isAnother = turn.says("another 2th", having ?? mark);
  return turn.byControl && isKnown && !isAnother ? "answer" : "declaration";
}

function senseOfDeclaring(turn: Turn, declaring: Mark): Sense {
  const { who } = subjectOf(turn, declaring);
  if (who === "unit" && turn.byDispatch) return "answer";
  if (turn.says("my", declaring)) return "declaration";
  const isOthers = who === "you" || who === "civilian";
  if (isOthers) turn.refuse(declaring, "someone else is said to call it");
  const isMeant =
    !isOthers && isStated(turn, declaring, "planned", "wanted") && isUnconditional(turn, declaring);
  return isMeant ? "declaration" : "mention";
}

/** With none open, a crew that says the word and names a trouble is calling, whatever its grammar. */
function isNewTrouble(turn: Turn, mark: Range): boolean {
  if (turn.context.maydayOpen || turn.byControl || turn.over("mayday_talk", mark.start))
    return false;
  return turn.has("trouble") && !turn.has("copy") && !turn.has("rescue_progress");
}

/** Word at a fire of a MAYDAY that nobody has heard yet. With a place, it is as good as the call. */
function isPassedOn(turn: Turn, mark: Range): boolean {
  const { crewsInside, callKind, maydayOpen } = turn.context;
  const hearsay = turn.over("mayday_hearsay", mark.start);
  if (!hearsay || maydayOpen || turn.has("drill") || turn.has("mayday_cleared")) return false;
  return (crewsInside === true || callKind === "fire") && isStated(turn, hearsay, "doubted");
}

/** "Possible mayday", word of one at a fire, or the word from a crew inside with none to speak of. */
function isPossible(turn: Turn, mark: Range): boolean {
  if (turn.context.maydayOpen) return false;
  if (isPassedOn(turn, mark)) return true;
  const isUnexplained =
    !turn.over("mayday_talk", mark.start) && !turn.has("cue") && !turn.has("mayday_cleared");
  return turn.follows(mark, "possible") || (turn.context.senderInside === true && isUnexplained);
}

/** "The mayday", "mayday training", "for Tower 3's mayday". */
function isSpokenOf(turn: Turn, mark: Range, isHad: boolean): boolean {
  if (turn.over("mayday_talk", mark.start) || turn.token(mark.start)?.article === "the")
    return true;
  return (
    !isHad &&
    turn.follows(mark, "on for of during about after until regarding from in into like per since")
  );
}

/** Whether the word, or a mishearing of it, stands right beside this one. */
function isRepeated(turn: Turn, mark: Range): boolean {
  const beside =
    turn.startingAt("mayday", mark.end) ??
    turn.endingAt("mayday", mark.start) ??
    turn.startingAt("mayday_garbled", mark.end) ??
    turn.endingAt("mayday_garbled", mark.start);
  // "Cancel the mayday, the mayday is cleared" says it twice by chance.
  return (
    beside !== undefined &&
    !(turn.over("mayday_cleared", mark.start) && turn.over("mayday_cleared", beside.start))
  );
}

/** "I copy your mayday, mayday, mayday", or the open MAYDAY announced with its threefold call. */
function isRepeatedBack(turn: Turn, mark: Range): boolean {
  if (isOwnDistress(turn)) return false;
  if (turn.byControl && turn.context.maydayOpen && !turn.has("member_of")) return true;
  const first = turn.first("mayday", { start: mark.start - 3, end: mark.end });
  const answer = first && turn.over("mayday_answer", first.start);
  return !!answer && answer.start < first.start && turn.says("your", answer);
}

function readWithoutTheWord(turn: Turn): void {
  readGarbledCall(turn);
  if (turn.gave("mayday_possible")) return;
  const isRunningOne =
    turn.byCommand && (turn.context.maydayOpen || turn.context.asked === "mayday");
  if (!isRunningOne || isOwnDistress(turn)) {
    readDistress(turn);
    readFurtherDetails(turn);
    return;
  }
  const [ending] = clearancesIn(turn);
  if (ending) {
    addClearance(turn, ending);
    return;
  }
  const isTold = turn.has("copy") || turn.has("recital") || turn.receiver === ALL_UNITS;
  const answer =
    (isTold ? turn.first("trouble") : undefined) ??
    turn.first("who_what_where") ??
    memberCalled(turn);
  if (answer) turn.add("mayday_readback", answer, answerFields(turn, answer));
}

/** The steps of the rescue. With no MAYDAY open, "we found him" is about a patient. */
export function readRescue(turn: Turn): void {
  if (turn.gave("mayday")) return;
  const isOpen = turn.context.maydayOpen || turn.has("mayday") || turn.says("firefighter");
  const out = isOpen ? extricationIn(turn) : undefined;
  if (out) turn.add("rescue_progress", out.words, out.fields);
  for (const mark of turn.all("rescue_progress")) {
    const isExtrication = mark.value === "extricated";
    if (out && isExtrication) continue;
    if (asksForRescue(turn, mark)) continue;
    const isOfMember =
      mark.value === "deployed" || turn.says("firefighter", mark) || turn.has("mayday");
    if (!turn.context.maydayOpen && !isOfMember) continue;
    const isSaid =
      mark.value === "joining"
        ? !turn.byControl && isStated(turn, mark, "planned")
        : isStated(turn, mark);
    const doubt = isExtrication ? "it is not plainly stated" : undefined;
    if (isSaid)
      turn.add("rescue_progress", mark, { ...whoIsReached(turn, mark), stage: mark, doubt });
  }
  const named = turn.context.maydayOpen && !turn.gave("rescue_progress") && foundByName(turn);
  if (named) turn.add("rescue_progress", named, { ...whoIsReached(turn, named), stage: "located" });
}
