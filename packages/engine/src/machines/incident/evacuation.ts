// Orders to get out: a tactical withdrawal of some crews, or an evacuation of all.
import { ALL_UNITS } from "@fireground/model";
import { addressees, type Call, reportIn, type SignalOf } from "../../signals.ts";
import { appended, type Change, replaced } from "./edits.ts";
import type { Company, Facts, Pullout } from "./facts.ts";
import { companyIn, crewsInside, openPullout, personnelInside } from "./queries.ts";
import { type Heard, incidentSetup, record } from "./setup.ts";

function ended(pullouts: Pullout[], atMs: number, strategy: Pullout["strategy"]): Pullout[] {
  return pullouts.map((each) =>
    each.endedMs === null ? { ...each, endedMs: atMs, strategy } : each,
  );
}

function order(facts: Facts, kind: Pullout["kind"], crews: Company[], call: Call): Change {
  return {
    pullouts: appended(ended(facts.pullouts, call.atMs, null), {
      kind,
      orderedMs: call.atMs,
      orderedBy: call.unit ?? call.from ?? null,
      toneMs: null,
      crews: crews.map(({ id }) => ({ unit: id, outMs: null })),
      endedMs: null,
      strategy: null,
    }),
  };
}

function evacuate(facts: Facts, { call }: SignalOf<"evacuation">): Change {
  return order(facts, "evacuation", crewsInside(facts), call);
}

function concerned(facts: Facts, { report, call }: SignalOf<"withdrawal">): Company[] {
  const inside = crewsInside(facts);
  const division = inside.filter(({ position }) => position === call.to);
  if (division.length > 0 && !report.units?.length) return division;
  const named = addressees(call, report.units);
  // A crew on the roof can be withdrawn too.
  if (named.length > 0) return facts.companies.filter(({ id }) => named.includes(id));
  if (report.floor !== undefined) return inside.filter(({ floor }) => floor === report.floor);
  const own = inside.filter(({ id }) => id === call.unit);
  if (own.length > 0 && !call.byCommand && call.to !== ALL_UNITS) return own;
  const there = inside.filter(
    ({ side, area }) =>
      (report.area && area === report.area) || (report.side && side === report.side),
  );
  return report.area || report.side ? there : inside;
}

function withdraw(facts: Facts, signal: SignalOf<"withdrawal">): Change {
  return order(facts, "withdrawal", concerned(facts, signal), signal.call);
}

/** Command may widen a withdrawal; a crew's or dispatch's repeat of it adds nobody. */
function widen(facts: Facts, signal: SignalOf<"withdrawal">): Change {
  const open = openPullout(facts, "withdrawal");
  if (!open || !signal.call.byCommand) return {};
  const added = concerned(facts, signal)
    .filter(({ id }) => !open.crews.some(({ unit }) => unit === id))
    .map(({ id }) => ({ unit: id, outMs: null }));
  return { pullouts: replaced(facts.pullouts, open, { crews: [...open.crews, ...added] }) };
}

/** An evacuated crew must be outside; a withdrawn one need only be accounted for again. */
function markOut(facts: Facts, { call }: { call: Call }): Change {
  const open = facts.pullouts.at(-1);
  if (!open) return {};
  const isOut = (unit: string): boolean => {
    const company = companyIn(facts, unit);
    if (!company) return true;
    const counted = (company.countedMs ?? 0) > open.orderedMs && company.unaccounted === 0;
    if (company.inside === 0) return company.stints.length > 0 || counted || call.unit === unit;
    return open.kind === "withdrawal" && counted;
  };
  const crews = open.crews.map((crew) =>
    crew.outMs === null && isOut(crew.unit) ? { ...crew, outMs: call.atMs } : crew,
  );
  return { pullouts: replaced(facts.pullouts, open, { crews }) };
}

function end(facts: Facts, { call }: { call: Call }): Change {
  const said = reportIn(call, "all_clear")?.strategy ?? reportIn(call, "strategy")?.strategy;
  return { pullouts: ended(facts.pullouts, call.atMs, said ?? null) };
}

function markTone(facts: Facts, { call }: SignalOf<"evacuation_toned">): Change {
  const open = openPullout(facts, "evacuation");
  if (!open || open.toneMs !== null) return {};
  return { pullouts: replaced(facts.pullouts, open, { toneMs: call.atMs }) };
}

/** The order that the last one ended by being given. */
function overtaken({ pullouts }: Facts): Pullout | undefined {
  const earlier = pullouts.at(-2);
  return earlier?.endedMs === pullouts.at(-1)?.orderedMs ? earlier : undefined;
}

/** A false order is forgotten, and one that it had overtaken stands again. */
function forget(facts: Facts, _: SignalOf<"evacuation_false">): Change {
  const [earlier, rest] = [overtaken(facts), facts.pullouts.slice(0, -1)];
  return { pullouts: earlier ? replaced(rest, earlier, { endedMs: null }) : rest };
}

const overtookWithdrawal = ({ context }: Heard): boolean =>
  overtaken(context)?.kind === "withdrawal";
const overtookNothing = ({ context }: Heard): boolean => overtaken(context) === undefined;

function commandAfterOrder({ context, event: { call } }: Heard): boolean {
  return call.byCommand && call.atMs > (context.pullouts.at(-1)?.orderedMs ?? 0);
}

/** With everyone out, Command naming an interior mode is leave to go back in. */
function commandResumesInterior(heard: Heard<"strategy">): boolean {
  const interior = heard.event.report.strategy !== "defensive";
  return interior && commandAfterOrder(heard) && personnelInside(heard.context) === 0;
}

function allWithdrawn({ context }: Heard): boolean {
  const crews = context.pullouts.at(-1)?.crews ?? [];
  return crews.length > 0 && crews.every((crew) => crew.outMs !== null);
}

/** A late copy of an order that has since been lifted is not a new one. */
function newOrder({ context, event }: Heard): boolean {
  return event.call.atMs >= (context.pullouts.at(-1)?.endedMs ?? 0);
}

/** Crews have gone back in since the last order, all-clear or not. */
function orderedAgain({ context }: Heard): boolean {
  const waiting = context.pullouts.at(-1)?.crews.some((crew) => crew.outMs === null);
  return !waiting && personnelInside(context) > 0;
}

const counted = { actions: record(markOut) } as const;
const counts = {
  exit: counted,
  par: counted,
  can: counted,
  par_complete: counted,
  status: counted,
  rescue_progress: counted,
} as const;
const lift = { guard: commandAfterOrder, target: "none", actions: record(end) } as const;

export const evacuation = incidentSetup.createStateConfig({
  initial: "none",
  states: {
    none: {
      on: {
        evacuation: { guard: newOrder, target: "evacuating", actions: record(evacuate) },
        withdrawal: { guard: newOrder, target: "withdrawing", actions: record(withdraw) },
      },
    },
    withdrawing: {
      always: { guard: allWithdrawn, target: "none", actions: record(end) },
      on: {
        ...counts,
        par_complete: { ...lift, actions: [record(markOut), record(end)] },
        evacuation: { target: "evacuating", actions: record(evacuate) },
        withdrawal: { actions: record(widen) },
        all_clear: lift,
      },
    },
    evacuating: {
      on: {
        ...counts,
        evacuation: { guard: orderedAgain, actions: record(evacuate) },
        evacuation_false: [
          { guard: overtookNothing, target: "none", actions: record(forget) },
          {
            guard: overtookWithdrawal,
            target: "withdrawing",
            actions: [record(forget), record(markOut)],
          },
          { actions: record(forget) },
        ],
        evacuation_toned: { actions: record(markTone) },
        all_clear: lift,
        strategy: { guard: commandResumesInterior, target: "none", actions: record(end) },
      },
    },
  },
});
