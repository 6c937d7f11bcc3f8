import { floorName } from "@fireground/model";
import {
  companyIn,
  inDistress,
  isControlled,
  isInside,
  isRic,
  isWorking,
} from "../machines/incident/queries.ts";
import { addressees, reportIn, type SignalOf } from "../signals.ts";
import { either, lacking, type Rule, type RuleContext } from "./rule.ts";

const exitNoCount: Rule = {
  id: "exit.no-count",
  summary: "A crew reports out with no count.",
  on: {
    exit(context, { report, unit, call }) {
      const counted = report.personnel ?? reportIn(call, "par")?.personnel;
      const enteredMs = companyIn(context.before, unit)?.stints.at(-1)?.enteredMs;
      // Only the first word that a crew is out is its exit report.
      const first =
        enteredMs !== undefined && !context.conversation.since(unit, "exitMs", enteredMs);
      if (
        report.all ||
        report.members ||
        report.missing ||
        counted !== undefined ||
        unit !== call.unit ||
        !first
      )
        return;
      context.raise({
        unit,
        missing: ["count"],
        message: `${context.name(unit)} reported out with no count`,
      });
    },
  },
};

const canIncomplete: Rule = {
  id: "can.incomplete",
  summary:
    'A CAN report that Command asked for has no location, conditions, actions or needs. "No needs" counts.',
  on: {
    can(context, { report, unit }) {
      const { canAskedMs, canMs = Number.NEGATIVE_INFINITY } = context.conversation.with(unit);
      const { floor, side, area, conditions, actions, task, needs } = report;
      const asked = canAskedMs !== undefined && canAskedMs > canMs;
      // A passing word from a crew is no CAN report; one that gives most of the form is.
      const volunteered =
        (floor ?? area) !== undefined &&
        conditions !== undefined &&
        (actions ?? task) !== undefined;
      if (!asked && !(volunteered && isInside(context.facts, unit))) return;
      const missing = lacking({
        location: floor ?? side ?? area,
        conditions,
        actions: actions ?? task,
        needs,
      });
      if (missing.length > 0)
        context.raise({
          unit,
          missing,
          message: `${context.name(unit)}'s CAN report gave no ${either(missing)}`,
        });
    },
  },
};

const canNoAnswer: Rule = {
  id: "can.no-answer",
  summary: "A crew does not answer Command's request for a CAN report in time.",
  notHeard: true,
  awaits: "CAN report",
  on: {
    can_request(context, { report, call }) {
      for (const unit of call.byCommand ? addressees(call, report.units) : []) {
        const message = `No answer heard from ${context.name(unit)} to the request for a CAN report`;
        context.expect(call.atMs + call.doctrine.timerMs("canAnswer"), { unit, message });
      }
    },
  },
  settled: ({ conversation }, { unit, sinceMs }) =>
    conversation.since(unit, "spokeMs", sinceMs + 1),
};

function awaitRic(context: RuleContext): void {
  const { facts, doctrine, phase, call } = context;
  if (phase.cover === "ric" || !isWorking(facts) || isControlled(facts)) return;
  const needed = doctrine.profile.conventions.ricEngine;
  const ready = (facts: RuleContext["facts"]): boolean =>
    isWorking(facts) &&
    facts.companies.filter(
      ({ id, arrivedMs }) => arrivedMs !== null && doctrine.signs.role(id) === "engine",
    ).length >= needed;
  if (!ready(facts) || ready(context.before)) return;
  context.expect(call.atMs + doctrine.timerMs("ric"), {
    message: `No RIC heard, with ${needed} engines at a working fire`,
  });
}

const ricMissing: Rule = {
  id: "ric.missing",
  summary: "No RIC is heard in time after the fourth engine arrives on a working fire.",
  notHeard: true,
  awaits: "RIC in place",
  on: {
    on_scene: awaitRic,
    bir: awaitRic,
    entry: awaitRic,
    benchmark: awaitRic,
    size_up_360: awaitRic,
  },
  settled: ({ facts, phase }) =>
    phase.cover === "ric" || isControlled(facts) || phase.lifecycle === "terminated",
};

/** Undefined while any of its companies has given no count. */
function ricStrength({ facts }: RuleContext): number | undefined {
  let total = 0;
  for (const { personnel } of facts.ric) {
    if (personnel === null) return undefined;
    total += personnel;
  }
  return facts.ric.length > 0 ? total : undefined;
}

const ricIsStaffed = (context: RuleContext): boolean =>
  (ricStrength(context) ?? Number.POSITIVE_INFINITY) >=
  context.doctrine.profile.conventions.ricMinimum;

function checkRic(context: RuleContext, { unit }: SignalOf<"ric" | "acknowledgement">): void {
  if (context.facts.ric === context.before.ric || ricIsStaffed(context)) return;
  const minimum = context.doctrine.profile.conventions.ricMinimum;
  context.raise({
    key: "",
    unit,
    message: `The RIC has ${ricStrength(context)}; it needs at least ${minimum}`,
  });
}

const ricUnderstaffed: Rule = {
  id: "ric.understaffed",
  summary: "The RIC, all its companies together, is under the minimum.",
  on: { ric: checkRic, acknowledgement: checkRic },
  settled: (context) => ricIsStaffed(context) || isControlled(context.facts),
};

const relocated: Rule = {
  id: "crew.relocated",
  summary:
    "A crew reports from another floor than it entered for, with no direction from Command heard since.",
  notHeard: true,
  on: {
    can(context, { unit, report: { floor } }) {
      const was = companyIn(context.before, unit);
      if (!was?.inside || was.floor === null || floor === undefined || floor === was.floor) return;
      const directed = context.conversation.since(
        unit,
        "directedMs",
        was.stints.at(-1)?.enteredMs ?? 0,
      );
      const forced =
        context.phase.evacuation !== "none" ||
        inDistress(context.facts, unit) ||
        isRic(context.facts, unit);
      if (directed || forced || context.call.byCommand) return;
      context.raise({
        unit,
        message: `${context.name(unit)} moved from ${floorName(was.floor)} to ${floorName(floor)} with no direction heard`,
      });
    },
  },
};

function checkSearcher(context: RuleContext, unit: string | undefined): void {
  if (context.conversation.with(unit).primarySearchMs === undefined) return;
  context.raise({
    unit,
    message: `${context.name(unit)} did both the primary and the secondary search`,
  });
}

const sameCrew: Rule = {
  id: "search.same-crew",
  summary: "The crew that reported the primary search also takes the secondary.",
  on: {
    entry(context, { unit, report }) {
      if (report.task === "secondary_search") checkSearcher(context, unit);
    },
    benchmark(context, { unit, report, call }) {
      if (report.name === "secondary_negative" && !call.byCommand) checkSearcher(context, unit);
    },
  },
};

export const crewRules = [
  exitNoCount,
  canIncomplete,
  canNoAnswer,
  ricMissing,
  ricUnderstaffed,
  relocated,
  sameCrew,
];
