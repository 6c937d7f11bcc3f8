// From dispatch to close.
import type { CallClass } from "@fireground/model";
import type { Alert, SignalOf } from "../../signals.ts";
import { type Change, withMilestone } from "./edits.ts";
import type { Incident } from "./facts.ts";
import { type Heard, incidentSetup, record } from "./setup.ts";

function recordAlert(incident: Incident, { alert, call, posting }: SignalOf<"alerted">): Change {
  return {
    ...callTypeAfter(incident, alert, call.doctrine.classOf(alert.callType ?? "")),
    ...(alert.alarm === "rid" ? withMilestone(incident, "rid", call.atMs) : {}),
    talkgroup: posting?.talkgroup ?? incident.talkgroup,
    talkgroupAssumed: posting?.assumed ?? incident.talkgroupAssumed,
    fromCad: incident.fromCad || alert.fromCad,
    address: alert.fromCad
      ? (alert.address ?? incident.address)
      : (incident.address ?? alert.address ?? null),
    box: incident.box ?? alert.box ?? null,
    hydrant: alert.hydrant ?? incident.hydrant,
    alarm: typeof alert.alarm === "number" ? Math.max(alert.alarm, incident.alarm) : incident.alarm,
    building:
      alert.fdc && !incident.building.fdc
        ? { ...incident.building, fdc: "present" }
        : incident.building,
  };
}

/** A later dispatch may upgrade the call; one that only adds a medic does not make it medical. */
function callTypeAfter(incident: Incident, alert: Alert, found: CallClass | undefined): Change {
  if (!alert.callType || (incident.fromCad && !alert.fromCad)) return {};
  const upgrade = (found?.staffing ?? 0) > (incident.callClass?.staffing ?? 0);
  if (incident.callType !== null && !upgrade) return {};
  if (!found) return { callType: alert.callType };
  const { callTypes: _listed, keywords: _keywords, ...callClass } = found;
  return { callType: alert.callType, callClass };
}

function recordBenchmark(incident: Incident, { report, call }: SignalOf<"benchmark">): Change {
  if (!report.name || incident.benchmarks.includes(report.name)) return {};
  return {
    ...withMilestone(incident, report.name, call.atMs),
    benchmarks: [...incident.benchmarks, report.name],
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
