// MAYDAYs and their worksheets, one to a member. Only Command clears one.
import { floorName, type ReportOf } from "@fireground/model";
import type { Call, SignalOf } from "../../signals.ts";
import { carryOut } from "./crews.ts";
import { type Change, replaced } from "./edits.ts";
import type { Facts, Mayday } from "./facts.ts";
import {
  answeredBy,
  clearedBy,
  companyInDistress,
  continued,
  isRelay,
  namelessBefore,
  reachedBy,
  readBack,
  repeated,
  walkedOut,
} from "./mayday-match.ts";
import { companyIn, isRic, openMaydays } from "./queries.ts";
import { type Heard, incidentSetup, record } from "./setup.ts";

type Distress = ReportOf<"mayday" | "mayday_possible" | "mayday_readback">;
type Worksheet = Pick<
  Mayday,
  "who" | "what" | "where" | "floor" | "side" | "air" | "name" | "task" | "needs"
>;

export function whereOf(report: Distress): string | undefined {
  const floor = report.floor === undefined ? undefined : floorName(report.floor);
  const parts = [floor, report.area, report.side && `side ${report.side}`].filter(Boolean);
  return report.where ?? (parts.join(", ") || undefined);
}

/** The caller's newest words go over older ones; someone else's only fill the gaps. */
function details(known: Partial<Mayday>, report: Distress, firstHand: boolean): Worksheet {
  const pick = <Value>(old: Value | null | undefined, said: Value | undefined): Value | null =>
    (firstHand ? (said ?? old) : (old ?? said)) ?? null;
  // A name says more than the company's did.
  const isNewName = report.name !== undefined && !known.name;
  return {
    who: (isNewName && firstHand ? report.who : undefined) ?? known.who ?? report.who ?? null,
    what: pick(known.what, report.what),
    where: pick(known.where, whereOf(report)),
    floor: pick(known.floor, report.floor),
    side: pick(known.side, report.side),
    air: pick(known.air, report.air),
    name: known.name ?? report.name ?? null,
    task: pick(known.task, report.task),
    needs: pick(known.needs, report.needs),
  };
}

function lastKnown(facts: Facts, unit: string | null): Mayday["lastKnown"] {
  const company = companyIn(facts, unit);
  if (!company || company.stints.length === 0) return null;
  const { floor, side, area, task, inside } = company;
  return { floor, side, area, task, personnel: inside || null };
}

function declare(facts: Facts, signal: SignalOf<"mayday">): Change {
  const { report, call } = signal;
  const unit = companyInDistress(facts, signal);
  const relayed = isRelay(facts, call);
  const known = repeated(facts, signal);
  if (known) {
    // The member's own radio takes the place of the one that called for him.
    const isNewRadio = !relayed && (known.radio === null || (known.self === false && report.self));
    const change: Partial<Mayday> = {
      ...details(known, report, !relayed),
      unit: known.unit ?? unit,
      ...(isNewRadio && { radio: call.from ?? null, self: report.self ?? null }),
      lastCalledMs: call.atMs,
      lastKnown: known.lastKnown ?? lastKnown(facts, unit),
    };
    return { maydays: replaced(facts.maydays, known, change) };
  }
  const forAnother = call.byCommand && unit !== call.unit;
  const mayday: Mayday = {
    ...details({}, report, true),
    key: `${Number(facts.maydays.at(-1)?.key ?? 0) + 1}`,
    unit,
    self: report.self ?? null,
    radio: relayed || forAnother ? null : (call.from ?? null),
    talkgroup: call.talkgroup ?? null,
    declaredMs: call.atMs,
    lastCalledMs: call.atMs,
    lastKnown: lastKnown(facts, unit),
    // Command needs no telling of a MAYDAY that it declares for someone else.
    acknowledgedMs: forAnother ? call.atMs : null,
    ricDeployedMs: null,
    locatedMs: null,
    extricatedMs: null,
    clearedMs: null,
  };
  return { maydays: [...facts.maydays, mayday] };
}

function changed(
  facts: Facts,
  chosen: Mayday[],
  change: (mayday: Mayday) => Partial<Mayday>,
): Mayday[] {
  return facts.maydays.map((each) => (chosen.includes(each) ? { ...each, ...change(each) } : each));
}

function acknowledge(facts: Facts, { call }: { call: Call }): Change {
  const answered = answeredBy(facts, call);
  const stamp = ({ acknowledgedMs }: Mayday): Partial<Mayday> => ({
    acknowledgedMs: acknowledgedMs ?? call.atMs,
  });
  return { maydays: changed(facts, answered, stamp) };
}

function acknowledgeEarly(facts: Facts, { unit, answeredMs }: SignalOf<"answered_early">): Change {
  // What Command said to a company before its second MAYDAY was about the first.
  const own = facts.maydays.filter((each) => each.unit === unit && each.clearedMs === null);
  const answered = own.length === 1 ? own.filter((each) => !each.acknowledgedMs) : [];
  return { maydays: changed(facts, answered, () => ({ acknowledgedMs: answeredMs })) };
}

/** More words from a caller whose MAYDAY is open. */
function addDetails(facts: Facts, { report, call, unit }: SignalOf<"mayday_possible">): Change {
  const open = openMaydays(facts);
  const ofCompany = open.filter((mayday) => mayday.unit === unit || (!unit && open.length === 1));
  const known =
    ofCompany.length > 0 ? continued(ofCompany, report, call) : unit && namelessBefore(facts, call);
  if (!known) return {};
  const identified = known.unit === null && unit && { unit, lastKnown: lastKnown(facts, unit) };
  // Where his officer stands is not where the member said that he is.
  const firstHand = known.radio === null || call.from === undefined || call.from === known.radio;
  return {
    maydays: replaced(facts.maydays, known, {
      ...details(known, report, firstHand),
      ...identified,
    }),
  };
}

function addReadback(facts: Facts, { report, call }: SignalOf<"mayday_readback">): Change {
  const meant = readBack(facts, report, call);
  return { maydays: changed(facts, meant, (mayday) => details(mayday, report, false)) };
}

const STAGE_TIME = {
  deployed: "ricDeployedMs",
  located: "locatedMs",
  extricated: "extricatedMs",
} as const;

function reach(
  facts: Facts,
  stage: keyof typeof STAGE_TIME,
  reached: Mayday[],
  call: Call,
): Change {
  const field = STAGE_TIME[stage];
  const waiting = reached.filter((mayday) => mayday[field] === null);
  let { companies } = facts;
  for (const out of stage === "extricated" ? waiting : [])
    companies = carryOut({ ...facts, companies }, out, call);
  return { maydays: changed(facts, waiting, () => ({ [field]: call.atMs })), companies };
}

function progress(facts: Facts, { report, call, unit }: SignalOf<"rescue_progress">): Change {
  const stage = report.stage === "joining" && isRic(facts, unit) ? "deployed" : report.stage;
  if (!stage || stage === "joining") return {};
  return reach(facts, stage, reachedBy(facts, { ...report, stage }, call), call);
}

function ricEnters(facts: Facts, { unit, call }: SignalOf<"entry">): Change {
  return isRic(facts, unit) ? reach(facts, "deployed", openMaydays(facts), call) : {};
}

/** The crews region has already counted them out. */
function noteExit(facts: Facts, signal: SignalOf<"exit">): Change {
  const stamp = ({ extricatedMs }: Mayday): Partial<Mayday> => ({
    extricatedMs: extricatedMs ?? signal.call.atMs,
  });
  return { maydays: changed(facts, walkedOut(facts, signal), stamp) };
}

function clear(facts: Facts, signal: SignalOf<"mayday_cleared">): Change {
  const clearedMs = signal.call.atMs;
  return { maydays: changed(facts, clearedBy(facts, signal), () => ({ clearedMs })) };
}

function forget(facts: Facts, { key }: SignalOf<"mayday_false">): Change {
  return { maydays: facts.maydays.filter((each) => each.key !== key) };
}

function someUnanswered({ context }: Heard): boolean {
  return context.maydays.some((each) => each.clearedMs === null && each.acknowledgedMs === null);
}

function allAnswered(heard: Heard): boolean {
  return !someUnanswered(heard);
}

function allCleared({ context }: Heard): boolean {
  return context.maydays.every((each) => each.clearedMs !== null);
}

const whileOpen = {
  mayday_false: { actions: record(forget) },
  mayday_possible: { actions: record(addDetails) },
  mayday_readback: { actions: record(addReadback) },
  exit: { actions: record(noteExit) },
  rescue_progress: { actions: record(progress) },
  entry: { actions: record(ricEnters) },
  mayday_cleared: { actions: record(clear) },
} as const;

export const mayday = incidentSetup.createStateConfig({
  initial: "none",
  on: { mayday: { target: ".unanswered", actions: record(declare) } },
  states: {
    none: {},
    unanswered: {
      always: { guard: allAnswered, target: "rescue" },
      on: {
        ...whileOpen,
        call_ended: { actions: record(acknowledge) },
        answered_early: { actions: record(acknowledgeEarly) },
      },
    },
    rescue: { always: { guard: allCleared, target: "none" }, on: whileOpen },
  },
});
