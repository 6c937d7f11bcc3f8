import { type Script, sleep } from "../core/stage.ts";
import { Company } from "../crews/company.ts";
import { runMinorCall, runVehicleRescue } from "../crews/other-calls.ts";
import { runStructureFire } from "../crews/running-assignments.ts";
import type { Seat } from "../crews/seat.ts";
import type { IncidentPlan } from "../drills/schema.ts";
import type { SeatRole } from "../happenings.ts";
import type { World } from "../world.ts";
import { recordAlarm, rollArrivalsMs, rollStaffing } from "./alarms.ts";
import { assignmentFor, type DispatchedCall, drawCall, minimumStaffing } from "./call-types.ts";
import { scheduleEvent } from "./injections.ts";
import { Scene } from "./scene.ts";

/** An incident that has not ended by now, as when a person stays silent, is closed. */
const LONGEST_INCIDENT_MS = 2 * 3_600_000;

const SCRIPTS = {
  structure_fire: runStructureFire,
  vehicle_rescue: runVehicleRescue,
  medical: runMinorCall,
  local_alarm: runMinorCall,
};

export function freeFireground({ talkgroups, scenes }: World): string | undefined {
  return talkgroups.firegrounds.find((id) => ![...scenes].some((scene) => scene.talkgroup === id));
}

function talkgroupFor(world: World, plan: IncidentPlan, { callClass }: DispatchedCall): string {
  const named = callClass?.talkgroup ?? (plan.kind === "structure_fire" ? "fireground" : "");
  const { talkgroups } = world;
  if (named === "fireground") return freeFireground(world) ?? talkgroups.operations;
  return talkgroups.resolve(named) ?? talkgroups.operations;
}

/** Dispatches an incident. Undefined when the county has no unit left to send. */
export function openIncident(
  world: World,
  number: number,
  plan: IncidentPlan,
  seats: ReadonlyMap<SeatRole, Seat> = new Map(),
): Scene | undefined {
  const random = world.random.derive(`incident ${number}`);
  const id = `${world.incidentPrefix}-${number}`;
  const call = drawCall(plan, world.profile, random);
  const units = plan.units ?? world.fleet.take(assignmentFor(plan, call), random);
  if (units.length === 0) return undefined;
  const scene = new Scene({
    world,
    id,
    plan,
    call,
    talkgroup: talkgroupFor(world, plan, call),
    random,
    seats,
  });
  world.scenes.add(scene);
  for (const [index, unit] of units.entries()) {
    const role = seatOf(world, plan, units, index);
    scene.companies.push(
      new Company(scene, unit, rollStaffing(scene, unit), role && seats.get(role)),
    );
  }
  fillOut(scene);
  recordAlarm(scene, units);
  SCRIPTS[plan.kind](scene, rollArrivalsMs(scene, units.length));
  for (const event of plan.events) scheduleEvent(scene, event);
  scene.stage.run(scene.dispatcher.checkResponses());
  if (call.callClass?.durationReminders) scene.stage.run(scene.dispatcher.remindOfDuration());
  scene.stage.run(closeWhenOverlong(scene));
  return scene;
}

function seatOf(
  { signs }: World,
  plan: IncidentPlan,
  units: string[],
  index: number,
): SeatRole | undefined {
  const roles = units.map((unit) => signs.role(unit));
  if (index === 0) return "first_officer";
  if (index === roles.indexOf("chief")) return "commander";
  const searches = index === roles.findIndex((role) => role === "truck" || role === "squad");
  return searches && plan.kind === "structure_fire" ? "interior_crew" : undefined;
}

/** Adds members, one to each company in turn, until the call type's minimum staffing is met. */
function fillOut({ companies, call, plan }: Scene): void {
  const total = (): number => companies.reduce((sum, company) => sum + company.staffing, 0);
  const needed = minimumStaffing(call, plan.hydrant);
  for (const most of [4, 5, 6]) {
    for (const company of companies) {
      if (company.isSuppression && company.staffing < most && total() < needed) company.staffing++;
    }
  }
}

function* closeWhenOverlong(scene: Scene): Script {
  yield* sleep(LONGEST_INCIDENT_MS);
  for (const company of scene.companies) if (!company.cleared) company.work(company.clear());
  yield* sleep(60_000);
  scene.close();
}
