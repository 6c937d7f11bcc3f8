import { expect, it } from "vitest";
import { thinned } from "./marks.ts";

it("thins marks only when they outnumber the places for them", () => {
  const marks = [0, 1, 2, 60, 61].map((ms) => ({ at: new Date(ms).toISOString() }));

  expect(thinned(marks, [0, 100], 4)).toEqual([marks[0], marks[3]]);
  expect(thinned(marks, [0, 100], 5)).toEqual(marks);
});
