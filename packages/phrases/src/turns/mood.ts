// Tells a statement from a question, a denial, a condition or a plan, by the words just before it.
import type { Concept, ValueOf } from "../lexicon/concepts.ts";
import type { Mark } from "../lexicon/scan.ts";
import { type Range, wordSet } from "../text/token.ts";
import type { Turn } from "./turn.ts";

type Mood = ValueOf<"cue"> | "stated";

/** A cue reaches across these to the words it governs: "not yet been", "will be getting". */
const LIGHT = wordSet(`is was were be been being have had having do did get got getting yet still
  any able to really even quite fully completely for my our your that this it there declare declaring
  call calling put putting seeing see go ahead and make`);
const NEAR = 5;
const FAR = 8;
const REASONS: Record<Exclude<Mood, "stated">, string> = {
  asked: "it is a question",
  denied: "it is denied",
  conditional: "it hangs on a condition",
  planned: "it has not happened yet",
  wanted: "it is wanted, not done",
  doubted: "it is only a possibility",
};

export function moodOf(turn: Turn, range: Range): Mood {
  if (turn.token(range.end - 1)?.asked) return "asked";
  let near: Mood | undefined;
  let isNear = true;
  for (let at = range.start; at > range.start - FAR; at--) {
    if (opensQuestion(turn, at, range)) return "asked";
    if (turn.breaksAt(at) || at === turn.body.start) break;
    const cue = turn.endingAt("cue", at) ?? turn.endingAt("cue", at + 1);
    if (cue && cue.start < range.start) {
      if (cue.value === "asked" || cue.value === "conditional") return cue.value;
      if (isNear && cue.end === at) near ??= cue.value;
    }
    // "We" starts a statement of its own, which no earlier cue governs.
    if (turn.word(at) === "we" || turn.word(at) === "i") break;
    isNear &&= range.start - at < NEAR && LIGHT.has(turn.word(at - 1));
  }
  const isPutOff = !turn.breaksAt(range.end) && turn.startingAt("later", range.end) !== undefined;
  if (near === "planned" && (isPutOff || hasCondition(turn, turn.after(range, 2))))
    return "conditional";
  return near ?? (isPutOff ? "planned" : "stated");
}

function hasCondition(turn: Turn, range: Range): boolean {
  return turn
    .all("cue", range)
    .some((cue) => cue.value === "conditional" && !turn.opensWith(cue, "before"));
}

/** "If the roof sags, get out": an order or a plan falls under any "if" earlier in its sentence. */
export function isUnconditional(turn: Turn, mark: Mark): boolean {
  return !hasCondition(turn, turn.before(mark, 14)) || turn.refuse(mark, REASONS.conditional);
}

/** "Is the fire out", with its question mark lost. */
function opensQuestion(turn: Turn, at: number, range: Range): boolean {
  if (!turn.wordIn(at, "is have")) return false;
  const next = turn.token(at + 1);
  const opens = turn.breaksAt(at) || (at === turn.body.start && turn.call.to?.end === at);
  const hasSubject =
    next?.article === "the" || turn.wordIn(at + 1, "your everyone command") || !!next?.unit;
  return opens && hasSubject && range.start - at <= 4;
}

/** Whether the mark is said as a fact, or in one of the `allowed` moods. */
export function isStated(turn: Turn, mark: Mark, ...allowed: Mood[]): boolean {
  const mood = moodOf(turn, mark);
  return mood === "stated" || allowed.includes(mood) || turn.refuse(mark, REASONS[mood]);
}

/** The first mark of a concept that is said as a fact, or in one of the `allowed` moods. */
export function stated<Name extends Concept>(
  turn: Turn,
  concept: Name,
  ...allowed: Mood[]
): Mark<Name> | undefined {
  for (const mark of turn.all(concept)) if (isStated(turn, mark, ...allowed)) return mark;
  return undefined;
}
