// One crisis raises several findings. The dispatcher sees it, and acknowledges it, once.
import type { Finding, StateView } from "@fireground/model";
import { byTime, openFindings } from "../queue.ts";

export interface Emergency {
  /** "MAYDAY", "Button", "Evacuation"… */
  title: string;
  lead: Finding;
  /** Who it is, when the company has more than one MAYDAY. */
  member?: string;
  /** What followed from it or came with it: no answer from Command, the caller's button. */
  related: Finding[];
  unacknowledged: Finding[];
}

const TITLES: Record<string, string> = {
  "mayday.declared": "MAYDAY",
  "button.activated": "Button",
  "evacuation.ordered": "Evacuation",
  "par.mayday-due": "Unaccounted for",
};

/** The rules that can lead, most serious first. */
const LEADS = Object.keys(TITLES);

function rankOf({ rule }: Finding): number {
  return LEADS.includes(rule) ? LEADS.indexOf(rule) : LEADS.length;
}

export function emergencyTitle({ rule }: Finding): string {
  return TITLES[rule] ?? "Emergency";
}

function belongsTo(lead: Finding, finding: Finding): boolean {
  if (lead.incident !== finding.incident || lead.rule === finding.rule) return false;
  const sameUnit = lead.unit === finding.unit;
  const subject = finding.rule.split(".")[0];
  switch (lead.rule) {
    case "mayday.declared":
      // Two unknown radios need not be the same one.
      return sameUnit && (subject === "mayday" || (subject === "button" && lead.unit !== null));
    case "button.activated":
      return sameUnit && subject === "button";
    case "evacuation.ordered":
      return subject === "evacuation";
    default:
      return false;
  }
}

export function memberOf(finding: Finding, { incidents }: StateView): string | undefined {
  const maydays = incidents.find(({ id }) => id === finding.incident)?.maydays ?? [];
  const ofCompany = maydays.filter(({ unit }) => unit === finding.unit);
  const own = ofCompany.find((mayday) => mayday.finding === finding.id);
  return (ofCompany.length > 1 && (own?.name ?? own?.radio)) || undefined;
}

/** Every open emergency finding, each in exactly one group. Unacknowledged ones come first. */
export function emergenciesOf(state: StateView): Emergency[] {
  const findings = openFindings(state, "emergency").sort(
    (a, b) => rankOf(a) - rankOf(b) || byTime(a, b),
  );
  const emergencies: Emergency[] = [];
  for (const finding of findings) {
    // Of a company's several MAYDAYs, it goes with the one whose call it cites.
    const fitting = emergencies.filter(({ lead }) => belongsTo(lead, finding));
    const known =
      fitting.find(({ lead }) => lead.evidence.some((id) => finding.evidence.includes(id))) ??
      fitting[0];
    const unacknowledged = finding.acknowledged ? [] : [finding];
    known?.related.push(finding);
    known?.unacknowledged.push(...unacknowledged);
    if (!known) {
      emergencies.push({
        title: emergencyTitle(finding),
        lead: finding,
        member: memberOf(finding, state),
        related: [],
        unacknowledged,
      });
    }
  }
  return emergencies.sort((a, b) => Number(isSounding(b)) - Number(isSounding(a)));
}

export function isSounding({ unacknowledged }: Emergency): boolean {
  return unacknowledged.length > 0;
}

/** "MAYDAY E31". An evacuation is the whole incident's, whoever ordered it. */
export function headline({ title, lead, member }: Emergency): string {
  if (lead.rule === "evacuation.ordered") return title;
  const company = lead.unit ? `${title} ${lead.unit}` : `${title}, unit unknown`;
  return member ? `${company}, ${member}` : company;
}

const AFTERGLOW_MS = 120_000;

/** Emergencies that have just ended, so that none vanishes while the dispatcher looks away. */
export function justCleared(state: StateView, nowMs: number): (Finding & { clearedAt: string })[] {
  return state.findings.flatMap(({ clearedAt, ...finding }) =>
    clearedAt && LEADS.includes(finding.rule) && nowMs - Date.parse(clearedAt) < AFTERGLOW_MS
      ? [{ ...finding, clearedAt }]
      : [],
  );
}
