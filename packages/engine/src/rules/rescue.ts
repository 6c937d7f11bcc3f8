import { crewsInside, inDistress, isRic, openMaydays } from "../machines/incident/queries.ts";
import { addressees, reportIn, type SignalOf } from "../signals.ts";
import { isRescuing } from "./entering.ts";
import { caller, maydayOf, noneOpen, touched } from "./open-maydays.ts";
import type { Condition, Rule, RuleContext } from "./rule.ts";

const notInDistress = ({ facts }: RuleContext, { unit }: Condition): boolean =>
  !inDistress(facts, unit);

const callerMoved: Rule = {
  id: "mayday.caller-moved",
  summary: "The member in distress is told to change talkgroup.",
  on: {
    talkgroup_move(context, { report, call }) {
      const told = addressees(call, report.units);
      for (const { unit, talkgroup } of openMaydays(context.facts)) {
        const elsewhere = call.doctrine.talkgroupId(report.talkgroup ?? "") !== talkgroup;
        if (!unit || !told.includes(unit) || !elsewhere) continue;
        context.raise({
          unit,
          message: `${context.name(unit)} is in distress and was told to change talkgroup`,
        });
      }
    },
  },
  settled: notInDistress,
};

const wasSent = (context: RuleContext, unit: string | null): boolean =>
  noneOpen(context) || inDistress(context.facts, unit) || isRescuing(context, unit ?? undefined);

function checkDeployment(
  context: RuleContext,
  { unit, call }: SignalOf<"entry" | "rescue_progress">,
): void {
  if (!unit || unit !== call.unit || call.byCommand || wasSent(context, unit)) return;
  context.raise({
    unit,
    message: `${context.name(unit)} is joining the rescue with no assignment heard`,
  });
}

const selfDeployed: Rule = {
  id: "mayday.self-deployed",
  summary:
    "A crew joins the rescue that is not the RIC and that Command has not sent since the MAYDAY.",
  notHeard: true,
  on: {
    rescue_progress(context, signal) {
      const { stage } = signal.report;
      if (stage === "joining" || stage === "deployed") checkDeployment(context, signal);
    },
    entry(context, signal) {
      const { task } = signal.report;
      if (task === "ric" || (task === "rescue" && !context.facts.knownRescue))
        checkDeployment(context, signal);
    },
  },
  settled: (context, { unit }) => wasSent(context, unit),
};

/** Every crew still inside has given a full count since, and some PAR was heard at all. */
function parSince({ facts, conversation, call }: RuleContext, sinceMs: number): boolean {
  const heard =
    Math.max(conversation.lastMs("par"), conversation.lastMs("par_complete")) >= sinceMs;
  const inThisCall = reportIn(call, "par_complete") !== undefined;
  const counted = crewsInside(facts).every(
    ({ id, countedMs, unaccounted, stints }) =>
      unaccounted === 0 &&
      ((countedMs ?? 0) >= sinceMs ||
        (isRic(facts, id) && (stints.at(-1)?.enteredMs ?? 0) >= sinceMs)),
  );
  return (heard || inThisCall) && counted;
}

const clearedWithoutPar: Rule = {
  id: "mayday.cleared-without-par",
  summary:
    "Command clears a MAYDAY with no complete PAR since it was declared. A complete PAR clears it.",
  notHeard: true,
  on: {
    mayday_cleared(context) {
      for (const mayday of touched(context)) {
        if (parSince(context, mayday.declaredMs)) continue;
        const message = `The MAYDAY from ${caller(context, mayday)} was cleared with no complete PAR heard`;
        context.raise({ key: mayday.key, unit: mayday.unit, message });
      }
    },
  },
  settled: (context, { key }) => parSince(context, maydayOf(context, key)?.declaredMs ?? 0),
};

export const rescueRules = [callerMoved, selfDeployed, clearedWithoutPar];
