// What was done well. Each needs something to have been heard, and the rules against it to have
// been running and silent: the mere absence of a finding earns nothing.
import {
  isUnproven,
  type LogLine,
  type Profile,
  type ReportKind,
  type RuleId,
} from "@fireground/model";
import { duration } from "@fireground/model/format";
import type { IncidentRecord } from "./ledger.ts";
import { byTime, latest, msBetween } from "./time.ts";

export interface Strength {
  at: string;
  message: string;
  clause: string;
}

interface Praise {
  /** The first gives the clause. */
  unless: [RuleId, ...RuleId[]];
  /** Narrows `unless` to one company's findings. */
  unit?: string | null;
  /** Absent or null when it was not heard. */
  at: string | null | undefined;
  message: string;
}

const took = (from: string, to: string | null): string => duration(msBetween(from, to) ?? 0);

function carrying(lines: LogLine[], kind: ReportKind): LogLine[] {
  return lines.filter(({ reports }) =>
    reports.some((report) => report.kind === kind && !isUnproven(report)),
  );
}

/** `first`, if it was heard and came no later than `second`. */
function before(first: string | undefined, second: string | undefined): string | undefined {
  return first && second && Date.parse(first) <= Date.parse(second) ? first : undefined;
}

function sizeUp({ view: { milestones } }: IncidentRecord): Praise[] {
  const { bir, size_up_360: walk, entry, two_out: twoOut, ric } = milestones;
  return [
    {
      unless: ["bir.incomplete", "bir.missing"],
      at: bir,
      message: "The brief initial report was prompt and complete.",
    },
    {
      unless: ["entry.before-360", "360.incomplete", "entry.basement-unknown"],
      at: before(walk, entry),
      message: "A complete 360 was reported before anyone went in.",
    },
    {
      unless: ["entry.without-two-out", "entry.exception"],
      at: before(twoOut, entry) ?? before(ric, entry),
      message: "Rescue cover stood outside before the first entry.",
    },
    {
      unless: ["ric.missing", "ric.understaffed"],
      at: ric,
      message: "A rapid intervention crew was set up in time.",
    },
  ];
}

function accountability({ view, lines }: IncidentRecord): Praise[] {
  const [entries, exits] = [carrying(lines, "entry"), carrying(lines, "exit")];
  const pars = view.pars.filter(({ complete, crews }) => complete && crews.length > 0);
  return [
    {
      unless: ["entry.incomplete", "entry.unreported", "entry.solo"],
      at: entries[0]?.at,
      message: "Every entry was reported with place, task and count.",
    },
    {
      unless: ["exit.no-count", "par.mismatch"],
      at: view.personnelInside === 0 ? exits.at(-1)?.at : undefined,
      message: "Every crew that went in was counted out.",
    },
    ...pars.map(
      ({ startedAt, crews }): Praise => ({
        unless: ["par.mayday-due"],
        at: startedAt,
        message: `A PAR accounted for every crew in ${took(startedAt, latest(crews.map(({ answeredAt }) => answeredAt)))}.`,
      }),
    ),
  ];
}

function maydays({ view }: IncidentRecord): Praise[] {
  return view.maydays.flatMap((mayday): Praise[] => {
    const { unit, declaredAt, acknowledgedAt, ricDeployedAt, clearedAt } = mayday;
    const name = unit ? `${unit}'s MAYDAY` : "the MAYDAY";
    const praises: Praise[] = [
      {
        unless: ["mayday.incomplete"],
        at: mayday.what && mayday.where && declaredAt,
        message: `Who, what and where were all given in ${name}.`,
      },
      {
        unless: ["mayday.unacknowledged"],
        at: acknowledgedAt,
        message: `Command answered ${name} ${took(declaredAt, acknowledgedAt)} after it began.`,
      },
      {
        unless: ["mayday.no-readback", "mayday.caller-moved"],
        at: acknowledgedAt,
        message: `Command read ${name} back, and kept the caller on the talkgroup.`,
      },
    ];
    return [
      ...praises.map((praise) => ({ ...praise, unit })),
      {
        unless: ["mayday.self-deployed"],
        at: ricDeployedAt,
        message: `The RIC deployed ${took(declaredAt, ricDeployedAt)} after ${name}, and no crew joined in unassigned.`,
      },
      {
        unless: ["mayday.cleared-without-par"],
        at: clearedAt,
        message: `Command took a complete PAR before clearing ${name}.`,
      },
    ];
  });
}

function evacuations({ view }: IncidentRecord): Praise[] {
  return view.evacuations.map(({ kind, orderedAt, crews }) => {
    const times = crews.map(({ outAt }) => outAt);
    const lastOut = times.includes(null) ? undefined : latest(times);
    return {
      unless: ["evacuation.still-inside", "evacuation.reentry"],
      at: lastOut,
      message: `Every crew was out ${took(orderedAt, lastOut ?? null)} after the ${kind} order.`,
    };
  });
}

function discipline({ lines }: IncidentRecord): Praise[] {
  const [orders, responses] = [carrying(lines, "order"), carrying(lines, "responding")];
  return [
    {
      unless: ["phrase.no-readback"],
      at: orders.length > 1 ? orders.at(-1)?.at : undefined,
      message: `None of ${orders.length} orders was answered with a bare "copy" or read back wrong.`,
    },
    {
      unless: ["phrase.no-staffing"],
      at: responses.length > 2 ? responses[0]?.at : undefined,
      message: "Suppression units gave their staffing as they responded.",
    },
  ];
}

export function strengthsOf(incident: IncidentRecord, { rules }: Profile): Strength[] {
  // The rules hold back while calls have no words, so their silence would prove nothing.
  if (incident.view.untranscribed > 0) return [];
  const faults = incident.findings.filter(({ withdrawn }) => !withdrawn);
  return [sizeUp, accountability, maydays, evacuations, discipline]
    .flatMap((praisesOf) => praisesOf(incident))
    .flatMap(({ unless, unit, at, message }) => {
      const setting = rules[unless[0]];
      const isFaulted = faults.some(
        (fault) => unless.includes(fault.rule as RuleId) && (!unit || fault.unit === unit),
      );
      return at && setting?.enabled && !isFaulted ? [{ at, message, clause: setting.clause }] : [];
    })
    .sort(byTime);
}
