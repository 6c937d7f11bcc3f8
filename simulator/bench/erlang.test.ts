import { expect, it } from "vitest";
import { erlangC, LOADS, measureQueue } from "./erlang.ts";

it("computes the published value of Erlang C", () => {
  expect(erlangC(14, 10)).toBeCloseTo(0.1741319336, 9);
});

it.each(LOADS)("queues as Erlang C does with $erlangs erlangs on $channels channels", (load) => {
  for (const { expected, measured, standardError } of Object.values(measureQueue(load, 40_000))) {
    expect(Math.abs(measured - expected)).toBeLessThan(3 * standardError);
    expect(standardError).toBeLessThan(0.15 * expected);
  }
});
