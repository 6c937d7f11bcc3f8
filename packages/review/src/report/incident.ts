// One incident's pages: the summary first, for a reader who goes no further.
import type { Finding, Severity } from "@fireground/model";
import { counted, duration, joined, words } from "@fireground/model/format";
import { spanOf } from "../ledger.ts";
import type { IncidentReview, Review } from "../review.ts";
import { dayName, msBetween } from "../time.ts";
import { incidentTitle } from "../titles.ts";
import { airtimeCharts, crewChart, meter } from "./charts.ts";
import { dutyTable, findingList } from "./findings.ts";
import { type Content, type Html, html } from "./html.ts";
import { after, badge, clock, facts, type Setting, section, table } from "./parts.ts";
import {
  claimSheet,
  entryControl,
  evacuationSheets,
  maydaySheets,
  parSheets,
  twoOutExceptions,
} from "./worksheets.ts";

const MOST_CONCERNS = 7;
/** These tell what happened, not what anyone did wrong. */
const EVENTS = [
  "mayday.declared",
  "evacuation.ordered",
  "withdrawal.ordered",
  "button.activated",
  "priority.traffic",
];

export function masthead({ department, masked }: Review, title: string, subtitle: string): Html {
  return html`<header><p class="kicker"><span>${department}</span><span>After-action report${masked && ", masked"}</span></p>
<h1>${title}</h1><p class="subtitle">${subtitle}</p></header>`;
}

export function countOf(findings: Finding[], severity: Severity): number {
  return findings.filter((finding) => finding.severity === severity && !finding.withdrawn).length;
}

function particulars({ view }: IncidentReview): Html {
  const { stories, use, occupancy, constructionType, showing } = view.building;
  const building = [stories ? `${stories}-story` : null, use ?? occupancy];
  const type = constructionType ? `type ${constructionType}` : false;
  const known = {
    Command: joined([view.commandName?.split(" ").map(words).join(" "), view.commander], ", "),
    Strategy: view.strategy && words(view.strategy),
    Building: words(joined([joined(building, " "), type], ", ")),
    "On arrival": showing && `${words(showing)} showing`,
    Occupants:
      view.occupants && words(view.occupants === "trapped" ? "trapped" : `${view.occupants} for`),
    Alarm: view.alarm,
    Talkgroup: view.talkgroup,
    Resources: `${counted(view.units.length, "unit")}, ${counted(view.staffingResponding, "person", "people")}`,
  };
  return facts(known, "particulars");
}

function headlines({ view, intervals, headcount, findings }: IncidentReview): Html {
  const time = (name: string): Content => {
    const elapsedMs = intervals.find((interval) => interval.name === name)?.elapsedMs;
    return typeof elapsedMs === "number" && duration(elapsedMs);
  };
  const figures = {
    "To first arrival": time("arrival"),
    "To water on the fire": time("water_on_fire"),
    "To under control": time("under_control"),
    "Most inside at once":
      view.milestones.entry && Math.max(0, ...headcount.map(({ inside }) => inside)),
    Warnings: countOf(findings, "warning"),
    Notes: countOf(findings, "note"),
  };
  return facts(figures, "headlines");
}

function emergencies({ view, findings }: IncidentReview, setting: Setting): Content {
  const since = (from: string, label: string, at: string | null): string | false =>
    at !== null && `${label} in ${duration(msBetween(from, at) ?? 0)}`;
  const maydays = view.maydays.map((mayday) => {
    const { declaredAt: at, unit, what, where } = mayday;
    const course = joined(
      [
        since(at, "acknowledged", mayday.acknowledgedAt) || "no acknowledgement heard",
        since(at, "RIC deployed", mayday.ricDeployedAt),
        since(at, "located", mayday.locatedAt),
        since(at, "out", mayday.extricatedAt),
        !mayday.clearedAt && "not heard to be cleared",
      ],
      ", ",
    );
    return html`<p class="callout"><b>MAYDAY, ${unit ?? "unit unknown"}, ${clock(at, setting)}.</b> ${(what || where) && `${words(joined([what, where], "; "))}.`} ${words(course)}.</p>`;
  });
  const evacuations = view.evacuations.map(({ kind, orderedAt, crews }) => {
    const out = crews.filter(({ outAt }) => outAt).length;
    return html`<p class="callout"><b>${words(kind)} ordered, ${clock(orderedAt, setting)}.</b> ${crews.length > 0 && `${out} of ${counted(crews.length, "crew")} reported out.`}</p>`;
  });
  const claims = view.claims
    .filter(({ outcome }) => outcome === null)
    .map(
      ({ at, summary, doubt }) =>
        html`<p class="callout"><b>Never confirmed, ${clock(at, setting)}:</b> that ${summary} (${doubt}).</p>`,
    );
  const falseAlarms = findings
    .filter(({ falseAlarm }) => falseAlarm)
    .map(({ at, message }) => html`<p><b>False alarm, ${clock(at, setting)}.</b> ${message}.</p>`);
  return [maydays, evacuations, claims, falseAlarms];
}

function intervalTable({ intervals }: IncidentReview, setting: Setting): Content {
  const longestMs = Math.max(1, ...intervals.map(({ elapsedMs }) => elapsedMs ?? 0));
  const rows = intervals.map(({ label, at, elapsedMs }, index) => [
    label,
    clock(at, setting),
    index > 0 && after(elapsedMs),
    meter((elapsedMs ?? 0) / longestMs),
  ]);
  return table(["Heard", "Time", "#Elapsed", ""], rows, "intervals");
}

function verdicts({ strengths, findings, view }: IncidentReview, setting: Setting): Html {
  const order: Severity[] = ["emergency", "warning", "note"];
  const concerns = order.flatMap((severity) =>
    findings.filter(
      (each) => each.severity === severity && !each.withdrawn && !EVENTS.includes(each.rule),
    ),
  );
  const firstOfRule = concerns.filter(
    (each) => each === concerns.find(({ rule }) => rule === each.rule),
  );
  const more = concerns.length - Math.min(MOST_CONCERNS, firstOfRule.length);
  const good = strengths.map(
    ({ message, clause }) => html`<li title="Clause ${clause}">${message}</li>`,
  );
  const bad = firstOfRule
    .slice(0, MOST_CONCERNS)
    .map(
      (each) =>
        html`<li>${badge(each.severity)}<p>${each.message} <span class="aside">${clock(each.at, setting)}</span></p></li>`,
    );
  const unheard =
    view.untranscribed > 0 &&
    html`<p class="aside">${counted(view.untranscribed, "call")} had no transcript, so rules on what was not heard held back.</p>`;
  return html`<div class="columns">
${section("Done well", good.length > 0 ? html`<ul class="strengths">${good}</ul>` : html`<p class="absent">Too little was heard to say.</p>`)}
${section("To discuss", [
  bad.length > 0
    ? html`<ul class="concerns">${bad}</ul>`
    : html`<p>No rule found a fault in what was heard.</p>`,
  more > 0 && html`<p class="aside">and ${more} more under Findings</p>`,
  unheard,
])}</div>`;
}

function unitTable({ view }: IncidentReview, setting: Setting): Content {
  const time = (at: string | null): Content => (at ? clock(at, setting) : "–");
  const arrival = (at: string | null): number => (at ? Date.parse(at) : Number.MAX_SAFE_INTEGER);
  const rows = view.units
    .toSorted((a, b) => arrival(a.arrivedAt) - arrival(b.arrivedAt))
    .map((unit) => [
      html`<b>${unit.id}</b>`,
      joined([unit.assignment?.title, unit.position, unit.agency]),
      ...[unit.dispatchedAt, unit.respondedAt, unit.arrivedAt].map(time),
      unit.staffing !== null && `${unit.staffing}${unit.staffingAssumed ? " (assumed)" : ""}`,
    ]);
  return table(["Unit", "Assignment", "Dispatched", "Responding", "On scene", "#Staffing"], rows);
}

export function incidentPages(review: Review, incident: IncidentReview, setting: Setting): Html {
  const { view, findings } = incident;
  const [startMs, endMs] = spanOf(incident);
  const subtitle = joined([
    `Incident ${view.id}`,
    view.box && `Box ${view.box}`,
    `${dayName(view.openedAt, setting.timezone)}, ${clock(view.openedAt, setting)}`,
    `${duration(endMs - startMs)} of radio traffic`,
  ]);
  return html`${masthead(review, incidentTitle(view), subtitle)}
${particulars(incident)}${headlines(incident)}${emergencies(incident, setting)}
${verdicts(incident, setting)}
${section("Crews inside", crewChart(incident, setting), "whole")}
${section("Key intervals", intervalTable(incident, setting), "whole")}
${maydaySheets(incident, setting)}${evacuationSheets(incident, setting)}
${parSheets(incident, setting)}${claimSheet(incident, setting)}${entryControl(incident, setting)}${twoOutExceptions(incident, setting)}
${section("Airtime", airtimeCharts(incident, setting), "whole")}
${section("Findings", findingList(findings, setting))}${dutyTable("Dispatch duties", findings, setting)}
${section("Units", unitTable(incident, setting), "whole")}`;
}
