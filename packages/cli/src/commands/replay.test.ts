import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { stateViewSchema } from "@fireground/model";
import { loadProfile } from "@fireground/model/profiles";
import { writeBundle } from "@fireground/review/bundle";
import { describe, expect, it } from "vitest";
import { CLI, runCli } from "../../../../fixtures/support/run-cli.ts";
import { tempFolder } from "../../../../fixtures/support/temp-folder.ts";

const at = (time) => `2025-10-04T18:${time}Z`;
const voice = (time, from, text) => ({ at: at(time), type: "voice", talkgroup: "A7", from, text });
const jsonLines = (events) => events.map((event) => `${JSON.stringify(event)}\n`).join("");
const MAYDAY = "Mayday, mayday, mayday, Engine 91, trapped in the basement";
const EVENTS = [
  {
    at: at("00:00"),
    type: "dispatch",
    incident: "F1",
    callType: "House fire",
    units: ["E91", "T2"],
  },
  voice(
    "06:00",
    "E91-A",
    "Engine 91 entering side Alpha to the first floor with 3 for fire attack",
  ),
  voice("09:00", "E91-B", MAYDAY),
  { at: at("10:00"), type: "clock" },
];
const FIRE = jsonLines(EVENTS);

const replay = (files, ...args) => runCli(["replay", ...args], { cwd: tempFolder(files) });
const findingsOf = ({ stdout }) => JSON.parse(stdout).findings;
const declared = (run) => findingsOf(run).filter(({ rule }) => rule === "mayday.declared");

describe("fireground replay", () => {
  it("tells a chief what happened, in the department's time", () => {
    const { status, stdout, stderr } = replay({ "fire.jsonl": FIRE }, "fire.jsonl");
    expect([status, stderr]).toEqual([0, ""]);
    expect(stdout).toContain("Saturday, October 4, 2025 (EDT)");
    expect(stdout).toMatch(/14:09:00 .* E91-B: +Mayday.*\n14:09:00 +>>>> +EMERGENCY/);
    expect(stdout).toMatch(/Who was inside\n.*\n +E91 +3 +14:06:00 +not heard +4 min 00 s/);
    expect(stdout).toMatch(/MAYDAY worksheet\n +Unit +E91/);
    expect(stdout).toMatch(/mayday.declared · clause 4\.1\.5.* still open\n.*\(fire.jsonl:3\)/);
  });

  it("reads standard input in any order, and keeps --json pure", () => {
    const input = `${jsonLines(EVENTS.toReversed())}{"at":`;
    const run = runCli(["replay", "-", "--json"], { input });
    const state = stateViewSchema.parse(JSON.parse(run.stdout));
    expect(run.status).toBe(1);
    expect(run.stderr).toContain("stdin:5: not valid JSON");
    expect(state.rejected).toMatchObject([{ file: "stdin", line: 5 }]);
    expect(declared(run)).toMatchObject([{ incident: "F1", unit: "E91", evidence: ["stdin:2"] }]);
  });

  it("merges a CAD export with a typed log that has no date", () => {
    const cad = "Time,Incident,Nature,Units\n10/04/2025 14:00,F1,House fire,E91 T2\n";
    const run = replay({ cad, radio: `14:09:00 E91-B: ${MAYDAY}\n` }, "radio", "cad", "--json");
    expect(run.status).toBe(0);
    expect(run.stderr).toContain("note: radio: the date is taken as 2025-10-04");
    expect(declared(run)).toMatchObject([{ incident: "F1", at: at("09:00.000") }]);
  });

  it("finds the same in a whole incident saved as a spreadsheet would save it", () => {
    const original = readFileSync(
      new URL("../../../../fixtures/incidents/evacuation.jsonl", import.meta.url),
      "utf8",
    );
    const events = original
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    const keys = [...new Set(events.flatMap(Object.keys))];
    const cell = (value = "") => `"${`${value}`.replaceAll('"', '""')}"`;
    const rows = [keys, ...events.map((event) => keys.map((key) => event[key]))];
    const csv = Buffer.from(
      `\uFEFF${rows.map((row) => row.map(cell).join(";")).join("\r\n")}`,
      "utf16le",
    );
    const expected = findingsOf(replay({ original }, "original", "--json"));
    expect(expected).not.toEqual([]);
    expect(findingsOf(replay({ csv }, "csv", "--json"))).toEqual(expected);
  });

  it("uses a stored reading unless asked to --reparse", () => {
    const log = jsonLines([{ ...EVENTS[2], reading: { reports: [] } }]);
    expect(declared(replay({ log }, "log", "--json"))).toEqual([]);
    expect(declared(replay({ log }, "log", "--json", "--reparse"))).toHaveLength(1);
  });

  it("replays a bundle under its own profile, unless given another", async () => {
    const file = {
      source: "log",
      incident: "F1",
      profile: loadProfile("generic"),
      timezone: "America/Chicago",
      events: EVENTS.map((event, index) => ({ ...event, id: `e${index}` })),
      annotations: [],
      shown: null,
      notices: [],
    };
    const zip = await writeBundle(file, { madeAt: at("30:00"), audioOf: async () => undefined });
    expect(replay({ zip }, "zip").stdout).toMatch(/profile generic.*13:09:00/s);
    expect(replay({ zip }, "zip", "--profile", "carroll-2023").stdout).toContain(
      "profile carroll-2023",
    );
  });

  it("prints what it read with --events", () => {
    const table = "Clock,Heard\n14:09,Mayday\n";
    const flags = ["--column", "text=Heard", "--start", "2025-10-04", "--talkgroup", "B7"];
    expect(JSON.parse(replay({ table }, "table", "--events", ...flags).stdout)).toEqual({
      at: at("09:00.000"),
      id: expect.stringMatching(/^table:2~[\da-f]{10}$/),
      type: "voice",
      talkgroup: "B7",
      text: "Mayday",
    });
  });

  it("lets no control character reach the terminal", () => {
    const hostile = "\u001b[2J\u009b\r\u202e";
    const log = jsonLines([
      { ...EVENTS[0], incident: `F${hostile}1`, address: hostile },
      voice("01:00", `E${hostile}1`, `${MAYDAY} ${hostile}`),
    ]);
    const { stdout, stderr } = replay({ log: `${log}{"at": \u009b\u0007}\n` }, "log");
    expect(stdout).toContain("EMERGENCY");
    expect(stderr).toContain("log:3");
    expect((stdout + stderr).replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e]/u);
  });

  it.each([
    [["missing"], 2, "missing: no such file"],
    [["empty"], 2, "the file is empty"],
    [["folder"], 2, "no radio traffic could be read"],

    [["fire", "--timezone", "Nowhere"], 2, "--timezone"],
    [["fire", "rubbish"], 1, "binary"],
  ])("given %j, exits %d", (args, status, message) => {
    const files = {
      fire: FIRE,
      empty: "",
      "folder/notes.txt": "Notes",
      rubbish: Buffer.alloc(500, "\x01\x02\x9fz", "latin1"),
    };
    const run = replay(files, ...args, "--json");
    expect(run).toMatchObject({ status, stderr: expect.stringContaining(message) });
    expect(run.stdout === "").toBe(status === 2);
  });

  it("stops quietly when its reader has seen enough", async () => {
    const child = spawn(process.execPath, [CLI, "replay", "-"]);
    child.stdin.end(
      jsonLines(Array(5000).fill(voice("01:00", "E91", "Engine 91 copies ".repeat(5)))),
    );
    child.stdout.once("data", () => child.stdout.destroy());
    const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, "close")]);
    // A slow machine also prints its progress.
    expect([status, stderr.join("").replace(/^reading: .*\n/gm, "")]).toEqual([0, ""]);
  });
});
