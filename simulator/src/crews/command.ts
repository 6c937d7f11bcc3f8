import { COMMAND, companyOf, ECC, type Report, type ReportOf, type Task } from "@fireground/model";
import type { Script } from "../core/stage.ts";
import type { Transmission } from "../happenings.ts";
import type { Scene } from "../incidents/scene.ts";
import type { Message } from "../speech/message.ts";
import { answerPriorityTraffic, followEvacuation } from "./command-evacuation.ts";
import { answerMayday, declareFor, type MaydayCase, verifyButton } from "./command-mayday.ts";
import type { Company } from "./company.ts";
import { has, type Manner, type Said, type Talker } from "./talker.ts";
import { replyToUnclear } from "./unclear.ts";

/** What Command believes about one crew that has been inside. */
export interface BoardEntry {
  unit: string;
  inside: boolean;
  personnel?: number;
  floor?: number;
  task?: Task;
  /** Its answer since the latest roll began. */
  par?: "whole" | "short";
}

/** News that Command acknowledges with a word. */
const NEWS = [
  "benchmark",
  "two_out",
  "ric",
  "size_up_360",
  "rescue_progress",
  "fill_site",
] as const;

function writeCount(crew: BoardEntry, report: ReportOf<"exit" | "par">): void {
  if (report.kind === "exit" || report.inside === false) crew.inside = false;
  if (report.kind === "exit") return;
  const isFewer = (report.personnel ?? Number.POSITIVE_INFINITY) < (crew.personnel ?? 0);
  crew.par = isFewer || report.missing ? "short" : "whole";
}

/** Whoever has command: the worksheet, filled only from what their radio received. */
export class Command {
  readonly scene: Scene;
  readonly board = new Map<string, BoardEntry>();
  readonly maydays = new Map<string, MaydayCase>();
  /** Benchmarks heard. */
  readonly reached = new Set<string>();
  /** What follows an evacuation, when Command has not said. */
  afterEvacuation: "defensive" | "reenter" = "reenter";
  evacuating = false;
  defensive = false;
  rolling = false;
  lastParMs: number | undefined;

  constructor(scene: Scene) {
    this.scene = scene;
  }

  get talker(): Talker {
    return this.scene.commander.officer;
  }

  get inside(): BoardEntry[] {
    return [...this.board.values()].filter(({ inside }) => inside);
  }

  get inEmergency(): boolean {
    return this.evacuating || this.maydays.size > 0;
  }

  *say(message: Message, manner: Manner = {}): Said {
    return yield* this.talker.say(message, { ...manner, as: COMMAND });
  }

  /** Calls a company, and waits for its reply to carry one of `kinds`. */
  *ask(unit: string, report: Report, kinds: Report["kind"][], manner: Manner = {}): Said {
    const isReply = (heard: Transmission): boolean =>
      companyOf(heard.radio) === unit && has(heard, ...kinds);
    const asked = yield* this.say({ to: unit, reports: [report] }, manner);
    return asked && (yield* this.talker.listenFor(isReply, this.patienceMs(unit)));
  }

  /** A roll can end in a MAYDAY, and a MAYDAY ends in a roll: the two meet here. */
  declareMissing(unit: string): Script {
    return declareFor(this, unit);
  }

  /** How long Command waits for a company to answer. */
  patienceMs(unit: string): number {
    const { settings, profile } = this.scene.world;
    const isPerson = this.scene.company(unit)?.officer.seat !== undefined;
    return isPerson ? settings.personPatienceMs : (profile.timers.parAnswerSeconds + 5) * 1000;
  }

  /** The company to give a task to: one with fresh air, if there is one. */
  freeCompany(): Company | undefined {
    const free = this.scene.companies.filter((company) => company.isFree && !company.hasCommand);
    return free.find((company) => company.entries === 0) ?? free[0];
  }

  hear(heard: Transmission): void {
    const { scene } = this;
    const own = heard.radio === this.talker.radio.name;
    for (const report of heard.reports) this.#write(report, companyOf(heard.radio), own);
    const response = own ? this.#followOwn(heard) : this.#respond(heard);
    if (response) scene.stage.run(response);
  }

  #write(report: Report, unit: string, own: boolean): void {
    const known = this.board.get(unit);
    if (
      report.kind === "entry" ||
      (report.kind === "can" && !known && report.floor !== undefined)
    ) {
      const { personnel, floor, task } = report;
      this.board.set(unit, { unit, inside: true, personnel, floor, task });
      this.lastParMs ??= this.scene.nowMs;
    } else if (known && (report.kind === "exit" || report.kind === "par")) {
      writeCount(known, report);
    } else if (report.kind === "benchmark" && report.name) {
      this.reached.add(report.name);
    } else if (report.kind === "rescue_progress" && report.stage === "extricated") {
      const rescued = [...this.maydays.values()].filter((each) => each.rescuer?.unit === unit);
      for (const mayday of rescued) mayday.extricated = true;
    } else if (own) {
      this.#decide(report);
    }
  }

  /** Command's own words bind the incident, whether a person or the simulator chose them. */
  #decide(report: Report): void {
    const { scene } = this;
    if (report.kind === "strategy") this.defensive = report.strategy === "defensive";
    if (report.kind === "restriction") scene.hush("restriction", report.action !== "lift");
    if (report.kind === "talkgroup_move" && report.whole && report.talkgroup) {
      if (scene.world.talkgroups.has(report.talkgroup)) scene.talkgroup = report.talkgroup;
    }
  }

  #followOwn(heard: Transmission): Script<unknown> | undefined {
    const mayday = heard.reports.find((report) => report.kind === "mayday");
    if (mayday) return answerMayday(this, mayday.unit ?? companyOf(heard.radio), mayday, "own");
    return has(heard, "evacuation") ? followEvacuation(this, true) : undefined;
  }

  #respond(heard: Transmission): Script<unknown> | undefined {
    const unit = companyOf(heard.radio);
    const find = <Kind extends Report["kind"]>(kind: Kind): ReportOf<Kind> | undefined =>
      heard.reports.find((report): report is ReportOf<Kind> => report.kind === kind);
    if (unit === ECC) return this.#answerDispatcher(heard);
    const mayday = find("mayday") ?? find("mayday_possible");
    if (mayday)
      return answerMayday(this, mayday.unit ?? unit, { ...mayday, kind: "mayday" }, "caller");
    if (has(heard, "evacuation")) return followEvacuation(this, false);
    if (has(heard, "priority_traffic")) return answerPriorityTraffic(this, heard);
    if (heard.to !== COMMAND || heard.cutOff || this.scene.commander.status !== "on_scene") {
      return undefined;
    }
    if (has(heard, "say_again")) return this.talker.sayAgain();
    if (heard.unconfirmed) return this.#reply(unit, [], heard.unconfirmed);
    if (has(heard, "transfer_briefing")) return this.#reply(unit, [], "that is correct");
    if (!heard.understood) {
      const { reports, remark } = replyToUnclear(heard, this.scene.world.signs);
      return this.#reply(unit, reports, remark);
    }
    const isNews = has(heard, ...NEWS, "can", "entry", "exit", "resource_request");
    return isNews ? this.#reply(unit, [{ kind: "acknowledgement", bare: true }]) : undefined;
  }

  #answerDispatcher({ reports, to }: Transmission): Script<unknown> | undefined {
    for (const report of reports) {
      if (report.kind === "evacuation") return followEvacuation(this, false);
      if (to !== COMMAND) continue;
      if (report.kind === "say_again") return this.talker.sayAgain();
      if (report.kind === "button" && report.unit) return verifyButton(this, report.unit);
      if ((report.kind === "mayday_mention" || report.kind === "mayday_readback") && report.unit) {
        return answerMayday(this, report.unit, { kind: "mayday" }, "dispatcher");
      }
      if (report.kind === "duration_reminder") {
        return this.#reply(ECC, [{ kind: "acknowledgement", bare: true }]);
      }
      if (report.kind === "notification" && report.about !== "dedicated_dispatcher") {
        const rid: Report = { kind: "resource_request", resource: "rid" };
        const asked = reports.filter(({ kind }) => kind === "notification");
        return this.#reply(ECC, report.about === "rid" ? [rid] : asked);
      }
    }
    return undefined;
  }

  /** A word of reply that has had to wait, or that an emergency has overtaken, is dropped. */
  #reply(to: string, reports: Report[], remark?: string): Said {
    const { scene } = this;
    const [heardAtMs, maydays] = [scene.nowMs, this.maydays.size];
    const isStale = (): boolean => !this.talker.seat && scene.nowMs > heardAtMs + 15_000;
    const unless = (): boolean => isStale() || this.maydays.size > maydays;
    return this.say({ to, reports, remark }, { urgency: "answer", unless });
  }
}
