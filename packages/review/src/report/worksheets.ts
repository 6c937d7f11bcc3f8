// The MAYDAY, evacuation and PAR worksheets and the two-out exceptions, filled from the traffic.
import type { EvacuationView, Finding, MaydayView, ParView } from "@fireground/model";
import {
  claimOutcome,
  clockTime,
  counted,
  joined,
  placeName,
  words,
} from "@fireground/model/format";
import type { IncidentReview } from "../review.ts";
import { latest, msBetween } from "../time.ts";
import { type Content, html } from "./html.ts";
import {
  after,
  blanks,
  clock,
  facts,
  NOT_HEARD,
  quotes,
  type Setting,
  section,
  table,
} from "./parts.ts";

function lastKnown({ lastKnown: crew }: MaydayView): Content {
  const size = crew?.personnel ? `crew of ${crew.personnel}` : false;
  return (crew && joined([placeName(crew), crew.task && words(crew.task), size])) || NOT_HEARD;
}

/** The transmission that opened the worksheet. */
function opening(incident: IncidentReview, rule: string, at: string, setting: Setting): Content {
  const finding = incident.findings.find((each) => each.rule === rule && each.at === at);
  return quotes(finding?.evidence.slice(0, 1) ?? [], setting);
}

export function maydaySheets(incident: IncidentReview, setting: Setting): Content {
  return incident.view.maydays.map((mayday, index) => {
    const steps = (incident.maydayIntervals[index] ?? []).map(
      ({ label, at, elapsedMs }, step) =>
        html`<li class="${!at && "missed"}"><b>${label}</b>${clock(at, setting)}<span>${step > 0 && after(elapsedMs)}</span></li>`,
    );
    const crews = (incident.crewsAtMayday[index] ?? []).map((crew) => [
      html`<b>${crew.id}</b>`,
      placeName(crew) || NOT_HEARD,
      crew.task && words(crew.task),
      crew.insideSince && clock(crew.insideSince, setting),
      `${crew.inside}${crew.insideAssumed ? " (assumed)" : ""}`,
    ]);
    const answers = {
      Who: mayday.who ?? NOT_HEARD,
      What: mayday.what ?? NOT_HEARD,
      Where: mayday.where ?? NOT_HEARD,
      Air: mayday.air ?? NOT_HEARD,
      Needs: mayday.needs,
      "Last known": lastKnown(mayday),
      Radio: joined([mayday.radio, mayday.talkgroup], " on "),
    };
    const body = html`<div class="sheet emergency">
${opening(incident, "mayday.declared", mayday.declaredAt, setting)}${facts(answers, "answers")}
<ol class="steps">${steps}</ol><h3>Inside when it was declared</h3>
${table(["Crew", "Place", "Task", "In since", "#People"], crews) || html`<p>No crew was counted inside.</p>`}</div>`;
    return section(`MAYDAY worksheet: ${mayday.unit ?? "unit unknown"}`, body, "whole");
  });
}

export function evacuationSheets(incident: IncidentReview, setting: Setting): Content {
  return incident.view.evacuations.map((sheet: EvacuationView) => {
    const { kind, orderedAt } = sheet;
    const since = (at: string | null): Content => [
      clock(at, setting),
      " ",
      after(msBetween(orderedAt, at)),
    ];
    const answers = {
      Ordered: [clock(orderedAt, setting), sheet.orderedBy && ` by ${sheet.orderedBy}`],
      Tone: since(sheet.toneAt),
      [kind === "evacuation" ? "All-clear" : "Ended"]: since(sheet.endedAt),
      "Mode after": sheet.strategy && words(sheet.strategy),
    };
    const crews = sheet.crews.map(({ unit, outAt }) => [
      html`<b>${unit}</b>`,
      clock(outAt, setting),
      after(msBetween(orderedAt, outAt)),
    ]);
    const body = html`<div class="sheet ${kind === "evacuation" ? "emergency" : "warning"}">
${opening(incident, `${kind}.ordered`, orderedAt, setting)}${facts(answers, "answers")}
${table(["Crew inside", "Reported out", "#After the order"], crews) || html`<p>No crew was counted inside.</p>`}</div>`;
    return section(`${words(kind)} worksheet`, body, "whole");
  });
}

const ANSWERS: Record<ParView["crews"][number]["status"], Content> = {
  accounted: "Accounted for",
  mismatch: html`<b class="alarm">Count differs</b>`,
  no_answer: html`<b class="alarm">No answer heard</b>`,
  called: "Called; no answer heard",
  waiting: "No answer heard",
};

export function parSheets({ view }: IncidentReview, setting: Setting): Content {
  const sheets = view.pars.map(({ startedAt, endedAt, complete, crews }, index) => {
    const rows = crews.map((crew) => [
      html`<b>${crew.unit}</b>`,
      ANSWERS[crew.status],
      placeName(crew),
      crew.answeredAt && clock(crew.answeredAt, setting),
      crew.expected,
      crew.reported,
    ]);
    const outcome = complete ? "complete" : "not complete";
    const lastAt = latest([endedAt, ...crews.map(({ answeredAt }) => answeredAt)]);
    const end = lastAt && html` to ${clock(lastAt, setting)}`;
    return html`<div class="whole"><h3>PAR ${index + 1}: ${clock(startedAt, setting)}${end}, ${counted(crews.length, "crew")}, ${outcome}</h3>
${table(["Crew", "Result", "Place", "Answered", "#Expected", "#Reported"], rows, "even")}</div>`;
  });
  return section("Personnel accountability reports", sheets);
}

export function claimSheet({ view }: IncidentReview, setting: Setting): Content {
  const rows = view.claims.map((claim) => {
    const outcome = claimOutcome(claim, (at) => clockTime(at, setting.timezone));
    return [
      clock(claim.at, setting),
      [words(claim.summary), quotes(claim.event ? [claim.event] : [], setting)],
      words(claim.doubt),
      claim.outcome ? outcome : html`<b class="alarm">${outcome}</b>`,
    ];
  });
  const body = table(["Time", "Claim", "Doubt", "Outcome"], rows);
  const why = html`<p>These words did not prove that anyone was safe. Only those that a person confirmed count in this report.</p>`;
  return section("Unconfirmed claims", body && [why, body]);
}

export function entryControl({ view }: IncidentReview, setting: Setting): Content {
  const rows = view.entryControl.map(({ name, unit, task, inAt, outAt, airInPsi, airOutPsi }) => [
    name,
    unit,
    task && words(task),
    clock(inAt, setting),
    clock(outAt, setting),
    airInPsi,
    airOutPsi,
  ]);
  const headings = ["Name", "Unit", "Task", "In", "Out", "#Air in (psi)", "#Air out (psi)"];
  return section("Entry control", table(headings, rows));
}

export function twoOutExceptions({ view, findings }: IncidentReview, setting: Setting): Content {
  const isException = ({ rule, withdrawn }: Finding): boolean =>
    !withdrawn && (rule === "entry.exception" || rule === "entry.without-two-out");
  const sheets = findings.filter(isException).map(({ at, unit, rule, clause, evidence }) => {
    const answers = {
      Entry: [clock(at, setting), unit && ` by ${unit}`],
      "Type of incident": view.callType ?? NOT_HEARD,
      "On the radio":
        rule === "entry.exception" ? "A known rescue" : "No two-out and no reason heard",
      Clause: clause,
    };
    return html`<div class="sheet whole">${quotes(evidence, setting)}${facts(answers, "answers")}
${blanks(["Reason for the exception", "Risk and benefit", "Outcome"])}</div>`;
  });
  return section("Two-out exceptions to document", sheets);
}
