// Puts a recording's turns together: each report once, with its speaker and its confidence.
import {
  COMMAND,
  companyOf,
  ECC,
  LIMITS,
  type Reading,
  type Report,
  type ReportKind,
} from "@fireground/model";
import type { ParseContext } from "./context.ts";
import { isLoop } from "./text/loops.ts";
import { commandCalled, hailIn } from "./turns/hail.ts";
import type { Heard } from "./turns/heard.ts";
import { type Turn, UNSURE } from "./turns/turn.ts";

/** People in danger repeat themselves, so these are never dropped as a loop or to fit a limit. */
const LIFE_SAFETY = new Set<ReportKind>([
  "mayday",
  "mayday_possible",
  "evacuation",
  "evacuation_possible",
  "withdrawal",
  "priority_traffic",
]);
const ANSWERS = new Set<ReportKind>(["par", "can", "exit", "acknowledgement"]);
/** The fields that tell two reports of one kind apart. */
const DISTINGUISHING = [
  "about",
  "action",
  "caution",
  "event",
  "position",
  "resource",
  "stage",
  "status",
  "tone",
];

export function readingOf(heard: Heard, turns: readonly Turn[], context: ParseContext): Reading {
  const call = turns[0]?.call;
  let reports = distinctReports(turns);
  const genuine = withoutInventions(heard, reports, context);
  if (genuine?.length === 0) return { invented: true, reports: [] };
  reports = genuine ?? reports;
  if (reports.length > LIMITS.reportsPerEvent) {
    const urgent = (report: Report): number => Number(LIFE_SAFETY.has(report.kind));
    reports = reports.sort((a, b) => urgent(b) - urgent(a)).slice(0, LIMITS.reportsPerEvent);
  }

  const isBareAnswer =
    !call?.from && !context.from && reports.some(({ kind }) => ANSWERS.has(kind));
  const guessed =
    isBareAnswer && context.lastCalled !== call?.to?.value ? context.lastCalled : undefined;
  const ceiling = Math.min(context.confidence ?? 1, guessed ? UNSURE : 1);
  if (ceiling < 1) {
    for (const report of reports)
      report.confidence = Math.max(0, Math.min(report.confidence ?? 1, ceiling));
  }
  // A dispatch opens with the units that it sends, and is none of theirs.
  if (
    !context.from &&
    turns[0]?.gave("dispatch") &&
    !reports.some(({ kind }) => LIFE_SAFETY.has(kind))
  )
    return { from: ECC, reports };
  const from = call?.from?.value ?? guessed;
  const parties: Omit<Reading, "reports"> = {};
  if (from) parties.from = from;
  if (call?.to) parties.to = call.to.value;
  if (call?.order) parties.callOrder = call.order;
  const command = call && commandCalled(heard, call);
  if (command) parties.command = command;
  const hail = call && !context.from && turns.length === 1 && hailIn(heard, call);
  if (hail) parties.hail = hail;
  return Object.assign(parties, { reports });
}

function distinctReports(turns: readonly Turn[]): Report[] {
  const opening = turns[0];
  const seen = new Map<string, Report>();
  for (const turn of turns) {
    const from = turn.call.from?.value;
    const isSameSpeaker =
      from === opening?.call.from?.value || (from === COMMAND && turn.context.from !== undefined);
    for (const report of turn.reports) {
      if (!isSameSpeaker && from) report.from = from;
      if (turn.receiver && turn.receiver !== opening?.receiver) report.to = turn.receiver;
      const key = keyOf(report, report.unit ?? companyOf(turn.speaker ?? ""));
      if (seen.has(key)) continue;
      // An echo can name the unit whose own words were clipped: "…on scene. Engine 5, you're on scene."
      const isEcho =
        turn.speaker === undefined && turn.echo !== undefined && report.unit !== undefined;
      const nameless = isEcho ? seen.get(keyOf(report, "")) : undefined;
      if (nameless) nameless.unit ??= report.unit;
      if (!nameless || nameless.unit !== report.unit) seen.set(key, report);
    }
  }
  return [...seen.values()];
}

function keyOf(report: Report, unit: string): string {
  const fields: Record<string, unknown> = report;
  if (report.kind === "benchmark") return `${report.kind} ${report.name}`;
  if (report.kind === "evacuation") return report.kind;
  let key = `${report.kind} ${unit}`;
  for (const name of DISTINGUISHING) if (name in fields) key += ` ${fields[name]}`;
  if (report.kind === "order" || report.kind === "par_request")
    key += ` ${report.units} ${report.to}`;
  return report.kind === "entry_control" ? `${key} ${report.name}` : key;
}

/** The reports to keep when the recogniser made text up; undefined when it did not. */
function withoutInventions(
  heard: Heard,
  reports: Report[],
  context: ParseContext,
): Report[] | undefined {
  const invention = heard.first("invented");
  if (!invention && !isLoop(heard.tokens)) return undefined;
  if (heard.tokens.some(({ unit }) => unit)) return undefined;
  if (!invention)
    return context.from && reports.length > 0
      ? reports
      : reports.filter(({ kind }) => LIFE_SAFETY.has(kind));
  // A sign-off is often tacked on to real speech.
  const offset = heard.tokens[invention.start]?.start ?? 0;
  return reports.filter(
    ({ kind, words }) => kind === "mayday" || (words?.kind?.[1] ?? 0) <= offset,
  );
}
