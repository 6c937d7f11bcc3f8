// The brief initial report, the 360 and what belongs to them.
import type { Mark } from "../lexicon/scan.ts";
import { type Found, found } from "../text/token.ts";
import { isStated, moodOf, stated } from "../turns/mood.ts";
import { calledUnits, subjectOf } from "../turns/subject.ts";
import { type Turn, UNSURE } from "../turns/turn.ts";
import { buildingIn, floorAt, isOfFire, placeIn, storiesAt } from "./fields.ts";
import { objectOf } from "./status.ts";

const WORST_FIRST = [
  "fire",
  "smoke",
  "trapped",
  "unknown",
  "unaccounted",
  "clear",
  "accounted",
  "nothing",
  "none",
];

/** Of the conditions stated, the worst: "nothing showing in front, smoke from the rear" is smoke. */
function worst<Name extends "showing" | "basement" | "occupants">(
  turn: Turn,
  concept: Name,
): Mark<Name> | undefined {
  const marks = turn
    .all(concept)
    .filter((mark) =>
      isStated(turn, mark, ...(mark.value === "trapped" ? (["doubted"] as const) : [])),
    );
  return marks.sort((a, b) => WORST_FIRST.indexOf(a.value) - WORST_FIRST.indexOf(b.value))[0];
}

export function readBir(turn: Turn): void {
  const arrived = turn.gave("on_scene");
  if (
    turn.gave("dispatch", "progress_report", "mayday") ||
    (!arrived && !turn.has("showing") && !turn.has("stories"))
  )
    return;
  if (turn.gave("size_up_360") && !arrived) return;
  const building = buildingIn(turn);
  const showing = worst(turn, "showing");
  const scene = turn.first("scene", turn.body);
  const { occupancy, stories } = building;
  const isDescribed = occupancy && isIntroduced(turn, occupancy.start) ? occupancy : undefined;
  const anchor = arrived
    ? (stories ?? showing ?? building.constructionType ?? isDescribed ?? scene)
    : ((showing?.value === "nothing" && !turn.context.senderInside && !turn.has("floor")
        ? showing
        : undefined) ??
      (stories && (showing ?? (occupancy && turn.has("investigating") ? occupancy : undefined))));
  if (!anchor) return;
  const sides = turn.all("side");
  const fireFloor =
    showing &&
    turn
      .all("floor")
      .find(
        (floor) =>
          isOfFire(turn, floor) || (floor.start >= showing.start && floor.start < showing.end + 4),
      );
  const side = sides.find((mark) => !showing || mark.start < showing.start) ?? sides[0];
  if (
    !arrived &&
    (turn.has("investigating") || turn.has("command") || stories === undefined) &&
    !turn.byCommand &&
    turn.context.commander === undefined
  ) {
    turn.add("on_scene", anchor, { confidence: UNSURE });
  }
  turn.add("bir", anchor, {
    ...building,
    side,
    showing,
    fireFloor: fireFloor && floorAt(turn, fireFloor),
  });
}

/** "Of a large warehouse" describes a building; "at the library" only names one. */
function isIntroduced(turn: Turn, index: number): boolean {
  for (let at = index; at > index - 4 && at >= turn.start; at--) {
    if (turn.token(at)?.article === "a") return true;
    if (turn.breaksAt(at)) break;
  }
  return (
    /^(?:single|multi|large|small|medium)$/.test(turn.word(index)) ||
    /^(?:large|small|medium)$/.test(turn.word(index - 1))
  );
}

function heights(turn: Turn): [Found<number> | undefined, Found<number> | undefined] {
  const allRound = turn.number(turn.first("stories_all_round"));
  if (allRound) return [allRound, allRound];
  const numberFirst = turn.first("stories_front") ?? turn.first("stories_rear");
  const sideFirst = turn.first("front_stories");
  const isSideFirst = sideFirst && (!numberFirst || sideFirst.start < numberFirst.start);
  const last = (mark: Mark | undefined): Found<number> | undefined =>
    mark &&
    turn.number({ start: mark.start + (turn.word(mark.start) === "side" ? 2 : 1), end: mark.end });
  const front = isSideFirst ? last(sideFirst) : turn.number(turn.first("stories_front"));
  const rear = isSideFirst
    ? last(turn.first("rear_stories"))
    : turn.number(turn.first("stories_rear"));
  return [front, rear ?? (turn.has("same_in_rear") ? front : undefined)];
}

export function read360(turn: Turn): void {
  if (
    !turn.has("survey") &&
    !turn.has("stories_rear") &&
    !turn.has("rear_stories") &&
    !turn.has("survey_done")
  )
    return;
  const [front, rear] = heights(turn);
  const basement = worst(turn, "basement");
  const isReported =
    !turn.has("survey_plan") && (basement ?? front) ? stated(turn, "survey") : undefined;
  const mark =
    stated(turn, "survey_done") ?? (front && rear && !turn.has("survey_plan") ? front : isReported);
  if (!mark || turn.has("recital") || (turn.byDispatch && turn.has("copy"))) return;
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
  });
}

export function readSurveyPlan(turn: Turn): void {
  if (!turn.has("survey") || turn.gave("size_up_360")) return;
  const plans = turn.all("survey_plan");
  const assigned = plans.find(({ value }) => value === "assigned");
  const ordered = turn
    .all("directive")
    .find((verb) => turn.has("survey", turn.after(verb, 2)) && calledUnits(turn).length > 0);
  const plan = assigned ?? plans[0];
  if (plan && (plan.value === "unable" || isStated(turn, plan, "planned", "wanted"))) {
    const [unit] = assigned ? turn.units(assigned) : [];
    const isSelf = unit !== undefined && unit.value === turn.call.from?.value;
    turn.add("size_up_plan", plan, {
      plan: isSelf ? "self" : plan,
      assignedTo: isSelf ? undefined : unit,
    });
  } else if (ordered)
    turn.add("size_up_plan", ordered, { plan: "assigned", assignedTo: calledUnits(turn)[0] });
}

/** What a 360 would hold, said outside one; and rescues. */
export function readLifeHazard(turn: Turn): void {
  if (turn.gave("mayday", "mayday_readback", "mayday_possible")) return;
  if (!turn.gave("size_up_360")) {
    const occupants = worst(turn, "occupants");
    if (occupants) turn.add("occupants", occupants, { occupants });
    const basement = turn.gave("dispatch") ? undefined : worst(turn, "basement");
    if (basement) turn.add("basement", basement, { basement });
  }
  const rescue = stated(turn, "known_rescue");
  if (rescue) turn.add("known_rescue", rescue, placeIn(turn, turn.clause(rescue, 6)));
}

export function readTactics(turn: Turn): void {
  const investigating = stated(turn, "investigating", "planned");
  if (investigating && subjectOf(turn, investigating).who !== "outsider")
    turn.add("investigating", investigating);
  // The last one stands: "we were offensive, we are now defensive".
  const strategy = turn.all("strategy").findLast((mark) => isDeclared(turn, mark));
  if (strategy && !turn.gave("transfer_briefing")) turn.add("strategy", strategy, { strategy });
}

function isDeclared(turn: Turn, mark: Mark<"strategy">): boolean {
  let start = mark.start;
  while (
    start > mark.start - 5 &&
    !turn.breaksAt(start) &&
    /^(?:to|go|going|switch|switching|transition|transitioning|change|changing|in|operating|over|into)$/.test(
      turn.word(start - 1),
    ) &&
    !turn.endingAt("cue", start)
  )
    start--;
  const phrase = { ...mark, start };
  const isNow =
    moodOf(turn, phrase) === "planned" &&
    /^(?:will|be|to)$/.test(turn.word(start - 1)) &&
    !turn.has("cue", { start: start - 5, end: start - 3 }) &&
    /^(?:will|going)$/.test(turn.word(turn.first("cue", turn.before(phrase, 3))?.start ?? -1));
  const isConditional = turn
    .all("cue", turn.before(mark, 14))
    .some(({ value }) => value === "conditional");
  return !isConditional && (isNow || isStated(turn, phrase));
}

export function readWater(turn: Turn): void {
  const source = turn.gave("dispatch")
    ? undefined
    : stated(turn, "water_source", "planned", "wanted");
  if (source) turn.add("water_source", source, { source: turn.quote(turn.clause(source, 8)) });
  const fill = stated(turn, "fill_site", "planned");
  if (fill)
    turn.add("fill_site", fill, {
      location: turn.quote(
        objectOf(turn, fill, /^(?:at|on|in)$/) ?? objectOf(turn, fill, /^(?:is|be)$/),
      ),
    });
  const fdc = stated(turn, "fdc", "planned", "wanted");
  if (fdc) {
    const isCovered =
      turn.has("fdc_covered", turn.before(fdc, 3)) || turn.has("fdc_covered", turn.after(fdc, 3));
    turn.add("fdc", fdc, { status: isCovered ? "covered" : "present" });
  }
}

export function readBenchmarks(turn: Turn): void {
  if (turn.gave("dispatch")) return;
  for (const mark of turn.all("benchmark")) {
    const isSpoiled = turn
      .all("cue", mark)
      .some(({ value, start }) => value !== "denied" || turn.word(start) === "not");
    const noun = turn.word(mark.start) === "under" && turn.word(mark.start - 1) === "fire" ? 1 : 0;
    const isOrdered =
      /^(?:get|put|getting|bring)$/.test(turn.word(mark.start - 1 - noun)) &&
      mark.value !== "water_on_fire";
    const isAskedFor = /^(?:get|put)$/.test(turn.word(mark.start - 1));
    if (
      isSpoiled ||
      isOrdered ||
      isAskedFor ||
      !isStated(turn, { ...mark, start: mark.start - noun })
    )
      continue;
    turn.add("benchmark", mark, { name: mark });
    const secondary =
      mark.value === "primary_negative" &&
      turn.word(mark.start + 1) === "and" &&
      turn.says("secondary", mark);
    if (secondary) turn.add("benchmark", mark, { name: found(mark, "secondary_negative") });
  }
  const allClear =
    turn.gave("benchmark", "all_clear") || turn.has("mayday")
      ? undefined
      : stated(turn, "all_clear");
  const isOfSearch =
    turn.context.senderInside ||
    turn.has("floor") ||
    turn.has("task") ||
    turn.receiver === "Command" ||
    turn.token(allClear?.start ?? -1)?.article === "a";
  if (allClear && isOfSearch && !turn.context.evacuating)
    turn.add("benchmark", allClear, { name: "primary_negative" });
}

export function readProgress(turn: Turn): void {
  const mark =
    turn.first("progress") ??
    (turn.byCommand && turn.receiver === "ECC" ? summary(turn) : undefined);
  const isOfCommand = turn.byCommand || turn.speaker === undefined || turn.receiver === "ECC";
  if (
    !mark ||
    !isOfCommand ||
    turn.byDispatch ||
    turn.gave("on_scene", "size_up_360", "dispatch") ||
    moodOf(turn, mark) === "asked"
  )
    return;
  const conditions = turn.first("conditions") ?? turn.first("showing");
  const actions = turn.first("actions") ?? turn.first("task");
  const exposures = turn.first("exposures");
  const holding = turn.first("holding");
  turn.add("progress_report", mark, {
    ...buildingIn(turn),
    final: turn.has("final") || turn.gave("command_terminated") ? true : undefined,
    dimensions: turn.quote(turn.first("dimensions")),
    conditions: turn.quote(conditions && turn.clause(conditions, 8)),
    actions: turn.quote(actions && turn.clause(actions, 8)),
    lines: turn.number(turn.first("lines")),
    exposures: turn.quote(exposures && turn.clause(exposures, 10)),
    resources: turn.quote(holding && turn.clause(holding, 8)),
  });
}

/** Command telling dispatch what was found and what is being done, without naming the report. */
function summary(turn: Turn): Mark | undefined {
  const parts = [
    turn.first("conditions") ?? turn.first("benchmark"),
    turn.first("actions") ?? turn.first("final") ?? turn.first("lines"),
    turn.first("holding"),
  ];
  const said = parts.filter((part) => part !== undefined);
  return said.length >= 2 && turn.body.end - turn.body.start > 8 ? (said[0] as Mark) : undefined;
}
