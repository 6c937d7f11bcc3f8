import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, it } from "vitest";
import { CLI, runCli } from "../../../../fixtures/support/run-cli.ts";

function parse(input: string, ...flags: string[]) {
  const run = runCli(["parse", ...flags], { input });
  return {
    ...run,
    lines: run.stdout
      .split("\n")
      .slice(0, -1)
      .map((line) => JSON.parse(line)),
  };
}

it("writes one line for each, blank ones and an unended last one included", () => {
  const { status, lines } = parse("\uFEFFEngine 61 to Command, PAR with 3.\r\n\r\nMayday, mayday");
  expect(status).toBe(0);
  expect(lines).toMatchObject([
    { from: "E61", to: "Command", reports: [{ kind: "par", personnel: 3 }] },
    { reports: [] },
    { reports: [{ kind: "mayday" }] },
  ]);
});

it("uses the profile's name for dispatch", () => {
  expect(parse("Engine 3 to fire alarm", "--profile", "generic").lines[0].to).toBe("ECC");
});

it("explains a refusal", () => {
  expect(parse("Is the fire under control?", "--explain").lines[0].explanation.refused).toEqual([
    { concept: "benchmark", words: "fire under control", reason: "it is a question" },
  ]);
});

it("names a line that is too long, and goes on", () => {
  const { lines, stderr } = parse(`ok\nEngine 7 on scene ${"x ".repeat(200_000)}\nmayday`);
  expect(stderr).toContain("line 2: only the first 10000 characters");
  expect(lines.slice(1).map(({ reports }) => reports[0].kind)).toEqual(["on_scene", "mayday"]);
});

it("answers a line while its input is still open", async () => {
  const child = spawn(process.execPath, [CLI, "parse"]);
  child.stdin.write("Engine 7 on scene\n");
  const [output] = await once(child.stdout, "data");
  child.stdin.end();
  await once(child, "exit");
  expect(JSON.parse(String(output)).from).toBe("E7");
}, 60_000);
