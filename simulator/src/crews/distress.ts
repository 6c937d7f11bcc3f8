// A member in trouble, and the crew that goes in after them.
import { companyOf, ECC, type ReportOf } from "@fireground/model";
import { type Script, sleep, until } from "../core/stage.ts";
import type { InjectionOf } from "../drills/schema.ts";
import type { Transmission } from "../happenings.ts";
import type { Distress } from "../incidents/scene.ts";
import { whereabouts } from "../speech/vocabulary.ts";
import type { Company } from "./company.ts";
import { enter, leave } from "./interior.ts";
import { has, Talker } from "./talker.ts";

const TROUBLES = [
  "I'm trapped under a ceiling",
  "I'm lost and off the line",
  "I'm entangled in wires",
  "my leg is pinned and I can't move",
  "I'm disoriented and running out of air",
];
const NAMES = ["Firefighter Okafor", "Firefighter Lindqvist", "Firefighter Marlowe"];
/** Unanswered calls before a member on the wrong talkgroup thinks to check the selector. */
const CALLS_BEFORE_CHECKING = 2;

/** The next portable of a company, on the incident's talkgroup. */
export function memberOf(company: Company): Talker {
  const { scene, unit } = company;
  const carried = scene.talkers.filter(({ radio }) => radio.name.startsWith(`${unit}-`)).length;
  const name = `${unit}-${String.fromCharCode(65 + Math.min(25, Math.max(1, carried)))}`;
  const member = new Talker(scene, name, scene.talkgroup);
  member.radio.setCoverage(company.officer.radio.view().inCoverage);
  return member;
}

/** Puts one of a crew down where it works. The rest stay near until told otherwise. */
export function goDown(company: Company, member: Talker, what?: string): Distress {
  const { scene } = company;
  const distress: Distress = {
    company,
    member,
    what: what ?? scene.random.pick(TROUBLES),
    floor: company.place?.floor ?? 1,
    side: scene.random.pick(["B", "C", "D"] as const),
    sinceMs: scene.nowMs,
    stage: "down",
  };
  scene.distress.push(distress);
  company.work();
  return distress;
}

function maydayOf(
  { company, member, what, floor, side }: Distress,
  isRepeat: boolean,
): ReportOf<"mayday"> {
  const { profile, signs } = company.scene.world;
  const who = `${signs.spoken(company.unit)} ${member === company.officer ? "officer" : "firefighter"}`;
  const where = whereabouts(floor, side);
  const report = { kind: "mayday", unit: company.unit, who, what, where, floor, side } as const;
  const air = `I have ${Math.round(company.airPsi / 100) * 100} psi`;
  if (profile.conventions.maydayContent !== "lunar") return isRepeat ? { ...report, air } : report;
  const name = company.scene.random.pick(NAMES);
  return { ...report, name, task: company.task, air, needs: "I need the RIC" };
}

/** Presses the button and calls the MAYDAY, again and again until Command answers it. */
export function* callMayday(distress: Distress, on: InjectionOf<"mayday">["on"]): Script {
  const { company, member } = distress;
  const { scene } = company;
  const { recorder, settings, talkgroups } = scene.world;
  const wrong = {
    support: talkgroups.supporting(scene.talkgroup)[0],
    talk_around: talkgroups.talkAround,
  };
  if (on !== "operations" && !member.seat) yield* member.select(wrong[on] ?? scene.talkgroup);
  let answered = false;
  member.onHeard((heard) => {
    answered ||= isAnswer(heard, company);
  });
  const isOver = (): boolean => answered || distress.stage !== "down";
  yield* member.pressButton();
  yield* sleep(1000);
  const firstTryMs = scene.nowMs;
  let through = false;
  for (let calls = 1; !isOver(); calls++) {
    const mistake = calls === 1 && member.slips("mayday.incomplete");
    const full = maydayOf(distress, calls > 1);
    const report = mistake ? { kind: full.kind, unit: full.unit, who: full.who } : full;
    const sent = yield* member.say(
      { reports: [report] },
      { urgency: "now", mistake, unless: isOver },
    );
    if (sent && !through) {
      through = scene.eccHeard(sent) && !sent.cutOff;
      scene.plant("mayday.declared", company.unit, through ? { ...sent, whole: true } : false);
      const delayMs = sent.startMs - firstTryMs;
      if (through)
        recorder.add({ type: "mayday_through", radio: sent.radio, atMs: sent.startMs, delayMs });
    }
    yield* until(isOver, settings.repeatAfterMs);
    while (!isOver() && isOnAir(member, company)) yield* sleep(500);
    if (calls === CALLS_BEFORE_CHECKING && !isOver()) yield* member.select(scene.talkgroup);
  }
}

/** Command may be giving the answer just now. */
function isOnAir(member: Talker, { scene }: Company): boolean {
  const commander = scene.commander.officer.radio;
  return commander.keyed && commander.talkgroup === member.radio.talkgroup;
}

function isAnswer(heard: Transmission, { scene, unit }: Company): boolean {
  if (heard.radio !== scene.commander.officer.radio.name || has(heard, "say_again")) return false;
  const readback = heard.reports.find((report) => report.kind === "mayday_readback");
  if (readback) return (readback.unit ?? unit) === unit;
  return heard.to !== undefined && companyOf(heard.to) === unit && has(heard, "acknowledgement");
}

/** A button pressed by accident: the member owns up when challenged, and resets it. */
export function* pressByAccident(company: Company): Script {
  const member = memberOf(company);
  yield* member.pressButton();
  yield* member.listenFor((heard) => has(heard, "button"), 20_000);
  const reports = [{ kind: "button", about: "accidental", unit: company.unit } as const];
  yield* member.say({ to: ECC, reports }, { urgency: "answer" });
  yield* sleep(3000);
  member.radio.resetButton();
}

/** Finds the member that Command sent this crew for, and brings them out. */
export function* rescueMember(rescuer: Company, floor: number): Script {
  const { scene } = rescuer;
  const { rescueSeconds } = scene.world.settings;
  const waiting = [...scene.command.maydays.values()].filter((each) => !each.extricated);
  const sought =
    waiting.find((each) => each.rescuer === rescuer) ?? waiting.find((each) => !each.rescuer);
  const down = scene.membersDown.filter(({ company }) => company.unit === sought?.unit);
  if (sought) sought.rescuer = rescuer;
  for (const distress of down) distress.rescuer = rescuer;
  yield* enter(rescuer, { task: "rescue", floor, atOnce: true });
  for (const stage of sought ? (["located", "extricated"] as const) : []) {
    yield* scene.pause(rescueSeconds);
    for (const distress of down) distress.stage = stage === "located" ? stage : "rescued";
    const progress = { kind: "rescue_progress", stage, unit: sought?.unit } as const;
    yield* rescuer.report([progress], { urgency: "urgent" });
  }
  const theirCrew = scene.company(sought?.unit);
  if (theirCrew && theirCrew !== rescuer) theirCrew.work(leave(theirCrew));
  if (!theirCrew?.officer.seat) theirCrew?.officer.radio.select(scene.talkgroup);
  for (const { member } of down) {
    member.radio.setCoverage(true);
    member.radio.resetButton();
  }
  if (!sought) yield* scene.pause(rescueSeconds);
  scene.structure.victim = undefined;
  yield* leave(rescuer);
}
