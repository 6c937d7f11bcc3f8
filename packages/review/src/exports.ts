// A review as files: the page, JSON, and tables for a spreadsheet.
import Papa from "papaparse";
import { labelledLines } from "./labels.ts";
import { trafficOf } from "./ledger.ts";
import { nerisFile } from "./neris/draft.ts";
import { type PageOptions, reportPage } from "./report/page.ts";
import { loggedMessage } from "./report/radio-log.ts";
import type { Review } from "./review.ts";
import { localDay, localTime } from "./time.ts";
import { findingTitle } from "./titles.ts";
import type { Trends } from "./trends.ts";

type Cell = string | number | null | undefined;

/** A spreadsheet runs a cell that starts so, even after spaces or in full-width characters. */
const FORMULA = /^(?:[\s\p{C}]*[=+\-@＝＋－＠]|[\t\r])/u;
/** Without it, Excel reads the file in the local code page. */
const BYTE_ORDER_MARK = "\ufeff";

/** Every text cell is quoted, so that no other separator can start a new cell inside one. */
function csv(fields: string[], data: Cell[][]): string {
  const options = { escapeFormulae: FORMULA, quotes: (cell: Cell) => typeof cell === "string" };
  return `${BYTE_ORDER_MARK}${Papa.unparse([fields, ...data], options)}\r\n`;
}

const seconds = (ms: number | null): Cell => (ms === null ? null : Math.round(ms / 1000));

function findingsTable(review: Review): string {
  const { findings, lines } = trafficOf(review);
  const texts = new Map(lines.map(({ id, text }) => [id, text]));
  const time = (at: string | null): Cell => at && localTime(at, review.timezone);
  return csv(
    ["Incident", "Time", "Cleared", "Severity", "Rule", "Unit", "Message", "Clause", "Words"],
    findings
      .filter(({ withdrawn }) => !withdrawn)
      .map((finding) => ({ ...finding, message: findingTitle(finding) }))
      .map(({ incident, at, clearedAt, severity, rule, unit, message, clause, evidence }) => [
        incident,
        time(at),
        time(clearedAt),
        severity,
        rule,
        unit,
        message,
        clause,
        evidence.flatMap((id) => texts.get(id) ?? []).join(" | "),
      ]),
  );
}

function intervalsTable({ incidents, timezone }: Review): string {
  const rows = incidents.flatMap(({ view, intervals, maydayIntervals }) =>
    [intervals, ...maydayIntervals].flatMap((list, index) =>
      list.map(({ name, at, elapsedMs }) => [
        view.id,
        view.maydays[index - 1]?.unit,
        name,
        at && localTime(at, timezone),
        list[0]?.name,
        seconds(elapsedMs),
      ]),
    ),
  );
  return csv(["Incident", "MAYDAY unit", "Event", "Time", "Since", "Seconds"], rows);
}

function ics309Table(review: Review): string {
  return csv(
    ["Time", "From", "To", "Message", "Radio net", "Incident"],
    trafficOf(review).lines.map((line) => [
      localTime(line.at, review.timezone),
      line.from,
      line.to,
      loggedMessage(line),
      line.talkgroup,
      line.incident,
    ]),
  );
}

type Summary = { trends: Trends; timezone: string };

function rulesTable({ trends: { rules, periods } }: Summary): string {
  return csv(
    ["Rule", "Severity", "Findings", "Incidents", ...periods.map(({ name }) => name)],
    rules.map((row) => [row.rule, row.severity, row.count, row.incidents, ...row.byPeriod]),
  );
}

function companiesTable({ trends: { companies, periods } }: Summary): string {
  const fields = ["Company", "Incidents", "Warnings", "Notes", "Accidental buttons", "Commonest"];
  return csv(
    [...fields, ...periods.map(({ name }) => name)],
    companies.map((row) => [
      row.unit,
      row.incidents,
      row.warnings,
      row.notes,
      row.accidentalButtons,
      row.commonest.map(({ rule, count }) => `${rule} (${count})`).join(", "),
      ...row.byPeriod,
    ]),
  );
}

function buttonsTable({ trends, timezone }: Summary): string {
  return csv(
    ["Time", "Unit", "Talkgroup", "Incident", "Outcome", "Cleared", "Words"],
    trends.buttons.map(({ at, unit, talkgroup, incident, outcome, clearedAt, words }) => [
      localTime(at, timezone),
      unit,
      talkgroup,
      incident,
      outcome,
      clearedAt && localTime(clearedAt, timezone),
      words,
    ]),
  );
}

export interface Export<Source> {
  title: string;
  extension: "html" | "json" | "jsonl" | "csv";
  write(source: Source, options?: PageOptions): string;
}

export const TREND_EXPORTS = {
  rules: { title: "Trends by rule", extension: "csv", write: rulesTable },
  companies: { title: "Trends by company", extension: "csv", write: companiesTable },
  buttons: { title: "Emergency button log", extension: "csv", write: buttonsTable },
} as const satisfies Record<string, Export<Summary>>;

export const EXPORTS = {
  html: { title: "Report", extension: "html", write: reportPage },
  json: {
    title: "Everything",
    extension: "json",
    write: (review) => `${JSON.stringify(review, null, 2)}\n`,
  },
  findings: { title: "Findings", extension: "csv", write: findingsTable },
  intervals: { title: "Key intervals", extension: "csv", write: intervalsTable },
  ics309: { title: "ICS 309 radio log", extension: "csv", write: ics309Table },
  neris: { title: "NERIS draft", extension: "json", write: nerisFile },
  labels: { title: "Corrections and false alarms", extension: "jsonl", write: labelledLines },
  ...TREND_EXPORTS,
} as const satisfies Record<string, Export<Review>>;
export type ExportName = keyof typeof EXPORTS;

/** A file name that is safe on any system and in a header: "2025-11-21-F25-1121-findings.csv". */
export function fileNameOf(
  { at, incident, timezone }: { at: string; incident: string | null; timezone: string },
  ending: string,
): string {
  const name = (incident ?? "").replace(/[^A-Za-z\d]+/g, "-").slice(0, 60);
  return `${localDay(at, timezone)}-${name}-${ending}`.replace(/-+/g, "-");
}
