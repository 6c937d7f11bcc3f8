import type { Mayday } from "../incident/facts.ts";
import { whereOf } from "../incident/mayday.ts";
import { answeredBy } from "../incident/mayday-match.ts";
import { crewsInside, inDistress, isRic, openMaydays } from "../incident/queries.ts";
import { makeUpOf } from "../incident/roster.ts";
import { addressees, reportIn, type SignalOf } from "../signals.ts";
import { either, lacking, type Matter, type Rule, type Scene } from "./rule.ts";
import { tonedEverywhere } from "./tones.ts";

const maydayOf = ({ incident }: Scene, key: string): Mayday | undefined =>
  incident.maydays.find((mayday) => mayday.key === key);

/** The MAYDAYs that this signal opened, or changed. */
const touched = ({ incident, before }: Scene): Mayday[] =>
  incident.maydays.filter((mayday) => !before.maydays.includes(mayday));

const isNew = ({ incident, before }: Scene): boolean =>
  incident.maydays.length > before.maydays.length;
const noneOpen = ({ phase }: Scene): boolean => phase.mayday === "none";
const caller = (scene: Scene, { unit }: Mayday): string =>
  unit ? scene.name(unit) : "an unknown caller";

function restate(scene: Scene, verb: "raise" | "amend", maydays: Mayday[]): void {
  for (const mayday of maydays) {
    const said = [mayday.what, mayday.where].filter(Boolean).join("; ");
    const message = `MAYDAY from ${caller(scene, mayday)}${said ? `: ${said}` : ""}`;
    scene[mayday.clearedMs === null ? verb : "amend"]({
      key: mayday.key,
      unit: mayday.unit,
      message,
    });
  }
}

const restateTouched = (scene: Scene): void => restate(scene, "amend", touched(scene));

const declared: Rule = {
  id: "mayday.declared",
  summary:
    "Anyone declares a MAYDAY, for themselves or another. One per company; only Command clears it.",
  on: {
    mayday: (scene) => restate(scene, "raise", touched(scene)),
    mayday_possible: restateTouched,
    mayday_readback: restateTouched,
    rescue_progress: restateTouched,
    mayday_cleared: restateTouched,
  },
  settled: (scene, { key }) => maydayOf(scene, key)?.clearedMs !== null,
};

const possible: Rule = {
  id: "mayday.possible",
  summary:
    "A garbled MAYDAY, distress without the word, or an answer to a MAYDAY that was not heard. It clears when a MAYDAY is declared, or the crew gives a full count or comes out.",
  on: {
    mayday_possible(scene, { report, unit, call }) {
      const anyOpen = scene.phase.mayday !== "none";
      const involved = inDistress(scene.incident, unit) || isRic(scene.incident, unit);
      if (anyOpen && (!unit || involved || (call.byCommand && !report.unit))) return;
      const who = unit ? scene.name(unit) : "an unknown caller";
      const said = [report.what, whereOf(report)].filter(Boolean).join("; ");
      const cause = report.cause === "garbled" ? "a garbled call" : said || "distress was heard";
      scene.raise({ unit, message: `Possible MAYDAY from ${who}: ${cause}` });
    },
    mayday_readback(scene, { report, call }) {
      if (scene.incident.maydays.length > 0) return;
      const message = "A MAYDAY was answered or announced, but its call was not heard";
      scene.raise({ unit: report.unit ?? call.toUnit, message });
    },
  },
  settled({ incident }, { unit, sinceMs }) {
    const since = ({ unit: about, lastCalledMs, clearedMs }: Mayday): boolean =>
      (clearedMs === null || lastCalledMs >= sinceMs) && (unit === null || about === unit);
    const company = incident.companies.find(({ id }) => id === unit);
    const counted = (company?.countedMs ?? 0) > sinceMs && company?.unaccounted === 0;
    return counted || incident.maydays.some(since);
  },
};

const unacknowledged: Rule = {
  id: "mayday.unacknowledged",
  summary: "Command has not answered the caller in time. Dispatch's answer does not count.",
  notHeard: true,
  awaits: "Command's answer to the MAYDAY",
  on: {
    mayday(scene, { call }) {
      for (const mayday of touched(scene)) {
        const message = `No answer from Command heard to the MAYDAY from ${caller(scene, mayday)}`;
        const draft = { key: mayday.key, unit: mayday.unit, message };
        scene.expect(call.endMs + call.doctrine.timerMs("maydayAnswer"), draft);
      }
    },
  },
  settled(scene, { key }) {
    const mayday = maydayOf(scene, key);
    return !mayday || mayday.acknowledgedMs !== null || mayday.clearedMs !== null;
  },
};

function missingFrom(scene: Scene, mayday: Mayday, named: boolean): string[] {
  const { who, what, where, name, task, needs } = mayday;
  const plain = lacking({ who: who ?? named, what, where });
  const lunar = lacking({
    location: where,
    unit: who ?? named,
    name,
    assignment: task,
    resources: needs,
  });
  const content = scene.doctrine.profile.conventions.maydayContent;
  if (content === "lunar") return lunar;
  return content === "either" && lunar.length === 0 ? [] : plain;
}

const incomplete: Rule = {
  id: "mayday.incomplete",
  summary:
    "The call left out who, what or where (or part of LUNAR). It clears when the caller adds them.",
  on: {
    mayday(scene, { report, call }) {
      for (const mayday of touched(scene)) {
        const missing = missingFrom(scene, mayday, call.identified || report.unit !== undefined);
        const draft = {
          key: mayday.key,
          unit: mayday.unit,
          missing,
          message: `The MAYDAY did not say ${either(missing)}`,
        };
        if (missing.length === 0) scene.clear(mayday.key);
        else if (isNew(scene)) scene.raise(draft);
        else scene.amend(draft);
      }
    },
  },
};

const noReadback: Rule = {
  id: "mayday.no-readback",
  summary: "Command's answer does not repeat what and where. A later readback clears it.",
  on: {
    call_ended(scene, { call }) {
      if (scene.phase.mayday === "none") return;
      const echo = reportIn(call, "mayday_readback") ?? reportIn(call, "mayday");
      for (const mayday of answeredBy(scene.incident, call)) {
        if (mayday.declaredMs === call.atMs) continue;
        const missing = lacking({
          what: mayday.what === null || echo?.what,
          where: mayday.where === null || (echo && whereOf(echo)),
        });
        const message = `Command's answer to the MAYDAY did not repeat ${either(missing)}`;
        if (missing.length === 0) scene.clear(mayday.key);
        else if (mayday.acknowledgedMs === call.atMs)
          scene.raise({ key: mayday.key, unit: mayday.unit, missing, message });
      }
    },
  },
};

const nextAlarmDue: Rule = {
  id: "mayday.next-alarm-due",
  summary: "At once, with the alarm's make-up. A dispatch of the next alarm clears it.",
  on: {
    mayday(scene) {
      if (!isNew(scene)) return;
      const { doctrine, incident } = scene;
      const makeUp = makeUpOf(doctrine.profile, { resource: "second_alarm" }, incident.hydrant);
      const message = `Dispatch alarm ${incident.alarm + 1} for the MAYDAY${makeUp ? `: ${makeUp}` : ""}`;
      scene.raise({ message, detail: makeUp ?? "" });
    },
    alerted(scene) {
      if (scene.incident.alarm > scene.before.alarm) scene.clear();
    },
  },
  settled: noneOpen,
};

const toneDue: Rule = {
  id: "mayday.tone-due",
  summary: "Until the alert tone has gone out on both the operations talkgroup and Main.",
  on: {
    mayday(scene) {
      const where = `${scene.incident.talkgroup ?? "the operations talkgroup"}${scene.doctrine.hasMain ? " and Main" : ""}`;
      if (isNew(scene)) scene.raise({ message: `Sound the alert tone on ${where}` });
    },
  },
  settled: (scene, { sinceMs }) => noneOpen(scene) || tonedEverywhere(scene, "alert", sinceMs),
};

const dispatcherDue: Rule = {
  id: "mayday.dispatcher-due",
  summary: "Until a dispatcher is dedicated to the MAYDAY's talkgroup, as heard or ticked off.",
  on: {
    mayday(scene, { call }) {
      if (scene.phaseBefore.mayday !== "none" || !isNew(scene)) return;
      scene.raise({ message: `Dedicate a dispatcher to ${call.talkgroup ?? "the talkgroup"}` });
    },
  },
  settled: (scene, { sinceMs }) =>
    noneOpen(scene) || scene.talk.lastMs("notified:dedicated_dispatcher") >= sinceMs,
};

const notInDistress = ({ incident }: Scene, { unit }: Matter): boolean =>
  !inDistress(incident, unit);

const callerMoved: Rule = {
  id: "mayday.caller-moved",
  summary: "The member in distress is told to change talkgroup.",
  on: {
    talkgroup_move(scene, { report, call }) {
      const told = addressees(call, report.units);
      for (const { unit, talkgroup } of openMaydays(scene.incident)) {
        const elsewhere = call.doctrine.talkgroupId(report.talkgroup ?? "") !== talkgroup;
        if (!unit || !told.includes(unit) || !elsewhere) continue;
        scene.raise({
          unit,
          message: `${scene.name(unit)} is in distress and was told to change talkgroup`,
        });
      }
    },
  },
  settled: notInDistress,
};

function wasSent({ incident, talk }: Scene, unit: string | null): boolean {
  const [first] = openMaydays(incident);
  return (
    !first ||
    isRic(incident, unit ?? undefined) ||
    inDistress(incident, unit) ||
    talk.since(unit, "sentMs", first.declaredMs)
  );
}

function checkDeployment(
  scene: Scene,
  { unit, call }: SignalOf<"entry" | "rescue_progress">,
): void {
  if (!unit || unit !== call.unit || call.byCommand || wasSent(scene, unit)) return;
  scene.raise({
    unit,
    message: `${scene.name(unit)} is joining the rescue with no assignment heard`,
  });
}

const selfDeployed: Rule = {
  id: "mayday.self-deployed",
  summary:
    "A crew joins the rescue that is not the RIC and that Command has not sent since the MAYDAY.",
  notHeard: true,
  on: {
    rescue_progress(scene, signal) {
      const { stage } = signal.report;
      if (stage === "joining" || stage === "deployed") checkDeployment(scene, signal);
    },
    entry(scene, signal) {
      const { task } = signal.report;
      if (task === "ric" || (task === "rescue" && !scene.incident.knownRescue))
        checkDeployment(scene, signal);
    },
  },
  settled: (scene, { unit }) => wasSent(scene, unit),
};

/** Every crew still inside has given a full count since, and some PAR was heard at all. */
function parSince({ incident, talk, call }: Scene, sinceMs: number): boolean {
  const heard = Math.max(talk.lastMs("par"), talk.lastMs("par_complete")) >= sinceMs;
  const inThisCall = reportIn(call, "par_complete") !== undefined;
  const counted = crewsInside(incident).every(
    ({ id, countedMs, unaccounted, stints }) =>
      unaccounted === 0 &&
      ((countedMs ?? 0) >= sinceMs ||
        (isRic(incident, id) && (stints.at(-1)?.enteredMs ?? 0) >= sinceMs)),
  );
  return (heard || inThisCall) && counted;
}

const clearedWithoutPar: Rule = {
  id: "mayday.cleared-without-par",
  summary:
    "Command clears a MAYDAY with no complete PAR since it was declared. A complete PAR clears it.",
  notHeard: true,
  on: {
    mayday_cleared(scene) {
      for (const mayday of touched(scene)) {
        if (parSince(scene, mayday.declaredMs)) continue;
        const message = `The MAYDAY from ${caller(scene, mayday)} was cleared with no complete PAR heard`;
        scene.raise({ key: mayday.key, unit: mayday.unit, message });
      }
    },
  },
  settled: (scene, { key }) => parSince(scene, maydayOf(scene, key)?.declaredMs ?? 0),
};

const endAnnouncementDue: Rule = {
  id: "mayday.end-announcement-due",
  summary: "After the last MAYDAY is cleared, until dispatch announces it.",
  on: {
    mayday_cleared(scene) {
      if (touched(scene).length > 0 && noneOpen(scene))
        scene.raise({ message: "Announce on all talkgroups that the MAYDAY is cleared" });
    },
  },
  settled({ call, phase }) {
    const normal = reportIn(call, "notification")?.about === "normal_operations";
    const announced = call.byDispatch && (normal || reportIn(call, "mayday_cleared") !== undefined);
    return announced || phase.mayday !== "none";
  },
};

export const maydayRules = [
  declared,
  possible,
  unacknowledged,
  incomplete,
  noReadback,
  nextAlarmDue,
  toneDue,
  dispatcherDue,
  callerMoved,
  selfDeployed,
  clearedWithoutPar,
  endAnnouncementDue,
];
