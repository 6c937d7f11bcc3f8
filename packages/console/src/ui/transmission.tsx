import "./transmission.css";
import { isUnproven, type LogLine, type Report } from "@fireground/model";
import { clockTime, joined, words } from "@fireground/model/format";
import type { ReactNode } from "react";
import { stretchesOf } from "./marked-words.ts";
import { PlayButton } from "./play-button.tsx";
import { SeverityTag } from "./severity.tsx";

const REPORT_NAMES: Partial<Record<Report["kind"], string>> = {
  size_up_360: "360",
  size_up_plan: "360 plan",
  can: "CAN",
  can_request: "CAN request",
};

function reportName(kind: Report["kind"]): string {
  return REPORT_NAMES[kind] ?? words(kind).replace("Mayday", "MAYDAY");
}

const WHY_NO_WORDS: Record<string, string> = {
  pending: "Being transcribed…",
  failed: "Transcription failed",
  encrypted: "Encrypted",
};

/** A transcript with the words that were recognised marked. */
export function MarkedText({ text, reports }: { text: string; reports: Report[] }): ReactNode {
  return stretchesOf(text, reports).map((stretch) =>
    stretch.kinds.length === 0 ? (
      stretch.text
    ) : (
      <mark
        key={stretch.start}
        className={stretch.unproven && "unproven"}
        title={joined([stretch.kinds.map(reportName).join(", "), stretch.unproven && "not proven"])}
      >
        {stretch.text}
      </mark>
    ),
  );
}

interface TransmissionProps {
  line: LogLine;
  timeZone: string;
  audioUrl?: string;
  /** More buttons for the end of the first row. */
  tools?: ReactNode;
}

/** One line of the radio log: when, where, who, the words, and what was read from them. */
export function Transmission({ line, timeZone, audioUrl, tools }: TransmissionProps): ReactNode {
  const kinds = [...new Set(line.reports.map(({ kind }) => kind))];
  const urgent = kinds.find((kind) => kind === "mayday" || kind === "evacuation");
  const nameOf = (kind: Report["kind"]): string => {
    const isDoubted = line.reports.some((report) => report.kind === kind && isUnproven(report));
    return `${reportName(kind)}${isDoubted ? " (not proven)" : ""}`;
  };
  const spoken = line.type === "voice";
  const remarks = joined([
    line.cutOff && `Cut off: ${words(line.cutOff).toLowerCase()}`,
    line.user && `Entered by ${line.user}`,
    line.corrected &&
      `Corrected by ${line.corrected.user ?? "a dispatcher"}; was ${joined(
        [line.corrected.originalFrom, `“${line.corrected.originalText}”`],
        ": ",
      )}`,
  ]);
  return (
    <div className="transmission">
      <div className="transmission-head">
        <time dateTime={line.at}>{clockTime(line.at, timeZone)}</time>
        {line.talkgroup && <span>{line.talkgroup}</span>}
        {(line.from || line.radioId || spoken) && (
          <b>{line.from ?? (line.radioId ? `Radio ${line.radioId}` : "Unknown")}</b>
        )}
        {urgent && <SeverityTag severity="emergency">{reportName(urgent)}</SeverityTag>}
        {!urgent && (line.emergency || line.type === "emergency_button") && (
          <SeverityTag severity="emergency">Button</SeverityTag>
        )}
        {spoken ? (
          <span className="transmission-reading">
            {joined(kinds.filter((kind) => kind !== urgent).map(nameOf))}
          </span>
        ) : (
          <span className="transmission-event">{joined([line.text, line.user])}</span>
        )}
        {audioUrl && (
          <PlayButton url={audioUrl} offsetMs={line.audioOffsetMs} durationMs={line.durationMs} />
        )}
        {tools}
      </div>
      {spoken && (
        <p className="transmission-words">
          {line.untranscribed || !line.text ? (
            <i>{WHY_NO_WORDS[line.untranscribed ?? ""] ?? "No transcript"}</i>
          ) : (
            <MarkedText text={line.text} reports={line.reports} />
          )}
        </p>
      )}
      {spoken && remarks && <p className="transmission-remarks">{remarks}</p>}
    </div>
  );
}
