import { floorName, type ReportOf } from "@fireground/model";
import type { Incident } from "../incident/facts.ts";
import {
  companyIn,
  crewsInside,
  hasKnownVictim,
  isControlled,
  isInside,
  isStructure,
  isWorking,
} from "../incident/queries.ts";
import { reportIn, type SignalOf } from "../signals.ts";
import { MINUTE_MS } from "../time.ts";
import { isRescuing, wentIn } from "./entering.ts";
import { either, lacking, type Matter, type Rule, type Scene } from "./rule.ts";

type Check = (scene: Scene, unit: string, report: ReportOf<"entry">) => void;

/** A report that was cut off, or left something out, is often given again at once. */
function addsToEntry({ incident, before, call }: Scene, unit: string | undefined): boolean {
  const [now, was] = [companyIn(incident, unit), companyIn(before, unit)];
  if (!now?.inside || !was || call.atMs - (now.stints.at(-1)?.enteredMs ?? 0) > MINUTE_MS)
    return false;
  return (
    now.floor !== was.floor ||
    now.task !== was.task ||
    now.crewAssumed !== was.crewAssumed ||
    now.side !== was.side
  );
}

/** Runs a check for each crew that reports going in, except rescuers sent to a MAYDAY. */
function onEntry(check: Check): Rule["on"] {
  return {
    entry(scene, { unit, report }) {
      const entering = wentIn(scene, unit) || addsToEntry(scene, unit);
      if (unit && entering && !isRescuing(scene, unit)) check(scene, unit, report);
    },
  };
}

const isOut = ({ incident }: Scene, { unit }: Matter): boolean => !isInside(incident, unit);

/** With no dispatch to say otherwise, a crew that enters something has entered a building. */
const atBuilding = (incident: Incident): boolean =>
  isStructure(incident) || incident.callClass === null;

const before360: Rule = {
  id: "entry.before-360",
  summary:
    "An entry with no 360 heard. Excused by an obvious rescue with the 360 handed on, or by investigating with nothing showing.",
  notHeard: true,
  on: onEntry((scene, unit, { task }) => {
    const { incident, phase } = scene;
    const rescue = hasKnownVictim(incident) && phase.sizeUp === "handed_on";
    const investigating =
      (task === "investigation" || (incident.investigating && !task)) && !isWorking(incident);
    if (
      phase.sizeUp === "complete" ||
      rescue ||
      investigating ||
      !atBuilding(incident) ||
      isControlled(incident)
    )
      return;
    scene.raise({ unit, message: `${scene.name(unit)} is entering with no 360 heard` });
  }),
  settled: (scene, matter) => scene.phase.sizeUp === "complete" || isOut(scene, matter),
};

const basementKnown = ({ building }: Incident): boolean =>
  building.basement !== null && building.basement !== "unknown";

const basementUnknown: Rule = {
  id: "entry.basement-unknown",
  summary: "An entry after a 360 that left basement conditions unknown or unstated.",
  on: onEntry((scene, unit) => {
    if (
      scene.phase.sizeUp !== "complete" ||
      basementKnown(scene.incident) ||
      isControlled(scene.incident)
    )
      return;
    scene.raise({
      unit,
      message: `${scene.name(unit)} is entering with basement conditions unknown`,
    });
  }),
  settled: (scene, matter) => basementKnown(scene.incident) || isOut(scene, matter),
};

function isUncovered({ incident, phase }: Scene): boolean {
  const hazard = isWorking(incident) || Boolean(incident.callClass?.specialOperations);
  return hazard && phase.cover === "none" && incident.milestones.fire_out === undefined;
}

const withoutTwoOut: Rule = {
  id: "entry.without-two-out",
  summary:
    "An entry into smoke, fire or special operations with no two-out or RIC heard. A known rescue excuses it.",
  notHeard: true,
  on: onEntry((scene, unit) => {
    if (!isUncovered(scene) || hasKnownVictim(scene.incident)) return;
    scene.raise({ unit, message: `${scene.name(unit)} is entering with no two-out or RIC heard` });
  }),
  settled: (scene, matter) => !isUncovered(scene) || isOut(scene, matter),
};

const exception: Rule = {
  id: "entry.exception",
  summary: "A crew enters for a known rescue with no two-out. The exception must be documented.",
  on: onEntry((scene, unit) => {
    if (!isUncovered(scene) || !hasKnownVictim(scene.incident)) return;
    const message = `${scene.name(unit)} entered for a known rescue with no two-out: document the reason, the risk and the outcome`;
    scene.raise({ unit, message });
  }),
};

const fireBelow = (incident: Incident): boolean =>
  incident.building.basement === "fire" &&
  incident.milestones.water_on_fire === undefined &&
  !isControlled(incident);

function checkAboveFire(scene: Scene): void {
  const { incident, before } = scene;
  if (!fireBelow(incident) || hasKnownVictim(incident)) return;
  for (const { id: unit, floor } of crewsInside(incident)) {
    const fresh =
      !fireBelow(before) || wentIn(scene, unit) || companyIn(before, unit)?.floor !== floor;
    if (floor === null || floor < 1 || !fresh || isRescuing(scene, unit)) continue;
    scene.raise({
      unit,
      message: `${scene.name(unit)} is on ${floorName(floor)}, above a basement fire with no water heard on it`,
    });
  }
}

const aboveFire: Rule = {
  id: "entry.above-fire",
  summary:
    "A crew enters, or is found to be, above a basement fire that has no water on it, with nobody known trapped.",
  on: {
    entry: checkAboveFire,
    can: checkAboveFire,
    basement: checkAboveFire,
    size_up_360: checkAboveFire,
  },
  settled(scene, matter) {
    const { incident } = scene;
    return (
      !fireBelow(incident) ||
      isOut(scene, matter) ||
      (companyIn(incident, matter.unit)?.floor ?? 1) < 1
    );
  },
};

function isAlone({ incident }: Scene, unit: string | null): boolean {
  const company = companyIn(incident, unit);
  const joined = incident.companies.some(({ attachedTo }) => attachedTo === unit);
  return company?.inside === 1 && company.attachedTo === null && !joined;
}

const solo: Rule = {
  id: "entry.solo",
  summary: "One person enters, attached to no crew.",
  on: onEntry((scene, unit, { personnel }) => {
    // A chief walking through a cold building is not worth a warning; a stated count of one is.
    const hazard =
      personnel !== undefined || (isWorking(scene.incident) && !isControlled(scene.incident));
    if (hazard && isAlone(scene, unit))
      scene.raise({ unit, message: `${scene.name(unit)} is entering alone` });
  }),
  settled: (scene, { unit }) => !isAlone(scene, unit),
};

function checkDefensive(scene: Scene, { unit }: { unit?: string }): void {
  if (scene.phase.strategy !== "defensive" || !wentIn(scene, unit) || isRescuing(scene, unit))
    return;
  scene.raise({ unit, message: `${scene.name(unit)} is entering while the strategy is defensive` });
}

const defensive: Rule = {
  id: "entry.defensive",
  summary: "An entry while the strategy is defensive.",
  on: { entry: checkDefensive, can: checkDefensive },
  settled: (scene, matter) => scene.phase.strategy !== "defensive" || isOut(scene, matter),
};

function checkUnreported(scene: Scene, { unit }: SignalOf<"can" | "par">): void {
  if (!wentIn(scene, unit) || isRescuing(scene, unit)) return;
  const attachedTo = companyIn(scene.incident, unit)?.attachedTo;
  if (isInside(scene.incident, attachedTo)) return;
  scene.raise({ unit, message: `${scene.name(unit)} is inside with no entry report heard` });
}

const unreported: Rule = {
  id: "entry.unreported",
  summary: "A crew reports from inside with no entry report. It is counted inside from then on.",
  notHeard: true,
  on: {
    can: checkUnreported,
    par: checkUnreported,
    entry: (scene, { unit }) => scene.clear(unit),
  },
  settled: isOut,
};

const incomplete: Rule = {
  id: "entry.incomplete",
  summary:
    "An entry report has no entrance, place, task or count. With no count the unit's staffing is assumed.",
  on: onEntry((scene, unit, { entrance }) => {
    const company = companyIn(scene.incident, unit);
    if (!company || unit !== scene.call.unit) return;
    const { side, floor, area, task, crewAssumed } = company;
    const missing = lacking({
      entrance: side ?? entrance,
      place: floor ?? area,
      task,
      count: !crewAssumed,
    });
    if (missing.length === 0) scene.clear(unit);
    else
      scene.raise({
        unit,
        missing,
        message: `${scene.name(unit)}'s entry report gave no ${either(missing)}`,
      });
  }),
};

const merged: Rule = {
  id: "entry.merged-with-360",
  summary: "The 360 and the entry report are given in one transmission.",
  on: onEntry((scene, unit) => {
    if (reportIn(scene.call, "size_up_360"))
      scene.raise({
        unit,
        message: `${scene.name(unit)} gave its entry report as part of the 360`,
      });
  }),
};

const undeclared: Rule = {
  id: "strategy.undeclared",
  summary: "The first crew enters a working incident with no strategy declared.",
  notHeard: true,
  on: onEntry((scene) => {
    const { incident, before, phase } = scene;
    if (
      phase.strategy !== "undeclared" ||
      before.milestones.entry !== undefined ||
      !isWorking(incident)
    )
      return;
    scene.raise({
      key: "",
      unit: incident.commander,
      message: "The first crew entered with no strategy heard",
    });
  }),
  settled: ({ phase }) => phase.strategy !== "undeclared",
};

const attackEntrance: Rule = {
  id: "basement.attack-entrance",
  summary:
    "The first attack line on a basement fire goes in on another floor, though the basement has its own entrance.",
  on: onEntry((scene, unit, { task, floor }) => {
    const { incident, before } = scene;
    const firstLine = before.companies.every(({ stints }) =>
      stints.every((stint) => stint.task !== "fire_attack"),
    );
    if (
      task !== "fire_attack" ||
      !firstLine ||
      (floor ?? -1) < 1 ||
      !fireBelow(incident) ||
      !incident.building.basementEntrance
    )
      return;
    scene.raise({
      unit,
      message: `${scene.name(unit)} took the first line in above the fire, not by the basement entrance`,
    });
  }),
};

export const entryRules = [
  before360,
  basementUnknown,
  withoutTwoOut,
  exception,
  aboveFire,
  solo,
  defensive,
  unreported,
  incomplete,
  merged,
  undeclared,
  attackEntrance,
];
