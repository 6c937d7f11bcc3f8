// One search over the log and the imports.
import { callSigns, type LogLine, startOfDayMs } from "@fireground/model";
import {
  byTime,
  emergenciesIn,
  type Listing,
  type Search,
  type SearchResult,
} from "@fireground/review";
import type { ServerContext } from "../context.ts";
import type { IncidentQuery } from "../store/incident-index.ts";
import { wordsOf } from "../store/words.ts";
import type { Annotations } from "./annotations.ts";
import { linesOf } from "./cases.ts";
import type { ImportIndex, ImportPart, ImportShelf } from "./import-shelf.ts";
import { keyOf, nameOf } from "./keys.ts";
import { outlineOf, wasWorking } from "./listings.ts";
import { type CorrectedWords, correctedWords, reworded, says } from "./matching.ts";

/** The index cannot tell a working incident, so that many of the newest are looked through. */
const MOST_SCANNED = 1_000;
const MATCHES_SHOWN = 3;

export function spanOf(
  { from, to }: Pick<Search, "from" | "to">,
  zone: string,
): Pick<IncidentQuery, "from" | "to"> {
  const start = (day: string, later: number): string =>
    new Date(startOfDayMs(day, zone, later)).toISOString();
  return { from: from && start(from, 0), to: to && start(to, 1) };
}

export async function search(
  context: ServerContext,
  shelf: ImportShelf,
  annotations: Annotations,
  query: Search,
): Promise<SearchResult> {
  const corrected = await correctedWords(annotations, query.q);
  const found = query.import
    ? []
    : [
        ...(await inLog(context, query, corrected)),
        ...(await unassigned(context, query, corrected)),
      ];
  for (const index of await shelf.list()) {
    if (query.import && query.import !== index.summary.id) continue;
    found.push(...(await inImport(shelf, index, query, corrected)));
  }
  found.sort((a, b) => Date.parse(b.openedAt) - Date.parse(a.openedAt));
  return { listings: found.slice(0, query.limit), more: found.length > query.limit };
}

async function inLog(
  context: ServerContext,
  query: Search,
  corrected: CorrectedWords,
): Promise<Listing[]> {
  const { incidents, store, profile } = context;
  const { q, address, unit, rule, working } = query;
  const limit = working ? MOST_SCANNED : query.limit + 1;
  const base = { ...spanOf(query, profile.timezone), address, unit, rule, limit };
  const readings: IncidentQuery[] = q ? [{ id: q }, { text: q }] : [{}];
  if (q && wordsOf(q).length > 0) {
    readings.unshift({ address: `${address ?? ""} ${q}` }, ...(unit ? [] : [{ unit: q }]));
  }
  const correctedLines = new Map<string, LogLine[]>();
  for (const [caseKey, texts] of corrected) {
    const name = nameOf(caseKey);
    const stored = name.kind === "log" ? await incidents.get(name.key) : undefined;
    if (!stored) continue;
    const lines = await linesOf(context, [...texts.keys()].slice(0, MATCHES_SHOWN));
    correctedLines.set(
      stored.key,
      lines.map((line) => reworded(line, texts)),
    );
    // An incident's number may be used again, so its opening time goes with it.
    const { id, openedAt } = stored.view;
    const isInSpan = (!base.from || openedAt >= base.from) && (!base.to || openedAt < base.to);
    const to = new Date(Date.parse(openedAt) + 1).toISOString();
    if (isInSpan) readings.unshift({ id, from: openedAt, to });
  }
  const held = new Set((await store.holds.list()).map(({ incident }) => incident));
  const listings = new Map<string, Listing>();
  for (const reading of readings) {
    for (const { key, view, findings, matches } of await incidents.search({
      ...base,
      ...reading,
    })) {
      if (working && !wasWorking(view)) continue;
      listings.set(key, {
        ...outlineOf(view, findings),
        key: keyOf({ kind: "log", key }),
        imported: null,
        timezone: profile.timezone,
        held: held.has(view.id),
        matches: together(correctedLines.get(key) ?? [], matches),
      });
    }
  }
  return [...listings.values()];
}

function together(corrected: LogLine[], logged: LogLine[]): LogLine[] {
  const others = logged.filter((line) => !corrected.some(({ id }) => id === line.id));
  return [...corrected, ...others].slice(0, MATCHES_SHOWN).sort(byTime);
}

/** An emergency button is raised even with no incident, and must be found all the same. */
async function unassigned(
  context: ServerContext,
  query: Search,
  corrected: CorrectedWords,
): Promise<Listing[]> {
  const { incidents, profile } = context;
  if (query.address || query.working) return [];
  const rule = query.rule || "emergency";
  const span = spanOf(query, profile.timezone);
  const findings = await incidents.findings({
    ...span,
    rule,
    unassigned: true,
    limit: MOST_SCANNED,
  });
  const lines = await linesOf(
    context,
    findings.flatMap(({ evidence }) => evidence.slice(0, 1)),
  );
  const { canonical } = callSigns(profile);
  return findings.flatMap((finding) => {
    const {
      at,
      unit,
      message,
      evidence: [eventId],
    } = finding;
    const emergencies = emergenciesIn([finding]);
    const key = keyOf({ kind: "around", eventId: eventId ?? "" });
    const matches = lines
      .filter(({ id }) => id === eventId)
      .map((line) => reworded(line, corrected.get(key)))
      .filter(({ text }) => query.q && says(text, query.q));
    const isWanted =
      (!query.unit || canonical(query.unit) === unit) &&
      (!query.q || matches.length > 0 || canonical(query.q) === unit);
    if (!eventId || !isWanted || (emergencies.length === 0 && !query.rule)) return [];
    return {
      key,
      imported: null,
      incident: null,
      openedAt: at,
      timezone: profile.timezone,
      title: message,
      units: unit ? [unit] : [],
      held: false,
      counts: {},
      emergencies,
      matches,
    };
  });
}

async function inImport(
  shelf: ImportShelf,
  index: ImportIndex,
  query: Search,
  corrected: CorrectedWords,
): Promise<Listing[]> {
  const { q, address, unit, working } = query;
  const { timezone, summary, parts } = index;
  const { from, to } = spanOf(query, timezone);
  const { canonical } = callSigns(index.profile);
  const rule = query.rule?.toLowerCase();
  const passes = ({ outline, place, rules, ...part }: ImportPart): boolean =>
    (!from || outline.openedAt >= from) &&
    (!to || outline.openedAt < to) &&
    (!working || part.working) &&
    (!address || says(place, address)) &&
    (!unit || outline.units.includes(canonical(unit))) &&
    (!rule || rules.some((each) => each === rule || each.startsWith(`${rule}.`)));
  const said = new Map<number, LogLine[]>();
  if (q && parts.some(passes)) {
    const texts = corrected.get(keyOf({ kind: "import", id: summary.id }));
    for await (const [part, logged] of shelf.lines(index)) {
      const line = reworded(logged, texts);
      const matches = said.get(part) ?? [];
      if (matches.length < MATCHES_SHOWN && says(line.text, q)) said.set(part, [...matches, line]);
    }
  }
  return parts.flatMap((part, number) => {
    const { outline, place } = part;
    const isMeant =
      !q ||
      said.has(number) ||
      outline.incident === q ||
      says(place, q) ||
      outline.units.includes(canonical(q));
    if (!isMeant || !passes(part)) return [];
    const key = keyOf({ kind: "import", id: summary.id, part: number });
    return {
      ...outline,
      key,
      imported: summary.name,
      timezone,
      held: false,
      matches: said.get(number) ?? [],
    };
  });
}
