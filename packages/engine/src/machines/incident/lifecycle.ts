// From dispatch to close.
import type { CallClass } from "@fireground/model";
import type { Alert, SignalOf } from "../../signals.ts";
import { type Change, withMilestone } from "./edits.ts";
import type { Facts } from "./facts.ts";
import { type Heard, incidentSetup, record } from "./setup.ts";

function recordAlert(facts: Facts, { alert, call, posting }: SignalOf<"alerted">): Change {
  return {
    ...callTypeAfter(facts, alert, call.doctrine.classOf(alert.callType ?? "")),
    ...(alert.alarm === "rid" ? withMilestone(facts, "rid", call.atMs) : {}),
    talkgroup: posting?.talkgroup ?? facts.talkgroup,
    talkgroupAssumed: posting?.assumed ?? facts.talkgroupAssumed,
    fromCad: facts.fromCad || alert.fromCad,
    address: alert.fromCad
      ? (alert.address ?? facts.address)
      : (facts.address ?? alert.address ?? null),
    box: facts.box ?? alert.box ?? null,
    hydrant: alert.hydrant ?? facts.hydrant,
    alarm: typeof alert.alarm === "number" ? Math.max(alert.alarm, facts.alarm) : facts.alarm,
    building:
      alert.fdc && !facts.building.fdc ? { ...facts.building, fdc: "present" } : facts.building,
  };
}

/** A later dispatch may upgrade the call; one that only adds a medic does not make it medical. */
function callTypeAfter(facts: Facts, alert: Alert, found: CallClass | undefined): Change {
  if (!alert.callType || (facts.fromCad && !alert.fromCad)) return {};
  const upgrade = (found?.staffing ?? 0) > (facts.callClass?.staffing ?? 0);
  if (facts.callType !== null && !upgrade) return {};
  if (!found) return { callType: alert.callType };
  const { callTypes: _listed, keywords: _keywords, ...callClass } = found;
  return { callType: alert.callType, callClass };
}

function recordBenchmark(facts: Facts, { report, call }: SignalOf<"benchmark">): Change {
  if (!report.name || facts.benchmarks.includes(report.name)) return {};
  return {
    ...withMilestone(facts, report.name, call.atMs),
    benchmarks: [...facts.benchmarks, report.name],
  };
}

function declaresWorking({ event }: Heard<"benchmark">): boolean {
  return event.report.name === "working_incident" || event.report.name === "water_on_fire";
}

function declaresControl({ event }: Heard<"benchmark">): boolean {
  return event.report.name === "under_control" || event.report.name === "fire_out";
}

function smokeOrFireShowing({ event }: Heard<"bir" | "size_up_360">): boolean {
  return event.report.showing === "smoke" || event.report.showing === "fire";
}

/** Dispatch repeats calls that the recorder missed, and a nameless voice may well be Command's. */
export function byCommandOrDispatch({ context, event: { call } }: Heard): boolean {
  return call.byCommand || call.byDispatch || !call.from || context.commander === null;
}

function byFieldUnit({ event }: Heard): boolean {
  return !event.call.byDispatch;
}

const benchmark = record(recordBenchmark);
const toControl = { guard: declaresControl, target: "under_control", actions: benchmark } as const;
const toWorking = { guard: declaresWorking, target: "working", actions: benchmark } as const;
const burning = { guard: smokeOrFireShowing, target: "working" } as const;

export const lifecycle = incidentSetup.createStateConfig({
  initial: "dispatched",
  on: {
    alerted: { actions: record(recordAlert) },
    benchmark: { actions: benchmark },
    talkgroup_given: {
      actions: record((_, { talkgroup, assumed }) => ({ talkgroup, talkgroupAssumed: assumed })),
    },
    command_terminated: { guard: byCommandOrDispatch, target: ".terminated" },
    closed: { target: ".closed", actions: record((_, { call }) => ({ closedMs: call.atMs })) },
  },
  states: {
    dispatched: {
      on: {
        on_scene: "on_scene",
        entry: "on_scene",
        bir: [burning, { target: "on_scene" }],
        benchmark: [toControl, toWorking],
      },
    },
    on_scene: { on: { bir: burning, size_up_360: burning, benchmark: [toControl, toWorking] } },
    working: { on: { benchmark: toControl } },
    under_control: {},
    terminated: { on: { command_established: { guard: byFieldUnit, target: "on_scene" } } },
    closed: {},
  },
});
