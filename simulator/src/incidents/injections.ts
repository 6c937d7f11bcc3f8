// The things that a drill or an instructor makes happen.
import { companyOf, ECC } from "@fireground/model";
import { type Script, sleep, until } from "../core/stage.ts";
import { followEvacuation, withdraw } from "../crews/command-evacuation.ts";
import { callRoll } from "../crews/command-par.ts";
import type { Company } from "../crews/company.ts";
import { callMayday, goDown, memberOf, pressByAccident } from "../crews/distress.ts";
import { canOf } from "../crews/interior.ts";
import { searchCompany } from "../crews/running-assignments.ts";
import type { IncidentPlan, Injection, InjectionOf } from "../drills/schema.ts";
import type { Scene } from "./scene.ts";
import { disturbSite } from "./site-faults.ts";

/** An event waits this long for the crew it names to be inside, and as long again for any crew. */
const CREW_WAIT_MS = 420_000;

/** Clean runs leave these out. */
const EMERGENCIES: readonly Injection["type"][] = [
  "mayday",
  "button",
  "evacuation",
  "collapse",
  "withdrawal",
  "dead_spot",
  "access_list",
  "failsoft",
];

export function scheduleEvent(scene: Scene, event: IncidentPlan["events"][number]): void {
  if (scene.world.clean && EMERGENCIES.includes(event.type)) return;
  const { companies } = scene;
  const hasChief = companies.some(({ role }) => role === "chief");
  const moments = {
    dispatch: () => true,
    arrival: () => companies.some(({ status }) => status === "on_scene"),
    entry: () => companies.some(({ entries }) => entries > 0),
    command: () =>
      scene.commander.status === "on_scene" && (!hasChief || scene.commander.role === "chief"),
  };
  inject(scene, event, function* () {
    yield* until(moments[event.after], 1_200_000);
    yield* scene.pause(event.seconds);
  });
}

/** Starts an event, after `delay` if one is given. The incident does not end before it is over. */
export function inject(scene: Scene, event: Injection, delay?: () => Script): void {
  scene.pendingEvents++;
  scene.stage.run(
    (function* () {
      if (delay) yield* delay();
      yield* happen(scene, event);
      scene.pendingEvents--;
    })(),
  );
}

function* happen(scene: Scene, event: Injection): Script {
  switch (event.type) {
    case "mayday":
      return yield* mayday(scene, event);
    case "button":
      return yield* button(scene, event);
    case "evacuation":
    case "collapse":
      return yield* worsen(scene, event);
    case "withdrawal": {
      const crew = yield* crewInside(scene, event.crew, (company) => !company.hasCommand);
      if (crew) yield* withdraw(scene.command, crew);
      return;
    }
    case "par":
      yield* until(
        () => scene.command.inside.length > 0 && !scene.command.inEmergency,
        CREW_WAIT_MS,
      );
      yield* callRoll(scene.command);
      return;
    case "restriction":
      return yield* restrict(scene, event.forSeconds);
    case "heavy_traffic":
      return yield* heavyTraffic(scene, event.forSeconds);
    case "dead_spot":
      return yield* deadSpot(scene, event);
    default:
      return yield* disturbSite(scene, event);
  }
}

function named(scene: Scene, crew: string): Company | undefined {
  if (crew === "search") return searchCompany(scene);
  if (crew === "attack")
    return scene.companies.find(({ task, place }) => place && task === "fire_attack");
  return scene.company(scene.world.signs.canonical(crew));
}

/** The named crew once it is inside; failing that, any that is. */
function* crewInside(
  scene: Scene,
  crew: string,
  fits: (company: Company) => boolean = () => true,
): Script<Company | undefined> {
  const isAtRisk = (company: Company | undefined): boolean =>
    company?.place !== undefined &&
    company.task !== "rescue" &&
    company.entered > 1 &&
    fits(company) &&
    !scene.membersDown.some((distress) => distress.company === company);
  const isComing = (): boolean => crew !== "any" && (named(scene, crew)?.entries ?? 1) === 0;
  yield* until(() => !isComing(), CREW_WAIT_MS);
  if (isAtRisk(named(scene, crew))) return named(scene, crew);
  yield* until(() => scene.companies.some(isAtRisk), CREW_WAIT_MS);
  const atRisk = scene.companies.filter(isAtRisk);
  return atRisk.length > 0 ? scene.random.pick(atRisk) : undefined;
}

/** Waits until a field radio is some way into a message long enough to be in the way. */
function* awaitTraffic(scene: Scene): Script {
  const giveUpAtMs = scene.nowMs + 90_000;
  while (scene.nowMs < giveUpAtMs && scene.world.air.remainingMs(scene.talkgroup) < 6500) {
    yield* sleep(300);
  }
  yield* sleep(1500);
}

function* mayday(scene: Scene, event: InjectionOf<"mayday">): Script {
  if (event.duringTraffic && (yield* crewInside(scene, event.crew))) yield* awaitTraffic(scene);
  const company = yield* crewInside(scene, event.crew);
  if (!company) return;
  const isPerson = company.officer.seat?.role === "interior_crew";
  const distress = goDown(company, isPerson ? company.officer : memberOf(company), event.what);
  scene.stage.run(callMayday(distress, event.on));
  // A crew whose member has been calling unheard raises the alarm by the roll.
  const isKnown = (): boolean =>
    scene.command.maydays.has(company.unit) || distress.stage !== "down";
  if (!(yield* until(isKnown, 240_000))) yield* callRoll(scene.command);
}

function* button(scene: Scene, { crew, outcome }: InjectionOf<"button">): Script {
  if (outcome === "accidental")
    return yield* pressByAccident(named(scene, crew) ?? scene.commander);
  const company = yield* crewInside(scene, crew, ({ officer }) => !officer.seat);
  if (!company) return;
  const { member } = goDown(company, memberOf(company), "unconscious");
  yield* member.pressButton();
  yield* sleep(2000);
  scene.plant("button.unverified", company.unit, scene.dispatcher.alarms.has(member.radio.name));
  if (!(yield* until(() => scene.command.maydays.has(company.unit), 120_000)))
    yield* callRoll(scene.command);
}

/** The fire gets the upper hand. Command sees that; a collapse is called in by a crew inside. */
function* worsen(scene: Scene, event: InjectionOf<"evacuation" | "collapse">): Script {
  const { command, structure } = scene;
  const crew = yield* crewInside(scene, event.missing ?? "any");
  command.afterEvacuation = event.afterwards;
  structure.collapsed ||= event.type === "collapse";
  if (event.afterwards === "defensive") structure.fire.stage = "through_the_roof";
  if (crew && event.missing) goDown(crew, memberOf(crew), "cut off from the crew");
  if (crew && event.type === "collapse" && !crew.hasCommand) {
    const reports = [
      { kind: "priority_traffic" },
      { kind: "sudden_event", event: "collapse" },
    ] as const;
    const sent = yield* crew.report([...reports], { urgency: "first" });
    if (!crew.officer.seat) scene.plant("priority.traffic", crew.unit, sent);
    if (yield* until(() => command.evacuating, 30_000)) return;
  }
  yield* followEvacuation(command, false);
}

function* restrict(scene: Scene, forSeconds: number): Script {
  const { command } = scene;
  yield* command.say({ to: ECC, reports: [{ kind: "restriction", action: "restrict" }] });
  yield* sleep(forSeconds * 1000);
  yield* until(() => !command.inEmergency);
  yield* command.say(
    { to: ECC, reports: [{ kind: "restriction", action: "lift" }] },
    { urgency: "urgent" },
  );
}

/** Crews inside volunteer one report after another. */
function* heavyTraffic(scene: Scene, forSeconds: number): Script {
  const endMs = scene.nowMs + forSeconds * 1000;
  const unless = (): boolean => scene.nowMs > endMs || scene.command.inEmergency;
  while (!unless()) {
    const crews = scene.companies.filter(
      (company) =>
        company.place &&
        scene.command.board.has(company.unit) &&
        !company.officer.seat &&
        company.present === company.entered,
    );
    const crew = crews.length > 0 ? scene.random.pick(crews) : undefined;
    if (crew) yield* crew.report([canOf(crew)], { unless: () => unless() || !crew.place });
    yield* sleep(2500);
  }
}

function* deadSpot(scene: Scene, { crew, forSeconds }: InjectionOf<"dead_spot">): Script {
  const isFire = scene.plan.kind === "structure_fire";
  const company = isFire ? yield* crewInside(scene, crew) : (named(scene, crew) ?? scene.commander);
  if (!company) return;
  const cover = (inCoverage: boolean): void => {
    const carried = scene.talkers.filter(({ radio }) => companyOf(radio.name) === company.unit);
    for (const { radio } of carried) radio.setCoverage(inCoverage);
  };
  cover(false);
  yield* sleep(forSeconds * 1000);
  cover(true);
}
