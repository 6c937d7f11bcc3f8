import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, it } from "vitest";
import { runCli } from "../../../../fixtures/support/run-cli.ts";

const folder = mkdtempSync(join(tmpdir(), "fireground-evaluate-"));
afterAll(() => rmSync(folder, { recursive: true }));

it("scores a folder's lines and cases, misses first, whatever their encoding", () => {
  const table =
    "\ufeffmayday\tMayday, mayday, mayday\r\ndistress\tWater on the fire\r\nnone\tCopy\r\n";
  writeFileSync(join(folder, "lines.tsv"), table, "utf16le");
  writeFileSync(join(folder, "own.yaml"), "format: 1\nname: own\nextends: generic\n");
  writeFileSync(
    join(folder, "quiet.case"),
    "== calm\nprofile own.yaml\n0:00 clock\nforbid @warning",
  );
  writeFileSync(join(folder, "README.md"), "Our own calls.");
  const { status, stdout, stderr } = runCli(["evaluate", folder]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(stdout.split("\n")).toEqual([
    `${join(folder, "lines.tsv")}:2: wanted distress, got none: Water on the fire`,
    "",
    "MAYDAYs declared  1 of 1  100.0%",
    "Distress found    0 of 1  0.0%",
    "False alarms      0 of 1  0.0%",
    "Cases that hold   1 of 1  100.0%",
    "",
  ]);
});

it("exits 1 when a part is rejected, and gives the rest as JSON", () => {
  const input = '{"text":"Copy","want":"none"}\n{"text":"Copy"}\n';
  const { status, stdout, stderr } = runCli(["evaluate", "-", "absent.tsv", "--json"], { input });
  expect(status).toBe(1);
  expect(stderr).toBe('absent.tsv: there is no such file\n-:2: "want" is missing\n');
  expect(JSON.parse(stdout)).toMatchObject({ lines: { none: { right: 1, total: 1 } } });
});

it("exits 2 when there is nothing to score", () => {
  const { status, stdout, stderr } = runCli(["evaluate", "-"], { input: "" });
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toContain("nothing to score");
});
