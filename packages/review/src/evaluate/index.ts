// Scores labelled lines and cases: how many came out as labelled, and which did not.
import { replay } from "@fireground/engine";
import { type FiregroundEvent, messageOf, type Profile, type Rejection } from "@fireground/model";
import { CASE_START, type Case, type KnownCases, readCases } from "./cases.ts";
import { missOf } from "./expectations.ts";
import { type LabelledLine, readLines, type Source, WANTS, type Want } from "./labelled-lines.ts";
import { outcomeOf } from "./scene.ts";

export type { Want } from "./labelled-lines.ts";
export { SET_LIMITS } from "./limits.ts";

export interface SetFile {
  file: string;
  text: string;
}

export interface EvaluateOptions {
  profile: Profile;
  /** Loads the profile that a case names. It throws if there is none. */
  profileNamed(name: string, file: string): Profile;
  /** Speech loses its capitals and punctuation, as from a plain recogniser. */
  rough?: boolean;
}

export interface Score {
  right: number;
  total: number;
}

export interface Evaluation {
  profile: string;
  rough: boolean;
  /** Only the labels that some line has. */
  lines: Partial<Record<Want, Score>>;
  cases: Score;
  missedLines: (LabelledLine & Source & { got: Want })[];
  missedExpectations: (Source & { case: string; wanted: string; got: string })[];
  rejected: Rejection[];
}

/** A mark before a digit stays, since it is part of a number: "1.5", "14:05". */
const roughened = (text: string): string => text.toLowerCase().replace(/[,.!?;:](?!\d)/g, "");

function scoreLine(line: LabelledLine & Source, options: EvaluateOptions, into: Evaluation): void {
  const text = options.rough ? roughened(line.text) : line.text;
  const got = outcomeOf({ ...line, text }, options.profile);
  const { right, total } = into.lines[line.want] ?? { right: 0, total: 0 };
  into.lines[line.want] = { right: right + Number(got === line.want), total: total + 1 };
  if (got !== line.want) into.missedLines.push({ ...line, got });
}

function scoreCase(given: Case, options: EvaluateOptions, into: Evaluation): void {
  let { profile } = options;
  try {
    if (given.profile) profile = options.profileNamed(given.profile, given.file);
  } catch (error) {
    into.rejected.push({ file: given.file, line: given.line, reason: messageOf(error) });
    return;
  }
  const heard = (event: FiregroundEvent): FiregroundEvent =>
    options.rough && event.type === "voice" && event.text
      ? { ...event, text: roughened(event.text) }
      : event;
  const state = replay(given.events.map(heard), profile);
  const misses = given.expectations.flatMap((expectation) => {
    const { file, line, written } = expectation;
    const got = missOf(expectation, state);
    return got ? [{ file, line, case: given.name, wanted: written, got }] : [];
  });
  into.cases.total++;
  into.cases.right += Number(misses.length === 0);
  into.missedExpectations.push(...misses);
}

/** A file is known by what it holds, not by its name. A case may use one from an earlier file. */
export function evaluate(files: Iterable<SetFile>, options: EvaluateOptions): Evaluation {
  const result: Evaluation = {
    profile: options.profile.name,
    rough: options.rough ?? false,
    lines: {},
    cases: { right: 0, total: 0 },
    missedLines: [],
    missedExpectations: [],
    rejected: [],
  };
  const known: KnownCases = new Map();
  for (const { file, text } of files) {
    const rows = text.split(/\r*\n|\r/);
    const read = rows.some((row) => CASE_START.test(row))
      ? readCases(file, rows, known)
      : readLines(file, rows);
    result.rejected = result.rejected.concat(read.rejected);
    if ("cases" in read) for (const each of read.cases) scoreCase(each, options, result);
    else for (const line of read.lines) scoreLine(line, options, result);
  }
  const scored = WANTS.filter((want) => want in result.lines);
  return { ...result, lines: Object.fromEntries(scored.map((want) => [want, result.lines[want]])) };
}
