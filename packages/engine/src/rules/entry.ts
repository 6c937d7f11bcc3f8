// Whether it was safe to go in.
import { floorName } from "@fireground/model";
import type { Facts } from "../machines/incident/facts.ts";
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
import type { Condition, Rule, RuleContext } from "./rule.ts";

const isOut = ({ facts }: RuleContext, { unit }: Condition): boolean => !isInside(facts, unit);

/** With no dispatch to say otherwise, a crew that enters something has entered a building. */
const atBuilding = (facts: Facts): boolean => isStructure(facts) || facts.callClass === null;

const before360: Rule = {
  id: "entry.before-360",
  summary:
    "An entry with no 360 heard. Excused by an obvious rescue with the 360 handed on, or by investigating with nothing showing.",
  notHeard: true,
  on: onEntry((context, unit, { task }) => {
    const { facts, phase } = context;
    const rescue = hasKnownVictim(facts) && phase.sizeUp === "handed_on";
    const investigating =
      (task === "investigation" || (facts.investigating && !task)) && !isWorking(facts);
    if (
      phase.sizeUp === "complete" ||
      rescue ||
      investigating ||
      !atBuilding(facts) ||
      isControlled(facts)
    )
      return;
    context.raise({ unit, message: `${context.name(unit)} is entering with no 360 heard` });
  }),
  settled: (context, condition) => context.phase.sizeUp === "complete" || isOut(context, condition),
};

const basementKnown = ({ building }: Facts): boolean =>
  building.basement !== null && building.basement !== "unknown";

const basementUnknown: Rule = {
  id: "entry.basement-unknown",
  summary: "An entry after a 360 that left basement conditions unknown or unstated.",
  on: onEntry((context, unit) => {
    if (
      context.phase.sizeUp !== "complete" ||
      basementKnown(context.facts) ||
      isControlled(context.facts)
    )
      return;
    context.raise({
      unit,
      message: `${context.name(unit)} is entering with basement conditions unknown`,
    });
  }),
  settled: (context, condition) => basementKnown(context.facts) || isOut(context, condition),
};

function isUncovered({ facts, phase }: RuleContext): boolean {
  const hazard = isWorking(facts) || Boolean(facts.callClass?.specialOperations);
  return hazard && phase.cover === "none" && facts.milestones.fire_out === undefined;
}

const withoutTwoOut: Rule = {
  id: "entry.without-two-out",
  summary:
    "An entry into smoke, fire or special operations with no two-out or RIC heard. A known rescue excuses it.",
  notHeard: true,
  on: onEntry((context, unit) => {
    if (!isUncovered(context) || hasKnownVictim(context.facts)) return;
    context.raise({
      unit,
      message: `${context.name(unit)} is entering with no two-out or RIC heard`,
    });
  }),
  settled: (context, condition) => !isUncovered(context) || isOut(context, condition),
};

const exception: Rule = {
  id: "entry.exception",
  summary: "A crew enters for a known rescue with no two-out. The exception must be documented.",
  on: onEntry((context, unit) => {
    if (!isUncovered(context) || !hasKnownVictim(context.facts)) return;
    const message = `${context.name(unit)} entered for a known rescue with no two-out: document the reason, the risk and the outcome`;
    context.raise({ unit, message });
  }),
};

function checkAboveFire(context: RuleContext): void {
  const { facts, before } = context;
  if (!fireBelow(facts) || hasKnownVictim(facts)) return;
  for (const { id: unit, floor } of crewsInside(facts)) {
    const fresh =
      !fireBelow(before) || wentIn(context, unit) || companyIn(before, unit)?.floor !== floor;
    if (floor === null || floor < 1 || !fresh || isRescuing(context, unit)) continue;
    context.raise({
      unit,
      message: `${context.name(unit)} is on ${floorName(floor)}, above a basement fire with no water heard on it`,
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
  settled(context, condition) {
    const { facts } = context;
    return (
      !fireBelow(facts) ||
      isOut(context, condition) ||
      (companyIn(facts, condition.unit)?.floor ?? 1) < 1
    );
  },
};

function isAlone({ facts }: RuleContext, unit: string | null): boolean {
  const company = companyIn(facts, unit);
  const joined = facts.companies.some(({ attachedTo }) => attachedTo === unit);
  return company?.inside === 1 && company.attachedTo === null && !joined;
}

const solo: Rule = {
  id: "entry.solo",
  summary: "One person enters, attached to no crew.",
  on: onEntry((context, unit, { personnel }) => {
    // A chief walking through a cold building is not worth a warning; a stated count of one is.
    const hazard =
      personnel !== undefined || (isWorking(context.facts) && !isControlled(context.facts));
    if (hazard && isAlone(context, unit))
      context.raise({ unit, message: `${context.name(unit)} is entering alone` });
  }),
  settled: (context, { unit }) => !isAlone(context, unit),
};

function checkDefensive(context: RuleContext, { unit }: { unit?: string }): void {
  if (context.phase.strategy !== "defensive" || !wentIn(context, unit) || isRescuing(context, unit))
    return;
  context.raise({
    unit,
    message: `${context.name(unit)} is entering while the strategy is defensive`,
  });
}

const defensive: Rule = {
  id: "entry.defensive",
  summary: "An entry while the strategy is defensive.",
  on: { entry: checkDefensive, can: checkDefensive },
  settled: (context, condition) =>
    context.phase.strategy !== "defensive" || isOut(context, condition),
};

function checkUnreported(context: RuleContext, { unit }: SignalOf<"can" | "par">): void {
  if (!wentIn(context, unit) || isRescuing(context, unit)) return;
  const attachedTo = companyIn(context.facts, unit)?.attachedTo;
  if (isInside(context.facts, attachedTo)) return;
  context.raise({ unit, message: `${context.name(unit)} is inside with no entry report heard` });
}

const unreported: Rule = {
  id: "entry.unreported",
  summary: "A crew reports from inside with no entry report. It is counted inside from then on.",
  notHeard: true,
  on: {
    can: checkUnreported,
    par: checkUnreported,
    entry: (context, { unit }) => context.clear(unit),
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
