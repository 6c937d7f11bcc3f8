import { MINUTE_MS } from "@fireground/model";
import type { RollCrew } from "../machines/incident/facts.ts";
import { isAwaited } from "../machines/incident/par.ts";
import {
  companyIn,
  crewsInside,
  inDistress,
  isControlled,
  isInside,
} from "../machines/incident/queries.ts";
import { reportIn } from "../signals.ts";
import { newPullout } from "./evacuation.ts";
import { either, lacking, type Matter, type Rule, type Scene } from "./rule.ts";

const PERIODIC = "periodic";

function dueAfter(scene: Scene, cause: string): void {
  if (scene.isOpen()) scene.cite();
  else scene.raise({ message: `A PAR is due after ${cause}` });
}

function afterPullout(scene: Scene): void {
  const order = newPullout(scene);
  if (order) dueAfter(scene, `the ${order.kind}`);
}

function startClock(scene: Scene): void {
  if (
    scene.phase.crews !== "inside" ||
    isControlled(scene.incident) ||
    scene.isOpen(PERIODIC) ||
    scene.isExpected(PERIODIC)
  )
    return;
  const intervalMs = scene.doctrine.timerMs("parInterval");
  const message = `A PAR is due: crews have been inside ${Math.round(intervalMs / MINUTE_MS)} minutes without one`;
  scene.expect(scene.call.atMs + intervalMs, { key: PERIODIC, message });
}

/** The crews that a PAR due since then must reach. A withdrawal concerns only those withdrawn. */
function owingSince({ incident }: Scene, sinceMs: number): string[] {
  const order = incident.pullouts.findLast(({ orderedMs }) => orderedMs >= sinceMs);
  const pulled = (order?.crews ?? [])
    .map(({ unit }) => unit)
    .filter((unit) => companyIn(incident, unit)?.stints.length);
  if (order?.kind === "withdrawal" && order.orderedMs === sinceMs) return pulled;
  return [...pulled, ...crewsInside(incident).map(({ id }) => id)];
}

/**
 * A general roll counts as heard once crews are being called or are answering, not at "stand by".
 * Crews asked by name make a roll only when every one has been asked.
 */
function rollSince(scene: Scene, sinceMs: number): boolean {
  const { incident, talk } = scene;
  if (talk.lastMs("par_complete") > sinceMs) return true;
  const begun = incident.rolls.filter(
    (roll) =>
      roll.startedMs >= sinceMs &&
      (roll.endedMs !== null || roll.crews.some(({ status }) => status !== "waiting")),
  );
  if (begun.length === 0) return false;
  const asked = begun.flatMap(({ crews }) => crews.map(({ unit }) => unit));
  return (
    begun.some(({ general }) => general) ||
    owingSince(scene, sinceMs).every((unit) => asked.includes(unit) || inDistress(incident, unit))
  );
}

function completesRoll(scene: Scene): boolean {
  const { incident, call } = scene;
  if (call.byCommand && reportIn(call, "par_complete")) return true;
  const roll = incident.rolls.at(-1);
  if (roll?.endedMs !== call.atMs) return false;
  return roll.general || rollSince(scene, call.atMs - call.doctrine.timerMs("parRoll"));
}

const due: Rule = {
  id: "par.due",
  summary:
    "After an evacuation, withdrawal, MAYDAY, change to defensive, collapse, flashover or backdraft; and at intervals with crews inside, until under control.",
  awaits: "Periodic PAR",
  on: {
    evacuation: afterPullout,
    withdrawal: afterPullout,
    mayday(scene) {
      if (scene.incident.maydays.length > scene.before.maydays.length)
        dueAfter(scene, "the MAYDAY");
    },
    strategy(scene) {
      const { phase, phaseBefore } = scene;
      const wasInterior =
        phaseBefore.strategy === "undeclared"
          ? phase.crews === "inside"
          : phaseBefore.strategy !== "defensive";
      if (wasInterior && phase.strategy === "defensive") dueAfter(scene, "going defensive");
    },
    sudden_event(scene, { report, call }) {
      const repeat =
        call.atMs - scene.talk.lastMs(`sudden:${report.event}`) < scene.doctrine.timerMs("parRoll");
      if (!repeat) dueAfter(scene, `the ${report.event ?? "sudden event"}`);
    },
    call_ended(scene) {
      // Each completed roll starts the interval again.
      if (completesRoll(scene)) scene.clear(PERIODIC);
      startClock(scene);
    },
  },
  settled(scene, { key, sinceMs }) {
    if (key !== PERIODIC)
      return rollSince(scene, sinceMs) || scene.phase.lifecycle === "terminated";
    return scene.phase.crews === "outside" || isControlled(scene.incident);
  },
};

function checkCount(scene: Scene, { unit }: { unit?: string }): void {
  const company = companyIn(scene.incident, unit);
  if (!company?.mismatch || company.countedMs !== scene.call.atMs) return;
  const { expected, reported } = company.mismatch;
  scene.raise({ unit, message: `${scene.name(unit)} counts ${reported}, but ${expected} went in` });
}

const mismatch: Rule = {
  id: "par.mismatch",
  summary:
    "A PAR or exit count differs from the crew's entry report. Those short stay counted inside until a full count.",
  on: { par: checkCount, exit: checkCount, can: checkCount },
  settled: ({ incident }, { unit }) => !companyIn(incident, unit)?.mismatch,
};

const GENERAL_CALL = "general call";
const lastRollCrews = ({ incident }: Scene): RollCrew[] => incident.rolls.at(-1)?.crews ?? [];

function hasAnswered(scene: Scene, { unit, sinceMs }: Matter): boolean {
  const company = companyIn(scene.incident, unit);
  return (company?.countedMs ?? 0) >= sinceMs || (company?.stints.at(-1)?.exitedMs ?? 0) >= sinceMs;
}

function awaitAnswers(scene: Scene): void {
  const { call, doctrine, phase } = scene;
  const roll = scene.incident.rolls.at(-1);
  if (phase.par !== "rolling" || !roll) return;
  // A general call gets its full time, whatever was asked before it.
  const earlier = scene.before.rolls.at(-1);
  const anew = roll.general && (!earlier?.general || earlier.startedMs !== roll.startedMs);
  if (anew) scene.clear(GENERAL_CALL);
  const calledMs = anew ? call.atMs : roll.startedMs;
  scene.expect(Math.max(calledMs + doctrine.timerMs("parRoll"), call.atMs), {
    key: GENERAL_CALL,
    message: "",
  });
  for (const { unit, status } of roll.crews) {
    if (status === "called")
      scene.expect(call.atMs + doctrine.timerMs("parAnswer"), { unit, message: "" });
  }
}

const noAnswer: Rule = {
  id: "par.no-answer",
  summary:
    "A crew that made entry has not answered in time, after its own call or the general one. The roll goes on.",
  notHeard: true,
  keepsTime: true,
  awaits: "Answer to the PAR",
  on: {
    par_request: awaitAnswers,
    call_ended: awaitAnswers,
    roll_timed_out(scene) {
      const awaited = scene.before.rolls.at(-1)?.crews.filter(isAwaited) ?? [];
      for (const { unit, status } of lastRollCrews(scene)) {
        if (status !== "no_answer" || !awaited.some((crew) => crew.unit === unit)) continue;
        scene.raise({ unit, message: `No answer to the PAR heard from ${scene.name(unit)}` });
      }
    },
  },
  due: (scene, _, { unit }) => scene.timeOutRoll(unit ?? undefined),
  settled: (scene, matter) =>
    matter.key === GENERAL_CALL ? scene.phase.par !== "rolling" : hasAnswered(scene, matter),
};

function isUnaccounted(scene: Scene, unit: string | null): boolean {
  const company = companyIn(scene.incident, unit);
  if (!company || inDistress(scene.incident, unit)) return false;
  const silent = lastRollCrews(scene).some(
    (crew) => crew.unit === unit && crew.status === "no_answer",
  );
  return company.unaccounted > 0 || (silent && company.inside > 0);
}

function checkRollEnd(scene: Scene): void {
  if (scene.phase.par !== "ended" || scene.incident.rolls === scene.before.rolls) return;
  for (const crew of lastRollCrews(scene)) {
    const justNow = scene.phaseBefore.par !== "ended" || crew.answeredMs === scene.call.atMs;
    if (!justNow || !isUnaccounted(scene, crew.unit)) continue;
    const short = companyIn(scene.incident, crew.unit)?.unaccounted;
    const who = short ? `${short} of ${scene.name(crew.unit)}` : scene.name(crew.unit);
    scene.raise({
      unit: crew.unit,
      message: `The PAR has ended with ${who} unaccounted for: a MAYDAY is due`,
    });
  }
}

const maydayDue: Rule = {
  id: "par.mayday-due",
  summary: "The roll has ended with someone unaccounted for, and no MAYDAY is open for them.",
  on: {
    par: checkRollEnd,
    exit: checkRollEnd,
    can: checkRollEnd,
    par_complete: checkRollEnd,
    status: checkRollEnd,
    roll_timed_out: checkRollEnd,
  },
  settled(scene, matter) {
    const company = companyIn(scene.incident, matter.unit);
    const found = company?.unaccounted === 0 && hasAnswered(scene, matter);
    return (
      found || inDistress(scene.incident, matter.unit) || !isInside(scene.incident, matter.unit)
    );
  },
};

const incomplete: Rule = {
  id: "par.incomplete",
  summary: "A PAR gives no count, or no location.",
  on: {
    par(scene, { report, unit, call }) {
      if (!unit || unit !== call.unit) return;
      const exit = reportIn(call, "exit");
      const said = { ...reportIn(call, "can"), ...report };
      const location = said.floor ?? said.side ?? said.area ?? (said.inside === false || exit);
      const missing = lacking({
        count: report.personnel ?? exit?.personnel ?? report.missing,
        location,
      });
      if (missing.length > 0)
        scene.raise({
          unit,
          missing,
          message: `${scene.name(unit)}'s PAR gave no ${either(missing)}`,
        });
    },
  },
};

export const parRules = [due, mismatch, noAnswer, maydayDue, incomplete];
