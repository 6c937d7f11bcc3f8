import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { runCli } from "../../../../fixtures/support/run-cli.ts";
import { speechModel } from "../../../../fixtures/support/speech-model.ts";
import { aired, channelWav } from "../../../../fixtures/support/spoken-traffic.ts";
import { tempFolder } from "../../../../fixtures/support/temp-folder.ts";

const model = speechModel();
const recording = channelWav(await aired());
const WHEN = ["--start", "2025-10-04T14:00", "--talkgroup", "A7"];

function run(...args) {
  const cwd = tempFolder({ "fire.wav": recording, "bad.mp3": "not sound" });
  return { cwd, ...runCli(args, { cwd, env: { ...process.env, XDG_CACHE_HOME: cwd } }) };
}

it("writes wordless events under a date and talkgroup that are plainly not real, and says so", () => {
  const { status, stdout, stderr } = run("transcribe", "fire.wav", "bad.mp3");
  const events = stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  const wordless = {
    at: expect.stringMatching(/^2000-01-01/),
    talkgroup: "Unknown",
    untranscribed: "no_transcriber",
  };
  expect(events).toMatchObject(Array(3).fill(wordless));
  expect(stderr).toMatch(/--start.*--talkgroup.*bad.mp3: the recording is damaged/s);
  expect(status).toBe(1);
});

it("makes no report from a recording until it is told when and where", () => {
  const { status, stderr } = run("report", "fire.wav");
  expect([status, stderr]).toEqual([2, expect.stringMatching(/needs .*--start.*--talkgroup/)]);
});

it.skipIf(!model)("makes a report that holds the MAYDAY, from sound alone", () => {
  const { status, cwd } = run(
    "report",
    "fire.wav",
    ...WHEN,
    "--model",
    model,
    "-o",
    "findings.csv",
  );
  expect(status).toBe(0);
  expect(readFileSync(join(cwd, "findings.csv"), "utf8")).toContain("mayday.declared");
});
