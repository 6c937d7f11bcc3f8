// Who is in command, and the positions under them.
import { COMMAND, isPosition } from "@fireground/model";
import type { SignalOf } from "../../signals.ts";
import { appended, type Change, replaced, withCompany, withMilestone } from "./edits.ts";
import type { Facts } from "./facts.ts";
import { byCommandOrDispatch } from "./lifecycle.ts";
import { type Heard, incidentSetup, record } from "./setup.ts";

type Taking = "command_established" | "command_transferred";

/** Dispatch repeating "has command" without a unit names nobody. */
function namesCommander({ event }: Heard<Taking>): boolean {
  return event.unit !== undefined || !event.call.byDispatch;
}

function fromCommandPost(heard: Heard<Taking>): boolean {
  const { report, call, unit = heard.context.commander } = heard.event;
  if (!namesCommander(heard)) return false;
  if (report.mode) return report.mode === "strategic";
  return unit !== null && call.doctrine.signs.role(unit) === "chief";
}

/** A repeat of who has command keeps the mode already stated. */
function sameCommander({ context, event }: Heard<Taking>): boolean {
  const unit = event.unit ?? context.commander;
  return context.commander !== null && unit === context.commander && !event.report.mode;
}

function takeCommand(facts: Facts, { unit, report, call }: SignalOf<Taking>): Change {
  const commander = unit ?? facts.commander ?? COMMAND;
  const kept = commander === facts.commander ? facts.commandRadio : null;
  // On a scanner the words of an arrival are often lost, and "you have command" is all that shows it.
  const hasArrived = !facts.fromCad && !report.enRoute;
  return {
    ...(hasArrived && withMilestone(facts, "arrival", call.atMs)),
    commander,
    commandRadio: unit !== undefined && unit === call.unit ? (call.from ?? null) : kept,
    commandName: report.name ?? facts.commandName,
    companies: withCompany(facts.companies, unit, call.atMs, (company) =>
      company.dispatchedMs === null && company.respondedMs === null && !report.enRoute
        ? { status: "on_scene", respondedMs: call.atMs, arrivedMs: call.atMs }
        : {},
    ),
  };
}

function speaksAsCommand({ event }: Heard<"call_ended">): boolean {
  return event.call.byCommand;
}

function adoptSpeaker(facts: Facts, { call }: SignalOf<"call_ended">): Change {
  return {
    commander: call.unit ?? COMMAND,
    commandRadio: call.unit ? (call.from ?? null) : null,
    commandName: facts.commandName ?? call.commandName ?? null,
  };
}

function assignPosition(facts: Facts, signal: SignalOf<"assignment">): Change {
  const { report, call } = signal;
  const name = report.position;
  if (!name) return {};
  const known = facts.positions.find((position) => position.name === name);
  const given = call.byCommand || call.byDispatch ? call.toUnit : call.unit;
  // Units added to a position that has a leader report to that leader.
  const leader = report.unit ?? (known?.leader && report.units?.length ? known.leader : given);
  const members = (report.units ?? []).filter((id) => id !== leader && !isPosition(id));
  let companies = facts.companies;
  for (const id of [leader, ...members]) {
    companies = withCompany(companies, id, call.atMs, () => ({ position: name }));
  }
  const units = [...new Set([...(known?.units ?? []), ...members])];
  const position = { name, leader: leader ?? known?.leader ?? null, units };
  const positions = known
    ? replaced(facts.positions, known, position)
    : appended(facts.positions, position);
  return { companies, positions };
}

const take = record(takeCommand);
const repeat = { guard: sameCommander, actions: take } as const;
const taking = [
  { guard: fromCommandPost, target: ".strategic", actions: take },
  { guard: namesCommander, target: ".tactical", actions: take },
] as const;
const held = { on: { command_established: repeat, command_transferred: repeat } } as const;
const adopt = {
  guard: speaksAsCommand,
  target: "tactical",
  actions: record(adoptSpeaker),
} as const;

export const command = incidentSetup.createStateConfig({
  initial: "none",
  on: {
    command_established: taking,
    command_transferred: taking,
    command_terminated: { guard: byCommandOrDispatch, target: ".terminated" },
    assignment: { actions: record(assignPosition) },
  },
  states: {
    none: { on: { command_passed: "passed", call_ended: adopt } },
    passed: { on: { call_ended: adopt } },
    tactical: held,
    strategic: held,
    terminated: {},
  },
});
