// Level II accountability: each member logged in and out at the point of entry.
import type { SignalOf } from "../../signals.ts";
import { appended, type Change, replaced } from "./edits.ts";
import type { Facts } from "./facts.ts";

export function logAtDoor(
  { entryControl }: Facts,
  { report, call }: SignalOf<"entry_control">,
): Change {
  const { name = null, unit = null, task = null, airPsi = null } = report;
  if (report.direction !== "out") {
    const log = {
      name,
      unit,
      task,
      inMs: call.atMs,
      outMs: null,
      airInPsi: airPsi,
      airOutPsi: null,
    };
    return { accountabilityLevel: 2, entryControl: appended(entryControl, log) };
  }
  const leaving = { outMs: call.atMs, airOutPsi: airPsi };
  const open = entryControl.find(
    (log) =>
      log.outMs === null &&
      (name ? log.name?.toLowerCase() === name.toLowerCase() : log.unit === unit),
  );
  if (open) return { entryControl: replaced(entryControl, open, leaving) };
  const unlogged = { name, unit, task, inMs: null, airInPsi: null, ...leaving };
  return { entryControl: appended(entryControl, unlogged) };
}
