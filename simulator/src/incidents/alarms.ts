// Sending units to an incident.
import type { Alarm } from "@fireground/model";
import type { Script } from "../core/stage.ts";
import { Company } from "../crews/company.ts";
import { additionalAlarm } from "./call-types.ts";
import type { Scene } from "./scene.ts";

/** How many are on board. */
export function rollStaffing({ world, random }: Scene, unit: string): number {
  const assumed = world.signs.assumedStaffing(unit);
  return assumed ?? (world.signs.role(unit) === "tanker" ? 2 : random.pick([3, 4, 4, 4, 5]));
}

/** When each of `count` units arrives, in order. */
export function rollArrivalsMs({ world, random, nowMs }: Scene, count: number): number[] {
  const { turnoutSeconds, travelSeconds, arrivalGapSeconds } = world.settings;
  let seconds = turnoutSeconds[1] + random.within(travelSeconds);
  return Array.from({ length: count }, (_, index) => {
    if (index > 0) seconds += random.within(arrivalGapSeconds);
    return nowMs + seconds * 1000;
  });
}

/** The dispatch system's record of an alarm, and the dispatcher's reading of it. */
export function recordAlarm(scene: Scene, units: string[], alarm?: Alarm): void {
  const { id: incident, call, plan, talkgroup, nowMs } = scene;
  const { callType, address, box } = call;
  const { hydrant } = plan;
  scene.world.recorder.event(nowMs, {
    type: "dispatch",
    incident,
    callType,
    units,
    address,
    box,
    hydrant,
    talkgroup,
    alarm,
  });
  scene.stage.run(scene.dispatcher.announce(units, alarm));
}

/** Sends the RID or a further alarm, unless it has already gone. */
export function sendAlarm(scene: Scene, alarm: Alarm): void {
  if (alarm === 1 || scene.alarms.has(alarm) || scene.said("command_terminated")) return;
  scene.alarms.add(alarm);
  scene.stage.changed();
  const units = scene.world.fleet.take(additionalAlarm(alarm, scene.plan.hydrant), scene.random);
  if (units.length === 0) return;
  const arrivalsMs = rollArrivalsMs(scene, units.length);
  recordAlarm(scene, units, alarm);
  units.forEach((unit, index) => {
    const company = new Company(scene, unit, rollStaffing(scene, unit));
    scene.companies.push(company);
    company.work(reinforce(company, arrivalsMs[index] ?? 0, alarm));
  });
}

/** The RID comes to the scene. Later alarms stage, on the staging talkgroup if there is one. */
function* reinforce(company: Company, arrivalMs: number, alarm: Alarm): Script {
  const { scene } = company;
  if (alarm === "rid") {
    yield* company.respond(arrivalMs);
    return yield* company.arrive();
  }
  const [, staging] = scene.world.talkgroups.supporting(scene.talkgroup);
  yield* company.respond(arrivalMs, staging ?? scene.world.talkgroups.main);
  company.setStatus("staging");
  if (staging) yield* company.officer.say({ reports: [{ kind: "status", status: "staging" }] });
}
