// The brief initial report, the 360 and what belongs to them.
import { COMMAND, companyOf } from "@fireground/model";
import type { Mark } from "../lexicon/scan.ts";
import { type Found, found, type Range } from "../text/token.ts";
import { isStated, stated } from "../turns/mood.ts";
import { calledUnits } from "../turns/subject.ts";
import { type Turn, UNSURE } from "../turns/turn.ts";
import {
  type Building,
  buildingIn,
  floorAt,
  isOfFire,
  placeIn,
  type SpokenPlace,
  storiesAt,
} from "./fields.ts";

type Height = Found<number> | undefined;

const WORST_FIRST = "fire smoke trapped unknown unaccounted clear accounted nothing none".split(
  " ",
);

/** Of the conditions stated, the worst: "nothing showing in front, smoke from the rear" is smoke. */
function worst<Name extends "showing" | "basement" | "occupants">(
  turn: Turn,
  concept: Name,
): Mark<Name> | undefined {
  const rank = (mark: Mark): number => WORST_FIRST.indexOf(mark.value) + (mark.loose ? 1.5 : 0);
  const marks = turn
    .all(concept)
    .filter((mark) =>
      mark.value === "trapped" ? isStated(turn, mark, "doubted") : isStated(turn, mark),
    );
  return marks.sort((a, b) => rank(a) - rank(b))[0];
}

export function readBir(turn: Turn): void {
  const hasArrived = turn.gave("on_scene");
  if (turn.gave("dispatch", "progress_report", "mayday")) return;
  if (!hasArrived && (turn.gave("size_up_360") || !(turn.has("showing") || turn.has("stories"))))
    return;
  const building = buildingIn(turn);
  const showing = worst(turn, "showing");
  const mark = hasArrived
    ? descriptionOnArrival(turn, building, showing)
    : descriptionAlone(turn, building, showing);
  if (!mark) return;
  const isFirstWord = turn.context.commander === undefined && !turn.byControl;
  const isArrivalClipped = !building.stories || turn.has("investigating") || turn.has("command");
  if (!hasArrived && isFirstWord && isArrivalClipped)
    turn.add("on_scene", mark, { confidence: UNSURE });
  const fireFloor =
    showing &&
    turn.all("floor").find((floor) => isOfFire(turn, floor) || turn.over("showing", floor.start));
  turn.add("bir", mark, {
    ...building,
    side: turn.first("side"),
    showing,
    fireFloor: fireFloor && floorAt(turn, fireFloor),
  });
}

function descriptionOnArrival(
  turn: Turn,
  building: Building,
  showing: Range | undefined,
): Range | undefined {
  const { stories, constructionType, occupancy } = building;
  const described = occupancy && isIntroduced(turn, occupancy) ? occupancy : undefined;
  return stories ?? showing ?? constructionType ?? described ?? turn.first("scene", turn.body);
}

/** "Of a large warehouse" describes a building; "at the library" only names one. */
function isIntroduced(turn: Turn, occupancy: Range): boolean {
  const { start } = turn.before(occupancy, 3);
  const hasArticle = turn.tokens
    .slice(start, occupancy.start + 1)
    .some(({ article }) => article === "a");
  return (
    hasArticle ||
    turn.opensWith(occupancy, "single multi") ||
    turn.follows(occupancy, "large small medium")
  );
}

/** With no arrival heard, it takes the set phrases of a size-up. */
function descriptionAlone(
  turn: Turn,
  { stories, occupancy }: Building,
  showing: Mark<"showing"> | undefined,
): Range | undefined {
  if (turn.context.senderInside || (turn.receiver === COMMAND && !stories)) return undefined;
  if (stories) return showing ?? occupancy;
  return showing && turn.opensWith(showing, "nothing") && !turn.has("floor") ? showing : undefined;
}

/** Front and rear, said as "2 in the front" or as "side Alpha, 2 stories". */
function heights(turn: Turn): [Height, Height] {
  const same = turn.first("stories_all_round");
  const allRound = same && (turn.number(same) ?? found(same, 1));
  if (allRound) return [allRound, allRound];
  const numberFirst = turn.first("stories_front") ?? turn.first("stories_rear");
  const sideFirst = turn.first("front_stories");
  const isSideFirst = sideFirst && (!numberFirst || sideFirst.start < numberFirst.start);
  const front = turn.number(turn.first(isSideFirst ? "front_stories" : "stories_front"));
  const rear = turn.number(turn.first(isSideFirst ? "rear_stories" : "stories_rear"));
  return [front, rear ?? (turn.has("same_in_rear") ? front : undefined)];
}

export function read360(turn: Turn): void {
  if (!turn.has("survey") && !turn.has("stories") && !turn.has("survey_done")) return;
  const [front, rear] = heights(turn);
  const basement = worst(turn, "basement");
  const findings = turn.has("survey_plan")
    ? undefined
    : front && rear
      ? front
      : (basement ?? front) && stated(turn, "survey");
  const mark = stated(turn, "survey_done") ?? findings;
  if (!mark || turn.has("recital") || turn.byDispatch) return;
  const entrance = turn.first("basement_entrance");
  const stories = turn.first("stories");
  turn.add("size_up_360", mark, {
    storiesAlpha:
      front ??
      (rear && stories && stories.start < rear.start ? storiesAt(turn, stories) : undefined),
    storiesCharlie: rear,
    basement,
    basementEntrance: entrance && found(entrance, entrance.value === "present"),
    occupants: worst(turn, "occupants"),
    showing: worst(turn, "showing"),
  });
}

export function readSurveyPlan(turn: Turn): void {
  if (!turn.has("survey") || turn.gave("size_up_360")) return;
  const plans = turn.all("survey_plan");
  const plan = plans.find(({ value }) => value === "assigned") ?? plans[0];
  const [called] = calledUnits(turn);
  const order = turn.all("directive").find((verb) => turn.has("survey", turn.after(verb, 2)));
  if (called && order && plan?.value !== "assigned" && !turn.follows(order, "will to")) {
    turn.add("size_up_plan", order, { plan: "assigned", assignedTo: called });
  } else if (plan && (plan.value === "unable" || isStated(turn, plan, "planned", "wanted"))) {
    const unit = turn.company(plan);
    const isSelf = unit !== undefined && unit.value === companyOf(turn.speaker ?? "");
    turn.add("size_up_plan", plan, isSelf ? { plan: "self" } : { plan, assignedTo: unit });
  }
}

/** What a 360 would hold, said outside one; and rescues. */
export function readLifeHazard(turn: Turn): void {
  if (turn.gave("mayday", "mayday_readback", "mayday_possible")) return;
  if (!turn.gave("size_up_360")) {
    const occupants = worst(turn, "occupants");
    // "Everybody is out" may be said of a crew.
    const isOfCrew =
      occupants?.loose &&
      (turn.gave("evacuation") || turn.context.evacuating || turn.context.asked === "par");
    if (occupants && !isOfCrew) turn.add("occupants", occupants, { occupants });
    const basement = turn.gave("dispatch") ? undefined : worst(turn, "basement");
    if (basement) turn.add("basement", basement, { basement });
  }
  const rescue = stated(turn, "known_rescue");
  if (rescue) turn.add("known_rescue", rescue, rescuePlace(turn, rescue));
}

function rescuePlace(turn: Turn, rescue: Range): SpokenPlace {
  const words = turn.around(rescue, 0, 8);
  const floor = turn.first("floor", words);
  return { ...placeIn(turn, words), floor: floor && floorAt(turn, floor) };
}
