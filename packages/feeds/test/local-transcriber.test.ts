import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { speechModel } from "../../../fixtures/support/speech-model.ts";
import { aired, channelWav } from "../../../fixtures/support/spoken-traffic.ts";
import { systemProgram } from "../../../fixtures/support/system-package.ts";
import { tempFolder } from "../../../fixtures/support/temp-folder.ts";
import { createLocalTranscriber, findModel } from "../src/recogniser/index.ts";
import { segmentsByTurn } from "../src/transcription/segments.ts";
import { silentWav } from "../src/transcription/wav.ts";

const [model, ffmpeg] = [speechModel(), systemProgram("ffmpeg", "ffmpeg")];
const transcriber = model && createLocalTranscriber(await findModel(model), 1);
afterAll(() => transcriber?.stop());

describe.skipIf(!model || !ffmpeg)("the built-in recogniser", () => {
  test.each([".mp3", ".m4a"])("gives each talker of a %s call their words", async (extension) => {
    const calls = await aired(["We have water on the fire.", "Going to the second floor."]);
    const folder = tempFolder({ "call.wav": channelWav(calls) });
    execFileSync(ffmpeg, ["-v", "error", "-i", "call.wav", "-b:a", "48k", `call${extension}`], {
      cwd: folder,
    });
    const bytes = readFileSync(join(folder, `call${extension}`));
    const turnsMs = calls.map(({ startMs }) => startMs);

    const speech = await transcriber.transcribe({ bytes, extension, turnsMs });

    expect(segmentsByTurn(speech, turnsMs)).toMatchObject([
      [{ text: expect.stringMatching(/water on the fire/i) }],
      [{ text: expect.stringMatching(/second floor/i) }],
    ]);
  });

  test("hears nothing in silence, and refuses what is no sound or too long", async () => {
    const junk = { bytes: Buffer.from("not sound"), extension: ".m4a" };

    expect(await transcriber.transcribe(silentWav(2_000))).toEqual([]);
    await expect(transcriber.transcribe(junk)).rejects.toMatchObject({ fault: "refused" });
    await expect(transcriber.transcribe(silentWav(601_000))).rejects.toThrow(/10 minutes/);
  });

  test("fails the clip that it dies on, and starts again for the next", async () => {
    const clip = {
      bytes: channelWav(await aired(["We have water on the fire."])),
      extension: ".wav",
    };
    await transcriber.transcribe(clip);

    transcriber.stop();

    await expect(transcriber.transcribe(clip)).rejects.toMatchObject({ fault: "failed" });
    expect((await transcriber.transcribe(clip))[0].text).toMatch(/water/i);
  });
});
