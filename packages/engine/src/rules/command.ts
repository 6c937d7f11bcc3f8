import { COMMAND, ECC, isClearStatus, MINUTE_MS } from "@fireground/model";
import type { Company } from "../machines/incident/facts.ts";
import { companyIn, crewsInside, isComplex } from "../machines/incident/queries.ts";
import { reportIn, type SignalOf } from "../signals.ts";
import type { Rule, RuleContext } from "./rule.ts";

type Taking = SignalOf<"command_established" | "command_transferred">;

/** A briefing or a last report older than this no longer describes the incident. */
const FRESH_MS = 10 * MINUTE_MS;

function onNewCommander(
  check: (context: RuleContext, commander: string, signal: Taking) => void,
): Rule["on"] {
  const handler = (context: RuleContext, signal: Taking): void => {
    const { commander } = context.facts;
    if (commander && commander !== COMMAND && commander !== context.before.commander)
      check(context, commander, signal);
  };
  return { command_established: handler, command_transferred: handler };
}

const enRoute: Rule = {
  id: "command.en-route",
  summary: "Command is assumed by a unit that has not arrived.",
  on: onNewCommander((context, unit, { report }) => {
    if (!report.enRoute && companyIn(context.facts, unit)?.arrivedMs !== null) return;
    context.raise({
      unit,
      message: `${context.name(unit)} assumed command before it was heard to arrive`,
    });
  }),
};

const transferIncomplete: Rule = {
  id: "command.transfer-incomplete",
  summary:
    "Command changes hands with crews inside whose places and counts were not confirmed, by a briefing or by their CAN reports.",
  notHeard: true,
  on: onNewCommander((context, unit) => {
    const { facts, before, conversation, call } = context;
    if (before.commander === null) return;
    const freshMs = call.atMs - FRESH_MS;
    const arrivedMs = Math.max(companyIn(facts, unit)?.arrivedMs ?? 0, freshMs);
    const briefing = reportIn(call, "transfer_briefing");
    const briefed = (id: string): boolean =>
      conversation.since(id, "briefedMs", freshMs) ||
      Boolean(briefing?.counts && (briefing.units?.includes(id) ?? true));
    // The outgoing commander's own crew is "yourself" in a briefing.
    const anyBriefing = briefing !== undefined || facts.companies.some(({ id }) => briefed(id));
    const confirmed = ({ id }: Company): boolean =>
      briefed(id) ||
      conversation.since("*", "briefedMs", freshMs) ||
      conversation.since(id, "canMs", arrivedMs) ||
      (id === before.commander && anyBriefing);
    const missing = crewsInside(facts)
      .filter((company) => company.id !== unit && !confirmed(company))
      .map(({ id }) => id);
    if (missing.length === 0) return;
    const crews = missing.map((id) => context.name(id)).join(", ");
    context.raise({
      unit,
      missing,
      message: `${context.name(unit)} assumed command with no place, task and count confirmed for ${crews}`,
    });
  }),
};

function checkName(context: RuleContext): void {
  const { facts, doctrine, call } = context;
  const { commander: unit, commandName } = facts;
  if (unit === null || commandName !== null) return;
  const message = "Command of a complex incident was given no name";
  const draft = { key: "", unit, missing: ["name"], message };
  if (isComplex(facts, doctrine, call.atMs)) context.raise(draft);
  else context.expect(facts.openedMs + doctrine.timerMs("complexIncident"), draft);
}

const unnamed: Rule = {
  id: "command.unnamed",
  summary: "An incident is complex, or becomes so, and its command has no name.",
  on: { ...onNewCommander(checkName), alerted: checkName },
  settled: (context) =>
    context.facts.commandName !== null ||
    (context.phase.lifecycle === "terminated" && !context.isOpen()),
};

/** Each position, and each company at work under none. */
function directReports({ facts }: RuleContext): number {
  const reports = new Set<string>();
  for (const { id, position, attachedTo, task, inside, status } of facts.companies) {
    if (id === facts.commander || attachedTo !== null || isClearStatus(status)) continue;
    if (position !== null || task !== null || inside > 0) reports.add(position ?? id);
  }
  return reports.size;
}

function checkSpan(context: RuleContext): void {
  const limit = context.doctrine.profile.conventions.spanOfControl;
  const span = context.facts.companies.length > limit ? directReports(context) : 0;
  if (span <= limit || context.facts.commander === null) return;
  context.raise({
    key: "",
    unit: context.facts.commander,
    message: `Command has ${span} direct reports; the span of control is ${limit}`,
  });
}

const span: Rule = {
  id: "command.span",
  summary: "More crews and positions report directly to Command than the span of control.",
  on: { entry: checkSpan, order: checkSpan, assignment: checkSpan, ric: checkSpan },
  settled: (context) =>
    directReports(context) <= context.doctrine.profile.conventions.spanOfControl,
};

const justTerminated = ({ phase, phaseBefore }: RuleContext): boolean =>
  phase.lifecycle === "terminated" && phaseBefore.lifecycle !== "terminated";

const noFinalReport: Rule = {
  id: "command.no-final-report",
  summary: "Command is terminated with no final report.",
  notHeard: true,
  on: {
    command_terminated(context, { call }) {
      const { conversation, facts } = context;
      const given =
        reportIn(call, "progress_report") !== undefined ||
        conversation.heard("final_report") ||
        // A report from before the fire was under control cannot say how it ended.
        conversation.lastMs("progress_report") >=
          Math.max(call.atMs - FRESH_MS, facts.milestones.under_control ?? 0);
      if (!justTerminated(context) || given || facts.callClass?.medical) return;
      context.raise({
        key: "",
        unit: facts.commander,
        message: "Command was terminated with no final report heard",
      });
    },
  },
};

const officerKnown = ({ facts, doctrine, conversation, phase }: RuleContext): boolean =>
  phase.lifecycle === "terminated" ||
  conversation.heard("notified:command_officer") ||
  facts.companies.some(({ id }) => doctrine.signs.role(id) === "chief");

const officerDue: Rule = {
  id: "command.officer-due",
  summary:
    "An incident is complex (many units, over an hour, or special operations) and no command officer is on it.",
  on: {
    alerted(context, { call }) {
      const { facts, doctrine } = context;
      if (officerKnown(context)) return;
      const draft = { message: "This is a complex incident: alert a command officer" };
      if (isComplex(facts, doctrine, call.atMs)) context.raise(draft);
      else if (!facts.callClass?.medical && !facts.callClass?.routine) {
        context.expect(facts.openedMs + doctrine.timerMs("complexIncident"), draft);
      }
    },
  },
  settled: officerKnown,
};

const terminatedCrewsInside: Rule = {
  id: "command.terminated-crews-inside",
  summary: "Command is terminated while a crew is counted inside.",
  notHeard: true,
  on: {
    command_terminated(context) {
      for (const { id: unit, inside } of justTerminated(context)
        ? crewsInside(context.facts)
        : []) {
        context.raise({
          unit,
          message: `Command was terminated with ${inside} of ${context.name(unit)} still counted inside`,
        });
      }
    },
  },
  settled: ({ facts, phase }, { unit }) =>
    phase.lifecycle !== "terminated" || !companyIn(facts, unit)?.inside,
};

const notCommand: Rule = {
  id: "request.not-command",
  summary: "Once Command exists, another unit asks dispatch for resources.",
  on: {
    resource_request(context, { call }) {
      const commanded =
        context.phase.command === "tactical" || context.phase.command === "strategic";
      if (!commanded || call.byCommand || !call.unit || call.to !== ECC) return;
      context.raise({
        unit: call.unit,
        message: `${context.name(call.unit)} asked dispatch for resources; only Command should`,
      });
    },
  },
};

const namedUnit: Rule = {
  id: "request.named-unit",
  summary: "A resource is asked for by unit, not by type. A special call may name units.",
  on: {
    resource_request(context, { report, call }) {
      if (
        !report.units?.length ||
        report.specialCall ||
        call.byDispatch ||
        (call.to ?? ECC) !== ECC
      )
        return;
      const named = report.units.map((unit) => context.name(unit)).join(", ");
      context.raise({ unit: call.unit, message: `${named} was asked for by name, not by type` });
    },
  },
};

export const commandRules = [
  enRoute,
  transferIncomplete,
  unnamed,
  span,
  noFinalReport,
  officerDue,
  terminatedCrewsInside,
  notCommand,
  namedUnit,
];
