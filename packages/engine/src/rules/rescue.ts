import { crewsInside, inDistress, isRic, openMaydays } from "../machines/incident/queries.ts";
import { addressees, reportIn, type SignalOf } from "../signals.ts";
import { isRescuing } from "./entering.ts";
import { caller, maydayOf, noneOpen, touched } from "./open-maydays.ts";
import type { Matter, Rule, Scene } from "./rule.ts";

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

const wasSent = (scene: Scene, unit: string | null): boolean =>
  noneOpen(scene) || inDistress(scene.incident, unit) || isRescuing(scene, unit ?? undefined);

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

export const rescueRules = [callerMoved, selfDeployed, clearedWithoutPar];
