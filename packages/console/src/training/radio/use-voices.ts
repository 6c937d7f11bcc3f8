// Plays what a radio receives.
import type { Line, OnAirView, SessionState } from "@fireground/simulator/training/protocol";
import { useEffect, useEffectEvent, useRef } from "react";
import { linkTo } from "../../live/api.ts";
import { playSound } from "../../sound/speaker.ts";

/** Faster than this, speech cannot be followed and only the captions are given. */
const FASTEST = 2;
const JUST_NOW_MS = 1_500;

export function useVoices(state: SessionState, lines: Line[], isOn: boolean): void {
  const { code, speed, phase, nowMs } = state;
  const receiving = (state.seat?.radio ?? state.overview)?.receiving;
  const last = lines.at(-1);
  const playing = useRef<{ id: string; audio?: HTMLAudioElement }>(undefined);
  const isAudible = isOn && speed <= FASTEST && phase === "running";

  const play = useEffectEvent(({ id, text, tone }: OnAirView): void => {
    if (!isAudible || playing.current?.id === id || !(text || tone)) return;
    playing.current?.audio?.pause();
    playing.current = { id };
    if (tone) return void playSound(tone);
    const audio = new Audio(linkTo(`/api/audio/training/${code}/${encodeURIComponent(id)}`));
    audio.playbackRate = speed;
    playing.current.audio = audio;
    // The caption stands in for a voice that is blocked or late.
    audio.play().catch(() => {});
  });
  const onStart = useEffectEvent((): void => receiving && play(receiving));
  /** Another trainee's spoken words are known only once they end. */
  const onEnd = useEffectEvent((): void => {
    if (!last || last.understood) return;
    if (last.id === playing.current?.id && last.cutOff) playing.current.audio?.pause();
    else if (!receiving && nowMs - last.endMs < JUST_NOW_MS && !last.tone) play(last);
  });
  const [startedId, endedId] = [receiving?.id, last?.id];
  useEffect(() => void (startedId && isAudible && onStart()), [startedId, isAudible]);
  useEffect(() => void (endedId && onEnd()), [endedId]);
  const isTalking = state.seat?.radio.ptt === "transmitting";
  useEffect(() => {
    if (isAudible && !isTalking) return () => playing.current?.audio?.pause();
  }, [isAudible, isTalking]);
}
