// MAYDAYs and their worksheets. Only Command clears one.
import { floorName, type ReportOf } from "@fireground/model";
import type { Call, SignalOf } from "../../signals.ts";
import { carryOut } from "./crews.ts";
import { type Change, replaced } from "./edits.ts";
import type { Facts, Mayday } from "./facts.ts";
import {
  answeredBy,
  clearedBy,
  companyInDistress,
  isRelay,
  isSecondMember,
  namelessBefore,
  repeated,
} from "./mayday-match.ts";
import { companyIn, isRic, openMaydays } from "./queries.ts";
import { type Heard, incidentSetup, record } from "./setup.ts";

type Distress = ReportOf<"mayday" | "mayday_possible" | "mayday_readback">;
type Worksheet = Pick<
  Mayday,
  "who" | "what" | "where" | "floor" | "side" | "air" | "name" | "task" | "needs"
>;

const MAX_WORKSHEET_CHARACTERS = 500;

export function whereOf(report: Distress): string | undefined {
  const floor = report.floor === undefined ? undefined : floorName(report.floor);
  const parts = [floor, report.area, report.side && `side ${report.side}`].filter(Boolean);
  return report.where ?? (parts.join(", ") || undefined);
}

function both(old: string | null | undefined, said: string | undefined): string | null {
  if (said === undefined || old?.includes(said)) return old ?? null;
  return (old ? `${old} / ${said}` : said).slice(0, MAX_WORKSHEET_CHARACTERS);
}

/** The caller's newest words go over older ones; someone else's only fill the gaps. */
function details(known: Partial<Mayday>, report: Distress, firstHand: boolean): Worksheet {
  const pick = <Value>(old: Value | null | undefined, said: Value | undefined): Value | null =>
    (firstHand ? (said ?? old) : (old ?? said)) ?? null;
  // With several members down, one's words must not wipe out another's.
  const adds = known.several && firstHand;
  const text = adds ? both : pick;
  return {
    who: adds ? both(known.who, report.who) : (known.who ?? report.who ?? null),
    what: text(known.what, report.what),
    where: text(known.where, whereOf(report)),
    floor: pick(known.floor, report.floor),
    side: pick(known.side, report.side),
    air: pick(known.air, report.air),
    name: pick(known.name, report.name),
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

/** The company has one MAYDAY, so the second member joins the worksheet and needs a new answer. */
function withSecondMember(known: Mayday, { report, call }: SignalOf<"mayday">): Partial<Mayday> {
  return {
    ...details({ ...known, several: true }, report, true),
    several: true,
    radio: call.from ?? null,
    lastCalledMs: call.atMs,
    acknowledgedMs: null,
    locatedMs: null,
    extricatedMs: null,
  };
}

function declare(facts: Facts, signal: SignalOf<"mayday">): Change {
  const { report, call } = signal;
  const unit = companyInDistress(facts, signal);
  const relayed = isRelay(facts, call);
  const known = repeated(facts, signal);
  if (known && isSecondMember(known, signal))
    return { maydays: replaced(facts.maydays, known, withSecondMember(known, signal)) };
  if (known) {
    const change: Partial<Mayday> = {
      ...details(known, report, !relayed),
      unit: known.unit ?? unit,
      radio: known.radio ?? (relayed ? null : (call.from ?? null)),
      lastCalledMs: call.atMs,
      lastKnown: known.lastKnown ?? lastKnown(facts, unit),
    };
    return { maydays: replaced(facts.maydays, known, change) };
  }
  const forAnother = call.byCommand && unit !== call.unit;
  const mayday: Mayday = {
    ...details({}, report, true),
    key: `${facts.maydays.length + 1}`,
    unit,
    several: false,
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
  const answered = openMaydays(facts).filter((each) => each.unit === unit && !each.acknowledgedMs);
  return { maydays: changed(facts, answered, () => ({ acknowledgedMs: answeredMs })) };
}

/** More words on a MAYDAY already open: the caller's own, or someone's readback. */
function addDetails(facts: Facts, signal: SignalOf<"mayday_possible" | "mayday_readback">): Change {
  const { report, call } = signal;
  const open = openMaydays(facts);
  const about = report.unit ?? (report.kind === "mayday_possible" ? call.unit : call.toUnit);
  const chosen = open.filter(({ unit }) => unit === about || (!about && open.length === 1));
  const firstHand = report.kind === "mayday_possible";
  const nameless = firstHand && about && chosen.length === 0 && namelessBefore(facts, call);
  if (nameless) {
    const named = { unit: about, lastKnown: lastKnown(facts, about) };
    const change = { ...details(nameless, report, true), ...named };
    return { maydays: replaced(facts.maydays, nameless, change) };
  }
  return { maydays: changed(facts, chosen, (mayday) => details(mayday, report, firstHand)) };
}

const STAGE_TIME = {
  deployed: "ricDeployedMs",
  located: "locatedMs",
  extricated: "extricatedMs",
} as const;

function reach(
  facts: Facts,
  stage: keyof typeof STAGE_TIME,
  about: string | undefined,
  call: Call,
): Change {
  const field = STAGE_TIME[stage];
  const open = openMaydays(facts);
  const named = open.filter(({ unit }) => unit === about);
  const waiting = (named.length > 0 ? named : open).filter((mayday) => mayday[field] === null);
  // A repeat of "he is out" must not bring out the second firefighter as well.
  if (stage !== "deployed" && named.length === 0 && open.length > 1) return {};
  const maydays = changed(facts, waiting, () => ({ [field]: call.atMs }));
  // With several of a crew down, one coming out says nothing of the rest: its count must show all.
  const [out] = stage === "extricated" ? waiting.filter(({ several }) => !several) : [];
  return { maydays, companies: out ? carryOut(facts, out, call) : facts.companies };
}

function progress(facts: Facts, { report, call, unit }: SignalOf<"rescue_progress">): Change {
  const stage = report.stage === "joining" && isRic(facts, unit) ? "deployed" : report.stage;
  return stage && stage !== "joining" ? reach(facts, stage, unit, call) : {};
}

function ricEnters(facts: Facts, { unit, call }: SignalOf<"entry">): Change {
  return isRic(facts, unit) ? reach(facts, "deployed", undefined, call) : {};
}

function clear(facts: Facts, signal: SignalOf<"mayday_cleared">): Change {
  const clearedMs = signal.call.atMs;
  return { maydays: changed(facts, clearedBy(facts, signal), () => ({ clearedMs })) };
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
  mayday_possible: { actions: record(addDetails) },
  mayday_readback: { actions: record(addDetails) },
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
