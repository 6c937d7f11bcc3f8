import { readdirSync } from "node:fs";
import { expect, it } from "vitest";
import wavefile from "wavefile";
import { tempFolder } from "../../../fixtures/support/temp-folder.ts";
import { speechWav, toneWav, writeAudio } from "./index.ts";
import { pronounce } from "./pronounce.ts";

function decode(bytes) {
  const wav = new wavefile.WaveFile(bytes);
  return { format: wav.fmt, samples: wav.getSamples() };
}

/** The strength of one frequency. */
function power(samples, hertz) {
  const sum = (wave) =>
    samples.reduce(
      (total, sample, at) => total + sample * wave((2 * Math.PI * hertz * at) / 8000),
      0,
    );
  return Math.hypot(sum(Math.sin), sum(Math.cos));
}

it("says numbers and initials as they are said on the radio", () => {
  expect(pronounce("Engine 131, 360 done; Medic 109 is PAR at 4000 Mühle.")).toBe(
    "Engine one thirty one, three sixty done Medic one oh nine is par at forty hundred Muhle.",
  );
});

it("makes 8 kHz mono speech of about the right length, with little below the voice band", async () => {
  const { format, samples } = decode(
    await speechWav("Engine 91 to Command, water on the fire.", "E91-A"),
  );
  const band = (from) =>
    [0, 7, 14, 21, 28].reduce((sum, step) => sum + power(samples, from + step), 0);
  expect(format).toMatchObject({ sampleRate: 8000, numChannels: 1, bitsPerSample: 16 });
  expect(samples.length / 8000).toBeGreaterThan(1.5);
  expect(samples.length / 8000).toBeLessThan(5);
  expect(band(30)).toBeLessThan(band(480) / 5);
});

it("keeps a speaker's voice, and gives others their own", async () => {
  const clips = await Promise.all(
    ["E91-A", "E91-A", "T2-A", "ECC"].map((who) => speechWav("Copy.", who)),
  );
  const [first, again, ...others] = clips.map((clip) => Buffer.from(clip).toString("base64"));
  expect(again).toBe(first);
  expect(new Set([first, ...others]).size).toBe(3);
});

it("sounds the alert as two alternating pitches", () => {
  const { samples } = decode(toneWav("alert"));
  const [first, second] = [samples.slice(0, 2000), samples.slice(2000, 4000)];
  expect(power(first, 1500)).toBeGreaterThan(20 * power(first, 800));
  expect(power(second, 800)).toBeGreaterThan(20 * power(second, 1500));
});

it("writes a file for each voice and tone, inside the folder whatever the id", async () => {
  const folder = tempFolder();
  const at = "2025-10-04T14:00:00Z";
  const events = [
    { at, id: "../a", type: "voice", talkgroup: "A7", text: "" },
    { at, id: "b", type: "tone", talkgroup: "A7", tone: "command" },
    { at, id: "c", type: "clock" },
  ];
  const written = [];
  for await (const event of writeAudio(events, folder)) written.push(event.audio);
  expect(written).toEqual([".._a.wav", undefined, undefined]);
  expect(readdirSync(folder).sort()).toEqual([".._a.wav", "b.wav"]);
});
