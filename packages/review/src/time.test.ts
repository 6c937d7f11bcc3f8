import { expect, it } from "vitest";
import { startOfDayMs, ticksOf } from "./time.ts";

it.each([
  ["2025-03-09", 23],
  ["2025-10-04", 24],
  ["2025-11-02", 25],
])("takes %s to last %i hours in New York", (day, hours) => {
  const [startMs, endMs] = [0, 1].map((later) => startOfDayMs(day, "America/New_York", later));

  expect((endMs - startMs) / 3_600_000).toBe(hours);
});

it("puts ticks on the round hours of a zone that is half an hour off", () => {
  const span = [Date.parse("2025-10-04T14:10:00Z"), Date.parse("2025-10-04T17:10:00Z")];

  expect(ticksOf(span, 4, "America/St_Johns").map(({ label }) => label)).toEqual([
    "12:00",
    "13:00",
    "14:00",
  ]);
});
