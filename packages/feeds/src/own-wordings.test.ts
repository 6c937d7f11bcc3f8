import { describe, expect, it } from "vitest";
import { profile as carroll, read } from "../test/read-files.ts";
import { readWhisperReply } from "./transcription/whisper-reply.ts";

const profile = { ...carroll, phrases: { mayday: ["code red"] } };
const options = { profile, start: "2025-10-04T14:00:00Z" };
const faint = { start: 0, end: 2, no_speech_prob: 0.9, avg_logprob: -1.5 };
const reply = {
  text: " Code red, code red.",
  segments: [{ ...faint, text: " Code red, code red." }],
};

describe("a department's own word for a MAYDAY", () => {
  it.each([
    [
      "a label",
      "14:00:05 Code red 2: second floor\n14:00:09 E91: copy\n",
      "Code red 2: second floor",
    ],
    ["a unit's status", "Time,Unit,Status\n14:00:05,E91,Code red\n", "Code red"],
    ["silence", JSON.stringify(reply), "Code red, code red."],
  ])("is not taken for %s in a file", async (_, file, text) => {
    expect((await read(file, options)).events[0]).toMatchObject({ type: "voice", text });
    expect((await read(file, { start: options.start })).events[0]?.text).not.toBe(text);
  });

  it("is not dropped from a transcriber's reply as silence", () => {
    expect(readWhisperReply(reply, profile)).toHaveLength(1);
    expect(readWhisperReply(reply, carroll)).toEqual([]);
  });
});
