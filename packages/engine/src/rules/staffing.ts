// Whether enough of the alarm is on the road.
import { COMMAND } from "@fireground/model";
import type { Company } from "../machines/incident/facts.ts";
import {
  companyIn,
  isControlled,
  staffingOf,
  staffingRequired,
  staffingResponding,
} from "../machines/incident/queries.ts";
import type { SignalOf } from "../signals.ts";
import type { Condition, Draft, Rule, RuleContext } from "./rule.ts";

const isSilent = ({ status, dispatchedMs }: Company): boolean =>
  status === "dispatched" && dispatchedMs !== null;

function responseMs({ facts, doctrine }: RuleContext, stage: "Check" | "Fail"): number {
  return doctrine.timerMs(
    facts.callClass?.routine ? `routineResponse${stage}` : `response${stage}`,
  );
}

const isFilled = ({ facts, doctrine }: RuleContext): boolean =>
  staffingResponding(facts, doctrine) >= (staffingRequired(facts) ?? 0);

/** Command once there is one; until then the first of the profile's officers who is responding. */
function officerToTell({ facts, doctrine }: RuleContext): string {
  if (facts.commander) return facts.commander;
  const responding = facts.companies.filter((company) => company.respondedMs !== null);
  for (const type of doctrine.profile.conventions.staffingContacts) {
    const officer = responding.find(({ id }) => id.replace(/\d+$/, "") === type);
    if (officer) return officer.id;
  }
  return responding[0]?.id ?? COMMAND;
}

function shortfall(context: RuleContext): Draft {
  const { facts, doctrine } = context;
  const addressee = officerToTell(context);
  const detail = `${staffingResponding(facts, doctrine)} of ${staffingRequired(facts)} personnel`;
  const uncounted = facts.companies.filter(
    (company) => company.respondedMs !== null && staffingOf(company, doctrine) === undefined,
  );
  const caveat =
    uncounted.length > 0 ? ` (no count from ${uncounted.map(({ id }) => id).join(", ")})` : "";
  return {
    addressee,
    detail,
    message: `${detail} are responding${caveat}: tell ${context.name(addressee)}`,
  };
}

function staffingSettled(context: RuleContext): boolean {
  const { facts, phase, conversation } = context;
  const moot =
    isControlled(facts) || phase.lifecycle === "terminated" || conversation.heard("downgrade");
  return moot || conversation.heard("notified:staffing") || isFilled(context);
}

function checkStaffing(context: RuleContext): void {
  if (staffingSettled(context)) return;
  const { facts, before, doctrine } = context;
  const fell = staffingResponding(facts, doctrine) < staffingResponding(before, doctrine);
  if (!fell && !before.companies.some(isSilent)) return;
  if (!facts.companies.some(isSilent)) context.raise(shortfall(context));
  else if (context.isOpen()) context.amend(shortfall(context));
}

const short: Rule = {
  id: "staffing.short",
  summary:
    "All dispatched units have responded, or time is up, and the total is under the call type's minimum. It names whom to tell.",
  notHeard: true,
  on: {
    alerted(context, { call }) {
      const raised = staffingRequired(context.facts) !== staffingRequired(context.before);
      if (raised && context.facts.companies.length > 0)
        context.expect(call.atMs + responseMs(context, "Fail"), { message: "" });
    },
    responding: checkStaffing,
    on_scene: checkStaffing,
    status: checkStaffing,
  },
  due: (context) => context.raise(shortfall(context)),
  settled: staffingSettled,
};

const hasMoved = ({ facts, phase }: RuleContext, { unit }: Condition): boolean => {
  const company = companyIn(facts, unit);
  return !company || !isSilent(company) || phase.lifecycle === "terminated";
};

function awaitResponses(
  stage: "Check" | "Fail",
  message: (name: string) => string,
): Rule["on"]["alerted"] {
  return (context: RuleContext, { alert, call }: SignalOf<"alerted">): void => {
    for (const unit of alert.units) {
      if (companyIn(context.facts, unit)?.dispatchedMs !== call.atMs) continue;
      context.expect(call.atMs + responseMs(context, stage), {
        unit,
        message: message(context.name(unit)),
      });
    }
  };
}

const check: Rule = {
  id: "response.check",
  summary:
    "A dispatched unit has not responded by the response check. It clears on the response, on the check being given, or on failure.",
  notHeard: true,
  on: { alerted: awaitResponses("Check", (name) => `Response check: nothing heard from ${name}`) },
  settled(context, condition) {
    const asked =
      context.conversation.lastMs("notified:response_check") > condition.sinceMs &&
      context.isOpen(condition.key);
    return (
      asked || hasMoved(context, condition) || context.isOpen(condition.key, "response.failed")
    );
  },
};

const failed: Rule = {
  id: "response.failed",
  summary: "A dispatched unit has not responded in the time allowed.",
  notHeard: true,
  on: {
    alerted: awaitResponses("Fail", (name) => `No response heard from ${name} in the time allowed`),
  },
  settled: hasMoved,
};

const cancelBackup: Rule = {
  id: "backup.cancel-due",
  summary: "The first alarm fills while a unit alerted to back it up has not yet responded.",
  on: {
    responding(context) {
      const { companies } = context.facts;
      if (!isFilled(context) || companies.some((company) => !company.backup && isSilent(company)))
        return;
      for (const { id: unit } of companies.filter(
        (company) => company.backup && isSilent(company),
      )) {
        context.raise({
          unit,
          message: `The assignment is filled: cancel ${context.name(unit)}, which has not responded`,
        });
      }
    },
  },
  settled: hasMoved,
};

const briefMutualAid: Rule = {
  id: "mutual-aid.brief-due",
  summary: "A mutual aid unit responds, until dispatch answers it with the talkgroup.",
  on: {
    responding(context, { unit, call }) {
      const company = companyIn(context.facts, unit);
      if (!company?.agency || company.respondedMs !== call.atMs || call.byDispatch) return;
      context.raise({ unit, message: `Give ${context.name(unit)} the operations talkgroup` });
    },
  },
  settled: ({ conversation, facts }, { unit, sinceMs }) =>
    conversation.since(unit, "dispatchCalledMs", sinceMs) ||
    companyIn(facts, unit)?.status !== "responding",
};

export const staffingRules = [short, check, failed, cancelBackup, briefMutualAid];
