import { ALL_UNITS } from "@fireground/model";
import { isInside, isRic, openMaydays } from "../machines/incident/queries.ts";
import { kinds, reportIn, saysAny } from "../signals.ts";
import type { RadioRule, RadioScene, Rule, Scene } from "./rule.ts";

const restrictDue: Rule = {
  id: "talkgroup.restrict-due",
  summary:
    "Command asks to restrict the talkgroup or to lift the restriction, until dispatch announces it.",
  on: {
    restriction(scene, { report, call }) {
      const key = report.action ?? "restrict";
      if (call.byDispatch) scene.clear(key);
      // Telling all units to keep silence is part of announcing a MAYDAY, not a request.
      if (!call.byCommand || (call.to === ALL_UNITS && scene.phase.mayday !== "none")) return;
      scene.clear(key === "lift" ? "restrict" : "lift");
      const detail = key === "lift" ? "no longer restricted" : "restricted";
      scene.raise({
        key,
        detail,
        message: `Announce that ${call.talkgroup ?? "the talkgroup"} is ${detail}`,
      });
    },
  },
  settled: ({ phase }) => phase.lifecycle === "terminated",
};

const ALWAYS_ALLOWED = kinds(
  "mayday",
  "mayday_possible",
  "priority_traffic",
  "evacuation",
  "withdrawal",
  "sudden_event",
  "rescue_progress",
  "button",
);
const ACCOUNTING = kinds("par", "exit");

function mayTransmit(scene: Scene, unit: string): boolean {
  const { incident, call, talk, phase, doctrine } = scene;
  if (
    saysAny(call, ALWAYS_ALLOWED) ||
    call.emergency ||
    isRic(incident, unit) ||
    call.from === "Safety"
  )
    return true;
  // Anyone may tell Command of a MAYDAY that it has missed.
  if (phase.mayday === "unanswered" && reportIn(call, "mayday_mention")) return true;
  if (talk.since(unit, "commandCalledMs", call.atMs - doctrine.timerMs("commandTone"))) return true;
  if (
    talk.since(unit, "dispatchCalledMs", call.atMs - doctrine.timerMs("readback")) &&
    call.reports.every(({ kind }) => kind === "acknowledgement")
  )
    return true;
  const rollMs = incident.rolls.at(-1)?.startedMs ?? Number.NEGATIVE_INFINITY;
  const counting = phase.evacuation !== "none" || call.atMs - rollMs <= doctrine.timerMs("parRoll");
  if (counting && saysAny(call, ACCOUNTING)) return true;
  const maydays = openMaydays(incident);
  // With no MAYDAY, the restriction is for the crews in the hazard area.
  if (maydays.length === 0)
    return (
      isInside(incident, unit) ||
      isInside(scene.before, unit) ||
      reportIn(call, "exit") !== undefined
    );
  return maydays.some(
    (mayday) =>
      mayday.unit === unit ||
      mayday.radio === call.from ||
      talk.since(unit, "sentMs", mayday.declaredMs),
  );
}

const restrictedTraffic: Rule = {
  id: "talkgroup.restricted-traffic",
  summary:
    "Routine traffic from an uninvolved unit on a restricted talkgroup. Never for Command, dispatch, the RIC, those involved, an answer to Command, priority traffic or a MAYDAY.",
  on: {
    call_ended(scene, { call }) {
      const { unit, talkgroup } = call;
      if (
        !unit ||
        !talkgroup ||
        call.byCommand ||
        !scene.zones.isRestricted(talkgroup) ||
        mayTransmit(scene, unit)
      )
        return;
      scene.raise({
        unit,
        message: `Routine traffic from ${scene.name(unit)} while ${talkgroup} is restricted`,
      });
    },
  },
  settled: ({ talk, zones, incident }, { unit, sinceMs }) =>
    talk.since(unit, "dispatchCalledMs", sinceMs + 1) ||
    !zones.isRestricted(incident.talkgroup ?? ""),
};

const liftNotCommand: Rule = {
  id: "talkgroup.lift-not-command",
  summary: "Another unit tries to lift a restriction. It stays restricted.",
  on: {
    restriction(scene, { report, call }) {
      const { unit, talkgroup = "" } = call;
      if (
        report.action !== "lift" ||
        call.byCommand ||
        !unit ||
        !scene.zones.isRestricted(talkgroup)
      )
        return;
      scene.raise({
        unit,
        message: `${scene.name(unit)} tried to lift the restriction; only Command may`,
      });
    },
  },
};

function checkMonitored(
  scene: RadioScene,
  key: string,
  what: string,
  unit: string | null | undefined,
): void {
  const { talkgroup } = scene.call;
  if (!talkgroup || scene.zones.isMonitored(talkgroup)) return;
  scene.raise({ key, unit, message: `${what} on ${talkgroup}, which dispatch does not monitor` });
}

const unmonitored: RadioRule = {
  id: "talkgroup.unmonitored",
  summary:
    "A MAYDAY or a button on a support talkgroup or talk-around. It still belongs to that fireground's incident.",
  anywhere: true,
  on: {
    mayday(scene) {
      const mayday = scene.incident?.maydays.find((each) => !scene.before?.maydays.includes(each));
      if (mayday) checkMonitored(scene, mayday.unit ?? mayday.key, "A MAYDAY", mayday.unit);
    },
    button_pressed: (scene, { radio, call }) =>
      checkMonitored(scene, call.unit ?? radio, "An emergency button", call.unit),
  },
  settled({ incident, zones }, { key }) {
    const maydays = incident ? openMaydays(incident) : [];
    const buttons = zones.emergencies().filter(({ accidental }) => !accidental);
    return (
      !maydays.some((mayday) => mayday.unit === key || mayday.key === key) &&
      !buttons.some(({ radio, unit }) => radio === key || unit === key)
    );
  },
};

function holdsFireground({ incident, doctrine, zones }: Scene): boolean {
  const { talkgroup, id } = incident;
  return (
    doctrine.plan(talkgroup)?.use === "fireground" &&
    Boolean(zones.talkgroup(talkgroup)?.incidents.includes(id))
  );
}

const releaseDue: Rule = {
  id: "talkgroup.release-due",
  summary:
    "Command has reduced the assignment, and the incident still holds a fireground talkgroup.",
  on: {
    call_ended(scene, { call }) {
      const downgrade = reportIn(call, "downgrade");
      // Sending one unit home is not a downgrade of the incident.
      const whole =
        downgrade && (downgrade.holding?.length || (!downgrade.units?.length && !call.toUnit));
      if (!whole || !call.byCommand || !holdsFireground(scene)) return;
      scene.raise({
        message: `The incident is downgraded but still holds ${scene.incident.talkgroup}`,
      });
    },
  },
  settled: (scene) => !holdsFireground(scene),
};

const exhausted: Rule = {
  id: "talkgroup.exhausted",
  summary: "An alarm that takes a fireground talkgroup finds none free.",
  on: {
    alerted(scene) {
      const { callClass, talkgroup } = scene.incident;
      if (callClass?.talkgroup !== "fireground" || talkgroup !== null) return;
      scene.raise({ message: "No fireground talkgroup is free: assign one" });
    },
  },
  settled: ({ incident }) => incident.talkgroup !== null,
};

export const talkgroupRules = [
  restrictDue,
  restrictedTraffic,
  liftNotCommand,
  unmonitored,
  releaseDue,
  exhausted,
];
