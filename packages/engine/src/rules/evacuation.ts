import type { Pullout } from "../machines/incident/facts.ts";
import { companyIn, isInside, openPullout, personnelInside } from "../machines/incident/queries.ts";
import { isRescuing, wentIn } from "./entering.ts";
import { type Draft, quoted, type Rule, type RuleContext } from "./rule.ts";
import { evacuationToned, toneDuty } from "./tones.ts";

/** The order that this signal gave, unless it only repeated one. */
export function newPullout({ facts, before }: RuleContext): Pullout | undefined {
  const last = facts.pullouts.at(-1);
  const known = before.pullouts.at(-1);
  return last && (last.orderedMs !== known?.orderedMs || last.kind !== known.kind)
    ? last
    : undefined;
}

const orderedBy = (context: RuleContext, { orderedBy: by }: Pullout): string =>
  by ? ` by ${context.name(by)}` : "";

/** Nobody is left inside, and that is known rather than merely never contradicted. */
function allOut({ facts, conversation, phase }: RuleContext): boolean {
  const order = openPullout(facts, "evacuation");
  if (!order) return true;
  const lastRoll = facts.rolls.at(-1);
  const counted =
    order.crews.length > 0 ||
    phase.lifecycle === "terminated" ||
    conversation.lastMs("par_complete") > order.orderedMs ||
    ((lastRoll?.endedMs ?? 0) > order.orderedMs && Boolean(lastRoll?.crews.length));
  return counted && personnelInside(facts) === 0;
}

const ordered: Rule = {
  id: "evacuation.ordered",
  summary:
    "Command or any unit orders crews out; occupants leaving is not one. It clears when every crew is out, or at the all-clear.",
  on: {
    evacuation(context) {
      const order = openPullout(context.facts, "evacuation");
      if (order)
        context[newPullout(context) ? "raise" : "amend"]({
          message: `Evacuation ordered${orderedBy(context, order)}`,
        });
    },
  },
  settled: allOut,
};

const possible: Rule = {
  id: "evacuation.possible",
  summary:
    "Words that sound like an order to get out. No crew's state changes. It clears when an evacuation is ordered, the last crew comes out, or Command ends.",
  on: {
    evacuation_possible(context, { report, call }) {
      if (context.phase.evacuation === "evacuating") return;
      const who = call.unit ? ` from ${context.name(call.unit)}` : "";
      const said = quoted(report.weighed);
      context.raise({ message: `Possible order to evacuate${who}${said && `: ${said}`}` });
    },
    exit(context) {
      if (personnelInside(context.before) > 0 && personnelInside(context.facts) === 0)
        context.clear();
    },
  },
  settled: ({ phase }) => phase.evacuation === "evacuating" || phase.lifecycle === "terminated",
};

const toneDue: Rule = {
  id: "evacuation.tone-due",
  summary: "Until the evacuation tone has gone out on both the operations talkgroup and Main.",
  on: {
    evacuation(context) {
      if (newPullout(context)) context.raise(toneDuty(context, "evacuation"));
    },
  },
  settled(context, { sinceMs }) {
    const over =
      context.phase.evacuation !== "evacuating" || context.phase.lifecycle === "terminated";
    return over || evacuationToned(context, sinceMs);
  },
};

function stateWithdrawal(context: RuleContext): void {
  const order = openPullout(context.facts, "withdrawal");
  if (!order) return;
  const crews = order.crews.map(({ unit }) => context.name(unit)).join(", ");
  const [only, second] = order.crews;
  const message = `Tactical withdrawal ordered${orderedBy(context, order)}${crews && `: ${crews}`}`;
  context[newPullout(context) ? "raise" : "amend"]({
    key: "",
    unit: second ? null : only?.unit,
    message,
  });
}

const withdrawal: Rule = {
  id: "withdrawal.ordered",
  summary:
    "A tactical withdrawal of the named crews or area. It clears when they are out or have given a PAR.",
  on: { withdrawal: stateWithdrawal, evacuation_false: stateWithdrawal },
  settled: ({ phase }) => phase.evacuation !== "withdrawing" || phase.lifecycle === "terminated",
};

function notOut(context: RuleContext, unit: string): Draft {
  const company = companyIn(context.facts, unit);
  const who = company?.reportedOut
    ? `${company.inside} of ${context.name(unit)}`
    : context.name(unit);
  return { unit, message: `No report heard that ${who} is out since the evacuation order` };
}

const stillInside: Rule = {
  id: "evacuation.still-inside",
  summary: "A crew that was inside has not reported out, with its full count, in time.",
  notHeard: true,
  awaits: "Exit report",
  on: {
    evacuation(context, { call }) {
      for (const { unit } of newPullout(context)?.crews ?? []) {
        context.expect(call.atMs + call.doctrine.timerMs("evacuationExit"), notOut(context, unit));
      }
    },
  },
  due: (context, _, { key }) => context.raise(notOut(context, key)),
  settled: ({ facts, phase }, { unit }) =>
    phase.evacuation !== "evacuating" || !isInside(facts, unit),
};

function checkReentry(context: RuleContext, { unit }: { unit?: string }): void {
  if (
    context.phase.evacuation !== "evacuating" ||
    !wentIn(context, unit) ||
    isRescuing(context, unit)
  )
    return;
  context.raise({
    unit,
    message: `${context.name(unit)} is inside after the evacuation, with no all-clear heard`,
  });
}

const reentry: Rule = {
  id: "evacuation.reentry",
  summary: "An entry before Command's all-clear. Rescuers sent to a MAYDAY are excused.",
  on: { entry: checkReentry, can: checkReentry, par: checkReentry },
  settled: ({ facts, phase }, { unit }) =>
    phase.evacuation !== "evacuating" || !isInside(facts, unit),
};

const noMode: Rule = {
  id: "evacuation.no-mode",
  summary: "The all-clear names no mode of operation.",
  on: {
    all_clear(context) {
      const lifted =
        context.phaseBefore.evacuation === "evacuating" && context.phase.evacuation === "none";
      if (!lifted || context.facts.pullouts.at(-1)?.strategy) return;
      context.raise({ message: "The all-clear named no mode of operation", missing: ["mode"] });
    },
  },
  settled: ({ conversation }, { sinceMs }) => conversation.lastMs("strategy") > sinceMs,
};

export const evacuationRules = [
  ordered,
  possible,
  toneDue,
  withdrawal,
  stillInside,
  reentry,
  noMode,
];
