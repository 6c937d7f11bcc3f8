import { readFileSync } from "node:fs";
import type { EventOf, FiregroundEvent, StateView } from "@fireground/model";

/** The wall clock's time, moved by so many seconds. */
export function secondsFromNow(seconds = 0): string {
  return new Date(Date.now() + seconds * 1000).toISOString();
}

export function dispatch(fields: Partial<EventOf<"dispatch">> = {}): EventOf<"dispatch"> {
  return {
    type: "dispatch",
    at: secondsFromNow(),
    incident: "F1",
    callType: "House Fire",
    address: "12 Quarry Lane",
    units: ["E91", "E31", "TW3", "BC101"],
    ...fields,
  };
}

export function voice(text: string, fields: Partial<EventOf<"voice">> = {}): EventOf<"voice"> {
  return { type: "voice", at: secondsFromNow(), talkgroup: "A7", from: "E91-A", text, ...fields };
}

export function mayday(fields: Partial<EventOf<"voice">> = {}): EventOf<"voice"> {
  return voice("Mayday, mayday, mayday. I'm trapped on the second floor, Charlie side.", fields);
}

/** One of the whole incidents in fixtures/incidents, all dated in the past. */
export function pastIncident(name: "house-fire" | "mayday" | "evacuation"): FiregroundEvent[] {
  const file = new URL(`../../../fixtures/incidents/${name}.jsonl`, import.meta.url);
  return readFileSync(file, "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

/** What a live server and a replay must agree on; a replay also keeps what has closed. */
export function stillOpen({ incidents, findings }: StateView): Partial<StateView> {
  const open = incidents.filter(({ status }) => status !== "closed");
  const shown = findings.filter(
    ({ incident, clearedAt }) =>
      !clearedAt && (!incident || open.some(({ id }) => id === incident)),
  );
  const byId = (one: { id: string }, other: { id: string }): number =>
    one.id.localeCompare(other.id);
  return { incidents: open.toSorted(byId), findings: shown.toSorted(byId) };
}
