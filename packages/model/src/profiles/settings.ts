// A profile as a tree in which each value remembers where it was written, also after merging.
import { hint, type KeyPath, keyOfPath, type ProfileFault } from "./faults.ts";

export interface FileLine {
  file: string;
  line: number;
}

export interface SettingsMap extends FileLine {
  kind: "map";
  entries: Map<string, Setting>;
  /** A key with nothing after it. It changes nothing, so commenting out its entries is safe. */
  isBlank?: boolean;
}

export type Setting =
  | SettingsMap
  | (FileLine & { kind: "list"; items: Setting[] })
  | (FileLine & { kind: "scalar"; value: string | number | boolean })
  | (FileLine & { kind: "null" });

/** Maps merge key by key, `null` drops what was inherited, and anything else replaces it. */
export function merge(
  inherited: Setting | undefined,
  own: SettingsMap,
  warnings: ProfileFault[],
  path: KeyPath = [],
): SettingsMap {
  const entries = new Map(inherited?.kind === "map" ? inherited.entries : []);
  for (const [key, setting] of own.entries) {
    if (setting.kind === "map") {
      entries.set(key, merge(entries.get(key), setting, warnings, [...path, key]));
    } else if (setting.kind !== "null") {
      entries.set(key, setting);
    } else if (!entries.delete(key) && inherited) {
      const message = `nothing of this name is inherited, so null drops nothing`;
      warnings.push(faultAt(setting, [...path, key], message + hint(key, [...entries.keys()])));
    }
  }
  return { ...own, entries };
}

export function plainValue(setting: Setting): unknown {
  if (setting.kind === "null") return null;
  if (setting.kind === "scalar") return setting.value;
  if (setting.kind === "list") return setting.items.map(plainValue);
  return Object.fromEntries([...setting.entries].map(([key, entry]) => [key, plainValue(entry)]));
}

export function childOf(setting: Setting, step: PropertyKey): Setting | undefined {
  if (setting.kind === "map") return setting.entries.get(String(step));
  return setting.kind === "list" ? setting.items[Number(step)] : undefined;
}

export function settingAt(root: Setting, path: KeyPath): Setting | undefined {
  return path.reduce<Setting | undefined>((at, step) => at && childOf(at, step), root);
}

/** Where a setting was written or, if it is missing, the nearest one around it. */
export function placeOf(root: Setting, path: KeyPath): FileLine {
  return settingAt(root, path) ?? placeOf(root, path.slice(0, -1));
}

export function faultAt({ file, line }: FileLine, path: KeyPath, message: string): ProfileFault {
  return { file, line, ...(path.length > 0 && { key: keyOfPath(path) }), message };
}
