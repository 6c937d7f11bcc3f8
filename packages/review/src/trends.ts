// Findings across many incidents, by rule and by company, and the log of emergency buttons.
import {
  type Finding,
  type IncidentView,
  isUnproven,
  type LogLine,
  severitySchema,
  timeSchema,
} from "@fireground/model";
import { z } from "zod";
import { byTime, localDay } from "./time.ts";

const MOST_DAYS = 45;
const RULES_PER_COMPANY = 3;

const buttonPressSchema = z.object({
  at: timeSchema,
  unit: z.string().nullable(),
  incident: z.string().nullable(),
  talkgroup: z.string().nullable(),
  /** `accidental` was said on the air; `reset` ended with no word of why. */
  outcome: z.enum(["accidental", "reset", "mayday", "open"]),
  clearedAt: timeSchema.nullable(),
  /** The transmission that called it accidental. */
  words: z.string().nullable(),
});
export type ButtonPress = z.infer<typeof buttonPressSchema>;

export const BUTTON_OUTCOMES: Record<ButtonPress["outcome"], string> = {
  accidental: "Accidental",
  reset: "Reset, with no reason heard",
  mayday: "With a MAYDAY",
  open: "Never reset",
};

export const trendsSchema = z.object({
  incidents: z.int(),
  /** Every day, or over a long span every month, from the first incident to the last. */
  periods: z.array(z.object({ name: z.string(), incidents: z.int() })),
  /** The most frequent first. */
  rules: z.array(
    z.object({
      rule: z.string(),
      severity: severitySchema,
      /** The message of its latest finding, to say what the rule is about. */
      example: z.string(),
      count: z.int(),
      incidents: z.int(),
      byPeriod: z.array(z.int()),
    }),
  ),
  /** Warnings and notes only: a MAYDAY is no fault, and a prompt is the dispatcher's. */
  companies: z.array(
    z.object({
      unit: z.string(),
      incidents: z.int(),
      warnings: z.int(),
      notes: z.int(),
      accidentalButtons: z.int(),
      byPeriod: z.array(z.int()),
      commonest: z.array(z.object({ rule: z.string(), count: z.int() })),
    }),
  ),
  buttons: z.array(buttonPressSchema),
});
export type Trends = z.infer<typeof trendsSchema>;

export interface TrendSource {
  incidents: Pick<IncidentView, "openedAt" | "units">[];
  /** Those of no incident included. */
  findings: Finding[];
  /** At least those that the button findings cite. */
  lines: LogLine[];
  timezone: string;
}

function groupBy<Item>(items: Item[], keyOf: (item: Item) => string | null): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key !== null && !groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

export function trendsOf({ incidents, findings: all, lines, timezone }: TrendSource): Trends {
  const findings = all
    .filter(({ withdrawn, falseAlarm }) => !withdrawn && !falseAlarm)
    .sort(byTime);
  const openings = incidents.map(({ openedAt }) => ({ at: openedAt }));
  const { names, tally } = periodsOf([...openings, ...findings], timezone);
  const buttons = buttonLog(findings, lines);
  const rules = [...groupBy(findings, ({ rule }) => rule)].map(([rule, group]) => ({
    rule,
    severity: (group.at(-1) as Finding).severity,
    example: (group.at(-1) as Finding).message,
    count: group.length,
    incidents: groupBy(group, ({ incident }) => incident).size,
    byPeriod: tally(group),
  }));

  const runs = groupBy(
    incidents.flatMap(({ units }) => units),
    ({ id }) => id,
  );
  const faults = groupBy(findings, ({ unit, severity }) =>
    severity === "warning" || severity === "note" ? unit : null,
  );
  const accidents = groupBy(buttons, ({ unit, outcome }) =>
    outcome === "accidental" ? unit : null,
  );
  const companies = [...new Set([...faults.keys(), ...accidents.keys()])].map((unit) => {
    const own = faults.get(unit) ?? [];
    const warnings = own.filter(({ severity }) => severity === "warning").length;
    const commonest = [...groupBy(own, ({ rule }) => rule)]
      .map(([rule, { length }]) => ({ rule, count: length }))
      .sort((a, b) => b.count - a.count);
    return {
      unit,
      warnings,
      notes: own.length - warnings,
      byPeriod: tally(own),
      incidents: runs.get(unit)?.length ?? 0,
      accidentalButtons: accidents.get(unit)?.length ?? 0,
      commonest: commonest.slice(0, RULES_PER_COMPANY),
    };
  });
  return {
    incidents: incidents.length,
    periods: tally(openings).map((count, index) => ({
      name: names[index] ?? "",
      incidents: count,
    })),
    rules: rules.sort((a, b) => b.count - a.count),
    companies: companies.sort((a, b) => b.warnings - a.warnings || b.notes - a.notes),
    buttons,
  };
}

interface Periods {
  names: string[];
  tally(items: { at: string }[]): number[];
}

/** Days, months or years: the finest of which there are not too many to draw. */
function periodsOf(items: { at: string }[], timezone: string): Periods {
  const dayOf = new Map(items.map(({ at }) => [at, localDay(at, timezone)]));
  const sorted = [...new Set(dayOf.values())].sort();
  const days: string[] = [];
  const lastMs = Date.parse(sorted.at(-1) ?? "");
  for (let dayMs = Date.parse(sorted[0] ?? ""); dayMs <= lastMs; dayMs += 86_400_000) {
    days.push(new Date(dayMs).toISOString().slice(0, 10));
  }
  const namesAt = (length: number): string[] => [
    ...new Set(days.map((day) => day.slice(0, length))),
  ];
  const length = [10, 7].find((each) => namesAt(each).length <= MOST_DAYS) ?? 4;
  const names = namesAt(length);
  return {
    names,
    tally(counted) {
      const groups = groupBy(counted, ({ at }) => dayOf.get(at)?.slice(0, length) ?? null);
      return names.map((name) => groups.get(name)?.length ?? 0);
    },
  };
}

function buttonLog(findings: Finding[], lines: LogLine[]): ButtonPress[] {
  const excuses = new Map(
    lines
      .filter(({ reports }) =>
        reports.some((r) => r.kind === "button" && r.about === "accidental" && !isUnproven(r)),
      )
      .map(({ id, text }) => [id, text]),
  );
  const maydays = findings.filter(({ rule }) => rule === "mayday.declared");
  const endMs = ({ clearedAt }: Finding): number => (clearedAt ? Date.parse(clearedAt) : Infinity);
  return findings
    .filter(({ rule }) => rule === "button.activated")
    .map((press) => {
      const { at, unit, incident, talkgroup, clearedAt, evidence } = press;
      const words =
        evidence.map((id) => excuses.get(id)).find((text) => text !== undefined) ?? null;
      const withMayday = maydays.some(
        (mayday) =>
          mayday.unit === unit &&
          mayday.incident === incident &&
          Date.parse(mayday.at) <= endMs(press) &&
          Date.parse(at) <= endMs(mayday),
      );
      const unexplained = withMayday ? "mayday" : clearedAt ? "reset" : "open";
      const outcome = words === null ? unexplained : "accidental";
      return { at, unit, incident, talkgroup, outcome, clearedAt, words };
    });
}
