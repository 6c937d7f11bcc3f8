// A routed call, given report by report to the machines and the rules.
import type { EventOf, Report } from "@fireground/model";
import { passGate } from "../gate/gate.ts";
import type { OpenIncident } from "../machines/open-incident.ts";
import { asAddressed, type Call, type Signal, subjectOf } from "../signals.ts";
import { alertIncident } from "./alerts.ts";
import { holdClaims, settleClaims } from "./claims.ts";
import type { World } from "./world.ts";

export interface Routed {
  open: OpenIncident | undefined;
  call: Call;
}

/** A bare "copy" is poor discipline, but it accepts the task that was just given. */
function inContext(report: Report, open: OpenIncident | undefined, call: Call): Report {
  if (report.kind !== "acknowledgement" || report.task) return report;
  const given = open?.conversation.awaitingReadback(call);
  return given?.task ? { ...report, task: given.task } : report;
}

/** Recorder calls arrive out of order, so Command may already have answered this MAYDAY. */
function catchUpAnswers({ judge }: World, open: OpenIncident, call: Call): void {
  for (const { unit, declaredMs } of open.facts.maydays) {
    const { commandCalledMs: answeredMs = 0, canAskedMs } = open.conversation.with(unit);
    if (!unit || declaredMs !== call.atMs || answeredMs <= declaredMs || answeredMs === canAskedMs)
      continue;
    judge.hear(open, { type: "answered_early", call, unit, answeredMs });
  }
}

export function applyCall(
  world: World,
  { open, call: said }: Routed,
  voice?: EventOf<"voice">,
): void {
  const { judge, zones } = world;
  const { call, doubted } = passGate({ facts: open?.facts, zones }, said);
  for (const report of call.reports) {
    if (report.kind === "dispatch" && open) {
      const { callType, address, box, alarm, units = [], talkgroup } = report;
      alertIncident(
        world,
        open,
        { callType, address, box, alarm, units, fromCad: false },
        call,
        talkgroup,
      );
    } else {
      const signal = {
        type: report.kind,
        call: asAddressed(call, report),
        report: inContext(report, open, call),
        unit: subjectOf(report, call),
      };
      judge.hear(open, signal as Signal);
    }
  }
  if (open?.phase.mayday === "unanswered") catchUpAnswers(world, open, call);
  if (call.spoken) {
    judge.hear(open, { type: "call_ended", call });
    world.buttons.hear(open, call);
  }
  if (!open) return;
  if (call.spoken) open.conversation.remember(call);
  settleClaims(world, open, call);
  holdClaims(world, open, call, doubted, voice);
  judge.settle(open, call);
  world.incidents.changed.add(open);
}
