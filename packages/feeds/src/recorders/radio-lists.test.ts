import { loadProfile } from "@fireground/model/profiles";
import { describe, expect, test } from "vitest";
import { importRadioLists } from "./profile-additions.ts";
import { radioListKind, readRadioList } from "./radio-lists.ts";

describe("a list of talkgroups", () => {
  test.each([
    ["quoted headings", '"Decimal", "Mode", "Description","Alpha Tag"\n1207,D,Fireground ten,FG10'],
    [
      "RadioReference's order",
      "Decimal,Hex,Alpha Tag,Mode,Description,Tag\n1207,fff,FG10,D,Fireground ten,Fire-Tac",
    ],
    ["no header", "# old layout\n1207,4b7,D,FG10,Fireground ten,Fire-Tac,Fire,1"],
    [
      "a title and semicolons",
      'Our list;;\r\n\r\nDEC;ALPHA TAG;description\r\n;;\r\n1.207; FG10 ;"Fireground ten"',
    ],
    ["a line break in a cell", 'Decimal,Alpha Tag,Description\n"1,207",FG10,"Fireground\nten"'],
    [
      "short channel rows",
      "TG Number, Frequency, Alpha Tag, Description, Enable\n1207,154.28,FG10,Fireground ten",
    ],
  ])("is read with %s", (_, text) => {
    expect(readRadioList(text)).toMatchObject({
      talkgroups: [
        { number: "1207", alphaTag: "FG10", description: "Fireground ten", recorded: true },
      ],
      rejected: [],
    });
  });

  test("tells fully encrypted, ignored and disabled rows from partly encrypted ones", () => {
    const list = readRadioList(
      "Decimal,Mode,Description,Priority,Enable\n1,De,a\n2,DE,b\n3,D,c,-1\n4,D,d,1, False",
    );

    expect(list.talkgroups.map(({ recorded }) => recorded)).toEqual([true, false, false, false]);
  });

  test("loses only its bad row", () => {
    expect(readRadioList("Decimal,Description\n4b7,a\n2,b")).toMatchObject({
      talkgroups: [{ number: "2" }],
      rejected: [{ line: 2, reason: '"4b7" is not a decimal talkgroup number' }],
    });
  });

  test("with no header has its title skipped, but not a bad first row", () => {
    expect(readRadioList("Our list\nn/a,1,D,A,a\n2,2,D,B,b")).toMatchObject({
      talkgroups: [{ number: "2" }],
      rejected: [{ line: 2 }],
    });
  });

  test("is told from traffic, and refused past its limit", () => {
    expect(radioListKind("Time,TG Number,Description\n14:00,7,words")).toBeUndefined();
    expect(radioListKind("1,14:00:05,A,E91,words")).toBeUndefined();
    expect(() => readRadioList("time,text\n14:00:05 x,words")).toThrow("expected a header");
    expect(() => readRadioList("1,a\n".repeat(20_001))).toThrow("over 20000 lines");
  });
});

describe("importing", () => {
  const imported = (profile: string, texts: string[], system?: string) =>
    importRadioLists(
      loadProfile(profile),
      texts.map((text, index) => ({ ...readRadioList(text), file: `${index}.csv` })),
      system,
    );
  const HEAD = "Decimal,Alpha Tag,Description,Tag\n";

  test("gives a planned talkgroup its number, and keeps its other names", () => {
    expect([...imported("carroll-2025", [`${HEAD}1207,FG 10,,`]).talkgroups]).toEqual([
      ["A7", { aliases: ["Alpha 7", "Fireground 10", "1207"] }],
    ]);
  });

  test("keeps two talkgroups with one tag apart", () => {
    expect(
      Object.fromEntries(
        imported("generic", [`${HEAD}1,CMD,Fireground 2,\n2,CMD,Roads,\n3,,,Fire-Tac`]).talkgroups,
      ),
    ).toEqual({
      CMD: { label: "Fireground 2", use: "fireground", aliases: ["1"] },
      "CMD (2)": { label: "Roads", use: "other", aliases: ["2"] },
      "Talkgroup (3)": { use: "operations", aliases: ["3"] },
    });
  });

  test("does not give a planned talkgroup to a second row with its tag", () => {
    const { talkgroups } = imported("carroll-2025", [`${HEAD}1207,FG10\n2207,FG10`]);

    expect([...talkgroups.keys()]).toEqual(["A7", "FG10 (2207)"]);
  });

  test("refuses a number that another talkgroup holds", () => {
    expect(imported("generic", [`${HEAD}1,Town`, `${HEAD}1,City`]).conflicts).toEqual([
      { file: "1.csv", line: 2, reason: expect.stringMatching(/number of Town.*--system/) },
    ]);
  });

  test("puts tags before over-the-air aliases, the first tag and the newest alias winning", () => {
    const aliases =
      "7001,Ignored,moto,1759586400\n7002,Old,moto,1759586400\n7002,New,moto,1759586500";
    const tags =
      "# radios\n7001,Engine 91 Officer\n7001,Second\nlonely\n/^71(\\d\\d)1$/,Truck $1 Portable";

    expect(imported("generic", [aliases, tags], "cofire").radios).toEqual([
      { id: "cofire:7001", unit: "Engine 91" },
      { id: "cofire:(?:71(\\d\\d)1)", unit: "Truck $1" },
      { id: "cofire:7002", unit: "New" },
    ]);
  });

  test("leaves out a pattern that could stall", () => {
    const { radios, conflicts } = imported("generic", ["(\\d+)+9,Slow\n7001,E91"]);

    expect(radios).toEqual([{ id: "7001", unit: "E91" }]);
    expect(conflicts).toMatchObject([{ line: 1, reason: expect.stringContaining("stall") }]);
  });
});
