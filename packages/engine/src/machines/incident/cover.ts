// Who stands by to rescue the crews inside: the two-out, then the rapid intervention crew.
import type { SignalOf } from "../../signals.ts";
import { type Change, present, withCompany, withMilestone } from "./edits.ts";
import type { Facts } from "./facts.ts";
import { companyIn } from "./queries.ts";
import { type Heard, incidentSetup, record } from "./setup.ts";

/** The pump operator does not count, nor does a commander who stands at a command post. */
function twoWhoCount({ context, event: { report, call } }: Heard<"two_out">): boolean {
  if ((report.personnel ?? 2) < 2 || report.staffedBy === "pump_operator") return false;
  const chiefInCommand = call.doctrine.signs.role(context.commander ?? "") === "chief";
  return !(report.staffedBy === "command" && chiefInCommand);
}

function acceptsTwoOut({ event }: Heard<"acknowledgement">): boolean {
  return event.report.task === "two_out" && !event.call.byCommand && !event.call.byDispatch;
}

function acceptsRic({ event }: Heard<"acknowledgement">): boolean {
  return event.report.task === "ric" && !event.call.byCommand && !event.call.byDispatch;
}

/** Command's "two out is in place" is about someone else unless it says who. */
function holderOf(signal: SignalOf<"two_out" | "ric" | "acknowledgement">): string | undefined {
  return signal.call.byCommand && !signal.report.unit ? undefined : signal.unit;
}

function postTwoOut(facts: Facts, signal: SignalOf<"two_out" | "acknowledgement">): Change {
  const { atMs } = signal.call;
  return {
    ...withMilestone(facts, "two_out", atMs),
    companies: withCompany(facts.companies, holderOf(signal), atMs, (company) =>
      company.inside > 0 ? {} : { task: "two_out" },
    ),
  };
}

function postRic(facts: Facts, signal: SignalOf<"ric" | "acknowledgement">): Change {
  const { report, call } = signal;
  const unit = holderOf(signal);
  const posted = withMilestone(facts, "ric", call.atMs);
  if (!unit) return posted;
  const said = report.kind === "ric" ? report.personnel : undefined;
  const before = facts.ric.find((member) => member.unit === unit)?.personnel;
  const personnel = said ?? before ?? companyIn(facts, unit)?.staffing ?? null;
  return {
    ...posted,
    ric: [...facts.ric.filter((member) => member.unit !== unit), { unit, personnel }],
    companies: withCompany(facts.companies, unit, call.atMs, (company) => ({
      ...(report.kind === "ric" ? present(company, call.atMs) : {}),
      position: "RIC",
      task: company.inside > 0 ? company.task : "ric",
      side: report.side ?? company.side,
    })),
  };
}

export const cover = incidentSetup.createStateConfig({
  initial: "none",
  on: {
    ric: { target: ".ric", actions: record(postRic) },
    acknowledgement: { guard: acceptsRic, target: ".ric", actions: record(postRic) },
  },
  states: {
    none: {
      on: {
        two_out: { guard: twoWhoCount, target: "two_out", actions: record(postTwoOut) },
        acknowledgement: { guard: acceptsTwoOut, target: "two_out", actions: record(postTwoOut) },
      },
    },
    two_out: {},
    ric: {},
  },
});
