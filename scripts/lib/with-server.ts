import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ServeProcess } from "../../packages/server/test/serve-process.ts";

/** Runs `use` against a `serve` on a free port and an empty data folder. `cli` is Node's arguments. */
export async function withServer<Result>(
  cli: string[],
  use: (url: string) => Promise<Result>,
): Promise<Result> {
  const data = mkdtempSync(join(tmpdir(), "fireground-"));
  const server = new ServeProcess(["--data", data], [...cli, "serve"]);
  try {
    await server.start();
    return await use(server.url);
  } finally {
    await server.kill();
    rmSync(data, { recursive: true, force: true });
  }
}
