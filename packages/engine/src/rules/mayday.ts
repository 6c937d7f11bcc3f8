// The MAYDAY call, and Command's answer to it.
import type { ReportOf } from "@fireground/model";
import type { Mayday } from "../machines/incident/facts.ts";
import { whereOf } from "../machines/incident/mayday.ts";
import { answeredBy } from "../machines/incident/mayday-match.ts";
import { inDistress, isRic } from "../machines/incident/queries.ts";
import { reportIn, type SignalOf } from "../signals.ts";
import { maydayDutyRules } from "./mayday-duties.ts";
import { caller, isNew, maydayOf, touched } from "./open-maydays.ts";
import { rescueRules } from "./rescue.ts";
import { either, lacking, quoted, type Rule, type RuleContext } from "./rule.ts";

function restate(context: RuleContext, verb: "raise" | "amend", maydays: Mayday[]): void {
  for (const mayday of maydays) {
    const said = [mayday.what, mayday.where].filter(Boolean).join("; ");
    const message = `MAYDAY from ${caller(context, mayday)}${said ? `: ${said}` : ""}`;
    context[mayday.clearedMs === null ? verb : "amend"]({
      key: mayday.key,
      unit: mayday.unit,
      message,
    });
  }
}

const restateTouched = (context: RuleContext): void => restate(context, "amend", touched(context));

const declared: Rule = {
  id: "mayday.declared",
  summary:
    "Anyone declares a MAYDAY, for themselves or another. One per member; only Command clears it.",
  on: {
    mayday: (context) => restate(context, "raise", touched(context)),
    mayday_possible: restateTouched,
    mayday_readback: restateTouched,
    rescue_progress: restateTouched,
    mayday_cleared: restateTouched,
  },
  settled: (context, { key }) => maydayOf(context, key)?.clearedMs !== null,
};

/** Distress from a company with a MAYDAY open, which is not that member's. */
const FURTHER_MEMBER = "further member";

const possible: Rule = {
  id: "mayday.possible",
  summary:
    "A garbled MAYDAY, distress without the word, or an answer to a MAYDAY that was not heard. It clears when a MAYDAY is declared, or the crew gives a full count or comes out.",
  on: {
    mayday_possible(context, { report, unit, call }) {
      const anyOpen = context.phase.mayday !== "none";
      const isFurther = inDistress(context.facts, unit) && touched(context).length === 0;
      const involved =
        (inDistress(context.facts, unit) && !isFurther) || isRic(context.facts, unit);
      if (anyOpen && (!unit || involved || (call.byCommand && !report.unit))) return;
      const who = unit ? context.name(unit) : "an unknown caller";
      const said = [quoted(report.weighed) || report.what, whereOf(report)]
        .filter(Boolean)
        .join("; ");
      const cause = report.cause === "garbled" ? "a garbled call" : said || "distress was heard";
      const key = isFurther ? `${unit} ${FURTHER_MEMBER}` : undefined;
      context.raise({ key, unit, message: `Possible MAYDAY from ${who}: ${cause}` });
    },
    mayday_readback(context, { report, call }) {
      if (context.facts.maydays.length > 0) return;
      const message = "A MAYDAY was answered or announced, but its call was not heard";
      context.raise({ unit: report.unit ?? (call.byDispatch ? undefined : call.toUnit), message });
    },
  },
  settled({ facts }, { key, unit, sinceMs }) {
    const since = ({ unit: about, declaredMs, lastCalledMs, clearedMs }: Mayday): boolean =>
      (key.endsWith(FURTHER_MEMBER)
        ? declaredMs >= sinceMs
        : clearedMs === null || lastCalledMs >= sinceMs) &&
      (unit === null || about === unit);
    const company = facts.companies.find(({ id }) => id === unit);
    const counted = (company?.countedMs ?? 0) > sinceMs && company?.unaccounted === 0;
    return counted || facts.maydays.some(since);
  },
};

const unacknowledged: Rule = {
  id: "mayday.unacknowledged",
  summary: "Command has not answered the caller in time. Dispatch's answer does not count.",
  notHeard: true,
  awaits: "Command's answer to the MAYDAY",
  on: {
    mayday(context, { call }) {
      for (const mayday of touched(context)) {
        const message = `No answer from Command heard to the MAYDAY from ${caller(context, mayday)}`;
        const draft = { key: mayday.key, unit: mayday.unit, message };
        context.expect(call.endMs + call.doctrine.timerMs("maydayAnswer"), draft);
      }
    },
  },
  settled(context, { key }) {
    const mayday = maydayOf(context, key);
    return !mayday || mayday.acknowledgedMs !== null || mayday.clearedMs !== null;
  },
};

function missingFrom(context: RuleContext, mayday: Mayday, named: boolean): string[] {
  const { who, what, where, name, task, needs } = mayday;
  const plain = lacking({ who: who ?? named, what, where });
  const lunar = lacking({
    location: where,
    unit: who ?? named,
    name,
    assignment: task,
    resources: needs,
  });
  const content = context.doctrine.profile.conventions.maydayContent;
  if (content === "lunar") return lunar;
  return content === "either" && lunar.length === 0 ? [] : plain;
}

function checkContent(
  context: RuleContext,
  { report, call }: SignalOf<"mayday" | "mayday_possible">,
): void {
  for (const mayday of touched(context)) {
    const { key, unit } = mayday;
    const missing = missingFrom(context, mayday, call.identified || report.unit !== undefined);
    const draft = { key, unit, missing, message: `The MAYDAY did not say ${either(missing)}` };
    if (missing.length === 0) context.clear(key);
    else if (isNew(context)) context.raise(draft);
    else context.amend(draft);
  }
}

const incomplete: Rule = {
  id: "mayday.incomplete",
  summary:
    "The call left out who, what or where (or part of LUNAR). It clears when the caller adds them.",
  on: { mayday: checkContent, mayday_possible: checkContent },
};

function repeatsPlace(mayday: Mayday, echo: ReportOf<"mayday" | "mayday_readback">): boolean {
  const agrees = (part: "floor" | "side"): boolean =>
    mayday[part] === null || echo[part] === undefined || echo[part] === mayday[part];
  return whereOf(echo) !== undefined && agrees("floor") && agrees("side");
}

const noReadback: Rule = {
  id: "mayday.no-readback",
  summary:
    "Command's answer does not repeat what and where, or has the wrong floor or side. A later readback clears it.",
  on: {
    call_ended(context, { call }) {
      if (context.phase.mayday === "none") return;
      const echo = reportIn(call, "mayday_readback") ?? reportIn(call, "mayday");
      for (const mayday of answeredBy(context.facts, call)) {
        if (mayday.declaredMs === call.atMs) continue;
        const missing = lacking({
          what: mayday.what === null || echo?.what,
          where: mayday.where === null || (echo && repeatsPlace(mayday, echo)),
        });
        const message = `Command's answer to the MAYDAY did not repeat ${either(missing)}`;
        if (missing.length === 0) context.clear(mayday.key);
        else if (mayday.acknowledgedMs === call.atMs)
          context.raise({ key: mayday.key, unit: mayday.unit, missing, message });
      }
    },
  },
};

export const maydayRules = [
  declared,
  possible,
  unacknowledged,
  incomplete,
  noReadback,
  ...maydayDutyRules,
  ...rescueRules,
];
