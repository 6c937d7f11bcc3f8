// Which member a MAYDAY, or an answer to one, is about.
import type { Concept } from "../lexicon/concepts.ts";
import { isSureName, mayBeName } from "../proof/names.ts";
import type { Range } from "../text/token.ts";
import { moodOf } from "../turns/mood.ts";
import { isNameWord } from "../turns/parties.ts";
import type { Fields, Turn } from "../turns/turn.ts";
import { placeIn } from "./fields.ts";

const NO_SURNAME: readonly Concept[] = [
  "trouble",
  "distress",
  "rank",
  "mayday",
  "mayday_declaring",
  "side",
  "floor",
  "room",
  "task",
  "subject",
  "needs",
  "actions",
  "control_direction",
];
/** What befalls a person, where "collapsed" or "burning" may be said of anything. */
const OF_A_PERSON = `trapped lost disoriented missing unconscious unresponsive injured hurt entangled
  tangled pinned stuck separated unaccounted`;
const CREWMATES =
  "firefighter firefighters member members man men guy guys partner probie rookie officer lieutenant captain nozzleman";

const wordAt = (start: number): Range => ({ start, end: start + 1 });

/** The surname of "Firefighter Okafor" or "Lieutenant Marsh". */
export function rankedNames(turn: Turn, range: Range = turn): Range[] {
  return turn.all("rank", range).flatMap(({ end }) => {
    const token = turn.token(end);
    if (!token || token.symbol || token.pause || token.article || !isNameWord(turn, end)) return [];
    return NO_SURNAME.some((concept) => turn.over(concept, end)) ? [] : [wordAt(end)];
  });
}

/** "Ruiz is trapped", "Ruiz fell through", "I can't find Ruiz", "mayday for Ruiz". */
function isInTrouble(turn: Turn, name: Range): boolean {
  const verb = turn.precedes(name, "is got have went") ? name.end + 1 : name.end;
  const isSure = isSureName(turn, name.start);
  const isSubject =
    turn.wordIn(verb, OF_A_PERSON) ||
    (isSure &&
      !turn.breaksAt(name.end) &&
      (turn.over("trouble", verb) || turn.wordIn(verb, "down")));
  const isSought = turn.follows(name, "find locate raise lost missing") && isSure;
  const isCalledFor = turn.follows(name, "for") && turn.over("mayday", name.start - 2);
  return Boolean(isSubject || isSought || isCalledFor);
}

/** "It's Dietz off the Tower", "Dietz here", "Tower 3, Dietz, I'm trapped". */
function isIntroduced(turn: Turn, name: Range): boolean {
  const isUnit = (at: number): boolean => turn.token(at)?.unit !== undefined;
  const isOpened =
    name.start === turn.body.start ||
    isUnit(name.start - 1) ||
    turn.over("mayday", name.start - 1) !== undefined ||
    (turn.follows(name, "is") && turn.wordIn(name.start - 2, "it this name"));
  const isClosed =
    name.end === turn.end ||
    isUnit(name.end) ||
    turn.wordIn(name.end, "i here") ||
    (turn.wordIn(name.end, "off from of on with") &&
      (isUnit(name.end + 1) || isUnit(name.end + 2)));
  return isOpened && isClosed;
}

/** Without a rank, a word that no capital marks is a name only where nothing else would stand. */
function bareNames(turn: Turn): Range[] {
  const names: Range[] = [];
  for (let at = turn.body.start; at < turn.end; at++) {
    const name = wordAt(at);
    const isOfPlace = turn.startingAt("street", name.end) ?? turn.over("talkgroup_name", at);
    if (!mayBeName(turn, at) || isOfPlace || turn.follows(name, "my our his her")) continue;
    if (isSureName(turn, at) || isInTrouble(turn, name) || isIntroduced(turn, name))
      names.push(name);
  }
  return names;
}

/** "I'm trapped" and "I fell", but not "I lost my partner". */
function isSpeakers(turn: Turn, trouble: Range): boolean {
  const subject = trouble.start - (turn.follows(trouble, "is got just have") ? 2 : 1);
  const object = turn.precedes(trouble, "my our") ? trouble.end + 1 : trouble.end;
  const isSearch =
    !turn.breaksAt(trouble.end) &&
    (turn.wordIn(object, `contact sight track him her ${CREWMATES}`) || isSureName(turn, object));
  return turn.wordIn(subject, "i") && !isSearch;
}

/** "Another firefighter down", "a second mayday". */
export function isAnother(turn: Turn): boolean {
  for (let at = turn.start; at < turn.end; at++) {
    if (turn.wordIn(at, "another 2th") && turn.wordIn(at + 1, `mayday 1 ${CREWMATES}`)) return true;
  }
  return false;
}

/** Whether the trouble is the speaker's own. Undefined when the words do not show. */
export function isOwnTrouble(turn: Turn): boolean | undefined {
  if (turn.all("trouble").some((mark) => isSpeakers(turn, mark))) return true;
  for (let at = turn.body.start; at < turn.end; at++) {
    const isCrewmate =
      turn.wordIn(at, CREWMATES) &&
      (turn.token(at)?.article === "a" || turn.follows(wordAt(at), "my our another 2th 1"));
    if (isCrewmate || turn.wordIn(at, "he him his she her")) return false;
  }
  return undefined;
}

/** The member in trouble. A caller who tells of someone else gives his own name too. */
export function memberNamed(turn: Turn): Range | undefined {
  const ranked = rankedNames(turn);
  const names = [...ranked, ...bareNames(turn)];
  const troubled = names.find((name) => isInTrouble(turn, name));
  if (troubled || turn.byControl || isOwnTrouble(turn) !== false) return troubled ?? names[0];
  const firstTrouble = turn.first("trouble")?.start ?? turn.end;
  return names.find(
    (name) =>
      name.start > firstTrouble || turn.wordIn(name.start - 1, "firefighter partner probie"),
  );
}

function knownNames(turn: Turn, { start, end }: Range): Range[] {
  const words = Array.from({ length: end - start }, (_, index) => wordAt(start + index));
  return words.filter((word) => turn.context.names?.includes(turn.word(word.start)));
}

/** Command calling a member in distress by name: "Dietz, I copy", "hang on, Ruiz". */
export function memberCalled(turn: Turn): Range | undefined {
  if (!turn.has("copy") && !turn.says("you your hang hold stay sit command")) return undefined;
  return knownNames(turn, turn).find(
    (name) =>
      !turn.precedes(name, "is was have went fell and") &&
      !turn.follows(name, "for find found get with about of on after reach have need"),
  );
}

/** "We found Ruiz", "we're with Ruiz", "Ruiz has been located". */
export function foundByName(turn: Turn): Range | undefined {
  return knownNames(turn, turn.body).find((name) => {
    const before = turn.before(name, 3);
    const verb = turn.says("found located reached", before) ? before : turn.after(name, 3);
    const isWith = turn.follows(name, "with on") && turn.says("we contact eyes", before);
    const isFound = isWith || turn.says("found located reached", verb);
    return isFound && moodOf(turn, name) === "stated" && !turn.says("not", turn.around(name, 4, 3));
  });
}

/** Whom a step of the rescue is about, as far as its own clause says. */
export function whoIsReached(turn: Turn, step: Range): Fields<"rescue_progress"> {
  const clause = turn.clause(step, 6);
  const [name] = knownNames(turn, clause);
  const { floor, side } = placeIn(turn, clause);
  return {
    names: name && [turn.word(name.start)],
    unit: turn.company(turn.first("member_of", clause)),
    floor,
    side,
  };
}
