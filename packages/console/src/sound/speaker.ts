// The page's one audio output. Browsers keep it suspended until the user has touched the page.
import { useEffect, useSyncExternalStore } from "react";
import { type Sound, samplesOf } from "./sounds.ts";

const SAMPLE_RATE_HZ = 16_000;
let context: AudioContext | undefined;

function speaker(): AudioContext {
  if (context) return context;
  const opened = new AudioContext();
  for (const gesture of ["pointerup", "keydown"]) {
    window.addEventListener(gesture, () => void opened.resume(), { capture: true });
  }
  context = opened;
  return opened;
}

function start(sound: Sound, loop: boolean): AudioBufferSourceNode {
  const samples = samplesOf(sound, SAMPLE_RATE_HZ);
  const buffer = new AudioBuffer({ length: samples.length, sampleRate: SAMPLE_RATE_HZ });
  buffer.copyToChannel(samples, 0);
  const source = new AudioBufferSourceNode(speaker(), { buffer, loop });
  source.connect(speaker().destination);
  source.start();
  return source;
}

/** Plays a sound once, and resolves at its end. While sound is blocked it is dropped, not saved. */
export async function playSound(sound: Sound): Promise<void> {
  if (speaker().state !== "running") return;
  const source = start(sound, false);
  await new Promise((resolve) => source.addEventListener("ended", resolve));
}

/** Repeats a sound while one is named. It loops without timers, which a hidden tab would slow. */
export function useRepeatingSound(sound: Sound | undefined): void {
  useEffect(() => {
    if (!sound) return;
    const source = start(sound, true);
    return () => source.stop();
  }, [sound]);
}

function onStateChange(notify: () => void): () => void {
  speaker().addEventListener("statechange", notify);
  return () => speaker().removeEventListener("statechange", notify);
}

export function useSoundBlocked(): boolean {
  return useSyncExternalStore(onStateChange, () => speaker().state !== "running");
}
