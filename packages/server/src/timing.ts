import type { Stop } from "./context.ts";

/** Whether the work ended within the time. It throws if the work does, and runs on if late. */
export async function endsWithin(work: Promise<unknown>, limitMs: number): Promise<boolean> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<boolean>((resolve) => {
    timer = setTimeout(resolve, limitMs, false);
  });
  try {
    return await Promise.race([work.then(() => true), late]);
  } finally {
    clearTimeout(timer);
  }
}

/** Gives a queue: each task starts when the one before has ended, however that ended. */
export function oneAtATime(): <Result>(task: () => Promise<Result>) => Promise<Result> {
  let last: Promise<unknown> = Promise.resolve();
  return (task) => {
    const result = last.then(task);
    last = result.catch(() => undefined);
    return result;
  };
}

/** Runs the task again and again, with a pause between runs, so that two never overlap. */
export function repeat(
  pauseMs: number,
  task: () => Promise<void> | void,
  onError: (error: unknown) => void,
): Stop {
  let stopped = false;
  let running: Promise<void> | undefined;
  const timer = setTimeout(() => {
    running = Promise.resolve()
      .then(task)
      .catch(onError)
      .then(() => {
        if (!stopped) timer.refresh();
      });
  }, pauseMs);
  return () => {
    stopped = true;
    clearTimeout(timer);
    return running;
  };
}
