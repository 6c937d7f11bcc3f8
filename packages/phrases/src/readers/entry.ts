// A crew going in.
import type { Mark } from "../lexicon/scan.ts";
import { accountOf } from "../proof/account.ts";
import { countsIn } from "../proof/counting.ts";
import { has } from "../proof/pieces.ts";
import { type Found, found, type Range } from "../text/token.ts";
import { isStated, moodOf } from "../turns/mood.ts";
import { eachUnit, type Subject, subjectOf } from "../turns/subject.ts";
import type { Fields, Turn } from "../turns/turn.ts";
import { crewsWords, isOwnNews } from "./crew.ts";
import { airPsiIn, closingCount, floorAt, headCount, placeIn, taskIn } from "./fields.ts";

const LARGEST_CREW = 8;
const PAST = "went gone stepped";

export function readEntry(turn: Turn): void {
  if (turn.gave("mayday", "entry_control", "all_clear", "dispatch")) return;
  for (const mark of turn.has("entry") ? turn.all("entry") : turn.all("bound_for")) {
    const subject = subjectOf(turn, mark);
    const words = crewsWords(turn, mark, subject);
    if (turn.says(PAST, mark) && isOldNews(turn, subject)) continue;
    const said = crewCount(turn, { start: mark.start, end: mark.start + 1 }, words);
    const joining = turn.first("joining_crew", words);
    const more = Boolean(joining) || turn.has("more_entering", words) || undefined;
    const again = turn.says("back re", mark) || undefined;
    const fields = { ...entryFields(turn, words), personnel: said, more, again };
    // "Inside" leaves little doubt of where, so any count will do to make it a report.
    if (turn.says("inside interior", mark)) fields.personnel ??= looseCount(turn, mark, words);
    if (joining && !turn.says("we us our", words)) fields.personnel ??= found(joining, 1);
    if (!isGoingIn(turn, mark, fields)) continue;
    if (!isWitnessed(turn, mark, subject, words) && !isOwnNews(turn, mark, subject)) continue;
    const count = fields.personnel ?? looseCount(turn, mark, words);
    const listed = countedCrews(turn, words);
    if (listed.length > 1) {
      for (const crew of listed)
        turn.add("entry", { ...mark, loose: false }, { ...fields, ...crew });
      continue;
    }
    const isJoint = isJointCount(turn, subject, count);
    for (const [index, unit] of eachUnit(subject).entries()) {
      const personnel = isJoint ? undefined : count;
      const share = isJoint ? shareOf(count, index, subject.units.length) : undefined;
      turn.add("entry", { ...mark, loose: false }, { unit, ...fields, personnel, share });
    }
  }
}

/** "We went in with three" most often leads up to a count or an exit. */
function isOldNews(turn: Turn, { units: [unit] }: Subject): boolean {
  const { inside, senderInside, asked } = turn.context;
  const isInside = (unit && inside?.[unit.value]) ?? senderInside;
  return Boolean(isInside || asked || turn.has("exit") || turn.has("par") || turn.has("missing"));
}

/** A crew's word is taken for another that goes in with it, and Command's for one that it saw go. */
function isWitnessed(turn: Turn, mark: Mark, { who }: Subject, words: Range): boolean {
  if (who !== "unit" || turn.has("copy") || turn.has("recital")) return false;
  if (turn.byControl) return turn.byCommand && turn.says(PAST, mark);
  return turn.gave("entry") || turn.says("us", words);
}

/** A count in any words: "three on air", "me, Ruiz and Hale". One alone is more often a part. */
function looseCount(turn: Turn, mark: Range, words: Range): Found<number> | undefined {
  return accountOf(turn, mark)
    .statements.filter(
      ({ role, facts }) => role === "subject" && !has(facts, "out", "away", "missing"),
    )
    .flatMap((each) => countsIn(turn, each))
    .filter(({ start, end }) => start >= words.start && end <= words.end)
    .filter(({ value }) => value > 1 && value <= LARGEST_CREW)
    .sort((a, b) => b.value - a.value)[0];
}

/** "Engine 41 with three and Engine 62 with three, both going in". */
function countedCrews(turn: Turn, words: Range): Pick<Fields<"entry">, "unit" | "personnel">[] {
  const crews = turn.units({ start: turn.start, end: words.end }).flatMap((unit) => {
    const personnel = turn.precedes(unit, "with") && headCount(turn, turn.after(unit, 1));
    return personnel
      ? [
          {
            unit: turn.company(unit),
            personnel,
            isListed: turn.follows(unit, "and") || turn.breaksAt(unit.start),
          },
        ]
      : [];
  });
  return crews.at(-1)?.isListed ? crews.map(({ unit, personnel }) => ({ unit, personnel })) : [];
}

/** A count given for several crews at once is none's own, unless it is "3 each". */
function isJointCount(turn: Turn, { units }: Subject, count: Range | undefined): boolean {
  return units.length > 1 && !(count && turn.says("each apiece", turn.after(count, 2)));
}

/** An even split. A total too small to make pairs of must have been meant for each. */
function shareOf(
  total: Found<number> | undefined,
  index: number,
  crews: number,
): Found<number> | undefined {
  if (!total || total.value < 2 * crews) return total;
  return found(total, Math.ceil((total.value - index) / crews));
}

/** The number in "3 out" is the count, but in "21 out with 4" it is the speaker's call sign. */
function crewCount(turn: Turn, mark: Range, words: Range): Found<number> | undefined {
  const leading = turn.number(mark);
  if (!leading) {
    const going = turn.number(turn.first("entering_count", words));
    const few = going && going.value <= LARGEST_CREW ? going : undefined;
    return headCount(turn, words) ?? few ?? closingCount(turn, words);
  }
  const later = headCount(turn, { start: leading.end, end: words.end });
  const isCallSign = /\d+/.exec(turn.speaker ?? "")?.[0] === `${leading.value}`;
  if (isCallSign && later) return later;
  return isCallSign && leading.value > LARGEST_CREW ? undefined : leading;
}

function entryFields(turn: Turn, words: Range): Fields<"entry"> {
  const place = placeIn(turn, words);
  const entrance = turn.first("entrance", words);
  const basementDoor = entrance && turn.startingAt("floor", entrance.start);
  return {
    ...place,
    floor: place.floor ?? (basementDoor && floorAt(turn, basementDoor)),
    task: taskIn(turn, words),
    entrance: turn.quote(entrance),
    airPsi: airPsiIn(turn, words),
  };
}

function isGoingIn(turn: Turn, mark: Mark, fields: Fields<"entry">): boolean {
  if (mark.concept === "bound_for") {
    const isOutside = turn.context.senderInside === false && !turn.has("copy");
    return isOutside && fields.personnel !== undefined && isStated(turn, mark);
  }
  // "Will be entering… with 3" is an entry report; "will be making entry" is a plan.
  if (moodOf(turn, mark) === "planned" && turn.follows(mark, "be will") && fields.personnel)
    return !turn.has("later");
  if (!isStated(turn, mark) || turn.opensWith(mark, "enter go make")) return false;
  if (!mark.loose || (fields.floor ?? fields.side ?? fields.personnel ?? fields.entrance))
    return true;
  const isKnownCrew = turn.context.from !== undefined || turn.follows(mark, "is");
  const isPlain =
    turn.opensWith(mark, "going entering heading headed running ducking") &&
    (turn.breaksAt(mark.end) || fields.task !== undefined || fields.again === true);
  const isJustMade =
    turn.says("made", mark) && turn.breaksAt(mark.end) && turn.context.senderInside === false;
  return (
    (isKnownCrew && (isPlain || isJustMade)) ||
    turn.refuse(mark, "it names no way in, place or count")
  );
}
