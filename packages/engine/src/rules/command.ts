import { COMMAND, ECC, MINUTE_MS } from "@fireground/model";
import type { Company } from "../machines/incident/facts.ts";
import { companyIn, crewsInside, isClearStatus, isComplex } from "../machines/incident/queries.ts";
import { reportIn, type SignalOf } from "../signals.ts";
import type { Rule, Scene } from "./rule.ts";

type Taking = SignalOf<"command_established" | "command_transferred">;

/** A briefing or a last report older than this no longer describes the incident. */
const FRESH_MS = 10 * MINUTE_MS;

function onNewCommander(
  check: (scene: Scene, commander: string, signal: Taking) => void,
): Rule["on"] {
  const handler = (scene: Scene, signal: Taking): void => {
    const { commander } = scene.incident;
    if (commander && commander !== COMMAND && commander !== scene.before.commander)
      check(scene, commander, signal);
  };
  return { command_established: handler, command_transferred: handler };
}

const enRoute: Rule = {
  id: "command.en-route",
  summary: "Command is assumed by a unit that has not arrived.",
  on: onNewCommander((scene, unit, { report }) => {
    if (!report.enRoute && companyIn(scene.incident, unit)?.arrivedMs !== null) return;
    scene.raise({
      unit,
      message: `${scene.name(unit)} assumed command before it was heard to arrive`,
    });
  }),
};

const transferIncomplete: Rule = {
  id: "command.transfer-incomplete",
  summary:
    "Command changes hands with crews inside whose places and counts were not confirmed, by a briefing or by their CAN reports.",
  notHeard: true,
  on: onNewCommander((scene, unit) => {
    const { incident, before, talk, call } = scene;
    if (before.commander === null) return;
    const freshMs = call.atMs - FRESH_MS;
    const arrivedMs = Math.max(companyIn(incident, unit)?.arrivedMs ?? 0, freshMs);
    const briefing = reportIn(call, "transfer_briefing");
    const briefed = (id: string): boolean =>
      talk.since(id, "briefedMs", freshMs) ||
      Boolean(briefing?.counts && (briefing.units?.includes(id) ?? true));
    // The outgoing commander's own crew is "yourself" in a briefing.
    const anyBriefing = briefing !== undefined || incident.companies.some(({ id }) => briefed(id));
    const confirmed = ({ id }: Company): boolean =>
      briefed(id) ||
      talk.since("*", "briefedMs", freshMs) ||
      talk.since(id, "canMs", arrivedMs) ||
      (id === before.commander && anyBriefing);
    const missing = crewsInside(incident)
      .filter((company) => company.id !== unit && !confirmed(company))
      .map(({ id }) => id);
    if (missing.length === 0) return;
    const crews = missing.map((id) => scene.name(id)).join(", ");
    scene.raise({
      unit,
      missing,
      message: `${scene.name(unit)} assumed command with no place, task and count confirmed for ${crews}`,
    });
  }),
};

function checkName(scene: Scene): void {
  const { incident, doctrine, call } = scene;
  const { commander: unit, commandName } = incident;
  if (unit === null || commandName !== null) return;
  const message = "Command of a complex incident was given no name";
  const draft = { key: "", unit, missing: ["name"], message };
  if (isComplex(incident, doctrine, call.atMs)) scene.raise(draft);
  else scene.expect(incident.openedMs + doctrine.timerMs("complexIncident"), draft);
}

const unnamed: Rule = {
  id: "command.unnamed",
  summary: "An incident is complex, or becomes so, and its command has no name.",
  on: { ...onNewCommander(checkName), alerted: checkName },
  settled: (scene) =>
    scene.incident.commandName !== null ||
    (scene.phase.lifecycle === "terminated" && !scene.isOpen()),
};

/** Each position, and each company at work under none. */
function directReports({ incident }: Scene): number {
  const reports = new Set<string>();
  for (const { id, position, attachedTo, task, inside, status } of incident.companies) {
    if (id === incident.commander || attachedTo !== null || isClearStatus(status)) continue;
    if (position !== null || task !== null || inside > 0) reports.add(position ?? id);
  }
  return reports.size;
}

function checkSpan(scene: Scene): void {
  const limit = scene.doctrine.profile.conventions.spanOfControl;
  const span = scene.incident.companies.length > limit ? directReports(scene) : 0;
  if (span <= limit || scene.incident.commander === null) return;
  scene.raise({
    key: "",
    unit: scene.incident.commander,
    message: `Command has ${span} direct reports; the span of control is ${limit}`,
  });
}

const span: Rule = {
  id: "command.span",
  summary: "More crews and positions report directly to Command than the span of control.",
  on: { entry: checkSpan, order: checkSpan, assignment: checkSpan, ric: checkSpan },
  settled: (scene) => directReports(scene) <= scene.doctrine.profile.conventions.spanOfControl,
};

const justTerminated = ({ phase, phaseBefore }: Scene): boolean =>
  phase.lifecycle === "terminated" && phaseBefore.lifecycle !== "terminated";

const noFinalReport: Rule = {
  id: "command.no-final-report",
  summary: "Command is terminated with no final report.",
  notHeard: true,
  on: {
    command_terminated(scene, { call }) {
      const { talk, incident } = scene;
      const given =
        reportIn(call, "progress_report") !== undefined ||
        talk.heard("final_report") ||
        // A report from before the fire was under control cannot say how it ended.
        talk.lastMs("progress_report") >=
          Math.max(call.atMs - FRESH_MS, incident.milestones.under_control ?? 0);
      if (!justTerminated(scene) || given || incident.callClass?.medical) return;
      scene.raise({
        key: "",
        unit: incident.commander,
        message: "Command was terminated with no final report heard",
      });
    },
  },
};

const officerKnown = ({ incident, doctrine, talk, phase }: Scene): boolean =>
  phase.lifecycle === "terminated" ||
  talk.heard("notified:command_officer") ||
  incident.companies.some(({ id }) => doctrine.signs.role(id) === "chief");

const officerDue: Rule = {
  id: "command.officer-due",
  summary:
    "An incident is complex (many units, over an hour, or special operations) and no command officer is on it.",
  on: {
    alerted(scene, { call }) {
      const { incident, doctrine } = scene;
      if (officerKnown(scene)) return;
      const draft = { message: "This is a complex incident: alert a command officer" };
      if (isComplex(incident, doctrine, call.atMs)) scene.raise(draft);
      else if (!incident.callClass?.medical && !incident.callClass?.routine) {
        scene.expect(incident.openedMs + doctrine.timerMs("complexIncident"), draft);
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
    command_terminated(scene) {
      for (const { id: unit, inside } of justTerminated(scene) ? crewsInside(scene.incident) : []) {
        scene.raise({
          unit,
          message: `Command was terminated with ${inside} of ${scene.name(unit)} still counted inside`,
        });
      }
    },
  },
  settled: ({ incident, phase }, { unit }) =>
    phase.lifecycle !== "terminated" || !companyIn(incident, unit)?.inside,
};

const notCommand: Rule = {
  id: "request.not-command",
  summary: "Once Command exists, another unit asks dispatch for resources.",
  on: {
    resource_request(scene, { call }) {
      const commanded = scene.phase.command === "tactical" || scene.phase.command === "strategic";
      if (!commanded || call.byCommand || !call.unit || call.to !== ECC) return;
      scene.raise({
        unit: call.unit,
        message: `${scene.name(call.unit)} asked dispatch for resources; only Command should`,
      });
    },
  },
};

const namedUnit: Rule = {
  id: "request.named-unit",
  summary: "A resource is asked for by unit, not by type. A special call may name units.",
  on: {
    resource_request(scene, { report, call }) {
      if (
        !report.units?.length ||
        report.specialCall ||
        call.byDispatch ||
        (call.to ?? ECC) !== ECC
      )
        return;
      const named = report.units.map((unit) => scene.name(unit)).join(", ");
      scene.raise({ unit: call.unit, message: `${named} was asked for by name, not by type` });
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
