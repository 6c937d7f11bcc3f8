// Follows a turn piece by piece: who is spoken of, what is said of each, and what is left in doubt.
// Punctuation is only a hint, so each piece is judged by its neighbours.
import { calledUnits } from "../turns/subject.ts";
import type { Turn } from "../turns/turn.ts";
import { hangsOn } from "./hanging-on.ts";
import { isSureName } from "./names.ts";
import { has, is, isFact, isPerson, type Kind, type Piece, VERBS } from "./pieces.ts";
import { maySignOff } from "./signing-off.ts";

/** Some people, and what is plainly stated of them. With no people, they are the speaker's crew. */
export interface Statement {
  people: Piece[];
  facts: Piece[];
  /** An `object` is only mentioned ("sending one"); an `exception` follows "but" or "except". */
  role: "subject" | "object" | "exception";
  /** The speaker says that it has them: "I have all three". */
  isHeld: boolean;
  hasVerb: boolean;
  /** Some fact in it is only planned, asked about or denied. */
  isHedged: boolean;
  /** Something harmless is said of them too. */
  hasAside: boolean;
  /** Occupants or several things came before it, which "all" or a number may stand for. */
  followsOthers: boolean;
}

/** These say that someone is safe, so nothing may bend them or hang on to them. */
const SAFE: Kind[] = [
  "out",
  "away",
  "rescued",
  "accounted",
  "near",
  "well",
  "mayday_over",
  "claim",
];
const NUMBERS: Kind[] = ["count", "number", "others"];
const MODIFIERS = "other next same original previous prior new";
const NOMINATIVES = "we i he she they";

export class Statements {
  readonly all: Statement[] = [];
  doubt: string | undefined;
  private current: Statement;
  /** The clause is about some thing, and not about the people of `current`. */
  private isOfThing = false;
  /** A hedge, a question or an unknown word stands between the subject and here. */
  private isBent = false;
  /** The last word of substance added someone to `current`, so "and" may add another. */
  private isListing = false;
  private followsOthers = false;
  private at = 0;

  constructor(
    private readonly turn: Turn,
    private readonly pieces: Piece[],
  ) {
    this.current = this.open("subject");
    for (const [at, piece] of pieces.entries()) {
      this.at = at;
      if (!this.before) this.isBent = false;
      this.take(piece);
      if (!isPerson(piece) && !is(piece, "and")) this.isListing = false;
    }
  }

  /** The piece before this one, unless a pause parts them. */
  private get before(): Piece | undefined {
    return this.turn.breaksAt(this.pieces[this.at]?.start ?? 0)
      ? undefined
      : this.pieces[this.at - 1];
  }

  /** The pieces after this one, up to the next pause. */
  private get after(): Piece[] {
    const rest = this.pieces.slice(this.at + 1);
    const pause = rest.findIndex(({ start }) => this.turn.breaksAt(start));
    return pause < 0 ? rest : rest.slice(0, pause);
  }

  private open(role: Statement["role"], ...people: Piece[]): Statement {
    const { followsOthers } = this;
    const flags = {
      isHeld: false,
      hasVerb: false,
      isHedged: false,
      hasAside: false,
      followsOthers,
    };
    this.current = { people, facts: [], role, ...flags };
    this.all.push(this.current);
    this.isOfThing = false;
    this.isListing = true;
    return this.current;
  }

  private join(piece: Piece): void {
    this.current.people.push(piece);
    this.isOfThing = false;
    this.isListing = true;
  }

  /** Notes someone who is only mentioned, and goes on with the clause. */
  private mention(piece: Piece): void {
    const { current, isOfThing } = this;
    this.open("object", piece);
    Object.assign(this, { current, isOfThing, isListing: false });
  }

  private question(piece: Piece, why: string): void {
    this.doubt ??= `"${this.turn.quote(this.turn.clause(piece, 3))?.value}" ${why}`;
  }

  private bend(piece: Piece, why: string): void {
    this.isBent = true;
    this.question(piece, why);
  }

  /** "Are all three out, over" and "do we cancel the mayday" ask by the order of their words. */
  private asksUnmarked(piece: Piece): boolean {
    const { turn } = this;
    if (turn.opensWith(piece, "do")) return turn.wordIn(piece.start + 1, "we you i");
    if (turn.opensWith(piece, "say")) return turn.wordIn(piece.start + 1, "again");
    const next = this.after.find((each) => !turn.opensWith(each, "your"));
    return is(piece, "be") && !this.before && (isPerson(next) || is(next, "mayday_over"));
  }

  private take(piece: Piece): void {
    if (this.asksUnmarked(piece) || (this.turn.token(piece.end - 1)?.asked && !is(piece, "filler")))
      this.bend(piece, "is a question");
    if (maySignOff(this.turn, piece)) this.question(piece, "may only sign off");
    // An unknown word after "is" describes: "we're all worn out".
    const isAdjective =
      is(piece, "named") &&
      is(this.before, "be", "everyone") &&
      !isSureName(this.turn, piece.end - 1);
    if (isAdjective) this.bend(piece, "was not understood");
    else if (isPerson(piece)) this.takePerson(piece);
    else if (is(piece, "mayday_over", "claim")) this.takeRuling(piece);
    else if (is(piece, "mayday_on")) this.open("subject").facts.push(piece);
    else if (isFact(piece)) this.takeFact(piece);
    else if (is(piece, "thing", "civilian")) this.takeThing(piece);
    else if (is(piece, "hedge")) this.takeHedge(piece);
    else if (is(piece, "be", "have")) this.takeVerb(piece);
    else if (is(piece, "link", "with", "except")) this.takeLink(piece);
    else if (is(piece, "doing")) this.current.hasAside ||= !this.isOfThing;
    else if (is(piece, "unknown")) this.bend(piece, "was not understood");
    else if (is(piece, "retraction")) this.takeRetraction(piece);
  }

  private takeRetraction(piece: Piece): void {
    const isAimedAhead = this.turn.endsWith(piece, "that") && is(this.after[0], "mayday_over");
    const isRestated = has(this.pieces.slice(this.at), "out", "accounted", "mayday_over");
    if (isAimedAhead || (!isRestated && this.all.some(({ facts }) => facts.length > 0)))
      this.question(piece, "takes something back");
    else {
      // What is said afresh takes the place of all that came before.
      this.all.length = 0;
      this.open("subject");
    }
  }

  private takePerson(piece: Piece): void {
    const { before, current, turn } = this;
    const hasVerb = is(
      this.after.find((each) => !is(each, "filler")),
      ...VERBS,
    );
    const startsClause = turn.opensWith(piece, NOMINATIVES) && !is(before, "hedge");
    const isGoverned =
      is(before, "link", "hedge") ||
      (is(before, "doing", "unknown", "working", "leaving") &&
        !hasVerb &&
        !turn.follows(piece, "minutes door")) ||
      (is(before, "be", "have") && this.isBent);

    if (startsClause && !(this.isListing && is(before, "and") && current.facts.length === 0))
      this.start(piece);
    else if (is(before, "except") && !(hasVerb && turn.follows(piece, "but")))
      this.open("exception", piece);
    else if (is(before, "rescued") && is(piece, "him", "named", "them") && !hasVerb)
      this.rescue(piece);
    else if (isGoverned) this.open("object", piece);
    else if (is(before, "with", "be") && this.isOfThing) this.mention(piece);
    else if (is(before, "with") && is(piece, "unit", "units", "you")) this.mention(piece);
    else if (is(before, "have") && (!hasVerb || this.isOfThing)) this.hold(piece);
    else if (is(before, "with") || this.extendsList(piece, hasVerb) || this.namesTheOne(piece))
      this.join(piece);
    else if (is(piece, "count", "number") && this.countsCurrent(piece, hasVerb)) this.join(piece);
    else this.start(piece);
  }

  /** "He" is the one member last spoken of. */
  private antecedentOf(piece: Piece): Statement | undefined {
    if (!this.turn.opensWith(piece, "he she")) return undefined;
    const last = this.all.findLast(({ people }) => has(people, "named", "member", "him"));
    return last?.role !== "object" && last?.people.length === 1 ? last : undefined;
  }

  private start(piece: Piece): void {
    const isUnderHedge = this.isBent && is(this.before, "be", "have", "filler");
    const antecedent = this.antecedentOf(piece);
    if (antecedent) Object.assign(this, { current: antecedent, isOfThing: false });
    else this.open("subject", piece);
    this.isBent = isUnderHedge || this.turn.token(piece.end - 1)?.asked === true;
  }

  /** In "I have all three outside" it is the three who are outside. */
  private hold(piece: Piece): void {
    const { current } = this;
    const isFresh = current.facts.length === 0 && current.role === "subject" && !this.isOfThing;
    const units =
      isFresh && !is(piece, "unit", "him")
        ? current.people.filter(({ kind }) => kind === "unit")
        : [];
    if (isFresh) current.people = [];
    this.open("subject", ...units, piece).isHeld = true;
  }

  /** In "Engine 41 has removed the firefighter" it is the firefighter who is out. */
  private rescue(piece: Piece): void {
    const rescued = this.current.facts.splice(-1);
    Object.assign(this.open("subject", piece), { facts: rescued, isHeld: true });
  }

  private extendsList(piece: Piece, hasVerb: boolean): boolean {
    const { people, facts, role, hasAside } = this.current;
    const { before } = this;
    const isUnsaid = facts.length === 0 && !hasAside && !this.isOfThing && role === "subject";
    if (isUnsaid && people.length === 0) return !this.isBent;
    if (isUnsaid && is(before, "be")) return is(piece, "everyone", ...NUMBERS);
    if (!this.isListing || (hasVerb && (!isUnsaid || this.current.isHeld))) return false;
    // In "Engine 91 with 3 and Tower 3 with 2" each has its own count.
    const isOwnCount = has(people, ...NUMBERS) && !this.turn.follows(piece, "of from off");
    if (is(piece, "unit")) return facts.length === 0 && !isOwnCount;
    if (is(piece, "count", "number")) return !has(people, "count", "number") && facts.length === 0;
    return facts.length === 0 || !has(people, "count", "number") || is(before, "and");
  }

  /** "One's still inside, Okafor." */
  private namesTheOne(piece: Piece): boolean {
    const [only, other] = this.current.people;
    const isOne = only && !other && this.turn.number(only)?.value === 1;
    return !!isOne && is(piece, "named") && this.after.length === 0;
  }

  /** A count belongs to those just spoken of, unless they have one or it starts a clause. */
  private countsCurrent(piece: Piece, hasVerb: boolean): boolean {
    const { people, role, facts } = this.current;
    if (role !== "subject" || hasVerb || has(people, ...NUMBERS, "him", "driver")) return false;
    if (is(this.before, "accounted")) return true;
    // In "Okafor is out, three of us inside" the three are the others.
    if (has(people, "named", "member") && facts.length > 0 && is(this.after[0], "inside"))
      return false;
    if (is(piece, "number") && (this.isOfThing || isFact(this.after[0]))) return false;
    return !this.isOfThing || facts.length > 0;
  }

  /** A clearance, or another claim that brings its own subject. */
  private takeRuling(piece: Piece): void {
    const { before, turn } = this;
    const isClearance = is(piece, "mayday_over");
    const word = turn.first("mayday", piece);
    // With no article, "clear" ends the clause before ("air clear, mayday…") or "mayday" is modified.
    const isRunOn =
      word &&
      before &&
      !is(before, "filler", "and", "yes") &&
      !turn.token(word.start)?.article &&
      (word.start > piece.start
        ? turn.opensWith(piece, "clear cleared")
        : turn.follows(piece, MODIFIERS));
    const isOthers =
      isClearance && is(before, "be") && !!has(this.current.people, "unit", "you", "him", "named");
    const isSubordinate =
      turn.follows(piece, "that") && !is(before, "filler") && !turn.opensWith(piece, "was");
    // "Tower 3, stand down from the mayday" releases one crew.
    const isOrder =
      isClearance &&
      calledUnits(turn).length > 0 &&
      turn.opensWith(piece, "disregard secure stand lift");
    const isGerund = is(before, "doing") && turn.word(piece.start).endsWith("ing");
    const isBent =
      this.isBent ||
      isSubordinate ||
      isOrder ||
      isGerund ||
      is(before, "link", "hedge") ||
      isRunOn ||
      isOthers;
    if (isBent || (isClearance && hangsOn(turn, piece, this.after)))
      this.question(piece, "is not plainly stated");
    else (isClearance ? this.open("subject") : this.current).facts.push(piece);
    this.isListing = false;
  }

  private takeFact(piece: Piece): void {
    const { before, turn } = this;
    if (this.isOfThing && this.isSaidOfThing(piece)) return;
    // "Working out" and "sent out" are verbs, and "going up here" is no answer to a roll.
    const isParticle = is(before, "doing", "working") && turn.opensWith(piece, "out here");
    if (isParticle && is(piece, "near")) return;
    // "The PAR" and "that PAR" are the question, and no answer.
    const isNoun =
      turn.opensWith(piece, "par") &&
      (turn.token(piece.start)?.article === "the" || turn.follows(piece, "that this your"));
    if (isNoun) this.bend(piece, "only speaks of a PAR");
    if (
      is(piece, ...SAFE) &&
      (this.isBent || is(before, "link") || isParticle || hangsOn(turn, piece, this.after))
    ) {
      this.question(piece, "is not plainly stated");
      return;
    }
    // "Removed from the basement" puts nobody there.
    if (is(piece, "inside") && turn.follows(piece, "from") && has(this.current.facts, "rescued"))
      return;
    // What follows a mention is the speaker's own again: "relieved by Engine 41, out with 3".
    if (this.current.role === "object" && !before) this.open("subject");
    this.current.facts.push(piece);
    this.current.isHedged ||=
      this.isBent || is(before, "hedge") || this.turn.follows(piece, "to for from into");
    this.isOfThing = false;
  }

  private isSaidOfThing(piece: Piece): boolean {
    const { before } = this;
    if (is(piece, "missing")) return false;
    if (is(piece, "working", "leaving")) return is(before, "be", "hedge");
    // Only a crew gives a PAR.
    if (this.turn.says("par", piece)) return is(before, "be", "link");
    return before !== undefined || is(piece, "out", "away", "rescued");
  }

  private takeThing(piece: Piece): void {
    const { before, current } = this;
    const isPlural = /[^s']s$/i.test(this.turn.quote(piece)?.value ?? "");
    if (is(piece, "civilian") || isPlural) this.followsOthers = true;
    if (is(piece, "civilian") && this.isListing && !is(this.after[0], ...VERBS))
      this.question(piece, "is counted with the crew");
    current.hasAside ||= !this.isOfThing && before !== undefined;
    this.isOfThing = true;
    this.isBent = false;
  }

  private takeHedge(piece: Piece): void {
    const { turn } = this;
    const next = this.after.find((each) => !is(each, ...VERBS, "filler", "link"));
    const isOfThing = this.isOfThing && this.before !== undefined && !turn.opensWith(piece, "no");
    const isHarmless =
      is(next, "thing", "doing", "civilian", "you", "units", "place") ||
      (is(next, "unit") && !turn.opensWith(piece, "lost left waiting awaiting")) ||
      (turn.opensWith(piece, "still") &&
        is(next, "inside", "working", "leaving", "beside", "near", "well", "away")) ||
      (isOfThing && !isPerson(next) && !is(next, "mayday_over", "claim"));
    if (!isHarmless) this.bend(piece, "is not plainly stated");
  }

  /** A verb with no subject before it asks or orders: "is everyone out", "have them outside". */
  private takeVerb(piece: Piece): void {
    const { before, turn } = this;
    const [next] = this.after;
    const hasSubject =
      isPerson(before) || is(before, "thing", "civilian", "and", "hedge", "be", "have");
    const isOpening =
      turn.opensWith(piece, "is have") && !hasSubject && !this.followsCallSign(piece);
    if (
      isOpening &&
      (isPerson(next) || is(next, "mayday_over", "claim")) &&
      !is(next, "count", "number")
    )
      this.bend(piece, "is a question");
    // "That's all three" counts, where "it's out" is the fire.
    if (turn.opensWith(piece, "that this it") && !isPerson(next) && !is(next, "accounted"))
      this.isOfThing = true;
    if (!this.isOfThing) this.current.hasVerb = true;
    if (!next && turn.opensWith(piece, "is have got")) this.question(piece, "breaks off");
  }

  /** "Command has Engine 91 outside", "Interior has Engine 91 with three". */
  private followsCallSign(piece: Piece): boolean {
    if (this.turn.bySupervisor && this.before && this.turn.endingAt("position", piece.start))
      return this.turn.opensWith(piece, "have");
    return (
      is(this.before, "filler") &&
      this.turn.endingAt("command", piece.start) !== undefined &&
      this.turn.byCommand
    );
  }

  private takeLink(piece: Piece): void {
    const [next, then] = this.after;
    if (!next) this.question(piece, "breaks off");
    else if (is(piece, "except") && !isPerson(next)) {
      // "But the fire is still going" starts a clause; "all but the nozzle" makes an exception.
      const isClause =
        is(then, ...VERBS) || is(next, "mayday_over", "hedge", "well", "filler", "doing");
      if (!isClause || !this.turn.opensWith(piece, "but"))
        this.question(piece, "makes an exception");
    }
  }
}
