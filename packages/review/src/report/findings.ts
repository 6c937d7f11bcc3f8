// Each finding with its words and clause, and what reviewers added.
import type { Finding } from "@fireground/model";
import { duration, joined, words } from "@fireground/model/format";
import type { Annotation } from "../case-file.ts";
import type { Review } from "../review.ts";
import { localTime, msBetween } from "../time.ts";
import { findingTitle } from "../titles.ts";
import { type Content, html } from "./html.ts";
import { badge, clock, quotes, type Setting, section, table } from "./parts.ts";

function outcome(finding: Finding): string {
  const { at, clearedAt, clearedBy, severity, acknowledged } = finding;
  const ended = finding.falseAlarm ? "marked a false alarm" : "cleared";
  const seen = acknowledged && `acknowledged in ${duration(msBetween(at, acknowledged.at) ?? 0)}`;
  const cleared = clearedAt && `${ended} after ${duration(msBetween(at, clearedAt) ?? 0)}`;
  if (severity === "note") return "";
  return joined([
    seen && joined([seen, acknowledged.user], " by "),
    cleared ? joined([cleared, clearedBy], " by ") : "not cleared",
  ]);
}

export function findingList(findings: Finding[], setting: Setting): Content {
  return findings
    .filter(({ severity, withdrawn }) => severity !== "prompt" && !withdrawn)
    .map(
      (
        finding,
      ) => html`<div class="finding"><div>${clock(finding.at, setting)}${badge(finding.severity)}</div>
<div><p><b>${findingTitle(finding)}</b></p>${quotes(finding.evidence, setting)}
<p class="aside">${joined([`Clause ${finding.clause}`, finding.rule, outcome(finding)])}</p></div></div>`,
    );
}

/** Prompts are the dispatcher's duties falling due, not faults, so they stand apart. */
export function dutyTable(title: string, findings: Finding[], setting: Setting): Content {
  const rows = findings
    .filter(({ severity, withdrawn }) => severity === "prompt" && !withdrawn)
    .map(({ at, clearedAt, clearedBy, message, clause, evidence: [cause] }, index, duties) => [
      clock(at, setting),
      // One transmission often brings several duties; it is quoted under the last.
      [message, cause && cause !== duties[index + 1]?.evidence[0] && quotes([cause], setting)],
      clause,
      clearedAt
        ? joined([duration(msBetween(at, clearedAt) ?? 0), clearedBy], " by ")
        : "not cleared",
    ]);
  return section(title, table(["Due", "Duty", "Clause", "#Open for"], rows, "duties"));
}

export function annotationTable(annotations: Annotation[], setting: Setting): Content {
  const rows = annotations.map((annotation) => {
    const { at, kind, text, user, madeAt } = annotation;
    const original =
      annotation.kind === "correction" && setting.lines.get(annotation.target)?.corrected;
    const was = original && joined([original.originalFrom, `“${original.originalText}”`], ": ");
    return [
      clock(at, setting),
      words(kind),
      [html`<span class="written">${text}</span>`, was && html`<p class="aside">Was ${was}</p>`],
      [user, html`<p class="aside">${localTime(madeAt, setting.timezone).slice(0, 16)}</p>`],
    ];
  });
  return section("Reviewers' notes and corrections", table(["Time", "Kind", "Text", "By"], rows));
}

export function unlikeLive({ unlikeLive: differences }: Review, setting: Setting): Content {
  const rows = differences.map(({ at, before, after }) => [
    clock(at, setting),
    before?.message ?? html`<span class="absent">not shown</span>`,
    after?.message ?? html`<span class="absent">not found</span>`,
  ]);
  const body = table(["Time", "Shown to the dispatcher", "In this report"], rows);
  const why = html`<p>Corrections, or rules changed since, give other findings than were shown at the time.</p>`;
  return section("Differences from the live board", body && [why, body]);
}
