import { companyIn, fireBelow, isWorking } from "../machines/incident/queries.ts";
import { reportIn } from "../signals.ts";
import { onEntry } from "./entering.ts";
import { either, lacking, type Rule } from "./rule.ts";

const incomplete: Rule = {
  id: "entry.incomplete",
  summary:
    "An entry report has no entrance, place, task or count. With no count the unit's staffing is assumed.",
  on: onEntry((context, unit, { entrance }) => {
    const company = companyIn(context.facts, unit);
    if (!company || unit !== context.call.unit) return;
    const { side, floor, area, task, crewAssumed } = company;
    const missing = lacking({
      entrance: side ?? entrance,
      place: floor ?? area,
      task,
      count: !crewAssumed,
    });
    if (missing.length === 0) context.clear(unit);
    else
      context.raise({
        unit,
        missing,
        message: `${context.name(unit)}'s entry report gave no ${either(missing)}`,
      });
  }),
};

const merged: Rule = {
  id: "entry.merged-with-360",
  summary: "The 360 and the entry report are given in one transmission.",
  on: onEntry((context, unit) => {
    if (reportIn(context.call, "size_up_360"))
      context.raise({
        unit,
        message: `${context.name(unit)} gave its entry report as part of the 360`,
      });
  }),
};

const undeclared: Rule = {
  id: "strategy.undeclared",
  summary: "The first crew enters a working incident with no strategy declared.",
  notHeard: true,
  on: onEntry((context) => {
    const { facts, before, phase } = context;
    if (
      phase.strategy !== "undeclared" ||
      before.milestones.entry !== undefined ||
      !isWorking(facts)
    )
      return;
    context.raise({
      key: "",
      unit: facts.commander,
      message: "The first crew entered with no strategy heard",
    });
  }),
  settled: ({ phase }) => phase.strategy !== "undeclared",
};

const attackEntrance: Rule = {
  id: "basement.attack-entrance",
  summary:
    "The first attack line on a basement fire goes in on another floor, though the basement has its own entrance.",
  on: onEntry((context, unit, { task, floor }) => {
    const { facts, before } = context;
    const firstLine = before.companies.every(({ stints }) =>
      stints.every((stint) => stint.task !== "fire_attack"),
    );
    if (
      task !== "fire_attack" ||
      !firstLine ||
      (floor ?? -1) < 1 ||
      !fireBelow(facts) ||
      !facts.building.basementEntrance
    )
      return;
    context.raise({
      unit,
      message: `${context.name(unit)} took the first line in above the fire, not by the basement entrance`,
    });
  }),
};

export const entryNoteRules = [incomplete, merged, undeclared, attackEntrance];
