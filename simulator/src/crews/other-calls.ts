// The calls that are not fires in buildings.
import { ECC, type Report } from "@fireground/model";
import { type Script, until } from "../core/stage.ts";
import type { Scene } from "../incidents/scene.ts";
import { assumeCommand, terminate } from "./command-routine.ts";
import type { Company } from "./company.ts";

const HOSPITALS = ["Northgate Hospital", "Riverside Hospital", "the trauma center"];
const DISPOSITIONS = ["nothing found", "no hazard, turned over to the owner", "handled with a can"];
const WRECKS = [
  "two vehicles with heavy damage",
  "one vehicle into a pole",
  "one vehicle on its side",
];

export function runMinorCall(scene: Scene, arrivalsMs: number[]): void {
  scene.companies.forEach((company, index) => {
    company.work(singleUnit(company, arrivalsMs[index] ?? 0));
  });
}

function* singleUnit(company: Company, arrivalMs: number): Script {
  const { scene } = company;
  yield* company.respond(arrivalMs);
  yield* company.arrive();
  yield* scene.pause([240, 600]);
  yield* until(() => scene.pendingEvents === 0);
  if (company.role === "ems") return yield* transport(company, scene.random.within([2, 3]));
  const reports: Report[] = [{ kind: "status", status: "available" }];
  const remark = scene.plan.kind === "local_alarm" ? scene.random.pick(DISPOSITIONS) : undefined;
  yield* company.officer.say({ reports, remark });
  yield* scene.pause([5, 15]);
  yield* company.clear();
}

function* transport(medic: Company, priority: number): Script {
  const { scene, officer } = medic;
  const mistake = officer.slips("phrase.transport-incomplete");
  const destination = scene.random.pick(HOSPITALS);
  const status = "transporting";
  const reports: Report[] = [
    { kind: "status", status, destination, priority: mistake ? undefined : priority },
  ];
  yield* officer.say({ reports }, { mistake });
  medic.setStatus(status);
  yield* scene.pause([240, 600]);
  medic.setStatus("at_hospital");
  yield* scene.pause([180, 420]);
  yield* medic.clear();
}

export function runVehicleRescue(scene: Scene, arrivalsMs: number[]): void {
  const wreck = scene.random.pick(WRECKS);
  scene.companies.forEach((company, index) => {
    company.work(atCollision(company, arrivalsMs[index] ?? 0, wreck));
  });
  scene.stage.run(commandRescue(scene, wreck));
}

function* atCollision(company: Company, arrivalMs: number, wreck: string): Script {
  const { scene } = company;
  yield* company.respond(arrivalMs);
  if (company !== scene.companies[0]) {
    yield* company.arrive();
    if (company.role === "chief") yield* assumeCommand(company);
    return;
  }
  company.setStatus("on_scene");
  const reports: Report[] = [
    { kind: "on_scene" },
    { kind: "bir", use: `${wreck}, one patient entrapped` },
    { kind: "benchmark", name: "working_incident" },
    { kind: "command_established", name: scene.call.commandName },
  ];
  yield* company.officer.say({ to: ECC, reports }, { urgency: "urgent" });
}

function* commandRescue(scene: Scene, wreck: string): Script {
  const { command, companies } = scene;
  yield* until(() => companies.every(({ status }) => status === "on_scene"), 900_000);
  yield* scene.pause([20, 30]);
  const progress = {
    kind: "progress_report",
    address: scene.call.address,
    conditions: wreck,
  } as const;
  yield* command.say({
    to: ECC,
    reports: [{ ...progress, actions: "stabilizing the vehicle", resources: "holding all units" }],
  });
  const medic = companies.find(({ role }) => role === "ems");
  const tools = companies.findLast((company) => company.isSuppression && !company.hasCommand);
  const extrication = { kind: "order", task: "extrication" } as const;
  if (tools) yield* command.ask(tools.unit, extrication, ["acknowledgement"]);
  if (medic)
    yield* command.ask(medic.unit, { kind: "order", task: "patient_care" }, ["acknowledgement"]);
  yield* scene.pause([360, 600]);
  yield* until(() => scene.pendingEvents === 0);
  if (tools) yield* tools.report([], { remark: "the patient is out of the vehicle" });
  yield* scene.pause([60, 120]);
  if (medic) {
    medic.task = "patient_care";
    medic.work(transport(medic, 1));
  }
  yield* scene.pause([90, 180]);
  yield* terminate(scene, {
    ...progress,
    final: true,
    actions: "one patient extricated and transported",
    resources: "all units are returning",
  });
}
