// Dispatch's duties as an incident runs on and grows.
import { MINUTE_MS } from "@fireground/model";
import type { Topic } from "../machines/conversation.ts";
import { isControlled, isStructure, isWorking } from "../machines/incident/queries.ts";
import { type Draft, lacking, type Rule, type RuleContext } from "./rule.ts";

const NEXT = "next";
const RETELL = "retell";

function elapsed({ facts }: RuleContext, atMs: number): Draft {
  const detail = `${Math.round((atMs - facts.openedMs) / MINUTE_MS)} minutes`;
  return { message: `Duration reminder: ${detail} since dispatch`, detail };
}

function remindersRun({ facts, doctrine, phase, conversation }: RuleContext): boolean {
  const { callClass, milestones } = facts;
  if (
    phase.lifecycle === "terminated" ||
    phase.roster === "clear" ||
    conversation.heard("reminders_stopped")
  )
    return false;
  const listed = Boolean(callClass?.durationReminders);
  if (doctrine.profile.conventions.durationReminders === "dispatch") {
    return listed || milestones.working_incident !== undefined;
  }
  const transported = facts.companies.some(({ status }) => status === "transporting");
  const running = callClass?.structure || !listed ? isWorking(facts) : !transported;
  return running && !isControlled(facts);
}

/** Reminders fall on whole intervals from dispatch, however late the last one was given. */
function scheduleAfter(context: RuleContext, afterMs: number): void {
  if (!remindersRun(context)) return;
  const intervalMs = context.doctrine.timerMs("durationReminder");
  const { openedMs } = context.facts;
  const dueMs =
    openedMs + (Math.floor(Math.max(0, afterMs - openedMs) / intervalMs) + 1) * intervalMs;
  context.expect(dueMs, { key: NEXT, message: "" });
}

const schedule = (context: RuleContext): void =>
  scheduleAfter(context, Math.max(context.call.atMs, context.conversation.lastMs("reminder_due")));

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
    duration_reminder(context, { call }) {
      if (!call.byDispatch && call.from !== undefined) return;
      context.clear();
      context.clear(RETELL);
      // One given a moment early stands for the one about to fall due.
      context.conversation.mark("reminder_due", call.atMs + MINUTE_MS);
      context.clear(NEXT);
      schedule(context);
    },
    duration_stop({ conversation }, { call }) {
      if (call.byCommand && conversation.heard("reminder_due"))
        conversation.mark("reminders_stopped", call.atMs);
    },
  },
  due(context, _, { key }) {
    const { call, conversation, doctrine } = context;
    if (call.atMs - conversation.activeMs >= doctrine.timerMs("idleClose")) return;
    if (key === NEXT) {
      conversation.mark("reminder_due", call.atMs);
      context.clear();
      context.raise(elapsed(context, call.atMs));
      scheduleAfter(context, call.atMs);
    } else {
      const { detail } = elapsed(context, call.atMs);
      context.amend({
        message: elapsed(context, conversation.lastMs("reminder_due")).message,
        detail,
      });
    }
    if (context.isOpen())
      context.expect(call.atMs + MINUTE_MS, { key: RETELL, message: "", unlisted: true });
  },
  settled: (context) => !remindersRun(context),
};

function ridSettled({ facts, conversation, phase }: RuleContext): boolean {
  const sent =
    facts.milestones.rid !== undefined || facts.alarm > 1 || conversation.heard("notified:rid");
  return sent || isControlled(facts) || phase.lifecycle === "terminated";
}

function awaitRid(context: RuleContext): void {
  const { facts, before, call } = context;
  if (!isWorking(facts) || isWorking(before) || ridSettled(context)) return;
  if (!isStructure(facts) && !facts.callClass?.specialOperations && facts.callClass !== null)
    return;
  const makeUp = context.doctrine.profile.resources.rid?.makeUp;
  const message = `No request for the RID heard on a working incident${makeUp ? `: ${makeUp}` : ""}`;
  context.expect(call.atMs + call.doctrine.timerMs("rid"), { message });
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

function untold({ conversation, facts }: RuleContext, occasion: string): string[] {
  const told = (topic: Topic): boolean => conversation.heard(topic);
  const marshal = { "the fire marshal": told("notified:fire_marshal") };
  if (occasion === WORKING) return lacking({ ...marshal, utilities: told("notified:utilities") });
  return lacking({
    "a staging area": facts.stagingArea,
    ...marshal,
    "station fills": told("notified:station_fills"),
  });
}

function notice(context: RuleContext, occasion: string): Draft {
  const missing = untold(context, occasion);
  const list = missing.join(", ");
  return {
    key: occasion,
    missing,
    message: `On the ${occasion}, see to ${list}`,
    detail: `please advise on ${list}.`,
  };
}

function prompt(context: RuleContext, occasion: string): void {
  if (untold(context, occasion).length > 0) context.raise(notice(context, occasion));
}

const notify: Rule = {
  id: "notify.due",
  summary:
    "On a working incident, the fire marshal and utilities; on a second alarm, a staging area, the fire marshal and station fills.",
  on: {
    benchmark(context) {
      const declared =
        context.facts.milestones.working_incident !== context.before.milestones.working_incident;
      if (declared) prompt(context, WORKING);
    },
    resource_request(context, { report }) {
      if (report.resource === "second_alarm" && context.facts.alarm === 1)
        prompt(context, SECOND_ALARM);
    },
    alerted(context) {
      if (context.facts.alarm > 1 && context.before.alarm === 1) prompt(context, SECOND_ALARM);
    },
  },
  settled(context, { key }) {
    const done = untold(context, key).length === 0;
    const progressed = context.call.reports.some(
      ({ kind }) => kind === "notification" || kind === "staging_area",
    );
    if (!done && progressed) context.amend(notice(context, key));
    return done || context.phase.lifecycle === "terminated";
  },
};

export const reminderRules = [durationReminder, rid, notify];
