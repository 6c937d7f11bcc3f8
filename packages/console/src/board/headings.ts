import type { Finding, IncidentView } from "@fireground/model";
import { joined, words } from "@fireground/model/format";

/** What a dispatcher calls the incident: its address, else its command's name, else its number. */
export function incidentName({ address, commandName, id }: IncidentView): string {
  return address || (commandName ? `${words(commandName)} Command` : `Incident ${id}`);
}

export function callTypeName({ callType }: IncidentView): string {
  return callType ? words(callType) : "Call type not heard";
}

/** "19 of 25" while short of the minimum, "27 (min 25)" once it is met, "2" where there is none. */
export function staffingText({ staffingResponding, staffingRequired }: IncidentView): string {
  if (staffingRequired === null) return String(staffingResponding);
  return staffingResponding < staffingRequired
    ? `${staffingResponding} of ${staffingRequired}`
    : `${staffingResponding} (min ${staffingRequired})`;
}

export function statusName({ status, units }: IncidentView): string {
  const onTheWay = status === "dispatched" && units.some((unit) => unit.status === "responding");
  return onTheWay ? "Responding" : words(status);
}

/** The talkgroup and incident of a finding, as far as they are known. */
export function whereabouts(finding: Finding, incidents: IncidentView[]): string {
  const incident = incidents.find(({ id }) => id === finding.incident);
  return joined([
    finding.talkgroup ?? incident?.talkgroup,
    incident ? incidentName(incident) : "No known incident",
  ]);
}

/** How a finding that is no longer open came to end. */
export function endingOf({ falseAlarm, withdrawn }: Finding): string {
  if (falseAlarm) return "marked a false alarm";
  return withdrawn ? "withdrawn" : "cleared";
}
