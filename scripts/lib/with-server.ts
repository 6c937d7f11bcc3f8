import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const START_LIMIT_MS = 120_000;

/** Runs `use` against the `serve` of a built command, on a free port and an empty data folder. */
export async function withServer<Result>(
  cli: string,
  flags: string[],
  use: (url: string) => Promise<Result>,
): Promise<Result> {
  const cwd = mkdtempSync(join(tmpdir(), "fireground-"));
  const server = spawn(process.execPath, [cli, "serve", "--port", "0", ...flags], { cwd });
  const closed = once(server, "close");
  let output = "";
  try {
    const url = await new Promise<string>((resolve, reject) => {
      const giveUp = (): void => reject(new Error(`serve did not start:\n${output}`));
      setTimeout(giveUp, START_LIMIT_MS).unref();
      server.on("close", giveUp);
      for (const stream of [server.stdout, server.stderr]) {
        stream.on("data", (chunk) => {
          output += chunk;
          const address = /http:\/\/(?:localhost|127\.0\.0\.1):\d+(?=\D)/.exec(output);
          if (address) resolve(address[0]);
        });
      }
    });
    return await use(url);
  } finally {
    server.kill("SIGKILL");
    await closed;
    rmSync(cwd, { recursive: true, force: true });
  }
}
