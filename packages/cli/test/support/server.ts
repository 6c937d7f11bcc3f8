import { type Client, clientOf, ServeProcess } from "@fireground/server/testing";
import { expect, onTestFinished } from "vitest";
import { tempFolder } from "../../../../fixtures/support/temp-folder.ts";

export interface Served extends Pick<Client, "state" | "events"> {
  url: string;
  dataDir: string;
  /** Resolves once every event is on disk. */
  post(events: object | object[]): Promise<void>;
  /** As `kill -9` does. */
  kill(): Promise<void>;
  /** Starts it again after `kill`, on the same port and log. */
  restart(): Promise<unknown>;
  /** Stops it answering, with its sockets left open. */
  freeze(frozen: boolean): void;
  fillDisk(full: boolean): void;
}

/** Runs the built `fireground serve` on a free port until the running test ends. */
export async function startServe(
  flags: string[] = [],
  { dataDir = tempFolder(), feedKey = "" } = {},
): Promise<Served> {
  const server = new ServeProcess(flags.includes("--demo") ? flags : ["--data", dataDir, ...flags]);
  onTestFinished(() => server.kill());
  const { url } = await server.start();
  const { post, state, events } = clientOf(url, feedKey);
  return {
    url,
    dataDir,
    state,
    events,
    async post(batch) {
      const response = await post(batch);
      expect(response.status, await response.text()).toBe(200);
    },
    kill: () => server.kill(),
    restart: () => server.start(),
    freeze: (frozen) => server.freeze(frozen),
    fillDisk: (full) => server.fillDisk(full),
  };
}
