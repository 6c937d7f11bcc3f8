import { MINUTE_MS } from "@fireground/model";
import type { Incident } from "../machines/incident/facts.ts";
import { isControlled, isRic, isStructure, isWorking } from "../machines/incident/queries.ts";
import { reportIn, type SignalOf } from "../signals.ts";
import { either, lacking, type Rule, type Scene } from "./rule.ts";

/** The first report is often given in two or three breaths; later words do not mend it. */
const FOLLOW_UP_MS = 2 * MINUTE_MS;

const endsFirst = ({ incident, call }: Scene, report: "bir" | "size_up_360"): boolean =>
  incident.milestones[report] === call.atMs &&
  reportIn(call, report) !== undefined &&
  !call.byDispatch;

const birMissing: Rule = {
  id: "bir.missing",
  summary:
    "Several units were dispatched, and the first to arrive gives no brief initial report in time.",
  notHeard: true,
  awaits: "Brief initial report",
  on: {
    on_scene(scene, { unit, call }) {
      const { companies, callClass } = scene.incident;
      const several = companies.filter((company) => company.dispatchedMs !== null).length > 1;
      if (!several || callClass?.medical || scene.before.milestones.arrival !== undefined) return;
      const message = `No brief initial report heard from ${scene.name(unit)}, the first to arrive`;
      scene.expect(call.atMs + call.doctrine.timerMs("bir"), { key: "", unit, message });
    },
  },
  settled: ({ incident }) => incident.milestones.bir !== undefined,
};

function missingFromBir({ incident, phase, doctrine }: Scene): string[] {
  const { building } = incident;
  const missing = lacking({
    side: incident.arrivalSide,
    stories: building.stories,
    occupancy: building.occupancy ?? building.use,
    construction: building.constructionType,
    conditions: building.showing,
    command: phase.command !== "none",
    "360 intent": phase.sizeUp !== "reported",
  });
  return doctrine.profile.conventions.birElements.filter((element) => missing.includes(element));
}

/** Raises a first report's gaps, and takes each off as the next calls supply it. */
function checkElements(
  report: "bir" | "size_up_360",
  title: string,
  find: (scene: Scene) => string[],
): (scene: Scene) => void {
  return (scene) => {
    const { incident, call } = scene;
    const givenMs = incident.milestones[report];
    if (givenMs === undefined || call.atMs - givenMs > FOLLOW_UP_MS || !isStructure(incident))
      return;
    const first = endsFirst(scene, report);
    if (!first && !scene.isOpen()) return;
    const missing = find(scene);
    const draft = { key: "", missing, message: `The ${title} did not give ${either(missing)}` };
    if (missing.length === 0) scene.clear();
    else if (first) scene.raise({ ...draft, unit: call.unit });
    else if (call.reports.length > 0) scene.amend(draft);
  };
}

const birIncomplete: Rule = {
  id: "bir.incomplete",
  summary:
    "On a structure, the first report leaves out side, stories, occupancy, construction, conditions, command or who has the 360.",
  on: { call_ended: checkElements("bir", "brief initial report", missingFromBir) },
};

function missingFrom360({ incident }: Scene): string[] {
  const { basement, basementEntrance, storiesCharlie } = incident.building;
  const hasBasement = basement !== "none" && (basement !== null || basementEntrance !== null);
  return lacking({
    "floors in front": incident.storiesAlpha,
    "floors in the rear": storiesCharlie,
    basement: hasBasement || basement,
    "basement entrance": !hasBasement || basementEntrance !== null,
    "basement conditions": !hasBasement || basement,
    "occupant status": incident.occupants,
  });
}

const sizeUpIncomplete: Rule = {
  id: "360.incomplete",
  summary:
    "The first 360 leaves out floors front and rear, the basement with its entrance and conditions, or occupant status.",
  on: { call_ended: checkElements("size_up_360", "360", missingFrom360) },
};

/** A water duty that the first report should have met. It clears whenever it is met later. */
function waterDuty(
  id: Rule["id"],
  summary: string,
  message: string,
  owed: (incident: Incident) => boolean,
): Rule {
  return {
    id,
    summary,
    notHeard: true,
    on: {
      call_ended(scene, { call }) {
        if (endsFirst(scene, "bir") && owed(scene.incident))
          scene.raise({ key: "", unit: call.unit, message });
      },
    },
    settled: ({ incident }) => !owed(incident),
  };
}

const hasWater = ({ waterSource, fillSite, milestones }: Incident): boolean =>
  (waterSource ?? fillSite ?? milestones.water_supply) !== undefined;

const water = waterDuty(
  "water.unidentified",
  "On a structure alarm, no water supply has been stated by the end of the first report.",
  "No water supply was heard by the brief initial report",
  (incident) => Boolean(incident.callClass?.structure) && !hasWater(incident),
);

const fdc = waterDuty(
  "fdc.unaddressed",
  "A known sprinkler or standpipe connection is not covered in the first report.",
  "The brief initial report did not say who covers the fire department connection",
  ({ building }) => building.fdc === "present",
);

const fillSite = waterDuty(
  "fill-site.unidentified",
  "Smoke or fire shows where there are no hydrants, and no fill site has been named.",
  "No fill site was heard by the brief initial report",
  (incident) =>
    !incident.hydrant && isStructure(incident) && isWorking(incident) && incident.fillSite === null,
);

const ric360: Rule = {
  id: "size-up.no-ric-360",
  summary: "The RIC gives no 360 of its own within the RIC time limit.",
  notHeard: true,
  on: {
    ric(scene, { call }) {
      const [first] = scene.incident.ric;
      if (!first || scene.before.ric.length > 0 || !isStructure(scene.incident)) return;
      const message = `No 360 heard from ${scene.name(first.unit)}, the RIC`;
      scene.expect(call.atMs + call.doctrine.timerMs("ric"), { unit: first.unit, message });
    },
  },
  settled: ({ incident, talk, phase }, { sinceMs }) =>
    isControlled(incident) ||
    phase.mayday !== "none" ||
    incident.companies.some(({ id }) => isRic(incident, id) && talk.since(id, "sizeUpMs", sinceMs)),
};

function awaitProgress(
  scene: Scene,
  { call }: SignalOf<"command_established" | "command_transferred">,
): void {
  const { incident, phase, phaseBefore } = scene;
  if (phase.command !== "strategic" || phaseBefore.command === "strategic" || !isWorking(incident))
    return;
  const message = "No progress report heard since the command post was set up";
  scene.expect(call.atMs + call.doctrine.timerMs("progressReport"), {
    key: "",
    unit: incident.commander,
    message,
  });
}

const progressMissing: Rule = {
  id: "progress.missing",
  summary: "A working incident has no progress report in time after a command post is set up.",
  notHeard: true,
  on: { command_established: awaitProgress, command_transferred: awaitProgress },
  settled: ({ incident, talk, phase }, { sinceMs }) =>
    talk.lastMs("progress_report") >= sinceMs ||
    isControlled(incident) ||
    phase.lifecycle === "terminated" ||
    phase.mayday !== "none",
};

const progressIncomplete: Rule = {
  id: "progress.incomplete",
  summary:
    "On a structure, the first progress report leaves out the building or its conditions; or the final one what was found, done and remains.",
  on: {
    progress_report(scene, { report, call }) {
      const {
        final,
        address,
        stories,
        occupancy,
        constructionType: construction,
        conditions,
        actions,
        resources,
      } = report;
      const first = !scene.talk.heard("progress_report");
      if (!isStructure(scene.incident) || !call.byCommand || !(first || final)) return;
      const missing = lacking(
        final
          ? { "what was found": conditions, "what was done": actions, "who remains": resources }
          : { address, stories, occupancy, construction, conditions },
      );
      const message = `The ${final ? "final" : "progress"} report did not give ${either(missing)}`;
      if (missing.length > 0)
        scene.raise({ key: final ? "final" : "first", unit: call.unit, missing, message });
    },
  },
};

export const sizeUpRules = [
  birMissing,
  birIncomplete,
  sizeUpIncomplete,
  water,
  fdc,
  fillSite,
  ric360,
  progressMissing,
  progressIncomplete,
];
