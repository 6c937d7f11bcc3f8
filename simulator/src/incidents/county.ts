// A county's ordinary traffic: medical calls, local alarms, a collision and a fire now and then.

import { HOUR_MS } from "@fireground/model";
import type { z } from "zod";
import type { Random } from "../core/random.ts";
import { incidentSchema } from "../drills/schema.ts";
import type { World } from "../world.ts";
import { freeFireground, openIncident } from "./open-incident.ts";

type PlanInput = z.input<typeof incidentSchema>;

const MEDICAL = incidentSchema.parse({ kind: "medical" });
const LOCAL_ALARM = incidentSchema.parse({ kind: "local_alarm" });
const VEHICLE_RESCUE = incidentSchema.parse({ kind: "vehicle_rescue" });

const EMERGENCIES: NonNullable<PlanInput["events"]> = [
  { type: "mayday", crew: "any" },
  { type: "button", outcome: "accidental" },
  { type: "button", outcome: "silent" },
  { type: "evacuation" },
  { type: "collapse", missing: "attack" },
  { type: "withdrawal" },
];

function rollFire({ settings }: World, random: Random): PlanInput {
  return {
    hydrant: random.chance(0.6),
    fire: random.chance(0.15) ? { floor: -1 } : {},
    events: random.chance(settings.emergencyRate) ? [random.pick(EMERGENCIES)] : [],
  };
}

/** Dispatches calls for as long as the simulation runs. */
export function runCounty(world: World): void {
  const { scheduler, settings, fleet } = world;
  const random = world.random.derive("county");
  let calls = 0;
  // One call falls somewhere in each slot, so that no hour is much quieter than another.
  function every(slotMs: number, firstWithinMs: number, dispatch: () => void): void {
    scheduler.after(random.within([0, firstWithinMs]), dispatch);
    scheduler.after(slotMs, () => every(slotMs, slotMs, dispatch));
  }
  every(HOUR_MS / settings.callsPerHour, 0, () => {
    const other = random.chance(0.08) ? VEHICLE_RESCUE : LOCAL_ALARM;
    openIncident(world, ++calls, random.chance(0.75) ? MEDICAL : other);
  });
  const fireSlotMs = settings.hoursPerFire * HOUR_MS;
  every(fireSlotMs, fireSlotMs / 12, () => {
    const canCover = freeFireground(world) && fleet.free("engine").length >= 5;
    if (canCover) openIncident(world, ++calls, incidentSchema.parse(rollFire(world, random)));
  });
}
