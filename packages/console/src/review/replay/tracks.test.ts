import { expect, it } from "vitest";
import { lineIndexAt, tracksOf } from "./tracks.ts";

const line = (seconds, audio, offsetSeconds) => ({
  type: "voice",
  text: "",
  at: new Date(seconds * 1000).toISOString(),
  durationMs: 2000,
  audio,
  audioOffsetMs: offsetSeconds && offsetSeconds * 1000,
});
const outline = (lines) =>
  tracksOf(lines).map(({ audio, originMs, startMs, endMs, isClip }) => [
    audio,
    originMs,
    startMs,
    endMs,
    isClip,
  ]);

it("makes a clip of each call that has its own recording", () => {
  expect(outline([line(10, "a"), line(11), line(20, "b")])).toEqual([
    ["a", 10_000, 10_000, 12_000, true],
    ["b", 20_000, 20_000, 22_000, true],
  ]);
});

it("plays one long recording straight through its silences", () => {
  expect(outline([line(105, "long", 5), line(160, "long", 60)])).toEqual([
    ["long", 100_000, 105_000, 162_000, false],
  ]);
});

it("plays in pieces a recording from which the silence was cut", () => {
  expect(outline([line(100, "cut", 0), line(130, "cut", 2)])).toEqual([
    ["cut", 100_000, 100_000, 102_000, false],
    ["cut", 128_000, 130_000, 132_000, false],
  ]);
});

it("finds the line on the air from its first instant", () => {
  const lines = [line(10), line(20), line(30)];

  expect([9_999, 10_000, 29_999, 99_000].map((timeMs) => lineIndexAt(lines, timeMs))).toEqual([
    -1, 0, 1, 2,
  ]);
});
