// Words that change the sense of a claim just before them: "out of water", "out cold", "PAR in
// progress", "the mayday is over by the stairs".
import type { Turn } from "../turns/turn.ts";
import { harmlessAs } from "./harmless-words.ts";
import { is, isPerson, type Piece, VERBS } from "./pieces.ts";

/** These end a claim and begin many other phrases. */
const OPEN_ENDED = "out outside par good over off clear complete together";

function changesClearance(turn: Turn, claim: Piece, [next, then]: Piece[]): boolean {
  const startsClause = is(then, ...VERBS) && (isPerson(next) || is(next, "thing"));
  // With no "is", the word after "mayday" may start an order: "mayday, clear the air".
  const isVerbless = turn.opensWith(claim, "mayday") && claim.end - claim.start === 2;
  if (isVerbless && turn.endsWith(claim, OPEN_ENDED))
    return !is(next, "mayday_over", "filler") && !startsClause;
  if (turn.endsWith(claim, OPEN_ENDED))
    return is(next, "link", "place", "inside", "away", "near", "thing") && !startsClause;
  // "Cancel the mayday tones".
  const isBareNoun = is(next, "thing", "civilian") && !turn.token(next?.start ?? 0)?.article;
  return turn.endsWith(claim, "mayday") && isBareNoun && !startsClause;
}

function changesByLink(turn: Turn, claim: Piece, link: Piece, object: Piece | undefined): boolean {
  if (turn.opensWith(link, "of")) return is(claim, "out");
  if (!turn.endsWith(claim, OPEN_ENDED)) return false;
  if (is(object, "unit") && turn.opensWith(link, "for")) return false;
  if (is(object, "place")) return turn.opensWith(link, "from");
  if (turn.endsWith(claim, "par")) return !is(object, "inside", "unit", "we", "everyone");
  const plain = is(claim, "well")
    ? "on for"
    : turn.endsWith(claim, "outside")
      ? "at by near for"
      : "for";
  return !is(object, "thing") || !turn.opensWith(link, plain);
}

/** `after` holds the pieces from the claim up to the next pause. */
export function hangsOn(turn: Turn, claim: Piece, after: Piece[]): boolean {
  const [next, ...rest] = after;
  if (!next) return false;
  // The claim is the subject, and something else is said of it: "clearing the mayday is my call".
  if (is(next, "be") && is(claim, "mayday_over", "accounted"))
    return !is(rest[0], "count", "number");
  if (is(claim, "mayday_over")) return changesClearance(turn, claim, after);
  const object = rest.find((each) => !is(each, "doing"));
  if (is(next, "link")) return changesByLink(turn, claim, next, object);
  if (!turn.endsWith(claim, OPEN_ENDED)) return false;
  if (is(next, "with")) return is(claim, "near");
  if (is(next, "thing", "civilian"))
    return is(claim, "out") && !is(rest[0], ...VERBS) && !!turn.token(next.start)?.article;
  const isQuality = is(next, "doing") && harmlessAs(turn.word(next.start), false) === "quality";
  return isQuality && next.end - next.start === 1 && !is(object, "thing", "link");
}
