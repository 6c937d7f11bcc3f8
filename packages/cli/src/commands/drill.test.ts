import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { expect, it } from "vitest";
import { CLI, runCli } from "../../../../fixtures/support/run-cli.ts";

it("is passed by a trainee who follows the coach", async () => {
  const args = ["drill", "double-mayday", "--role", "interior", "--seed", "2", "--json"];
  const child = spawn(process.execPath, [CLI, ...args]);
  const type = (line: string) => child.stdin.write(`${line}\n`);
  const [debrief, closed] = [text(child.stdout), once(child, "close")];
  child.stdin.on("error", () => {});
  let screen: string[] = [];

  for await (const line of createInterface(child.stderr)) {
    screen.push(line);
    if (!/^\[\d+:\d\d /.test(line)) continue;
    const due = screen.join("\n").split(/>>|Then:/)[1];
    const talkgroup = /(?:radio to|Select) ([A-Z]\d+)/.exec(due ?? "")?.[1];
    screen = [];
    if (due === undefined) type("");
    else if (talkgroup) type(`/select ${talkgroup}`);
    else if (due.includes("orange")) type("/button");
    else type(/Model: (.*)/.exec(due)?.[1] ?? "/words");
  }

  expect(JSON.parse(await debrief)).toMatchObject({ verdict: "passed", score: 100 });
  expect((await closed)[0]).toBe(0);
});

it("fails a silent commander, and exits 1", () => {
  const { status, stdout } = runCli(["drill", "double-mayday", "--role", "commander"], {
    input: "/select Alpha 7\n/tone alert\n/select nowhere\n",
  });
  expect(stdout).toMatch(/only the dispatcher can.*there is no talkgroup nowhere/s);
  expect(stdout).toMatch(/Failed: \d+ out of 100\nMissed MAYDAY at/);
  expect(status).toBe(1);
});

it("marks a short practice at once", () => {
  const { stdout } = runCli(["drill", "entry", "--seed", "1"], { input: "going in with 12\n" });
  expect(stdout).toMatch(/XX Number in the crew: You said 12\. True: \d.*4\.1\.3 III\.C\.1/);
});

it("names the seats when it is given none, or a wrong one", () => {
  const { status, stderr } = runCli(["drill", "vehicle-rescue", "--role", "interior_crew"]);
  expect(stderr).toMatch(/no "interior_crew" seat: --role first_officer, commander, dispatcher/);
  expect(status).toBe(2);
});
