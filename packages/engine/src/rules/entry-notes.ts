import { companyIn, fireBelow, isWorking } from "../machines/incident/queries.ts";
import { reportIn } from "../signals.ts";
import { onEntry } from "./entering.ts";
import { either, lacking, type Rule } from "./rule.ts";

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

export const entryNoteRules = [incomplete, merged, undeclared, attackEntrance];
