import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { tempFolder } from "../../../fixtures/support/temp-folder.ts";
import { LIMITS } from "./limits.ts";
import { inspectProfile, loadProfile, ProfileError, shippedProfiles } from "./load-profile.ts";

const fileOf = (text, others = {}) => join(tempFolder({ "own.yaml": text, ...others }), "own.yaml");
const onGeneric = (text) => loadProfile(fileOf(`extends: generic\n${text}`));
const onCounty = (text) => loadProfile(fileOf(`extends: carroll-2025\n${text}`));

function faultsOf(load) {
  try {
    load();
  } catch (error) {
    if (error instanceof ProfileError) return error.faults;
    throw error;
  }
  return [];
}

describe("shipped profiles", () => {
  test.each(shippedProfiles())("%s loads with no warning", (name) => {
    expect(inspectProfile(name)).toMatchObject({ profile: { name }, warnings: [] });
  });

  test("a mistyped name gets a suggestion", () => {
    expect(() => loadProfile("carol-2025")).toThrow('did you mean "carroll-2025"?');
  });
});

describe("inheriting", () => {
  test("maps merge and lists replace", () => {
    const profile = onCounty("talkgroups: { A7: { aliases: [4711] } }\ndispatchNames: [Metro]");

    expect(profile.talkgroups.A7).toMatchObject({ use: "fireground", aliases: ["4711"] });
    expect(profile.talkgroups.A1.use).toBe("main");
    expect(profile.dispatchNames).toEqual(["Metro"]);
  });

  test("null drops one entry, and replaces drops a whole section", () => {
    const profile = onCounty(
      "replaces: [mdtCodes]\nmdtCodes: { X: on_scene }\ntalkgroups: { G1: null }",
    );

    expect(profile.mdtCodes).toEqual({ X: "on_scene" });
    expect(profile.talkgroups).not.toHaveProperty("G1");
    expect(profile.talkgroups).toHaveProperty("G2");
  });

  test("a section whose lines are all commented out still inherits", () => {
    const profile = onGeneric("rules:\n#  par.due: off\ndispatchNames:\n# - Metro");

    expect(profile.rules).toEqual(loadProfile("generic").rules);
    expect(profile.dispatchNames).toContain("Dispatch");
  });

  test.each(["off", "false", "{ enabled: no }", "null"])("a rule set to %s does not run", (how) => {
    const { rules } = onGeneric(`rules:\n  par.due: ${how}\n  phrase.ten-code: ${how}`);

    expect(rules["par.due"]?.enabled).not.toBe(true);
    expect(rules["phrase.ten-code"]).toBeUndefined();
  });

  test("a path is taken from the file that names it, and the name is not inherited", () => {
    const file = fileOf("extends: shared\\region.yaml", {
      "shared/region.yaml": "extends: state.yaml\nname: region\ndepartment: Region",
      "shared/state.yaml": "extends: generic\ntimers: { ricSeconds: 77 }",
    });

    expect(loadProfile(file)).toMatchObject({
      name: "own",
      department: "Region",
      timers: { ricSeconds: 77 },
    });
  });

  test("a fault in an extended file is traced to that file", () => {
    const file = fileOf("extends: base.yaml", {
      "base.yaml": "extends: generic\n\ntimezone: Mars",
    });

    expect(() => loadProfile(file)).toThrow(/base\.yaml:3: timezone: .*inherited by .*own\.yaml/);
  });

  test("a circle is named", () => {
    const file = fileOf("extends: b.yaml", { "b.yaml": "extends: ./own.yaml" });

    expect(() => loadProfile(file)).toThrow(/circle: .*own\.yaml → .*b\.yaml → .*own\.yaml/);
  });

  test("a chain may reach the depth limit but not pass it", () => {
    const depth = LIMITS.profileExtendsDepth;
    const chain = Array.from({ length: depth + 1 }, (_, n) => [
      `${n}.yaml`,
      `extends: ${n < depth ? `${n + 1}.yaml` : "generic"}`,
    ]);
    const folder = tempFolder(Object.fromEntries(chain));

    expect(loadProfile(join(folder, "1.yaml")).name).toBe("1");
    expect(() => loadProfile(join(folder, "0.yaml"))).toThrow("over the limit");
  });
});

describe("faults name the line and key", () => {
  test.each([
    ["timer: {}", "timer", 'did you mean "timers"?'],
    ["timers: { parInterval: 5 }", "timers.parInterval", 'did you mean "parIntervalSeconds"?'],
    ["timers: { ricSeconds: 5 min }", "timers.ricSeconds", 'expected a number, found "5 min"'],
    ["timers: { ricSeconds: 0 }", "timers.ricSeconds", "must be over 0"],
    ["timers: { ricSeconds: }", "timers.ricSeconds", "has no value"],
    ["timers: { responseCheckSeconds: 999 }", "timers.responseCheckSeconds", "must not come after"],
    ["rules: { mayday.declard: off }", "rules.mayday.declard", 'did you mean "mayday.declared"?'],
    ["rules: { par.due: { severity: warn } }", "rules.par.due.severity", 'did you mean "warning"?'],
    ['rules: { par.due: { say: "{unti}" } }', "rules.par.due.say", 'did you mean "unit"?'],
    ["unitTypes: { FB: { spoken: [Boat] } }", "unitTypes.FB.role", "is missing; expected one of"],
    ["unitTypes: { fb: { spoken: [Boat], role: other } }", "unitTypes.fb", "capital letters"],
    ["unitTypes: { E: { spoken: [Ladder] } }", "unitTypes.E.spoken[0]", "a name of unitTypes.T"],
    ["dispatchNames: Metro, Dispatch", "dispatchNames", "expected a list"],
    ["timezone: Chicago", "timezone", 'did you mean "America/Chicago"?'],
    ["firegrounds: [A7, FG30]", "firegrounds[1]", 'write its id, "B7"'],
    ["firegrounds: [A7, A7]", "firegrounds[1]", "listed twice"],
    ["firegrounds: [A1]", "firegrounds[0]", "use: fireground"],
    ["talkgroups: { A8: { supports: Z9 } }", "talkgroups.A8.supports", "not a key of talkgroups"],
    ["talkgroups: { A8: { supports: A8 } }", "talkgroups.A8.supports", "itself a support"],
    ["talkgroups: { A2: { aliases: [alpha-7] } }", "talkgroups.A2.aliases[0]", "of talkgroups.A7"],
    [
      "callClasses: { local: { talkgroup: constructor } }",
      "callClasses.local.talkgroup",
      "not a key",
    ],
    ["conventions: { staffingContacts: [bc] }", "conventions.staffingContacts[0]", 'mean "BC"?'],
    ["mutualAid: { Elk County: elk }", "mutualAid.Elk County", "capital letters"],
    ["radios: [{ id: '(\\d+)+x', unit: E1 }]", "radios[0].id", "could stall"],
    ["radios: [{ id: '(1|11)*x', unit: E1 }]", "radios[0].id", "could stall"],
    ["radios: [{ id: '\\d*\\d*\\d*x', unit: E1 }]", "radios[0].id", "could stall"],
    ["radios: [{ id: '1)|(2', unit: E1 }]", "radios[0].id", "not a valid pattern"],
    ["radios: [{ id: '7(\\d)', unit: E$2 }]", "radios[0].id", "uses $2"],
    ["replaces: [talkgroup]", "replaces", 'did you mean "talkgroups"?'],
    ["extends: generic", "extends", "already set on line 1"],
    ["namedUnits: { __proto__: [x] }", "namedUnits.__proto__", "reserved"],
    ["format: 2\nbrandNew: true", "format", "needs a newer fireground"],
  ])("%s", (text, key, message) => {
    expect(faultsOf(() => onCounty(`# a comment\n${text}`))).toEqual([
      {
        file: expect.stringMatching(/own\.yaml$/),
        line: 3,
        key,
        message: expect.stringContaining(message),
      },
    ]);
  });

  test("all faults come at once, in the order written", () => {
    const faults = faultsOf(() => onGeneric("timers:\n  ricSeconds: x\ndispatchNames: []\nzzz: 1"));

    expect(faults.map(({ line }) => line)).toEqual([3, 4, 5]);
  });

  test("phrases are checked against the concepts given", () => {
    const file = fileOf("extends: generic\nphrases:\n  evacuaton: [bail]");

    expect(() => inspectProfile(file, ["evacuation"])).toThrow(/:3: .*did you mean "evacuation"/);
  });

  test.each([
    ["timers:\n\tricSeconds: 5", /:3: indent with spaces/],
    ["rules:\n  par.due:\n    say: {dispatch} to Command", /:4: .*in straight quotes/],
    ["---\nname: second", /:2: a file holds one profile/],
  ])("broken YAML: %j", (text, message) => {
    expect(() => onGeneric(text)).toThrow(message);
  });

  test.each([
    ["rules: { mayday.declared: off }", "sounds no alarm"],
    ["rules: { button.activated: { severity: note } }", "is not an emergency"],
    ["rules: { par.du: null }", 'did you mean "par.due"?'],
    ["talkgroups: { X: { use: support } }", "tied to no fireground"],
    ["talkgroups: { X: { label: Tac }, Y: { label: TAC } }", "also a name of talkgroups.X"],
  ])("%s loads with a warning", (text, message) => {
    expect(inspectProfile(fileOf(`extends: generic\n${text}`)).warnings).toMatchObject([
      { line: 2, message: expect.stringContaining(message) },
    ]);
  });
});

describe("files as people save them", () => {
  const TEXT = "extends: generic\ndepartment: Coeur d’Été\ntimers:\n  ricSeconds: 77\n";

  test.each([
    ["a byte-order mark and CRLF", `\ufeff${TEXT.replaceAll("\n", "\r\n")}`],
    ["CR alone", TEXT.replaceAll("\n", "\r")],
    ["UTF-16", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
    ["UTF-16, big end first, unmarked", Buffer.from(TEXT, "utf16le").swap16()],
    ["Windows-1252", Buffer.from(TEXT.replace("’", "\x92"), "latin1")],
    ["one stray byte", Buffer.concat([Buffer.from(TEXT), Buffer.from("# \xe9", "latin1")])],
    ["no-break spaces", TEXT.replaceAll(" ", "\u00a0")],
    ["curled quotes", TEXT.replace(/: (C.*)/, ": “$1”")],
    ["a quoted number", TEXT.replace("77", '"77"')],
    [
      "JSON",
      JSON.stringify(
        { extends: "generic", department: "Coeur d’Été", timers: { ricSeconds: 77 } },
        null,
        "\t",
      ),
    ],
  ])("%s", (_, content) => {
    expect(loadProfile(fileOf(content))).toEqual(loadProfile(fileOf(TEXT)));
  });

  test("values keep their digits, and are read as their key requires", () => {
    const profile = onGeneric(
      [
        "dispatchNames: Metro",
        "radios: [{ id: 0071, unit: E1 }, { id: '7(\\d+)-(\\d+)', unit: E$1 }]",
        "talkgroups: { 010: { aliases: [1e3], use: Talk-around, monitored: Yes } }",
        "rules: { par.due: { clause: 4.10 }, idr.due: { clause: 7 } }",
      ].join("\n"),
    );

    expect(profile).toMatchObject({
      dispatchNames: ["Metro"],
      radios: [{ id: "0071" }, {}],
      talkgroups: { "010": { aliases: ["1e3"], use: "talk_around", monitored: true } },
      rules: { "par.due": { clause: "4.10" }, "idr.due": { clause: "7" } },
    });
  });

  test("anchors and merge keys work", () => {
    const { talkgroups } = onGeneric(
      "talkgroups:\n  X: &x { zone: N, use: main }\n  Y: { zone: S, <<: *x }",
    );

    expect(talkgroups.Y).toMatchObject({ zone: "S", use: "main" });
  });
});

describe("limits", () => {
  const bomb = Array.from(
    { length: 12 },
    (_, n) => `a${n + 1}: &a${n + 1} [${`*a${n},`.repeat(9)}]`,
  );

  test.each([
    ["an alias bomb", `a0: &a0 x\n${bomb.join("\n")}`, "aliases expand"],
    ["an alias inside itself", "a: &a [*a]", "no anchor &a"],
    ["deep nesting", `a: ${"[".repeat(50)}${"]".repeat(50)}`, "nested over"],
    ["a huge file", "#".repeat(LIMITS.profileBytes + 1), "over the limit"],
    ["an empty file", "# nothing", "holds no settings"],
    ["a document", Buffer.from("PK\x03\x04\0\0"), "not a plain text file"],
  ])("%s is refused", (_, content, message) => {
    expect(() => loadProfile(fileOf(content))).toThrow(message);
  });

  test("any text either loads or gives a ProfileError", () => {
    const keys = [
      "timers",
      "rules",
      "par.due",
      "talkgroups",
      "aliases",
      "radios",
      "id",
      "format",
      "replaces",
      "constructor",
    ];
    const pieces = fc.constantFrom(
      ...keys.map((key) => `${key}: `),
      ..."\n|\n  |{|}|[|]|,|- |&a |*a|<<: |null|1|x|? |!!set |!!omap ".split("|"),
    );
    fc.assert(
      fc.property(fc.array(pieces, { maxLength: 12 }), (parts) => {
        expect(() => faultsOf(() => loadProfile(fileOf(parts.join(""))))).not.toThrow();
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});
