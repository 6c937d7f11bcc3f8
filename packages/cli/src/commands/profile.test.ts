import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { loadProfile, shippedProfiles } from "@fireground/model/profiles";
import { expect, test } from "vitest";
import { runCli } from "../../../../fixtures/support/run-cli.ts";
import { tempFolder } from "../../../../fixtures/support/temp-folder.ts";

test.each(["generic", "carroll-2025"])(
  "a new profile on %s is valid, and so are its examples",
  (base) => {
    const cwd = tempFolder();
    const file = join(cwd, "metro.yaml");
    runCli(["profile", "init", file, "--extends", base, "--department", 'Metro: "No. 1"']);
    expect(loadProfile(file)).toMatchObject({ name: "metro", department: 'Metro: "No. 1"' });

    writeFileSync(file, readFileSync(file, "utf8").replace(/^# /gm, ""));

    expect(runCli(["profile", "check", file])).toMatchObject({ status: 0, stderr: "" });
    expect(loadProfile(file).firegrounds).toEqual(["TAC1"]);
  },
);

test("init finds a base file from where it writes, and overwrites only when forced", () => {
  const cwd = tempFolder({
    "base.yaml": "extends: generic\ntimers: { ricSeconds: 7 }",
    "a/own.yaml": "mine",
  });
  const init = ["profile", "init", "a/own.yaml", "--extends", "base.yaml"];

  expect(runCli(init, { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--force"),
  });
  expect(readFileSync(join(cwd, "a/own.yaml"), "utf8")).toBe("mine");

  runCli([...init, "--force"], { cwd });
  expect(loadProfile(join(cwd, "a/own.yaml")).timers.ricSeconds).toBe(7);
});

test("check names the file, line and key, with no stack", () => {
  const cwd = tempFolder({ "own.yaml": "extends: generic\ntimers:\n  ricSecond: 5\n" });

  expect(runCli(["profile", "check", "--profile", "own.yaml"], { cwd })).toEqual({
    status: 2,
    stdout: "",
    stderr: 'fireground: own.yaml:3: timers.ricSecond: unknown key; did you mean "ricSeconds"?\n',
  });
});

test("silencing the MAYDAY is allowed, but never quietly", () => {
  const cwd = tempFolder({ "own.yaml": "extends: generic\nrules: { mayday.declared: off }" });

  expect(runCli(["profile", "check", "own.yaml"], { cwd })).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^warning: own.yaml:2: rules.mayday.declared/),
  });
});

test.each([...shippedProfiles().map((name) => [name]), ["generic", "--json"]])(
  "what show prints for %s loads as the same profile",
  (...args) => {
    const folder = tempFolder({ shown: runCli(["profile", "show", ...args]).stdout });

    expect(loadProfile(join(folder, "shown"))).toEqual(loadProfile(args[0]));
  },
);

test("a phrase's concept must be one of those that the command lists", () => {
  const cwd = tempFolder({ "own.yaml": "extends: generic\nphrases: { maydy: [code red] }" });

  expect(runCli(["profile", "check", "own.yaml"], { cwd }).stderr).toContain('mean "mayday"?');
  expect(runCli(["profile", "concepts"]).stdout.split("\n")).toContain("mayday");
});
