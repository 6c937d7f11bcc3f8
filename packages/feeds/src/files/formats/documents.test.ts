import { strToU8, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { read } from "../../../test/read-files.ts";

const START = { start: "2025-11-21T02:00", timezone: "UTC" };
const [FIRST, SECOND] = ["On scene, Engine 31", "Mayday mayday mayday, Squad 6."];

async function expectBoth(content, senders = [undefined, undefined]) {
  const { events, times, rejected } = await read(content, START);
  expect(rejected).toEqual([]);
  expect(events.map(({ text }) => text)).toEqual([FIRST, SECOND]);
  expect(events.map(({ from }) => from)).toEqual(senders);
  expect(times).toEqual(["02:00:03", "02:07:55"]);
}

describe("a transcript in turns", () => {
  it.each([
    [
      "Otter",
      `Fire\nFri, Nov 21, 2025 9:15AM • 8:05\nSPEAKERS\nSpeaker 1\n\nSpeaker 1  0:03  \n${FIRST}\n\nUnknown Speaker  7:55  \n${SECOND}\n\nTranscribed by https://otter.ai\n`,
    ],
    [
      "a time after the colon",
      `Speaker 1: [00:00:03] ${FIRST}\n\nSpeaker 2: [00:07:55] ${SECOND}\n[END OF AUDIO]\n`,
    ],
    ["Rev", `Speaker 1 (00:03):\n${FIRST}\n\n(07:55)\n${SECOND}\n`],
    ["Temi", `Speaker 1:    00:03    ${FIRST}\nSpeaker 2:    07:55    ${SECOND}\n`],
    [
      "Word's Transcribe",
      `Audio file\nfire.wav\nTranscript\n00:00:03 Speaker 1\n${FIRST}\n00:07:55 Speaker 2\n${SECOND}\n`,
    ],
    ["a dash", `[00:00:03.000] - Speaker 1\n${FIRST}\n\n[00:07:55.000] - Speaker 2\n${SECOND}\n`],
    ["a time on its own line", `00:00:03\nSpeaker 1: ${FIRST}\n00:07:55\nSpeaker 2: ${SECOND}\n`],
    ["a time among the words", `[00:00:03] Speaker 1: ${FIRST} [00:07:55] ${SECOND}\n`],
    ["single spaces", `Speaker 1: 00:03 ${FIRST}\nSpeaker 2: 07:55 ${SECOND}\n`],
    ["times between turns", `Speaker 1: [00:00:03] ${FIRST} [00:07:55]\nSpeaker 2: ${SECOND}\n`],
  ])("reads %s", (_, text) => expectBoth(text));

  it.each([
    [
      "Teams' cues",
      `Drill\n\n0:0:3.0 --> 0:0:7.120\nOrtiz, Dana\n${FIRST}\n0:7:55.0 --> 0:7:59.120\nSquad 6\n${SECOND}\n`,
    ],
    [
      "Teams' turns",
      `Ortiz, Dana started transcription\nOrtiz, Dana   0:03\n${FIRST}\nSquad 6   7:55\n${SECOND}\nOrtiz, Dana stopped transcription\n`,
    ],
    ["Zoom's captions", `[Ortiz, Dana] 02:00:03\n${FIRST}\n\n[Squad 6] 02:07:55\n${SECOND}\n`],
    ["Descript", `[00:00:03] Ortiz, Dana: ${FIRST}\n[00:07:55] Squad 6: ${SECOND}\n`],
  ])("names the speakers of %s", (_, text) => expectBoth(text, ["Ortiz, Dana", "Squad 6"]));

  it("takes no MAYDAY for a speaker's name, and keeps a turn with no time", async () => {
    const { events } = await read(
      "Speaker 1: [00:00:03] Go ahead\nMayday Mayday 0:09\nSpeaker 2: Copy [inaudible 00:00:12]\n",
    );

    expect(events.map(({ text }) => text)).toEqual([
      "Go ahead Mayday Mayday 0:09",
      "Copy [inaudible]",
    ]);
  });
});

describe("a Word file", () => {
  const run = (text) => `<w:r><w:t>${text}</w:t></w:r>`;
  const paragraph = (runs) =>
    `<w:p><w:pPr><w:tabs><w:tab w:val="left"/></w:tabs></w:pPr>${runs}</w:p>`;
  const cell = (text, merge = "") =>
    `<w:tc><w:tcPr>${merge}</w:tcPr>${paragraph(run(text))}</w:tc>`;
  const docx = (body) =>
    zipSync({ "word/document.xml": strToU8(`<w:document><w:body>${body}</w:body></w:document>`) });

  it("is read by its paragraphs, without what was deleted", () =>
    expectBoth(
      docx(
        paragraph(
          `${run("Speaker 1  0:")}${run("03")}<w:r><w:br/></w:r>${run(FIRST)}<w:del><w:r><w:delText>no</w:delText></w:r></w:del>`,
        ) +
          paragraph(run("Speaker 2  7:55")) +
          paragraph(run(SECOND)),
      ),
    ));

  it("is read by its table, with merged cells", () => {
    const rows = [
      cell("Time") + cell("Unit") + cell("Message"),
      cell("02:00:03") + cell("E31", '<w:vMerge w:val="restart"/>') + cell(FIRST),
      cell("02:07:55") + cell("", "<w:vMerge/>") + cell(SECOND),
    ];
    const table = `<w:tbl>${rows.map((row) => `<w:tr>${row}</w:tr>`).join("")}</w:tbl>`;
    return expectBoth(docx(paragraph(run("Radio log")) + table), ["E31", "E31"]);
  });
});

describe("a PDF", () => {
  /** Each page is a list of [x, y, text]. */
  function pdf(...pages) {
    const font = "<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>";
    const objects = [
      "<</Type/Catalog/Pages 2 0 R>>",
      `<</Type/Pages/Count ${pages.length}/Kids[${pages.map((_, index) => `${3 + 2 * index} 0 R`).join(" ")}]>>`,
      ...pages.flatMap((page, index) => {
        const drawn = page
          .map(([x, y, text]) => `BT /F 10 Tf ${x} ${y} Td (${text}) Tj ET`)
          .join("\n");
        return [
          `<</Type/Page/Parent 2 0 R/MediaBox[0 0 612 792]/Resources${font}/Contents ${4 + 2 * index} 0 R>>`,
          `<</Length ${drawn.length}>>\nstream\n${drawn}\nendstream`,
        ];
      }),
    ];
    const body = objects.map((object, index) => `${index + 1} 0 obj\n${object}\nendobj\n`).join("");
    return `%PDF-1.4\n${body}trailer\n<</Root 1 0 R>>\n%%EOF\n`;
  }
  const furniture = (page) => [
    [72, 760, "Quarry Lane radio log"],
    [280, 30, `Page ${page} of 2`],
  ];

  it("is read across its pages, without their headers and numbers", () =>
    expectBoth(
      pdf(
        [
          ...furniture(1),
          [72, 700, `02:00:03 E31: ${FIRST}`],
          [72, 80, "02:07:55 RS6: Mayday mayday"],
        ],
        [...furniture(2), [72, 700, "mayday, Squad 6."]],
      ),
      ["E31", "RS6"],
    ));

  it("is read by its table, with wrapped and empty cells", () =>
    expectBoth(
      pdf([
        ...[
          [72, 700, "Time"],
          [150, 700, "Unit"],
          [350, 700, "Message"],
        ],
        ...[
          [72, 680, "02:00:03"],
          [220, 680, FIRST],
        ],
        ...[
          [72, 660, "02:07:55"],
          [150, 660, "RS6"],
          [220, 660, "Mayday mayday"],
          [220, 648, "mayday, Squad 6."],
        ],
      ]),
      [undefined, "RS6"],
    ));

  it("is read under the two-row header of an ICS 309, without a browser's print marks", () =>
    expectBoth(
      pdf([
        ...[
          [72, 700, "Time"],
          [72, 688, "(24:00)"],
          [170, 705, "FROM"],
          [290, 705, "TO"],
          [450, 695, "Message"],
        ],
        ...[
          [130, 688, "Call Sign/ID"],
          [200, 688, "Msg #"],
          [250, 688, "Call Sign/ID"],
          [320, 688, "Msg #"],
        ],
        ...[
          [72, 670, "02:00:03"],
          [130, 670, "E31"],
          [200, 670, "1"],
          [250, 670, "Carroll"],
          [360, 670, FIRST],
        ],
        ...[
          [72, 650, "02:07:55"],
          [130, 650, "RS6"],
          [200, 650, "2"],
          [360, 650, SECOND],
        ],
        ...[
          [24, 770, "12/20/25, 6:06 AM"],
          [24, 16, "file:///log.html"],
        ],
      ]),
      ["E31", "RS6"],
    ));

  it("says which pages have no text", async () => {
    expect((await read(pdf([]))).rejected[0].reason).toContain("scan");
    expect((await read(pdf([[72, 700, "02:00:03 E31: On scene"]], []))).notes).toMatch(
      /scans.*: 2/,
    );
  });
});
