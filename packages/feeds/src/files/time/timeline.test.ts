import { describe, expect, it } from "vitest";
import { read } from "../../../test/read-files.ts";

const table = (...times) =>
  `time;text\n${times.map((time, index) => `${time};line ${index}\n`).join("")}`;
const instants = async (times, options) =>
  (await read(table(...times), options)).events.map(({ at }) => at.slice(0, 19));

describe("a written time", () => {
  it.each([
    "2025-10-04T18:00:05Z",
    "2025-10-04 14:00:05",
    "2025-10-04 14:00:05.000-0400",
    "2025-10-04 23:30:05 +05:30",
    "2025/10/4 13:00:05 CDT",
    "10/04/2025 2:00:05 PM",
    "10/4/25 2:00:05\u202fp.m.",
    "04.10.2025 14:00:05",
    "04-Oct-25 14:00:05",
    "Saturday, October 4th, 2025 at 2:00:05 pm",
    "Sat Oct  4 14:00:05 EDT 2025",
    "Sat, 04 Oct 2025 18:00:05 GMT",
    "14:00:05 10/04/2025",
    "20251004_140005",
    "20251004140005",
    "1759600805",
    "1759600805000",
    "1,759,600,805",
    "45934.58339",
    "45934,5833912037",
  ])("reads %s", async (time) => {
    expect(await instants([time])).toEqual(["2025-10-04T18:00:05"]);
  });

  it.each(["1.7596E+09", "2025-10-04", "13/13/2025 10:00", "25:61", "2025-10-04 14:00 XYZ"])(
    "refuses %s",
    async (time) => {
      const { rejected } = await read(table("2025-10-04 14:00:00", time));
      expect(rejected).toMatchObject([{ line: 3, reason: expect.stringContaining(time) }]);
    },
  );
});

describe("the times of a file", () => {
  const day = { start: "2025-10-04", timezone: "UTC" };

  it("reads 10/04 month first and says so, unless told or shown otherwise", async () => {
    expect((await read(table("10/04/2025 14:00"))).notes).toContain("--date-order");
    expect(await instants(["10/04/2025 14:00"], { dateOrder: "dmy" })).toEqual([
      "2025-04-10T18:00:00",
    ]);
    expect((await instants(["12/04/2025 14:00", "13/04/2025 14:00"]))[0]).toContain("04-12");
    expect((await instants(["04/10/2025 23:59", "05/10/2025 00:01"]))[1]).toContain("10-05");
  });

  it.each([
    [
      "midnight",
      ["23:59:50", "00:00:10", "23:59:55"],
      ["04T23:59:50", "04T23:59:55", "05T00:00:10"],
    ],
    [
      "midnight, newest first",
      ["00:00:20", "00:00:10", "23:59:55", "23:59:50"],
      ["04T23:59:50", "04T23:59:55", "05T00:00:10", "05T00:00:20"],
    ],
    [
      "midnight under one date",
      ["10/4/2025 23:59", "10/4/2025 00:01"],
      ["04T23:59:00", "05T00:01:00"],
    ],
    [
      "one o'clock on a 12-hour clock",
      ["12:59:50", "1:00:10", "1:05:00"],
      ["04T12:59:50", "04T13:00:10", "04T13:05:00"],
    ],
    ["24-hour numbers", ["905", "1405"], ["04T09:05:00", "04T14:05:00"]],
    ["parts of a day", ["0.583391", "0.75"], ["04T14:00:05", "04T18:00:00"]],
    ["seconds from the start", ["0", "75.5"], ["04T00:00:00", "04T00:01:15"]],
    ["minutes and seconds", ["0:05", "25:10"], ["04T00:00:05", "04T00:25:10"]],
  ])("follows %s", async (_, times, expected) => {
    expect((await instants(times, day)).map((at) => at.slice(8))).toEqual(expected);
  });

  it("follows the lines through the hour that clocks repeat, in either direction", async () => {
    const times = ["01:40", "01:55", "01:05", "01:20", "01:50", "02:05"].map(
      (time) => `2025-11-02 ${time}`,
    );
    for (const order of [times, times.toReversed()]) {
      const { times: read_, notes } = await read(table(...order));
      expect(read_).toEqual([
        "05:40:00",
        "05:55:00",
        "06:05:00",
        "06:20:00",
        "06:50:00",
        "07:05:00",
      ]);
      expect(notes).toContain("clocks went back");
    }
  });

  it("loses no time as clocks go forward", async () => {
    expect((await read(table("2025-03-09 01:59", "2025-03-09 03:01"))).times).toEqual([
      "06:59:00",
      "07:01:00",
    ]);
  });

  it("keeps the order of a newest-first list within one minute", async () => {
    const { events } = await read(table("14:03", "14:02", "14:01", "14:01"));
    expect(events.map(({ text }) => text)).toEqual(["line 3", "line 2", "line 1", "line 0"]);
  });

  it("counts from --start when times begin at zero", async () => {
    expect(await instants(["00:00:05"], { start: "2025-10-04T14:00:00Z" })).toEqual([
      "2025-10-04T14:00:05",
    ]);
  });

  it("takes a missing date from the file's name, else the other files, and says which", async () => {
    const named = await read({ "fire_2025-10-04.csv": table("14:00:05") });
    expect(named.events[0].at).toBe("2025-10-04T18:00:05.000Z");
    expect(named.notes).toContain("the file's name");
    const merged = await read({ a: table("00:01:00"), b: table("2025-10-04 23:58") });
    expect(merged.events[1].at).toBe("2025-10-05T04:01:00.000Z");
    expect(merged.notes).toContain("the other files");
    expect((await read(table("14:00:05"))).notes).toMatch(/2000-01-01.*--start/);
  });

  it.each([{ timezone: "Mars/Olympus" }, { start: "soon" }, { columns: { colour: "x" } }])(
    "refuses the option %j",
    async (options) => {
      await expect(read("", options)).rejects.toThrow(
        `--${Object.keys(options)[0].replace(/s$/, "")}`,
      );
    },
  );
});
