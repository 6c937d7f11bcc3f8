// A long fold shares its thread with the live alarms of the page that it runs in.

const SLICE_MS = 20;

/** Visits each item, letting other work run every few milliseconds. Rejects once `signal` aborts. */
export async function inSlices<Item>(
  items: Iterable<Item>,
  visit: (item: Item) => void,
  signal?: AbortSignal,
): Promise<void> {
  let endMs = performance.now() + SLICE_MS;
  for (const item of items) {
    visit(item);
    if (performance.now() < endMs) continue;
    await nextTask();
    signal?.throwIfAborted();
    endMs = performance.now() + SLICE_MS;
  }
}

/** A timer would do, but a tab in the background gets only one a second. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}
