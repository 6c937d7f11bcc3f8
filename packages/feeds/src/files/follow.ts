// A pipe that stays open, as from `tail -f`, has no end to wait for.
import type { Source } from "./sources.ts";

/** A pipe that has kept its reader waiting this long in all is followed, not sorted whole. */
const OPEN_AFTER_MS = 2_000;
const PAUSE_MS = 200;
const PAUSE = new Uint8Array(0);

export const isPause = (chunk: Uint8Array): boolean => chunk === PAUSE;

/** The source, with a pause among its chunks wherever its writer falls behind. */
export function followed(source: Source): Source {
  async function* chunks(): AsyncGenerator<Uint8Array> {
    yield* source.open();
  }
  return { ...source, open: () => withPauses(chunks()) };
}

async function* withPauses(chunks: AsyncGenerator<Uint8Array>): AsyncGenerator<Uint8Array> {
  let patienceMs = OPEN_AFTER_MS;
  let next = chunks.next();
  try {
    for (let { done, value } = await next; !done; { done, value } = await next) {
      yield value;
      next = chunks.next();
      const fromMs = performance.now();
      const isLate = await outlasts(next, patienceMs);
      patienceMs = isLate ? PAUSE_MS : patienceMs - (performance.now() - fromMs);
      if (isLate) yield PAUSE;
    }
  } finally {
    // Not awaited: a chunk that was asked for may never come.
    chunks.return(undefined).catch(() => undefined);
  }
}

function outlasts(promise: Promise<unknown>, ms: number): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, Math.max(ms, 0), true);
    const settle = (): void => {
      clearTimeout(timer);
      resolve(false);
    };
    promise.then(settle, settle);
  });
}
