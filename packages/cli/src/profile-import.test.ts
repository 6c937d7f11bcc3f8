import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { callSigns, talkgroupResolver } from "@fireground/model";
import { loadProfile } from "@fireground/model/profiles";
import { expect, test } from "vitest";
import { runCli } from "../../../fixtures/support/run-cli.ts";
import { tempFolder } from "../../../fixtures/support/temp-folder.ts";

const FILES = {
  "talkgroups.csv": Buffer.from(
    "\uFEFFDecimal;Alpha Tag;Description;Tag\r\n1207;FG10;;Fire-Tac\r\n1300;Tac: #1;Île Fire;Fire-Tac\r\n1400;PD 1;;Law",
    "utf16le",
  ),
  "units.csv": "/71(\\d\\d)1/,Engine $1 Officer",
};

test("lists go into an existing profile, which keeps its comments, and only once", () => {
  const own = "# Ours\nextends: carroll-2025\ntalkgroups:\n  A7: { monitored: true } # keep\n";
  const cwd = tempFolder({ ...FILES, "own.yaml": own });
  const path = join(cwd, "own.yaml");
  const args = [
    "profile",
    "import",
    "talkgroups.csv",
    "units.csv",
    "--into",
    "own.yaml",
    "--match",
    "fire",
  ];

  expect(runCli(args, { cwd }).status).toBe(0);
  const written = readFileSync(path, "utf8");

  const names = ["1207", "Alpha 7", "1300", "1400"].map(talkgroupResolver(loadProfile(path)));
  expect(names).toEqual(["A7", "A7", "Tac: #1", undefined]);
  expect(callSigns(loadProfile(path)).ofRadio("71911")).toBe("E91");
  expect(written).toMatch(/# Ours.*monitored: true.*# keep/s);

  expect(runCli(args, { cwd }).status).toBe(0);
  expect(readFileSync(path, "utf8")).toBe(written);
  expect(readdirSync(cwd)).toHaveLength(3);
});

test("with no file to write, a new profile is printed, and a bad row costs only itself", () => {
  const cwd = tempFolder({
    "channels.csv": "TG Number,Frequency,Alpha Tag\nx,1,Bad\n1,154.28,Town",
  });

  const run = runCli(["profile", "import", "channels.csv", "--system", "town"], { cwd });

  expect(run).toMatchObject({ status: 1, stderr: expect.stringContaining('channels.csv:2: "x"') });
  writeFileSync(join(cwd, "new.yaml"), run.stdout);
  expect(loadProfile(join(cwd, "new.yaml")).talkgroups).toMatchObject({
    Town: { aliases: ["town:1"] },
  });
});

test.each([
  ["missing.csv", "missing.csv: no such file"],
  ["notes.csv", "notes.csv: expected a header"],
  ["huge.csv", "the limit is 5000000"],
])("%s is refused by name", (file, message) => {
  const cwd = tempFolder({ "notes.csv": "some,words", "huge.csv": "1,a\n".repeat(1_300_000) });

  expect(runCli(["profile", "import", file], { cwd })).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});
