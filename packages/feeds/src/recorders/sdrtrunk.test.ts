import { describe, expect, test } from "vitest";
import {
  id3,
  LOG_HEADER,
  logRow,
  mp3,
  riffChunk,
  T0,
  wav,
} from "../../../../fixtures/support/recordings.ts";
import { isCallEventLog, readCallEventLog } from "./call-event-log.ts";
import { isSdrtrunkRecording, sdrtrunkCall } from "./sdrtrunk-recording.ts";

const T0_MS = T0 * 1000;
const read = (...rows: string[]) => readCallEventLog(LOG_HEADER + rows.join(""), "UTC");

describe("a call event log", () => {
  test("joins a call's updates, whose radio and talkgroup fill in late", () => {
    const { activity } = read(
      logRow({ to: "" }),
      logRow({ id: "2", time: "2025:10:04:14:00:03", to: " (55)" }),
      logRow({ ms: "4200", from: "7001", details: "GRANT EMERGENCY PRI4" }),
    );

    expect(activity).toMatchObject([
      {
        talkgroup: "1207",
        talkgroupTag: "FG10",
        emergency: true,
        frequencyHz: 851_012_500,
        transmissions: [{ atMs: T0_MS, durationMs: 4200, radioId: "7001" }],
      },
      { talkgroup: "55", emergency: false },
    ]);
  });

  test("without EVENT_ID, as before 0.6.1, still joins them", () => {
    const text = (LOG_HEADER + logRow({}) + logRow({ ms: "900" })).replace(/,[^,]*\n/g, "\n");

    expect(readCallEventLog(text, "UTC").activity).toMatchObject([
      { transmissions: [{ durationMs: 900 }] },
    ]);
  });

  test("shows a button press in local time, and no call for a refusal or for data", () => {
    const text =
      LOG_HEADER +
      logRow({ event: "EMERGENCY", from: "7001", time: "2025:10:04:10:00:00" }) +
      logRow({ event: "Response", to: " (7002)", details: "DENY: GROUP VOICE SERVICE REQUEST" }) +
      logRow({ event: "Data Call", from: "10.1.2.3" });

    expect(readCallEventLog(text, "America/New_York")).toEqual({
      activity: [
        { kind: "button", atMs: T0_MS, radioId: "7001", talkgroup: "1207", talkgroupTag: "FG10" },
      ],
      rejected: [],
    });
  });

  test.each([
    [
      "[Tac 1, Tac 2] (P:9 [1207, 1208])",
      { talkgroup: "9", patched: ["1207", "1208"], talkgroupTag: undefined },
    ],
    ["[Ops (East) [2], Other] (1207)", { talkgroup: "1207", talkgroupTag: "Ops (East) [2]" }],
    ["[Visitor] (1207(781824.801.44))", { talkgroup: "1207", talkgroupTag: "Visitor" }],
    [" (781824.801.44)", { talkgroup: "44" }],
    ["-1207", { talkgroup: "1207" }],
    ["", { talkgroup: "851.0125 MHz" }],
  ])("reads TO of %j", (to, expected) => {
    expect(read(logRow({ to })).activity).toMatchObject([expected]);
  });

  test.each(["4,007,001", "4.007.001", "4 007 001", "4007001.0", "4.007001E+06"])(
    "reads a radio that a spreadsheet wrote as %s",
    (from) => {
      expect(read(logRow({ event: "EMERGENCY", from })).activity).toMatchObject([
        { radioId: "4007001" },
      ]);
    },
  );

  test.each(["4200", "4200 MS", "4.2 s", "4,2 sec"])("reads a duration typed as %s", (ms) => {
    expect(read(logRow({ ms })).activity).toMatchObject([
      { transmissions: [{ durationMs: 4200 }] },
    ]);
  });

  test("reads an alias in full-width letters as plain ones", () => {
    expect(read(logRow({ to: "[ＦＧ１０] (1207)" })).activity).toMatchObject([
      { talkgroupTag: "FG10" },
    ]);
  });

  test("marks encrypted calls, and does not take a private call's radio for a talkgroup", () => {
    expect(
      read(logRow({ event: "Encrypted Unit To Unit Call", to: " (1207)" })).activity,
    ).toMatchObject([{ encrypted: true, talkgroup: "Private call" }]);
  });

  test("keeps its order through the hour that the clocks repeat", () => {
    const rows = ["01:59:00", "01:00:30"].map((time) =>
      logRow({ event: "EMERGENCY", time: `2025:11:02:${time}` }),
    );

    expect(readCallEventLog(LOG_HEADER + rows.join(""), "America/New_York").activity).toMatchObject(
      [{ atMs: Date.parse("2025-11-02T05:59:00Z") }, { atMs: Date.parse("2025-11-02T06:00:30Z") }],
    );
  });

  test("loses only the row that is torn or wrongly timed", () => {
    const { activity, rejected } = read(
      `${logRow({}).slice(0, 45)}\n`,
      logRow({ time: "2025:02:30:14:00:00" }),
      logRow({ event: "EMERGENCY" }),
    );

    expect(activity).toMatchObject([{ kind: "button" }]);
    expect(rejected).toEqual([
      { line: 2, reason: expect.stringContaining("cut short") },
      { line: 3, reason: expect.stringContaining("2025:02:30") },
    ]);
  });

  test("reads the same after a spreadsheet has saved it", () => {
    const row = logRow({ from: "7001", ms: "900" });
    const saved = `Night log;;\r\n\r\n${(LOG_HEADER.toLowerCase() + row).replaceAll('"', "").replaceAll(",", ";")};;;\r\n`;

    expect(isCallEventLog(saved)).toBe(true);
    expect(readCallEventLog(saved, "UTC")).toEqual(read(row));
  });
});

describe("a recording", () => {
  const sound = wav([[1, 2]]);

  test.each([
    [
      "20251004_140002_My_County_North_T-Control__TO_1207_FROM_7001.wav",
      { talkgroup: "1207" },
      "7001",
    ],
    [
      "20251004_140002County__TO_P_9_[1207__1208]_FROM_7001_V2.wav",
      { talkgroup: "9", patched: ["1207", "1208"] },
      "7001",
    ],
    [
      "20251004_140002_County__TO_P9-[1207--1208].wav",
      { talkgroup: "9", patched: ["1207", "1208"] },
      undefined,
    ],
    ["20251004_140002__TO_1207_TONES_A_B.WAV", { talkgroup: "1207" }, undefined],
    ["20251004_140002_Fire-Ground_.wav", { talkgroup: "Fire-Ground" }, undefined],
  ])("named %s starts its own length before it was written", async (name, expected, radioId) => {
    expect(isSdrtrunkRecording(name)).toBe(true);
    expect(await sdrtrunkCall(name, sound, "UTC")).toMatchObject({
      ...expected,
      transmissions: [{ atMs: T0_MS, durationMs: 2000, radioId }],
    });
  });

  const tags = id3({
    TIT2: '1207"Fire Tac 2"',
    TPE1: "7001 Engine 91",
    TIT1: "County",
    COMM: "Date:2025-10-04 10:00:03.850;System:County;Site:North;Frequency:851012500;",
  });

  test.each([
    ["mp3", Buffer.concat([tags, mp3(100)])],
    ["wav", wav([[1, 3.6]], riffChunk("id3 ", tags))],
  ])("in %s is described by its tags", async (extension, bytes) => {
    expect(
      await sdrtrunkCall(`20251004_100003_.${extension}`, bytes, "America/New_York"),
    ).toMatchObject({
      system: "County",
      talkgroup: "1207",
      talkgroupTag: "Fire Tac 2",
      frequencyHz: 851_012_500,
      transmissions: [
        { atMs: T0_MS + 250, durationMs: 3600, radioId: "7001", radioTag: "Engine 91" },
      ],
    });
  });

  test("that is not audio is refused", async () => {
    await expect(sdrtrunkCall("20251004_140002_.mp3", Buffer.from("text"), "UTC")).rejects.toThrow(
      "not readable",
    );
  });
});
