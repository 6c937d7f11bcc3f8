import { expect, test } from "vitest";
import { clockTime, countdown, counted, duration, placeName, words } from "./format.ts";

test.each([
  [-5000, "0:00"],
  [59_999, "0:59"],
  [600_000, "10:00"],
  [3_847_000, "1:04:07"],
])("%i ms reads %s", (length, text) => {
  expect(duration(length)).toBe(text);
});

test("a countdown reads 0:00 only when the time has come", () => {
  expect(countdown("1970-01-01T00:00:10Z", 9_900)).toBe("0:01");
  expect(countdown("1970-01-01T00:00:10Z", 10_000)).toBe("0:00");
});

test("a count takes the plural unless it is one", () => {
  expect([0, 1, 2].map((count) => counted(count, "unit"))).toEqual([
    "0 units",
    "1 unit",
    "2 units",
  ]);
  expect(counted(2, "company", "companies")).toBe("2 companies");
});

test("clock times are the department's, on 24 hours", () => {
  expect(clockTime("2025-10-04T04:07:09Z", "America/New_York")).toBe("00:07:09");
});

test("terms and places read as a dispatcher says them", () => {
  expect(words("ric_deployed")).toBe("RIC deployed");
  expect(placeName({ floor: -1, side: "C", area: "stairs" })).toBe(
    "Basement, side Charlie, stairs",
  );
  expect(placeName({ floor: null, side: "A" })).toBe("Side Alpha");
  expect(placeName({})).toBe("");
});
