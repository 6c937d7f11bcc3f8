import { describe, expect, it } from "vitest";
import { read } from "../../../test/read-files.ts";

const voice = (second, text, more = {}) => ({
  at: `2025-10-04T14:00:${`${second}`.padStart(2, "0")}Z`,
  type: "voice",
  talkgroup: "A7",
  text,
  ...more,
});
const lines = (...values) =>
  values.map((value) => `${typeof value === "string" ? value : JSON.stringify(value)}\n`).join("");
const texts = ({ events }) => events.map(({ text }) => text);
const three = [voice(1, "one"), voice(2, "two"), voice(3, "three")];

describe("JSON Lines", () => {
  it("sorts by time, keeps ties in order, and names each event after its line", async () => {
    const { events } = await read(
      lines(voice(9, "c"), "", voice(1, "a"), voice(1, "b", { id: "own" })),
    );
    expect(events.map(({ id, text }) => [id, text])).toEqual([
      ["log:3", "a"],
      ["own", "b"],
      ["log:1", "c"],
    ]);
  });

  it("keeps a server's log in the order that it was stored", async () => {
    const log = lines(voice(30, "first", { logSeq: 1 }), voice(5, "late", { logSeq: 2 }));
    expect(texts(await read(log))).toEqual(["first", "late"]);
  });

  it.each([
    ["not json", "not valid JSON"],
    ['{"at":"2025-10-04T14:00:02Z","type":"voice","te', "cut short"],
    ['{"at":"2025-10-04T14:00:02Z",', "cut short"],
    ['{"at":"2025-10-04T14:00:02Z","units":[', "cut short"],
    ["42", "not valid JSON"],
    ["[1, 2]", "not a JSON object"],
    [{ ...voice(2, "x"), at: "yesterday" }, '"at"'],
    [{ ...voice(2, "x"), at: "2025-02-30T14:00:00Z" }, "not a date"],
    [{ ...voice(2, "x"), at: "2025-10-04" }, "no time of day"],
    [{ ...voice(2, "x"), at: 12 }, "not a date or time"],
    [{ ...voice(2, "x"), at: undefined }, '"at" is missing'],
    [{ ...voice(2, "x"), type: "smoke" }, "unknown type"],
    [{ ...voice(2, "x"), talkgroup: undefined }, '"talkgroup" is missing'],
    [{ ...voice(2, "x"), text: 5 }, '"text"'],
    [{ ...voice(2, "x"), durationMs: -5 }, '"durationMs"'],
    [voice(2, "x".repeat(10_001)), '"text"'],
    [{ at: voice(2).at, type: "dispatch", incident: "F1" }, '"callType" is missing'],
    ["[".repeat(5000) + "]".repeat(5000), "nested"],
  ])("loses only a bad line (%#)", async (bad, cause) => {
    const result = await read(lines(three[0], bad, three[1], three[2]));
    expect(texts(result)).toEqual(["one", "two", "three"]);
    expect(result.rejected).toEqual([
      { file: "log", line: 2, reason: expect.stringContaining(cause) },
    ]);
  });

  it("finds the event that was written straight after a torn one", async () => {
    const result = await read(lines(three[0], `{"at":"2025-10-04T14:0${JSON.stringify(three[1])}`));
    expect(texts(result)).toEqual(["one", "two"]);
    expect(result.rejected).toMatchObject([{ line: 2 }]);
  });

  it("reads on after a first line that is torn", async () => {
    const result = await read(lines('"voice","text":"end of a line"}', ...three));
    expect(texts(result)).toHaveLength(3);
    expect(result.rejected).toMatchObject([{ line: 1 }]);
  });

  it("reads other spellings of keys, values and times", async () => {
    const { events, rejected, notes } = await read(
      lines(
        { AT: "2025-10-04 10:00:01", Type: "VOICE", TalkGroup: 1201, Text: "one", radio_id: 77 },
        { ...voice(2), Text: "two", duration_ms: "4000" },
        { timestamp: 1759586403, channel: "A7", unit: "E91", transcript: "three", duration: 2.5 },
      ),
    );
    expect(rejected).toEqual([]);
    expect(events).toMatchObject([
      { at: "2025-10-04T14:00:01.000Z", talkgroup: "1201", text: "one", radioId: "77" },
      { text: "two", durationMs: 4000 },
      { at: "2025-10-04T14:00:03.000Z", from: "E91", text: "three", durationMs: 2500 },
    ]);
    expect(notes).toContain("America/New_York");
  });

  it("keeps every field of an event whose time has no zone", async () => {
    const at = "2025-10-04T10:00:00";
    const given = [
      {
        type: "dispatch",
        incident: "F1",
        callType: "Box",
        units: ["E91"],
        alarm: "rid",
        hydrant: false,
      },
      { type: "voice", talkgroup: "A7", from: "4511", reports: [{ kind: "par", personnel: 3 }] },
      { type: "mdt", from: "E91", status: "E", staffing: 4 },
      { type: "feed_status", source: "site", status: "down", detail: "no signal" },
      { type: "correction", target: "x", text: "mended" },
    ];
    const { events } = await read(lines(...given.map((event) => ({ at, ...event }))));
    expect(events).toMatchObject(given);
  });
});

describe("JSON documents", () => {
  it.each([
    ["an array", JSON.stringify(three)],
    ["a pretty array", JSON.stringify(three, null, 2)],
    [
      "an array with an event to a line",
      `[\n${three.map((each) => JSON.stringify(each)).join(",\n")}\n]`,
    ],
    ["events in envelopes", lines(...three.map((payload) => ({ topic: "radio", payload })))],
    [
      "calls with timed words",
      lines(...three.map(({ at, text }) => ({ time: at, text, words: [{ start: 1 }] }))),
    ],
    ["a wrapper", JSON.stringify({ exported: "today", tags: ["x"], events: three }, null, 1)],
    ["a nested wrapper", JSON.stringify({ data: { count: 3, items: three } })],
    ["pretty objects in a row", three.map((each) => JSON.stringify(each, null, 2)).join("\n")],
    ["files joined with no line ending", three.map((each) => JSON.stringify(each)).join("")],
    [
      "two arrays",
      `${JSON.stringify(three.slice(0, 1), null, 2)}\n${JSON.stringify(three.slice(1))}`,
    ],
  ])("reads %s", async (_, text) => {
    const result = await read(text);
    expect(result.rejected).toEqual([]);
    expect(texts(result)).toEqual(["one", "two", "three"]);
    expect(new Set(result.events.map(({ id }) => id)).size).toBe(3);
  });

  it("gives an event the line that it starts on", async () => {
    const { events } = await read(JSON.stringify(three, null, 2));
    expect(events.map(({ id }) => id)).toEqual(["log:2", "log:8", "log:14"]);
  });

  it("hands a wrapper's talkgroup and date to its events", async () => {
    const wrapper = { channel: "B7", date: "2025-10-04", log: [{ time: "10:00:00", text: "one" }] };
    const { events } = await read(JSON.stringify(wrapper));
    expect(events).toMatchObject([{ at: "2025-10-04T14:00:00.000Z", talkgroup: "B7" }]);
  });

  it.each([three, { events: three }].map((value) => [value]))(
    "keeps the whole events of a torn document (%#)",
    async (value) => {
      const result = await read(JSON.stringify(value, null, 2).replace(/three.*/s, ""));
      expect(texts(result)).toEqual(["one", "two"]);
      expect(result.rejected).toMatchObject([{ reason: expect.stringContaining("cut short") }]);
    },
  );
});
