// Holds the board that was built from a recogniser's words against the one built from the truth.
import { createEngine, type Engine } from "@fireground/engine";
import type { Finding, FiregroundEvent, IncidentView, Profile } from "@fireground/model";

/** Each emergency's rules, and the word that a plain keyword alert would listen for. */
const EMERGENCIES = {
  mayday: { rules: ["mayday.declared", "mayday.possible"], keyword: /may\W?day/i },
  evacuation: { rules: ["evacuation.ordered", "evacuation.possible"], keyword: /evacuat/i },
};

export interface Alarms {
  called: number;
  /** As certain, and only as possible. */
  raised: number;
  suspected: number;
  /** Alarms that rest on no real call. */
  needless: number;
  keywordRaised: number;
  keywordNeedless: number;
}

export interface Score {
  mayday: Alarms;
  evacuation: Alarms;
  /** Transmissions after which someone was inside, by how the board's count stood. */
  inside: { exact: number; over: number; under: number };
  /** Crews that went in, and those of them that the board had inside at some time. */
  crews: { entered: number; shown: number };
  /** Each claim of safety that the board made and the truth did not. */
  wronglySafe: string[];
  missed: string[];
}

const noAlarms = (): Alarms => ({
  called: 0,
  raised: 0,
  suspected: 0,
  needless: 0,
  keywordRaised: 0,
  keywordNeedless: 0,
});

export const emptyScore = (): Score => ({
  mayday: noAlarms(),
  evacuation: noAlarms(),
  inside: { exact: 0, over: 0, under: 0 },
  crews: { entered: 0, shown: 0 },
  wronglySafe: [],
  missed: [],
});

const textOf = (events: FiregroundEvent[]): string =>
  events.map((event) => (event.type === "voice" && event.text) || "").join(" ");

class Board {
  readonly #engine: Engine;
  readonly findings = new Map<string, Finding>();
  readonly entered = new Set<string>();
  incidents: IncidentView[] = [];
  inside = new Map<string, number>();

  constructor(profile: Profile) {
    this.#engine = createEngine(profile);
  }

  apply(events: FiregroundEvent[]): void {
    for (const event of events) {
      for (const each of this.#engine.apply(event).findings) this.findings.set(each.id, each);
    }
    this.incidents = this.#engine.state().incidents;
    const crews = this.incidents.flatMap(({ units }) => units).filter(({ inside }) => inside > 0);
    this.inside = new Map(crews.map(({ id, inside }) => [id, inside]));
    for (const { id } of crews) this.entered.add(id);
  }

  get count(): number {
    return [...this.inside.values()].reduce((sum, inside) => sum + inside, 0);
  }

  get openMaydays(): number {
    return this.incidents.flatMap(({ maydays }) => maydays).filter((each) => !each.clearedAt)
      .length;
  }

  /** How each crew stands in its incident's latest PAR. */
  get roll(): Map<string, string> {
    const crews = this.incidents.flatMap(({ pars }) => pars.at(-1)?.crews ?? []);
    return new Map(crews.map(({ unit, status }) => [unit, status]));
  }
}

/** Adds one drill to `score`. `heardOf` gives what the board is told in place of each true event. */
export function scoreDrill(
  score: Score,
  said: FiregroundEvent[],
  heardOf: (event: FiregroundEvent) => FiregroundEvent[],
  profile: Profile,
): void {
  const [truth, board] = [new Board(profile), new Board(profile)];
  for (const event of said) {
    const before = { inside: board.inside, maydays: board.openMaydays, roll: board.roll };
    const heard = heardOf(event);
    truth.apply([event]);
    board.apply(heard);

    const out = [...before.inside.keys()].filter(
      (id) => !board.inside.has(id) && truth.inside.has(id),
    );
    const accounted = [...board.roll].filter(
      ([id, status]) =>
        status === "accounted" &&
        before.roll.get(id) !== status &&
        truth.roll.get(id) === "mismatch",
    );
    const claims = [
      ...out.map((id) => `${id} out`),
      ...accounted.map(([id]) => `${id} accounted for`),
      ...(board.openMaydays < Math.min(before.maydays, truth.openMaydays) ? ["MAYDAY over"] : []),
    ];
    for (const claim of claims) {
      score.wronglySafe.push(`${claim}: "${textOf([event])}" as "${textOf(heard)}"`);
    }
    if (event.type !== "voice" || truth.count === 0) continue;
    const wrongly = board.count > truth.count ? "over" : "under";
    score.inside[board.count === truth.count ? "exact" : wrongly]++;
  }
  score.crews.entered += truth.entered.size;
  score.crews.shown += [...truth.entered].filter((id) => board.entered.has(id)).length;

  for (const kind of ["mayday", "evacuation"] as const) {
    const { rules, keyword } = EMERGENCIES[kind];
    const alarms = score[kind];
    const calls = said.filter(
      (event) => event.type === "voice" && event.reports?.some((report) => report.kind === kind),
    );
    const cites = ({ evidence }: Finding, events: FiregroundEvent[]): boolean =>
      events.some((event) =>
        [event, ...heardOf(event)].some(({ id }) => evidence.includes(id ?? "")),
      );
    const hasKeyword = (event: FiregroundEvent): boolean => keyword.test(textOf(heardOf(event)));
    const shown = [...board.findings.values()].filter(({ rule }) => rules.includes(rule));

    for (const real of truth.findings.values()) {
      const tries = calls.filter((call) => real.rule === rules[0] && cites(real, [call]));
      if (tries.length === 0) continue;
      const raised = shown.filter((finding) => cites(finding, tries));
      alarms.called++;
      if (raised.some(({ rule }) => rule === real.rule)) alarms.raised++;
      else if (raised.length > 0) alarms.suspected++;
      else score.missed.push(`"${textOf(tries)}" as "${textOf(tries.flatMap(heardOf))}"`);
      if (tries.some(hasKeyword)) alarms.keywordRaised++;
    }
    const reals = [...truth.findings.values()].filter(({ rule }) => rules.includes(rule));
    const grounds = said.filter((event) => reals.some((real) => cites(real, [event])));
    alarms.needless += shown.filter((finding) => !cites(finding, [...calls, ...grounds])).length;
    alarms.keywordNeedless += said.filter(
      (each) => !calls.includes(each) && hasKeyword(each),
    ).length;
  }
}
