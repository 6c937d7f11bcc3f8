// Holds hand-written settings against a schema, taking what is plainly meant.
import type { z } from "zod";
import { plainValue, type Setting, type SettingsMap, settingAt } from "./settings.ts";

type Issue = z.core.$ZodIssue;

export const SWITCHES = new Map<string, boolean>([
  ...["true", "yes", "on"].map((word) => [word, true] as const),
  ...["false", "no", "off"].map((word) => [word, false] as const),
]);
const MOST_ROUNDS = 20;

/** Adjusts `settings` where the meaning is plain. */
export function parseLeniently<Value>(
  settings: SettingsMap,
  schema: z.ZodType<Value>,
): z.ZodSafeParseResult<Value> {
  // A value that suits two choices of a union only by turns must not be mended for ever.
  for (let round = 0; ; round++) {
    const result = schema.safeParse(plainValue(settings));
    const mended = result.error?.issues.filter((issue) => mend(settings, issue)) ?? [];
    if (mended.length === 0 || round === MOST_ROUNDS) return result;
  }
}

/** Takes "30" for 30, 360 for "360", yes for true, Warning for warning, one item for a list of it. */
function mend(settings: SettingsMap, issue: Issue): boolean {
  if (issue.code === "invalid_union" && issue.errors.length > 0) {
    const inner = issue.errors
      .flat()
      .map((each) => ({ ...each, path: [...issue.path, ...each.path] }));
    return inner.some((each) => mend(settings, each));
  }
  const given = settingAt(settings, issue.path);
  const parent = settingAt(settings, issue.path.slice(0, -1));
  const meant = given?.kind === "scalar" && meaningOf(given, issue);
  if (!meant) return false;
  const step = issue.path.at(-1);
  if (parent?.kind === "map") parent.entries.set(String(step), meant);
  else if (parent?.kind === "list") parent.items[Number(step)] = meant;
  return true;
}

function meaningOf(given: Extract<Setting, { kind: "scalar" }>, issue: Issue): Setting | undefined {
  const text = `${given.value}`.trim();
  const as = (value: string | number | boolean | undefined): Setting | undefined =>
    value === undefined || value === given.value ? undefined : { ...given, value };
  const wordOf = (value: unknown): string => `${value}`.toLowerCase().replace(/[ -]/g, "_");
  // The word that says which kind of entry this is.
  if (issue.code === "invalid_union") return as(wordOf(text));
  if (issue.code === "invalid_value") {
    const meant = issue.values.find((value) => wordOf(value) === wordOf(text));
    return as(typeof meant === "string" || typeof meant === "number" ? meant : undefined);
  }
  if (issue.code !== "invalid_type") return undefined;
  if (issue.expected === "string") return as(text);
  if (issue.expected === "boolean") return as(SWITCHES.get(text.toLowerCase()));
  if (issue.expected === "number")
    return as(text && Number.isFinite(Number(text)) ? Number(text) : undefined);
  // With a comma it may be one item or several, so that is left for the writer to settle.
  if (issue.expected !== "array" || text.includes(",")) return undefined;
  return { file: given.file, line: given.line, kind: "list", items: [given] };
}
