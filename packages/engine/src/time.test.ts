import fc from "fast-check";
import { expect, it } from "vitest";
import { iso } from "./time.ts";

it("writes any time as Date does", () => {
  const times = fc.double({ min: -1e13, max: 1e14, noNaN: true });
  fc.assert(
    fc.property(times, (atMs) => void expect(iso(atMs)).toBe(new Date(atMs).toISOString())),
    { seed: 3 },
  );
});
