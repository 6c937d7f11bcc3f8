// "Out" and "clear" also end a transmission: "roger, out", "copy the mayday, clear".
import type { Turn } from "../turns/turn.ts";
import { is, type Piece } from "./pieces.ts";

function isLooseOut(turn: Turn, { start }: Piece): boolean {
  const before = start - 1;
  const isCallSign =
    turn.token(before)?.unit !== undefined || (turn.token(before)?.number ?? 0) > 9;
  // "Engine 91, out" does answer "are you out?".
  if (turn.context.asked === "exit" && !isFarewell(turn, start)) return false;
  return turn.breaksAt(start) || isCallSign || isFarewell(turn, start);
}

/** What comes just before this "out" leaves no other sense to it. */
export function isFarewell(turn: Turn, at: number): boolean {
  const isOverAndOut = turn.wordIn(at - 1, "and") && turn.wordIn(at - 2, "over");
  const isCourtesy =
    turn.wordIn(at - 1, "command chief thanks") ||
    (turn.wordIn(at - 1, "that") && turn.wordIn(at - 2, "copy roger"));
  return at === turn.end - 1 && (isOverAndOut || isCourtesy || !!turn.endingAt("copy", at));
}

/** The claim is the last word, and may be no more than the speaker leaving the air. */
export function maySignOff(turn: Turn, piece: Piece): boolean {
  if (piece.end !== turn.end) return false;
  if (is(piece, "out"))
    return piece.end - piece.start === 1 && turn.opensWith(piece, "out") && isLooseOut(turn, piece);
  const mayday = piece.end - 2;
  const isObject = !!turn.token(mayday)?.article || turn.wordIn(mayday - 1, "your copy");
  return (
    is(piece, "mayday_over") &&
    turn.wordIn(mayday, "mayday") &&
    turn.endsWith(piece, "clear") &&
    isObject
  );
}
