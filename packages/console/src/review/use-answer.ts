import { useEffect, useState } from "react";
import type { z } from "zod";
import { request } from "../live/api.ts";
import { messageOf } from "../ui/message-of.ts";

const PATIENCE_MS = 120_000;

export interface Answer<Value> {
  /** The last one to arrive; it stays while the next is awaited. */
  value?: Value;
  problem?: string;
  busy: boolean;
  reload(): void;
}

/** Fetches `path` whenever it changes. The schema must be a constant. */
export function useAnswer<Value>(path: string, schema: z.ZodType<Value>): Answer<Value> {
  const [reloads, setReloads] = useState(0);
  const [last, setLast] = useState<{ asked: string; value?: Value; problem?: string }>();
  const asked = `${reloads} ${path}`;
  useEffect(() => {
    const left = new AbortController();
    const signal = AbortSignal.any([left.signal, AbortSignal.timeout(PATIENCE_MS)]);
    request(path, schema, { signal }).then(
      (value) => left.signal.aborted || setLast({ asked, value }),
      (error) => left.signal.aborted || setLast({ asked, problem: messageOf(error) }),
    );
    return () => left.abort();
  }, [asked, path, schema]);
  return { ...last, busy: last?.asked !== asked, reload: () => setReloads((count) => count + 1) };
}
