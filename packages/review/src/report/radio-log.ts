// The radio log in the columns of form ICS 309.
import { isUnproven, type LogLine } from "@fireground/model";
import { localTime } from "../time.ts";
import { type Content, html } from "./html.ts";
import { blanks, clock, facts, type Setting, section } from "./parts.ts";

/** The words of a line for a log, with what a reader must know about them. */
export function loggedMessage(line: LogLine): string {
  const { text, untranscribed, cutOff, corrected, user } = line;
  const remarks = [
    untranscribed && `no transcript: ${untranscribed.replaceAll("_", " ")}`,
    cutOff && `cut off: ${cutOff.replaceAll("_", " ")}`,
    line.reports.some(isUnproven) && "not proven by these words",
    user && `entered by ${user}`,
    corrected &&
      `corrected by ${corrected.user ?? "a dispatcher"}; was "${corrected.originalText}"`,
  ];
  return [text, ...remarks.filter(Boolean).map((remark) => `[${remark}]`)].join(" ").trim();
}

function styleOf({ type, reports }: LogLine): string {
  const isUrgent = reports.some(({ kind }) => kind === "mayday" || kind === "evacuation");
  if (isUrgent || type === "emergency_button") return "urgent";
  return type === "voice" ? "" : "signal";
}

export function radioLog(
  name: string,
  lines: LogLine[],
  setting: Setting,
  style?: "new-page",
): Content {
  const [first, last] = [lines[0], lines.at(-1)];
  if (!first || !last) return false;
  const heading = {
    "Incident name": name,
    "Operational period": [first, last]
      .map(({ at }) => localTime(at, setting.timezone))
      .join(" to "),
    "Radio nets": [...new Set(lines.flatMap(({ talkgroup }) => talkgroup ?? []))].join(", "),
  };
  const rows = lines.map(
    (line) =>
      html`<tr class="${styleOf(line)}"><td>${clock(line.at, setting)}</td><td>${line.from}</td><td>${line.to}</td><td>${loggedMessage(line)}</td><td>${line.talkgroup}</td></tr>\n`,
  );
  const body = html`${facts(heading, "answers")}<table class="log">
<thead><tr><th>Time</th><th>From</th><th>To</th><th>Message</th><th>Net</th></tr></thead>
<tbody>${rows}</tbody></table>${blanks(["Radio operator", "Prepared by", "Date and time"], "across")}`;
  return section("Communications log (ICS 309)", body, style);
}
