// A MAYDAY is declared unless the words show it to be an answer, a mention or its end.
import { companyOf, isUnit } from "@fireground/model";
import type { Mark } from "../lexicon/scan.ts";
import { soundKey } from "../text/sound.ts";
import { type Found, found, type Range, wordSet } from "../text/token.ts";
import { isStated, moodOf, stated } from "../turns/mood.ts";
import { isNameWord } from "../turns/parties.ts";
import { calledUnits, subjectOf } from "../turns/subject.ts";
import { type Fields, type Turn, UNSURE } from "../turns/turn.ts";
import { placeIn, taskIn, undenied, whereOf } from "./fields.ts";

type Sense = "declaration" | "answer" | "mention";

/** Below this, a recogniser's lone "mayday" is only a possible one. */
const DOUBTFUL = 0.35;
const MAYDAY_SOUND = soundKey("mayday");
const PREPOSITIONS = wordSet("on for of during about after until regarding from in per since");

export function readMayday(turn: Turn): void {
  const words = turn.all("mayday");
  if (words.length === 0) {
    readWithoutTheWord(turn);
    return;
  }
  const cleared = stated(turn, "mayday_cleared");
  const senses = words.map((mark) => senseOf(turn, mark, cleared !== undefined));
  const declaration = words[senses.indexOf("declaration")];
  const answer = words[senses.indexOf("answer")];
  if (declaration) {
    const fields = callFields(turn, declaration);
    const isFaint = (turn.context.confidence ?? 1) < DOUBTFUL && words.length === 1 && !fields.what;
    if (isFaint || turn.has("drill"))
      turn.add("mayday_possible", declaration, { ...fields, cause: "garbled" });
    else turn.add("mayday", declaration, fields);
  } else if (cleared) {
    const [unit] = turn.units(cleared);
    turn.add("mayday_cleared", cleared, { unit: unit && found(unit, companyOf(unit.value)) });
  } else if (answer) turn.add("mayday_readback", answer, answerFields(turn, answer));
  else {
    turn.add("mayday_mention", words[0] as Mark);
    if (!turn.has("drill")) readDistress(turn);
  }
}

function senseOf(turn: Turn, mark: Mark<"mayday">, isCleared: boolean): Sense {
  const mention = (reason: string): Sense => turn.refuse(mark, reason) || "mention";
  const isRunning = turn.byCommand || turn.byDispatch;
  if (turn.over("mayday_cleared", mark.start) && (isCleared || !repeats(turn, mark)))
    return "mention";
  if (repeats(turn, mark)) {
    const isRelay =
      isRunning && turn.context.maydayOpen && !isOwnDistress(turn) && !turn.has("member_of");
    return isRelay || isCopied(turn, mark) ? "answer" : "declaration";
  }
  const declaring = turn.over("mayday_declaring", mark.start);
  if (declaring) {
    const mood = moodOf(turn, declaring);
    const { who } = subjectOf(turn, declaring);
    const isMeant =
      mood === "stated" || ((mood === "planned" || mood === "wanted") && !turn.has("later"));
    if (who === "you" || who === "civilian") return mention("someone else is said to call it");
    if (who === "unit" && turn.byDispatch) return "answer";
    return isMeant ? "declaration" : mention("it is not being declared now");
  }
  const answer = turn.over("mayday_answer", mark.start);
  if (answer) return moodOf(turn, answer) === "stated" ? "answer" : mention("it is a question");
  if (isOwnDistress(turn) && !turn.has("drill")) return "declaration";
  if (isCleared || turn.has("drill")) return "mention";
  if (turn.over("mayday_talk", mark.start) || turn.token(mark.start)?.article === "the") {
    return turn.has("copy") && turn.byCommand
      ? "answer"
      : mention("it speaks of a MAYDAY, and declares none");
  }
  const having = turn.over("mayday_having", mark.start);
  if (moodOf(turn, having ?? mark) !== "stated")
    return mention("it is asked about, denied or supposed");
  if (!having && !turn.breaksAt(mark.start) && PREPOSITIONS.has(turn.word(mark.start - 1))) {
    return mention("it speaks of a MAYDAY, and declares none");
  }
  const isAnother = turn.says("another", having ?? mark) || turn.says("2th", having ?? mark);
  const isKnown =
    turn.context.maydayOpen || turn.has("copy", { start: turn.start, end: mark.start });
  return isRunning && isKnown && !isAnother ? "answer" : "declaration";
}

/** Whether the word, or a mishearing of it, stands right beside this one. */
function repeats(turn: Turn, mark: Range): boolean {
  const next = turn.startingAt("mayday", mark.end);
  const beside = next ?? turn.endingAt("mayday", mark.start);
  if (!beside)
    return !!(
      turn.startingAt("mayday_garbled", mark.end) ?? turn.endingAt("mayday_garbled", mark.start)
    );
  // "Cancel the mayday, mayday is cleared" says it twice by chance.
  return !turn.over("mayday_cleared", beside.start) || !turn.over("mayday_cleared", mark.start);
}

/** "I copy your mayday, mayday, mayday." */
function isCopied(turn: Turn, mark: Range): boolean {
  const first = turn.first("mayday", { start: mark.start - 3, end: mark.end });
  const answer = first && turn.over("mayday_answer", first.start);
  return (
    !!answer &&
    answer.start < first.start &&
    !isOwnDistress(turn) &&
    (turn.byCommand || turn.byDispatch || turn.says("your", answer))
  );
}

function isOwnDistress(turn: Turn): boolean {
  const distress = turn.first("distress");
  return (
    !!distress &&
    /^(?:i|we|my|our)$/.test(turn.word(distress.start)) &&
    moodOf(turn, distress) === "stated"
  );
}

function readWithoutTheWord(turn: Turn): void {
  const garbled = garbledCall(turn);
  if (garbled)
    turn.add("mayday_possible", garbled, {
      ...callFields(turn, garbled),
      cause: "garbled",
      confidence: UNSURE,
    });
  else if (
    turn.byCommand &&
    (turn.context.maydayOpen || turn.context.asked === "mayday") &&
    !isOwnDistress(turn)
  ) {
    const told = turn.has("copy") || turn.has("recital") || turn.receiver === "All";
    const answer = (told ? turn.first("trouble") : undefined) ?? turn.first("who_what_where");
    if (answer) turn.add("mayday_readback", answer, answerFields(turn, answer));
  } else readDistress(turn);
}

/** A likeness of the word, said over again or said with distress. */
function garbledCall(turn: Turn): Range | undefined {
  const likenesses = turn.all("mayday_garbled");
  for (const [index, mark] of likenesses.entries()) {
    const [second, third] = [likenesses[index + 1], likenesses[index + 2]];
    const twice = second?.start === mark.end;
    if (
      twice &&
      third?.start === second.end &&
      (mark.start <= turn.body.start + 2 || turn.has("trouble"))
    ) {
      if (
        turn.has("trouble") ||
        !/^(?:maybe|baby|day|lady|may)$/.test(turn.word(mark.start)) ||
        !mark.loose ||
        turn.context.senderInside
      ) {
        return { start: mark.start, end: third.end };
      }
    }
    if (twice && (!mark.loose || turn.has("trouble")))
      return { start: mark.start, end: second.end };
    if (!mark.loose && turn.has("distress")) return mark;
  }
  const [first, second] = [turn.word(turn.body.start), turn.word(turn.body.start + 1)];
  const soundsTwice =
    first.length > 3 &&
    first[0] === "m" &&
    soundKey(first) === MAYDAY_SOUND &&
    soundKey(second) === MAYDAY_SOUND;
  return soundsTwice && turn.has("trouble")
    ? { start: turn.body.start, end: turn.body.start + 2 }
    : undefined;
}

function readDistress(turn: Turn): void {
  const mark = turn.all("distress").find((distress) => isDistress(turn, distress));
  if (mark) turn.add("mayday_possible", mark, { ...callFields(turn, mark), cause: "distress" });
}

function isDistress(turn: Turn, mark: Mark<"distress">): boolean {
  if (!isStated(turn, mark, "doubted")) return false;
  if (turn.byDispatch) return turn.refuse(mark, "dispatch is not inside");
  const { who } = subjectOf(turn, mark);
  if (who === "civilian" || who === "outsider" || who === "you")
    return turn.refuse(mark, "it is not said of a crew");
  if (turn.has("rescue_progress") && !isOwnDistress(turn))
    return turn.refuse(mark, "it is news of a rescue");
  const isLeaving = turn.has("leaving") || turn.has("exit") || turn.has("routine_reason");
  if (
    isLeaving &&
    turn.word(mark.end - 1) === "air" &&
    !turn.has("distress", { start: mark.end, end: turn.end })
  ) {
    return turn.refuse(mark, "the crew is coming out for air");
  }
  if (!mark.loose) return true;
  if (/^(?:trapped|entangled|pinned)$/.test(turn.word(mark.start)) && turn.has("evacuees")) {
    return turn.refuse(mark, "it is not said of a crew");
  }
  const { senderInside, asked } = turn.context;
  const isInside =
    senderInside ||
    asked === "mayday" ||
    asked === "button" ||
    turn.has("felt_inside") ||
    (senderInside === undefined && (turn.has("floor") || turn.has("room") || turn.has("inside")));
  return isInside || turn.refuse(mark, "nothing puts the speaker inside");
}

/** What, where and the rest of LUNAR. */
function elements(turn: Turn): Fields<"mayday"> {
  const place = placeIn(turn, turn);
  const trouble = undenied(turn, "trouble") ?? turn.first("distress");
  const needs = turn.first("needs");
  return {
    ...place,
    what: turn.quote(trouble),
    where: turn.quote(whereOf(place)),
    air: turn.quote(turn.first("air")),
    name: turn.quote(nameIn(turn)),
    task: taskIn(turn, { start: turn.start, end: needs?.start ?? turn.end }),
    needs: turn.quote(needs && turn.clause(needs, 6)),
  };
}

/** "Firefighter Okafor", "Lieutenant Marsh". */
export function nameIn(turn: Turn, range: Range = turn): Range | undefined {
  for (const { end } of turn.all("rank", range)) {
    const isKnown = (
      [
        "trouble",
        "rank",
        "mayday",
        "side",
        "floor",
        "room",
        "task",
        "subject",
        "needs",
        "actions",
        "mayday_declaring",
      ] as const
    ).some((concept) => turn.over(concept, end));
    const token = turn.token(end);
    if (
      token &&
      !token.symbol &&
      !token.pause &&
      !token.article &&
      !isKnown &&
      isNameWord(turn, end)
    )
      return { start: end, end: end + 1 };
  }
  return undefined;
}

function callFields(turn: Turn, call: Range): Fields<"mayday"> {
  const fields = elements(turn);
  const unit = unitInDistress(turn, call);
  const named = turn
    .all("member_of")
    .find((mark) => unit && mark.start <= unit.start && unit.end <= mark.end);
  const name = nameIn(turn);
  const caller =
    turn.call.from && !turn.byDispatch && (!turn.byCommand || isOwnDistress(turn))
      ? turn.call.from
      : undefined;
  const who = name
    ? { start: name.start - 1, end: name.end }
    : named && !turn.has("mayday", named)
      ? named
      : (unit ?? caller);
  return { ...fields, unit: unit && found(unit, companyOf(unit.value)), who: turn.quote(who) };
}

function unitInDistress(turn: Turn, call: Range): Found<string> | undefined {
  const { from, to } = turn.call;
  const isParty = (unit: Range): boolean => [from, to].some((party) => party?.start === unit.start);
  const named = turn.all("member_of").flatMap((mark) => turn.units(mark));
  const other =
    named.find((unit) => !isParty(unit)) ?? named.find((unit) => unit.start !== to?.start);
  if (
    other &&
    !(
      isOwnDistress(turn) &&
      from &&
      isUnit(from.value) &&
      !turn.has("member_of", turn.after(call, 1)) &&
      !turn.over("mayday_talk", other.start) &&
      turn.word(other.start - 1) === "with"
    )
  )
    return other;
  if (from && isUnit(from.value)) return from;
  const [beside] = turn.units({ start: call.start - 2, end: call.end + 5 });
  if (beside && (beside.start !== to?.start || turn.call.order === undefined)) return beside;
  return turn.context.from && !turn.byCommand ? undefined : turn.units(turn.body)[0];
}

function answerFields(turn: Turn, answer: Range): Fields<"mayday_readback"> {
  const [named] = [
    ...turn.all("member_of").flatMap((mark) => turn.units(mark)),
    ...turn.units({ start: answer.start - 2, end: answer.end }),
  ].filter((unit) => unit.start !== turn.call.from?.start);
  const unit =
    named ??
    calledUnits(turn)[0] ??
    turn.units(turn.body).find(({ start }) => start !== turn.call.from?.start);
  return {
    ...elements(turn),
    unit: unit && found(unit, companyOf(unit.value)),
    who: turn.quote(unit ?? nameIn(turn)),
  };
}

/** The steps of the rescue. Out of a MAYDAY, "we found him" is about a patient. */
export function readRescue(turn: Turn): void {
  if (turn.gave("mayday")) return;
  for (const mark of turn.all("rescue_progress")) {
    const isOfMember =
      mark.value === "deployed" || turn.says("firefighter", mark) || turn.has("mayday");
    if (!turn.context.maydayOpen && !isOfMember) continue;
    const isOrder = mark.value === "joining" && (turn.byCommand || turn.byDispatch);
    if (
      isOrder ||
      !(mark.value === "joining" ? isStated(turn, mark, "planned") : isStated(turn, mark))
    )
      continue;
    turn.add("rescue_progress", mark, { stage: mark });
  }
}
