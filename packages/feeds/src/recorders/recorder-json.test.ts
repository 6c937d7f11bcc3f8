import { describe, expect, test } from "vitest";
import { callJson, T0 } from "../../../../fixtures/support/recordings.ts";
import { parseCallJson, readCallJson } from "./call-json.ts";
import { readPluginMessage } from "./plugin-messages.ts";
import { isRecorderJson, readRecorderJson } from "./recorder-json.ts";

const T0_MS = T0 * 1000;

describe("a call's JSON", () => {
  test("is split by radio, at each turn's own time rather than its place in the audio", () => {
    const call = readCallJson(
      callJson([
        [7001, 0, 4.5, "E91"],
        [7002, 9, 1],
      ]),
    );

    expect(call.transmissions).toMatchObject([
      { atMs: T0_MS, offsetMs: 0, durationMs: 4500, radioId: "7001", radioTag: "E91" },
      { atMs: T0_MS + 9000, offsetMs: 4500, durationMs: 1000, radioId: "7002" },
    ]);
  });

  test("keeps a quick reply after the turn it answers, though both share a second", () => {
    const call = readCallJson(
      callJson([
        [7001, 0, 0.6],
        [7002, 0, 1],
      ]),
    );

    expect(call.transmissions.map(({ atMs }) => atMs - T0_MS)).toEqual([0, 600]);
  });

  test("of version 3 has an exponent for a frequency, a fractional length and no radios", () => {
    const text = `{"freq": 4.6e+08, "start_time": ${T0}, "call_length": 2.5125, "talkgroup": 1, "srcList": [ ]}`;

    expect(readCallJson(parseCallJson(text))).toMatchObject({
      frequencyHz: 460_000_000,
      transmissions: [{ atMs: T0_MS, durationMs: 2513 }],
    });
  });

  test("of version 5.2 is timed to the millisecond, and may carry an over-the-air alias", () => {
    const srcList = [{ src: 7001, time: T0, pos: 0, tag: "", tag_ota: "T2" }];
    const json = callJson([], { start_time_ms: T0_MS + 420, call_length_ms: 1234, srcList });

    expect(readCallJson(json).transmissions).toMatchObject([
      { atMs: T0_MS + 420, durationMs: 1234, radioTag: "T2" },
    ]);
  });

  test("with one span for the whole call takes each turn's length from the next", () => {
    const freqList = [{ time: T0, pos: 0, len: 5.5 }];
    const call = readCallJson(
      callJson(
        [
          [1, 0, 2],
          [2, 4, 3.5],
        ],
        { freqList, signal: null },
      ),
    );

    expect(call.transmissions.map(({ durationMs }) => durationMs)).toEqual([2000, 3500]);
  });

  test.each([-1, 16_777_214])("names no radio for the id %i", (src) => {
    expect(readCallJson(callJson([[src, 0, 1]])).transmissions[0].radioId).toBeUndefined();
  });

  test("from before 5.0 is read although a tag holds a bare quote or backslash", () => {
    const text = JSON.stringify(callJson([[7001, 0, 1, "TAG"]], { talkgroup_tag: "NAME" }))
      .replace("TAG", 'Chief "Red", A\\B')
      .replace("NAME", '5" Supply');

    expect(readCallJson(parseCallJson(text))).toMatchObject({
      talkgroupTag: '5" Supply',
      transmissions: [{ radioTag: 'Chief "Red", A\\B' }],
    });
  });

  test("names the field that makes it unusable", () => {
    expect(() => readCallJson(callJson([], { talkgroup: undefined }))).toThrow(
      '"talkgroup" is missing',
    );
    expect(() => readCallJson(callJson([], { start_time: 5 }))).toThrow(/"start_time": .* 2000/);
  });

  test("is refused past a limit", () => {
    const srcList = Array.from({ length: 1001 }, () => ({ src: 1 }));

    expect(() => readCallJson(callJson([], { srcList }))).toThrow("more than 1000 transmissions");
    expect(() => parseCallJson(" ".repeat(1_000_001))).toThrow("at most 1000000");
  });
});

describe("a message of the MQTT plugin", () => {
  const body = { sys_name: "cofire", unit: 7001, talkgroup: 9, start_time: T0 };
  const message = (type: string, key: string, fields: object = {}) => ({
    type,
    [key]: { ...body, ...fields },
    timestamp: `${T0 + 60}`,
    instance_id: "north",
  });

  test("takes the short name from talkgroup_alpha_tag, and a patch from a string", () => {
    const fields = {
      talkgroup_alpha_tag: "FG10",
      talkgroup_tag: "Fire-Tac",
      talkgroup_patches: "9,1207,1208",
    };

    expect(
      readRecorderJson(message("call_end", "call", { ...fields, emergency: true })),
    ).toMatchObject([
      { talkgroupTag: "FG10", patched: ["1207", "1208"], emergency: true, detail: "outline" },
    ]);
  });

  test.each([
    [{ mon_state: 0 }, "opening"],
    [{ mon_state: 6 }, "opening"],
    [{ mon_state: 4 }, "outline"],
    [{ encrypted: true }, "outline"],
  ])("call_start with %o is an %s", (fields, detail) => {
    expect(readRecorderJson(message("call_start", "call", fields))).toMatchObject([{ detail }]);
  });

  test("with audio holds the call's JSON and whichever sound was sent", () => {
    const fields = {
      audio_wav_base64: "",
      audio_m4a_base64: "AAAA",
      metadata: callJson([[1, 0, 1]]),
    };

    expect(readPluginMessage(message("audio", "call", fields))).toMatchObject({
      instance: "north",
      audioBase64: "AAAA",
      activity: [{ talkgroupTag: "FG10", detail: "transmissions" }],
    });
  });

  test("may say nothing of calls and still be recognised", () => {
    const idle = { type: "calls_active", calls: null, timestamp: T0 };
    const lastWill = { status: "disconnected", instance_id: "north", client_id: "tr-status" };

    expect([idle, lastWill].map(isRecorderJson)).toEqual([true, true]);
    expect(readRecorderJson(idle)).toEqual([]);
    expect(readPluginMessage(lastWill).connected).toBe(false);
  });
});

test("an event or a transcript is not taken for recorder JSON", () => {
  const others = [
    { at: "2025-10-04T14:00:00Z", type: "call", timestamp: 1 },
    { start_time: 1, text: "" },
    [],
  ];

  expect(others.filter(isRecorderJson)).toEqual([]);
});
