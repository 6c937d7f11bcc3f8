// Synthesised radio audio. It is its own entry point because the synthesiser is 21 MB.
import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { ECC, type FiregroundEvent, LIMITS, type Tone } from "@fireground/model";
import { Random } from "../core/random.ts";
import type { Aired, Sounded } from "./channel.ts";
import { type FliteVoice, flite } from "./flite.ts";
import { narrowband, SAMPLE_RATE, toWav } from "./narrowband.ts";
import { pronounce } from "./pronounce.ts";

export { type Aired, type ChannelOptions, channelSound, type Sounded } from "./channel.ts";

/** Flite's voices talk more slowly than people do on the radio. */
const STRETCH = 0.76;
const STATIC_SECONDS = 1;

/** The pitches a tone steps through (0 is a gap), and for how long. Our choice, not a county's. */
const TONES: Record<Tone, { hertz: number[]; stepMs: number; steps: number }> = {
  announcement: { hertz: [1000], stepMs: 2000, steps: 1 },
  command: { hertz: [1000, 0], stepMs: 400, steps: 5 },
  alert: { hertz: [1500, 800], stepMs: 250, steps: 8 },
  evacuation: { hertz: [700, 1000, 1400, 1900], stepMs: 125, steps: 40 },
};

/** Speech as an 8 kHz WAV file. A speaker always has the same voice; no words give static. */
export async function speechWav(text: string, speaker: string): Promise<Uint8Array> {
  const random = new Random(speaker);
  const words = pronounce(text.slice(0, LIMITS.textChars));
  if (!/[a-z]/i.test(words)) {
    return toWav(
      Float64Array.from({ length: SAMPLE_RATE * STATIC_SECONDS }, () => random.within([-9, 9])),
    );
  }
  const name = speaker === ECC ? "slt" : random.pick(["kal16", "awb", "rms"] as const);
  const pitch = speaker === ECC ? 1 : random.within([88, 114]) / 100;
  // Samples taken more slowly than they are played sound higher, and shorter.
  const voice: FliteVoice = {
    name,
    stretch: STRETCH * pitch,
    sampleRate: Math.round(SAMPLE_RATE / pitch),
  };
  return toWav(narrowband(await flite(words, voice)));
}

export function toneWav(tone: Tone): Uint8Array {
  const { hertz, stepMs, steps } = TONES[tone];
  const stepSamples = (stepMs * SAMPLE_RATE) / 1000;
  let phase = 0;
  return toWav(
    Float64Array.from({ length: stepSamples * steps }, (_, index) => {
      const pitch = hertz[Math.floor(index / stepSamples) % hertz.length] ?? 0;
      phase += (2 * Math.PI * pitch) / SAMPLE_RATE;
      return pitch > 0 ? Math.sin(phase) : 0;
    }),
  );
}

/** The sound of each voice and tone event, for `channelSound`. */
export async function soundsOf(events: Iterable<FiregroundEvent>): Promise<Sounded[]> {
  const sounds: Sounded[] = [];
  for (const event of events) {
    if (event.type === "voice" || event.type === "tone")
      sounds.push({ event, wav: await wavOf(event) });
  }
  return sounds;
}

async function wavOf(event: Sounded["event"]): Promise<Uint8Array> {
  if (event.type === "tone") return toneWav(event.tone);
  return speechWav(event.text ?? "", event.from ?? "unknown");
}

/** What `channelSound` gave, as one recording. */
export function channelWav(aired: Iterable<Pick<Aired, "samples">>): Uint8Array {
  const pieces = [...aired].map(({ samples }) => samples);
  const whole = new Float64Array(pieces.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return toWav(whole);
}

/**
 * Writes a WAV file for each voice and tone event, named after its id, and passes every event on.
 * A voice event gains `audio`, the name of its file in `directory`.
 */
export async function* writeAudio(
  events: Iterable<FiregroundEvent>,
  directory: string,
): AsyncGenerator<FiregroundEvent> {
  await mkdir(directory, { recursive: true });
  let count = 0;
  for (const event of events) {
    const audio = `${event.id?.replace(/[^\w.-]/g, "_") ?? ++count}.wav`;
    if (event.type === "voice" || event.type === "tone")
      await writeFile(join(directory, audio), await wavOf(event));
    yield event.type === "voice" ? { ...event, audio } : event;
  }
}
