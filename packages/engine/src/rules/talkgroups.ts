import { ALL_UNITS } from "@fireground/model";
import { isInside, isRic, openMaydays } from "../machines/incident/queries.ts";
import { kinds, reportIn, saysAny } from "../signals.ts";
import type { RadioContext, RadioRule, Rule, RuleContext } from "./rule.ts";

const restrictDue: Rule = {
  id: "talkgroup.restrict-due",
  summary:
    "Command asks to restrict the talkgroup or to lift the restriction, until dispatch announces it.",
  on: {
    restriction(context, { report, call }) {
      const key = report.action ?? "restrict";
      if (call.byDispatch) context.clear(key);
      // Telling all units to keep silence is part of announcing a MAYDAY, not a request.
      if (!call.byCommand || (call.to === ALL_UNITS && context.phase.mayday !== "none")) return;
      context.clear(key === "lift" ? "restrict" : "lift");
      const detail = key === "lift" ? "no longer restricted" : "restricted";
      context.raise({
        key,
        detail,
        message: `Announce that ${call.talkgroup ?? "the talkgroup"} is ${detail}`,
      });
    },
  },
  settled: ({ phase }) => phase.lifecycle === "terminated",
};

const ALWAYS_ALLOWED = kinds(
  "mayday",
  "mayday_possible",
  "priority_traffic",
  "evacuation",
  "evacuation_possible",
  "withdrawal",
  "sudden_event",
  "rescue_progress",
  "button",
);
const ACCOUNTING = kinds("par", "exit");

function mayTransmit(context: RuleContext, unit: string): boolean {
  const { facts, call, conversation, phase, doctrine } = context;
  if (
    saysAny(call, ALWAYS_ALLOWED) ||
    call.emergency ||
    isRic(facts, unit) ||
    call.from === "Safety"
  )
    return true;
  // Anyone may tell Command of a MAYDAY that it has missed.
  if (phase.mayday === "unanswered" && reportIn(call, "mayday_mention")) return true;
  if (conversation.since(unit, "commandCalledMs", call.atMs - doctrine.timerMs("commandTone")))
    return true;
  if (
    conversation.since(unit, "dispatchCalledMs", call.atMs - doctrine.timerMs("readback")) &&
    call.reports.every(({ kind }) => kind === "acknowledgement")
  )
    return true;
  const rollMs = facts.rolls.at(-1)?.startedMs ?? Number.NEGATIVE_INFINITY;
  const counting = phase.evacuation !== "none" || call.atMs - rollMs <= doctrine.timerMs("parRoll");
  if (counting && saysAny(call, ACCOUNTING)) return true;
  const maydays = openMaydays(facts);
  // With no MAYDAY, the restriction is for the crews in the hazard area.
  if (maydays.length === 0)
    return (
      isInside(facts, unit) ||
      isInside(context.before, unit) ||
      reportIn(call, "exit") !== undefined
    );
  return maydays.some(
    (mayday) =>
      mayday.unit === unit ||
      mayday.radio === call.from ||
      conversation.since(unit, "sentMs", mayday.declaredMs),
  );
}

const restrictedTraffic: Rule = {
  id: "talkgroup.restricted-traffic",
  summary:
    "Routine traffic from an uninvolved unit on a restricted talkgroup. Never for Command, dispatch, the RIC, those involved, an answer to Command, priority traffic or a MAYDAY.",
  on: {
    call_ended(context, { call }) {
      const { unit, talkgroup } = call;
      if (
        !unit ||
        !talkgroup ||
        call.byCommand ||
        !context.zones.isRestricted(talkgroup) ||
        mayTransmit(context, unit)
      )
        return;
      context.raise({
        unit,
        message: `Routine traffic from ${context.name(unit)} while ${talkgroup} is restricted`,
      });
    },
  },
  settled: ({ conversation, zones, facts }, { unit, sinceMs }) =>
    conversation.since(unit, "dispatchCalledMs", sinceMs + 1) ||
    !zones.isRestricted(facts.talkgroup ?? ""),
};

const liftNotCommand: Rule = {
  id: "talkgroup.lift-not-command",
  summary: "Another unit tries to lift a restriction. It stays restricted.",
  on: {
    restriction(context, { report, call }) {
      const { unit, talkgroup = "" } = call;
      if (
        report.action !== "lift" ||
        call.byCommand ||
        !unit ||
        !context.zones.isRestricted(talkgroup)
      )
        return;
      context.raise({
        unit,
        message: `${context.name(unit)} tried to lift the restriction; only Command may`,
      });
    },
  },
};

function checkMonitored(
  context: RadioContext,
  key: string,
  what: string,
  unit: string | null | undefined,
): void {
  const { talkgroup } = context.call;
  if (!talkgroup || context.zones.isMonitored(talkgroup)) return;
  context.raise({ key, unit, message: `${what} on ${talkgroup}, which dispatch does not monitor` });
}

const unmonitored: RadioRule = {
  id: "talkgroup.unmonitored",
  summary:
    "A MAYDAY or a button on a support talkgroup or talk-around. It still belongs to that fireground's incident.",
  anywhere: true,
  on: {
    mayday(context) {
      const mayday = context.facts?.maydays.find((each) => !context.before?.maydays.includes(each));
      if (mayday) checkMonitored(context, mayday.unit ?? mayday.key, "A MAYDAY", mayday.unit);
    },
    button_pressed: (context, { radio, call }) =>
      checkMonitored(context, call.unit ?? radio, "An emergency button", call.unit),
  },
  settled({ facts, zones }, { key }) {
    const maydays = facts ? openMaydays(facts) : [];
    const buttons = zones.buttonsUp();
    return (
      !maydays.some((mayday) => mayday.unit === key || mayday.key === key) &&
      !buttons.some(({ radio, unit }) => radio === key || unit === key)
    );
  },
};

function holdsFireground({ facts, doctrine, zones }: RuleContext): boolean {
  const { talkgroup, id } = facts;
  return doctrine.plan(talkgroup)?.use === "fireground" && zones.isHeldBy(talkgroup, id);
}

const releaseDue: Rule = {
  id: "talkgroup.release-due",
  summary:
    "Command has reduced the assignment, and the incident still holds a fireground talkgroup.",
  on: {
    call_ended(context, { call }) {
      const downgrade = reportIn(call, "downgrade");
      // Sending one unit home is not a downgrade of the incident.
      const whole =
        downgrade && (downgrade.holding?.length || (!downgrade.units?.length && !call.toUnit));
      if (!whole || !call.byCommand || !holdsFireground(context)) return;
      context.raise({
        message: `The incident is downgraded but still holds ${context.facts.talkgroup}`,
      });
    },
  },
  settled: (context) => !holdsFireground(context),
};

const exhausted: Rule = {
  id: "talkgroup.exhausted",
  summary: "An alarm that takes a fireground talkgroup finds none free.",
  on: {
    alerted(context) {
      const { callClass, talkgroup } = context.facts;
      if (callClass?.talkgroup !== "fireground" || talkgroup !== null) return;
      context.raise({ message: "No fireground talkgroup is free: assign one" });
    },
  },
  settled: ({ facts }) => facts.talkgroup !== null,
};

export const talkgroupRules = [
  restrictDue,
  restrictedTraffic,
  liftNotCommand,
  unmonitored,
  releaseDue,
  exhausted,
];
