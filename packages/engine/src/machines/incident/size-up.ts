// What is known of the building, from the brief initial report to the 360.
import type { SignalOf } from "../../signals.ts";
import { type Change, withMilestone } from "./edits.ts";
import type { Facts } from "./facts.ts";
import { type Heard, incidentSetup, record } from "./setup.ts";

const WORSE = { nothing: 0, smoke: 1, fire: 2 } as const;

type Showing = keyof typeof WORSE;

function worseOf(known: Showing | null, said: Showing | undefined): Showing | null {
  return said && WORSE[said] >= WORSE[known ?? "nothing"] ? said : known;
}

function describe(facts: Facts, signal: SignalOf<"bir" | "progress_report">): Change {
  const { building } = facts;
  const { report } = signal;
  return {
    address: facts.address ?? report.address ?? null,
    building: {
      ...building,
      // A later report from the rear counts its own storeys.
      stories: building.stories ?? report.stories ?? null,
      constructionType: report.constructionType ?? building.constructionType,
      occupancy: building.occupancy ?? report.occupancy ?? null,
      use: building.use ?? report.use ?? null,
    },
  };
}

function recordBir(facts: Facts, signal: SignalOf<"bir">): Change {
  const { report, call } = signal;
  const { building = facts.building, ...described } = describe(facts, signal);
  const showing = worseOf(building.showing, report.showing);
  const fireBelow = (report.fireFloor ?? 0) < 0 && report.showing === "fire";
  return {
    ...described,
    ...withMilestone(facts, "bir", call.atMs),
    arrivalSide: facts.arrivalSide ?? report.side ?? null,
    building: { ...building, showing, basement: fireBelow ? "fire" : building.basement },
  };
}

function record360(facts: Facts, { report, call }: SignalOf<"size_up_360">): Change {
  const { building } = facts;
  return {
    ...withMilestone(facts, "size_up_360", call.atMs),
    storiesAlpha: report.storiesAlpha ?? facts.storiesAlpha,
    occupants: report.occupants ?? facts.occupants,
    building: {
      ...building,
      stories: report.storiesAlpha ?? building.stories,
      showing: worseOf(building.showing, report.showing),
      storiesCharlie: report.storiesCharlie ?? building.storiesCharlie,
      basement: report.basement ?? building.basement,
      basementEntrance: report.basementEntrance ?? building.basementEntrance,
    },
  };
}

function recordFdc({ building }: Facts, { report }: SignalOf<"fdc">): Change {
  const fdc = building.fdc === "covered" ? "covered" : (report.status ?? "present");
  return { building: { ...building, fdc } };
}

function handsOn360({ event: { report } }: Heard<"size_up_plan">): boolean {
  return report.plan === "assigned" || report.assignedTo !== undefined;
}

function walks360({ event }: Heard<"size_up_plan">): boolean {
  return event.report.plan === "self";
}

const handOn = { guard: handsOn360, target: "handed_on" } as const;
const planned = [handOn, { guard: walks360, target: "walking" }] as const;

export const sizeUp = incidentSetup.createStateConfig({
  initial: "awaiting_bir",
  on: {
    bir: { actions: record(recordBir) },
    size_up_360: { target: ".complete", actions: record(record360) },
    progress_report: { actions: record(describe) },
    basement: {
      actions: record(({ building }, { report }) => ({
        building: { ...building, basement: report.basement ?? building.basement },
      })),
    },
    occupants: {
      actions: record(({ occupants }, { report }) => ({
        occupants: report.occupants ?? occupants,
      })),
    },
    known_rescue: { actions: record(() => ({ knownRescue: true })) },
    investigating: { actions: record(() => ({ investigating: true })) },
    water_source: {
      actions: record(({ waterSource }, { report }) => ({
        waterSource: waterSource ?? report.source ?? "stated",
      })),
    },
    fill_site: { actions: record((_, { report }) => ({ fillSite: report.location ?? "named" })) },
    fdc: { actions: record(recordFdc) },
  },
  states: {
    awaiting_bir: {
      on: { bir: { target: "reported", actions: record(recordBir) }, size_up_plan: planned },
    },
    reported: { on: { size_up_plan: planned } },
    walking: { on: { size_up_plan: handOn } },
    handed_on: {},
    complete: {},
  },
});
