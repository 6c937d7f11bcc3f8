import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { loadProfile } from "@fireground/model/profiles";
import { simulate } from "@fireground/simulator";
import { soundsOf } from "@fireground/simulator/audio";
import { afterEach, describe, expect, it, vi } from "vitest";
import { aired, channelWav } from "../../../fixtures/support/spoken-traffic.ts";
import { systemProgram } from "../../../fixtures/support/system-package.ts";
import { tempFolder } from "../../../fixtures/support/temp-folder.ts";
import { hearRecording } from "../src/sound/recording.ts";
import { scoreCuts } from "./cut-score.ts";

const ffmpeg = systemProgram("ffmpeg", "ffmpeg");
const profile = loadProfile("carroll-2025");
const CALLS = ["Engine 31 responding.", "Copy."];

async function converted(name, flags = "") {
  const folder = tempFolder({ "plain.wav": channelWav(await aired(CALLS)) });
  const args = ["-v", "error", "-i", "plain.wav", ...flags.split(" ").filter(Boolean), name];
  execFileSync(ffmpeg, args, { cwd: folder });
  return join(folder, name);
}

async function expectBothCalls(path) {
  const { entries } = await hearRecording(path, { profile });
  expect(entries.map(({ kind }) => kind)).toEqual(["speech", "speech", "end"]);
  for (const [index, { startMs }] of (await aired(CALLS)).entries())
    expect(Math.abs(entries[index].startMs - startMs)).toBeLessThan(450);
}

const noise = Buffer.concat(
  Array.from({ length: 3_000 }, (_, at) => createHash("sha256").update(`${at}`).digest()),
);

afterEach(() => vi.unstubAllEnvs());

describe.skipIf(!ffmpeg)("recordings as they are saved", () => {
  it.each([
    ["a.wav", "-ar 44100 -ac 2 -c:a pcm_s24le"],
    ["a.wav", "-ar 48000 -c:a pcm_f32le"],
    ["a.wav", "-ar 11025 -c:a pcm_u8"],
    ["a.mp3", "-ar 22050 -b:a 16k"],
    ["a.mp3", "-ar 44100 -ac 2 -q:a 5"],
  ])("reads %s %s without ffmpeg", async (name, flags) => {
    const path = await converted(name, flags);
    vi.stubEnv("PATH", "");
    await expectBothCalls(path);
  });

  it.each([
    ["a.m4a", "-ar 44100"],
    ["a.wav", "-c:a pcm_mulaw"],
  ])("reads %s %s with ffmpeg, and names it when it is missing", async (name, flags) => {
    const path = await converted(name, flags);
    await expectBothCalls(path);
    vi.stubEnv("PATH", "");
    await expect(hearRecording(path, { profile })).rejects.toThrow("install ffmpeg");
  });

  it("reads on past damage in an MP3", async () => {
    const path = await converted("a.mp3");
    const bytes = readFileSync(path);
    writeFileSync(path, Buffer.concat([bytes, noise.subarray(0, 5_000), bytes]));
    const { entries } = await hearRecording(path, { profile });
    expect(entries.filter(({ kind }) => kind === "speech").length).toBeGreaterThanOrEqual(4);
  });

  it("says that an M4A which was never finished, or noise named MP3, is damaged", async () => {
    const torn = readFileSync(await converted("a.m4a")).subarray(0, 5_000);
    const folder = tempFolder({ "torn.m4a": torn, "noise.mp3": noise });
    for (const name of ["torn.m4a", "noise.mp3"])
      await expect(hearRecording(join(folder, name), { profile })).rejects.toThrow("damaged");
  });

  it("does not follow a playlist that is named as a recording", async () => {
    const path = join(await converted("a.wav"), "../list.m4a");
    writeFileSync(path, "ffconcat version 1.0\nfile plain.wav\n");
    await expect(hearRecording(path, { profile })).rejects.toThrow("is not sound");
  });
});

it("cuts 95% of a drill's transmissions right through hiss, and hears no tone or id in them", async () => {
  const events = [...simulate({ profile, drill: "collapse", seed: 2 })];
  const short = events.filter((event) => event.talkgroup === "A7" && event.durationMs < 4_000);
  const traffic = await soundsOf(short.slice(0, 20));
  for (const [receiver, snrDb] of [
    ["analog", 12],
    ["digital", 30],
  ]) {
    const score = await scoreCuts(traffic, { receiver, snrDb, seed: 2, longestGapMs: 1_500 });
    expect(score).toMatchObject({ transmissions: 20, missed: 0, falseSignals: 0 });
    expect(score.right).toBeGreaterThanOrEqual(19);
  }
});
