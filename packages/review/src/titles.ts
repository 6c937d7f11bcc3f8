import type { Finding, IncidentView } from "@fireground/model";
import { joined } from "@fireground/model/format";

export function incidentTitle({ callType, address }: IncidentView): string {
  return joined([callType ?? "Incident", address], ", ");
}

export function findingTitle({ message, falseAlarm }: Finding): string {
  return falseAlarm ? `False alarm: ${message}` : message;
}

const EMERGENCIES: Record<string, (unit: string | null) => string> = {
  "mayday.declared": (unit) => joined(["MAYDAY", unit], " "),
  "evacuation.ordered": () => "Evacuation",
  "button.activated": (unit) => joined(["Button", unit], " "),
  "par.mayday-due": (unit) => joined([unit, "unaccounted for"], " "),
};

/** The moments that a reviewer goes to first. A button pressed with a MAYDAY is part of it. */
export function emergenciesIn(findings: Finding[]): { label: string; at: string }[] {
  const standing = findings.filter(({ withdrawn }) => !withdrawn);
  const inDistress = new Set(
    standing
      .filter(({ rule, falseAlarm }) => rule === "mayday.declared" && !falseAlarm)
      .map(({ unit }) => unit),
  );
  return standing.flatMap(({ rule, unit, at, falseAlarm }) => {
    const title = EMERGENCIES[rule]?.(unit);
    const label = title && falseAlarm ? `${title} (false alarm)` : title;
    return label && !(rule === "button.activated" && inDistress.has(unit)) ? [{ label, at }] : [];
  });
}
