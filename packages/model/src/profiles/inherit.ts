// Follows `extends` from one file to the next, and merges them.
import { existsSync, readdirSync, realpathSync } from "node:fs";
import { dirname, isAbsolute, join, parse } from "node:path";
import { LIMITS } from "../limits.ts";
import { PROFILE_FORMAT, profileSchema } from "../profile.ts";
import { hint, ProfileError, type ProfileFault, quoted } from "./faults.ts";
import { parseYaml } from "./parse-yaml.ts";
import { readText } from "./read-text.ts";
import { faultAt, merge, plainValue, type Setting, type SettingsMap } from "./settings.ts";

export interface Lineage {
  settings: SettingsMap;
  /** The profile's own file, then each that it extends. */
  files: string[];
  warnings: ProfileFault[];
}

export function profileNamesIn(folder: string): string[] {
  return readdirSync(folder)
    .filter((file) => file.endsWith(".yaml"))
    .map((file) => parse(file).name)
    .sort();
}

export function readLineage(nameOrPath: string, shippedFolder: string): Lineage {
  const shipped = profileNamesIn(shippedFolder);
  const files: string[] = [];
  const warnings: ProfileFault[] = [];

  function find(reference: string, folder: string): string | undefined {
    const name = reference.toLowerCase();
    if (shipped.includes(name)) return join(shippedFolder, `${name}.yaml`);
    const path = isAbsolute(reference) ? reference : join(folder, reference);
    return reference !== "" && existsSync(path) ? path : undefined;
  }

  function notFound(reference: string): string {
    const advice = hint(reference.replace(/\.ya?ml$/, ""), shipped);
    return `neither a file nor a shipped profile${advice}`;
  }

  function inheritedBy(file: string, parent: Setting): SettingsMap {
    const refuse = (message: string): never => {
      throw new ProfileError([faultAt(parent, ["extends"], message)]);
    };
    if (parent.kind !== "scalar") return refuse("expected one profile's name or path");
    // A path written on Windows must still open on the server.
    const reference = `${parent.value}`.replaceAll("\\", "/");
    const next =
      find(reference, dirname(file)) ?? refuse(`${quoted(reference)} is ${notFound(reference)}`);
    if (files.some((seen) => realpathSync(seen) === realpathSync(next))) {
      refuse(`goes round in a circle: ${[...files, next].join(" → ")}`);
    }
    if (files.length > LIMITS.profileExtendsDepth) {
      refuse(`over the limit of ${LIMITS.profileExtendsDepth} profiles extended in a row`);
    }
    return read(next);
  }

  function read(file: string): SettingsMap {
    files.push(file);
    const own = parseYaml(readText(file, warnings), file);
    settleHeading(own);
    const parent = take(own, "extends");
    const replaced = take(own, "replaces");
    const inherited = parent && inheritedBy(file, parent);
    for (const section of sectionsNamed(replaced)) inherited?.entries.delete(section);
    expandRuleSwitches(own);
    return merge(inherited, own, warnings);
  }

  const file = find(nameOrPath, ".");
  if (!file) throw new ProfileError([{ file: quoted(nameOrPath), message: notFound(nameOrPath) }]);
  return { settings: read(file), files, warnings };
}

function take(own: SettingsMap, key: string): Setting | undefined {
  const setting = own.entries.get(key);
  own.entries.delete(key);
  return setting?.kind === "null" ? undefined : setting;
}

/** Checks the format before anything else is believed, and keeps the name from being inherited. */
function settleHeading(own: SettingsMap): void {
  const { file, line, entries } = own;
  for (const [key, setting] of entries) {
    const isKnown = Object.hasOwn(profileSchema.shape, key) || key === "replaces";
    if (isKnown && setting.kind === "map" && setting.isBlank) entries.delete(key);
  }
  const given = entries.get("format");
  // A file that names no format was written for the first.
  const format = given ? Number(plainValue(given)) : 1;
  if (given && format !== PROFILE_FORMAT) {
    const message =
      format > PROFILE_FORMAT
        ? `format ${format} needs a newer fireground; this one reads format ${PROFILE_FORMAT}`
        : `expected ${PROFILE_FORMAT}`;
    throw new ProfileError([faultAt(given, ["format"], message)]);
  }
  entries.set("format", { file, line, kind: "scalar", value: format });
  if (!entries.has("name"))
    entries.set("name", { file, line, kind: "scalar", value: parse(file).name });
}

function sectionsNamed(replaces: Setting | undefined): string[] {
  if (!replaces) return [];
  const sections = Object.keys(profileSchema.shape);
  return (replaces.kind === "list" ? replaces.items : [replaces]).map((item) => {
    const section = item.kind === "scalar" ? `${item.value}` : "";
    if (sections.includes(section)) return section;
    const message = `${quoted(section)} is not a section of a profile${hint(section, sections)}`;
    throw new ProfileError([faultAt(item, ["replaces"], message)]);
  });
}

/** `par.due: off` is short for `par.due: { enabled: off }`. */
function expandRuleSwitches(own: SettingsMap): void {
  const rules = own.entries.get("rules");
  if (rules?.kind !== "map") return;
  for (const [id, setting] of rules.entries) {
    if (setting.kind !== "scalar") continue;
    const { file, line } = setting;
    rules.entries.set(id, { file, line, kind: "map", entries: new Map([["enabled", setting]]) });
  }
}
