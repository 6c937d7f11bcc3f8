import { describe, expect, it } from "vitest";
import { read } from "../../../test/read-files.ts";

const options = { start: "2025-10-04T14:00:00Z" };
const SRT = `1
00:00:05,000 --> 00:00:09,500
E91: Engine 91 on scene,
<i>smoke showing.</i>

2
00:01:10,000 --> 00:01:12,000
Mayday, mayday, mayday.
`;
const FIRST = " E91: Engine 91 on scene, smoke showing.";
const SECOND = " Mayday, mayday, mayday.";

describe("a timed transcript", () => {
  it.each([
    ["SRT", SRT],
    ["SRT with no blank lines", SRT.replace("\n\n", "\n")],
    ["double-spaced SRT", SRT.replace(",\n<i>", ", <i>").replaceAll("\n", "\n\n")],
    [
      "VTT",
      `WEBVTT\n\nNOTE made up\n\nfirst\n00:05.000 --> 00:09.500 align:start\n<v E91>Engine 91 on scene, smoke showing.\n\n01:10.000 --> 01:12.000\n${SECOND}\n`,
    ],
    [
      "Whisper's printout",
      `[00:05.000 --> 00:09.500] ${FIRST}\n[01:10.000 --> 01:12.000] ${SECOND}\n`,
    ],
    ["Whisper's TSV", `start\tend\ttext\n5000\t9500\t${FIRST}\n70000\t72000\t${SECOND}\n`],
    [
      "Whisper's JSON",
      JSON.stringify({
        text: "all",
        segments: [
          { start: 5, end: 9.5, text: FIRST },
          { start: 30, end: 60, text: " Thanks for watching!" },
          { start: 70, end: 72, text: SECOND, no_speech_prob: 0.9, avg_logprob: -2 },
        ],
      }),
    ],
    [
      "a bare list of segments",
      JSON.stringify([
        { start: 5, end: 9.5, text: FIRST },
        { start: 70, end: 72, text: SECOND },
      ]),
    ],
    [
      "whisper.cpp's JSON, wrapped inside a word",
      JSON.stringify(
        {
          transcription: [
            { offsets: { from: 5000, to: 9500 }, text: FIRST },
            { offsets: { from: 70000, to: 71000 }, text: " Mayday, may" },
            { offsets: { from: 71000, to: 72000 }, text: "day, mayday." },
          ],
        },
        null,
        "\t",
      ),
    ],
  ])("reads %s", async (_, content) => {
    const { events, rejected } = await read(content, options);
    expect(rejected).toEqual([]);
    expect(events).toMatchObject([
      {
        at: "2025-10-04T14:00:05.000Z",
        from: "E91",
        text: "Engine 91 on scene, smoke showing.",
        durationMs: 4500,
      },
      { at: "2025-10-04T14:01:10.000Z", text: "Mayday, mayday, mayday.", durationMs: 2000 },
    ]);
  });

  it("loses only a cue whose times are damaged", async () => {
    const { count, rejected } = await read(SRT.replace("00:00:05,000", "00:0x:05"));
    expect(count).toBe(1);
    expect(rejected).toMatchObject([{ line: 1 }]);
  });

  it("points into the recording beside it, and reads one transcript of several", async () => {
    const { events, rejected } = await read({
      "fire.wav": "RIFF....WAVEfmt ",
      "fire.wav.srt": SRT,
      "fire.vtt": `WEBVTT\n\n${SRT}`,
      "fire.tsv": `start\tend\ttext\n5000\t9500\t${FIRST}\n70000\t72000\t${SECOND}\n`,
      "fire.txt": `${FIRST}\n${SECOND}`,
    });
    expect(rejected).toEqual([]);
    expect(events).toMatchObject([
      { audio: "fire.wav", audioOffsetMs: 5000 },
      { audio: "fire.wav", audioOffsetMs: 70000 },
    ]);
  });
});

it.each([
  [
    "chunks",
    [
      { timestamp: [1.2, 4], text: " On scene." },
      { timestamp: [65, null], text: " Mayday." },
    ],
  ],
  [
    "utterances",
    [
      { start: 1200, end: 4000, text: "On scene." },
      { start: 65_000, end: 66_000, text: "Mayday." },
    ],
  ],
  [
    "utterances",
    [
      { start: 1.2, end: 4, transcript: "On scene." },
      { start: 65, end: 66, transcript: "Mayday." },
    ],
  ],
])("reads a recogniser's %s, in seconds or milliseconds", async (key, list) => {
  const { events, times } = await read(JSON.stringify({ [key]: list }), { timezone: "UTC" });

  expect(times).toEqual(["00:00:01", "00:01:05"]);
  expect(events).toMatchObject([{ text: "On scene.", durationMs: 2800 }, { text: "Mayday." }]);
});

it("keeps apart two voices on one line of a cue", async () => {
  const { events } = await read(
    "WEBVTT\n\n00:05.000 --> 00:08.000\n<v T2>Mayday</v><v Command>Go ahead</v>\n",
  );

  expect(events).toMatchObject([
    { from: "T2", text: "Mayday" },
    { from: "Command", text: "Go ahead" },
  ]);
});
