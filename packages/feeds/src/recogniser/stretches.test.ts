import fc from "fast-check";
import { expect, test } from "vitest";
import { stretchesOf } from "./stretches.ts";

const RATE_HZ = 1_000;
const talking = (ms) => new Float32Array(ms).fill(0.5);
const times = (stretches) => stretches.map(({ startMs, endMs }) => [startMs, endMs]);

test("a long clip is cut in its pause", () => {
  const sound = talking(24_000).fill(0.01, 10_900, 11_100);

  expect(times(stretchesOf(sound, RATE_HZ))).toEqual([
    [0, 11_000],
    [11_000, 24_000],
  ]);
});

test("a call is cut by talker, and a silent talker is left out", () => {
  const sound = talking(6_000).fill(0, 2_000, 3_000);

  expect(times(stretchesOf(sound, RATE_HZ, [500, 2_000, 3_000, 9_000]))).toEqual([
    [0, 2_000],
    [3_000, 6_000],
  ]);
});

test("every sample is heard once, in a stretch that a model can take", () => {
  const turns = fc.uniqueArray(fc.nat(90_000)).map((all) => all.sort((a, b) => a - b));
  fc.assert(
    fc.property(fc.nat(70_000), turns, (lengthMs, turnsMs) => {
      const lengths = stretchesOf(talking(lengthMs), RATE_HZ, turnsMs).map((s) => s.sound.length);
      expect(lengths.reduce((sum, length) => sum + length, 0)).toBe(lengthMs);
      expect(Math.max(0, ...lengths)).toBeLessThanOrEqual(16_000);
    }),
    { seed: 1, numRuns: 40 },
  );
});
