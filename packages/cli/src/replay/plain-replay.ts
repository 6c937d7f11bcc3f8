// The replay as a chief reads it: the timeline as it runs, then each incident and its findings.
import type { Step } from "@fireground/engine";
import {
  type Finding,
  type IncidentView,
  isUnproven,
  type LogLine,
  type StateView,
  severitySchema,
} from "@fireground/model";
import { counted } from "@fireground/model/format";
import { printable } from "../terminal.ts";
import type { ReadTraffic } from "../traffic-options.ts";
import { incidentSummary } from "./incident-summary.ts";
import { type Clock, clockIn, span } from "./layout.ts";

/** Evidence is recent when it is cited, so older lines need not be kept. */
const RECENT_LINES = 20_000;

const SEVERITIES = severitySchema.options;

export interface PlainReplay {
  /** May be called again as more comes. */
  timeline(steps: Iterable<Step>): Generator<string>;
  summary(state: StateView, events: number): Generator<string>;
}

const print = (lines: string[]): string => lines.map((line) => `${printable(line)}\n`).join("");

export function plainReplay({ profile, timezone }: Omit<ReadTraffic, "traffic">): PlainReplay {
  const clock = clockIn(timezone);
  const quotes = new Quotes();
  const linesOf = timelineWriter(clock);
  const title = [
    `${profile.department} · profile ${profile.name} · times in ${timezone}`,
    "",
    "TIMELINE",
  ];
  let endAt = "";
  return {
    *timeline(steps) {
      yield print(title.splice(0));
      for (const step of steps) {
        if (step.duplicate) continue;
        if (!endAt || Date.parse(step.event.at) > Date.parse(endAt)) endAt = step.event.at;
        quotes.add(step);
        yield print(linesOf(step));
      }
    },
    *summary(state, events) {
      yield* incidentsAndFindings(state, endAt, quotes, clock);
      yield print(["", totals(events, state)]);
    },
  };
}

function* incidentsAndFindings(
  state: StateView,
  endAt: string,
  quotes: Quotes,
  clock: Clock,
): Generator<string> {
  const byIncident = findingsByIncident(state);
  const unplaced = byIncident.get(undefined) ?? [];
  const listed = (list: Finding[] = []): string[] =>
    list
      .toSorted((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity))
      .flatMap((finding) => findingLines(finding, quotes, clock));
  for (const incident of state.incidents) {
    const lines = listed(byIncident.get(incident));
    yield print(incidentSummary(incident, incident.closedAt ?? endAt, clock));
    yield print(["", lines.length > 0 ? "  Findings" : "  No findings", ...lines]);
  }
  if (unplaced.length > 0) yield print(["", "FINDINGS ON NO INCIDENT", ...listed(unplaced)]);
}

/** An id may be used again after its incident closes, so time decides between namesakes. */
function findingsByIncident({
  incidents,
  findings,
}: StateView): Map<IncidentView | undefined, Finding[]> {
  const namesakes = new Map<string | null, IncidentView[]>();
  for (const view of incidents) namesakes.set(view.id, [...(namesakes.get(view.id) ?? []), view]);
  const groups = new Map<IncidentView | undefined, Finding[]>();
  for (const finding of findings) {
    const views = namesakes.get(finding.incident) ?? [];
    const view =
      views.findLast(({ openedAt }) => Date.parse(openedAt) <= Date.parse(finding.at)) ?? views[0];
    const group = groups.get(view) ?? [];
    group.push(finding);
    groups.set(view, group);
  }
  return groups;
}

/** How it began, and the last word on it. */
function quotedIds({ evidence }: Finding): string[] {
  return [...evidence.slice(0, 2), ...evidence.slice(2).slice(-1)];
}

/** Keeps the lines that findings cite. */
class Quotes {
  private recent = new Map<string, LogLine>();
  private older = new Map<string, LogLine>();
  readonly cited = new Map<string, LogLine>();

  add({ line, findings }: Step): void {
    if (this.recent.size >= RECENT_LINES) [this.older, this.recent] = [this.recent, new Map()];
    if (line) this.recent.set(line.id, line);
    if (line && this.cited.has(line.id)) this.cited.set(line.id, line);
    for (const id of findings.flatMap(quotedIds)) {
      const quote = this.recent.get(id) ?? this.older.get(id);
      if (quote) this.cited.set(id, quote);
    }
  }
}

function timelineWriter(clock: Clock): (step: Step) => string[] {
  const shown = new Set<string>();
  let lastDay = "";
  const entry = (at: string, text: string): string[] => {
    const day = clock.day(at);
    const heading = day === lastDay ? [] : ["", day];
    lastDay = day;
    return [...heading, `${clock.time(at)}  ${text}`];
  };
  const alarm = ({ at, severity, message }: Finding): string[] =>
    entry(
      at,
      `${severity === "emergency" ? ">>>>" : "  >>"}  ${severity.toUpperCase()}: ${message}`,
    );

  return ({ event, line, findings }) => {
    // Prompts and notes wait for the summary, so that the alarms stand out.
    const raised = findings.filter(
      ({ id, severity }) => (severity === "emergency" || severity === "warning") && !shown.has(id),
    );
    for (const { id } of raised) shown.add(id);
    const isEarlier = ({ at }: Finding): boolean => Date.parse(at) < Date.parse(event.at);
    return [
      ...raised.filter(isEarlier).flatMap(alarm),
      ...(line ? entry(line.at, `${(line.talkgroup ?? "").padEnd(4)}  ${spoken(line, 8)}`) : []),
      ...raised.filter((finding) => !isEarlier(finding)).flatMap(alarm),
    ];
  };
}

function spoken(line: LogLine, senderWidth = 0): string {
  const isVoice = line.type === "voice";
  const words =
    line.text || `[${line.untranscribed === "encrypted" ? "encrypted" : "no transcript"}]`;
  const marks = [
    line.emergency && "emergency flag",
    line.cutOff && "cut off",
    line.corrected && "corrected",
    line.reports.some(isUnproven) && "not proven",
  ].filter(Boolean);
  const sender = isVoice || line.from ? `${line.from ?? "?"}:` : "";
  const text = isVoice ? words : `[${line.text}]`;
  return `${sender.padEnd(senderWidth)} ${text}${marks.map((mark) => ` [${mark}]`).join("")}`;
}

function findingLines(finding: Finding, quotes: Quotes, clock: Clock): string[] {
  const { at, clearedAt, severity, evidence } = finding;
  const ended = finding.falseAlarm ? "marked a false alarm" : "cleared";
  const cleared = clearedAt && `${ended} ${clock.time(clearedAt)}, after ${span(at, clearedAt)}`;
  const outcome = finding.withdrawn
    ? "withdrawn"
    : (cleared ?? (severity !== "note" && "still open"));
  const cited = quotedIds(finding).flatMap((id) => quotes.cited.get(id) ?? []);
  const more = evidence.length - cited.length;
  const details = [
    [finding.rule, `clause ${finding.clause}`, outcome].filter(Boolean).join(" · "),
    ...cited.map((line) => `${clock.time(line.at)} ${spoken(line).trim()}  (${line.id})`),
    ...(more > 0 ? [`and ${counted(more, "more line")}`] : []),
  ];
  return [
    `    ${clock.time(at)}  ${severity.toUpperCase().padEnd(9)}  ${finding.message}`,
    ...details.map((detail) => `${" ".repeat(14)}${detail}`),
  ];
}

function totals(events: number, { incidents, findings, rejected }: StateView): string {
  const bySeverity = SEVERITIES.map((severity) => {
    const count = findings.filter((finding) => finding.severity === severity).length;
    return counted(count, severity, severity === "emergency" ? "emergencies" : undefined);
  });
  const unread =
    rejected.length > 0
      ? ` NOT READ: ${counted(rejected.length, "line or file", "lines or files")}.`
      : "";
  return `${counted(events, "event")}, ${counted(incidents.length, "incident")}: ${bySeverity.join(", ")}.${unread}`;
}
