import {
  isMonitored,
  type Profile,
  type TalkgroupPlan,
  talkgroupResolver,
} from "@fireground/model";

const plain = (use: TalkgroupPlan["use"]): TalkgroupPlan => ({ use, zone: "A", aliases: [] });

/** The profile's zones and talkgroups, with stand-ins for those that a profile leaves out. */
export class Talkgroups {
  readonly main: string;
  readonly firegrounds: readonly string[];
  /** For calls whose class names no talkgroup. */
  readonly operations: string;
  readonly #resolve: (name: string) => string | undefined;
  readonly #plans: Map<string, TalkgroupPlan>;

  constructor(profile: Profile) {
    this.#resolve = talkgroupResolver(profile);
    this.#plans = new Map(Object.entries(profile.talkgroups));
    const listed = profile.firegrounds.length > 0 ? profile.firegrounds : this.#used("fireground");
    this.main = this.#used("main")[0] ?? "Main";
    this.operations = this.#used("operations")[0] ?? "Ops";
    this.firegrounds = listed.length > 0 ? listed : ["Tac 1", "Tac 2", "Tac 3", "Tac 4"];
    this.#ensure(this.main, "main");
    this.#ensure(this.operations, "operations");
    for (const id of this.firegrounds) this.#ensure(id, "fireground");
  }

  has(id: string): boolean {
    return this.#plans.has(id);
  }

  /** The id for any of a talkgroup's names. */
  resolve(name: string): string | undefined {
    return this.has(name) ? name : this.#resolve(name);
  }

  get ids(): string[] {
    return [...this.#plans.keys()];
  }

  /** What a radio's selector offers. */
  zones(): { zone: string; talkgroups: { id: string; label: string }[] }[] {
    const plans = [...this.#plans];
    return [...new Set(plans.map(([, plan]) => plan.zone))].map((zone) => ({
      zone,
      talkgroups: plans
        .filter(([, plan]) => plan.zone === zone)
        .map(([id, plan]) => ({ id, label: plan.label ?? id })),
    }));
  }

  use(id: string): TalkgroupPlan["use"] {
    return this.#plans.get(id)?.use ?? "other";
  }

  isMonitored(id: string): boolean {
    const plan = this.#plans.get(id);
    return plan !== undefined && plan.use !== "talk_around" && isMonitored(plan);
  }

  /** In the profile's order: water supply first, then staging. */
  supporting(fireground: string): string[] {
    return this.#used("support").filter((id) => this.#plans.get(id)?.supports === fireground);
  }

  get talkAround(): string | undefined {
    return this.#used("talk_around")[0];
  }

  spoken(id: string): string {
    const alias = this.#plans.get(id)?.aliases.find((each) => /^\p{L}+ \d+$/u.test(each));
    return alias ?? (/^\d+$/.test(id) ? `talkgroup ${id}` : id);
  }

  #used(use: TalkgroupPlan["use"]): string[] {
    return [...this.#plans].filter(([, plan]) => plan.use === use).map(([id]) => id);
  }

  #ensure(id: string, use: TalkgroupPlan["use"]): void {
    if (!this.#plans.has(id)) this.#plans.set(id, plain(use));
  }
}
