import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ServeProcess } from "./serve-process.ts";

/** Runs a server on a new data folder for the length of the work. */
export async function withServer<Result>(
  work: (server: ServeProcess) => Promise<Result>,
  program?: string[],
): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), "fireground-"));
  const server = new ServeProcess(["--data", folder], program);
  try {
    return await work(await server.start());
  } finally {
    await server.kill();
    rmSync(folder, { recursive: true, force: true });
  }
}
