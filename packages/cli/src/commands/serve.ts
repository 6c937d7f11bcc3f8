import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { setFlagsFromString } from "node:v8";
import type { RunningServer, ServerOptions } from "@fireground/server";
import type { Command } from "commander";
import { addCadOptions, type CadFlags, cadOptions } from "../cad-options.ts";
import { chosenProfile } from "../profile-option.ts";
import { addRecorderOptions, type RecorderFlags, recorderOptions } from "../recorder-options.ts";
import { addServeOptions, type ServeFlags, serverOptions } from "../serve-options.ts";
import {
  addTranscriberOptions,
  chosenTranscriber,
  type TranscriberFlags,
} from "../transcriber-options.ts";

/** Beside the bundle, or in the checkout when run from source. */
const CONSOLE_FOLDERS = ["../console/", "../../../../dist/console/"];
const STOP_SIGNALS = ["SIGINT", "SIGTERM"];
const COLLECTOR_FLAGS = [
  // On a large machine V8 would let the heap reach four times what is live.
  "--heap-growing-percent=100",
  // A nursery that stays small is swept in a millisecond, where a full-grown one takes four.
  "--semi-space-growth-factor=1",
];

export function register(program: Command): void {
  const command = program.command("serve").description("run the live server and its web pages");
  addRecorderOptions(addServeOptions(command));
  addCadOptions(command);
  addTranscriberOptions(command);
  command.action(async (flags: ServeFlags & CadFlags & RecorderFlags & TranscriberFlags) => {
    for (const flag of COLLECTOR_FLAGS) setFlagsFromString(flag);
    const checked = serverOptions(flags);
    const { cad, createLog, mountReview, recorders, reviewRecordings, startServer, training } =
      await import("@fireground/server");
    const transcriber = await chosenTranscriber(flags);
    const recording = {
      ...recorderOptions(flags),
      transcriber,
      transcriberJobs: flags.transcriberJobs,
    };
    const given: ServerOptions = {
      ...checked,
      profile: await chosenProfile(flags),
      log: createLog(flags.logLevel),
      consoleDir: consoleFolder(),
      extensions: [
        recorders(recording),
        cad(cadOptions(flags, checked.tls)),
        mountReview,
        reviewRecordings(recording),
        training(recording),
      ],
    };
    const options = flags.demo ? await asDemo(given, command) : given;
    const server = await startServer(options).catch(explain);
    const stopped = new Promise((resolve) => {
      for (const signal of STOP_SIGNALS) process.on(signal, resolve);
    });
    // A fault in one handler must not blank every pane.
    process.on("unhandledRejection", (err) => options.log?.error({ err }, "unhandled rejection"));
    announce(server, options);
    options.log?.info(`stopping on ${await stopped}`);
    await server.close();
  });
}

function consoleFolder(): string | undefined {
  const folders = CONSOLE_FOLDERS.map((path) => fileURLToPath(new URL(path, import.meta.url)));
  return folders.find((folder) => existsSync(join(folder, "index.html")));
}

/** Simulated traffic never reaches a real log or broker, even one named in the environment. */
async function asDemo(options: ServerOptions, command: Command): Promise<ServerOptions> {
  const real = ["data", "database", "mqtt"].find(
    (name) => command.getOptionValueSource(name) === "cli",
  );
  if (real) throw new Error(`--demo keeps nothing, so it takes no --${real}: use plain serve`);
  const { demo } = await import("@fireground/server");
  const dataDir = mkdtempSync(join(tmpdir(), "fireground-demo-"));
  process.on("exit", () => rmSync(dataDir, { recursive: true, force: true }));
  return {
    ...options,
    dataDir,
    database: undefined,
    mqtt: { ...options.mqtt, url: undefined },
    simulation: true,
    extensions: [...(options.extensions ?? []), demo],
  };
}

function explain(error: NodeJS.ErrnoException & { port?: number }): never {
  if (error.code !== "EADDRINUSE") throw error;
  throw new Error(`port ${error.port} is in use: choose another, or 0 for any free one`);
}

function announce(server: RunningServer, { simulation, publicUrl }: ServerOptions): void {
  const lines = [
    server.mqttUrl && `MQTT broker on ${server.mqttUrl}`,
    `fireground is listening on ${server.url}`,
    publicUrl && `Desks open ${publicUrl}`,
    !server.isLeading() && "It is the standby, and takes over if the leader stops.",
    simulation && "A SIMULATED incident is playing, and nothing is kept. Ctrl-C stops it.",
  ];
  console.log(lines.filter(Boolean).join("\n"));
}
