// What a recorder's talkgroup, channel and unit lists add to a profile.

import { callSigns, type Profile, type TalkgroupPlan } from "@fireground/model";
import { radioPatternFault } from "@fireground/model/profiles";
import { keyOf } from "../name-key.ts";
import type { ListedRadio, ListedTalkgroup, RadioList } from "./radio-lists.ts";
import { leadingCallSign, qualified } from "./radio-names.ts";

type TalkgroupSettings = Pick<TalkgroupPlan, "aliases"> & Partial<TalkgroupPlan>;

export interface ProfileAdditions {
  /** The settings to write for each talkgroup that is new or has gained a number. */
  talkgroups: Map<string, TalkgroupSettings>;
  /** The whole list, if it has changed. */
  radios?: Profile["radios"];
  /** Rows that were left out. */
  conflicts: { file: string; line: number; reason: string }[];
}

/** The profile compares names without case or punctuation. */

/** With `system`, the numbers mean nothing on any other system. */
export function importRadioLists(
  profile: Profile,
  lists: (RadioList & { file: string })[],
  system?: string,
): ProfileAdditions {
  const talkgroups = talkgroupAdder(profile, system);
  const radios = radioAdder(profile, system);
  const conflicts: ProfileAdditions["conflicts"] = [];
  const isOverTheAir = (list: RadioList): boolean => list.kind === "over-the-air aliases";

  // As in trunk-recorder, a department's own tags come before what radios call themselves.
  for (const list of lists.toSorted((a, b) => Number(isOverTheAir(a)) - Number(isOverTheAir(b)))) {
    for (const row of "talkgroups" in list ? list.talkgroups : list.radios) {
      const reason = "number" in row ? talkgroups.add(row) : radios.add(row, isOverTheAir(list));
      if (reason) conflicts.push({ file: list.file, line: row.line, reason });
    }
  }
  return { talkgroups: talkgroups.settings, radios: radios.list(), conflicts };
}

function talkgroupAdder(
  profile: Profile,
  system: string | undefined,
): { settings: ProfileAdditions["talkgroups"]; add(row: ListedTalkgroup): string | undefined } {
  const settings: ProfileAdditions["talkgroups"] = new Map();
  const owners = new Map<string, string>();
  const plans = Object.entries(profile.talkgroups);
  for (const [id, { label }] of plans) if (label) owners.set(keyOf(label), id);
  for (const [id, plan] of plans)
    for (const name of [id, ...plan.aliases]) owners.set(keyOf(name), id);
  const isFree = (name: string): boolean => /\p{L}/u.test(name) && !owners.has(keyOf(name));

  /** The profile's talkgroup of this name, unless an import has already given it another number. */
  function namesake({ alphaTag = "", number }: ListedTalkgroup): string | undefined {
    const id = owners.get(keyOf(alphaTag));
    if (!id || settings.has(id)) return undefined;
    const isOther = (alias: string): boolean =>
      /:\d+$/.test(alias) && !alias.endsWith(`:${number}`);
    return profile.talkgroups[id]?.aliases.some(isOther) ? undefined : id;
  }

  function add(row: ListedTalkgroup): string | undefined {
    const number = qualified(system, row.number);
    const name = row.alphaTag ?? row.description ?? "";
    const numbered = `${name || "Talkgroup"} (${number})`;
    const holder = owners.get(keyOf(number));
    if (holder) {
      if ([name, numbered].some((each) => owners.get(keyOf(each)) === holder)) return undefined;
      const advice = system ? "" : "; if this is another system, import it with --system";
      return `${number} ("${name}") is already the number of ${holder}${advice}`;
    }
    const planned = namesake(row);
    const id = planned ?? (isFree(name) ? name : numbered);
    owners.set(keyOf(id), id).set(keyOf(number), id);
    if (planned) {
      settings.set(id, { aliases: [...(profile.talkgroups[id]?.aliases ?? []), number] });
      return undefined;
    }
    const label = row.description && isFree(row.description) ? row.description : undefined;
    if (label) owners.set(keyOf(label), id);
    settings.set(id, { ...(label && { label }), use: useOf(row), aliases: [number] });
    return undefined;
  }

  return { settings, add };
}

/** Which talkgroup is Main, and the order of firegrounds, is doctrine that no list holds. */
function useOf({ alphaTag, description, service = "" }: ListedTalkgroup): TalkgroupPlan["use"] {
  const names = `${alphaTag} ${description}`;
  if (/fire ?ground|\bFG ?\d/i.test(names)) return "fireground";
  return /fire|ems/i.test(service) || /\bfire\b/i.test(names) ? "operations" : "other";
}

function radioAdder(
  profile: Profile,
  system: string | undefined,
): {
  add(row: ListedRadio, isOverTheAir: boolean): string | undefined;
  list(): Profile["radios"] | undefined;
} {
  const signs = callSigns(profile);
  const units = new Map(profile.radios.toReversed().map(({ id, unit }) => [id, unit]));
  const order = new Set(profile.radios.map(({ id }) => id));
  const imported = new Set<string>();
  const prefix = system?.replace(/[^\w -]/g, "\\$&");

  return {
    add(row, isOverTheAir) {
      const pattern = /^\d+$/.test(row.id) ? row.id : `(?:${row.id.replace(/^\^|\$$/g, "")})`;
      const id = prefix ? qualified(prefix, pattern) : row.id;
      const unit = leadingCallSign(row.name, signs) ?? row.name;
      const fault = radioPatternFault(id, unit);
      if (fault || imported.has(id) || (isOverTheAir && units.has(id))) return fault;
      imported.add(id);
      order.add(id);
      units.set(id, unit);
      return undefined;
    },
    list: () =>
      imported.size > 0 ? [...order].map((id) => ({ id, unit: units.get(id) ?? id })) : undefined,
  };
}
