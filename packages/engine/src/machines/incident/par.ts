// The roll call. The crews region has already done each count; this one keeps the board.
import { COMMAND, isClaim, isClearStatus, SECOND_MS } from "@fireground/model";
import { addressees, type Call, type SignalOf, subjectOf } from "../../signals.ts";
import { appended, type Change, replaced } from "./edits.ts";
import { type Company, type Facts, NOWHERE, type Roll, type RollCrew } from "./facts.ts";
import { companyIn } from "./queries.ts";
import { type Heard, incidentSetup, record } from "./setup.ts";

/** A longer silence between two crews' turns parts one roll from the next. */
const NEXT_CREW_MS = 90 * SECOND_MS;

export const isAwaited = ({ status }: RollCrew): boolean =>
  status === "waiting" || status === "called";

function listed(company: Company): RollCrew {
  const { id: unit, crew: expected } = company;
  return { ...NOWHERE, unit, expected, status: "waiting", reported: null, answeredMs: null };
}

function withRoll(facts: Facts, change: (roll: Roll) => Partial<Roll>): Change {
  const roll = facts.rolls.at(-1);
  return roll ? { rolls: replaced(facts.rolls, roll, change(roll)) } : {};
}

/** Only a crew that has made entry owes an answer. */
function summoned(facts: Facts, crews: RollCrew[], units: string[]): RollCrew[] {
  const added = facts.companies
    .filter(({ id, stints }) => units.includes(id) && stints.length > 0)
    .filter(({ id }) => !crews.some(({ unit }) => unit === id));
  return [...crews, ...added.map(listed)].map((crew) =>
    units.includes(crew.unit) && crew.status === "waiting" ? { ...crew, status: "called" } : crew,
  );
}

/** Everyone inside, and the crews that an order has pulled out since the last roll. */
function owing(facts: Facts): Company[] {
  const order = facts.pullouts.at(-1);
  const current =
    order && (order.endedMs === null || order.orderedMs > (facts.rolls.at(-1)?.startedMs ?? 0));
  const pulled = current ? order.crews.map(({ unit }) => unit) : [];
  return facts.companies.filter(
    ({ id, inside, status, stints }) =>
      inside > 0 || (pulled.includes(id) && stints.length > 0 && !isClearStatus(status)),
  );
}

function startRoll(facts: Facts, { report, call }: SignalOf<"par_request">): Change {
  const named = addressees(call, report.units);
  const general = named.length === 0;
  const crews = general ? owing(facts).map(listed) : summoned(facts, [], named);
  return {
    rolls: appended(facts.rolls, { startedMs: call.atMs, endedMs: null, general, crews }),
  };
}

function extendRoll(facts: Facts, { report, call }: SignalOf<"par_request">): Change {
  const named = addressees(call, report.units);
  return withRoll(facts, ({ crews }) => {
    if (named.length > 0) return { crews: summoned(facts, crews, named) };
    const added = owing(facts).filter(({ id }) => !crews.some(({ unit }) => unit === id));
    return { general: true, crews: [...crews, ...added.map(listed)] };
  });
}

/** The roll had run out of crews to wait for, and Command calls the next, or one that fell short. */
function resumeRoll(facts: Facts, { report, call }: SignalOf<"par_request">): Change {
  const named = addressees(call, report.units);
  const again = (crew: RollCrew): RollCrew =>
    named.includes(crew.unit) && !isAwaited(crew) ? { ...crew, status: "waiting" } : crew;
  return withRoll(facts, ({ crews }) => ({
    endedMs: null,
    crews: summoned(facts, crews.map(again), named),
  }));
}

function callCrew(facts: Facts, { call }: SignalOf<"call_ended">): Change {
  return withRoll(facts, ({ crews }) => ({
    crews: summoned(facts, crews, addressees(call, undefined)),
  }));
}

/** Members who left the crew or joined it may be in the number that it gives. */
function countOf(
  facts: Facts,
  company: Company,
  spoken: number | undefined,
  atMs: number,
): Pick<RollCrew, "expected" | "reported"> {
  const { id, crew, apart, inside, stints, mismatch } = company;
  if (mismatch) return mismatch;
  const attached = facts.companies.filter(({ attachedTo }) => attachedTo === id);
  const most = attached.reduce((sum, each) => sum + each.attachedPersonnel, crew + apart);
  const wasOutside = inside === 0 && (stints.at(-1)?.exitedMs ?? 0) < atMs;
  // Any other number that made the crew whole was one team's, its stragglers' or its division's.
  const isOwn = spoken !== undefined && (wasOutside || (spoken >= crew && spoken <= most));
  const reported = isOwn ? spoken : crew;
  return { expected: Math.max(crew, Math.min(reported, most)), reported };
}

function answered(facts: Facts, crew: RollCrew, company: Company, call: Call): RollCrew {
  const { id, floor, side, area, mismatch } = company;
  const [spoken] = call.reports.flatMap((report) =>
    isClaim(report) && "personnel" in report && subjectOf(report, call) === id
      ? (report.personnel ?? [])
      : [],
  );
  const status = mismatch ? "mismatch" : "accounted";
  return {
    ...crew,
    floor,
    side,
    area,
    status,
    ...countOf(facts, company, spoken, call.atMs),
    answeredMs: call.atMs,
  };
}

/** Marks every crew that this call counted. A late answer still goes on the last board. */
function markAnswers(facts: Facts, { call, unit }: { call: Call; unit?: string }): Change {
  return withRoll(facts, (roll) => {
    const current = call.atMs - roll.startedMs <= call.doctrine.timerMs("parRoll");
    const speaker = companyIn(facts, unit);
    const unlisted =
      speaker?.countedMs === call.atMs && !roll.crews.some((crew) => crew.unit === unit);
    const crews = current && speaker && unlisted ? [...roll.crews, listed(speaker)] : roll.crews;
    return {
      crews: crews.map((crew) => {
        const company = companyIn(facts, crew.unit);
        if (!company || crew.status === "accounted" || call.atMs < roll.startedMs) return crew;
        const gone = company.inside === 0 && company.stints.at(-1)?.exitedMs === call.atMs;
        return company.countedMs === call.atMs || gone
          ? answered(facts, crew, company, call)
          : crew;
      }),
    };
  });
}

function timeOut(facts: Facts, { unit }: SignalOf<"roll_timed_out">): Change {
  return withRoll(facts, ({ crews }) => ({
    crews: crews.map((crew) => {
      const due = unit === undefined ? crew.status === "waiting" : crew.unit === unit;
      return due && isAwaited(crew) ? { ...crew, status: "no_answer" } : crew;
    }),
  }));
}

function endRoll(facts: Facts, { call }: { call: Call }): Change {
  return withRoll(facts, () => ({ endedMs: call.atMs }));
}

/** Dispatch reminding Command of a PAR, or repeating one just called, does not start another. */
function callsRoll({ context, event: { call } }: Heard<"par_request">): boolean {
  if (call.to === COMMAND) return false;
  const lastMs = context.rolls.at(-1)?.startedMs ?? Number.NEGATIVE_INFINITY;
  return !call.byDispatch || call.atMs - lastMs > call.doctrine.timerMs("parRoll");
}

/** Answers from before an order to get out, or a MAYDAY, say nothing of who is safe now. */
function isOvertaken({ rolls, pullouts, maydays }: Facts): boolean {
  const shockMs = Math.max(pullouts.at(-1)?.orderedMs ?? 0, maydays.at(-1)?.declaredMs ?? 0);
  return shockMs > (rolls.at(-1)?.startedMs ?? 0);
}

function callsRollAfresh(heard: Heard<"par_request">): boolean {
  const { context, event } = heard;
  const general = addressees(event.call, event.report.units).length === 0;
  return general && isOvertaken(context) && callsRoll(heard);
}

/** Crews polled in turn are one roll. Asking one that is already accounted for begins the next. */
export function mayBePolledNext(facts: Facts, unit: string, atMs: number): boolean {
  const roll = facts.rolls.at(-1);
  if (!roll?.endedMs || atMs - roll.endedMs > NEXT_CREW_MS || isOvertaken(facts)) return false;
  return !roll.crews.some((crew) => crew.unit === unit && crew.status === "accounted");
}

function pollsNextCrew(heard: Heard<"par_request">): boolean {
  const { call, report } = heard.event;
  const named = addressees(call, report.units);
  const isNext = (unit: string): boolean => mayBePolledNext(heard.context, unit, call.atMs);
  return named.length > 0 && named.every(isNext) && callsRoll(heard);
}

/** In a roll, "Command to Engine 91" and nothing more is that crew's turn. */
function commandHailsCrew({ event: { call } }: Heard<"call_ended">): boolean {
  return call.byCommand && call.toUnit !== undefined && call.reports.length === 0;
}

/** A roll with nobody known inside has no last answer: it ends when its time is up. */
function nobodyAwaited({ context, event }: Heard): boolean {
  const crews = context.rolls.at(-1)?.crews ?? [];
  const over =
    event.type === "roll_timed_out" || (event.type === "par_complete" && event.call.byCommand);
  return (crews.length > 0 || over) && !crews.some(isAwaited);
}

const mark = { actions: record(markAnswers) } as const;
const answers = { par: mark, exit: mark, can: mark, par_complete: mark, status: mark } as const;
const start = { guard: callsRoll, target: "rolling", actions: record(startRoll) } as const;

export const par = incidentSetup.createStateConfig({
  initial: "none",
  states: {
    none: { on: { par_request: start } },
    rolling: {
      always: { guard: nobodyAwaited, target: "ended", actions: record(endRoll) },
      on: {
        ...answers,
        par_request: [
          { guard: callsRollAfresh, actions: [record(endRoll), record(startRoll)] },
          { guard: callsRoll, actions: record(extendRoll) },
        ],
        call_ended: { guard: commandHailsCrew, actions: record(callCrew) },
        roll_timed_out: { actions: record(timeOut) },
      },
    },
    ended: {
      on: {
        ...answers,
        par_request: [
          { guard: pollsNextCrew, target: "rolling", actions: record(resumeRoll) },
          start,
        ],
      },
    },
  },
});
