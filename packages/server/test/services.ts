// Real PostgreSQL and Mosquitto servers, each on loopback and in a folder of its own.
import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { type AddressInfo, connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import pg from "pg";
import { systemProgram } from "../../../fixtures/support/system-package.ts";
import { until } from "./client.ts";

const DEBIAN_POSTGRES = "/usr/lib/postgresql";
const versions = existsSync(DEBIAN_POSTGRES) ? readdirSync(DEBIAN_POSTGRES) : [];
const postgresFolders = versions.map((version) => join(DEBIAN_POSTGRES, version, "bin"));
export const initdb = systemProgram("initdb", "postgresql", postgresFolders);
export const mosquitto = systemProgram("mosquitto", "mosquitto");

export interface Service {
  url: string;
  start(): Promise<void>;
  stop(): Promise<void>;
  /** Stops it and removes its files. */
  remove(): Promise<void>;
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

export async function endProcess(
  child: ChildProcess | undefined,
  signal: NodeJS.Signals,
): Promise<void> {
  if (!child || child.exitCode !== null || child.signalCode !== null) return;
  child.kill(signal);
  await once(child, "exit");
}

/** Neither server will run as root, so root hands the folder to the server's own account. */
function folderFor(account: string): { folder: string; owner: { uid?: number; gid?: number } } {
  const folder = mkdtempSync(join(tmpdir(), `fireground-${account}-`));
  if (process.getuid?.() !== 0) return { folder, owner: {} };
  const id = (flag: string): number => Number(execFileSync("id", [flag, account]));
  const owner = { uid: id("-u"), gid: id("-g") };
  chownSync(folder, owner.uid, owner.gid);
  return { folder, owner };
}

interface Launch {
  url: string;
  folder: string;
  stopSignal: NodeJS.Signals;
  run(): ChildProcess;
  probe(): Promise<unknown>;
}

async function launch({ url, folder, stopSignal, run, probe }: Launch): Promise<Service> {
  let child: ChildProcess | undefined;
  const service: Service = {
    url,
    async start() {
      child = run();
      await until(probe);
    },
    stop: () => endProcess(child, stopSignal),
    async remove() {
      await service.stop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
  await service.start();
  return service;
}

export interface Postgres extends Service {
  /** Its data directory. */
  folder: string;
  /** The URL of a new, empty database. */
  createDatabase(): Promise<string>;
}

/** `stop` is a crash: the next start recovers from the write-ahead log. */
export async function startPostgres(): Promise<Postgres> {
  const { folder, owner } = folderFor("postgres");
  const options = { ...owner, cwd: folder, stdio: "ignore" } as const;
  const setUp = ["-D", folder, "-U", "postgres", "-A", "trust", "-E", "UTF8", "--no-sync"];
  execFileSync(initdb ?? "initdb", setUp, options);
  const port = await freePort();
  const base = `postgres://postgres@127.0.0.1:${port}`;
  async function run(text: string): Promise<unknown> {
    const client = new pg.Client(`${base}/postgres`);
    await client.connect();
    return client.query(text).finally(() => client.end());
  }
  const flags = ["-D", folder, "-h", "127.0.0.1", "-p", `${port}`, "-k", ""];
  const service = await launch({
    url: `${base}/postgres`,
    folder,
    stopSignal: "SIGQUIT",
    run: () => spawn(join(dirname(initdb ?? ""), "postgres"), flags, options),
    probe: () => run("SELECT 1"),
  });
  let count = 0;
  return {
    ...service,
    folder,
    async createDatabase() {
      const name = `log_${++count}`;
      await run(`CREATE DATABASE ${name}`);
      return `${base}/${name}`;
    },
  };
}

/** It keeps its sessions across `stop` and `start`. */
export async function startMosquitto(): Promise<Service> {
  const { folder, owner } = folderFor("mosquitto");
  const port = await freePort();
  const settings = [
    `listener ${port} 127.0.0.1`,
    "allow_anonymous true",
    "persistence true",
    `persistence_location ${folder}/`,
    "max_queued_messages 100000",
  ];
  const file = join(folder, "mosquitto.conf");
  writeFileSync(file, `${settings.join("\n")}\n`);
  return launch({
    url: `mqtt://127.0.0.1:${port}`,
    folder,
    stopSignal: "SIGTERM",
    run: () => spawn(mosquitto ?? "mosquitto", ["-c", file], { ...owner, stdio: "ignore" }),
    async probe() {
      const socket = connect(port, "127.0.0.1");
      await once(socket, "connect");
      return socket.destroy();
    },
  });
}
