// The one place where words are found to prove that someone is safe. Whether the speaker may vouch
// for them, and whether the count is full, is for the engine's gate.
import { type Claim, companyOf, isClaim } from "@fireground/model";
import type { Range } from "../text/token.ts";
import type { Turn } from "../turns/turn.ts";
import { accountOf } from "./account.ts";
import { INDIVIDUALS } from "./counting.ts";
import { unspoken } from "./crews.ts";
import { has } from "./pieces.ts";

/** Below this, the recogniser may have lost a "not". */
const FAINT = 0.35;
/** Their readers work from the account, and have weighed each statement in it. */
const READ_FROM_ACCOUNT = new Set(["exit", "par", "mayday_cleared", "rescue_progress"]);

function wordsOf(turn: Turn, claim: Claim): Range {
  // The mode named with leave to re-enter stands or falls with it.
  const leave = claim.kind === "strategy" && turn.reports.find(({ kind }) => kind === "all_clear");
  const [from = 0, to = 0] = (leave || claim).words?.kind ?? [];
  const tokens = turn.tokens.slice(turn.start, turn.end);
  const start = turn.start + tokens.findIndex((token) => token.start >= from);
  const end = turn.start + 1 + tokens.findLastIndex((token) => token.end <= to);
  // A press is in the past, so "it was accidental" is as plain as can be.
  return {
    start: claim.kind === "button" && turn.word(start - 1) === "was" ? start - 1 : start,
    end,
  };
}

/** A claim that the vocabulary does not hold is taken as one piece, and the rest must be harmless. */
function doubtBeside(turn: Turn, claim: Claim): string | undefined {
  const { statements, doubt } = accountOf(
    turn,
    claim.kind === "can" ? undefined : wordsOf(turn, claim),
  );
  const isOfOccupants =
    claim.kind === "par_complete" && (turn.has("evacuees") || turn.has("survey"));
  if (isOfOccupants && !turn.says("units crews companies personnel par"))
    return "it may be about occupants";
  if (
    claim.kind === "status" &&
    turn.endsWith(wordsOf(turn, claim), "clear") &&
    turn.context.senderInside
  )
    return '"clear" may only sign off';
  const troubled = statements.find(
    ({ people, facts, role }) =>
      role === "exception" ||
      has(facts, "missing", "leaving", "mayday_on") ||
      (claim.kind === "status" && has(facts, "inside", "working")) ||
      (has(people, ...INDIVIDUALS) &&
        !has(facts, "out", "away", "rescued", "accounted", "near", "well", "claim")),
  );
  return (
    doubt ??
    (troubled &&
      (troubled.people.length > 0 ? unspoken(turn, troubled) : "it also puts them inside"))
  );
}

function doubtOf(turn: Turn, claim: Claim, sameSpeaker: readonly Turn[]): string | undefined {
  const { cutOff, confidence = 1 } = turn.context;
  if (cutOff) return "the transmission was cut off";
  if (confidence < FAINT) return "the recogniser was unsure of the words";
  if (turn.tokens.some(({ misheard }) => misheard)) return "some words were guessed by their sound";
  const own = READ_FROM_ACCOUNT.has(claim.kind) ? accountOf(turn).doubt : doubtBeside(turn, claim);
  const isStillOn = accountOf(turn).statements.some(({ facts }) => has(facts, "mayday_on"));
  if (
    isStillOn &&
    claim.kind !== "mayday_cleared" &&
    !("names" in claim && claim.kind === "rescue_progress")
  )
    return "someone is still in trouble";
  const others = sameSpeaker.filter((each) => each !== turn).map((each) => accountOf(each).doubt);
  return own ?? claim.doubt ?? others.find(Boolean);
}

/** Marks each claim of safety in a recording as proven, or says what leaves it in doubt. */
export function weighClaims(turns: readonly Turn[]): void {
  for (const turn of turns) {
    for (const claim of turn.reports.filter(isClaim)) {
      if (claim.kind === "strategy" && !turn.context.evacuating) continue;
      // A known unit that is not inside has only its own status to give.
      const { from, senderInside } = turn.context;
      const isOwn = claim.unit === undefined || claim.unit === companyOf(from ?? "");
      if (claim.kind === "status" && from && senderInside === false && isOwn) continue;
      const sameSpeaker = turns.filter(
        (each) => each.speaker === turn.speaker || (each.byCommand && turn.byCommand),
      );
      const doubt = doubtOf(turn, claim, sameSpeaker);
      claim.proven = doubt === undefined;
      if (doubt !== undefined) claim.doubt = doubt;
    }
  }
}

/** Run last: no claim is proven beside a call for help, whichever reader heard that. */
export function doubtBesideTrouble(turns: readonly Turn[]): void {
  if (!turns.some((turn) => turn.gave("mayday", "mayday_possible"))) return;
  for (const claim of turns.flatMap(({ reports }) => reports.filter(isClaim))) {
    if (claim.proven) Object.assign(claim, { proven: false, doubt: "it also tells of trouble" });
  }
}
