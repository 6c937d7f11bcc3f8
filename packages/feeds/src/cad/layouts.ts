// The layouts in force for a profile: its own, then the shipped ones, each with its codes.
import { type CallSigns, callSigns, type Profile } from "@fireground/model";
import { type CadLayout, type CadSettings, shippedLayouts } from "@fireground/model/cad";

export interface Layout extends CadLayout {
  name: string;
  /** The profile's, not a shipped one. */
  isOwn: boolean;
  /** These four are keyed in capitals. */
  callTypes: Map<string, string>;
  units: Map<string, string>;
  ignoredUnits: Set<string>;
  towns: Set<string>;
  signs: CallSigns;
}

const upper = (name: string): string => name.toUpperCase();

/** The profile's codes hold for the shipped layouts too, and its layouts replace those of one name. */
export function layoutsOf(profile: Profile): Layout[] {
  const own = profile.cad;
  const signs = callSigns(profile);
  const named = Object.keys(profile.namedUnits).map((unit) => [upper(unit), unit] as const);
  const layouts = new Map<string, Layout>();
  for (const file of [...(own ? [own] : []), ...shippedLayouts()]) {
    const sources: CadSettings[] = [file, own ?? file];
    const table = (key: "callTypes" | "units"): [string, string][] =>
      sources.flatMap((each) => Object.entries(each[key])).map(([code, is]) => [upper(code), is]);
    const codes = {
      callTypes: new Map(table("callTypes")),
      units: new Map([...named, ...table("units")]),
      ignoredUnits: new Set(sources.flatMap((each) => each.ignoredUnits).map(upper)),
      towns: new Set(sources.flatMap((each) => each.towns).map(upper)),
    };
    for (const [name, layout] of Object.entries(file.layouts)) {
      if (layouts.has(name)) continue;
      layouts.set(name, { ...layout, ...codes, name, isOwn: file === own, signs });
    }
  }
  return [...layouts.values()];
}
