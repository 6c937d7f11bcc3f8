// Work inside the building: going in, doing the task, reporting and coming out.
import type { Benchmark, Report, ReportOf, Side, Task } from "@fireground/model";
import { type Script, sleep, until } from "../core/stage.ts";
import { conditionOn } from "../incidents/structure.ts";
import type { Company } from "./company.ts";
import type { Mistake } from "./mistakes.ts";

/** A crew that has still not heard what it needs before entry gives the task up. */
const ENTRY_WAIT_MS = 900_000;

const BENCHMARKS: Partial<Record<Task, Benchmark>> = {
  fire_attack: "water_on_fire",
  search: "primary_negative",
  secondary_search: "secondary_negative",
};

const CONDITIONS = {
  fire: ["heavy fire and high heat", "high heat and zero visibility", "heavy smoke, moderate heat"],
  smoke: [
    "moderate smoke, no heat",
    "light smoke, good visibility",
    "smoke to the floor, low heat",
  ],
  clear: ["no smoke, no heat", "conditions are clear"],
};

const ACTIONS: Partial<Record<Task, string[]>> = {
  fire_attack: ["advancing the line", "we are working on the fire", "hitting the fire"],
  search: ["searching the bedrooms", "continuing the primary search"],
  extension: ["pulling ceilings", "checking for extension"],
  rescue: ["searching for the victim"],
};

const NEEDS = [
  "no needs",
  "no needs at this time",
  "I need a crew with hooks",
  "we need ventilation",
];

export interface Entry {
  task: Task;
  floor: number;
  /** Goes in without waiting to hear of a 360 and a two-out. */
  atOnce?: boolean;
  mistake?: Mistake | false;
  /** Said in the same transmission, ahead of the entry report. */
  preface?: Report;
}

function mayEnter(company: Company, floor: number): boolean {
  const { fire, occupants } = company.scene.structure;
  const aboveFire = fire.floor < 0 && floor > 0 && !company.knows("water_on_fire");
  const covered = company.knows("two_out") || company.knows("ric");
  const safe = !aboveFire || occupants === "trapped";
  return !company.keptOut && company.knows("size_up_360") && covered && safe;
}

/** False if the crew never went in. */
export function* enter(company: Company, entry: Entry): Script<boolean> {
  const { scene, officer } = company;
  const { task, floor, atOnce, preface } = entry;
  const ready = (): boolean => company.place !== undefined || mayEnter(company, floor);
  company.task = task;
  if (!atOnce && !(yield* until(ready, ENTRY_WAIT_MS))) {
    company.task = undefined;
    return false;
  }
  const isRoutine = !atOnce && company.entries === 0 && !company.hasCommand;
  const slip = (mistake: Mistake): Mistake | false => isRoutine && officer.slips(mistake);
  const mistake =
    entry.mistake || slip("entry.incomplete") || slip("entry.solo") || slip("entry.unreported");
  const side: Side = floor < 0 && scene.structure.basement === "walk_out" ? "C" : "A";
  const personnel = mistake === "entry.solo" ? 1 : company.crewSize;
  if (mistake === "entry.unreported") {
    company.goInside({ floor, side }, personnel);
    yield* scene.pause([30, 45]);
    yield* company.report([canOf(company)], { mistake });
    return true;
  }
  const report: Report =
    mistake === "entry.incomplete"
      ? { kind: "entry", floor, task }
      : { kind: "entry", side, floor, task, personnel };
  const urgency = task === "rescue" || mistake === "evacuation.reentry" ? "urgent" : "routine";
  const sent = yield* officer.say({ reports: preface ? [preface, report] : [report] }, { urgency });
  company.goInside(company.place ?? { floor, side }, personnel);
  if (mistake && !overtaken(company, mistake)) scene.plant(mistake, company.unit, sent);
  return true;
}

/** Somebody else's report came first, so going in was no mistake after all. */
function overtaken({ scene }: Company, mistake: Mistake): boolean {
  if (mistake === "entry.without-two-out") return scene.said("two_out") || scene.said("ric");
  if (mistake === "entry.above-fire") return scene.said("water_on_fire");
  return mistake === "entry.before-360" && scene.said("size_up_360");
}

export function* leave(company: Company, urgency: "urgent" | "routine" = "urgent"): Script {
  const { scene, officer } = company;
  if (!company.place) return;
  yield* scene.pause([15, 45]);
  company.place = undefined;
  company.task = undefined;
  officer.radio.setCoverage(true);
  const personnel = company.present;
  // A count can be missed only where there is an entry report to hold it against.
  const isCounted = personnel === company.entered && scene.command.board.get(company.unit)?.inside;
  const mistake = isCounted === true && officer.slips("exit.no-count");
  const report: Report = { kind: "exit", side: "A", personnel: mistake ? undefined : personnel };
  const sent = yield* officer.say({ reports: [report] }, { urgency, mistake });
  if (personnel < company.entered) scene.plant("par.mismatch", company.unit, sent);
}

/** A whole task: in, work, the benchmark, and out when the fire is controlled or air is low. */
export function* interiorJob(company: Company, entry: Entry): Script {
  const { scene } = company;
  const { fire } = scene.structure;
  if (!(yield* enter(company, entry))) return;
  yield* scene.pause(scene.world.settings.taskSeconds);
  if (entry.task === "fire_attack" && fire.stage === "burning") fire.stage = "knocked_down";
  const name = BENCHMARKS[entry.task];
  if (name) yield* company.report([{ kind: "benchmark", name }]);
  const finished = yield* until(() => company.knows("under_control"), company.msUntilLowAir);
  yield* leave(company, finished ? "routine" : "urgent");
}

/** Brings out the occupant who is in sight at a window. */
export function* rescueOccupant(company: Company, floor: number): Script {
  const { scene } = company;
  yield* enter(company, { task: "rescue", floor, atOnce: true });
  yield* scene.pause(scene.world.settings.rescueSeconds);
  scene.structure.victim = undefined;
  yield* leave(company);
  yield* company.report([], { remark: "one adult has been handed over to the medic" });
  yield* sleep(60_000);
}

/** The crew's true conditions, actions and needs. */
export function canOf({ scene, place, task, present }: Company): ReportOf<"can"> {
  const { random, structure } = scene;
  if (!place) {
    const conditions = structure.fire.stage === "out" ? "no smoke" : "smoke from the eaves";
    return { kind: "can", inside: false, conditions, actions: "standing by", needs: "no needs" };
  }
  return {
    kind: "can",
    floor: place.floor,
    personnel: present,
    conditions: random.pick(CONDITIONS[conditionOn(structure, place.floor)]),
    actions: random.pick((task && ACTIONS[task]) ?? ["opening up the walls"]),
    needs: random.pick(NEEDS),
  };
}

/** The crew's true count and place. */
export function parOf({ place, present, entered }: Company): ReportOf<"par"> {
  const missing = Math.max(0, entered - present) || undefined;
  return {
    kind: "par",
    personnel: present,
    missing,
    floor: place?.floor,
    inside: place !== undefined,
  };
}
