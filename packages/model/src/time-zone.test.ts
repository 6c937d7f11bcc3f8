import { expect, it } from "vitest";
import { instantsOf, isTimeZone, startOfDayMs, wallToEpochMs } from "./time-zone.ts";

const ms = (time: string) => Date.parse(`${time}Z`);

it.each([
  ["America/New_York", "2025-10-04T14:00", ["2025-10-04T18:00"]],
  ["America/New_York", "2025-11-02T01:30", ["2025-11-02T05:30", "2025-11-02T06:30"]],
  ["America/New_York", "2025-03-09T02:30", []],
  ["Australia/Lord_Howe", "2025-04-06T01:45", ["2025-04-05T14:45", "2025-04-05T15:15"]],
])("finds when a clock in %s showed %s", (zone, wall, instants) => {
  expect(instantsOf(ms(wall), zone)).toEqual(instants.map(ms));
});

it.each([
  ["America/New_York", "2025-03-09T02:30", "2025-03-09T07:30"],
  ["Europe/Berlin", "2025-03-30T02:30", "2025-03-30T01:30"],
])("takes a clock in %s that shows the skipped %s as not yet put forward", (zone, wall, utc) => {
  expect(wallToEpochMs(ms(wall), zone)).toBe(ms(utc));
});

it.each([
  ["America/New_York", "2025-03-09", 23],
  ["America/New_York", "2025-10-04", 24],
  ["America/New_York", "2025-11-02", 25],
  ["America/Havana", "2025-03-09", 23],
])("takes a day in %s, %s, to last %i hours", (zone, day, hours) => {
  expect((startOfDayMs(day, zone, 1) - startOfDayMs(day, zone)) / 3_600_000).toBe(hours);
});

it("refuses a zone that does not exist", () => {
  expect(isTimeZone("America/Gotham")).toBe(false);
  expect(() => wallToEpochMs(0, "America/Gotham")).toThrow("not a time zone");
});
