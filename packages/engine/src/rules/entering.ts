// What several rules ask about a crew going in.

import { MINUTE_MS, type ReportOf } from "@fireground/model";
import { companyIn, isInside, isRic, openMaydays } from "../machines/incident/queries.ts";
import type { Rule, RuleContext } from "./rule.ts";

/** This signal took the crew from outside to inside. A repeated entry report does not. */
export function wentIn({ facts, before }: RuleContext, unit: string | undefined): boolean {
  const trips = (companies: RuleContext["facts"]["companies"]): number | undefined =>
    companies.find(({ id }) => id === unit)?.stints.at(-1)?.enteredMs;
  return isInside(facts, unit) && trips(facts.companies) !== trips(before.companies);
}

/** The RIC, or a crew that Command has sent since, while a MAYDAY is open. */
export function isRescuing(
  { facts, before, conversation }: RuleContext,
  unit: string | undefined,
): boolean {
  const [first] = openMaydays(facts);
  if (!first) return false;
  return (
    isRic(facts, unit) ||
    isRic(before, unit) ||
    conversation.since(unit, "sentMs", first.declaredMs)
  );
}

type Check = (context: RuleContext, unit: string, report: ReportOf<"entry">) => void;

/** A report that was cut off, or left something out, is given again at once, or when the air is free. */
function addsToEntry({ facts, before, call }: RuleContext, unit: string | undefined): boolean {
  const [now, was] = [companyIn(facts, unit), companyIn(before, unit)];
  if (!now?.inside || !was) return false;
  const atOnce = call.atMs - (now.stints.at(-1)?.enteredMs ?? 0) <= MINUTE_MS;
  if (!atOnce && !was.crewAssumed) return false;
  return (
    now.floor !== was.floor ||
    now.task !== was.task ||
    now.crewAssumed !== was.crewAssumed ||
    now.side !== was.side
  );
}

/** Runs a check for each crew that reports going in, except rescuers sent to a MAYDAY. */
export function onEntry(check: Check): Rule["on"] {
  return {
    entry(context, { unit, report }) {
      const entering = wentIn(context, unit) || addsToEntry(context, unit);
      if (unit && entering && !isRescuing(context, unit)) check(context, unit, report);
    },
  };
}
