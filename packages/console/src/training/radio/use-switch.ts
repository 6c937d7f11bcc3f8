// A push-to-talk switch, worked by the space bar, the mouse or a finger.
import { type ComponentProps, useEffect, useEffectEvent, useRef } from "react";

/** In a field with words in it, or on a control that has no other key, space keeps its own job. */
function isSwitchKey({ code, target }: KeyboardEvent): boolean {
  if (code !== "Space") return false;
  if (target instanceof HTMLTextAreaElement) return target.value === "";
  return !(target instanceof HTMLInputElement);
}

/** `press` gives what to do on letting go. The result goes on the switch's button. */
export function useSwitch(press: () => (() => void) | undefined): ComponentProps<"button"> {
  const held = useRef<{ release?: () => void }>(undefined);
  const down = (): void => {
    held.current ??= { release: press() };
  };
  const up = (): void => {
    held.current?.release?.();
    held.current = undefined;
  };
  const onKey = useEffectEvent((event: KeyboardEvent): void => {
    if (!isSwitchKey(event) && !(event.code === "Space" && held.current)) return;
    event.preventDefault();
    if (event.type === "keyup") up();
    else if (!event.repeat) down();
  });
  const onBlur = useEffectEvent(up);
  useEffect(() => {
    const left = new AbortController();
    window.addEventListener("keydown", onKey, { signal: left.signal });
    window.addEventListener("keyup", onKey, { signal: left.signal });
    window.addEventListener("blur", onBlur, { signal: left.signal });
    return () => left.abort();
  }, []);
  return {
    onPointerDown(event) {
      event.currentTarget.setPointerCapture(event.pointerId);
      down();
    },
    onPointerUp: up,
    onPointerCancel: up,
    onContextMenu: (event) => event.preventDefault(),
  };
}
