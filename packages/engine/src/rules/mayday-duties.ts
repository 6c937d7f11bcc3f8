import { makeUpOf } from "../machines/incident/roster.ts";
import { reportIn } from "../signals.ts";
import { isNew, noneOpen, touched } from "./open-maydays.ts";
import type { Rule } from "./rule.ts";
import { toneDuty, tonedEverywhere } from "./tones.ts";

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
      if (isNew(scene)) scene.raise(toneDuty(scene, "alert"));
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

export const maydayDutyRules = [nextAlarmDue, toneDue, dispatcherDue, endAnnouncementDue];
