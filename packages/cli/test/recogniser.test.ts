// Real recognisers with real weights. The voices are synthetic.
import { spawn, spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { until } from "@fireground/server/testing";
import { speechWav } from "@fireground/simulator/audio";
import { describe, expect, onTestFinished, test } from "vitest";
import { CLI, runCli } from "../../../fixtures/support/run-cli.ts";
import { speechModel, TEST_MODELS } from "../../../fixtures/support/speech-model.ts";
import { tempFolder } from "../../../fixtures/support/temp-folder.ts";
import { FEED_KEY, nowSeconds, trunkRecorderUpload } from "../../server/test/recorders.ts";
import { endProcess, freePort } from "../../server/test/services.ts";
import { startServe } from "./support/server.ts";

const model = speechModel();
const whisper = speechModel("faster-whisper-tiny");
const MAYDAY = "Mayday, mayday, mayday. I am trapped on the second floor.";

const serveWith = (...flags) =>
  startServe(["--feed-key", FEED_KEY, ...flags], { feedKey: FEED_KEY });

async function expectUploadToAlarm(server) {
  const audio = Buffer.from(await speechWav(MAYDAY, "ECC"));
  const call = { system: 1, talkgroup: 1207, source: 7001, dateTime: nowSeconds() - 5 };
  await trunkRecorderUpload(`${server.url}/api/call-upload`, audio, call);

  const isMayday = ({ rule }) => rule === "mayday.declared";
  await until(async () => (await server.state()).findings.some(isMayday), 100_000);
  const transcript = (await server.events()).find((event) => event.transcribes);
  expect(transcript.text).toMatch(/second floor/i);
}

describe.skipIf(!model)("the built-in recogniser", () => {
  test("raises the MAYDAY in an uploaded call, and hears training's microphone", async () => {
    const server = await serveWith("--model", model);

    await expectUploadToAlarm(server);

    const answer = await fetch(`${server.url}/api/training/transcribe`, {
      method: "POST",
      headers: { "content-type": "audio/wav" },
      body: await speechWav("We have water on the fire.", "ECC"),
    });
    expect((await answer.json()).text).toMatch(/water on the fire/i);
  });

  test("is added from an archive, tried, and listed", () => {
    const folder = tempFolder();
    const env = { ...process.env, FIREGROUND_MODELS: join(folder, "models") };
    spawnSync("tar", ["cf", join(folder, "station.tar"), "-C", model, "."]);

    const added = runCli(["model", "add", join(folder, "station.tar")], { env });

    expect(added.stdout).toMatch(/--model station\n.*It heard +Mayday/is);
    expect(runCli(["model", "list"], { env }).stdout).toMatch(/station +Moonshine, 44 MB/);
  });

  test.each([
    ["encoder_model.ort", /could not run the model \(.*verification failed/],
    ["tokens.txt", /heard a spoken MAYDAY as nothing/],
  ])("with a spoiled %s, the server does not start", (file, message) => {
    const folder = tempFolder();
    cpSync(model, folder, { recursive: true });
    writeFileSync(join(folder, file), readFileSync(join(model, file)).subarray(0, 30));

    const { status, stderr } = runCli([
      "serve",
      "--port",
      "0",
      "--data",
      folder,
      "--model",
      folder,
    ]);

    expect(status).toBe(2);
    expect(stderr).toMatch(message);
  });

  test("without its optional package, says so, and all else runs", () => {
    const [root, copy] = [join(dirname(CLI), "../.."), tempFolder()];
    for (const path of ["dist/lib", "dist/drills", "dist/profiles", "package.json"]) {
      cpSync(join(root, path), join(copy, path), { recursive: true });
    }
    mkdirSync(join(copy, "node_modules"));
    for (const name of readdirSync(join(root, "node_modules"))) {
      if (name.startsWith("sherpa-onnx")) continue;
      symlinkSync(join(root, "node_modules", name), join(copy, "node_modules", name));
    }
    const options = { cwd: copy, env: { ...process.env, NODE_PATH: "" }, encoding: "utf8" };
    const run = (...args) => spawnSync(process.execPath, ["dist/lib/cli.js", ...args], options);

    expect(run("serve", "--model", model).stderr).toMatch(/sherpa-onnx-node is not installed/);
    expect(run("model", "list").status).toBe(0);
  });
});

describe.skipIf(!whisper)("faster-whisper behind a server", () => {
  test("raises the MAYDAY in an uploaded call", { timeout: 300_000 }, async () => {
    const port = await freePort();
    const child = spawn(
      join(TEST_MODELS, "python/bin/python"),
      ["-m", "faster_whisper_server", whisper, "--host", "127.0.0.1", "--port", `${port}`],
      { stdio: "ignore", env: { ...process.env, OMP_NUM_THREADS: "1", HF_HUB_OFFLINE: "1" } },
    );
    onTestFinished(() => endProcess(child, "SIGKILL"));
    const url = `http://127.0.0.1:${port}`;
    await until(() => fetch(`${url}/health`), 150_000);

    await expectUploadToAlarm(await serveWith("--transcriber", url, "--transcriber-timeout", "90"));
  });
});
