// A drill's views, as lines of text.
import { floorName, SIDES } from "@fireground/model";
import { duration, joined, SIDE_NAMES, words } from "@fireground/model/format";
import {
  type BuildingView,
  type Debrief,
  type Line,
  type Moment,
  type Prompt,
  type SceneView,
  SKILL_NAMES,
} from "@fireground/simulator/training";

const INDENT = " ".repeat(7);
const MARKS = { earned: "ok", missed: "--", wrong: "XX" };

export function understoodText(reports: string[]): string {
  return `${INDENT}Understood: ${reports.join("; ") || "no report in these words"}`;
}

export function lineText(line: Line): string[] {
  const { atMs, from, talkgroup, text, tone, emergency, cutOff, understood } = line;
  const who = joined([understood ? "YOU" : from, `(${talkgroup})`, emergency && "EMERGENCY"], " ");
  const said = `${tone ? `[${tone} tone]` : text}${cutOff ? " [cut off]" : ""}`;
  const head = `${duration(atMs).padStart(5)}  ${who}: ${said}`;
  return understood ? [head, understoodText(understood)] : [head];
}

function buildingText(building: BuildingView): string[] {
  const { looks, faces, basement, basementShows, victim, throughRoof, collapsed } = building;
  const sides = SIDES.map((side) => {
    const floors = faces[side].map(({ floor, shows }) => `${floorName(floor)} ${shows}`);
    const below = {
      none: side === "C" && "no sign of a basement",
      interior: side === "C" && `basement windows ${basementShows}, no basement door`,
      walk_out: side === "C" && "a basement door at ground level",
    }[basement];
    const person = victim?.side === side && `A PERSON AT A WINDOW on ${floorName(victim.floor)}`;
    return `  Side ${SIDE_NAMES[side]}: ${joined([...floors, below, person], ", ")}`;
  });
  const damage = [throughRoof && "Fire is through the roof.", collapsed && "Part has collapsed."];
  return [joined([`${looks}.`, ...damage], " "), ...sides];
}

/** All of the scene but the air, which changes by the second. */
export function sceneText({ dispatch, building, inside, facts, board }: SceneView): string[] {
  const { callType, address, box, talkgroup, units } = dispatch;
  const lines = [
    `${callType}, ${address}. Box ${box}, talkgroup ${talkgroup}.`,
    ...(building || inside || board.length > 0 ? [] : [`Units: ${units.join(", ")}`]),
    ...(building ? buildingText(building) : []),
    ...(inside ? [`Inside, ${floorName(inside.floor)}: ${inside.conditions}.`] : []),
    ...(inside?.trouble ? [`IN TROUBLE: ${inside.trouble}`] : []),
    ...facts.map(({ name, value }) => `${name}: ${value}`),
    ...board.map(({ unit, status }) => `  ${unit}: ${status}`),
  ];
  return lines.map((line) => `${INDENT}| ${line}`);
}

/** The first in full. */
export function promptText([first, ...later]: Prompt[]): string[] {
  if (!first) return [];
  const { situation, task, elements, model } = first;
  return [
    `  >>   ${joined([situation, task], " ")}`,
    ...(elements.length > 0 ? [`${INDENT}Include: ${elements.join(" · ")}`] : []),
    ...(model ? [`${INDENT}Model: ${model}`] : []),
    ...later.map((next) => `${INDENT}Then: ${next.task ?? next.situation}`),
  ];
}

export function momentText({ said, model, points }: Moment): string[] {
  return [
    ...said.map(({ text }) => `${INDENT}You:   ${text}`),
    ...(model ? [`${INDENT}Model: ${model}`] : []),
    ...points.map(({ result, name, detail, skill, clause }) => {
      const source = joined([SKILL_NAMES[skill], clause], ", ");
      return `${INDENT}${MARKS[result]} ${joined([name, detail], ": ")} (${source})`;
    }),
  ];
}

export function debriefText({ score, verdict, reasons, skills, moments, aids }: Debrief): string[] {
  const flawed = moments.flatMap((moment) => {
    const points = moment.points.filter(({ result }) => result !== "earned");
    const head = `${duration(moment.atMs).padStart(5)}  ${moment.title}`;
    return points.length > 0 ? [head, ...momentText({ ...moment, points })] : [];
  });
  return [
    ...(flawed.length > 0 ? ["", "What to work on", ...flawed] : []),
    "",
    `${words(verdict)}: ${score} out of 100`,
    ...reasons,
    ...skills.map(
      (each) => `  ${SKILL_NAMES[each.skill].padEnd(16)}${`${each.score}`.padStart(4)}`,
    ),
    ...(aids.length > 0 ? [`Help taken: ${aids.join("; ")}`] : []),
  ];
}
