// Getting a trainee's words on the air, typed or spoken.

import { messageOf } from "@fireground/model";
import { type RadioPanel, TRAINING_LIMITS } from "@fireground/simulator/training/protocol";
import { type ComponentProps, useEffect, useEffectEvent, useRef, useState } from "react";
import { playSound } from "../../sound/speaker.ts";
import type { Drill } from "../drill/use-drill.ts";
import type { Listener } from "./listeners.ts";
import { useSwitch } from "./use-switch.ts";

const TYPING_NOTICE_MS = 1_000;
const SOUNDS = {
  permit: "permit",
  callback: "permit",
  busy: "busy",
  deny: "deny",
  cut: "deny",
} as const;
const NOTHING_SAID =
  "You keyed up but said nothing. Type your words first, or choose the microphone under the box.";

export interface Talking {
  draft: string;
  setDraft(text: string): void;
  /** Holds the clock while a key is being struck. */
  noteTyping(): void;
  transmit(): void;
  /** The typed words that are going out. */
  sending: string;
  switchProps: ComponentProps<"button">;
}

export function useTalking(drill: Drill, radio: RadioPanel, listener?: Listener): Talking {
  const [draft, setDraft] = useState("");
  const [sending, setSending] = useState("");
  const noticedMs = useRef(0);
  const signals = useRef(radio.signal?.count ?? 0);

  // Typed words stay in the box until they are on the air, and come back if they are cut off.
  const onSignal = useEffectEvent((count: number): void => {
    const tone = count > signals.current && radio.signal?.tone;
    signals.current = count;
    if (!tone) return;
    void playSound(SOUNDS[tone]);
    if (tone === "permit") setDraft((text) => (text.trim() === sending ? "" : text));
    if (tone === "cut") setDraft((text) => text || sending);
  });
  useEffect(() => onSignal(radio.signal?.count ?? 0), [radio.signal?.count]);

  function transmit(): void {
    const text = draft.trim();
    if (!text) return;
    noticedMs.current = 0;
    setSending(text);
    drill.act({ type: "transmit", text });
  }

  async function release(stop: (() => Promise<string>) | undefined): Promise<void> {
    let [text, problem] = ["", stop ? "No words were heard." : NOTHING_SAID];
    if (stop) drill.trainee({ type: "transcribing" });
    try {
      text = (await stop?.()) ?? "";
    } catch (error) {
      problem = messageOf(error);
    }
    drill.act({ type: "unkey", text: text.slice(0, TRAINING_LIMITS.textChars) });
    if (!text) drill.notify(problem);
  }

  const switchProps = useSwitch(() => {
    if (!listener && draft.trim()) return void transmit();
    setSending("");
    drill.act({ type: "key" });
    const stop = listener?.listen();
    return () => void release(stop);
  });

  function noteTyping(): void {
    if (Date.now() < noticedMs.current + TYPING_NOTICE_MS) return;
    noticedMs.current = Date.now();
    drill.trainee({ type: "typing" });
  }

  return { draft, setDraft, noteTyping, transmit, sending, switchProps };
}
