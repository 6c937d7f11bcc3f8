// What people put right, as labelled lines that `fireground evaluate` reads.
import {
  companyOf,
  type IncidentView,
  type LogLine,
  type ReportKind,
  THE_SPEAKER,
} from "@fireground/model";
import type { LabelledLine, Want } from "./evaluate/labelled-lines.ts";
import type { Traffic } from "./ledger.ts";
import type { Review } from "./review.ts";
import { byTime } from "./time.ts";

const ALARMS: Partial<Record<ReportKind, Want>> = {
  mayday: "distress",
  mayday_possible: "distress",
  evacuation: "evacuation",
  evacuation_possible: "evacuation",
};

type Label = Omit<LabelledLine, "setting"> & {
  at: string;
  why: "false alarm" | "correction";
  /** The words as they were put right. */
  corrected?: string;
};

function alarmIn({ reports }: LogLine): Want | undefined {
  return reports.flatMap(({ kind }) => ALARMS[kind] ?? [])[0];
}

function labelsOf({ findings, lines }: Traffic, view?: IncidentView): Label[] {
  const falseAlarms = findings.filter(({ falseAlarm }) => falseAlarm);
  return lines.flatMap((line): Label[] => {
    const { id, at, from, corrected } = line;
    const isFalse = falseAlarms.some(
      ({ evidence }) => evidence[0] === id || (evidence.includes(id) && alarmIn(line)),
    );
    const text = corrected?.originalText ?? line.text;
    const isCorrected = corrected !== undefined && corrected.user !== THE_SPEAKER;
    if (!text.trim() || !(isFalse || isCorrected)) return [];
    const crew = view?.units.find(
      (unit) => unit.id === companyOf(from ?? "") && unit.stints.length,
    );
    return [
      {
        text,
        want: isFalse ? "none" : (alarmIn(line) ?? "none"),
        from: from ?? undefined,
        crew: crew?.id,
        command: view?.commander ?? undefined,
        at,
        why: isFalse ? "false alarm" : "correction",
        corrected: text === line.text ? undefined : line.text,
      },
    ];
  });
}

/** Each line has its words as first heard, labelled with what they should have led to. */
export function labelledLines({ incidents, unassigned }: Review): string {
  return [...incidents.flatMap((each) => labelsOf(each, each.view)), ...labelsOf(unassigned)]
    .sort(byTime)
    .map((label) => `${JSON.stringify(label)}\n`)
    .join("");
}
