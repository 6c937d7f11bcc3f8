// Dispatch's duties as an incident runs on and grows.
import { MINUTE_MS } from "@fireground/model";
import type { Topic } from "../machines/conversation.ts";
import { isControlled, isStructure, isWorking } from "../machines/incident/queries.ts";
import { type Draft, lacking, type Rule, type Scene } from "./rule.ts";

const NEXT = "next";
const RETELL = "retell";

function elapsed({ incident }: Scene, atMs: number): Draft {
  const detail = `${Math.round((atMs - incident.openedMs) / MINUTE_MS)} minutes`;
  return { message: `Duration reminder: ${detail} since dispatch`, detail };
}

function remindersRun({ incident, doctrine, phase, talk }: Scene): boolean {
  const { callClass, milestones } = incident;
  if (
    phase.lifecycle === "terminated" ||
    phase.roster === "clear" ||
    talk.heard("reminders_stopped")
  )
    return false;
  const listed = Boolean(callClass?.durationReminders);
  if (doctrine.profile.conventions.durationReminders === "dispatch") {
    return listed || milestones.working_incident !== undefined;
  }
  const transported = incident.companies.some(({ status }) => status === "transporting");
  const running = callClass?.structure || !listed ? isWorking(incident) : !transported;
  return running && !isControlled(incident);
}

/** Reminders fall on whole intervals from dispatch, however late the last one was given. */
function scheduleAfter(scene: Scene, afterMs: number): void {
  if (!remindersRun(scene)) return;
  const intervalMs = scene.doctrine.timerMs("durationReminder");
  const { openedMs } = scene.incident;
  const dueMs =
    openedMs + (Math.floor(Math.max(0, afterMs - openedMs) / intervalMs) + 1) * intervalMs;
  scene.expect(dueMs, { key: NEXT, message: "" });
}

const schedule = (scene: Scene): void =>
  scheduleAfter(scene, Math.max(scene.call.atMs, scene.talk.lastMs("reminder_due")));

const durationReminder: Rule = {
  id: "idr.due",
  summary:
    "At each interval from dispatch, on the call types that take reminders and on working incidents. The words give the true elapsed time. Only Command stops the cycle, after at least one.",
  awaits: "Duration reminder",
  on: {
    alerted: schedule,
    bir: schedule,
    size_up_360: schedule,
    benchmark: schedule,
    duration_reminder(scene, { call }) {
      if (!call.byDispatch && call.from !== undefined) return;
      scene.clear();
      scene.clear(RETELL);
      // One given a moment early stands for the one about to fall due.
      scene.talk.mark("reminder_due", call.atMs + MINUTE_MS);
      scene.clear(NEXT);
      schedule(scene);
    },
    duration_stop({ talk }, { call }) {
      if (call.byCommand && talk.heard("reminder_due")) talk.mark("reminders_stopped", call.atMs);
    },
  },
  due(scene, _, { key }) {
    const { call, talk, doctrine } = scene;
    if (call.atMs - talk.activeMs >= doctrine.timerMs("idleClose")) return;
    if (key === NEXT) {
      talk.mark("reminder_due", call.atMs);
      scene.clear();
      scene.raise(elapsed(scene, call.atMs));
      scheduleAfter(scene, call.atMs);
    } else {
      const { detail } = elapsed(scene, call.atMs);
      scene.amend({ message: elapsed(scene, talk.lastMs("reminder_due")).message, detail });
    }
    if (scene.isOpen())
      scene.expect(call.atMs + MINUTE_MS, { key: RETELL, message: "", unlisted: true });
  },
  settled: (scene) => !remindersRun(scene),
};

function ridSettled({ incident, talk, phase }: Scene): boolean {
  const sent =
    incident.milestones.rid !== undefined || incident.alarm > 1 || talk.heard("notified:rid");
  return sent || isControlled(incident) || phase.lifecycle === "terminated";
}

function awaitRid(scene: Scene): void {
  const { incident, before, call } = scene;
  if (!isWorking(incident) || isWorking(before) || ridSettled(scene)) return;
  if (
    !isStructure(incident) &&
    !incident.callClass?.specialOperations &&
    incident.callClass !== null
  )
    return;
  const makeUp = scene.doctrine.profile.resources.rid?.makeUp;
  const message = `No request for the RID heard on a working incident${makeUp ? `: ${makeUp}` : ""}`;
  scene.expect(call.atMs + call.doctrine.timerMs("rid"), { message });
}

const rid: Rule = {
  id: "rid.due",
  summary:
    "Smoke or fire shows, or the incident is working, and no RID is asked for or sent in time.",
  notHeard: true,
  awaits: "Request for the RID",
  on: { bir: awaitRid, size_up_360: awaitRid, basement: awaitRid, benchmark: awaitRid },
  settled: ridSettled,
};

const WORKING = "working incident";
const SECOND_ALARM = "second alarm";

function untold({ talk, incident }: Scene, occasion: string): string[] {
  const told = (topic: Topic): boolean => talk.heard(topic);
  const marshal = { "the fire marshal": told("notified:fire_marshal") };
  if (occasion === WORKING) return lacking({ ...marshal, utilities: told("notified:utilities") });
  return lacking({
    "a staging area": incident.stagingArea,
    ...marshal,
    "station fills": told("notified:station_fills"),
  });
}

function notice(scene: Scene, occasion: string): Draft {
  const missing = untold(scene, occasion);
  const list = missing.join(", ");
  return {
    key: occasion,
    missing,
    message: `On the ${occasion}, see to ${list}`,
    detail: `please advise on ${list}.`,
  };
}

function prompt(scene: Scene, occasion: string): void {
  if (untold(scene, occasion).length > 0) scene.raise(notice(scene, occasion));
}

const notify: Rule = {
  id: "notify.due",
  summary:
    "On a working incident, the fire marshal and utilities; on a second alarm, a staging area, the fire marshal and station fills.",
  on: {
    benchmark(scene) {
      const declared =
        scene.incident.milestones.working_incident !== scene.before.milestones.working_incident;
      if (declared) prompt(scene, WORKING);
    },
    resource_request(scene, { report }) {
      if (report.resource === "second_alarm" && scene.incident.alarm === 1)
        prompt(scene, SECOND_ALARM);
    },
    alerted(scene) {
      if (scene.incident.alarm > 1 && scene.before.alarm === 1) prompt(scene, SECOND_ALARM);
    },
  },
  settled(scene, { key }) {
    const done = untold(scene, key).length === 0;
    const progressed = scene.call.reports.some(
      ({ kind }) => kind === "notification" || kind === "staging_area",
    );
    if (!done && progressed) scene.amend(notice(scene, key));
    return done || scene.phase.lifecycle === "terminated";
  },
};

export const reminderRules = [durationReminder, rid, notify];
