// A simulated drill as it was said, and as it is heard through hiss, the cutter and a recogniser.
import { joinWords, type Transcriber } from "@fireground/feeds";
import { Listener, resampler, type Speech } from "@fireground/feeds/sound";
import type { FiregroundEvent, Profile } from "@fireground/model";
import { happenings } from "@fireground/simulator";
import { type Aired, channelSound, type Sounded } from "@fireground/simulator/audio";

export const CHANNEL_RATE_HZ = 8_000;
const GAP_MS = 1_500;

/** The words heard of each transmission, by its id: one text for each piece that it was cut into. */
export type Hearing = Record<string, string[]>;

/** The drill's events. Each voice has the `reports` that its speaker meant, which are the truth. */
export function saidIn(drill: string, seed: number, profile: Profile): FiregroundEvent[] {
  const all = [...happenings({ profile, drill, seed })];
  const meant = new Map(
    all.flatMap((each) =>
      each.type === "transmission" ? [[each.transmission.id, each.transmission] as const] : [],
    ),
  );
  return all.flatMap((each) => {
    if (each.type !== "event") return [];
    const { reports = [], to } = meant.get(each.event.id ?? "") ?? {};
    return each.event.type === "voice" ? { ...each.event, reports, to } : each.event;
  });
}

/** The transmissions that the cutter finds in a channel's sound. */
export async function speechIn(aired: Aired[]): Promise<Speech[]> {
  const [listener, resample] = [await Listener.create(), resampler(CHANNEL_RATE_HZ)];
  const pieces = aired.flatMap(({ samples }) => listener.push(resample(samples)));
  return [...pieces, ...listener.end()].filter((piece) => piece.kind === "speech");
}

/** Plays them end to end on an analog receiver. A piece belongs to the talker keyed at its middle. */
export async function hear(
  traffic: Sounded[],
  channel: { snrDb: number; seed: number },
  transcriber: Transcriber,
): Promise<Hearing> {
  const aired = [
    ...channelSound(traffic, { ...channel, receiver: "analog", longestGapMs: GAP_MS }),
  ];
  const hearing: Hearing = Object.fromEntries(traffic.map(({ event }) => [event.id, []]));
  for (const piece of await speechIn(aired)) {
    const talker = aired.findLast(({ startMs }) => startMs < (piece.startMs + piece.endMs) / 2);
    hearing[talker?.event.id ?? ""]?.push(joinWords(await transcriber.transcribe(piece.clip)));
  }
  return hearing;
}

/** What the engine is given in place of one event. A voice that was not played keeps its words. */
export function asHeard(
  event: FiregroundEvent,
  hearing: Hearing,
  hasRadioIds: boolean,
): FiregroundEvent[] {
  if (event.type !== "voice") return [event];
  const { reports: _reports, to: _to, from, radioId, ...voice } = event;
  return (hearing[event.id ?? ""] ?? [event.text]).map((text, piece) => ({
    ...voice,
    ...(hasRadioIds && { from, radioId }),
    id: `${event.id}${"+".repeat(piece)}`,
    text,
  }));
}
