// The first officer at a fire: the brief initial report, command, the 360 and the first line.
import { ECC, type Report, type ReportOf } from "@fireground/model";
import { type Script, sleep } from "../core/stage.ts";
import { sizeUpOf } from "../incidents/structure.ts";
import type { Company } from "./company.ts";
import { interiorJob, rescueOccupant } from "./interior.ts";
import type { Mistake } from "./mistakes.ts";

const SIZE_UP_MISTAKES = [
  "entry.before-360",
  "entry.basement-unknown",
  "entry.without-two-out",
  "entry.merged-with-360",
  "360.incomplete",
] as const;

/** One slip at most in the size-up, since each would hide the next. */
export function sizeUpMistake({ officer, scene }: Company): Mistake | false {
  if (scene.structure.victim) return false;
  const possible = SIZE_UP_MISTAKES.filter(
    (mistake) => mistake !== "entry.basement-unknown" || scene.structure.basement !== "none",
  );
  return possible.find((mistake) => officer.slips(mistake)) ?? false;
}

function initialReport(company: Company, mistake: Mistake | false): Report[] {
  const { structure, call, plan, companies, world } = company.scene;
  const { stories, constructionType, use, fire, victim } = structure;
  const fireFloor = fire.floor > 0 ? fire.floor : undefined;
  const bir: ReportOf<"bir"> =
    mistake === "bir.incomplete"
      ? { kind: "bir", use, showing: fire.showing }
      : {
          kind: "bir",
          side: "A",
          stories,
          constructionType,
          use,
          showing: fire.showing,
          fireFloor,
        };
  const source = plan.hydrant ? "the hydrant at the corner" : "the end of the driveway";
  const next = companies.find((other) => other !== company && other.role === "engine");
  const reports: (Report | false | undefined)[] = [
    { kind: "on_scene" },
    bir,
    mistake !== "water.unidentified" && { kind: "water_source", source },
    !plan.hydrant && { kind: "fill_site", location: call.fillSite },
    victim && { kind: "known_rescue", floor: victim.floor },
    { kind: "benchmark", name: "working_incident" },
    { kind: "command_established", name: call.commandName },
    { kind: "strategy", strategy: "offensive" },
    world.profile.resources.rid && { kind: "resource_request", resource: "rid" },
    victim
      ? { kind: "size_up_plan", plan: "unable", assignedTo: next?.unit }
      : { kind: "size_up_plan", plan: "self" },
  ];
  return reports.filter((report) => report !== false && report !== undefined);
}

export function* firstArrival(company: Company, slip: Mistake | false): Script {
  const { scene, officer } = company;
  const { structure, world } = scene;
  company.setStatus("on_scene");
  company.task = structure.victim ? "rescue" : "fire_attack";
  const late = officer.slips("bir.missing");
  if (late) {
    scene.plant(late, undefined, true);
    yield* company.arrive();
    yield* sleep((world.profile.timers.birSeconds + 10) * 1000);
  }
  const unsaidWater = scene.plan.hydrant && !late && officer.slips("water.unidentified");
  const mistake = unsaidWater || officer.slips("bir.incomplete");
  yield* officer.say(
    { to: ECC, reports: initialReport(company, mistake) },
    { urgency: "urgent", mistake },
  );
  if (structure.victim) return yield* rescueOccupant(company, structure.victim.floor);

  const entry = { task: "fire_attack", floor: structure.fire.floor } as const;
  if (slip === "entry.before-360") {
    yield* scene.pause([15, 25]);
    return yield* interiorJob(company, { ...entry, atOnce: true, mistake: slip });
  }
  yield* scene.pause(world.settings.sizeUpSeconds);
  const sizeUp = sizeUpOf(structure);
  if (slip === "entry.merged-with-360") {
    return yield* interiorJob(company, { ...entry, atOnce: true, mistake: slip, preface: sizeUp });
  }
  if (slip === "entry.basement-unknown") sizeUp.basement = "unknown";
  if (slip === "360.incomplete") sizeUp.occupants = undefined;
  const sent = yield* company.report([sizeUp], { mistake: slip === "360.incomplete" && slip });
  yield* scene.pause([8, 15]);
  const atOnce = slip === "entry.without-two-out";
  const hasSlipped = atOnce || (slip === "entry.basement-unknown" && sent?.whole);
  yield* interiorJob(company, { ...entry, atOnce, mistake: hasSlipped ? slip : false });
}
