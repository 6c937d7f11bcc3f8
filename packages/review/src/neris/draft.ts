// An incident as a draft for NERIS, the US fire incident reporting system. It holds only what was
// heard, and lists what NERIS requires beyond that. Nothing is submitted.
import type { IncidentView, MaydayView, UnitStatus, UnitView } from "@fireground/model";
import type { IncidentRecord } from "../ledger.ts";
import type { Review } from "../review.ts";
import { locationOf } from "./location.ts";
import { actionsOf, hasStructureFire, tacticTimes } from "./tactics.ts";

interface NerisDraft {
  incident: object;
  /** The paths in `incident` that must be filled in before NERIS will take it. */
  missing: string[];
  /** What was heard but could not be put in NERIS's terms. */
  notes: string[];
}

/** The ids made up for a call that has no number: by the radio's time, or by a page's. */
const MADE_UP_ID = /^[RC]\d{6}-\d{4,6}(?:-\w+)?$/;
const CLEAR: UnitStatus[] = [
  "available",
  "in_quarters",
  "unavailable_in_quarters",
  "out_of_service",
];
const PROTECTION = ["smoke_alarm", "fire_alarm", "other_alarm", "fire_suppression"];
const INCIDENTS_NAMED = 20;
const CODE_CHARS = 255;

export function nerisFile({ incidents, masked }: Review): string {
  const [only, other] = incidents;
  if (!only) throw new Error("the traffic holds no incident to draft for NERIS");
  if (other) {
    const ids = incidents.slice(0, INCIDENTS_NAMED).map(({ view }) => view.id);
    throw new Error(
      `a NERIS draft is of one incident: choose among ${ids.join(", ")} with --incident`,
    );
  }
  return `${JSON.stringify(nerisDraft(only, masked), null, 2)}\n`;
}

function nerisDraft(record: IncidentRecord, masked: boolean): NerisDraft {
  const { view } = record;
  const number =
    MADE_UP_ID.test(view.id) || !/^[\w:.-]+$/.test(view.id) || !/\d/.test(view.id)
      ? undefined
      : view.id;
  const location = view.address && !masked ? locationOf(view.address) : undefined;
  const units = view.units.map((unit) => unitResponse(unit, record));
  const clears = units.map((unit) => unit.unit_clear ?? unit.canceled_enroute);
  const { done, unclear } = actionsOf(record);
  const incident = {
    base: { incident_number: number, location },
    dispatch: {
      incident_number: number,
      incident_code: view.callType?.slice(0, CODE_CHARS),
      incident_clear: clears.includes(undefined) ? undefined : clears.toSorted().at(-1),
      location,
      unit_responses: units,
    },
    tactic_timestamps: tacticTimes(record),
    actions_tactics:
      done.length > 0 ? { action_noaction: { type: "ACTION", actions: done } } : undefined,
    casualty_rescues:
      view.maydays.length > 0 ? view.maydays.map((mayday) => rescueOf(mayday, view)) : undefined,
  };
  const missing = [
    "base.department_neris_id",
    ...(number ? [] : ["base.incident_number", "dispatch.incident_number"]),
    ...(location ? [] : ["base.location", "dispatch.location"]),
    // What it proved to be, which the call type does not tell.
    "incident_types",
    "dispatch.call_arrival",
    "dispatch.call_answered",
    "dispatch.call_create",
    ...(units.length > 0 ? [] : ["dispatch.unit_responses"]),
    ...view.maydays.map((_, index) => `casualty_rescues[${index}].rescue.ffrescue_or_nonffrescue`),
    ...(hasStructureFire(view) ? PROTECTION : []),
  ];
  const notes = [
    ...(masked ? ["Masking leaves out the address, and what crews said of their tasks."] : []),
    ...unclear.map(
      (action) => `Heard, but not in enough detail to list among the actions: ${action}.`,
    ),
    ...view.maydays.map(
      ({ unit, declaredAt }, index) =>
        `casualty_rescues[${index}] is the MAYDAY of ${unit ?? "an unknown unit"} at ${declaredAt}. NERIS wants one entry for each person.`,
    ),
  ];
  return { incident, missing, notes };
}

type UnitTime =
  "dispatch" | "enroute_to_scene" | "staging" | "on_scene" | "canceled_enroute" | "unit_clear";
type UnitResponse = { reported_unit_id: string; staffing?: number } & Partial<
  Record<UnitTime, string>
>;

function unitResponse(unit: UnitView, { statusChanges }: IncidentRecord): UnitResponse {
  const changes = statusChanges.filter((change) => change.unit === unit.id);
  const first = (status: UnitStatus): string | undefined =>
    changes.find((change) => change.status === status)?.at;
  // The board counts a unit as under way, or there, from any later word. That is not when it left, or came.
  const isInferred = changes.some(
    ({ at, status }) => at === unit.respondedAt && status !== "responding",
  );
  const hasArrival = unit.arrivedAt !== unit.stints[0]?.enteredAt;
  const lastAtWork = changes.findLastIndex(({ status }) => !CLEAR.includes(status));
  return {
    reported_unit_id: unit.id,
    staffing: (!unit.staffingAssumed && unit.staffing) || undefined,
    dispatch: unit.dispatchedAt ?? undefined,
    enroute_to_scene:
      first("responding") ??
      ((!isInferred && unit.respondedAt !== unit.arrivedAt && unit.respondedAt) || undefined),
    staging: first("staging"),
    on_scene: (hasArrival && unit.arrivedAt) || undefined,
    canceled_enroute: unit.arrivedAt === null ? first("cancelled") : undefined,
    unit_clear: changes[lastAtWork + 1]?.at,
  };
}

function rescueOf({ declaredAt, ricDeployedAt }: MaydayView, { milestones }: IncidentView): object {
  const { water_on_fire: waterAt, under_control: controlAt, fire_out: outAt } = milestones;
  let when: string | undefined;
  if (outAt && outAt < declaredAt) when = "POST_SUPPRESSION";
  else if (waterAt && declaredAt < waterAt) when = "PRE_SUPPRESSION";
  else if (waterAt && declaredAt <= (outAt ?? controlAt ?? "")) when = "DURING_SUPPRESSION";
  // That no RIC was heard going in does not show that none went.
  const mayday = {
    mayday: true,
    rit_activated: ricDeployedAt ? true : undefined,
    relative_suppression_time: when,
  };
  return { type: "FF", rescue: { mayday } };
}
