import fc from "fast-check";
import { expect, it } from "vitest";
import { DeadlineQueue } from "./deadline-queue.ts";

it("gives up what remains in order of time, then of setting", () => {
  const planned = fc.array(fc.record({ fireMs: fc.nat(20), takenBack: fc.boolean() }), {
    size: "medium",
  });
  const property = fc.property(planned, (plan) => {
    const entries = plan.map((entry, order) => ({ ...entry, order }));
    const queue = new DeadlineQueue();
    for (const entry of entries) queue.add(entry);
    for (const entry of entries) if (entry.takenBack) queue.remove(entry);

    const drained = [];
    for (let next = queue.peek(); next; next = queue.peek()) {
      drained.push(next);
      queue.remove(next);
    }

    expect(drained).toEqual(
      entries.filter((entry) => !entry.takenBack).sort((a, b) => a.fireMs - b.fireMs),
    );
  });
  fc.assert(property, { seed: 7 });
});
