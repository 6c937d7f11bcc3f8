import { ALL_UNITS, COMMAND, ECC } from "@fireground/model";
import { kinds, type SignalOf, saysAny } from "../signals.ts";
import { newPullout } from "./evacuation.ts";
import type { Condition, Rule, RuleContext } from "./rule.ts";

const REPLIES = kinds(
  "priority_traffic",
  "acknowledgement",
  "say_again",
  "evacuation",
  "withdrawal",
  "safety_message",
);

/** Command has called that unit since, or has spoken to everyone in reply. */
function answered({ call, conversation }: RuleContext, { unit, sinceMs }: Condition): boolean {
  if (conversation.since(unit, "commandCalledMs", sinceMs + 1)) return true;
  if (!call.byCommand || call.atMs <= sinceMs || call.to === ECC) return false;
  if (call.toUnit !== undefined) return unit === null;
  return saysAny(call, REPLIES) || (call.to !== ALL_UNITS && call.reports.length === 0);
}

/** "Go ahead with your priority traffic" is an answer, not another call. */
function isCall(
  { conversation, doctrine }: RuleContext,
  { call }: SignalOf<"priority_traffic">,
): boolean {
  if (!call.byCommand && !call.byDispatch) return true;
  return (
    call.toUnit === undefined &&
    call.atMs - conversation.lastMs("priority_traffic") > doctrine.timerMs("commandTone")
  );
}

const from = (context: RuleContext, unit: string | undefined): string =>
  unit ? context.name(unit) : (context.call.from ?? "an unknown caller");

const COMMANDS_OWN = "command";

const traffic: Rule = {
  id: "priority.traffic",
  summary:
    "Priority or emergency traffic is called. It clears when Command answers; Command's own clears with its next call.",
  on: {
    priority_traffic(context, signal) {
      const { unit, call } = signal;
      const key = call.byCommand || call.byDispatch ? COMMANDS_OWN : (unit ?? "");
      if (isCall(context, signal))
        context.raise({ key, unit, message: `Priority traffic from ${from(context, unit)}` });
    },
  },
  settled: (context, condition) =>
    condition.key === COMMANDS_OWN
      ? context.call.byCommand && context.call.atMs > condition.sinceMs
      : answered(context, condition),
};

const unacknowledged: Rule = {
  id: "priority.unacknowledged",
  summary: "Command has not answered priority traffic in time.",
  notHeard: true,
  awaits: "Command's answer to priority traffic",
  on: {
    priority_traffic(context, { unit, call }) {
      const commanded = context.facts.commander !== null || call.to === COMMAND;
      if (call.byCommand || call.byDispatch || !commanded) return;
      const message = `No answer from Command heard to priority traffic from ${from(context, unit)}`;
      context.expect(call.endMs + call.doctrine.timerMs("priorityAnswer"), { unit, message });
    },
  },
  settled: answered,
};

function checkTone(context: RuleContext, what: string): void {
  const { conversation, call, doctrine } = context;
  // The withdrawal worksheet asks for an alert tone where the policy says command tone.
  const toneMs = Math.max(
    conversation.lastMs("tone:command:operations"),
    conversation.lastMs("tone:alert:operations"),
  );
  if (call.byDispatch || call.atMs - toneMs <= doctrine.timerMs("commandTone")) return;
  context.raise({
    key: what,
    unit: call.unit,
    message: `No command tone was heard before the ${what}`,
  });
}

const noTone: Rule = {
  id: "safety-message.no-tone",
  summary: "A priority safety message or a withdrawal has no command tone shortly before it.",
  on: {
    safety_message(context, { call }) {
      // Asking for the tone is the step before the message.
      if (!saysAny(call, kinds("tone_request"))) checkTone(context, "safety message");
    },
    withdrawal(context) {
      if (newPullout(context)) checkTone(context, "withdrawal");
    },
  },
};

export const priorityRules = [traffic, unacknowledged, noTone];
