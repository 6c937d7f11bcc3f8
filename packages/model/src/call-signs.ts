// Call signs as they are written in events and files. The phrases package reads spoken ones.
import { COMMAND, companyOf, ECC } from "./parties.ts";
import type { Profile, UnitRole } from "./profile.ts";

export interface CallSigns {
  /** "Engine 9-1", "e-91" and "E91" are all "E91". A name that fits no pattern is kept. */
  canonical(written: string): string;
  /** "E91-A" is "Engine 91". */
  spoken(unit: string): string;
  role(unit: string): UnitRole;
  /** The staffing to assume when the unit states none. */
  assumedStaffing(unit: string): number | undefined;
  /** The neighbour that a mutual aid unit's prefix names. */
  agency(unit: string): string | undefined;
  ofRadio(radioId: string): string | undefined;
}

type UnitType = Profile["unitTypes"][string];

const keyOf = (name: string): string => name.toLowerCase().replace(/[^a-z0-9]/g, "");
const WRITTEN = /^([a-z][a-z /.-]*?)[ #-]*(\d[\d -]*?)(?:[ -]*([a-z]))?$/i;

export function callSigns(profile: Profile): CallSigns {
  const prefixes = new Map<string, string>();
  for (const [prefix, type] of Object.entries(profile.unitTypes)) {
    for (const name of [...type.spoken, ...type.written, prefix]) prefixes.set(keyOf(name), prefix);
  }
  const names = new Map([
    ["command", COMMAND],
    ["ic", COMMAND],
    ["cmd", COMMAND],
    ["incidentcommand", COMMAND],
    ["incidentcommander", COMMAND],
    ["dispatch", ECC],
    ["dispatcher", ECC],
    ["ric", "RIC"],
    ["rit", "RIC"],
  ]);
  for (const name of [...profile.dispatchNames, ECC]) names.set(keyOf(name), ECC);
  for (const [unit, ways] of Object.entries(profile.namedUnits)) {
    for (const name of [unit, ...ways]) names.set(keyOf(name), unit);
  }
  const radios = profile.radios.map(({ id, unit }) => ({ id: new RegExp(`^(?:${id})$`), unit }));

  function canonical(written: string): string {
    const name = written.trim();
    const known = names.get(keyOf(name));
    if (known) return known;
    const [, type = "", digits = "", seat] = WRITTEN.exec(name) ?? [];
    const prefix = prefixes.get(keyOf(type));
    if (!prefix) return name;
    return `${prefix}${digits.replace(/\D/g, "")}${seat ? `-${seat.toUpperCase()}` : ""}`;
  }

  function partsOf(unit: string): { type?: UnitType; number?: string; agency?: string } {
    const [, letters = "", number] = /^([A-Z]+)(\d+)$/.exec(companyOf(unit)) ?? [];
    if (profile.unitTypes[letters]) return { type: profile.unitTypes[letters], number };
    if (Object.hasOwn(profile.namedUnits, companyOf(unit))) return {};
    for (const [agency, prefix] of Object.entries(profile.mutualAid)) {
      const type = letters.startsWith(prefix) && profile.unitTypes[letters.slice(prefix.length)];
      if (type) return { type, number, agency };
    }
    return {};
  }

  return {
    canonical,
    spoken(unit) {
      if (unit === ECC) return profile.dispatchNames[0] ?? ECC;
      const { type, number, agency } = partsOf(unit);
      if (type) return [agency, type.spoken[0], number].filter(Boolean).join(" ");
      return profile.namedUnits[companyOf(unit)]?.[0] ?? unit;
    },
    role: (unit) => partsOf(unit).type?.role ?? "other",
    assumedStaffing: (unit) => partsOf(unit).type?.staffing,
    agency: (unit) => partsOf(unit).agency,
    ofRadio(radioId) {
      const radio = radios.find(({ id }) => id.test(radioId));
      return radio && canonical(radioId.replace(radio.id, radio.unit));
    },
  };
}
