import { useEffect, useRef, useState } from "react";
import { type Emergency, isSounding } from "../board/emergency/emergencies.ts";
import { openFindings } from "../board/queue.ts";
import type { Live } from "../live/stream.ts";
import { playSound, useRepeatingSound } from "../sound/speaker.ts";

/**
 * An emergency sounds until it is acknowledged, and a lost connection until it is back. A warning,
 * a silent feed or trouble at the server chimes once. Prompts and notes make no sound.
 *
 * Nothing can be acknowledged without a connection, so for that time it returns a way to be quiet.
 */
export function useAlarms(
  { picture, status }: Live,
  emergencies: Emergency[],
  watching: boolean,
): (() => void) | undefined {
  const blind = watching && status === "lost";
  const [hushed, setHushed] = useState(false);
  if (hushed && !blind) setHushed(false);
  const sound = emergencies.some(isSounding) ? "emergency" : blind ? "fault" : undefined;
  useRepeatingSound(hushed ? undefined : sound);

  const chimed = useRef<Set<string>>(undefined);
  useEffect(() => {
    if (!picture) return;
    const causes = [
      ...openFindings(picture.state, "warning").map(({ id }) => `warning ${id}`),
      ...picture.state.feeds
        .filter((feed) => feed.status === "down")
        .map(({ source }) => `feed ${source}`),
      ...picture.troubles.map(({ id }) => `trouble ${id}`),
    ];
    const before = chimed.current;
    chimed.current = new Set(causes);
    if (watching && before && causes.some((cause) => !before.has(cause))) void playSound("warning");
  }, [picture, watching]);
  return blind && !hushed ? () => setHushed(true) : undefined;
}
