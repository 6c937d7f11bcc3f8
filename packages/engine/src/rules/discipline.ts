import { type ReportOf, SECOND_MS, type UnitRole } from "@fireground/model";
import { companyIn } from "../machines/incident/queries.ts";
import { kinds, reportIn, saysAny } from "../signals.ts";
import { either, lacking, type RadioContext, type RadioRule, type Rule } from "./rule.ts";

const SUPPRESSION: ReadonlySet<UnitRole> = new Set([
  "engine",
  "truck",
  "squad",
  "tanker",
  "brush",
  "utility",
]);
const LIFE_SAFETY = kinds("mayday", "mayday_possible", "priority_traffic", "evacuation");
/** Recorders place a call only to about a second. */
const OVERLAP_MS = SECOND_MS;

/** Faults the speaker, who must be a known field unit. */
function fault(context: RadioContext, what: string, missing?: string[]): void {
  const { unit } = context.call;
  if (unit) context.raise({ unit, missing, message: `${context.name(unit)} ${what}` });
}

const respondingOnTac: RadioRule = {
  id: "phrase.responding-on-tac",
  summary: '"Responding" is said on an operations talkgroup instead of Main.',
  anywhere: true,
  on: {
    responding(context, { call, unit }) {
      const use = call.doctrine.plan(call.talkgroup)?.use;
      const onTac = use === "fireground" || use === "operations";
      if (onTac && call.spoken && unit === call.unit)
        fault(context, `called responding on ${call.talkgroup}, not on Main`);
    },
  },
};

const noStaffing: Rule = {
  id: "phrase.no-staffing",
  summary: "Suppression apparatus responds with no count.",
  on: {
    responding(context, { call, unit }) {
      if (
        !call.spoken ||
        !unit ||
        unit !== call.unit ||
        !SUPPRESSION.has(call.doctrine.signs.role(unit))
      )
        return;
      if (companyIn(context.facts, unit)?.staffing === null)
        fault(context, "responded with no staffing", ["count"]);
    },
  },
};

const order: RadioRule = {
  id: "phrase.order",
  summary: "The call is put in the reverse of the department's order.",
  anywhere: true,
  on: {
    call_ended(context, { call }) {
      const wanted = call.doctrine.profile.conventions.callOrder;
      if (wanted === "either" || !call.callOrder || call.callOrder === wanted) return;
      fault(
        context,
        `did not call as "${wanted === "to" ? "sender to receiver" : "receiver from sender"}"`,
      );
    },
  },
};

const tenCode: RadioRule = {
  id: "phrase.ten-code",
  summary: "A ten-code is used.",
  anywhere: true,
  on: {
    ten_code: (context, { report }) =>
      fault(context, `used a ten-code${report.code ? ` (${report.code})` : ""}`),
  },
};

type Repeated = Pick<ReportOf<"order">, "floor" | "side" | "task">;

/** Tasks that crews name interchangeably. */
const TASK_FAMILY: Partial<Record<string, string>> = {
  secondary_search: "search",
  rescue: "search",
  backup_line: "fire_attack",
  extension: "overhaul",
};

function misheard(given: Repeated, repeated: Repeated): string[] {
  const family = ({ task }: Repeated): string | undefined => task && (TASK_FAMILY[task] ?? task);
  const agree = (a: unknown, b: unknown): boolean => a === undefined || b === undefined || a === b;
  return lacking({
    floor: agree(given.floor, repeated.floor),
    side: agree(given.side, repeated.side),
    task: agree(family(given), family(repeated)),
  });
}

const noReadback: Rule = {
  id: "phrase.no-readback",
  summary: 'An order is answered with a bare "copy", or is read back wrong.',
  on: {
    call_ended(context, { call }) {
      const given = context.conversation.awaitingReadback(call);
      if (!given) return;
      const reply = reportIn(call, "acknowledgement");
      const repeated = reply ?? reportIn(call, "order");
      const wrong = repeated ? misheard(given, repeated) : [];
      if (wrong.length > 0) fault(context, `read the order back with the wrong ${either(wrong)}`);
      else if (
        reply?.bare &&
        call.reports.every(({ kind }) => kind === "acknowledgement" || kind === "ten_code")
      ) {
        fault(context, "answered an order without repeating it");
      }
    },
  },
};

const transportIncomplete: RadioRule = {
  id: "phrase.transport-incomplete",
  summary: "A transport gives no destination or no priority.",
  anywhere: true,
  on: {
    status(context, { report: { status, destination, priority }, call }) {
      const missing =
        status === "transporting" && call.spoken ? lacking({ destination, priority }) : [];
      if (missing.length > 0)
        fault(context, `is transporting with no ${either(missing)} given`, missing);
    },
  },
};

const noReason: RadioRule = {
  id: "status.no-reason",
  summary: "A unit calls out of service with no reason.",
  anywhere: true,
  on: {
    status(context, { report: { status, reason }, call }) {
      const out = status === "out_of_service" || status === "unavailable_in_quarters";
      if (out && call.spoken && !reason)
        fault(context, "called out of service with no reason", ["reason"]);
    },
  },
};

const tooLong: RadioRule = {
  id: "phrase.too-long",
  summary: "A transmission runs over the limit. Emergency traffic is excused.",
  anywhere: true,
  on: {
    call_ended(context, { call }) {
      const lengthMs = call.endMs - call.atMs;
      if (
        lengthMs <= call.doctrine.timerMs("longTransmission") ||
        call.emergency ||
        saysAny(call, LIFE_SAFETY)
      )
        return;
      fault(context, `held the air for ${Math.round(lengthMs / SECOND_MS)} seconds`);
    },
  },
};

const steppedOn: RadioRule = {
  id: "phrase.stepped-on",
  summary: "A unit keys over another. Emergency traffic and dispatch are excused.",
  anywhere: true,
  on: {
    call_ended(context, { call }) {
      if (call.overlapMs >= OVERLAP_MS && !call.emergency && !saysAny(call, LIFE_SAFETY))
        fault(context, "keyed over another radio");
    },
  },
};

export const disciplineRules = [
  respondingOnTac,
  noStaffing,
  order,
  tenCode,
  noReadback,
  transportIncomplete,
  noReason,
  tooLong,
  steppedOn,
];
