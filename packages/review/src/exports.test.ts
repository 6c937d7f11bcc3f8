import Papa from "papaparse";
import { describe, expect, it } from "vitest";
import {
  annotation,
  at,
  dispatch,
  houseFire,
  maydayAnswer,
  maydayCall,
  reviewed,
  said,
} from "../test/cases.ts";
import { EXPORTS, fileNameOf } from "./exports.ts";

const rowsOf = (csv) => Papa.parse(csv, { skipEmptyLines: true, delimiter: "," }).data;
const wordsOf = (page) => page.replace(/<style>.*?<\/style>|<[^>]+>/gs, " ").replace(/\s+/g, " ");
const everyExport = (review) =>
  Object.values(EXPORTS)
    .filter((each) => each !== EXPORTS.neris || review.incidents.length === 1)
    .map(({ write }) => write(review));

describe("the page", () => {
  it("fills the MAYDAY worksheet, and gives each finding its words and clause", async () => {
    const page = wordsOf(
      EXPORTS.html.write(await reviewed([...houseFire(), maydayCall(), maydayAnswer(560)])),
    );

    expect(page).toMatch(
      /MAYDAY worksheet: E31 .* Acknowledged 10:09:20 \+1:00 RIC deployed not heard/,
    );
    expect(page).toMatch(/Inside when it was declared .* E31 Floor 2.* T2 Floor 1/);
    expect(page).toMatch(
      /No answer from Command[^“]*“Mayday, mayday, mayday, Engine 31.* Clause 4\.1\.5 III\.B\.1/,
    );
  });

  it("has a sheet for each evacuation, PAR and two-out exception", async () => {
    const events = [
      ...houseFire().filter(({ id }) => id !== "v310"),
      said(500, "E11", "Command to all units, evacuate the building"),
      said(530, "T2", "Truck 2 to Command, out of the structure with 4"),
      said(540, "E11", "Command to all units, stand by for a PAR"),
      said(550, "E31", "Engine 31 is PAR with 2 on the second floor"),
    ];
    const page = wordsOf(EXPORTS.html.write(await reviewed(events)));

    expect(page).toMatch(/Evacuation worksheet .* E31 not heard T2 10:08:50 \+0:30/);
    expect(page).toMatch(/PAR 1: .* not complete .* E31 Count differs/);
    expect(page).toMatch(/Two-out exceptions to document .* by E31 .* Reason for the exception/);
  });

  it("keeps everyone's text as text, and needs no other file", async () => {
    const hostile = `</style></title><img src=x onerror="alert(1)">'`;
    const events = [
      dispatch(0, { address: hostile, callType: hostile, incident: hostile, units: [hostile] }),
      said(9, hostile, `Mayday mayday mayday ${hostile}`, { talkgroup: hostile }),
    ];
    const annotations = [annotation({ kind: "note", at: at(9), text: hostile }, { user: hostile })];
    const page = EXPORTS.html.write(
      await reviewed(events, { annotations, source: hostile, notices: [hostile] }),
    );

    expect(page).toContain("&lt;img src=x onerror=&quot;alert(1)&quot;&gt;&#39;");
    expect(page.match(/<\/style>/g)).toHaveLength(1);
    expect(page).not.toMatch(/<img|<script|<link|url\(|https?:/);
  });

  it.each([
    ["no traffic", []],
    ["a lone dispatch", [dispatch(0)]],
    ["a lone button", [{ type: "emergency_button", at: at(0) }]],
    [
      "many calls",
      Array.from({ length: 12 }, (_, n) => dispatch(n, { incident: `F${n}`, units: [] })),
    ],
    ["a MAYDAY with no dispatch", [{ ...maydayCall(), from: undefined, talkgroup: "A1" }]],
  ])("has no gaps in it for %s", async (_, events) => {
    for (const text of everyExport(await reviewed(events)))
      expect(text).not.toMatch(/NaN|undefined|Infinity|\[object/);
  });
});

describe("tables", () => {
  it("writes the radio log in the columns of ICS 309, in local time", async () => {
    const rows = rowsOf(EXPORTS.ics309.write(await reviewed(houseFire())));

    expect(rows[0].slice(0, 4)).toEqual(["Time", "From", "To", "Message"]);
    expect(rows.at(-1)).toEqual([
      "2025-10-04 10:07:00",
      "E31",
      "Command",
      "Engine 31 to Command, water on the fire",
      "A7",
      "F1",
    ]);
  });

  it.each(["=1+1", "+1", "-2+3", "@SUM(A1)", "  =1+1", "\t=1", "\n=1", "＝1", '=2\n"x",=1'])(
    "defuses %j",
    async (text) => {
      const [, row] = rowsOf(EXPORTS.ics309.write(await reviewed([said(0, "=E1", text)])));

      expect(row).toHaveLength(6);
      expect([row[1], row[3]]).toEqual(["'=E1", `'${text.trim()}`]);
    },
  );

  it("makes a plain file name of any incident number", () => {
    const subject = { at: at(0), incident: '../"F1"\r\n<b>', timezone: "UTC" };

    expect(fileNameOf(subject, "report.html")).toBe("2025-10-04-F1-b-report.html");
  });
});

describe("masking", () => {
  const maskedText = async (text, maskWords = []) =>
    (await reviewed([dispatch(0), said(9, "E31", text)], {}, { mask: true, maskWords }))
      .incidents[0].lines[1].text;

  it("leaves no name, address or file name in any export, and keeps the fireground facts", async () => {
    const events = [...houseFire(), maydayCall(), maydayAnswer()].map((event) => ({
      ...event,
      id: `larkspur.csv:${event.id}`,
      audio: "larkspur.wav",
    }));
    const annotations = [annotation({ kind: "note", at: at(500), text: "Ask Okafor about it" })];
    const review = await reviewed(
      events,
      { annotations, source: "larkspur.csv", notices: ["larkspur.csv: x"] },
      { mask: true },
    );

    for (const text of everyExport(review))
      expect(text).not.toMatch(/okafor|larkspur|418 [a-z[]|imre/i);
    expect(wordsOf(EXPORTS.html.write(review))).toMatch(
      /MAYDAY worksheet: E31 .*“Mayday, mayday, mayday, Engine 31 Firefighter \[name\], trapped.*Masking is automatic/,
    );
  });

  it.each([
    ["Meet Mrs. Ada Quill at 12 Old Kiln Road", "Meet Mrs. [name] at [address]"],
    ["lieutenant o'hara is on the second floor", "lieutenant [name] is on the second floor"],
    ["Close Fenn Avenue at Larkspur", "Close [address] at [address]"],
    [
      "We have a 64-year-old male with chest pain. Send a medic.",
      "We have a [patient details]. Send a medic.",
    ],
    ["Tell Petrov to go to Teasel Court", "Tell [name] to go to [name] Court"],
    ["Call back on 410-555-0134", "Call back on [number]"],
  ])("masks %j", async (text, masked) => {
    expect(await maskedText(text)).toBe(masked);
  });

  it.each([
    "Engine 31 to Command, firefighter down on the second floor",
    "Truck 2 is on the way, leave the lane open",
    "Command to Safety, is there a cross street on side Charlie?",
    "Safety officer to Command, hydrant is across the street",
  ])("leaves %j alone", async (text) => {
    expect(await maskedText(text)).toBe(text);
  });

  it("misses a bare name in lower case, as it says it may, until given the word", async () => {
    expect(await maskedText("tell petrov to come out")).toBe("tell petrov to come out");
    expect(await maskedText("tell petrov to come out", ["Petrov"])).toBe("tell [name] to come out");
  });
});
