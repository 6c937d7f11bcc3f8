// What differs between two runs over the same traffic.
import type { Finding, LogLine, Profile, Report } from "@fireground/model";
import type { CaseFile } from "./case-file.ts";
import { correctedEvents } from "./corrections.ts";
import { focusOn, type Run, type RunOptions, runOf, trafficOf } from "./ledger.ts";
import { byTime } from "./time.ts";

export interface FindingDifference {
  at: string;
  /** One of the two is absent when the finding is in one run only. */
  before?: Finding;
  after?: Finding;
}

export interface ReadingDifference {
  before: LogLine;
  after: LogLine;
}

/** Another profile's timer moves a finding; further apart than this, it is another finding. */
const SAME_FINDING_MS = 10 * 60_000;

const gapMs = (a: Finding, b: Finding): number => Math.abs(byTime(a, b));

/** Wording and clause are left aside, since they differ between any two editions. */
export function compareFindings(before: Finding[], after: Finding[]): FindingDifference[] {
  const standing = ({ withdrawn }: Finding): boolean => !withdrawn;
  const unpaired = new Set([...before.filter(standing), ...after.filter(standing)]);
  const differences: FindingDifference[] = [];
  for (const [old, fresh] of candidatePairs(before.filter(standing), after.filter(standing))) {
    if (!unpaired.has(old) || !unpaired.has(fresh)) continue;
    unpaired.delete(old);
    unpaired.delete(fresh);
    const same =
      gapMs(old, fresh) === 0 &&
      old.severity === fresh.severity &&
      old.clearedAt === fresh.clearedAt &&
      `${old.missing}` === `${fresh.missing}`;
    if (!same) differences.push({ at: old.at, before: old, after: fresh });
  }
  for (const finding of unpaired) {
    differences.push({ at: finding.at, [before.includes(finding) ? "before" : "after"]: finding });
  }
  return differences.sort(byTime);
}

/** Findings of one rule, unit and incident, the closest in time first. */
function candidatePairs(before: Finding[], after: Finding[]): [Finding, Finding][] {
  const keyOf = ({ rule, unit, incident }: Finding): string => `${rule} ${unit} ${incident}`;
  const groups = new Map<string, Finding[]>();
  for (const finding of after) {
    if (!groups.get(keyOf(finding))?.push(finding)) groups.set(keyOf(finding), [finding]);
  }
  return before
    .flatMap((old) =>
      (groups.get(keyOf(old)) ?? []).map((fresh): [Finding, Finding] => [old, fresh]),
    )
    .filter((pair) => gapMs(...pair) <= SAME_FINDING_MS)
    .sort((a, b) => gapMs(...a) - gapMs(...b));
}

/** A report's kind and fields in a fixed order: "entry (floor 2, personnel 3)". */
export function describeReport({
  kind,
  words: _words,
  confidence: _sure,
  ...fields
}: Report): string {
  const said = Object.entries(fields)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name} ${value}`);
  return said.length > 0 ? `${kind} (${said.sort().join(", ")})` : kind;
}

/** The transmissions from which the two runs read a different sender or different reports. */
function compareReadings(before: LogLine[], after: LogLine[]): ReadingDifference[] {
  const meaning = ({ from, reports }: LogLine): string =>
    `${from} ${reports.map(describeReport).sort()}`;
  const fresh = new Map(after.map((line) => [line.id, line]));
  return before.flatMap((line) => {
    const other = fresh.get(line.id);
    return other && meaning(other) !== meaning(line) ? [{ before: line, after: other }] : [];
  });
}

/** The findings that a case's `shown` stands for: its incident's, or with none, all. */
export function ownFindings(run: Run, { incident }: CaseFile): Finding[] {
  return incident ? run.incidents.flatMap(({ findings }) => findings) : trafficOf(run).findings;
}

/** Runs the case again in another way, and sets it against what was shown, or else logged. */
export async function compareRuns(
  file: CaseFile,
  { profile, corrected, ...options }: RunOptions & { profile: Profile; corrected: boolean },
): Promise<{ findings: FindingDifference[]; readings: ReadingDifference[] }> {
  const before = focusOn(
    await runOf(file.events, file.profile, { signal: options.signal }),
    file.incident,
  );
  const events = corrected ? correctedEvents(file) : file.events;
  const after = focusOn(await runOf(events, profile, options), file.incident);
  return {
    findings: compareFindings(file.shown ?? ownFindings(before, file), ownFindings(after, file)),
    readings: compareReadings(trafficOf(before).lines, trafficOf(after).lines),
  };
}
