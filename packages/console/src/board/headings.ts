import type { Finding, IncidentView } from "@fireground/model";
import { joined, words } from "../ui/format.ts";

/** What a dispatcher calls the incident: its address, else its command's name, else its number. */
export function incidentName({ address, commandName, id }: IncidentView): string {
  return address || (commandName ? `${words(commandName)} Command` : `Incident ${id}`);
}

export function callTypeName({ callType }: IncidentView): string {
  return callType ? words(callType) : "Call type not heard";
}

/** The talkgroup and incident of a finding, as far as they are known. */
export function whereabouts(finding: Finding, incidents: IncidentView[]): string {
  const incident = incidents.find(({ id }) => id === finding.incident);
  return joined([
    finding.talkgroup ?? incident?.talkgroup,
    incident ? incidentName(incident) : "No known incident",
  ]);
}
