import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { tempFolder } from "../../fixtures/support/temp-folder.ts";
import { ROOT } from "./workspace.ts";

test.each([
  ["", 0, "1 passed, 0 failed, 0 skipped"],
  ['describe.skip("b", () => test("c", () => {}));', 1, "1 passed, 0 failed, 1 skipped"],
])("a run that also holds %j exits %i", (more, status, summary) => {
  const cwd = tempFolder({ "a.test.js": `test("a", () => {});${more}` });
  const vitest = join(ROOT, "node_modules/vitest/vitest.mjs");
  const reporter = join(ROOT, "scripts/lib/no-skips-reporter.ts");

  const run = spawnSync(process.execPath, [vitest, "run", "--globals", `--reporter=${reporter}`], {
    cwd,
    encoding: "utf8",
  });

  expect(run).toMatchObject({ status, stdout: expect.stringContaining(summary) });
});
