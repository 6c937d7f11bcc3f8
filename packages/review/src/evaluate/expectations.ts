// Holding what a case expects against what its replay gave.
import {
  type Finding,
  findingSchema,
  RULE_IDS,
  type StateView,
  severitySchema,
} from "@fireground/model";
import type { Expectation, Fields } from "./script.ts";

const FINDING_KEYS = new Set([...Object.keys(findingSchema.shape), "open", "count"]);

/** A shell's pattern: `*`, `?`, `[abc]` and `[!abc]`. Four stars at most keep matching quick. */
const PATTERN = /^(?!(?:[^*]*\*){5})(?:[\w.*?-]|\[!?[a-z\d]+\])+$/;
const AS_REGEXP: Record<string, string> = { ".": "\\.", "*": ".*", "?": ".", "!": "^" };

function fits(pattern: string, rule: string): boolean {
  if (!PATTERN.test(pattern)) return false;
  return new RegExp(`^${pattern.replace(/[.*?!]/g, (mark) => AS_REGEXP[mark] ?? mark)}$`).test(
    rule,
  );
}

/** Throws on a mistyped rule or key, which would let a `forbid` hold whatever happened. */
export function checkNames({ verb, subject, fields }: Expectation): void {
  if (verb === "state") return;
  const isKnown = subject.startsWith("@")
    ? severitySchema.safeParse(subject.slice(1)).success
    : RULE_IDS.some((rule) => fits(subject, rule));
  if (!isKnown) throw new Error(`"${subject}" names no rule or severity`);
  const unknown = Object.keys(fields).find((key) => !FINDING_KEYS.has(key));
  if (unknown) throw new Error(`a finding has no "${unknown}"`);
}

/** A list is written with commas, in any order. */
function isSame(got: unknown, wanted: unknown): boolean {
  const sorted = (list: unknown[]): string => list.map(String).sort().join();
  if (Array.isArray(got))
    return sorted(got) === sorted(Array.isArray(wanted) ? wanted : String(wanted).split(","));
  return JSON.stringify(got ?? null) === JSON.stringify(wanted) || got === String(wanted);
}

const differing = (got: Fields, wanted: Fields): string[] =>
  Object.keys(wanted).filter((key) => !isSame(got[key], wanted[key]));

function stateMiss({ subject, fields }: Expectation, state: StateView): string | undefined {
  const view: Fields | undefined = [...state.incidents, ...state.talkgroups].find(
    ({ id }) => id === subject,
  );
  if (!view) return `there is no ${subject}`;
  const unknown = Object.keys(fields).find((key) => !(key in view));
  if (unknown) return `${subject} has no "${unknown}"`;
  const wrong = differing(view, fields).map((key) => `${key}=${JSON.stringify(view[key])}`);
  return wrong.join(" ") || undefined;
}

function findingMiss(expectation: Expectation, findings: Finding[]): string | undefined {
  const { verb, subject } = expectation;
  const { count, ...fields } = expectation.fields;
  const found = findings.filter(
    (finding) =>
      (subject === `@${finding.severity}` || fits(subject, finding.rule)) &&
      differing({ ...finding, open: finding.clearedAt === null }, fields).length === 0,
  );
  const wanted = verb === "forbid" ? 0 : count;
  if (wanted === undefined ? found.length > 0 : found.length === wanted) return undefined;
  return found.map(({ message }) => message).join("; ") || "no such finding";
}

/** What was so instead, or undefined if the expectation holds. */
export function missOf(expectation: Expectation, state: StateView): string | undefined {
  return expectation.verb === "state"
    ? stateMiss(expectation, state)
    : findingMiss(expectation, state.findings);
}
