// Whole incidents written as scripts, each with what must and must not be found.
import { type FiregroundEvent, messageOf, type Rejection } from "@fireground/model";
import { byTime } from "../time.ts";
import { checkNames } from "./expectations.ts";
import type { Source } from "./labelled-lines.ts";
import { SET_LIMITS } from "./limits.ts";
import { type Expectation, eventOf, expectationOf } from "./script.ts";

interface Steps {
  profile?: string;
  events: FiregroundEvent[];
  expectations: (Expectation & Source & { written: string })[];
}

export interface Case extends Steps, Source {
  name: string;
}

export interface CasesRead {
  cases: Case[];
  rejected: Rejection[];
}

/** The cases that `use` may name: those read so far, from any file. Null is one that was rejected. */
export type KnownCases = Map<string, Steps | null>;

export const CASE_START = /^\s*==\s*(\S.*)/;

function addLine(steps: Steps, written: string, source: Source, known: KnownCases): void {
  const [, word, name = ""] = /^(use|profile)\s+(.+)$/.exec(written) ?? [];
  if (word === "profile") {
    steps.profile ??= name;
  } else if (word === "use") {
    const used = known.get(name);
    if (!used) throw new Error(`${used === null ? "rejected" : "no earlier"} case "${name}"`);
    steps.profile ??= used.profile;
    steps.events.push(...used.events);
    steps.expectations.push(...used.expectations);
  } else if (/^\d/.test(written)) {
    steps.events.push(eventOf(written));
  } else {
    const expectation = expectationOf(written);
    checkNames(expectation);
    steps.expectations.push({ ...expectation, ...source, written });
  }
  if (steps.events.length + steps.expectations.length > SET_LIMITS.caseLines)
    throw new Error(`the case is over ${SET_LIMITS.caseLines} lines`);
}

/** A case with a bad line is left out whole, since the rest of it would prove nothing. */
export function readCases(file: string, rows: string[], known: KnownCases): CasesRead {
  const read: CasesRead = { cases: [], rejected: [] };
  const starts = rows.flatMap((row, index) => (CASE_START.test(row) ? [index] : []));

  /** False at the first bad line. */
  function addLines(steps: Steps, from: number, to: number | undefined): boolean {
    return rows.slice(from, to).every((row, offset) => {
      const [written, source] = [row.trim(), { file, line: from + offset + 1 }];
      try {
        if (written && !written.startsWith("#")) addLine(steps, written, source, known);
        return true;
      } catch (error) {
        read.rejected.push({ ...source, reason: messageOf(error) });
        return false;
      }
    });
  }

  const stray = rows.slice(0, starts[0]).findIndex((row) => /^\s*[^\s#]/.test(row));
  if (stray >= 0) read.rejected.push({ file, line: stray + 1, reason: "this is in no case" });
  for (const [index, start] of starts.entries()) {
    const name = CASE_START.exec(rows[start] ?? "")?.[1]?.trim() ?? "";
    const steps: Steps = { events: [], expectations: [] };
    const isSound = addLines(steps, start + 1, starts[index + 1]);
    known.set(name, isSound ? steps : null);
    if (!isSound || name.startsWith("_")) continue;
    const source = { file, line: start + 1 };
    if (steps.expectations.length === 0)
      read.rejected.push({ ...source, reason: "the case has no expect, forbid or state" });
    else read.cases.push({ ...steps, ...source, name, events: steps.events.toSorted(byTime) });
  }
  return read;
}
