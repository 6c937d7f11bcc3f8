// What was done, and when. Only what was reported as done counts: an order is not an action.
import type { IncidentView, Report, Task } from "@fireground/model";
import type { IncidentRecord } from "../ledger.ts";

const COMMAND = "COMMAND_AND_CONTROL||";
const TASK_ACTIONS: Partial<Record<Task, string>> = {
  forcible_entry: "FORCIBLE_ENTRY",
  overhaul: "SALVAGE_AND_OVERHAUL",
  salvage: "SALVAGE_AND_OVERHAUL",
  investigation: "INVESTIGATION",
};
const VENTILATION: [string, RegExp][] = [
  ["VERTICAL", /\bvertical(?:ly)?\b/i],
  ["HORIZONTAL", /\bhorizontal(?:ly)?\b/i],
  ["HYDRAULIC", /\bhydraulic(?:ally)?\b/i],
  ["POSITIVE_PRESSURE", /\bpositive[ -]pressure\b|\bPPV\b/i],
];
const KNOCKED_DOWN =
  /\bfire(?:['’]s| is| has been)? (?:now )?knocked\b|\bknocked down the (?:\w+ of the )?fire\b|\b(?:have|got) (?:a )?knock ?down\b/i;
/** A denial, a plan, a wish or a question. */
const NOT_DONE =
  /\b(?:no|not|need\w*|request\w*|will|going to|ready|prepar\w+|hold\w*|unable|cannot|when|once|until|if|get|almost|you|is the)\b|n['’]t\b|['’]ll\b|\?/i;

/** The reports that crews made of their own work. */
function workOf({ lines }: IncidentRecord): { at: string; task: Task; words: string }[] {
  return lines.flatMap(({ at, reports, text }) =>
    reports.flatMap((report: Report) => {
      if ((report.kind !== "entry" && report.kind !== "can") || !report.task) return [];
      return [{ at, task: report.task, words: (report.kind === "can" && report.actions) || text }];
    }),
  );
}

export function tacticTimes(record: IncidentRecord): Record<string, string | undefined> {
  const { milestones, commander } = record.view;
  const command = record.lines.find(({ reports }) =>
    reports.some(({ kind }) => kind === "command_established"),
  );
  const knockdown = record.lines.find(({ text }) =>
    text.split(/(?<=[,.;?])/).some((clause) => KNOCKED_DOWN.test(clause) && !NOT_DONE.test(clause)),
  );
  const searchAt = workOf(record).find(({ task }) => task === "search")?.at;
  const searchedAt = milestones.primary_negative;
  return {
    command_established:
      commander === null && record.view.commandName === null ? undefined : command?.at,
    completed_sizeup: milestones.size_up_360,
    water_on_fire: milestones.water_on_fire,
    fire_knocked_down: knockdown?.at,
    fire_under_control: milestones.under_control,
    suppression_complete: milestones.fire_out,
    // A search first heard of after the primary is over is another search.
    primary_search_begin:
      searchAt && (!searchedAt || searchAt <= searchedAt) ? searchAt : undefined,
    primary_search_complete: searchedAt,
  };
}

/** A fire that was put out from nobody knows where is left for the officer to name. */
function suppression(view: IncidentView, tasks: Set<Task>): string | undefined {
  const { benchmarks, strategy, milestones } = view;
  if (!benchmarks.includes("water_on_fire") || !hasStructureFire(view)) return undefined;
  const isInterior = tasks.has("fire_attack") && milestones.entry !== undefined;
  const isExterior = strategy === "transitional" || strategy === "defensive";
  if (isInterior) return isExterior ? "EXTERIOR_AND_INTERIOR" : "INTERIOR";
  return isExterior && milestones.entry === undefined ? "EXTERIOR" : undefined;
}

/** By what crews found, not by what the caller said. */
export function hasStructureFire({ benchmarks, building, milestones }: IncidentView): boolean {
  const isStructure =
    building.stories !== null || building.occupancy !== null || milestones.entry !== undefined;
  const isFire =
    building.showing === "fire" || benchmarks.some((name) => /fire|working/.test(name));
  return isStructure && isFire;
}

export interface Actions {
  done: string[];
  /** Heard of, but not in enough detail to choose among NERIS's values. */
  unclear: string[];
}

export function actionsOf(record: IncidentRecord): Actions {
  const { view } = record;
  const work = workOf(record);
  const tasks = new Set(work.map(({ task }) => task));
  const times = tacticTimes(record);
  const isHeld = (position: RegExp): boolean =>
    view.positions.some(({ name, leader }) => leader && position.test(name));
  const venting = work.filter(({ task, words }) => task === "ventilation" && !NOT_DONE.test(words));
  const vented = VENTILATION.filter(([, said]) => venting.some(({ words }) => said.test(words)));
  const attack = suppression(view, tasks);
  const done = [
    times.command_established && `${COMMAND}ESTABLISH_INCIDENT_COMMAND`,
    times.completed_sizeup && `${COMMAND}INCIDENT_ASSESSMENT_COMPLETED`,
    isHeld(/^safety/i) && `${COMMAND}SAFETY_OFFICER_ASSIGNED`,
    isHeld(/^accountability/i) && `${COMMAND}ACCOUNTABILITY_OFFICER_ASSIGNED`,
    attack && `SUPPRESSION||STRUCTURAL_FIRE_SUPPRESSION||${attack}`,
    ...vented.map(([kind]) => `VENTILATION||${kind}`),
    ...[...tasks].map((task) => TASK_ACTIONS[task]),
  ];
  const unclear = [
    times.water_on_fire && !attack && "the attack on the fire",
    (tasks.has("search") || times.primary_search_complete) &&
      "a search (begun by a door, or a window)",
    tasks.has("ventilation") && vented.length === 0 && "ventilation (of which kind)",
  ];
  const isText = (item: unknown): item is string => typeof item === "string";
  return { done: [...new Set(done.filter(isText))], unclear: unclear.filter(isText) };
}
