// Whether it was safe to go in.
import { floorName } from "@fireground/model";
import type { Incident } from "../machines/incident/facts.ts";
import {
  companyIn,
  crewsInside,
  fireBelow,
  hasKnownVictim,
  isControlled,
  isInside,
  isStructure,
  isWorking,
} from "../machines/incident/queries.ts";
import type { SignalOf } from "../signals.ts";
import { isRescuing, onEntry, wentIn } from "./entering.ts";
import { entryNoteRules } from "./entry-notes.ts";
import type { Matter, Rule, Scene } from "./rule.ts";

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

export const entryRules = [
  before360,
  basementUnknown,
  withoutTwoOut,
  exception,
  aboveFire,
  solo,
  defensive,
  unreported,
  ...entryNoteRules,
];
