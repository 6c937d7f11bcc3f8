import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { tempFolder } from "../../fixtures/support/temp-folder.ts";
import { profile } from "../test/rig.ts";
import { MISTAKES } from "./crews/mistakes.ts";
import { parseDrill } from "./drills/parse-drill.ts";
import { injectionSchema } from "./drills/schema.ts";
import { listDrills, loadDrill, simulate } from "./index.ts";
import { resolveSettings } from "./settings.ts";

const incident = (fields) => `title: Test\nincidents:\n  - ${fields.replaceAll("\n", "\n    ")}\n`;

describe("a faulty drill", () => {
  it.each([
    ["", "x.yaml:1: a drill needs a title and a list of incidents"],
    ["title: [\n", /^x\.yaml:2: not valid YAML: Flow sequence/],
    ["incidents: [{}]", "x.yaml:1: title: this is required"],
    [`format: 2\n${incident("hydrant: true")}`, "x.yaml:1: format: expected 1"],
    [incident("hydrant: true\nhydrent: false"), "x.yaml:4: hydrent: there is no such field here"],
    [
      incident("events:\n  - type: flood"),
      "x.yaml:4: type: expected an event whose type is one of mayday, button",
    ],
    [
      incident("events:\n  - type: par\n    seconds: [9, 1]"),
      "x.yaml:5: seconds: the least must come first",
    ],
    [
      incident("building: { stories: 2 }\nfire: { floor: 3 }"),
      "x.yaml:4: floor: the building has no such floor",
    ],
    [
      incident("kind: medical\nevents: [{ type: mayday }]"),
      "x.yaml:4: events: only a structure_fire can have this mayday",
    ],
    [`settings:\n  mistakeRate: 2\n${incident("hydrant: true")}`, /^x\.yaml:2: mistakeRate: /],
  ])("names the line and the cause in %j", (yaml, message) => {
    expect(() => parseDrill(yaml, "x", "x.yaml")).toThrow(message);
  });

  it.each([
    ["units: [E1, E2, Zeppelin 4]", '"Zeppelin 4" is no kind of unit in carroll-2025'],
    ["units: [E1, Engine 1]", "E1 is dispatched twice"],
    ["units: [T1, E1]", "needs an engine to arrive first, and a second engine"],
    ["events: [{ type: mayday, crew: E91 }]", 'crew "E91" is not attack, search, any'],
    ["events: [{ type: patch, with: Z9 }]", 'no talkgroup "Z9"'],
  ])("is refused before any event when the profile cannot serve %s", (fields, message) => {
    expect(() => simulate({ profile, drill: parseDrill(incident(fields), "x") }).next()).toThrow(
      message,
    );
  });
});

it("lists the shipped drills when a name is unknown", () => {
  expect(() => loadDrill("mayday")).toThrow(/neither a drill file nor one of: .*double-mayday/);
});

it.each(["utf8", "utf16le"])("reads a file as Notepad saves it in %s", (encoding) => {
  const text = `\ufeff${incident("address: 4 Mühle Road").replaceAll("\n", "\r\n")}`;
  const folder = tempFolder({ "mine.yml": Buffer.from(text, encoding) });
  expect(loadDrill(join(folder, "mine.yml"))).toMatchObject({
    name: "mine",
    incidents: [{ address: "4 Mühle Road" }],
  });
});

it("takes what is plainly meant, as a profile does", () => {
  const typed = `format: "1"
title: “Caf\u00e9 fire”
settings:
incidents:
\u00a0 - kind: Structure Fire
    hydrant: no
    address: 12
    fire: { floor: "-1" }
    building: { stories: "2" }
    mistakes:
    events:
      - { type: MAYDAY, duringTraffic: Yes, seconds: ["30", 45.0] }
      - { type: Access List, units: E91 }
`;
  const clean = `title: Caf\u00e9 fire
incidents:
  - hydrant: false
    address: "12"
    fire: { floor: -1 }
    building: { stories: 2 }
    events:
      - { type: mayday, duringTraffic: true, seconds: [30, 45] }
      - { type: access_list, units: [E91] }
`;
  const windows1252 = typed.replace("“", "\x93").replace("”", "\x94").replaceAll("\n", "\r");
  const folder = tempFolder({ "x.yaml": Buffer.from(`${windows1252}\x1a`, "latin1") });

  expect(loadDrill(join(folder, "x.yaml"))).toEqual(parseDrill(clean, "x"));
});

it("runs a fire with only two engines to its end", () => {
  const events = [...simulate({ profile, drill: parseDrill(incident("units: [E1, E2]"), "x") })];
  expect(events.some(({ text }) => /terminat/i.test(text ?? ""))).toBe(true);
});

describe("the manual", () => {
  const manual = readFileSync(new URL("../../docs/simulator.md", import.meta.url), "utf8");

  it("gives every setting with its default", () => {
    const row = ([name, value]) =>
      `| \`${name}\` | \`${JSON.stringify(value).replaceAll('"', "").replace(",", ", ")}\` |`;
    expect(
      Object.entries(resolveSettings())
        .map(row)
        .filter((each) => !manual.includes(each)),
    ).toEqual([]);
  });

  it("names every drill, event and mistake", () => {
    const events = injectionSchema.options.map((option) => option.shape.type.value);
    expect(
      [...listDrills(), ...events, ...MISTAKES].filter((name) => !manual.includes(`\`${name}\``)),
    ).toEqual([]);
  });

  it("has an example drill that runs", () => {
    const drill = parseDrill(/```yaml\n(.*?)```/s.exec(manual)[1], "example");
    expect([...simulate({ profile, drill })].some(({ text }) => /mayday/i.test(text ?? ""))).toBe(
      true,
    );
  });
});
