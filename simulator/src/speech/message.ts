import type { Report, ReportKind, Span, Task } from "@fireground/model";

/** What somebody means to say. */
export interface Message {
  /** A company, "ECC", "Command" or "All". Absent for a status said to the air. */
  to?: string;
  reports: Report[];
  /** Closing words that carry no report: "where do you want us to park?" */
  remark?: string;
  /** The box alarm that an announcement to all units concerns. */
  box?: string;
  /** The crews that a transfer briefing recites. */
  crews?: { unit: string; personnel?: number; floor?: number; task?: Task }[];
  /** The call is put in the order that the profile does not teach. */
  reversed?: boolean;
}

/** These never decide what a message with other reports is about. */
const ASIDES: ReportKind[] = ["acknowledgement", "on_scene", "water_source"];

export function leadOf(reports: readonly Report[]): Report | undefined {
  return reports.find(({ kind }) => !ASIDES.includes(kind)) ?? reports[0];
}

/** Words with their meaning. */
export interface Speech {
  text: string;
  to?: string;
  reports: Report[];
  /** Where each report lies in the text. Without them, a cut loses every report but a MAYDAY. */
  spans?: Span[];
  /** The words make sense although they carry no report, so nobody asks to hear them again. */
  plain?: boolean;
  /** The question that would settle a claim that the words did not prove. */
  unconfirmed?: string;
}

/** What is left of a speech when only part of it, as fractions of its length, was on the air. */
export function partOf(speech: Speech, from: number, to: number): Speech {
  if (from <= 0 && to >= 1) return speech;
  const { text, spans } = speech;
  const words = [...text.matchAll(/\S+/g)].filter(
    ({ index, 0: word }) => index >= from * text.length && index + word.length <= to * text.length,
  );
  const start = words[0]?.index ?? 0;
  const last = words.at(-1);
  const end = last ? last.index + last[0].length : 0;
  const heard = text.slice(start, end);
  const reports = speech.reports.flatMap((report, index): Report[] => {
    const [first, final] = spans?.[index] ?? [0, text.length];
    if (first >= start && final <= end) return [report];
    // The word alone is enough to know of a MAYDAY, and its details outlive a clipped start.
    if (report.kind !== "mayday" || !/may ?day/i.test(heard)) return [];
    return [final <= end ? report : { kind: "mayday", unit: report.unit }];
  });
  return { text: heard, to: speech.to, reports, plain: speech.plain && to >= 1 };
}

/** A report's kind, or a benchmark's name. */
export function factOf(report: Report): string {
  return report.kind === "benchmark" ? (report.name ?? report.kind) : report.kind;
}
