// What each kind of incident is called, what is sent to it, and where it happens.
import type { CallClass, Profile, UnitRole } from "@fireground/model";
import type { Random } from "../core/random.ts";
import type { IncidentPlan } from "../drills/schema.ts";

const STREETS = (
  "Alder Road,Birchwood Drive,Cider Mill Road,Dogwood Lane,Elmhurst Avenue,Foxglove Court," +
  "Granite Street,Harvest Way,Ironwood Road,Juniper Street,Kestrel Drive,Larkspur Lane," +
  "Millstone Road,Nettle Court,Orchard Avenue,Quarry Road,Rosewood Street,Sycamore Drive," +
  "Thistle Lane,Vineyard Road,Willow Street,Yarrow Way"
).split(",");

const CALL_TYPES: Record<IncidentPlan["kind"], string[]> = {
  structure_fire: ["House Fire"],
  vehicle_rescue: ["Vehicle Collision with Rescue"],
  medical: ["Chest Pain", "Trouble Breathing", "Fall", "Sick Person", "Seizure", "Diabetic"],
  local_alarm: ["Fire Alarm", "Trash Fire", "CO Detector Activation", "Vehicle Fire"],
};

/** In order of arrival. */
const BOX: UnitRole[] = [
  "engine",
  "engine",
  "truck",
  "engine",
  "chief",
  "ems",
  "engine",
  "truck",
  "engine",
];

export interface DispatchedCall {
  callType: string;
  callClass: CallClass | undefined;
  address: string;
  /** The street, in lower case. */
  commandName: string;
  box: string;
  /** Where tankers fill, when there are no hydrants. */
  fillSite: string;
}

export function drawCall(plan: IncidentPlan, profile: Profile, random: Random): DispatchedCall {
  const callType = plan.callType ?? random.pick(CALL_TYPES[plan.kind]);
  const address = plan.address ?? `${random.within([100, 4999])} ${random.pick(STREETS)}`;
  return {
    callType,
    callClass: classOf(callType.toLowerCase(), profile),
    address,
    commandName: address.replace(/^\d\S*\s+/, "").toLowerCase(),
    fillSite: `the pond on ${random.pick(STREETS)}`,
    box: `${random.within([1, 14])}-${random.within([1, 25])}`,
  };
}

function classOf(callType: string, profile: Profile): CallClass | undefined {
  const classes = Object.values(profile.callClasses);
  return (
    classes.find((each) => each.callTypes.some((type) => type.toLowerCase() === callType)) ??
    classes.find((each) => each.keywords.some((word) => callType.includes(word.toLowerCase())))
  );
}

export function minimumStaffing({ callClass }: DispatchedCall, hydrant: boolean): number {
  return (hydrant ? undefined : callClass?.staffingNonHydrant) ?? callClass?.staffing ?? 0;
}

/** The first alarm, in order of arrival. */
export function assignmentFor(plan: IncidentPlan, call: DispatchedCall): UnitRole[] {
  if (plan.kind === "medical") return ["ems"];
  if (plan.kind === "local_alarm") return ["engine"];
  if (plan.kind === "vehicle_rescue") return ["engine", "ems", "squad", "chief"];
  const large: UnitRole[] = minimumStaffing(call, true) > 30 ? ["squad"] : [];
  const rural: UnitRole[] = plan.hydrant ? [] : ["tanker", "tanker"];
  return [...BOX.slice(0, 4), ...rural, ...BOX.slice(4), ...large];
}

export function additionalAlarm(alarm: number | "rid", hydrant: boolean): UnitRole[] {
  if (alarm === "rid") return ["engine", "truck", "ems"];
  const tankers: UnitRole[] = hydrant ? [] : ["tanker", "tanker", "tanker"];
  return [...Array<UnitRole>(5).fill("engine"), "truck", "truck", ...tankers, "ems"];
}
