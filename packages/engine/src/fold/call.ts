// A routed call, given report by report to the machines and the rules.
import type { Report } from "@fireground/model";
import type { OpenIncident } from "../machines/open-incident.ts";
import { asAddressed, type Call, kinds, type Signal } from "../signals.ts";
import { alertIncident } from "./alerts.ts";
import type { World } from "./world.ts";

export interface Routed {
  open: OpenIncident | undefined;
  call: Call;
}

const CREW_REPORTS = kinds("entry", "exit", "par", "can");

/** A chief in command who tells of an entry or a count is speaking of some other crew. */
function subjectOf(report: Report, call: Call): string | undefined {
  if (report.unit !== undefined) return report.unit;
  const recital =
    call.byCommand &&
    CREW_REPORTS.has(report.kind) &&
    call.doctrine.signs.role(call.unit ?? "") === "chief";
  return recital ? undefined : call.unit;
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

export function applyCall(world: World, { open, call }: Routed): void {
  const { judge } = world;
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
  judge.settle(open, call);
  world.incidents.changed.add(open);
}
