import type { FiregroundEvent, Profile } from "@fireground/model";
import { transcriptsOf } from "../transcription/transcripts.ts";
import { type RadioActivity, startOf } from "./activity.ts";
import { createCallMerger, patienceMs } from "./call-merger.ts";

/** Of two sites' copies, the one with a transcript goes first. */
const UNSPOKEN_DELAY_MS = 2_000;

/** Activity is merged in the order in which a live feed would have let it through. */
function turnOf(activity: RadioActivity): number {
  if (activity.kind === "sighting") return 0;
  if (activity.kind === "button") return activity.atMs;
  return startOf(activity) + patienceMs(activity) + (activity.speech ? 0 : UNSPOKEN_DELAY_MS);
}

/** The events of saved recorder files, in order of time, with copies merged. */
export function recorderEvents(activity: RadioActivity[], profile: Profile): FiregroundEvent[] {
  const merger = createCallMerger(profile, { untranscribed: "no_transcriber" });
  const byId = new Map<string | undefined, FiregroundEvent>();
  const seen = new Set<string | undefined>();

  /** With the whole record at hand, late words go straight into the event they belong to. */
  function keep(event: FiregroundEvent): void {
    const original = event.type === "voice" ? byId.get(event.transcribes ?? event.id) : undefined;
    if (event.type !== "voice" || original?.type !== "voice") byId.set(event.id, event);
    else if (event.transcribes !== undefined) {
      const { transcribes: _, ...fuller } = event;
      byId.set(original.id, { ...fuller, id: original.id });
    }
  }

  for (const item of activity.toSorted((a, b) => turnOf(a) - turnOf(b))) {
    const { events, wordless } = merger.admit(item);
    for (const event of events.filter(({ id }) => !seen.has(id))) {
      seen.add(event.id);
      keep(event);
    }
    if (item.kind !== "call" || !item.speech) continue;
    const offsetsMs = item.transmissions.map(({ offsetMs }) => offsetMs);
    merger.admitWords(transcriptsOf(wordless, offsetsMs, item.speech)).forEach(keep);
  }
  return [...byId.values()].sort((a, b) => Date.parse(a.at) - Date.parse(b.at));
}
