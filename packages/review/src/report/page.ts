// The after-action report: one page that needs no other file, runs no script and prints well.

import { trafficOf } from "../ledger.ts";
import { MASKING_LIMITS } from "../mask.ts";
import type { IncidentReview, Review } from "../review.ts";
import { byTime, localTime } from "../time.ts";
import { incidentTitle } from "../titles.ts";
import { annotationTable, dutyTable, findingList, unlikeLive } from "./findings.ts";
import { type Content, cssString, Html, html } from "./html.ts";
import { countOf, incidentPages } from "./incident.ts";
import { buttonTable, incidentTable, overviewPages, overviewTitle } from "./overview.ts";
import { blanks, type Setting, section } from "./parts.ts";
import { radioLog } from "./radio-log.ts";
import { STYLES } from "./styles.ts";

const MOST_NOTICES = 20;
const FEW = 10;
const FOOTER_CHARS = 90;

export interface PageOptions {
  /** Leaves out the radio logs, and the pages of all but the main incident. */
  brief?: boolean;
}

function basis(review: Review): Content {
  const { source, profile, timezone, madeAt, masked, notices } = review;
  const more = notices.length - MOST_NOTICES;
  const body = html`<div class="basis">
<p>This report is advisory. It tells what was heard on the radio, which is not all that was done:
“not heard” never means “not done”. Transcripts and their reading can be wrong; the recordings are
the record. Time limits that the procedures leave open are this profile's own.</p>
${masked && html`<p><b>${MASKING_LIMITS}</b></p>`}
<p>Source: ${source}. Profile: ${profile}. Times are ${timezone}. Made by fireground on ${localTime(madeAt, timezone)}.</p>
${notices.slice(0, MOST_NOTICES).map((notice) => html`<p>${notice}</p>`)}
${more > 0 && html`<p>And ${more} more such notices.</p>`}</div>
${blanks(["Reviewed by", "Signature", "Date"], "across")}`;
  return section("Basis of this report", body, "whole");
}

function closing(review: Review, setting: Setting): Content {
  const { findings } = review.unassigned;
  return [
    section("Findings outside any incident", findingList(findings, setting)),
    dutyTable("Dispatch duties outside any incident", findings, setting),
    annotationTable(review.annotations, setting),
    unlikeLive(review, setting),
    basis(review),
  ];
}

const nameOf = ({ view }: IncidentReview): string => `${view.id}, ${incidentTitle(view)}`;

/** The incident that a file is plainly about, though other calls were heard along with it. */
function mainIncident({ incidents }: Review): IncidentReview | undefined {
  if (incidents.length > FEW) return undefined;
  const lines = incidents.reduce((sum, incident) => sum + incident.lines.length, 0);
  return incidents.find((incident) => incident.lines.length > lines / 2 || incidents.length === 1);
}

/** Among many incidents, a routine call gets a row and no more. */
function withPages({ incidents }: Review): IncidentReview[] {
  const isNotable = ({ view, findings }: IncidentReview): boolean =>
    "entry" in view.milestones || countOf(findings, "emergency") + countOf(findings, "warning") > 0;
  return incidents.length > FEW ? incidents.filter(isNotable) : incidents;
}

function articles(review: Review, main: IncidentReview | undefined, brief: boolean): Content {
  const lines = new Map(trafficOf(review).lines.map((line) => [line.id, line]));
  const setting = { timezone: review.timezone, lines };
  const others = review.incidents.filter((incident) => incident !== main);
  const paged = brief ? [] : withPages(review).filter((incident) => incident !== main);
  const logged = [...(main?.lines ?? []), ...review.unassigned.lines].sort(byTime);
  const first = [
    main ? incidentPages(review, main, setting) : overviewPages(review),
    buttonTable(review),
    section(main ? "Other incidents heard" : "Incidents", incidentTable(others, paged, setting)),
    closing(review, setting),
    !brief && radioLog(main ? nameOf(main) : "Outside any incident", logged, setting, "new-page"),
  ];
  const rest = paged.map(
    (incident, index) =>
      html`<article id="incident-${index + 1}">${incidentPages(review, incident, setting)}
${radioLog(nameOf(incident), incident.lines, setting)}</article>`,
  );
  return [html`<article>${first}</article>`, rest];
}

export function reportPage(review: Review, { brief = false }: PageOptions = {}): string {
  const main = mainIncident(review);
  const subject = main ? nameOf(main) : overviewTitle(review);
  const title = `After-action report · ${subject}`;
  const footer = `@page { @bottom-left { content: ${cssString(title.slice(0, FOOTER_CHARS))} } }`;
  return html`<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title><style>${new Html(STYLES + footer)}</style></head>
<body><main>${articles(review, main, brief)}</main></body></html>
`.markup;
}
