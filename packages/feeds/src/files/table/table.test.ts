import iconv from "iconv-lite";
import { describe, expect, it } from "vitest";
import { read, workbook } from "../../../test/read-files.ts";

const CLEAN = `Time,Talkgroup,Unit,Text
2025-10-04 10:00:05,A7,E91,"On scene, café on side Alpha’s corner"
2025-10-04 10:00:20,A7,T2,Truck 2 copies
`;
const EXPECTED = [
  {
    at: "2025-10-04T14:00:05.000Z",
    talkgroup: "A7",
    from: "E91",
    text: "On scene, café on side Alpha’s corner",
  },
  { at: "2025-10-04T14:00:20.000Z", talkgroup: "A7", from: "T2", text: "Truck 2 copies" },
];
const separated = (separator) => CLEAN.replace(/,(?! )/g, separator);

describe("a table as people save it", () => {
  it.each([
    ["a byte-order mark", `\uFEFF${CLEAN}`],
    ["UTF-16", iconv.encode(separated("\t"), "utf-16le", { addBOM: true })],
    ["UTF-16 with no mark", iconv.encode(CLEAN, "utf-16be")],
    ["Windows-1252", iconv.encode(CLEAN, "windows-1252")],
    ["semicolons", `sep=;\r\n${separated(";").replaceAll("\n", "\r\n")}`],
    ["bars", separated("|")],
    ["old Mac line endings", CLEAN.replaceAll("\n", "\r")],
    [
      "titles, blank rows and a total",
      `Radio log,,,\nUnit:,E91,Channel:,A7\n\n${CLEAN},,,\nTotal,2,,\n`,
    ],
    ["other headings", CLEAN.replace(/.*/, " DATE/TIME , channel,Call_Sign,TRANSCRIPT")],
    ["unknown headings", CLEAN.replace(/.*/, "Zeit,Kanal,Wer,Wortlaut")],
    ["no header", CLEAN.replace(/.*\n/, "")],
    ["unquoted commas", CLEAN.replaceAll('"', "")],
    [
      "two exports joined",
      CLEAN.replace(
        /\n[^\n]*T2.*/,
        "\nText,Unit,Time,TG\nTruck 2 copies,T2,10/4/25 10:00:20 AM,A7",
      ),
    ],
    ["UTC in the heading", CLEAN.replace("Time", "Time (UTC)").replaceAll(" 10:", " 14:")],
    ["a date in the title", `Log of October 4, 2025\n${CLEAN.replaceAll("2025-10-04 ", "")}`],
    [
      "date and time apart",
      CLEAN.replace("Time", "Date,Time").replaceAll("2025-10-04 ", "10/04/2025,"),
    ],
  ])("reads %s", async (_, content) => {
    const { events, rejected } = await read(content);
    expect(rejected).toEqual([]);
    expect(events).toMatchObject(EXPECTED);
  });

  it("reads a quoted line break, and counts lines past it", async () => {
    const { events } = await read(CLEAN.replace("On scene, ", 'On scene,\n\n""the"" '));
    expect(events).toMatchObject([
      { id: "log:2", text: expect.stringContaining('\n\n"the"') },
      { id: "log:5" },
    ]);
  });

  it.each([
    ["an unclosed quote", CLEAN.replace('corner"', "corner"), 2],
    ["a bad time", CLEAN.replace("10:00:05", "10:70:05"), 2],
    ["a missing time", CLEAN.replace("2025-10-04 10:00:20", ""), 3],
    ["a torn last row", CLEAN.replace(/,T2.*/s, ",T"), 3],
    ["a giant row", CLEAN.replace("copies", "x".repeat(400_000)), 3],
  ])("loses only the row with %s", async (_, content, line) => {
    const { count, rejected } = await read(content);
    expect(count).toBe(1);
    expect(rejected).toMatchObject([{ line }]);
  });

  it("keeps a transmission whose details are spoiled, and says so", async () => {
    const { events, notes } = await read("time,text,duration\n10:00:00,Mayday,#VALUE!\n");
    expect(events).toMatchObject([{ text: "Mayday" }]);
    expect(notes).toContain("#VALUE!");
  });

  it("takes columns by flag, and names the flag when it cannot tell", async () => {
    const table = "When,Notes,Heard\n10:00:00,poor audio here,Engine 91 on scene\n";
    expect((await read(table)).notes).toContain('columns not used: "Heard"');
    for (const text of ["heard", "3"]) {
      expect((await read(table, { columns: { text } })).events[0].text).toBe("Engine 91 on scene");
    }
    const { rejected } = await read("Unit,Text\nE91,on scene\n");
    expect(rejected[0].reason).toContain("--column time=");
  });

  it("does not take two files' row numbers for duplicates", async () => {
    const { events } = await read({
      a: "id,time,text\n1,10:00:00,first words\n",
      b: "id,time,text\n1,10:00:09,other words\n",
    });
    expect(events.map(({ id }) => id)).toEqual(["1", "b:2"]);
  });
});

describe("exports", () => {
  it("reads a logger's radio ids, lengths and flags", async () => {
    const { events } =
      await read(`Start Time,End Time,TGID,Channel Name,Unit ID,Alias,Emergency,Transcription
10/04/2025 2:00:05 PM,10/04/2025 2:00:09 PM,99991,Alpha 7,7009101,E91-A,Yes,
10/04/2025 2:00:15 PM,10/04/2025 2:00:17 PM,99991,Alpha 7,7009102,,No,Go ahead
`);
    expect(events).toMatchObject([
      {
        at: "2025-10-04T18:00:05.000Z",
        talkgroup: "Alpha 7",
        from: "E91-A",
        radioId: "7009101",
        emergency: true,
        durationMs: 4000,
      },
      { radioId: "7009102", emergency: false, text: "Go ahead" },
    ]);
    expect(events[1].from).toBeUndefined();
  });

  it("reads every type of event from one table", async () => {
    const { events, rejected } =
      await read(`at,type,incident,callType,units,talkgroup,from,text,status,staffing,tone
10:00:00,Dispatch,F1,House fire,E91 E31;Truck 2,,,,,,
10:01:00,MDT,,,,,E91,,e,4,
10:02:00,Emergency Button,,,,A7,E91-B,,,,
10:03:00,tone,,,,A7,,,,,Alert
`);
    expect(rejected).toEqual([]);
    expect(events).toMatchObject([
      {
        type: "dispatch",
        incident: "F1",
        callType: "House fire",
        units: ["E91", "E31", "Truck 2"],
      },
      { type: "mdt", from: "E91", status: "E", staffing: 4 },
      { type: "emergency_button", from: "E91-B" },
      { type: "tone", tone: "alert" },
    ]);
  });

  it("reads a CAD unit history", async () => {
    const { events } = await read(`Date,Time,Incident #,Nature,Unit,Status
10/04/2025,100000,F1,House fire,E91,Dispatched
10/04/2025,100005,F1,,T2,Dispatched
10/04/2025,100100,F1,,E91,Enroute
10/04/2025,100500,F1,,E91,On Scene
`);
    expect(events).toMatchObject([
      { type: "dispatch", units: ["E91"], at: "2025-10-04T14:00:00.000Z" },
      { type: "dispatch", units: ["T2"], callType: "House fire" },
      { type: "mdt", status: "E" },
      { type: "mdt", status: "A" },
    ]);
  });

  it("reads a CAD export with a column for each time, across midnight", async () => {
    const { events } = await read(`Incident,Date,Call Type,Unit,Dispatched,Enroute,Arrived
F1,2025-10-04,House fire,E91,23:58:00,23:59:00,00:04:00
F1,2025-10-04,House fire,T2,23:58:00,00:01:00,
`);
    expect(events.map(({ at, type }) => `${at.slice(8, 16)} ${type}`)).toEqual([
      "05T03:58 dispatch",
      "05T03:58 dispatch",
      "05T03:59 mdt",
      "05T04:01 mdt",
      "05T04:04 mdt",
    ]);
  });

  it("sends a talkgroup list to the right command", async () => {
    const { rejected } = await read(
      "Decimal,Hex,Alpha Tag,Mode,Description\n1201,4b1,FG 1,D,Fireground 1\n",
    );
    expect(rejected[0].reason).toContain("fireground profile import");
  });
});

describe("workbooks", () => {
  const serial = 45934 + 36005 / 86400;
  const header = ["Time", "Unit", "Message"];

  it.each([
    ["dates", workbook({ Log: [["Radio log"], header, [{ serial }, "E91", "on scene"]] })],
    [
      "1904 dates",
      workbook({ Log: [header, [{ serial: serial - 1462 }, "E91", "on scene"]] }, true),
    ],
    ["unformatted dates", workbook({ Log: [header, [serial, "E91", "on scene"]] })],
    [
      "date and time apart",
      workbook({
        Log: [
          ["Date", ...header],
          [{ serial: 45934 }, { serial: serial % 1 }, "E91", "on scene"],
        ],
      }),
    ],
    [
      "a cover sheet",
      workbook({
        Cover: [["Prepared for the chief"]],
        Log: [header, [{ serial }, "E91", "on scene"]],
      }),
    ],
  ])("reads %s", async (_, bytes) => {
    const { events, rejected } = await read(bytes);
    expect(rejected).toEqual([]);
    expect(events).toMatchObject([
      { at: "2025-10-04T14:00:05.000Z", from: "E91", text: "on scene" },
    ]);
  });

  it("merges its sheets, or reads the one asked for", async () => {
    const bytes = workbook({
      One: [header, ["10:00:09", "E91", "b"]],
      Two: [header, ["10:00:01", "T2", "a"]],
    });
    expect((await read(bytes)).events.map(({ id }) => id)).toEqual(["log:Two:2", "log:2"]);
    expect((await read(bytes, { sheet: "two" })).count).toBe(1);
    expect((await read(bytes, { sheet: "Three" })).rejected[0].reason).toContain('"One", "Two"');
  });

  it.each([
    [4_000_000_000, "unpacks to over"],
    [10, "damaged"],
  ])("refuses parts that claim to unpack to %d bytes", async (size, cause) => {
    const bytes = Buffer.from(workbook({ Log: [header, ["10:00:00", "E91", "x ".repeat(4000)]] }));
    bytes.writeUInt32LE(size, bytes.lastIndexOf("PK\x01\x02", undefined, "latin1") + 24);
    expect((await read(bytes)).rejected[0].reason).toContain(cause);
  });
});

describe("columns that mislead", () => {
  it("takes the words from an unknown heading when Description only names the talkgroup", async () => {
    const { events, notes } = await read(
      "Time,Description,Recogniser Output\n14:00:05,North County Fireground Operations,On scene\n14:00:15,North County Fireground Operations,Mayday mayday mayday\n",
    );

    expect(events).toMatchObject([{ text: "On scene" }, { text: "Mayday mayday mayday" }]);
    expect(notes).toContain('"Recogniser Output" is taken as text');
  });

  it.each([
    [
      [450, 4500, 2000],
      [450, 4500, 2000],
    ],
    [
      [4, 700, 2],
      [4000, 700_000, 2000],
    ],
  ])("reads the durations %j in one unit", async (written, meantMs) => {
    const rows = written.map((length, n) => `14:0${n}:00,${length},Go ahead\n`);
    const { events } = await read(`Time,Length,Text\n${rows.join("")}`);

    expect(events.map(({ durationMs }) => durationMs)).toEqual(meantMs);
  });

  it("finds the buttons, tones and MAYDAYs that only a row's type names", async () => {
    const { events, rejected } = await read({
      cad: "Time,Unit,Event,Text\n14:00:01,E91,EMERGENCY BUTTON PRESSED,\n14:00:02,E91,MAYDAY,\n14:00:03,ECC,Evac Tone,All units evacuate\n",
      logger:
        "Time,Radio ID,Call Type,Text\n14:00:04,7001,Affiliation,\n14:00:05,7001,Emergency Alarm,\n",
    });

    expect(rejected).toEqual([]);
    expect(events).toMatchObject([
      { type: "emergency_button", from: "E91" },
      { type: "voice", text: "MAYDAY" },
      { type: "tone", tone: "evacuation" },
      { type: "voice", text: "All units evacuate" },
      { type: "emergency_button", radioId: "7001" },
    ]);
  });

  it("reads AM or PM, and the zone, from columns of their own", async () => {
    const { times } = await read("Time,AM/PM,Time Zone,Text\n2025-10-04 2:00:05,PM,CDT,Go ahead\n");

    expect(times).toEqual(["19:00:05"]);
  });

  it("reads cells that an export guarded against a spreadsheet", async () => {
    const { events, times } = await read('Time,Radio ID,Text\n="14:00:05",="07001",Go ahead\n', {
      timezone: "UTC",
    });

    expect([times, events[0].radioId]).toEqual([["14:00:05"], "07001"]);
  });
});
