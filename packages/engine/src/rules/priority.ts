import { ALL_UNITS, COMMAND, ECC } from "@fireground/model";
import { kinds, type SignalOf, saysAny } from "../signals.ts";
import { newPullout } from "./evacuation.ts";
import type { Matter, Rule, Scene } from "./rule.ts";

const REPLIES = kinds(
  "priority_traffic",
  "acknowledgement",
  "say_again",
  "evacuation",
  "withdrawal",
  "safety_message",
);

/** Command has called that unit since, or has spoken to everyone in reply. */
function answered({ call, talk }: Scene, { unit, sinceMs }: Matter): boolean {
  if (talk.since(unit, "commandCalledMs", sinceMs + 1)) return true;
  if (!call.byCommand || call.atMs <= sinceMs || call.to === ECC) return false;
  if (call.toUnit !== undefined) return unit === null;
  return saysAny(call, REPLIES) || (call.to !== ALL_UNITS && call.reports.length === 0);
}

/** "Go ahead with your priority traffic" is an answer, not another call. */
function isCall({ talk, doctrine }: Scene, { call }: SignalOf<"priority_traffic">): boolean {
  if (!call.byCommand && !call.byDispatch) return true;
  return (
    call.toUnit === undefined &&
    call.atMs - talk.lastMs("priority_traffic") > doctrine.timerMs("commandTone")
  );
}

const from = (scene: Scene, unit: string | undefined): string =>
  unit ? scene.name(unit) : (scene.call.from ?? "an unknown caller");

const COMMANDS_OWN = "command";

const traffic: Rule = {
  id: "priority.traffic",
  summary:
    "Priority or emergency traffic is called. It clears when Command answers; Command's own clears with its next call.",
  on: {
    priority_traffic(scene, signal) {
      const { unit, call } = signal;
      const key = call.byCommand || call.byDispatch ? COMMANDS_OWN : (unit ?? "");
      if (isCall(scene, signal))
        scene.raise({ key, unit, message: `Priority traffic from ${from(scene, unit)}` });
    },
  },
  settled: (scene, matter) =>
    matter.key === COMMANDS_OWN
      ? scene.call.byCommand && scene.call.atMs > matter.sinceMs
      : answered(scene, matter),
};

const unacknowledged: Rule = {
  id: "priority.unacknowledged",
  summary: "Command has not answered priority traffic in time.",
  notHeard: true,
  awaits: "Command's answer to priority traffic",
  on: {
    priority_traffic(scene, { unit, call }) {
      const commanded = scene.incident.commander !== null || call.to === COMMAND;
      if (call.byCommand || call.byDispatch || !commanded) return;
      const message = `No answer from Command heard to priority traffic from ${from(scene, unit)}`;
      scene.expect(call.endMs + call.doctrine.timerMs("priorityAnswer"), { unit, message });
    },
  },
  settled: answered,
};

function checkTone(scene: Scene, what: string): void {
  const { talk, call, doctrine } = scene;
  // The withdrawal worksheet asks for an alert tone where the policy says command tone.
  const toneMs = Math.max(
    talk.lastMs("tone:command:operations"),
    talk.lastMs("tone:alert:operations"),
  );
  if (call.byDispatch || call.atMs - toneMs <= doctrine.timerMs("commandTone")) return;
  scene.raise({
    key: what,
    unit: call.unit,
    message: `No command tone was heard before the ${what}`,
  });
}

const noTone: Rule = {
  id: "safety-message.no-tone",
  summary: "A priority safety message or a withdrawal has no command tone shortly before it.",
  on: {
    safety_message(scene, { call }) {
      // Asking for the tone is the step before the message.
      if (!saysAny(call, kinds("tone_request"))) checkTone(scene, "safety message");
    },
    withdrawal(scene) {
      if (newPullout(scene)) checkTone(scene, "withdrawal");
    },
  },
};

export const priorityRules = [traffic, unacknowledged, noTone];
