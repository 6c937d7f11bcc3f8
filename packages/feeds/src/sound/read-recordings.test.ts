import { readdirSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { callJson, riffChunk } from "../../../../fixtures/support/recordings.ts";
import { aired, channelWav } from "../../../../fixtures/support/spoken-traffic.ts";
import { tempFolder } from "../../../../fixtures/support/temp-folder.ts";
import { profile, summarise } from "../../test/read-files.ts";
import { joined, mdcBlock, mdcBurst, pitches, silence, withHiss } from "../../test/signals.ts";
import { readPaths } from "../files/index.ts";
import { TranscriberError } from "../transcription/transcriber.ts";
import { stampOfName } from "./recording-names.ts";
import { clipOf } from "./samples.ts";

const WHEN = { start: "2025-10-04T14:00:00", talkgroup: "A7", timezone: "UTC" };
const CALLS = ["Engine 31 responding.", "Copy.", "Engine 31 on scene."];

const calls = await aired(CALLS);
const [three, one] = [channelWav(calls), channelWav(calls.slice(1, 2))];

async function read(paths, { sound = {}, ...options } = WHEN) {
  return summarise(
    await readPaths([paths].flat(), { profile, timezone: "UTC", ...options, sound }),
  );
}
const file = (name, bytes) => join(tempFolder({ [name]: bytes }), name);

/** Recognises nothing: it numbers its requests. */
function counter(onRequest = () => {}) {
  const transcriber = {
    asked: 0,
    async transcribe() {
      onRequest(++transcriber.asked);
      return [{ text: `request ${transcriber.asked}` }];
    },
  };
  return transcriber;
}

describe("a recording with no transcript", () => {
  it("becomes wordless transmissions that point into it", async () => {
    const path = file("fire.wav", three);
    const { events, rejected, notes } = await read(path);
    expect([events.length, rejected]).toEqual([3, []]);
    for (const [index, event] of events.entries()) {
      expect(event).toMatchObject({
        talkgroup: "A7",
        audio: path,
        untranscribed: "no_transcriber",
      });
      expect(Date.parse(event.at) - Date.parse(`${WHEN.start}Z`)).toBe(event.audioOffsetMs);
      expect(Math.abs(event.audioOffsetMs - calls[index].startMs)).toBeLessThan(400);
    }
    expect(notes).toContain("--model");
  });

  it("gives an emergency packet and a described tone as events, and notes another tone", async () => {
    const parts = [
      mdcBurst(mdcBlock("00801828")),
      pitches([1500, 800], 250, 4),
      pitches([2200], 1_500),
    ];
    const sound = joined(...parts.flatMap((part) => [silence(1_500), part]));
    const tones = { alert: { hertz: [1500, 800], stepMs: 250, shortestMs: 1_500 } };
    const options = { ...WHEN, profile: { ...profile, tones } };
    const { events, notes } = await read(file("a.wav", clipOf(sound).bytes), options);
    expect(events).toMatchObject([
      { type: "emergency_button", radioId: "1828", talkgroup: "A7" },
      { type: "tone", tone: "alert", talkgroup: "A7" },
    ]);
    expect(notes).toContain("does not describe is at 00:00:06: 2200 Hz");
  });

  it("asks once for what is missing, and is refused if nobody answers", async () => {
    const path = file("fire.wav", one);
    const asked = [];
    const ask = async (questions) => asked.push(questions) && { start: "2025-10-04 09:30" };
    expect((await read(path, { talkgroup: "A7", sound: { ask } })).times[0]).toMatch(/^09:30:0/);
    expect(asked).toEqual([["start"]]);
    expect((await read(path, {})).rejected[0].reason).toMatch(
      /needs .*--start.* and .*--talkgroup/,
    );
  });

  it("times a folder of clips, and finds their talkgroups, by their names", async () => {
    const folder = tempFolder({
      "Alpha 7/2025-10-04_14-05-00.wav": one,
      "A1 20251004_140000.wav": one,
    });
    const { events } = await read(folder, {});
    expect(events.map(({ at, talkgroup }) => `${at.slice(0, 16)} ${talkgroup}`)).toEqual([
      "2025-10-04T14:00 A1",
      "2025-10-04T14:05 A7",
    ]);
  });

  it("does not take a phone's name for a recording to be SDRTrunk's", async () => {
    const { events } = await read(file("20251004_140000.wav", three), { talkgroup: "A7" });
    expect(events.map(({ at, talkgroup }) => `${at.slice(11, 16)} ${talkgroup}`)).toEqual(
      Array(3).fill("14:00 A7"),
    );
  });

  it("lays parts with no times end to end", async () => {
    const { events, notes } = await read(tempFolder({ "part1.wav": one, "part2.wav": one }));
    const [first, second] = events.map(({ at }) => Date.parse(at));
    expect(second - first).toBeCloseTo((one.length - 44) / 16, -1);
    expect(notes).toContain("follow the recording before");
  });

  it("is left alone when a log names recordings", async () => {
    const line = {
      type: "voice",
      at: `${WHEN.start}Z`,
      talkgroup: "A7",
      text: "Copy",
      audio: "1.wav",
    };
    const folder = tempFolder({ "log.jsonl": JSON.stringify(line), "1.wav": one, "2.wav": one });
    expect((await read(folder)).events).toMatchObject([line]);
  });

  it("gives each radio of a recorder's call its own words", async () => {
    const json = JSON.stringify(
      callJson([
        [101, 0, 3],
        [102, 3, 2],
      ]),
    );
    const folder = tempFolder({ "call.json": json, "call.wav": three });
    const { events } = await read(folder, { sound: { transcriber: counter() } });
    expect(events).toMatchObject([
      { radioId: "101", text: "request 1" },
      { radioId: "102", text: "request 2" },
    ]);
  });
});

it.each([
  ["Fire 2025_10_04 14h05m09s.mp3", "2025-10-4 14:05:09"],
  ["202510041405-123456-7890.mp3", "2025-10-4 14:05:00"],
  ["20251004-140509-1207.wav", "2025-10-4 14:05:09"],
  ["1207-1759586709_851012500.m4a", "2025-10-4 14:05:09 UTC"],
  ["2025-10-04/140509.wav", "2025-10-4 14:05:09"],
  ["Oct 4, 2025.wav", "2025-10-4"],
  ["clip_000123.wav", ""],
])("reads the name %s", (name, expected) => {
  const { date, clock, utcOffsetMs } = stampOfName(name);
  const parts = [
    date && `${date.year}-${date.month}-${date.day}`,
    clock && new Date(clock.ms).toISOString().slice(11, 19),
    utcOffsetMs !== undefined && "UTC",
  ];
  expect(parts.filter(Boolean).join(" ")).toBe(expected);
});

describe("stopping and going on", () => {
  it("resumes without recognising anything twice, even after a torn write", async () => {
    const path = file("fire.wav", three);
    const resume = { folder: tempFolder(), recogniser: "counter" };
    const stop = new AbortController();
    const first = counter((asked) => {
      if (asked === 3) stop.abort(new Error("stopped"));
      stop.signal.throwIfAborted();
    });
    const run = (sound) => read(path, { ...WHEN, sound: { resume, ...sound } });
    await expect(run({ transcriber: first, signal: stop.signal })).rejects.toThrow("stopped");
    writeFileSync(join(resume.folder, readdirSync(resume.folder)[0]), '{"kind":"spe', {
      flag: "a",
    });

    const second = counter();
    const { events } = await run({ transcriber: second });
    expect(events.map(({ text }) => text)).toEqual(["request 1", "request 2", "request 1"]);
    expect((await run({ transcriber: second })).events).toEqual(events);
    expect(second.asked).toBe(1);
  });

  it("finds the same transmissions when it resumes far into a recording", async () => {
    const gap = { samples: new Float32Array(8_000 * 25) };
    const path = file("long.wav", channelWav([calls[0], gap, calls[1], gap, ...calls]));
    const sound = { resume: { folder: tempFolder(), recogniser: "counter" } };
    const run = (transcriber) => read(path, { ...WHEN, sound: { ...sound, transcriber } });
    const away = counter((asked) => {
      if (asked === 4) throw new TranscriberError("unavailable", "it is away");
    });
    await expect(run(away)).rejects.toThrow("it is away");
    const rest = counter();
    const offsetsOf = ({ events }) => events.map(({ audioOffsetMs }) => audioOffsetMs);
    expect(offsetsOf(await run(rest))).toEqual(offsetsOf(await read(path)));
    expect(rest.asked).toBe(2);
  });

  it("marks a clip that fails and reads on, but stops if the recogniser is away", async () => {
    const path = file("fire.wav", three);
    const failing = (fault) =>
      counter((asked) => {
        if (asked <= 2) throw new TranscriberError(fault, "it is away");
      });
    const { events, rejected } = await read(path, {
      ...WHEN,
      sound: { transcriber: failing("failed") },
    });
    expect(events.map((event) => event.untranscribed)).toEqual(["failed", undefined, undefined]);
    expect(rejected[0].reason).toContain("failed on 1");
    const away = read(path, { ...WHEN, sound: { transcriber: failing("unavailable") } });
    await expect(away).rejects.toThrow("it is away");
  });
});

describe("a bad file", () => {
  const withHeader = (edit) => {
    const bytes = Buffer.from(one);
    edit(bytes);
    return bytes;
  };

  it.each([
    ["silent", () => clipOf(silence(3_000)).bytes, /silent, or only noise/],
    ["only hiss", () => clipOf(withHiss(silence(3_000), 0.1)).bytes, /silent, or only noise/],
    ["only a header", () => one.subarray(0, 44), /holds no sound/],
    ["without its format", () => riffChunk("RIFF", Buffer.from("WAVEjunkjunk")), /damaged/],
    ["at no rate", () => withHeader((bytes) => bytes.writeUInt32LE(0, 24)), /damaged.*0 Hz/],
    ["empty", () => "", /empty/],
  ])("is refused when %s, and the rest is read", async (_, bytes, reason) => {
    const { rejected, events } = await read([file("bad.wav", bytes()), file("good.wav", one)]);
    expect(rejected).toMatchObject([{ reason: expect.stringMatching(reason) }]);
    expect(events).toHaveLength(1);
  });

  it.each([
    [2e9, /at most 24 hours/],
    [5e9, /at most 4.3 GB/],
  ])("is refused unread at %d bytes", async (size, reason) => {
    const path = file(
      "long.wav",
      withHeader((bytes) => bytes.writeUInt32LE(0, 40)),
    );
    truncateSync(path, size);
    expect((await read(path)).rejected[0].reason).toMatch(reason);
  });

  it("is read as far as it goes when it is cut short", async () => {
    const path = file("torn.wav", three.subarray(0, 44 + 16 * Math.round(calls[2].startMs)));
    const { events, notes } = await read(path);
    expect([events.length, notes]).toEqual([2, expect.stringContaining("cut short")]);
  });
});
