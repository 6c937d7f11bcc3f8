// Conditions that often come before a MAYDAY. They change no state, so a guess costs little.
import type { Mark } from "../lexicon/scan.ts";
import { isStated } from "../turns/mood.ts";
import { calledUnits } from "../turns/subject.ts";
import type { Turn } from "../turns/turn.ts";

/** "Nobody is low on air"; and in "no high heat or hoarding" the denial reaches along the list. */
function isDenied(turn: Turn, mark: Mark): boolean {
  if (!turn.breaksAt(mark.start) && turn.endingAt("caution_denied", mark.start)) return true;
  return turn.follows(mark, "or nor") && turn.says("no not without", turn.before(mark, 6));
}

function isOver(turn: Turn, mark: Mark): boolean {
  return !turn.breaksAt(mark.end) && turn.startingAt("caution_over", mark.end) !== undefined;
}

/** A crew's own "I think there may be fire under us" is worth keeping; "watch for it" is not. */
function isHeardAsSo(turn: Turn, mark: Mark): boolean {
  const isAdvice = turn.says("watch careful beware risk potential expect", turn.before(mark, 4));
  if (isAdvice) return turn.refuse(mark, "it is advice, not a report");
  if (isDenied(turn, mark)) return turn.refuse(mark, "it is denied");
  if (isOver(turn, mark)) return turn.refuse(mark, "it is over");
  // "We're going to need more hose" tells of a want that is already there.
  return isStated(turn, mark, "doubted", mark.value === "short_of_hose" ? "planned" : "stated");
}

export function readCautions(turn: Turn): void {
  if (turn.byDispatch) return;
  const [called] = calledUnits(turn);
  for (const mark of turn.all("caution")) {
    if (!isHeardAsSo(turn, mark)) continue;
    const isWarning = turn.byCommand || turn.says("you your", turn.around(mark, 3, 0));
    turn.add("caution", mark, { caution: mark, unit: isWarning ? called : undefined });
  }
}
