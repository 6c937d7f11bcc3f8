import { messageOf } from "@fireground/model";
import { useCallback, useEffect, useState } from "react";
import type { z } from "zod";
import { request } from "../live/api.ts";

const PATIENCE_MS = 120_000;

export interface Outcome<Value> {
  /** The last one to arrive; it stays while the next is awaited. */
  value?: Value;
  problem?: string;
  busy: boolean;
}

export interface Answer<Value> extends Outcome<Value> {
  reload(): void;
}

type Work<Value> = (signal: AbortSignal) => Promise<Value>;

/** Does `work` whenever it or `round` changes, and gives up what it was doing before. */
export function useOutcome<Value>(work: Work<Value>, round = 0): Outcome<Value> {
  const [last, setLast] = useState<{
    work: Work<Value>;
    round: number;
    value?: Value;
    problem?: string;
  }>();
  useEffect(() => {
    const left = new AbortController();
    work(left.signal).then(
      (value) => left.signal.aborted || setLast({ work, round, value }),
      (error) => left.signal.aborted || setLast({ work, round, problem: messageOf(error) }),
    );
    return () => left.abort();
  }, [work, round]);
  const busy = last?.work !== work || last.round !== round;
  return { value: last?.value, problem: last?.problem, busy };
}

/** Fetches `path` whenever it changes. The schema must be a constant. */
export function useAnswer<Value>(path: string, schema: z.ZodType<Value>): Answer<Value> {
  const [reloads, setReloads] = useState(0);
  const ask = useCallback(
    (left: AbortSignal) =>
      request(path, schema, { signal: AbortSignal.any([left, AbortSignal.timeout(PATIENCE_MS)]) }),
    [path, schema],
  );
  return { ...useOutcome(ask, reloads), reload: () => setReloads((count) => count + 1) };
}
