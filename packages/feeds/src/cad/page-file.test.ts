import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { read } from "../../test/read-files.ts";

const fixture = (name) =>
  readFileSync(new URL(`../../../../fixtures/cad/${name}`, import.meta.url), "utf8");
const [MAIL, XML] = [fixture("carroll-bar.eml"), fixture("new-world.xml")];

describe("CAD pages among a replay's files", () => {
  test("are followed in order of time, whatever their names", async () => {
    const later = MAIL.replace("14:00:20", "14:09:00").replace("E91 TW3", "E91 TW3 M38");

    const { events, rejected } = await read({ "a.eml": later, "b.eml": MAIL });

    expect(rejected).toEqual([]);
    expect(events).toMatchObject([
      { at: "2026-10-04T18:00:20.000Z", incident: "26010001", units: ["E91", "TW3"] },
      { at: "2026-10-04T18:09:00.000Z", incident: "26010001", units: ["M38"] },
    ]);
  });

  test.each([
    ["XML", XML],
    ["XML in UTF-16", Buffer.from(`\ufeff${XML}`, "utf16le")],
    ["a mail forwarded days later", MAIL.replace("Sun, 04", "Thu, 08")],
    ["a mail with old Mac line ends", MAIL.replace(/^Date.*\n/m, "").replaceAll("\n", "\r")],
    ["a page saved as text", MAIL.split("\n\n")[1]],
  ])("take their own time in %s", async (_name, content) => {
    const { events } = await read(content);

    expect(events[0]).toMatchObject({ at: "2026-10-04T18:00:00.000Z", units: ["E91", "TW3"] });
  });

  test("read a mail in Windows-1252, whether or not it says so", async () => {
    const page = MAIL.replace("LARKSPUR", "PEÑA");

    for (const text of [page, page.replace("utf-8", "windows-1252")]) {
      expect((await read(Buffer.from(text, "latin1"))).events).toMatchObject([
        { address: "418 PEÑA LN" },
      ]);
    }
  });

  test("need --start when they have no date", async () => {
    const page = "RE-ALERT!\n14:00CT:HF 418 LARKSPUR LN WEST BOX:0912 DUE:E91 26010001 14:00\n";

    expect((await read(page)).rejected).toMatchObject([
      { reason: expect.stringContaining("--start") },
    ]);
    expect((await read(page, { start: "2026-10-04" })).times).toEqual(["18:00:00"]);
  });

  test("are never taken for radio traffic when they cannot be read", async () => {
    const { events, rejected } = await read(`${MAIL.split("\n\n")[0]}\n\n14:00:05 Ada: help\n`);

    expect(events).toEqual([]);
    expect(rejected).toMatchObject([{ reason: expect.stringContaining("not a CAD page") }]);
  });
});
