// What each unit does at a fire without being told, by its order of arrival.
import { ECC, type Report } from "@fireground/model";
import { type Script, sleep, until } from "../core/stage.ts";
import type { Scene } from "../incidents/scene.ts";
import { sizeUpOf } from "../incidents/structure.ts";
import { assumeCommand, commandFire } from "./command-routine.ts";
import type { Company } from "./company.ts";
import { firstArrival, sizeUpMistake } from "./first-arrival.ts";
import { interiorJob } from "./interior.ts";
import type { Mistake } from "./mistakes.ts";

/** With no 360 heard by now, the second engine walks one. */
const SIZE_UP_WAIT_MS = 120_000;

export function runStructureFire(scene: Scene, arrivalsMs: number[]): void {
  const slip = sizeUpMistake(scene.commander);
  scene.companies.forEach((company, index) => {
    company.work(runAssignment(company, arrivalsMs[index] ?? 0, slip));
  });
  scene.stage.run(commandFire(scene));
}

function* runAssignment(company: Company, arrivalMs: number, slip: Mistake | false): Script {
  const { scene, role, officer } = company;
  const peers = scene.companies.filter((other) => other.role === role);
  const order = peers.indexOf(company) + 1;
  const { ricEngine } = scene.world.profile.conventions;
  if (role === "engine" && order > ricEngine && officer.slips("response.failed")) {
    scene.plant("response.failed", company.unit, true);
    return;
  }
  if (role === "chief" && order === 1) return yield* firstChief(company, arrivalMs);
  yield* company.respond(arrivalMs);
  if (company === scene.companies[0]) return yield* firstArrival(company, slip);
  const isFillSite = role === "engine" && order > ricEngine && !scene.plan.hydrant;
  const searches = company === searchCompany(scene);
  // Claimed before the arrival report, so that Command does not give the task to another.
  if (searches) company.task = "search";
  yield* company.arrive();
  if (searches) yield* primarySearch(company);
  else if (role === "engine" && order === 2) yield* secondEngine(company, slip);
  else if (role === "engine" && order === ricEngine) yield* rapidIntervention(company);
  else if (isFillSite) yield* fillSite(company);
  else if (role === "tanker") yield* shuttleWater(company);
  else yield* askOutOfTurn(company);
}

/** The first truck or squad, which takes the primary search. */
export function searchCompany({ companies }: Scene): Company | undefined {
  return companies.find(({ role }) => role === "truck" || role === "squad");
}

function* firstChief(chief: Company, arrivalMs: number): Script {
  const { scene } = chief;
  const enRoute = chief.officer.slips("command.en-route");
  yield* chief.respond(enRoute ? 0 : arrivalMs);
  if (enRoute) {
    yield* until(() => chief.knows("command_established"), 600_000);
    const reports: Report[] = [
      { kind: "command_transferred", name: scene.call.commandName, enRoute: true },
    ];
    yield* chief.officer.say({ to: ECC, reports }, { mistake: enRoute });
    scene.commander = chief;
    yield* sleep(Math.max(60_000, arrivalMs - scene.nowMs));
  }
  yield* chief.arrive();
  if (!enRoute) yield* assumeCommand(chief);
}

function* primarySearch(company: Company): Script {
  const { structure } = company.scene;
  const entry = { task: "search", floor: structure.stories } as const;
  const isAboveFire = structure.fire.floor < 0 && structure.occupants !== "trapped";
  const mistake = isAboveFire && company.officer.slips("entry.above-fire");
  yield* until(() => company.knows("entry") && company.knows("size_up_360"), 240_000);
  yield* company.scene.pause([10, 25]);
  yield* interiorJob(company, mistake ? { ...entry, atOnce: true, mistake } : entry);
}

function* secondEngine(company: Company, firstEnginesSlip: Mistake | false): Script {
  const { scene } = company;
  const { sizeUpSeconds } = scene.world.settings;
  company.task = "two_out";
  yield* until(() => company.knows("command_established"), 90_000);
  if (firstEnginesSlip === "entry.without-two-out")
    yield* until(() => company.knows("entry"), 180_000);
  yield* company.report([{ kind: "two_out" }]);
  const hasSizeUp = (): boolean => company.knows("size_up_360");
  if (company.knows("known_rescue") || !(yield* until(hasSizeUp, SIZE_UP_WAIT_MS))) {
    yield* scene.pause(sizeUpSeconds);
    yield* company.report([sizeUpOf(scene.structure)], { unless: hasSizeUp });
  }
  yield* scene.pause(sizeUpSeconds);
  yield* company.report([{ kind: "benchmark", name: "water_supply" }]);
  yield* until(() => company.knows("ric"));
  company.task = undefined;
}

function* rapidIntervention(company: Company): Script {
  const { scene, officer } = company;
  const { profile, settings } = scene.world;
  const mistake = officer.slips("ric.understaffed");
  const personnel = mistake ? profile.conventions.ricMinimum - 1 : company.staffing;
  company.task = "ric";
  company.isRic = true;
  yield* company.report([{ kind: "ric", side: "A", personnel }], { mistake, urgency: "urgent" });
  yield* scene.pause(settings.sizeUpSeconds);
  yield* company.report([sizeUpOf(scene.structure)]);
}

function* fillSite(company: Company): Script {
  company.task = "water_supply";
  yield* company.report([{ kind: "fill_site", location: company.scene.call.fillSite }]);
}

/** Tankers talk on the water supply talkgroup, which the ECC does not monitor. */
function* shuttleWater(tanker: Company): Script {
  const { scene, officer } = tanker;
  const [waterSupply] = scene.world.talkgroups.supporting(scene.talkgroup);
  if (!waterSupply) return;
  yield* officer.select(waterSupply);
  for (;;) {
    for (const remark of [
      "dumping now",
      "empty and heading to the fill site",
      "full and returning",
    ]) {
      yield* scene.pause([60, 150]);
      yield* officer.say({ reports: [], remark });
    }
  }
}

/** A spare company may ask the ECC for something itself, or Command may ask for a unit by name. */
function* askOutOfTurn(company: Company): Script {
  const { scene, officer } = company;
  const [squad] = scene.world.fleet.free("squad");
  if (
    company.role !== "ems" ||
    !(yield* until(() => company.knows("command_established"), 120_000))
  )
    return;
  const notCommand = officer.slips("request.not-command");
  if (notCommand) {
    const reports: Report[] = [{ kind: "resource_request", what: "one additional medic unit" }];
    yield* officer.say({ to: ECC, reports }, { mistake: notCommand });
  }
  const named = squad !== undefined && scene.command.talker.slips("request.named-unit");
  if (named) {
    yield* scene.command.say(
      { to: ECC, reports: [{ kind: "resource_request", units: [squad] }] },
      { mistake: named },
    );
  }
}
