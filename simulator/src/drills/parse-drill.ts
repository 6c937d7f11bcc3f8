import {
  parseLeniently,
  parseYaml,
  placeOf,
  type Setting,
  settingAt,
} from "@fireground/model/profiles";
import type { z } from "zod";
import { type Drill, drillSchema } from "./schema.ts";

const FAULTS_SHOWN = 10;

/**
 * Reads a drill's YAML as leniently as a profile's. Throws an error with a
 * `source:line: field: cause` line for each fault.
 */
export function parseDrill(yaml: string, name: string, source = name): Drill {
  if (!yaml.trim()) throw new Error(`${source}:1: a drill needs a title and a list of incidents`);
  const settings = parseYaml(yaml, source, "drill");
  dropBlanks(settings);

  function describe(issue: z.core.$ZodIssue): string[] {
    const fault = (path: PropertyKey[], cause: string): string =>
      [
        `${source}:${placeOf(settings, path).line}`,
        path.findLast((key) => typeof key === "string"),
        cause,
      ]
        .filter(Boolean)
        .join(": ");
    if (issue.code === "unrecognized_keys") {
      return issue.keys.map((key) => fault([...issue.path, key], "there is no such field here"));
    }
    const missing = issue.code !== "custom" && !settingAt(settings, issue.path);
    return [fault(issue.path, missing ? "this is required" : issue.message)];
  }

  const result = parseLeniently(settings, drillSchema);
  if (result.success) return { ...result.data, name };
  throw new Error(result.error.issues.flatMap(describe).slice(0, FAULTS_SHOWN).join("\n"));
}

/** A key with nothing after it keeps its default, so commenting out its entries is safe. */
function dropBlanks(setting: Setting): void {
  if (setting.kind === "list") setting.items.forEach(dropBlanks);
  if (setting.kind !== "map") return;
  for (const [key, entry] of setting.entries) {
    if (entry.kind === "null" || (entry.kind === "map" && entry.isBlank))
      setting.entries.delete(key);
    else dropBlanks(entry);
  }
}
