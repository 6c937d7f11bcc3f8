import type { Finding } from "@fireground/model";
import { useEffect, useRef } from "react";
import type { Emergency } from "./emergency/emergencies.ts";

/** Calls `takeOver` once for each emergency finding that starts to sound. */
export function useTakeover(emergencies: Emergency[], takeOver: (finding: Finding) => void): void {
  const seen = useRef(new Set<string>());
  useEffect(() => {
    const sounding = emergencies.flatMap(({ unacknowledged }) => unacknowledged);
    const fresh = sounding.find(({ id }) => !seen.current.has(id));
    seen.current = new Set(sounding.map(({ id }) => id));
    if (fresh) takeOver(fresh);
  });
}
