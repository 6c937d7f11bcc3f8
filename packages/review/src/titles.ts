import type { Finding, IncidentView } from "@fireground/model";
import { joined } from "@fireground/model/format";

export function incidentTitle({ callType, address }: IncidentView): string {
  return joined([callType ?? "Incident", address], ", ");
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
    standing.filter(({ rule }) => rule === "mayday.declared").map(({ unit }) => unit),
  );
  return standing.flatMap(({ rule, unit, at }) => {
    const label = EMERGENCIES[rule]?.(unit);
    return label && !(rule === "button.activated" && inDistress.has(unit)) ? [{ label, at }] : [];
  });
}
