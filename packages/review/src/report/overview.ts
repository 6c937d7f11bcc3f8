// The pages on many incidents together.
import { counted, joined } from "@fireground/model/format";
import { spanOf, trafficOf } from "../ledger.ts";
import type { IncidentReview, Review } from "../review.ts";
import { dayName, localTime } from "../time.ts";
import { emergenciesIn, incidentTitle } from "../titles.ts";
import { BUTTON_OUTCOMES } from "../trends.ts";
import { meter, sparkline } from "./charts.ts";
import { type Content, type Html, html } from "./html.ts";
import { countOf, masthead } from "./incident.ts";
import { badge, facts, type Setting, section, table } from "./parts.ts";

export function buttonTable({ trends, timezone }: Review): Content {
  const rows = trends.buttons.map(({ at, unit, talkgroup, incident, outcome, words: said }) => [
    localTime(at, timezone),
    html`<b>${unit ?? "Unknown"}</b>`,
    joined([talkgroup, incident]),
    [BUTTON_OUTCOMES[outcome], said && html`<p class="aside">“${said}”</p>`],
  ]);
  return section("Emergency button log", table(["Pressed", "Unit", "Where", "Outcome"], rows));
}

function trendTables({ trends: { rules, companies, periods } }: Review): Content {
  const overTime = periods.length > 1 ? `${periods[0]?.name} to ${periods.at(-1)?.name}` : "";
  const ruleRows = rules.map(({ rule, severity, example, count, incidents, byPeriod }) => [
    rule,
    badge(severity),
    html`<span class="aside">${example}</span>`,
    count,
    incidents,
    overTime ? sparkline(byPeriod) : meter(count / (rules[0]?.count ?? 1)),
  ]);
  const companyRows = companies.map((company) => [
    html`<b>${company.unit}</b>`,
    company.incidents,
    company.warnings,
    company.notes,
    company.accidentalButtons,
    company.commonest.map(({ rule, count }) => `${rule} (${count})`).join(", "),
    overTime && sparkline(company.byPeriod),
  ]);
  const companyHeadings = ["Company", "#Incidents", "#Warnings", "#Notes", "#Accidental presses"];
  return [
    section(
      "Trends by rule",
      table(["Rule", "Severity", "Latest", "#Findings", "#Incidents", overTime], ruleRows),
    ),
    section("Trends by company", table([...companyHeadings, "Commonest", overTime], companyRows)),
  ];
}

export function overviewTitle({ incidents }: Review): string {
  return incidents.length === 0
    ? "Radio traffic outside any incident"
    : counted(incidents.length, "incident");
}

export function overviewPages(review: Review): Html {
  const { incidents, timezone } = review;
  const traffic = trafficOf(review);
  const days = traffic.lines.length > 0 ? spanOf(traffic).map((ms) => dayName(ms, timezone)) : [];
  const figures = {
    Transmissions: traffic.lines.filter(({ type }) => type === "voice").length,
    Emergencies: countOf(traffic.findings, "emergency"),
    Warnings: countOf(traffic.findings, "warning"),
    Notes: countOf(traffic.findings, "note"),
    "Accidental presses": review.trends.buttons.filter((each) => each.outcome === "accidental")
      .length,
  };
  return html`${masthead(review, overviewTitle(review), [...new Set(days)].join(" to "))}
${facts(figures, "headlines")}${incidents.length > 1 && trendTables(review)}`;
}

/** Those in `paged` link to their own pages, which follow in that order. */
export function incidentTable(
  incidents: IncidentReview[],
  paged: IncidentReview[],
  { timezone }: Setting,
): Content {
  const numbers = new Map(paged.map((incident, index) => [incident, index + 1]));
  const rows = incidents.map((incident) => {
    const { view, findings } = incident;
    const emergencies = emergenciesIn(findings).map(
      ({ label }) => html` <span class="badge emergency">${label}</span>`,
    );
    return [
      localTime(view.openedAt, timezone).slice(0, 16),
      numbers.has(incident)
        ? html`<a href="#incident-${numbers.get(incident)}">${view.id}</a>`
        : view.id,
      [incidentTitle(view), emergencies],
      countOf(findings, "warning"),
      countOf(findings, "note"),
    ];
  });
  const why =
    paged.length > 0 &&
    paged.length < incidents.length &&
    html`<p class="aside">Those with an emergency, a warning or a crew inside have their own pages.</p>`;
  return (
    rows.length > 0 && [why, table(["Opened", "Incident", "Call", "#Warnings", "#Notes"], rows)]
  );
}
