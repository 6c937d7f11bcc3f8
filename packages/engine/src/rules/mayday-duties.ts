import { announcesMaydayEnd } from "../machines/conversation.ts";
import { makeUpOf } from "../machines/incident/roster.ts";
import { isNew, noneOpen, touched } from "./open-maydays.ts";
import type { Rule } from "./rule.ts";
import { toneDuty, tonedEverywhere } from "./tones.ts";

const nextAlarmDue: Rule = {
  id: "mayday.next-alarm-due",
  summary: "At once, with the alarm's make-up. A dispatch of the next alarm clears it.",
  on: {
    mayday(context) {
      if (!isNew(context)) return;
      const { doctrine, facts } = context;
      const makeUp = makeUpOf(doctrine.profile, { resource: "second_alarm" }, facts.hydrant);
      const message = `Dispatch alarm ${facts.alarm + 1} for the MAYDAY${makeUp ? `: ${makeUp}` : ""}`;
      context.raise({ message, detail: makeUp ?? "" });
    },
    alerted(context) {
      if (context.facts.alarm > context.before.alarm) context.clear();
    },
  },
  settled: noneOpen,
};

const toneDue: Rule = {
  id: "mayday.tone-due",
  summary: "Until the alert tone has gone out on both the operations talkgroup and Main.",
  on: {
    mayday(context) {
      if (isNew(context)) context.raise(toneDuty(context, "alert"));
    },
  },
  settled: (context, { sinceMs }) =>
    noneOpen(context) || tonedEverywhere(context, "alert", sinceMs),
};

const dispatcherDue: Rule = {
  id: "mayday.dispatcher-due",
  summary: "Until a dispatcher is dedicated to the MAYDAY's talkgroup, as heard or ticked off.",
  on: {
    mayday(context, { call }) {
      if (context.phaseBefore.mayday !== "none" || !isNew(context)) return;
      context.raise({ message: `Dedicate a dispatcher to ${call.talkgroup ?? "the talkgroup"}` });
    },
  },
  settled: (context, { sinceMs }) =>
    noneOpen(context) || context.conversation.lastMs("notified:dedicated_dispatcher") >= sinceMs,
};

const endAnnouncementDue: Rule = {
  id: "mayday.end-announcement-due",
  summary: "After the last MAYDAY is cleared, until dispatch announces it.",
  on: {
    mayday_cleared(context) {
      if (touched(context).length > 0 && noneOpen(context))
        context.raise({ message: "Announce on all talkgroups that the MAYDAY is cleared" });
    },
  },
  settled: ({ call, phase }) => announcesMaydayEnd(call) || phase.mayday !== "none",
};

export const maydayDutyRules = [nextAlarmDue, toneDue, dispatcherDue, endAnnouncementDue];
