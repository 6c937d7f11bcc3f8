// One caution is ordinary firefighting, and stays quiet. Several on one crew are worth a word to Command.
import { CAUTION_CAVEAT, type Caution, MINUTE_MS } from "@fireground/model";
import { cautionsOn } from "../machines/cautions.ts";
import {
  companyIn,
  inDistress,
  isControlled,
  isInside,
  isStructure,
} from "../machines/incident/queries.ts";
import type { Rule, RuleContext } from "./rule.ts";

const SEVERAL = 3;
const TOGETHER_MS = 10 * MINUTE_MS;

function recent({ facts, conversation, call }: RuleContext, unit: string | undefined): Caution[] {
  const company = companyIn(facts, unit);
  const heard = company ? cautionsOn(company, conversation) : [];
  return heard.filter(({ atMs }) => call.atMs - atMs <= TOGETHER_MS).map(({ caution }) => caution);
}

function isMoot({ facts }: RuleContext, unit: string | null | undefined): boolean {
  return !isInside(facts, unit) || inDistress(facts, unit) || isControlled(facts);
}

function promptIfSeveral(context: RuleContext, unit: string | undefined): void {
  const cautions = recent(context, unit);
  if (cautions.length < SEVERAL || isMoot(context, unit)) return;
  const detail = cautions.join(", ").replaceAll("_", " ");
  context.raise({ unit, detail, message: `${context.name(unit)}: ${detail}. ${CAUTION_CAVEAT}` });
}

const gathered: Rule = {
  id: "crew.cautions",
  summary:
    "Three different cautions are heard of one crew inside within ten minutes. They have no known predictive value. It clears when the crew is out or has a MAYDAY, or the fire is under control.",
  on: {
    caution(context, { report: { caution }, unit, call }) {
      const { facts } = context;
      if (!caution || !companyIn(facts, unit) || !(isStructure(facts) || isInside(facts, unit)))
        return;
      // Once ticked off, the prompt comes back only for something new.
      const isRepeat = recent(context, unit).includes(caution);
      context.conversation.mark(`cautioned:${unit}`, call.atMs);
      context.conversation.mark(`cautioned:${unit}:${caution}`, call.atMs);
      if (!isRepeat) promptIfSeveral(context, unit);
    },
    entry(context, { unit }) {
      if (!isInside(context.before, unit)) promptIfSeveral(context, unit);
    },
  },
  settled: (context, { unit }) => isMoot(context, unit),
};

export const cautionRules = [gathered];
