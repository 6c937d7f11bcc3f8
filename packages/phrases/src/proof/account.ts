// The account of a whole turn, which every claim of safety in it rests on.
import type { Range } from "../text/token.ts";
import type { Turn } from "../turns/turn.ts";
import { has, type Piece, piecesOf } from "./pieces.ts";
import { type Statement, Statements } from "./statements.ts";

export interface Account {
  statements: Statement[];
  /** It says "affirmative". */
  yes: Piece | undefined;
  /** Why the turn as a whole proves nothing. */
  doubt: string | undefined;
}

/** The tokeniser drops these: a last word that leaves the sentence hanging, and foreign letters. */
const HANGING = /(?:\b(?:the|an|(?<!side |division )a|uh|um)|[-–—…]|\.\.)\W*$/i;
const FOREIGN = /[^\P{L}a-zß-öø-ɏ]/iu;

const accounts = new WeakMap<Turn, Account>();

function unread({ text }: Turn): string | undefined {
  if (HANGING.test(text.slice(-20))) return "it breaks off";
  return FOREIGN.test(text) ? "some of it was not understood" : undefined;
}

/** `claim` is the words of a report that the vocabulary does not hold, such as "in service". */
export function accountOf(turn: Turn, claim?: Range): Account {
  const known = claim ? undefined : accounts.get(turn);
  if (known) return known;
  const pieces = piecesOf(turn, claim);
  const { all, doubt } = new Statements(turn, pieces);
  const account = {
    statements: all.filter(({ people, facts }) => people.length + facts.length > 0),
    yes: has(pieces, "yes"),
    doubt: doubt ?? unread(turn),
  };
  if (!claim) accounts.set(turn, account);
  return account;
}
