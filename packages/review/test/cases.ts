// Made-up traffic for the review's tests. Times are seconds after 14:00:00 UTC, 10:00 in the profile.
import type { EventOf, FiregroundEvent } from "@fireground/model";
import { loadProfile } from "@fireground/model/profiles";
import {
  type Annotation,
  type AnnotationDraft,
  type CaseFile,
  type Review,
  reviewOf,
} from "../src/index.ts";
import type { ReviewOptions } from "../src/review.ts";

export const profile = loadProfile("carroll-2025");

export const at = (seconds: number): string =>
  new Date(Date.UTC(2025, 9, 4, 14, 0, seconds)).toISOString();

export function dispatch(
  seconds: number,
  fields: Partial<EventOf<"dispatch">> = {},
): FiregroundEvent {
  const call = { incident: "F1", callType: "House Fire", address: "418 Larkspur Lane" };
  const units = ["E11", "E31", "E41", "T2", "BC101"];
  return { type: "dispatch", id: `d${seconds}`, at: at(seconds), ...call, units, ...fields };
}

export function said(
  seconds: number,
  from: string,
  text: string,
  fields: Partial<EventOf<"voice">> = {},
): FiregroundEvent {
  return {
    type: "voice",
    id: `v${seconds}`,
    at: at(seconds),
    talkgroup: "A7",
    durationMs: 4000,
    from,
    text,
    ...fields,
  };
}

/** By the book up to the entry of Engine 31 at 330 s and Truck 2 at 360 s. */
export const houseFire = (): FiregroundEvent[] => [
  dispatch(0),
  said(
    240,
    "E11",
    "Engine 11 to Carroll, on scene side Alpha of a two story single family, type 5, smoke showing from the second floor, laying out from the hydrant, establishing Larkspur Command, I'll be out on my 360",
  ),
  said(
    290,
    "E11",
    "Command to Carroll, 360 complete, two stories in the front, two in the rear, walk-out basement is clear, all occupants accounted for, working fire, offensive strategy",
  ),
  said(310, "E41", "Engine 41 on scene, Engine 41 has the two out"),
  said(
    330,
    "E31",
    "Engine 31 to Command, entering side Alpha with 3, second floor for fire attack",
  ),
  said(
    360,
    "T2",
    "Truck 2 to Command, entering side Charlie with 4, first floor for primary search",
  ),
  said(420, "E31", "Engine 31 to Command, water on the fire"),
];

export const maydayCall = (): FiregroundEvent =>
  said(
    500,
    "E31-B",
    "Mayday, mayday, mayday, Engine 31 Firefighter Okafor, trapped by a ceiling collapse, second floor side Charlie",
  );

export const maydayAnswer = (seconds = 508): FiregroundEvent =>
  said(
    seconds,
    "E11",
    "Command to Engine 31, I copy your mayday. Okafor, trapped by a ceiling collapse, second floor side Charlie.",
  );

export function annotation(draft: AnnotationDraft, fields: Partial<Annotation> = {}): Annotation {
  return { id: "a1", incident: "F1", user: "Chief Imre", madeAt: at(9000), ...fields, ...draft };
}

export function caseOf(events: FiregroundEvent[], fields: Partial<CaseFile> = {}): CaseFile {
  const { timezone } = profile;
  return {
    source: "log.jsonl",
    incident: null,
    profile,
    timezone,
    events,
    annotations: [],
    shown: null,
    notices: [],
    ...fields,
  };
}

export function reviewed(
  events: FiregroundEvent[],
  fields: Partial<CaseFile> = {},
  options: Partial<ReviewOptions> = {},
): Promise<Review> {
  return reviewOf(caseOf(events, fields), { madeAt: at(9000), ...options });
}
