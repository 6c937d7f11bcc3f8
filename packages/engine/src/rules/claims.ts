import { COMMAND, claimQuestion, claimSummary, isCrewsClaim } from "@fireground/model";
import { unconfirmedClaims } from "../machines/incident/queries.ts";
import type { Rule } from "./rule.ts";

const unconfirmed: Rule = {
  id: "claim.unconfirmed",
  summary:
    "Words that may show someone safe do not prove it. It clears at a plain report, or when the claim is confirmed or dismissed.",
  on: {
    claim_held(context, { claim: { id, report, unit, doubt } }) {
      const crew = unit === null ? undefined : context.name(unit);
      const isOfCrew = isCrewsClaim(report) && unit !== null;
      context.raise({
        key: id,
        unit,
        message: `Unconfirmed: ${claimSummary(report, crew)} (${doubt})`,
        addressee: isOfCrew ? unit : COMMAND,
        detail: claimQuestion(report),
      });
    },
  },
  settled: ({ facts }, { key }) => !unconfirmedClaims(facts).some(({ id }) => id === key),
};

export const claimRules = [unconfirmed];
