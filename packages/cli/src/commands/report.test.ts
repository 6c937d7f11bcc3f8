import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readBundle } from "@fireground/review/bundle";
import { expect, it } from "vitest";
import { wav } from "../../../../fixtures/support/recordings.ts";
import { runCli } from "../../../../fixtures/support/run-cli.ts";
import { tempFolder } from "../../../../fixtures/support/temp-folder.ts";

const night = readFileSync(
  new URL("../../../../fixtures/incidents/mayday.jsonl", import.meta.url),
  "utf8",
);

function desk(files = {}) {
  const cwd = tempFolder({ "in/night.jsonl": night, ...files });
  return {
    run: (...args) => runCli(args, { cwd }),
    read: (name) => readFileSync(join(cwd, name)),
  };
}

it("writes the page for the main incident, and exits 1 if a line was left out", () => {
  const { run, read } = desk({ "in/night.jsonl": `${night}{"type":"voice"}\n` });

  expect(run("report", "in/night.jsonl", "--out", "out/report.html").status).toBe(1);
  expect(`${read("out/report.html")}`).toMatch(
    /<h1>House Fire, 77 Quillon Street<\/h1>.*night\.jsonl line 276: left out/s,
  );
});

it("picks the format by the extension, and masks on request", () => {
  const { run, read } = desk();

  const { stderr } = run("report", "in", "--incident", "F25-1121", "--mask", "--out", "a.json");

  expect(stderr).toContain("Masking is automatic");
  expect(JSON.parse(read("a.json"))).toMatchObject({
    format: 1,
    masked: true,
    incidents: [{ view: { id: "F25-1121" } }],
  });
  expect(`${read("a.json")}`).not.toMatch(/Okafor|Quillon/i);
});

it("bundles one incident with the recordings beside it, for report and replay elsewhere", async () => {
  const withAudio = night
    .replace('"id":"m90",', '"id":"m90","audio":"call.wav",')
    .replace('"id":"m91",', '"id":"m91","audio":"../private.wav",');
  const sound = wav([[1, 1]]);
  const { run, read } = desk({
    "in/night.jsonl": withAudio,
    "in/call.wav": sound,
    "private.wav": wav([[2, 1]]),
  });

  run("report", "in", "--incident", "F25-1121", "--profile", "carroll-2023", "--out", "f.zip");

  expect(
    [...(await readBundle(read("f.zip"))).audio.values()].map((bytes) =>
      Buffer.compare(bytes, sound),
    ),
  ).toEqual([0]);
  expect(JSON.parse(run("replay", "f.zip", "--json").stdout).incidents).toMatchObject([
    { id: "F25-1121" },
  ]);
  expect(run("report", "f.zip").stdout).toMatch(/MAYDAY worksheet: RS6.*Profile: carroll-2023/s);
});

it.each([
  [["--incident", "F9"], /no incident F9; the traffic holds F25-1121, E25-1122/],
  [["--out", "in/night.jsonl"], /is one of the files to read/],
  [["--out", "report.pdf"], /use \.html and print it/],
  [["--out", "f.zip", "--mask"], /cannot be masked/],
])("refuses %j", (flags, reason) => {
  const { run, read } = desk();

  expect(run("report", "in/night.jsonl", ...flags)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(reason),
  });
  expect(`${read("in/night.jsonl")}`).toBe(night);
});
