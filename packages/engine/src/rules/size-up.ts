import { MINUTE_MS } from "@fireground/model";
import type { Facts } from "../machines/incident/facts.ts";
import { isControlled, isRic, isStructure, isWorking } from "../machines/incident/queries.ts";
import { reportIn, type SignalOf } from "../signals.ts";
import { either, lacking, type Rule, type RuleContext } from "./rule.ts";

/** The first report is often given in two or three breaths; later words do not mend it. */
const FOLLOW_UP_MS = 2 * MINUTE_MS;

const endsFirst = ({ facts, call }: RuleContext, report: "bir" | "size_up_360"): boolean =>
  facts.milestones[report] === call.atMs &&
  reportIn(call, report) !== undefined &&
  !call.byDispatch;

const birMissing: Rule = {
  id: "bir.missing",
  summary:
    "Several units were dispatched, and the first to arrive gives no brief initial report in time.",
  notHeard: true,
  awaits: "Brief initial report",
  on: {
    on_scene(context, { unit, call }) {
      const { companies, callClass } = context.facts;
      const several = companies.filter((company) => company.dispatchedMs !== null).length > 1;
      if (!several || callClass?.medical || context.before.milestones.arrival !== undefined) return;
      const message = `No brief initial report heard from ${context.name(unit)}, the first to arrive`;
      context.expect(call.atMs + call.doctrine.timerMs("bir"), { key: "", unit, message });
    },
  },
  settled: ({ facts }) => facts.milestones.bir !== undefined,
};

function missingFromBir({ facts, phase, doctrine }: RuleContext): string[] {
  const { building } = facts;
  const missing = lacking({
    side: facts.arrivalSide,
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
  find: (context: RuleContext) => string[],
): (context: RuleContext) => void {
  return (context) => {
    const { facts, call } = context;
    const givenMs = facts.milestones[report];
    if (givenMs === undefined || call.atMs - givenMs > FOLLOW_UP_MS || !isStructure(facts)) return;
    const first = endsFirst(context, report);
    if (!first && !context.isOpen()) return;
    const missing = find(context);
    const draft = { key: "", missing, message: `The ${title} did not give ${either(missing)}` };
    if (missing.length === 0) context.clear();
    else if (first) context.raise({ ...draft, unit: call.unit });
    else if (call.reports.length > 0) context.amend(draft);
  };
}

const birIncomplete: Rule = {
  id: "bir.incomplete",
  summary:
    "On a structure, the first report leaves out side, stories, occupancy, construction, conditions, command or who has the 360.",
  on: { call_ended: checkElements("bir", "brief initial report", missingFromBir) },
};

function missingFrom360({ facts }: RuleContext): string[] {
  const { basement, basementEntrance, storiesCharlie } = facts.building;
  const hasBasement = basement !== "none" && (basement !== null || basementEntrance !== null);
  return lacking({
    "floors in front": facts.storiesAlpha,
    "floors in the rear": storiesCharlie,
    basement: hasBasement || basement,
    "basement entrance": !hasBasement || basementEntrance !== null,
    "basement conditions": !hasBasement || basement,
    "occupant status": facts.occupants,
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
  owed: (facts: Facts) => boolean,
): Rule {
  return {
    id,
    summary,
    notHeard: true,
    on: {
      call_ended(context, { call }) {
        if (endsFirst(context, "bir") && owed(context.facts))
          context.raise({ key: "", unit: call.unit, message });
      },
    },
    settled: ({ facts }) => !owed(facts),
  };
}

const hasWater = ({ waterSource, fillSite, milestones }: Facts): boolean =>
  (waterSource ?? fillSite ?? milestones.water_supply) !== undefined;

const water = waterDuty(
  "water.unidentified",
  "On a structure alarm, no water supply has been stated by the end of the first report.",
  "No water supply was heard by the brief initial report",
  (facts) => Boolean(facts.callClass?.structure) && !hasWater(facts),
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
  (facts) => !facts.hydrant && isStructure(facts) && isWorking(facts) && facts.fillSite === null,
);

const ric360: Rule = {
  id: "size-up.no-ric-360",
  summary: "The RIC gives no 360 of its own within the RIC time limit.",
  notHeard: true,
  on: {
    ric(context, { call }) {
      const [first] = context.facts.ric;
      if (!first || context.before.ric.length > 0 || !isStructure(context.facts)) return;
      const message = `No 360 heard from ${context.name(first.unit)}, the RIC`;
      context.expect(call.atMs + call.doctrine.timerMs("ric"), { unit: first.unit, message });
    },
  },
  settled: ({ facts, conversation, phase }, { sinceMs }) =>
    isControlled(facts) ||
    phase.mayday !== "none" ||
    facts.companies.some(
      ({ id }) => isRic(facts, id) && conversation.since(id, "sizeUpMs", sinceMs),
    ),
};

function awaitProgress(
  context: RuleContext,
  { call }: SignalOf<"command_established" | "command_transferred">,
): void {
  const { facts, phase, phaseBefore } = context;
  if (phase.command !== "strategic" || phaseBefore.command === "strategic" || !isWorking(facts))
    return;
  const message = "No progress report heard since the command post was set up";
  context.expect(call.atMs + call.doctrine.timerMs("progressReport"), {
    key: "",
    unit: facts.commander,
    message,
  });
}

const progressMissing: Rule = {
  id: "progress.missing",
  summary: "A working incident has no progress report in time after a command post is set up.",
  notHeard: true,
  on: { command_established: awaitProgress, command_transferred: awaitProgress },
  settled: ({ facts, conversation, phase }, { sinceMs }) =>
    conversation.lastMs("progress_report") >= sinceMs ||
    isControlled(facts) ||
    phase.lifecycle === "terminated" ||
    phase.mayday !== "none",
};

const progressIncomplete: Rule = {
  id: "progress.incomplete",
  summary:
    "On a structure, the first progress report leaves out the building or its conditions; or the final one what was found, done and remains.",
  on: {
    progress_report(context, { report, call }) {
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
      const first = !context.conversation.heard("progress_report");
      if (!isStructure(context.facts) || !call.byCommand || !(first || final)) return;
      const missing = lacking(
        final
          ? { "what was found": conditions, "what was done": actions, "who remains": resources }
          : { address, stories, occupancy, construction, conditions },
      );
      const message = `The ${final ? "final" : "progress"} report did not give ${either(missing)}`;
      if (missing.length > 0)
        context.raise({ key: final ? "final" : "first", unit: call.unit, missing, message });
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
