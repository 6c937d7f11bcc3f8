// Plays simulated traffic through the listener, and compares what it cut with what was keyed.
import { type ChannelOptions, channelSound, type Sounded } from "@fireground/simulator/audio";
import { type Heard, Listener } from "../src/sound/listener.ts";
import { resampler } from "../src/sound/resampler.ts";
import type { Span } from "../src/sound/samples.ts";

export interface CutScore {
  transmissions: number;
  /** One cut holds all of its speech, and none of another's. */
  right: number;
  missed: number;
  split: number;
  joined: number;
  /** A part of its speech is outside the cut. */
  clipped: number;
  /** Cuts where nobody spoke. */
  invented: number;
  /** Tones, radio ids and emergencies heard where there was only speech. */
  falseSignals: number;
}

/** Speech starts and ends at the first and last sample within this share of its peak. */
const AUDIBLE = 0.1;

export async function scoreCuts(traffic: Sounded[], options: ChannelOptions): Promise<CutScore> {
  const [listener, resample] = [await Listener.create(), resampler(8_000)];
  const heard: (Span & Pick<Heard, "kind"> & { radioId?: string })[] = [];
  const [spoken, tones]: [Span[], Span[]] = [[], []];
  for (const aired of channelSound(traffic, options)) {
    heard.push(...listener.push(resample(aired.samples)));
    const { event, wav } = traffic.find((each) => each.event === aired.event) as Sounded;
    if (event.type === "tone") tones.push(aired);
    else if (event.text) spoken.push(audiblePart(wav, aired.soundMs));
  }
  heard.push(...listener.end());

  const overlap = (a: Span) => (b: Span) => a.startMs < b.endMs && b.startMs < a.endMs;
  const cuts = heard.filter(({ kind }) => kind === "speech");
  const outcomes = spoken.map((truth) => {
    const [cut, ...others] = cuts.filter(overlap(truth));
    if (!cut) return "missed";
    if (others.length > 0) return "split";
    if (spoken.filter(overlap(cut)).length > 1) return "joined";
    return cut.startMs <= truth.startMs && cut.endMs >= truth.endMs ? "right" : "clipped";
  });
  const count = (outcome: string): number => outcomes.filter((each) => each === outcome).length;
  return {
    transmissions: spoken.length,
    right: count("right"),
    missed: count("missed"),
    split: count("split"),
    joined: count("joined"),
    clipped: count("clipped"),
    invented: cuts.filter((cut) => !spoken.some(overlap(cut))).length,
    falseSignals: heard.filter(
      (each) => each.radioId || (each.kind === "signal" && !tones.some(overlap(each))),
    ).length,
  };
}

function audiblePart(wav: Uint8Array, fromMs: number): Span {
  const sizes = new Int16Array(new Uint8Array(wav.subarray(44)).buffer).map(Math.abs);
  const least = AUDIBLE * sizes.reduce((most, size) => Math.max(most, size));
  const isAudible = (size: number): boolean => size >= least;
  return {
    startMs: fromMs + sizes.findIndex(isAudible) / 8,
    endMs: fromMs + sizes.findLastIndex(isAudible) / 8,
  };
}
