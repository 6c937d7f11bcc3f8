import type { Pullout } from "../machines/incident/facts.ts";
import { companyIn, isInside, openPullout, personnelInside } from "../machines/incident/queries.ts";
import { isRescuing, wentIn } from "./entering.ts";
import type { Draft, Rule, Scene } from "./rule.ts";
import { evacuationToned, toneDuty } from "./tones.ts";

/** The order that this signal gave, unless it only repeated one. */
export function newPullout({ incident, before }: Scene): Pullout | undefined {
  const last = incident.pullouts.at(-1);
  const known = before.pullouts.at(-1);
  return last && (last.orderedMs !== known?.orderedMs || last.kind !== known.kind)
    ? last
    : undefined;
}

const orderedBy = (scene: Scene, { orderedBy: by }: Pullout): string =>
  by ? ` by ${scene.name(by)}` : "";

/** Nobody is left inside, and that is known rather than merely never contradicted. */
function allOut({ incident, talk, phase }: Scene): boolean {
  const order = openPullout(incident, "evacuation");
  if (!order) return true;
  const lastRoll = incident.rolls.at(-1);
  const counted =
    order.crews.length > 0 ||
    phase.lifecycle === "terminated" ||
    talk.lastMs("par_complete") > order.orderedMs ||
    ((lastRoll?.endedMs ?? 0) > order.orderedMs && Boolean(lastRoll?.crews.length));
  return counted && personnelInside(incident) === 0;
}

const ordered: Rule = {
  id: "evacuation.ordered",
  summary:
    "Command or any unit orders crews out; occupants leaving is not one. It clears when every crew is out, or at the all-clear.",
  on: {
    evacuation(scene) {
      const order = openPullout(scene.incident, "evacuation");
      if (order)
        scene[newPullout(scene) ? "raise" : "amend"]({
          message: `Evacuation ordered${orderedBy(scene, order)}`,
        });
    },
  },
  settled: allOut,
};

const toneDue: Rule = {
  id: "evacuation.tone-due",
  summary: "Until the evacuation tone has gone out on both the operations talkgroup and Main.",
  on: {
    evacuation(scene) {
      if (newPullout(scene)) scene.raise(toneDuty(scene, "evacuation"));
    },
  },
  settled(scene, { sinceMs }) {
    const over = scene.phase.evacuation !== "evacuating" || scene.phase.lifecycle === "terminated";
    return over || evacuationToned(scene, sinceMs);
  },
};

const withdrawal: Rule = {
  id: "withdrawal.ordered",
  summary:
    "A tactical withdrawal of the named crews or area. It clears when they are out or have given a PAR.",
  on: {
    withdrawal(scene) {
      const order = openPullout(scene.incident, "withdrawal");
      if (!order) return;
      const crews = order.crews.map(({ unit }) => scene.name(unit)).join(", ");
      const [only, second] = order.crews;
      const message = `Tactical withdrawal ordered${orderedBy(scene, order)}${crews && `: ${crews}`}`;
      scene[newPullout(scene) ? "raise" : "amend"]({
        key: "",
        unit: second ? null : only?.unit,
        message,
      });
    },
  },
  settled: ({ phase }) => phase.evacuation !== "withdrawing" || phase.lifecycle === "terminated",
};

function notOut(scene: Scene, unit: string): Draft {
  const company = companyIn(scene.incident, unit);
  const who = company?.reportedOut ? `${company.inside} of ${scene.name(unit)}` : scene.name(unit);
  return { unit, message: `No report heard that ${who} is out since the evacuation order` };
}

const stillInside: Rule = {
  id: "evacuation.still-inside",
  summary: "A crew that was inside has not reported out, with its full count, in time.",
  notHeard: true,
  awaits: "Exit report",
  on: {
    evacuation(scene, { call }) {
      for (const { unit } of newPullout(scene)?.crews ?? []) {
        scene.expect(call.atMs + call.doctrine.timerMs("evacuationExit"), notOut(scene, unit));
      }
    },
  },
  due: (scene, _, { key }) => scene.raise(notOut(scene, key)),
  settled: ({ incident, phase }, { unit }) =>
    phase.evacuation !== "evacuating" || !isInside(incident, unit),
};

function checkReentry(scene: Scene, { unit }: { unit?: string }): void {
  if (scene.phase.evacuation !== "evacuating" || !wentIn(scene, unit) || isRescuing(scene, unit))
    return;
  scene.raise({
    unit,
    message: `${scene.name(unit)} is inside after the evacuation, with no all-clear heard`,
  });
}

const reentry: Rule = {
  id: "evacuation.reentry",
  summary: "An entry before Command's all-clear. Rescuers sent to a MAYDAY are excused.",
  on: { entry: checkReentry, can: checkReentry, par: checkReentry },
  settled: ({ incident, phase }, { unit }) =>
    phase.evacuation !== "evacuating" || !isInside(incident, unit),
};

const noMode: Rule = {
  id: "evacuation.no-mode",
  summary: "The all-clear names no mode of operation.",
  on: {
    all_clear(scene) {
      const lifted =
        scene.phaseBefore.evacuation === "evacuating" && scene.phase.evacuation === "none";
      if (!lifted || scene.incident.pullouts.at(-1)?.strategy) return;
      scene.raise({ message: "The all-clear named no mode of operation", missing: ["mode"] });
    },
  },
  settled: ({ talk }, { sinceMs }) => talk.lastMs("strategy") > sinceMs,
};

export const evacuationRules = [ordered, toneDue, withdrawal, stillInside, reentry, noMode];
