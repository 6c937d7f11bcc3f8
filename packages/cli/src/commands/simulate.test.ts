import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { runCli } from "../../../../fixtures/support/run-cli.ts";
import { tempFolder } from "../../../../fixtures/support/temp-folder.ts";

const simulate = (...args) => runCli(["simulate", ...args]);
const parsed = (stdout) =>
  stdout
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));

it("lists the drills, one a line", () => {
  const names = simulate("--list").stdout.trimEnd().split("\n");
  expect(names.length).toBeGreaterThanOrEqual(11);
  expect(names).toContain("mayday-heavy-traffic");
});

it("writes only events, the same for the same seed", () => {
  const [first, second] = [1, 2].map(() => simulate("--drill", "double-mayday", "--seed", "9"));
  expect(first).toMatchObject({ status: 0, stderr: "", stdout: second.stdout });
  expect(parsed(first.stdout)[0]).toMatchObject({
    type: "dispatch",
    at: "2025-10-04T14:00:00.000Z",
  });
});

it("prints the control channel, with a setting changed", () => {
  const trace = parsed(
    simulate("--drill", "four-boxes", "--trace", "--json", "--set", "voiceChannels=2").stdout,
  );
  expect(new Set(trace.map(({ channel }) => channel))).toEqual(new Set([undefined, 1, 2]));
});

it("sets the same seed side by side with preemption on and off", () => {
  const { stdout } = simulate("--drill", "mayday-heavy-traffic", "--compare-preemption");
  expect(stdout).toMatch(/^Preemption +ruthless +top_of_queue +off$/m);
  expect(stdout).toMatch(/^Preemptions +[1-9]\d* +0 +0$/m);
  expect(stdout).toMatch(/^MAYDAY 1 got through in +0\.\d s/m);
});

it("summarises airtime by talkgroup", () => {
  expect(simulate("--drill", "non-hydrant-barn", "--summary").stdout).toMatch(
    /^ {2}A8 +0:00:\d\d/m,
  );
});

it("never writes a paced event before its time", () => {
  const startMs = Date.now();
  const events = parsed(simulate("--hours", "0.1", "--speed", "120").stdout);
  const [firstMs, lastMs] = [events[0], events.at(-1)].map(({ at }) => Date.parse(at));
  expect(firstMs).toBeGreaterThanOrEqual(startMs);
  expect(Date.now() - firstMs).toBeGreaterThanOrEqual((lastMs - firstMs) / 120);
});

it("writes the audio that its events name", () => {
  const folder = join(tempFolder(), "audio");
  const named = parsed(simulate("--hours", "0.01", "--audio", folder).stdout).flatMap(
    ({ audio }) => audio ?? [],
  );
  expect(named).not.toEqual([]);
  expect(readdirSync(folder).sort()).toEqual(named.sort());
});

it.each([
  [[], "give --drill NAME or --hours H"],
  [["--drill", "collapse", "--hours", "1"], "cannot be used with"],
  [["--hours", "-1"], "Expected a number above 0"],
  [["--hours", "1", "--seed", "1.5"], "Expected a whole number"],
  [["--hours", "1", "--start", "noon"], "2025-10-04T14:00:00Z"],
  [["--hours", "1", "--set", "chanels=4"], "there is no setting called chanels"],
  [["--drill", "nope"], "neither a drill file nor one of"],
])("refuses %j", (args, message) => {
  const { status, stdout, stderr } = simulate(...args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toContain(message);
});
