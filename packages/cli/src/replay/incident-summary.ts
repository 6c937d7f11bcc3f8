// One incident for a chief: what it was, who was inside, and the worksheets.
import type { EvacuationView, IncidentView, MaydayView, ParView } from "@fireground/model";
import { claimOutcome, counted, joined, placeName, words } from "@fireground/model/format";
import { columns } from "../terminal.ts";
import { type Clock, span } from "./layout.ts";

const NOT_HEARD = "not heard";
const MILESTONE_NAMES: Record<string, string> = {
  arrival: "First arrival",
  bir: "Initial report",
  size_up_360: "360",
  entry: "First entry",
  two_out: "Two-out",
};

export function incidentSummary(incident: IncidentView, endAt: string, clock: Clock): string[] {
  const { id, callType, address } = incident;
  return [
    "",
    joined([`INCIDENT ${id}`, callType, address]),
    ...columns(facts(incident, clock)),
    ...section("Milestones", milestones(incident, clock)),
    ...section("Who was inside", stints(incident, endAt, clock)),
    ...incident.maydays.flatMap((mayday) => section("MAYDAY worksheet", worksheet(mayday, clock))),
    ...incident.evacuations.flatMap((order) => evacuation(order, clock)),
    ...incident.pars.flatMap((par) => rollCall(par, clock)),
    ...section("Unconfirmed claims", claims(incident, clock)),
  ];
}

function section(title: string, rows: string[][]): string[] {
  return rows.length === 0 ? [] : ["", `  ${title}`, ...columns(rows, "    ")];
}

function facts(incident: IncidentView, clock: Clock): string[][] {
  const { openedAt, staffingRequired, staffingResponding, personnelInside, talkgroup } = incident;
  const required = staffingRequired === null ? "" : `, ${staffingRequired} required`;
  const rows = [
    [
      "Opened",
      `${clock.time(openedAt)}, ${clock.day(openedAt)}${talkgroup ? `, on ${talkgroup}` : ""}`,
    ],
    ["Status", words(incident.status)],
    ["Command", incident.commander ?? ""],
    ["Strategy", words(incident.strategy ?? "")],
    ["Units", incident.units.map((unit) => unit.id).join(", ")],
    [
      "Staffing",
      staffingResponding || required ? `${staffingResponding} responding${required}` : "",
    ],
    ["Inside", personnelInside > 0 ? `${personnelInside} STILL COUNTED INSIDE at the end` : ""],
  ];
  return rows.filter(([, value]) => value);
}

function milestones({ milestones, openedAt }: IncidentView, clock: Clock): string[][] {
  return Object.entries(milestones)
    .sort(([, a], [, b]) => Date.parse(a) - Date.parse(b))
    .map(([name, at]) => [
      clock.time(at),
      MILESTONE_NAMES[name] ?? words(name),
      `+${span(openedAt, at)}`,
    ]);
}

function stints({ units }: IncidentView, endAt: string, clock: Clock): string[][] {
  const rows = units
    .flatMap((unit) => unit.stints.map((stint) => ({ ...stint, unit })))
    .sort((a, b) => Date.parse(a.enteredAt) - Date.parse(b.enteredAt))
    .map(({ unit, personnel, enteredAt, exitedAt, task, ...place }) => [
      unit.id,
      `${personnel}${!exitedAt && unit.insideAssumed ? " (assumed)" : ""}`,
      clock.time(enteredAt),
      exitedAt ? clock.time(exitedAt) : NOT_HEARD,
      span(enteredAt, exitedAt ?? endAt),
      joined([placeName(place), task && words(task)]),
    ]);
  const short = units
    .filter(({ unaccounted }) => unaccounted > 0)
    .map(({ id, unaccounted }) => [id, `${unaccounted} UNACCOUNTED FOR`]);
  const heading = ["Unit", "Crew", "In", "Out", "Time inside", "Place and task"];
  return rows.length === 0 ? short : [heading, ...rows, ...short];
}

function claims({ claims }: IncidentView, clock: Clock): string[][] {
  return claims.flatMap((claim) => [
    [clock.time(claim.at), `${words(claim.summary)}? ${claimOutcome(claim, clock.time)}`],
    ["", `${claim.from ?? "?"}: ${claim.text}`],
    ["", `Doubt: ${claim.doubt}`],
  ]);
}

function worksheet(mayday: MaydayView, clock: Clock): string[][] {
  const { declaredAt, lastKnown, talkgroup } = mayday;
  const when = (at: string | null): string =>
    at ? `${clock.time(at)} (+${span(declaredAt, at)})` : NOT_HEARD;
  const crew = lastKnown?.personnel ? `crew of ${lastKnown.personnel}` : "";
  const known = lastKnown && [placeName(lastKnown), words(lastKnown.task ?? ""), crew];
  return [
    ["Unit", mayday.unit ?? "unknown"],
    ["Declared", `${clock.time(declaredAt)}${talkgroup ? ` on ${talkgroup}` : ""}`],
    ["Who", mayday.who ?? NOT_HEARD],
    ["What", mayday.what ?? NOT_HEARD],
    ["Where", mayday.where ?? NOT_HEARD],
    ["Air", mayday.air ?? NOT_HEARD],
    ["Needs", mayday.needs ?? NOT_HEARD],
    ["Last known", joined(known ?? []) || NOT_HEARD],
    ["Command answered", when(mayday.acknowledgedAt)],
    ["RIC deployed", when(mayday.ricDeployedAt)],
    ["Located", when(mayday.locatedAt)],
    ["Extricated", when(mayday.extricatedAt)],
    ["Cleared", mayday.clearedAt ? when(mayday.clearedAt) : "STILL OPEN"],
  ];
}

function evacuation(order: EvacuationView, clock: Clock): string[] {
  const { orderedAt, orderedBy, kind, endedAt } = order;
  const when = (at: string | null): string =>
    at ? `${clock.time(at)} (+${span(orderedAt, at)})` : NOT_HEARD;
  return section(kind === "evacuation" ? "Evacuation" : "Withdrawal", [
    ["Ordered", `${clock.time(orderedAt)}${orderedBy ? ` by ${orderedBy}` : ""}`],
    ["Tone", when(order.toneAt)],
    ...order.crews.map(({ unit, outAt }) => [`${unit} out`, when(outAt)]),
    ...(endedAt ? [["Ended", when(endedAt)]] : []),
  ]);
}

function rollCall({ startedAt, complete, crews }: ParView, clock: Clock): string[] {
  const rows = crews.map(({ unit, status, reported, expected, answeredAt }) => [
    unit,
    words(status),
    reported === null ? `${counted(expected, "member")} expected` : `${reported} of ${expected}`,
    answeredAt ? clock.time(answeredAt) : "",
  ]);
  return section(
    `PAR at ${clock.time(startedAt)}: ${complete ? "complete" : "not complete"}`,
    rows,
  );
}
