import type { Engine, Step } from "@fireground/engine";
import type { Finding, LogLine, StreamMessage } from "@fireground/model";

/** What some events changed: whole records that replace those with the same id. */
export type Update = Omit<
  Extract<StreamMessage, { type: "change" }>,
  "type" | "seq" | "now" | "patches"
>;

export const NO_UPDATE: Update = { incidents: [], talkgroups: [], findings: [], lines: [] };

function latest<Item extends { id: string }>(items: Item[]): Item[] {
  return [...new Map(items.map((item) => [item.id, item])).values()];
}

const findingsOf = (steps: Step[]): Finding[] => latest(steps.flatMap((step) => step.findings));
const linesOf = (steps: Step[]): LogLine[] => latest(steps.flatMap((step) => step.line ?? []));

export const isOpenEmergency = ({ severity, clearedAt }: Finding): boolean =>
  severity === "emergency" && clearedAt === null;

/** The open emergencies that the steps raised or changed, with the lines that they rest on. */
export function alarmsOf(steps: Step[]): Update {
  const findings = findingsOf(steps).filter(isOpenEmergency);
  const cited = new Set(findings.flatMap(({ evidence }) => evidence));
  return { ...NO_UPDATE, findings, lines: linesOf(steps).filter(({ id }) => cited.has(id)) };
}

/** All but the alarms. The engine must still be as the steps left it. */
export function restOf(steps: Step[], alarms: Update, engine: Engine): Update {
  const incidents = new Set(steps.flatMap((step) => step.incidents));
  const talkgroups = new Set(steps.flatMap((step) => step.talkgroups));
  return {
    incidents: latest([
      ...steps.flatMap((step) => step.closed),
      ...[...incidents].flatMap((id) => engine.incident(id) ?? []),
    ]),
    talkgroups: [...talkgroups].flatMap((id) => engine.talkgroup(id) ?? []),
    findings: findingsOf(steps).filter((finding) => !alarms.findings.includes(finding)),
    lines: linesOf(steps).filter((line) => !alarms.lines.includes(line)),
    ...(steps.some((step) => step.event.type === "feed_status") && { feeds: engine.feeds() }),
  };
}
