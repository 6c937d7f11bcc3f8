import type { Finding, IncidentView } from "@fireground/model";
import { type Search, type TrendsResult, trendsOf } from "@fireground/review";
import type { ServerContext } from "../context.ts";
import { linesOf } from "./cases.ts";
import { spanOf } from "./search.ts";

const PAGE = 200;
const MOST_INCIDENTS = 10_000;

/** Counts the findings as they were shown live, over the incidents that opened in these days. */
export async function logTrends(
  context: ServerContext,
  days: Pick<Search, "from" | "to">,
): Promise<TrendsResult> {
  const { timezone } = context.profile;
  const span = spanOf(days, timezone);
  const found = await allOf((offset) => context.incidents.search({ ...span, limit: PAGE, offset }));
  const unassigned = await allOf((offset) =>
    context.incidents.findings({ ...span, unassigned: true, limit: PAGE, offset }),
  );
  // An incident that opens between two pages pushes one onto both.
  const counted = [...new Map(found.map((each) => [each.key, each])).values()];
  const incidents: IncidentView[] = counted.map(({ view }) => view);
  const findings: Finding[] = [...counted.flatMap((each) => each.findings), ...unassigned];
  const presses = findings.filter(({ rule }) => rule === "button.activated");
  const lines = await linesOf(
    context,
    presses.flatMap(({ evidence }) => evidence),
  );
  const truncated = found.length >= MOST_INCIDENTS;
  return { trends: trendsOf({ incidents, findings, lines, timezone }), timezone, truncated };
}

async function allOf<Item>(pageAt: (offset: number) => Promise<Item[]>): Promise<Item[]> {
  const items: Item[] = [];
  for (let offset = 0; offset === items.length && offset < MOST_INCIDENTS; offset += PAGE) {
    items.push(...(await pageAt(offset)));
  }
  return items;
}
