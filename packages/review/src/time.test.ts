import { expect, it } from "vitest";
import { ticksOf } from "./time.ts";

it("puts ticks on the round hours of a zone that is half an hour off", () => {
  const span = [Date.parse("2025-10-04T14:10:00Z"), Date.parse("2025-10-04T17:10:00Z")];

  expect(ticksOf(span, 4, "America/St_Johns").map(({ label }) => label)).toEqual([
    "12:00",
    "13:00",
    "14:00",
  ]);
});
