import { MINUTE_MS } from "@fireground/model";
import type { RollCrew } from "../machines/incident/facts.ts";
import { isAwaited } from "../machines/incident/par.ts";
import {
  companyIn,
  crewsInside,
  inDistress,
  isControlled,
  isInside,
  isUnaccounted,
} from "../machines/incident/queries.ts";
import { reportIn } from "../signals.ts";
import { newPullout } from "./evacuation.ts";
import { type Condition, either, lacking, type Rule, type RuleContext } from "./rule.ts";

const PERIODIC = "periodic";

function dueAfter(context: RuleContext, cause: string): void {
  if (context.isOpen()) context.cite();
  else context.raise({ message: `A PAR is due after ${cause}` });
}

function afterPullout(context: RuleContext): void {
  const order = newPullout(context);
  if (order) dueAfter(context, `the ${order.kind}`);
}

function startClock(context: RuleContext): void {
  if (
    context.phase.crews !== "inside" ||
    isControlled(context.facts) ||
    context.isOpen(PERIODIC) ||
    context.isExpected(PERIODIC)
  )
    return;
  const intervalMs = context.doctrine.timerMs("parInterval");
  const message = `A PAR is due: crews have been inside ${Math.round(intervalMs / MINUTE_MS)} minutes without one`;
  context.expect(context.call.atMs + intervalMs, { key: PERIODIC, message });
}

/** The crews that a PAR due since then must reach. A withdrawal concerns only those withdrawn. */
function owingSince({ facts }: RuleContext, sinceMs: number): string[] {
  const order = facts.pullouts.findLast(({ orderedMs }) => orderedMs >= sinceMs);
  const pulled = (order?.crews ?? [])
    .map(({ unit }) => unit)
    .filter((unit) => companyIn(facts, unit)?.stints.length);
  if (order?.kind === "withdrawal" && order.orderedMs === sinceMs) return pulled;
  return [...pulled, ...crewsInside(facts).map(({ id }) => id)];
}

/**
 * A general roll counts as heard once crews are being called or are answering, not at "stand by".
 * Crews asked by name make a roll only when every one has been asked.
 */
function rollSince(context: RuleContext, sinceMs: number): boolean {
  const { facts, conversation } = context;
  if (conversation.lastMs("par_complete") > sinceMs) return true;
  const begun = facts.rolls.filter(
    (roll) =>
      roll.startedMs >= sinceMs &&
      (roll.endedMs !== null || roll.crews.some(({ status }) => status !== "waiting")),
  );
  const late = lastRollCrews(context).filter(({ answeredMs }) => (answeredMs ?? 0) > sinceMs);
  if (begun.length + late.length === 0) return false;
  const asked = [...begun.flatMap(({ crews }) => crews), ...late].map(({ unit }) => unit);
  return (
    begun.some(({ general }) => general) ||
    owingSince(context, sinceMs).every((unit) => asked.includes(unit) || inDistress(facts, unit))
  );
}

function completesRoll(context: RuleContext): boolean {
  const { facts, call } = context;
  if (call.byCommand && reportIn(call, "par_complete")) return true;
  const roll = facts.rolls.at(-1);
  if (roll?.endedMs !== call.atMs) return false;
  const sinceMs = Math.min(roll.startedMs, call.atMs - call.doctrine.timerMs("parRoll"));
  return roll.general || rollSince(context, sinceMs);
}

const due: Rule = {
  id: "par.due",
  summary:
    "After an evacuation, withdrawal, MAYDAY, change to defensive, collapse, flashover or backdraft; and at intervals with crews inside, until under control.",
  awaits: "Periodic PAR",
  on: {
    evacuation: afterPullout,
    withdrawal: afterPullout,
    mayday(context) {
      if (context.facts.maydays.length > context.before.maydays.length)
        dueAfter(context, "the MAYDAY");
    },
    strategy(context) {
      const { phase, phaseBefore } = context;
      const wasInterior =
        phaseBefore.strategy === "undeclared"
          ? phase.crews === "inside"
          : phaseBefore.strategy !== "defensive";
      if (wasInterior && phase.strategy === "defensive") dueAfter(context, "going defensive");
    },
    sudden_event(context, { report, call }) {
      const repeat =
        call.atMs - context.conversation.lastMs(`sudden:${report.event}`) <
        context.doctrine.timerMs("parRoll");
      if (!repeat) dueAfter(context, `the ${report.event ?? "sudden event"}`);
    },
    call_ended(context) {
      // Each completed roll starts the interval again.
      if (completesRoll(context)) context.clear(PERIODIC);
      startClock(context);
    },
  },
  settled(context, { key, sinceMs }) {
    if (key !== PERIODIC)
      return rollSince(context, sinceMs) || context.phase.lifecycle === "terminated";
    return context.phase.crews === "outside" || isControlled(context.facts);
  },
};

function checkCount(context: RuleContext, { unit }: { unit?: string }): void {
  const company = companyIn(context.facts, unit);
  if (!company?.mismatch || company.countedMs !== context.call.atMs) return;
  const { expected, reported } = company.mismatch;
  context.raise({
    unit,
    message: `${context.name(unit)} counts ${reported}, but ${expected} went in`,
  });
}

const mismatch: Rule = {
  id: "par.mismatch",
  summary:
    "A PAR or exit count differs from the crew's entry report. Those short stay counted inside until a full count.",
  on: { par: checkCount, exit: checkCount, can: checkCount, still_inside: checkCount },
  settled: ({ facts }, { unit }) => !companyIn(facts, unit)?.mismatch,
};

const GENERAL_CALL = "general call";
const lastRollCrews = ({ facts }: RuleContext): RollCrew[] => facts.rolls.at(-1)?.crews ?? [];

function hasAnswered(context: RuleContext, { unit, sinceMs }: Condition): boolean {
  const company = companyIn(context.facts, unit);
  return (company?.countedMs ?? 0) >= sinceMs || (company?.stints.at(-1)?.exitedMs ?? 0) >= sinceMs;
}

function awaitAnswers(context: RuleContext): void {
  const { call, doctrine, phase } = context;
  const roll = context.facts.rolls.at(-1);
  if (phase.par !== "rolling" || !roll) return;
  // A general call gets its full time, whatever was asked before it.
  const earlier = context.before.rolls.at(-1);
  const anew = roll.general && (!earlier?.general || earlier.startedMs !== roll.startedMs);
  if (anew) context.clear(GENERAL_CALL);
  const calledMs = anew ? call.atMs : roll.startedMs;
  context.expect(Math.max(calledMs + doctrine.timerMs("parRoll"), call.atMs), {
    key: GENERAL_CALL,
    message: "",
  });
  for (const { unit, status } of roll.crews) {
    if (status === "called")
      context.expect(call.atMs + doctrine.timerMs("parAnswer"), { unit, message: "" });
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
    roll_timed_out(context) {
      const awaited = context.before.rolls.at(-1)?.crews.filter(isAwaited) ?? [];
      for (const { unit, status } of lastRollCrews(context)) {
        if (status !== "no_answer" || !awaited.some((crew) => crew.unit === unit)) continue;
        context.raise({ unit, message: `No answer to the PAR heard from ${context.name(unit)}` });
      }
    },
  },
  due: (context, _, { unit }) => context.timeOutRoll(unit ?? undefined),
  settled: (context, condition) =>
    condition.key === GENERAL_CALL
      ? context.phase.par !== "rolling"
      : hasAnswered(context, condition),
};

function checkRollEnd(context: RuleContext): void {
  if (context.phase.par !== "ended" || context.facts.rolls === context.before.rolls) return;
  for (const crew of lastRollCrews(context)) {
    const justNow = context.phaseBefore.par !== "ended" || crew.answeredMs === context.call.atMs;
    if (!justNow || !isUnaccounted(context.facts, crew.unit)) continue;
    const short = companyIn(context.facts, crew.unit)?.unaccounted;
    const who = short ? `${short} of ${context.name(crew.unit)}` : context.name(crew.unit);
    context.raise({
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
  settled(context, condition) {
    const company = companyIn(context.facts, condition.unit);
    const found = company?.unaccounted === 0 && hasAnswered(context, condition);
    return (
      found || inDistress(context.facts, condition.unit) || !isInside(context.facts, condition.unit)
    );
  },
};

const incomplete: Rule = {
  id: "par.incomplete",
  summary: "A PAR gives no count, or no location.",
  on: {
    par(context, { report, unit, call }) {
      if (!unit || unit !== call.unit) return;
      const exit = reportIn(call, "exit");
      const said = { ...reportIn(call, "can"), ...report };
      const location = said.floor ?? said.side ?? said.area ?? (said.inside === false || exit);
      const missing = lacking({
        count: report.personnel ?? exit?.personnel ?? report.missing,
        location,
      });
      if (missing.length > 0)
        context.raise({
          unit,
          missing,
          message: `${context.name(unit)}'s PAR gave no ${either(missing)}`,
        });
    },
  },
};

export const parRules = [due, mismatch, noAnswer, maydayDue, incomplete];
