// The personnel accountability report: the call for it, and its end.
import { ALL_UNITS, ECC } from "@fireground/model";
import type { Mark } from "../lexicon/scan.ts";
import { found, type Range } from "../text/token.ts";
import { isStated, stated } from "../turns/mood.ts";
import { calledParties, unitList } from "../turns/subject.ts";
import type { Turn } from "../turns/turn.ts";
import { headCount } from "./fields.ts";

export function readParComplete(turn: Turn): void {
  const mark = stated(turn, "par_complete");
  // From a crew, "everyone is accounted for" is its own PAR.
  const mayBeCommand = turn.speaker === undefined && turn.context.asked !== "par" && !mark?.loose;
  // "Command to all units, PAR" calls for one.
  if (mark && mark.start < turn.body.start && turn.call.order) return;
  const isOwnCrew = mark?.loose && turn.context.senderInside;
  if (mark && !isOwnCrew && (turn.byControl || mayBeCommand))
    turn.add("par_complete", mark, {
      out: turn.says("out outside exited evacuated", mark) ? found(mark, true) : undefined,
    });
}

export function readParRequest(turn: Turn): void {
  if (turn.gave("par_complete")) return;
  const request = turn.has("par_request")
    ? turn.all("par_request").find((mark) => isRequest(turn, mark))
    : bareRequest(turn);
  if (!request) return;
  const called = calledParties(turn);
  const named = turn.units(turn.after(request, 4));
  // In "all units, PAR check, Engine 91" that crew is only the first to be called.
  const isFirstOfAll =
    turn.receiver === ALL_UNITS && !turn.says("from of for on", turn.around(request, 0, 1));
  turn.add("par_request", request, {
    units: unitList(called.length > 0 || isFirstOfAll ? called : named),
  });
}

function isRequest(turn: Turn, mark: Mark<"par_request">): boolean {
  const isAnswer =
    headCount(turn) || turn.has("copy", turn.before(mark, 3)) || turn.opensWith(mark, "standing");
  if (isAnswer && !turn.byControl) return turn.refuse(mark, "it answers the call for a PAR");
  if (mark.loose && !turn.has("all_units") && !turn.byCommand)
    return turn.refuse(mark, "it is not put to crews at work");
  return isStated(turn, mark, "asked", "planned", "wanted");
}

/** "Engine 91, PAR?", and during the roll just "Command to Engine 91". */
function bareRequest(turn: Turn): Range | undefined {
  if (!turn.byControl || turn.receiver === undefined || turn.receiver === ECC) return undefined;
  const par = turn.first("par", turn.body);
  if (!par) {
    const isRollCall =
      turn.byCommand && turn.context.asked === "par" && turn.body.start === turn.end;
    return isRollCall && turn.call.order ? turn.call : undefined;
  }
  const isReadback =
    turn.has("copy") ||
    turn.has("recital") ||
    turn.has("missing") ||
    turn.has("no_par") ||
    headCount(turn);
  return par.loose || isReadback || !isStated(turn, par, "asked", "wanted") ? undefined : par;
}
