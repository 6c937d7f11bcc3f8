// Holds the merged settings against the schema, in words that a department can act on.
import { z } from "zod";
import { type Profile, profileSchema } from "../profile.ts";
import { RULE_IDS } from "../rule-ids.ts";
import { type Complaint, hint, type KeyPath, quoted } from "./faults.ts";
import { parseLeniently, SWITCHES } from "./lenient.ts";
import { childOf, plainValue, type SettingsMap, settingAt } from "./settings.ts";

type Issue = z.core.$ZodIssue;

const EXPECTED: Record<string, string> = {
  string: "text",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
  array: "a list, such as [a, b]",
  object: '"key: value" settings',
  record: '"key: value" settings',
};

/** The profile, or else every complaint about it. Adjusts `settings` where the meaning is plain. */
export function validate(settings: SettingsMap): Profile | Complaint[] {
  dropUnlistedSwitchedOff(settings);
  const result = parseLeniently(settings, profileSchema);
  if (result.success) return result.data;
  return result.error.issues.flatMap((issue) => complaintsOf(issue, settings));
}

/** A rule that was never switched on needs no severity or clause to be switched off. */
function dropUnlistedSwitchedOff(settings: SettingsMap): void {
  const rules = settings.entries.get("rules");
  if (rules?.kind !== "map") return;
  for (const id of RULE_IDS) {
    const rule = rules.entries.get(id);
    const enabled = rule?.kind === "map" && rule.entries.size === 1 && childOf(rule, "enabled");
    if (enabled && SWITCHES.get(`${plainValue(enabled)}`.toLowerCase()) === false) {
      rules.entries.delete(id);
    }
  }
}

function complaintsOf(issue: Issue, settings: SettingsMap): Complaint[] {
  const { path } = issue;
  if (issue.code === "unrecognized_keys") return issue.keys.map((key) => unknownKey(path, key));
  if (issue.code !== "invalid_key") return [{ path, message: reword(issue, settings) }];
  if (keysAt(path.slice(0, -1)).length > 0) {
    return [unknownKey(path.slice(0, -1), String(path.at(-1)))];
  }
  const isPrefix = path[0] === "unitTypes";
  const message = isPrefix ? "a prefix is 1 to 8 capital letters" : issue.issues[0]?.message;
  return [{ path, message: message ?? issue.message }];
}

function unknownKey(path: KeyPath, key: string): Complaint {
  const known = path.length > 0 ? keysAt(path) : [...keysAt(path), "extends", "replaces"];
  const what = path.length === 1 && path[0] === "rules" ? "rule" : "key";
  return { path: [...path, key], message: `unknown ${what}${hint(key, known)}` };
}

function reword(issue: Issue, settings: SettingsMap): string {
  const given = settingAt(settings, issue.path);
  const choices = issue.code === "invalid_value" ? issue.values.map(String) : [];
  if (!given) return `is missing${hint("", choices)}`;
  if (given.kind === "null" || (given.kind === "map" && given.isBlank)) return "has no value";
  const found = given.kind === "scalar" ? quoted(given.value) : `a ${given.kind}`;
  switch (issue.code) {
    case "invalid_value":
      return `cannot be ${found}${hint(given.kind === "scalar" ? `${given.value}` : "", choices)}`;
    case "invalid_type":
      return `expected ${EXPECTED[issue.expected] ?? issue.expected}, found ${found}`;
    case "invalid_union":
      return `expected a name, found ${found}`;
    case "too_small":
      if (issue.origin !== "number") return "cannot be empty";
      return `must be ${issue.inclusive ? "at least" : "over"} ${issue.minimum}`;
    case "too_big":
      return `must be at most ${issue.maximum}${issue.origin === "string" ? " characters" : ""}`;
    default:
      return issue.message;
  }
}

/** The keys that the schema allows at a path; none where any name will do. */
function keysAt(path: KeyPath, schema: z.core.$ZodType = profileSchema): string[] {
  const [step, ...rest] = path;
  if (schema instanceof z.ZodArray) return keysAt(rest, schema.element);
  if (schema instanceof z.ZodRecord) {
    if (step !== undefined) return keysAt(rest, schema.valueType);
    return schema.keyType instanceof z.ZodEnum ? schema.keyType.options.map(String) : [];
  }
  if (schema instanceof z.ZodObject) {
    return step === undefined
      ? Object.keys(schema.shape)
      : keysAt(rest, schema.shape[String(step)]);
  }
  const isWrapper =
    schema instanceof z.ZodDefault ||
    schema instanceof z.ZodPrefault ||
    schema instanceof z.ZodOptional;
  return isWrapper ? keysAt(path, schema.unwrap()) : [];
}
