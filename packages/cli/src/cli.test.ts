import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { CLI, runCli } from "../../../fixtures/support/run-cli.ts";
import manifest from "../../../package.json" with { type: "json" };

test("--version prints the package's version", () => {
  expect(runCli(["--version"])).toEqual({ status: 0, stdout: `${manifest.version}\n`, stderr: "" });
});

test.each([
  [[], "Usage: fireground"],
  [["profle"], "Did you mean profile?"],
  [["profile", "show", "--jsn"], "Did you mean --json?"],
  [["profile", "show", "nowhere.yaml"], "neither a file nor a shipped profile"],
])("%j exits 2 with advice and no stack", (args, advice) => {
  const run = runCli(args);

  expect(run).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(advice) });
  expect(run.stderr).not.toMatch(/^\s+at /m);
});

test("FIREGROUND_PROFILE stands in for --profile", () => {
  const env = { ...process.env, FIREGROUND_PROFILE: "generic" };

  expect(runCli(["profile", "check"], { env }).stdout).toMatch(/^generic /);
});

test("a closed pipe ends the command quietly", async () => {
  const child = spawn(process.execPath, [CLI, "profile", "show"]);
  child.stdout.destroy();

  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, "exit")]);

  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});
