// What a seat can see without its radio.
import { type CallSigns, companyOf, floorName } from "@fireground/model";
import { joined, SIDE_NAMES, words } from "@fireground/model/format";
import { conditionOn } from "../../incidents/structure.ts";
import type { CrewTruth, IncidentTruth } from "../../incidents/truth.ts";
import { taskName } from "../../speech/vocabulary.ts";
import { crewOf, reportOf, type SeatHistory } from "../history.ts";
import { distressOf, isOwnTrouble } from "../own-mayday.ts";
import type { BuildingView, Condition, InsideView, SceneView } from "../protocol/index.ts";
import type { DrillRun } from "../run.ts";

const CONDITIONS: Record<Condition, string> = {
  fire: "Heavy fire, high heat, no visibility",
  smoke: "Moderate smoke, low heat",
  clear: "Clear: no smoke, no heat",
};

/** What gives each construction type away. */
const WALLS = [
  "poured concrete walls and floors",
  "block walls and a steel roof",
  "brick walls and a wooden roof",
  "brick walls and heavy timbers",
  "wood siding on a wood frame",
];

const OCCUPANTS = {
  accounted: "A resident tells you that everyone is out",
  unaccounted: "Nobody can say whether anyone is home",
  trapped: "Somebody is trapped inside",
};

function buildingOf({ structure }: IncidentTruth): BuildingView | undefined {
  if (!structure) return undefined;
  const { use, constructionType, stories, basement, faces, victim, fire, collapsed } = structure;
  return {
    looks: `${words(use)}, with ${WALLS[constructionType - 1]}`,
    use,
    walls: constructionType === 5 ? "siding" : "masonry",
    stories,
    basement,
    basementShows: conditionOn(structure, -1),
    faces,
    victim,
    throughRoof: fire.stage === "through_the_roof",
    collapsed,
  };
}

function dispatchOf({ signs, talkgroups }: DrillRun, truth: IncidentTruth): SceneView["dispatch"] {
  const { callType, address, box, talkgroup, crews } = truth;
  const units = crews.map(({ unit }) => signs.spoken(unit));
  return { callType, address, box, talkgroup, main: talkgroups.main, units };
}

/** Trouble shows once its call is due, since the drill may be waiting for traffic to bump. */
function troubleOf(seat: SeatHistory, truth: IncidentTruth): string | undefined {
  const distress = distressOf(truth, seat.radio);
  const isDue = seat.duties.some(
    (duty) => isOwnTrouble(seat, duty) && duty.cue.openedAtMs >= (distress?.sinceMs ?? 0),
  );
  if (!distress || !isDue) return undefined;
  const what = distress.what
    .replace(/\bI(?:'m| am)\b/gi, "you are")
    .replace(/\bI\b/g, "you")
    .replace(/\bmy\b/gi, "your");
  const where = `${words(floorName(distress.floor))}, side ${SIDE_NAMES[distress.side]}.`;
  const found = distress.stage === "located" && "The rescue crew has reached you.";
  return joined([`${words(what)}.`, where, found], " ");
}

function insideOf(run: DrillRun, seat: SeatHistory, truth: IncidentTruth): InsideView | undefined {
  const inside = crewOf(truth, seat.radio)?.inside;
  if (!inside) return undefined;
  const { fullAirPsi, lowAirPsi } = run.playing.simulation.settings;
  return {
    floor: inside.floor,
    condition: inside.condition,
    conditions: CONDITIONS[inside.condition],
    airPsi: Math.round(inside.airPsi / 10) * 10,
    fullAirPsi,
    lowAirPsi,
    trouble: troubleOf(seat, truth),
  };
}

function factsOf(seat: SeatHistory, crew: CrewTruth, truth: IncidentTruth): SceneView["facts"] {
  const { structure, hydrant } = truth;
  const sizesUp = seat.role === "first_officer" && crew.status === "on_scene" && !crew.inside;
  const isCompany = crew.role !== "chief";
  const facts = {
    "Your crew":
      isCompany &&
      (crew.status === "on_scene"
        ? `${crew.personnel}, counting you. The driver stays outside`
        : `${crew.staffing} aboard, counting you`),
    "Call sign": seat.role === "commander" && truth.commander === crew.unit && "Command",
    "Your task": crew.status === "on_scene" && crew.task && words(taskName(crew.task)),
    Water: sizesUp && structure && (hydrant ? "A hydrant at the corner" : "No hydrants"),
    Occupants: sizesUp && structure && OCCUPANTS[structure.occupants],
  };
  return Object.entries(facts).flatMap(([name, value]) => (value ? [{ name, value }] : []));
}

/** Command's worksheet holds only what its radio received. */
function worksheetOf({ heard, radio: own }: SeatHistory, signs: CallSigns): SceneView["board"] {
  const rows = new Map<string, string>();
  for (const { radio, reports } of heard) {
    const [entry, unit] = [reportOf(reports, "entry"), signs.spoken(companyOf(radio))];
    if (radio === own) continue;
    if (entry) {
      const { floor, task, personnel } = entry;
      const place = floor === undefined ? "Inside" : words(floorName(floor));
      rows.set(unit, joined([place, task && taskName(task), `with ${personnel ?? "?"}`], ", "));
    } else if (reportOf(reports, "exit")) rows.set(unit, "Out");
    else if (reportOf(reports, "ric")) rows.set(unit, "RIC");
    else if (reportOf(reports, "two_out")) rows.set(unit, "Two-out");
    else if (reportOf(reports, "on_scene") && !rows.has(unit)) rows.set(unit, "On scene");
  }
  return [...rows].map(([unit, status]) => ({ unit, status, alarm: false }));
}

function unitsOf(run: DrillRun, truth: IncidentTruth, seesAll: boolean): SceneView["board"] {
  const alarms = [...run.playing.history.alarms].map(companyOf);
  return truth.crews.map(({ unit, status, inside, task }) => {
    const down = seesAll && truth.distress.find((each) => each.unit === unit)?.stage;
    const work = inside ? words(floorName(inside.floor)) : words(status);
    const parts = [work, task && taskName(task), down && `member ${down}`];
    const alarm = alarms.includes(unit);
    const shown = seesAll ? parts : [words(status)];
    const text = joined([...shown, alarm && "emergency button"], ", ");
    return { unit: run.signs.spoken(unit), status: text, alarm };
  });
}

/** Without a seat, all that the instructor may see. */
export function sceneOf(run: DrillRun, seat?: SeatHistory): SceneView {
  const truth = run.playing.truth();
  const dispatch = dispatchOf(run, truth);
  const crew = seat && crewOf(truth, seat.radio);
  if (!crew) {
    const building = seat ? undefined : buildingOf(truth);
    const board = unitsOf(run, truth, !seat);
    return { dispatch, whereabouts: "console", building, facts: [], board };
  }
  const inside = insideOf(run, seat, truth);
  const isThere = crew.status === "on_scene";
  const away = crew.status === "dispatched" ? "station" : "road";
  return {
    dispatch,
    whereabouts: inside ? "inside" : isThere ? "outside" : away,
    building: isThere && !inside ? buildingOf(truth) : undefined,
    inside,
    facts: factsOf(seat, crew, truth),
    board: seat.role === "commander" ? worksheetOf(seat, run.signs) : [],
  };
}
