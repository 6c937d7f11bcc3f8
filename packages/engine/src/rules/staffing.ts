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
import type { Draft, Matter, Rule, Scene } from "./rule.ts";

const isSilent = ({ status, dispatchedMs }: Company): boolean =>
  status === "dispatched" && dispatchedMs !== null;

function responseMs({ incident, doctrine }: Scene, stage: "Check" | "Fail"): number {
  return doctrine.timerMs(
    incident.callClass?.routine ? `routineResponse${stage}` : `response${stage}`,
  );
}

const isFilled = ({ incident, doctrine }: Scene): boolean =>
  staffingResponding(incident, doctrine) >= (staffingRequired(incident) ?? 0);

/** Command once there is one; until then the first of the profile's officers who is responding. */
function officerToTell({ incident, doctrine }: Scene): string {
  if (incident.commander) return incident.commander;
  const responding = incident.companies.filter((company) => company.respondedMs !== null);
  for (const type of doctrine.profile.conventions.staffingContacts) {
    const officer = responding.find(({ id }) => id.replace(/\d+$/, "") === type);
    if (officer) return officer.id;
  }
  return responding[0]?.id ?? COMMAND;
}

function shortfall(scene: Scene): Draft {
  const { incident, doctrine } = scene;
  const addressee = officerToTell(scene);
  const detail = `${staffingResponding(incident, doctrine)} of ${staffingRequired(incident)} personnel`;
  const uncounted = incident.companies.filter(
    (company) => company.respondedMs !== null && staffingOf(company, doctrine) === undefined,
  );
  const caveat =
    uncounted.length > 0 ? ` (no count from ${uncounted.map(({ id }) => id).join(", ")})` : "";
  return {
    addressee,
    detail,
    message: `${detail} are responding${caveat}: tell ${scene.name(addressee)}`,
  };
}

function staffingSettled(scene: Scene): boolean {
  const { incident, phase, talk } = scene;
  const moot =
    isControlled(incident) || phase.lifecycle === "terminated" || talk.heard("downgrade");
  return moot || talk.heard("notified:staffing") || isFilled(scene);
}

function checkStaffing(scene: Scene): void {
  if (staffingSettled(scene)) return;
  const { incident, before, doctrine } = scene;
  const fell = staffingResponding(incident, doctrine) < staffingResponding(before, doctrine);
  if (!fell && !before.companies.some(isSilent)) return;
  if (!incident.companies.some(isSilent)) scene.raise(shortfall(scene));
  else if (scene.isOpen()) scene.amend(shortfall(scene));
}

const short: Rule = {
  id: "staffing.short",
  summary:
    "All dispatched units have responded, or time is up, and the total is under the call type's minimum. It names whom to tell.",
  notHeard: true,
  on: {
    alerted(scene, { call }) {
      const raised = staffingRequired(scene.incident) !== staffingRequired(scene.before);
      if (raised && scene.incident.companies.length > 0)
        scene.expect(call.atMs + responseMs(scene, "Fail"), { message: "" });
    },
    responding: checkStaffing,
    on_scene: checkStaffing,
    status: checkStaffing,
  },
  due: (scene) => scene.raise(shortfall(scene)),
  settled: staffingSettled,
};

const hasMoved = ({ incident, phase }: Scene, { unit }: Matter): boolean => {
  const company = companyIn(incident, unit);
  return !company || !isSilent(company) || phase.lifecycle === "terminated";
};

function awaitResponses(
  stage: "Check" | "Fail",
  message: (name: string) => string,
): Rule["on"]["alerted"] {
  return (scene: Scene, { alert, call }: SignalOf<"alerted">): void => {
    for (const unit of alert.units) {
      if (companyIn(scene.incident, unit)?.dispatchedMs !== call.atMs) continue;
      scene.expect(call.atMs + responseMs(scene, stage), {
        unit,
        message: message(scene.name(unit)),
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
  settled(scene, matter) {
    const asked =
      scene.talk.lastMs("notified:response_check") > matter.sinceMs && scene.isOpen(matter.key);
    return asked || hasMoved(scene, matter) || scene.isOpen(matter.key, "response.failed");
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
    responding(scene) {
      const { companies } = scene.incident;
      if (!isFilled(scene) || companies.some((company) => !company.backup && isSilent(company)))
        return;
      for (const { id: unit } of companies.filter(
        (company) => company.backup && isSilent(company),
      )) {
        scene.raise({
          unit,
          message: `The assignment is filled: cancel ${scene.name(unit)}, which has not responded`,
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
    responding(scene, { unit, call }) {
      const company = companyIn(scene.incident, unit);
      if (!company?.agency || company.respondedMs !== call.atMs || call.byDispatch) return;
      scene.raise({ unit, message: `Give ${scene.name(unit)} the operations talkgroup` });
    },
  },
  settled: ({ talk, incident }, { unit, sinceMs }) =>
    talk.since(unit, "dispatchCalledMs", sinceMs) ||
    companyIn(incident, unit)?.status !== "responding",
};

export const staffingRules = [short, check, failed, cancelBackup, briefMutualAid];
