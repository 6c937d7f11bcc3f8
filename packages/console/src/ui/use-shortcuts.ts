import { useEffect, useEffectEvent } from "react";
import { createKeybindingsHandler, type KeybindingsMap } from "tinykeys";

/**
 * Binds keys, in tinykeys' notation, while a component is shown. Typing in a field is left alone,
 * and a shortcut that returns false leaves its key to the browser.
 */
export function useShortcuts(
  shortcuts: Record<string, () => unknown>,
  { whileTyping = false } = {},
): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent): void => {
    const bindings: KeybindingsMap = {};
    for (const [key, act] of Object.entries(shortcuts)) {
      bindings[key] = () => {
        if (act() !== false) event.preventDefault();
      };
    }
    createKeybindingsHandler(bindings, whileTyping ? { ignore: () => false } : {})(event);
  });
  useEffect(() => {
    window.addEventListener("keydown", onKeyDown);
    return () => window.removeEventListener("keydown", onKeyDown);
  }, []);
}
