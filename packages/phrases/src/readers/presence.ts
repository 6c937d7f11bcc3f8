// A crew that was not known to be inside says that it is, in any words: "show us inside".
import { COMMAND } from "@fireground/model";
import { countsIn, isOfAll } from "../proof/counting.ts";
import { crewsOf, isInside } from "../proof/crews.ts";
import { has, type Piece } from "../proof/pieces.ts";
import type { Statement } from "../proof/statements.ts";
import type { Turn } from "../turns/turn.ts";
import { placeIn } from "./fields.ts";

/** The words that put the crew in the building. A roof, a ladder or a door is not in it. */
function insideBy(turn: Turn, statement: Statement): Piece | undefined {
  const { people, facts, role, isHedged, hasVerb } = statement;
  const words = has(facts, "inside");
  const isCrew = role === "subject" && isOfAll(turn, statement) && !has(people, "everyone");
  if (!words || !isCrew || isHedged || has(facts, "out", "away", "leaving")) return undefined;
  // With no subject, only the opening words are of the speaker: "Engine 56 back inside".
  if (people.length === 0 && words.start !== turn.body.start) return undefined;
  if (turn.says("inside interior in", words)) return words;
  const isRoom = turn.over("floor", words.start) ?? turn.over("room", words.start);
  return isRoom && hasVerb && turn.follows(words, "in on") ? words : undefined;
}

/** This is a claim toward danger, so it is taken whatever else in the turn was not understood. */
export function readPresence(turn: Turn): void {
  const { callKind, crewsInside, senderInside } = turn.context;
  const isAtFire = callKind === "fire" || crewsInside || (!callKind && turn.receiver === COMMAND);
  if (!isAtFire || turn.speaker === undefined) return;
  if (senderInside || turn.byControl || !turn.says("inside interior in on")) return;
  // A readback is of an order to go in. "Okay" only opens a sentence.
  if (turn.all("copy").some((mark) => !turn.opensWith(mark, "okay"))) return;
  if (turn.gave("entry", "exit", "par", "mayday", "bir", "dispatch", "responding", "order")) return;
  const own = crewsOf(turn).find(({ isOwn }) => isOwn);
  const words = own?.statements.map((each) => insideBy(turn, each)).find(Boolean);
  if (!own || !words || isInside(turn, own)) return;
  const [personnel] = own.statements
    .flatMap((each) => countsIn(turn, each))
    .sort((a, b) => b.value - a.value);
  const said = turn.reports.find((report) => report.kind === "can");
  if (!said)
    turn.add("can", words, { ...placeIn(turn), unit: own.units[0], personnel, inside: true });
  else
    Object.assign(
      said,
      { inside: said.inside ?? true },
      personnel && { personnel: said.personnel ?? personnel.value },
    );
}
