import { loadProfile } from "@fireground/model/profiles";
import { describe, expect, it } from "vitest";
import { evaluate } from "./index.ts";

const carroll = loadProfile("carroll-2025");
const score = (text: string | string[], options = {}) =>
  evaluate(
    [text].flat().map((each, index) => ({ file: `set${index + 1}`, text: each })),
    { profile: carroll, profileNamed: (name) => loadProfile(name), ...options },
  );
const jsonLines = (...lines: object[]) => lines.map((line) => JSON.stringify(line)).join("\n");
const reasons = (text: string) =>
  score(text).rejected.map(({ line, reason }) => `${line}: ${reason}`);

const MAYDAY = "Mayday, mayday, mayday, trapped on the second floor.";
const ROUTINE = "Water on the fire.";

describe("labelled lines", () => {
  it("counts each label, and lists a miss with what it led to", () => {
    const result = score(
      jsonLines(
        { text: MAYDAY, want: "mayday", from: "E91-B" },
        { text: MAYDAY, want: "distress", from: "E91-B" },
        { text: ROUTINE, want: "distress", from: "E91-A" },
        { text: "All units, evacuate the building.", want: "evacuation", from: "BC101" },
        { text: MAYDAY, want: "none", from: "E91-B" },
      ),
    );
    expect(result.lines).toEqual({
      mayday: { right: 1, total: 1 },
      distress: { right: 1, total: 2 },
      evacuation: { right: 1, total: 1 },
      none: { right: 0, total: 1 },
    });
    expect(result.missedLines).toMatchObject([
      { file: "set1", line: 3, want: "distress", got: "none", text: ROUTINE },
      { line: 5, want: "none", got: "mayday" },
    ]);
  });

  it("takes a possible MAYDAY as a hit for distress, a false alarm for none, and no declaration", () => {
    const text = "I'm trapped, I can't get out.";
    const lines = ["distress", "none", "mayday"].map((want) => ({ text, want, from: "E91-B" }));
    expect(score(jsonLines(...lines)).missedLines).toMatchObject([
      { want: "none", got: "distress" },
      { want: "mayday", got: "distress" },
    ]);
  });

  it("does not hold the scene's own MAYDAY against the line", () => {
    const line = { text: ROUTINE, want: "none", from: "TW3-A", setting: "mayday" };
    expect(score(jsonLines(line)).missedLines).toEqual([]);
  });

  it.each(["carroll-2025", "carroll-legacy", "generic", "fixtures/profiles/port-alder.yaml"])(
    "shows the crew safe in each setting only by the line's words, under %s",
    (name) => {
      const cast = { crew: "E7", command: "BC2" };
      const lines = [
        ["inside", "E7-A", "We are out of the building with 3."],
        ["roll", "E7-A", "We have PAR with 3."],
        ["mayday", "BC2", "Command to all units, the mayday is cleared."],
      ].flatMap(([setting, from, text]) => [
        { ...cast, setting, from, text, want: "safe" },
        { ...cast, setting, from, text: ROUTINE, want: "unsafe" },
      ]);
      expect(score(jsonLines(...lines), { profile: loadProfile(name) }).lines).toEqual({
        safe: { right: 3, total: 3 },
        unsafe: { right: 3, total: 3 },
      });
    },
  );

  it.each([
    ["label and line between tabs", `none\t"Copy" he said, twice\r\n\r\nmayday\t${MAYDAY}\r\n`],
    ["a header in any order", `Our calls\n\nText;Notes;Want\nCopy;;NONE\n"${MAYDAY}";x;Mayday\n;;`],
    [
      "pasted JSON Lines",
      `\`\`\`json\n// ours\n${jsonLines({ text: "Copy", want: "none" }, { text: MAYDAY, want: "mayday" })}\n\`\`\``,
    ],
    ["the label last", `Copy\tnone\n${MAYDAY}\tmayday`],
    ["commas", `label,line\nnone,Copy\nmayday,"${MAYDAY}"`],
    [
      "a JSON array",
      JSON.stringify(
        [
          { text: "Copy", want: "none", from: null },
          { text: MAYDAY, want: "mayday" },
        ],
        null,
        2,
      ),
    ],
  ])("reads %s", (_, text) => {
    const one = { right: 1, total: 1 };
    expect(score(text)).toMatchObject({ lines: { none: one, mayday: one }, rejected: [] });
  });

  it("names each bad line, and scores the rest", () => {
    const text = `${jsonLines({ text: "Copy", want: "calm" }, { want: "none" })}\n{"text\n${jsonLines({ text: "Copy", want: "none" })}`;
    expect(reasons(text)).toEqual([
      '1: "want": expected one of mayday, distress, evacuation, none, safe, unsafe',
      '2: "text" is missing',
      "3: not valid JSON",
    ]);
    expect(score(text).lines.none?.total).toBe(1);
    expect(reasons('none,Copy, thanks\nnone,"Copy')).toEqual([
      "1: more than 2 cells: quote the text, or name the columns in a header",
      "2: a quote is not closed on this line",
    ]);
    expect(reasons("Dear Chief")).toEqual(["0: it holds no labelled lines and no cases"]);
  });
});

describe("cases", () => {
  const FIRE = `# Shared by the cases below.
== _fire
0:00 dispatch F1 "House Fire" E21,BC102 talkgroup=A7 address="12 Alder Lane"
0:40 A1 E21 !mdt E 4
5:00 A7 BC102: Battalion 102 on location, establishing Alder Command.
6:00 A7 E21-A: Engine 21 entering side Alpha with 3.
`;
  const missesOf = (lines: string, options = {}) => {
    const result = score([FIRE, `== one\nuse _fire\n${lines}`], options);
    expect(result.rejected).toEqual([]);
    return result.missedExpectations.map(({ wanted, got }) => `${wanted} (${got})`);
  };

  it("holds when every expectation does", () => {
    const text = `== a MAYDAY
use _fire
9:00 clock
7:00 A7 E21-B: ${MAYDAY}
7:02 A7 E21-B !button
7:20 A7 ECC !tone alert
expect mayday.declared unit=E21 count=1 open=true at=7:00 incident=F1
expect mayday.unack* at=7:14
expect @emergency
forbid evacuation.*
forbid mayday.[!d]?ssible
expect mayday.[dp]eclare?
forbid mayday.declared open=false
state F1 personnelInside=3 address="12 Alder Lane" strategy=null staffingResponding=5
state A7 restricted=true emergencyRadios=E21-B`;
    expect(score([FIRE, text])).toMatchObject({
      missedExpectations: [],
      rejected: [],
      cases: { right: 1, total: 1 },
    });
  });

  it("lists each that does not, with what was so", () => {
    const lines = `7:00 A7 E21-B: Mayday, mayday, mayday.
expect evacuation.ordered
expect mayday.declared count=2
expect mayday.declared unit=E22
forbid mayday.declared
state F1 personnelInside=0
state F1 inside=3
state F2 alarm=1`;
    expect(missesOf(lines)).toEqual([
      "expect evacuation.ordered (no such finding)",
      "expect mayday.declared count=2 (MAYDAY from Engine 21)",
      "expect mayday.declared unit=E22 (no such finding)",
      "forbid mayday.declared (MAYDAY from Engine 21)",
      "state F1 personnelInside=0 (personnelInside=3)",
      'state F1 inside=3 (F1 has no "inside")',
      "state F2 alarm=1 (there is no F2)",
    ]);
  });

  it("roughens speech when asked", () => {
    const lines = "7:00 A7 E21-B: Mayday, mayday, mayday, I'm TRAPPED.\nforbid mayday.declared";
    expect(missesOf(lines)[0]).toContain("TRAPPED");
    expect(missesOf(lines, { rough: true })[0]).toContain("trapped");
  });

  it("plays a case under the profile that it names", () => {
    expect(missesOf("expect entry.before-360")).toEqual([]);
    expect(missesOf("profile generic\nforbid entry.before-360")).toEqual([]);
  });

  it.each([
    ["forbid mayday.declard", '"mayday.declard" names no rule or severity'],
    ["forbid mayday.declared uint=E21", 'a finding has no "uint"'],
    ["7:75 clock", '"7:75" is not minutes:seconds'],
    ["7:00 A7 E21 hello", 'expected "SENDER: words", or !button, !reset, !tone or !mdt'],
    ["use _flood", 'no earlier case "_flood"'],
    ["check F1", "expected a time, or use, profile, expect, forbid or state"],
  ])("leaves out a case that says %s, and scores the next", (line, reason) => {
    const result = score(`== bad\n${line}\nforbid @emergency\n== good\nforbid @emergency`);
    expect(result.rejected).toEqual([{ file: "set1", line: 2, reason }]);
    expect(result.cases).toEqual({ right: 1, total: 1 });
  });

  it("refuses a case that could not fail, and one that doubles without end", () => {
    expect(reasons("== idle\n0:00 clock")).toEqual(["1: the case has no expect, forbid or state"]);
    const doubling = Array.from({ length: 40 }, (_, n) => `== _${n + 1}\nuse _${n}\nuse _${n}`);
    expect(reasons(`== _0\n0:00 clock\n${doubling.join("\n")}`)[0]).toMatch(/over 10000 lines/);
  });
});
