import { expect, it, onTestFinished, vi } from "vitest";
import { Pace } from "./pace.ts";

it.each([
  [0, 0.5],
  [1_000, 0.5],
  [4_000, 8],
  [Infinity, 50],
])("gives work that is %d records behind slices of %d ms", async (behind, sliceMs) => {
  const clock = vi.spyOn(performance, "now").mockReturnValue(100);
  onTestFinished(() => clock.mockRestore());
  const pace = new Pace(() => behind);

  await pace.nextSlice();

  clock.mockReturnValue(100 + sliceMs - 0.1);
  expect(pace.sliceIsOver).toBe(false);
  clock.mockReturnValue(100 + sliceMs);
  expect(pace.sliceIsOver).toBe(true);
});
