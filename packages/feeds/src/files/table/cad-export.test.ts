import { describe, expect, it } from "vitest";
import { read, workbook } from "../../../test/read-files.ts";

const HEADER = "Incident #,Nature,Unit,Dispatched,Enroute,Arrived,Cleared";
const DATED = HEADER.replace("Nature", "Date,Nature");
const UTC = { timezone: "UTC" };

/** One unit's events, as "day time what". */
const timesOf = ({ events }, unit) =>
  events
    .filter(({ from, units }) => (from ?? units[0]) === unit)
    .map(({ at, status = "D" }) => `${at.slice(8, 10)} ${at.slice(11, 16)} ${status}`);

describe("a CAD export with a row for each unit", () => {
  it.each([
    "Dispatch DtTm,Response DtTm,On Scene DtTm,Available DtTm",
    "Time_Assigned,Time_Enroute,Time_ArrivedAtScene,Time_Call_Cleared",
    "DISPATCHDATETIME,ENROUTEDATETIME,ARRIVALDATETIME,CLEARDATETIME",
    "Unit Notified By Dispatch Date/Time,Unit En Route Date/Time,Unit Arrived On Scene Date/Time,Unit Back In Service Date/Time",
    "dispatched_at,enroute_ts,at_scene_time,clr_tm",
    "Alarm Time,Enrt Time,Arv Time,Avail Time",
  ])("reads the headings %s", async (headings) => {
    const times = ["10", "11", "15", "50"].map((minute) => `11/21/2025 02:${minute}:00`);
    const traffic = await read(
      `Inc Nbr,Problem,Unit ID,${headings}\nF1,House Fire,E31,${times}\n`,
      UTC,
    );

    expect(traffic.events[0]).toMatchObject({ incident: "F1", callType: "House Fire" });
    expect(timesOf(traffic, "E31").map((each) => each.slice(3, 8))).toEqual([
      "02:10",
      "02:11",
      "02:15",
      "02:50",
    ]);
    expect(timesOf(traffic, "E31")[2]).toBe("21 02:15 A");
  });

  it.each([
    "00:00:00",
    "0",
    "12:00:00 AM",
    "11/21/2025 00:00:00",
    "01/01/1900 00:00:00",
    "1899-12-30",
    "1/0/1900 0:00",
    "12/31/1969 19:00:00",
    "0001-01-01T00:00:00",
    "0000-00-00 00:00:00",
    "9999-12-31 23:59:59",
    "99:99",
    "--:--:--",
    "NULL",
  ])("takes %s as never having arrived", async (never) => {
    const row = `F1,House Fire,M38,11/21/2025 23:10:02,11/21/2025 23:11:15,${never},11/21/2025 23:20:00`;
    const traffic = await read(`${HEADER}\n${row}\n`, UTC);

    expect(traffic.rejected).toEqual([]);
    expect(traffic.times).toEqual(["23:10:02", "23:11:15", "23:20:00"]);
  });

  it.each(["00:00:00", "11/22/2025 00:00:00"])(
    "keeps an arrival at %s that is real",
    async (time) => {
      const traffic = await read(
        `${HEADER}\nF1,Fire,E31,11/21/2025 23:55,11/21/2025 23:56,${time},00:40:00\n`,
        UTC,
      );

      expect(timesOf(traffic, "E31")[2]).toBe("22 00:00 A");
    },
  );

  it.each([1, -1])("puts a unit added after midnight on the next day (order %d)", async (order) => {
    const rows = [
      "F1,11/21/2025,House Fire,E31,23:56:02,23:57:05,00:02:10,01:31:00",
      "F1,11/21/2025,House Fire,E61,00:06:02,00:07:20,00:14:10,01:15:00",
    ].sort(() => order);
    const other = "F0,11/21/2025,Alarm,T2,00:30:00,00:31:00,00:35:00,00:50:00";
    const traffic = await read([DATED, other, ...rows, ""].join("\n"), UTC);

    expect(["T2", "E31", "E61"].map((unit) => timesOf(traffic, unit)[0])).toEqual([
      "21 00:30 D",
      "21 23:56 D",
      "22 00:06 D",
    ]);
  });

  it("dates a dispatch by the call that was taken before midnight", async () => {
    const traffic = await read(
      "Unit,Received DtTm,Dispatched,Arrived\nE31,11/21/2025 23:59:30,00:00:40,00:06:00\n",
      UTC,
    );

    expect(timesOf(traffic, "E31")).toEqual(["22 00:00 D", "22 00:06 A"]);
  });

  it("keeps each unit's times in order on the night that clocks go back", async () => {
    const row = (unit, ...times) => `F1,Fire,${unit},${times.map((time) => `11/02/2025 ${time}`)}`;
    const traffic = await read(
      [
        HEADER,
        row("E61", "01:20", "01:21", "01:28", "02:30"),
        row("E31", "01:55", "01:56", "01:02", "02:31"),
        row("TW3", "01:55", "01:57", "01:59", "01:40"),
        row("E91", "01:10", "01:11", "01:18", "01:45"),
        row("T2", "01:58", "01:59", "02:04", "02:45"),
        "",
      ].join("\n"),
    );
    const hours = (unit) =>
      timesOf(traffic, unit)
        .map((each) => each.slice(3, 8))
        .join(" ");

    expect(["E31", "TW3", "E91", "T2"].map(hours)).toEqual([
      "05:55 05:56 06:02 07:31",
      "05:55 05:57 05:59 06:40",
      "06:10 06:11 06:18 06:45",
      "06:58 06:59 07:04 07:45",
    ]);
  });

  it("warns of a column of times that it does not use, until it is told what it is", async () => {
    const table = "Unit,Dispatched,Wheels Stopped,Shift\nE31,02:10:00,02:15:00,blue\n";
    const warnings = async (options) =>
      (await read(table, options)).assumptions.filter(({ isWarning }) => isWarning);

    expect(await warnings()).toMatchObject([
      { message: expect.stringMatching(/times.*"Wheels Stopped" \(/) },
    ]);
    expect(await warnings({ columns: { arrived: "Wheels Stopped" } })).toEqual([]);
  });
});

describe("merged cells and two-row headers", () => {
  const top = [
    ["COMMUNICATIONS LOG (ICS 309)"],
    ["1. Incident Name", "", "2. Operational Period"],
    ["Quarry Lane", "", "From:", "11/21/2025 02:00", "To:", "11/21/2025 06:00"],
    ["Time (24:00)", "FROM", "", "TO", "", "Message"],
    ["", "Call Sign/ID", "Msg #", "Call Sign/ID", "Msg #", ""],
  ];
  const foot = [
    ["6. Prepared By", "", "7. Date & Time Prepared"],
    ["D. Ortiz", "", "11/21/2025 06:10"],
  ];
  const form = [
    ...top,
    ["0215", "E31", "1", "Command", "", "On scene"],
    ...foot,
    ...top,
    ["0223", "RS6", "2", "Command", "", "Mayday mayday mayday"],
    ...foot,
  ];

  it.each([
    [
      "a workbook",
      workbook({ Log: form }, false, ["A4:A5", "B4:C4", "D4:E4", "F4:F5", "A12:A13", "F12:F13"]),
    ],
    ["CSV", `${form.map((cells) => cells.join()).join("\n")}\n`],
  ])("reads two pages of an ICS 309 saved as %s", async (_, content) => {
    const { events, rejected } = await read(content, UTC);

    expect(rejected).toEqual([]);
    expect(events).toMatchObject([
      { at: "2025-11-21T02:15:00.000Z", from: "E31", to: "Command", text: "On scene" },
      { at: "2025-11-21T02:23:00.000Z", from: "RS6", to: "Command", text: "Mayday mayday mayday" },
    ]);
  });

  it.each([
    "Time,Station I.D.,,Subject\n,From,To,\n02:15:00,E31,Command,On scene",
    "When,,Who,What\nDate,Time,Unit,Message\n11/21/2025,02:15:00,E31,On scene",
    "Time,Unit,Message\nhh:mm:ss,-,text\n02:15:00,E31,On scene",
  ])("reads %j", async (table) => {
    const { events, rejected, times } = await read(`${table}\n`, UTC);

    expect([rejected, times]).toEqual([[], ["02:15:00"]]);
    expect(events).toMatchObject([{ from: "E31", text: "On scene" }]);
  });

  it("pairs each time with the date beside it", async () => {
    const table =
      ",Dispatch,,Arrival,\nUnit,Date,Time,Date,Time\nE31,11/21/2025,23:58:00,11/22/2025,00:04:00\n";

    expect(timesOf(await read(table, UTC), "E31")).toEqual(["21 23:58 D", "22 00:04 A"]);
  });

  it("gives a merged cell's value to each of its rows, and to no other", async () => {
    const rows = [
      ["Time", "Unit", "Message"],
      ["02:15:00", "E31", "On scene"],
      ["", "", "Mayday"],
      ["02:16:00", "", "Go ahead"],
    ];
    const { events, times } = await read(workbook({ Log: rows }, false, ["A2:A3", "B2:B3"]), UTC);

    expect(times).toEqual(["02:15:00", "02:15:00", "02:16:00"]);
    expect(events.map(({ from }) => from)).toEqual(["E31", "E31", undefined]);
  });
});
