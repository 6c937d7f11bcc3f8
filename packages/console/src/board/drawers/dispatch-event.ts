import type { IncidentView } from "@fireground/model";
import type { FormValues } from "../../ui/form.tsx";
import type { DeskEvent } from "../actions.ts";

/** "E11, E21 T2" and "Engine 11 Truck 2" both list units: a unit ends where its number does. */
export function unitList(typed: string): string[] {
  return typed
    .split(/[,;]|(?<=\d)\s+(?=[a-z])/i)
    .map((unit) => unit.trim())
    .filter(Boolean);
}

/** The event for a filled-in dispatch form: a new incident, or more units for `existing`. */
export function dispatchEvent(value: FormValues, existing: IncidentView | undefined): DeskEvent {
  const given = (name: string): string | undefined => value(name).trim() || undefined;
  const units = unitList(value("units"));
  if (existing) {
    const alarm = given("alarm");
    return {
      type: "dispatch",
      incident: existing.id,
      callType: existing.callType ?? "Unknown",
      hydrant: existing.hydrant,
      units,
      alarm: alarm === undefined || alarm === "rid" ? alarm : Number(alarm),
    };
  }
  return {
    type: "dispatch",
    incident: value("number"),
    callType: value("callType"),
    units,
    address: given("address"),
    box: given("box"),
    talkgroup: given("talkgroup"),
    hydrant: value("hydrant") === "yes",
  };
}
