// The simulator's trace and summaries, for a terminal.
import type { ControlMessage, Summary } from "@fireground/simulator";
import { columns } from "./terminal.ts";

const seconds = (ms: number): string => `${(ms / 1000).toFixed(1)} s`;

/** Time since the start, as h:mm:ss. */
function elapsed(ms: number): string {
  return `${Math.floor(ms / 3_600_000)}${new Date(ms).toISOString().slice(13, 19)}`;
}

export function traceLine(message: ControlMessage): string {
  const {
    atMs,
    kind,
    radio = "",
    talkgroups = [],
    channel,
    emergency,
    waitedMs,
    detail,
    by,
  } = message;
  const notes = [
    channel && `channel ${channel}`,
    emergency && "EMERGENCY",
    waitedMs && `after ${seconds(waitedMs)}`,
    detail,
    by && `by ${by}`,
  ];
  const time = `${elapsed(atMs)}.${String(atMs % 1000).padStart(3, "0")}`;
  const fields = [time, kind.padEnd(18), radio.padEnd(9), talkgroups.join("+").padEnd(9)];
  return [...fields, ...notes.filter(Boolean)].join(" ").trimEnd();
}

function rowsOf(summary: Summary): [string, string][] {
  const maydays = summary.maydays.map(({ radio, delayMs }, index): [string, string] => [
    `MAYDAY ${index + 1} got through in`,
    `${seconds(delayMs)} (${radio})`,
  ]);
  return [
    ["Length", elapsed(summary.durationMs)],
    ["Events", `${summary.events}`],
    ["Transmissions", `${summary.transmissions}`],
    ["Airtime", elapsed(summary.airtimeMs)],
    ["Requests, all users", `${summary.requests}`],
    ["Denied", `${summary.denied}`],
    ["Had to wait", `${summary.waited}`],
    ["Mean wait", seconds(summary.meanWaitMs)],
    ["Longest wait", seconds(summary.longestWaitMs)],
    ["Preemptions", `${summary.preemptions}`],
    ["Console takeovers", `${summary.consoleTakeovers}`],
    ...maydays,
  ];
}

const aligned = (rows: string[][]): string => columns(rows, "").join("\n");

export function summaryText(summary: Summary): string {
  const airtime = Object.entries(summary.airtimeMsByTalkgroup)
    .sort(([, a], [, b]) => b - a)
    .map(([id, ms]) => [
      `  ${id}`,
      elapsed(ms),
      `${Math.round((100 * ms) / summary.durationMs)}% of the run`,
    ]);
  const planted = Object.entries(summary.planted).map(([rule, count]) => [`  ${rule}`, `${count}`]);
  return [
    aligned(rowsOf(summary)),
    `Airtime by talkgroup\n${aligned(airtime) || "  none"}`,
    `Planted mistakes and emergencies\n${aligned(planted) || "  none"}`,
  ].join("\n\n");
}

/** One column for each run. */
export function comparisonText(runs: Record<string, Summary>): string {
  const byRun = Object.values(runs).map((summary) => new Map(rowsOf(summary)));
  const labels = [...new Set(byRun.flatMap((column) => [...column.keys()]))];
  const rows = labels.map((label) => [label, ...byRun.map((column) => column.get(label) ?? "-")]);
  return aligned([["Preemption", ...Object.keys(runs)], ...rows]);
}
