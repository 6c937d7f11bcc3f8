import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { until } from "../client.ts";
import { ServeProcess } from "../serve-process.ts";
import { freePort, type Service, startMosquitto, startPostgres } from "../services.ts";

/** One server on SQLite, or a leader and a standby on PostgreSQL; Mosquitto either way. */
export type Layout = "sqlite" | "postgres";

export interface Rig {
  servers: ServeProcess[];
  broker: Service;
  postgres: Service | undefined;
  /** The flags that say where the log is. */
  storeFlags: string[];
  /** Where the CAD drops its pages, for every server. */
  pageFolder: string;
  /** The UDP port on which each server takes live sound. */
  soundPorts: number[];
  leader(): Promise<ServeProcess>;
  remove(): Promise<void>;
}

export async function startRig(layout: Layout): Promise<Rig> {
  const dataDir = mkdtempSync(join(tmpdir(), "fireground-faults-"));
  const broker = await startMosquitto();
  const postgres = layout === "postgres" ? await startPostgres() : undefined;
  const storeFlags = ["--data", dataDir, ...(postgres ? ["--database", postgres.url] : [])];
  const pageFolder = join(dataDir, "pages");
  mkdirSync(pageFolder);
  const soundPorts = await Promise.all(Array.from({ length: postgres ? 2 : 1 }, freePort));
  const flags = [...storeFlags, "--mqtt", broker.url, "--cad-folder", pageFolder];
  const servers = soundPorts.map(
    (port) => new ServeProcess([...flags, "--listen", `A2=simplestream://127.0.0.1:${port}`]),
  );
  async function leading(): Promise<ServeProcess | undefined> {
    const leads = await Promise.all(servers.map((server) => server.isLeading()));
    return leads.filter(Boolean).length === 1 ? servers[leads.indexOf(true)] : undefined;
  }
  async function remove(): Promise<void> {
    await Promise.all(servers.map((server) => server.kill()));
    await Promise.all([broker.remove(), postgres?.remove()]);
    rmSync(dataDir, { recursive: true, force: true });
  }
  try {
    for (const server of servers) await server.start();
  } catch (error) {
    await remove();
    throw error;
  }
  return {
    servers,
    broker,
    postgres,
    storeFlags,
    pageFolder,
    soundPorts,
    remove,
    leader: () => until(leading),
  };
}
