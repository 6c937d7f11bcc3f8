import { loadProfile } from "@fireground/model/profiles";
import { onTestFinished } from "vitest";
import { tempFolder } from "../../../fixtures/support/temp-folder.ts";
import { type RunningServer, type ServerOptions, startServer } from "../src/index.ts";
import { type Client, clientOf } from "./client.ts";

export const profile = loadProfile("carroll-2025");

export interface TestServer extends RunningServer, Client {
  dataDir: string;
}

/** A real server on a free port, closed when the test ends. Pass `dataDir` again to restart one. */
export async function startTestServer(options: Partial<ServerOptions> = {}): Promise<TestServer> {
  const dataDir = options.dataDir ?? tempFolder();
  const server = await startServer({ profile, ...options, dataDir });
  onTestFinished(server.close);
  return { ...server, ...clientOf(server.url, options.feedKey), dataDir };
}
