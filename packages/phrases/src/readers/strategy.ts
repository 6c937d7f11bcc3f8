// The strategy in force. A condition, a question or a plan sets none.
import type { Mark } from "../lexicon/scan.ts";
import type { Range } from "../text/token.ts";
import { isStated, isUnconditional } from "../turns/mood.ts";
import { subjectOf } from "../turns/subject.ts";
import type { Turn } from "../turns/turn.ts";

/** The words of a change of strategy, across which a cue still governs it. */
const LEAD = `to go going went switch switching transition transitioning change changing in
  operating over into be back on stay staying remain get move moving try resume return for is it
  this we i us you make take have that can again strategy mode`;
const TAIL = "mode strategy attack operation operations ops again here on this it there fire";
const ONLY_AN_IDEA = `plan plans planning goal idea intent intention hope hoping hopefully think
  thinking maybe perhaps recommend recommending suggest suggesting advise request requesting permission
  like option ready prepared eventually later then chance time shall or otherwise else`;
const LONGEST_LEAD = 9;
const LONGEST_CONDITION = 14;

export function readStrategy(turn: Turn): void {
  // The last one stands: "we were offensive, we are now defensive".
  const strategy = turn.all("strategy").findLast((mark) => isDeclared(turn, mark));
  if (strategy && !turn.gave("transfer_briefing")) turn.add("strategy", strategy, { strategy });
}

/** "We will be operating in the offensive mode" declares it; "prepare to go defensive" does not. */
function isDeclared(turn: Turn, mark: Mark<"strategy">): boolean {
  const phrase = { ...mark };
  while (mark.start - phrase.start < LONGEST_LEAD && turn.follows(phrase, LEAD)) phrase.start--;
  if (!turn.byControl && subjectOf(turn, phrase).who === "civilian")
    return turn.refuse(mark, "it is talk of what others are doing");
  const cues = turn
    .all("cue", turn.before(mark, LONGEST_LEAD + 3))
    .filter(({ end }) => end > phrase.start || (end === phrase.start && !turn.breaksAt(end)));
  const isIntended = cues.some((cue) => turn.opensWith(cue, "will going"));
  const isOrder = (cue: Range): boolean =>
    turn.byCommand && turn.opensWith(cue, "need want have got") && mark.value === "defensive";
  const isBent = cues.some((cue) => !turn.opensWith(cue, "will going") && !isOrder(cue));
  if (isBent || isOnlyAnIdea(turn, phrase) || isAsked(turn, phrase))
    return turn.refuse(mark, "it is a question, a wish or a plan");
  if (waitsOnSomething(turn, mark, isIntended)) return turn.refuse(mark, "it hangs on a condition");
  return isUnconditional(turn, mark) && isStated(turn, mark, "planned", "wanted");
}

function isOnlyAnIdea(turn: Turn, phrase: Range): boolean {
  const isPreparing = turn.follows(phrase, "up") && turn.opensWith(phrase, "for");
  const isUltimatum =
    turn.follows(phrase, "and") && turn.wordIn(phrase.start - 2, "minute minutes");
  return (
    isPreparing ||
    isUltimatum ||
    turn.follows(phrase, ONLY_AN_IDEA) ||
    (turn.says("can", phrase) && !turn.byCommand)
  );
}

/** "Are we going defensive", with its question mark lost. */
function isAsked(turn: Turn, phrase: Range): boolean {
  return turn.opensWith(phrase, "is") && turn.wordIn(phrase.start + 1, "we you this it");
}

/** "Defensive until further notice" is in force; "offensive once the roof is checked" is not. */
function waitsOnSomething(turn: Turn, mark: Mark<"strategy">, isIntended: boolean): boolean {
  const whole = { ...mark };
  while (whole.end - mark.end < 4 && turn.precedes(whole, TAIL)) whole.end++;
  const next = turn.after(whole, 1);
  const isRunOn = !turn.breaksAt(whole.end);
  if (turn.token(whole.end - 1)?.asked || turn.has("later", next)) return true;
  if (turn.says("if provided assuming later", next) && (isRunOn || isIntended))
    return !turn.says("command", turn.after(whole, 5));
  if (turn.says("when once after pending", next))
    return isIntended || (isRunOn && mark.value !== "defensive");
  return isIntended && turn.says("after provided should", turn.before(mark, LONGEST_CONDITION));
}
