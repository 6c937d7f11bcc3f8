// The closed vocabularies and small value types that events, reports and views share.
import { z } from "zod";
import { LIMITS } from "./limits.ts";

export const nameSchema = z.string().trim().min(1).max(LIMITS.nameChars);
export const textSchema = z.string().max(LIMITS.textChars);
export const timeSchema = z.iso.datetime({
  offset: true,
  error: "expected an ISO 8601 time with a zone, such as 2025-10-04T14:00:00Z",
});
export const personnelSchema = z.int().min(0).max(LIMITS.personnel);
export const unitListSchema = z.array(nameSchema).max(LIMITS.unitsPerEvent);
/** The basement is -1; lower levels count down from it. */
export const floorSchema = z.int().min(-10).max(200);

export const SIDES = ["A", "B", "C", "D"] as const;
export const sideSchema = z.enum(SIDES);
export type Side = z.infer<typeof sideSchema>;

export const strategySchema = z.enum(["offensive", "defensive", "transitional"]);
export type Strategy = z.infer<typeof strategySchema>;

export const toneSchema = z.enum(["command", "announcement", "alert", "evacuation"]);
export type Tone = z.infer<typeof toneSchema>;

export const severitySchema = z.enum(["emergency", "warning", "prompt", "note"]);
export type Severity = z.infer<typeof severitySchema>;

export const showingSchema = z.enum(["nothing", "smoke", "fire"]);
export const basementSchema = z.enum(["none", "clear", "smoke", "fire", "unknown"]);
export const occupantsSchema = z.enum(["accounted", "unaccounted", "trapped"]);

export const benchmarkSchema = z.enum([
  "working_incident",
  "water_on_fire",
  "water_supply",
  "primary_negative",
  "secondary_negative",
  "under_control",
  "fire_out",
  "utilities_controlled",
]);
export type Benchmark = z.infer<typeof benchmarkSchema>;

/** The building code's use classes. */
export const occupancySchema = z.enum([
  "assembly",
  "business",
  "educational",
  "factory",
  "high_hazard",
  "institutional",
  "mercantile",
  "residential",
  "storage",
  "utility",
]);
export type Occupancy = z.infer<typeof occupancySchema>;

export const taskSchema = z.enum([
  "fire_attack",
  "backup_line",
  "search",
  "secondary_search",
  "rescue",
  "ventilation",
  "extension",
  "overhaul",
  "salvage",
  "investigation",
  "exposure",
  "forcible_entry",
  "ladders",
  "utilities",
  "water_supply",
  "ric",
  "two_out",
  "staging",
  "rehab",
  "patient_care",
  "extrication",
]);
export type Task = z.infer<typeof taskSchema>;

export const unitStatusSchema = z.enum([
  "dispatched",
  "responding",
  "staging",
  "in_area",
  "on_scene",
  "available_on_scene",
  "available",
  "transporting",
  "at_hospital",
  "to_landing_zone",
  "at_landing_zone",
  "unavailable_on_scene",
  "out_of_service",
  "in_quarters",
  "unavailable_in_quarters",
  "cancelled",
]);
export type UnitStatus = z.infer<typeof unitStatusSchema>;

/** 1, 2… or the rapid intervention dispatch. */
export const alarmSchema = z.union([z.int().min(1).max(20), z.literal("rid")]);
export type Alarm = z.infer<typeof alarmSchema>;

/** -1 is "basement"; 2 is "floor 2". */
export function floorName(floor: number): string {
  if (floor >= 0) return `floor ${floor}`;
  return floor === -1 ? "basement" : `basement ${-floor}`;
}
