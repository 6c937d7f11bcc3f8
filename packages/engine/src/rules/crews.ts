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
import { either, lacking, type Rule, type Scene } from "./rule.ts";

const exitNoCount: Rule = {
  id: "exit.no-count",
  summary: "A crew reports out with no count.",
  on: {
    exit(scene, { report, unit, call }) {
      const counted = report.personnel ?? reportIn(call, "par")?.personnel;
      const enteredMs = companyIn(scene.before, unit)?.stints.at(-1)?.enteredMs;
      // Only the first word that a crew is out is its exit report.
      const first = enteredMs !== undefined && !scene.talk.since(unit, "exitMs", enteredMs);
      if (report.all || counted !== undefined || unit !== call.unit || !first) return;
      scene.raise({
        unit,
        missing: ["count"],
        message: `${scene.name(unit)} reported out with no count`,
      });
    },
  },
};

const canIncomplete: Rule = {
  id: "can.incomplete",
  summary:
    'A CAN report that Command asked for has no location, conditions, actions or needs. "No needs" counts.',
  on: {
    can(scene, { report, unit }) {
      const { canAskedMs, canMs = Number.NEGATIVE_INFINITY } = scene.talk.with(unit);
      const { floor, side, area, conditions, actions, task, needs } = report;
      const asked = canAskedMs !== undefined && canAskedMs > canMs;
      // A passing word from a crew is no CAN report; one that gives most of the form is.
      const volunteered =
        (floor ?? area) !== undefined &&
        conditions !== undefined &&
        (actions ?? task) !== undefined;
      if (!asked && !(volunteered && isInside(scene.incident, unit))) return;
      const missing = lacking({
        location: floor ?? side ?? area,
        conditions,
        actions: actions ?? task,
        needs,
      });
      if (missing.length > 0)
        scene.raise({
          unit,
          missing,
          message: `${scene.name(unit)}'s CAN report gave no ${either(missing)}`,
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
    can_request(scene, { report, call }) {
      for (const unit of call.byCommand ? addressees(call, report.units) : []) {
        const message = `No answer heard from ${scene.name(unit)} to the request for a CAN report`;
        scene.expect(call.atMs + call.doctrine.timerMs("canAnswer"), { unit, message });
      }
    },
  },
  settled: ({ talk }, { unit, sinceMs }) => talk.since(unit, "spokeMs", sinceMs + 1),
};

function awaitRic(scene: Scene): void {
  const { incident, doctrine, phase, call } = scene;
  if (phase.cover === "ric" || !isWorking(incident) || isControlled(incident)) return;
  const needed = doctrine.profile.conventions.ricEngine;
  const ready = (facts: Scene["incident"]): boolean =>
    isWorking(facts) &&
    facts.companies.filter(
      ({ id, arrivedMs }) => arrivedMs !== null && doctrine.signs.role(id) === "engine",
    ).length >= needed;
  if (!ready(incident) || ready(scene.before)) return;
  scene.expect(call.atMs + doctrine.timerMs("ric"), {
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
  settled: ({ incident, phase }) =>
    phase.cover === "ric" || isControlled(incident) || phase.lifecycle === "terminated",
};

/** Undefined while any of its companies has given no count. */
function ricStrength({ incident }: Scene): number | undefined {
  let total = 0;
  for (const { personnel } of incident.ric) {
    if (personnel === null) return undefined;
    total += personnel;
  }
  return incident.ric.length > 0 ? total : undefined;
}

const ricIsStaffed = (scene: Scene): boolean =>
  (ricStrength(scene) ?? Number.POSITIVE_INFINITY) >= scene.doctrine.profile.conventions.ricMinimum;

function checkRic(scene: Scene, { unit }: SignalOf<"ric" | "acknowledgement">): void {
  if (scene.incident.ric === scene.before.ric || ricIsStaffed(scene)) return;
  const minimum = scene.doctrine.profile.conventions.ricMinimum;
  scene.raise({
    key: "",
    unit,
    message: `The RIC has ${ricStrength(scene)}; it needs at least ${minimum}`,
  });
}

const ricUnderstaffed: Rule = {
  id: "ric.understaffed",
  summary: "The RIC, all its companies together, is under the minimum.",
  on: { ric: checkRic, acknowledgement: checkRic },
  settled: (scene) => ricIsStaffed(scene) || isControlled(scene.incident),
};

const relocated: Rule = {
  id: "crew.relocated",
  summary:
    "A crew reports from another floor than it entered for, with no direction from Command heard since.",
  notHeard: true,
  on: {
    can(scene, { unit, report: { floor } }) {
      const was = companyIn(scene.before, unit);
      if (!was?.inside || was.floor === null || floor === undefined || floor === was.floor) return;
      const directed = scene.talk.since(unit, "directedMs", was.stints.at(-1)?.enteredMs ?? 0);
      const forced =
        scene.phase.evacuation !== "none" ||
        inDistress(scene.incident, unit) ||
        isRic(scene.incident, unit);
      if (directed || forced || scene.call.byCommand) return;
      scene.raise({
        unit,
        message: `${scene.name(unit)} moved from ${floorName(was.floor)} to ${floorName(floor)} with no direction heard`,
      });
    },
  },
};

function checkSearcher(scene: Scene, unit: string | undefined): void {
  if (scene.talk.with(unit).primarySearchMs === undefined) return;
  scene.raise({
    unit,
    message: `${scene.name(unit)} did both the primary and the secondary search`,
  });
}

const sameCrew: Rule = {
  id: "search.same-crew",
  summary: "The crew that reported the primary search also takes the secondary.",
  on: {
    entry(scene, { unit, report }) {
      if (report.task === "secondary_search") checkSearcher(scene, unit);
    },
    benchmark(scene, { unit, report, call }) {
      if (report.name === "secondary_negative" && !call.byCommand) checkSearcher(scene, unit);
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
