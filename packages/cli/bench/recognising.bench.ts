// What fireground adds to the bare recogniser: in an import, on the way to an alarm, and in memory.
import { execFileSync, spawn } from "node:child_process";
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { parseArgs } from "node:util";
import { findModel } from "@fireground/feeds/recogniser";
import { HANG_MS, RATE_HZ } from "@fireground/feeds/sound";
import { loadProfile } from "@fireground/model/profiles";
import { TestDesk, until } from "@fireground/server/testing";
import { simulate } from "@fireground/simulator";
import { type Aired, channelSound, channelWav, soundsOf } from "@fireground/simulator/audio";
import { CLI } from "../../../fixtures/support/run-cli.ts";
import { speechModel } from "../../../fixtures/support/speech-model.ts";
import { aired } from "../../../fixtures/support/spoken-traffic.ts";
import { percentile } from "../../server/bench/percentile.ts";
import { freePort } from "../../server/test/services.ts";
import { withServer } from "../../server/test/with-server.ts";
import { CHANNEL_RATE_HZ, speechIn } from "./hear-drill.ts";

const WAV_HEADER_BYTES = 44;
const BYTES_PER_MS = (2 * CHANNEL_RATE_HZ) / 1000;
const PACKET_MS = 20;
/** Too short for an early look, so that only the unkeying can bring the alarm. */
const MAYDAY = "Mayday, mayday, mayday. I am lost on the second floor.";

const { values } = parseArgs({
  strict: false,
  options: {
    model: { type: "string" },
    transmissions: { type: "string", default: "140" },
    maydays: { type: "string", default: "20" },
    hours: { type: "string", default: "4" },
  },
});
const folder = String(values.model ?? speechModel() ?? process.exit());
const modelFlags = ["--model", folder, "--model-threads", "1"];
const work = mkdtempSync(join(tmpdir(), "fireground-bench-"));
process.on("exit", () => rmSync(work, { recursive: true, force: true }));

const sherpa = createRequire(CLI)("sherpa-onnx-node");
const modelConfig = { ...(await findModel(folder)).config, numThreads: 1 };
const bare = new sherpa.OfflineRecognizer({ modelConfig });

/** How long sherpa-onnx alone takes over the same transmissions, already cut and in memory. */
async function bareMs(traffic: Aired[]): Promise<number> {
  let totalMs = 0;
  for (const { clip } of await speechIn(traffic)) {
    const whole = new Int16Array(Uint8Array.from(clip.bytes.subarray(WAV_HEADER_BYTES)).buffer);
    const samples = Float32Array.from(whole, (sample) => sample / 32_768);
    const startMs = performance.now();
    const stream = bare.createStream();
    stream.acceptWaveform({ sampleRate: RATE_HZ, samples });
    bare.decode(stream);
    totalMs += performance.now() - startMs;
  }
  return totalMs;
}

/** Of the command and its recogniser together. */
function residentMb(pid: number | undefined): number {
  const rows = execFileSync("ps", ["-A", "-o", "pid=,ppid=,rss="], { encoding: "utf8" }).split(
    "\n",
  );
  const processes = rows.map((row) => row.trim().split(/\s+/).map(Number));
  const ours = processes.filter(([own, parent]) => own === pid || parent === pid);
  return ours.reduce((sum, [, , kb = 0]) => sum + kb / 1024, 0);
}

/** Runs the built command, from its start to its end. */
async function transcribe(file: string): Promise<{ tookMs: number; memoryMb: number[] }> {
  const startMs = performance.now();
  const child = spawn(process.execPath, [CLI, "transcribe", file, ...modelFlags], {
    stdio: "ignore",
    env: { ...process.env, XDG_CACHE_HOME: mkdtempSync(join(work, "cache-")) },
  });
  const memoryMb: number[] = [];
  const sampler = setInterval(() => memoryMb.push(residentMb(child.pid)), 2_000);
  const [status] = await once(child, "exit");
  clearInterval(sampler);
  if (status !== 0) throw new Error(`transcribe ended with status ${status}`);
  return { tookMs: performance.now() - startMs, memoryMb };
}

async function measureImport(traffic: Aired[]): Promise<void> {
  const [file, wav] = [join(work, "drill.wav"), channelWav(traffic)];
  writeFileSync(file, wav);
  const [aloneMs, { tookMs }] = [await bareMs(traffic), await transcribe(file)];
  const soundMs = wav.length / BYTES_PER_MS;
  const speed = (ms: number): string => `${(soundMs / ms).toFixed(1)} × real time`;
  console.log(
    `Import of ${Math.round(soundMs / 60_000)} min: ${speed(tookMs)} with start-up, bare ${speed(aloneMs)};`,
    `${(aloneMs / tookMs).toFixed(2)} of its throughput (target: 0.8 or more)`,
  );
}

async function measureMemory(traffic: Aired[], hours: number): Promise<void> {
  const [file, wav] = [join(work, "long.wav"), Buffer.from(channelWav(traffic))];
  const sound = wav.subarray(WAV_HEADER_BYTES);
  const repeats = Math.ceil((hours * 3_600_000 * BYTES_PER_MS) / sound.length);
  wav.writeUInt32LE(WAV_HEADER_BYTES - 8 + repeats * sound.length, 4);
  wav.writeUInt32LE(repeats * sound.length, WAV_HEADER_BYTES - 4);
  writeFileSync(file, wav.subarray(0, WAV_HEADER_BYTES));
  for (let count = 0; count < repeats; count++) appendFileSync(file, sound);
  const { memoryMb } = await transcribe(file);
  const quarter = memoryMb.length / 4;
  const peaks = [0, 1, 2, 3].map((at) =>
    Math.max(...memoryMb.slice(at * quarter, (at + 1) * quarter)),
  );
  console.log(
    `Memory over ${hours} h of sound, by quarter: ${peaks.map(Math.round).join(", ")} MB`,
  );
}

/** Plays MAYDAYs into `--listen` at their own speed, as a receiver would: nothing says "unkeyed". */
async function measureAlarm(count: number): Promise<void> {
  const [call] = await aired([MAYDAY]);
  if (!call) throw new Error("the MAYDAY was not spoken");
  const sound = Buffer.concat([channelWav([call]), Buffer.alloc(2_000 * BYTES_PER_MS)]).subarray(
    WAV_HEADER_BYTES,
  );
  const [port, socket] = [await freePort(), createSocket("udp4").unref()];
  const serve = [CLI, "serve", "--listen", `A7=simplestream://127.0.0.1:${port}`, ...modelFlags];
  const [alarmsMs, baresMs]: [number[], number[]] = [[], []];

  await withServer(async ({ url }) => {
    const desk = await TestDesk.open(url);
    /** By radio. The change that brings a MAYDAY's words also brings its finding. */
    const shownMs = new Map<string | undefined, number>();
    desk.socket.on("message", () => {
      const change = desk.messages.at(-1);
      for (const { radioId, reports } of change?.type === "change" ? change.lines : []) {
        const isMayday = reports.some(({ kind }) => kind.startsWith("mayday"));
        if (isMayday && !shownMs.has(radioId)) shownMs.set(radioId, performance.now());
      }
    });
    await pause(2_000);
    for (let radio = 1; radio <= count; radio++) {
      const json = Buffer.from(JSON.stringify({ talkgroup: 1, src: radio }));
      const head = [Buffer.from(Uint32Array.of(json.length).buffer), json];
      const startMs = performance.now();
      for (let atMs = 0; atMs * BYTES_PER_MS < sound.length; atMs += PACKET_MS) {
        await pause(startMs + atMs + PACKET_MS - performance.now());
        const packet = sound.subarray(atMs * BYTES_PER_MS, (atMs + PACKET_MS) * BYTES_PER_MS);
        socket.send([...head, packet], port, "127.0.0.1");
      }
      alarmsMs.push((await until(() => shownMs.get(`${radio}`))) - startMs - call.endMs);
      baresMs.push(await bareMs([call]));
    }
    desk.socket.close();
  }, serve);

  const [aloneMs, medianMs] = [percentile(baresMs, 0.5), percentile(alarmsMs, 0.5)];
  const tailMs = call.samples.length / (CHANNEL_RATE_HZ / 1000) - call.endMs;
  const hangMs = HANG_MS.unkeyed + tailMs;
  const ms = (value: number): string => `${Math.round(value)} ms`;
  console.log(
    `Unkeying to the desk's alarm: median ${ms(medianMs)}, slowest ${ms(Math.max(...alarmsMs))}; bare ${ms(aloneMs)}.`,
    `Less the squelch tail (${ms(tailMs)}) and the hang (${ms(HANG_MS.unkeyed)}),`,
    `${((medianMs - hangMs) / aloneMs).toFixed(2)} times the bare time (target: 1.3 or less)`,
  );
}

await measureAlarm(Number(values.maydays));
const events = [
  ...simulate({ profile: loadProfile("carroll-2025"), drill: "double-mayday", seed: 1 }),
];
const voices = events.filter(({ type }) => type === "voice").slice(0, Number(values.transmissions));
// The drill keeps its own times, so its silences must be listened through too.
const traffic = [
  ...channelSound(await soundsOf(voices), { receiver: "analog", snrDb: 20, seed: 1 }),
];
await measureImport(traffic);
await measureMemory(traffic, Number(values.hours));
