// The meanings of a table's cells, in the words that CAD systems and people use.
import type { EventType, Profile, UnitStatus } from "@fireground/model";
import { keyOf } from "../../name-key.ts";

function lookUp<Value extends string>(
  table: Partial<Record<Value, string>>,
): (written: string | undefined) => Value | undefined {
  const values = new Map<string, Value>();
  for (const [value, names] of Object.entries(table) as [Value, string][]) {
    for (const name of [value, ...names.split(",")]) values.set(keyOf(name), value);
  }
  values.delete("");
  return (written) => (written ? values.get(keyOf(written)) : undefined);
}

export const eventTypeOf = lookUp<EventType>({
  voice: `radio, transmission, tx, audio, speech, ptt, call, group call, voice call, group, traffic,
    radio traffic, message, transcript`,
  dispatch: "dispatched, disp, dsp, assigned, unit dispatched",
  emergency_button: "button, emergency alarm, emergency activation, emergency alert, ebutton, emer",
  emergency_reset: "reset, button reset, emergency cancel, emergency clear, emergency cleared",
  mdt: "status, unit status, status change, mdc",
  tone: "tones",
  clock: "",
  patch: "",
  feed_status: "",
  finding_action: "",
  move_unit: "",
  merge: "",
  split: "",
  correction: "",
});

export const unitStatusOf = lookUp<UnitStatus>({
  dispatched: "dispatch, disp, dsp, dis, dp, assigned",
  responding: "en route, enr, enrt, er, responded, resp",
  staging: "staged",
  in_area: "in the area",
  on_scene: "arrived, arrive, arrival, at scene, on location, os, ons, onsc, onscn, arr, arv, arrv",
  available_on_scene: "",
  available: "clear, cleared, clr, in service, avail, available on radio",
  transporting: "transport",
  at_hospital: "",
  out_of_service: "oos",
  in_quarters: "available in quarters, at station",
  cancelled: "canceled, cancel",
});

/** The profile's MDT code for a code in any case, or for a status in words. */
export function mdtCodeOf(written: string | undefined, profile: Profile): string | undefined {
  if (!written) return undefined;
  const key = keyOf(written);
  const codes = Object.entries(profile.mdtCodes);
  const status = unitStatusOf(written);
  const found =
    codes.find(([code]) => keyOf(code) === key) ?? codes.find(([, meaning]) => meaning === status);
  return found?.[0] ?? status;
}

const flagOf = lookUp<"yes" | "no">({
  yes: "y, true, t, 1, 10, x, e, on, emergency, emerg, hydrant",
  no: "n, false, f, 0, 00, off, normal, non hydrant",
});

export function booleanOf(written: string): boolean | undefined {
  const flag = flagOf(written);
  return flag && flag === "yes";
}

export function numberOf(written: string): number | undefined {
  const [, digits, percent] = /^(\d+(?:[.,]\d+)?|\.\d+) ?(%)?$/.exec(written) ?? [];
  return digits ? Number(digits.replace(",", ".")) / (percent ? 100 : 1) : undefined;
}

export function alarmOf(written: string): number | "rid" | undefined {
  if (keyOf(written) === "rid") return "rid";
  const named = ["first", "second", "third", "fourth", "fifth"].findIndex((name) =>
    keyOf(written).startsWith(name),
  );
  const level = named + 1 || Number.parseInt(written, 10);
  return level >= 1 && level <= 20 ? level : undefined;
}

/** "E91, E31", "E91 E31", "Engine 91; Truck 2" or a JSON list. */
export function unitsOf(written: string): string[] {
  return written
    .replace(/["'[\]]/g, "")
    .split(/[,;|/\n]|\band\b|(?<=\d) (?=[A-Za-z]{2}|[A-Za-z]\d)/)
    .map((unit) => unit.trim())
    .filter(Boolean);
}

/** What a spreadsheet or database leaves in a cell that has no value. */
export function isEmptyCell(cell: string): boolean {
  return /^(?:|-+|—|n\/?a|#n\/a|null|nan|none|\\N)$/i.test(cell);
}
