import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { eventSchema } from "@fireground/model";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { tempFolder } from "../../../../fixtures/support/temp-folder.ts";
import { profile, read, summarise, workbook } from "../../test/read-files.ts";
import { createTextDecoder } from "./formats/decode-text.ts";
import { Sorter } from "./merge/sorter.ts";
import { readPaths } from "./read-traffic.ts";

const CALL = JSON.stringify({
  talkgroup: 1201,
  start_time: 1759586400,
  stop_time: 1759586410,
  call_length: 8,
  srcList: [
    { src: 7001, time: 1759586400, pos: 0 },
    { src: 7002, time: 1759586406, pos: 4 },
  ],
});
const CUES =
  "1\n00:00:00,000 --> 00:00:03,000\nCommand from Truck 2.\n\n2\n00:00:04,500 --> 00:00:07,000\nGo ahead.\n";
const readFolder = async (...paths) => summarise(await readPaths(paths, { profile }));

describe("folders", () => {
  it("joins a recorder's call, audio and transcript, and passes over the rest", async () => {
    const folder = tempFolder({
      "county/2025/10/4/1201-1759586400_851000000.json": CALL,
      "county/2025/10/4/1201-1759586400_851000000.wav": "RIFF....WAVE",
      "county/2025/10/4/1201-1759586400_851000000.srt": CUES,
      "README.md": "Recordings from the county system",
      ".DS_Store": "\0\0\0",
    });
    symlinkSync(folder, join(folder, "county/loop"));
    const { events, rejected, assumptions } = await readFolder(folder, folder);
    expect(rejected).toEqual([]);
    expect(events).toMatchObject([
      { radioId: "7001", text: "Command from Truck 2.", audio: expect.stringMatching(/\.wav$/) },
      { radioId: "7002", text: "Go ahead.", at: "2025-10-04T14:00:06.000Z" },
    ]);
    expect(assumptions).toMatchObject([{ file: join(folder, "README.md") }]);
  });

  it("reads an SDRTrunk recording from its name and length", async () => {
    const silence = Buffer.alloc(44 + 32_000);
    silence.write(
      "RIFF\x24\x7d\0\0WAVEfmt \x10\0\0\0\x01\0\x01\0\x40\x1f\0\0\x80\x3e\0\0\x02\0\x10\0data\0\x7d",
      "latin1",
    );
    const folder = tempFolder({ "20251004_100010_County_Site__TO_1201_FROM_7001.wav": silence });
    expect((await readFolder(folder)).events).toMatchObject([
      { at: "2025-10-04T14:00:08.000Z", radioId: "7001", durationMs: 2000 },
    ]);
  });

  it("gives files of the same name different ids", async () => {
    const folder = tempFolder({
      "a/log.txt": "14:00:05 E91: one",
      "b/log.txt": "14:00:06 E91: two",
    });
    expect((await readFolder(folder)).events.map(({ id }) => id)).toEqual([
      "log.txt:1",
      "log.txt(2):1",
    ]);
  });

  it("names a path that is missing or empty", async () => {
    const folder = tempFolder();
    const { understood, rejected } = await readFolder(folder, join(folder, "gone"));
    expect(understood).toBe(false);
    expect(rejected.map(({ reason }) => reason)).toEqual([
      "the folder is empty",
      "no such file or folder",
    ]);
  });
});

describe("what is not traffic", () => {
  it.each([
    ["", "empty"],
    ["%PDF-1.7", "PDF"],
    ["RIFF....WAVE", "transcript"],
    ["Dear chief,\nthe log is attached.", "no times"],
    ["time,unit,text\n", "no events"],
    ["[]", "no events"],
    [Uint8Array.from({ length: 999 }, (_, index) => (index * 37) % 256), "binary"],
  ])("is refused with its cause (%#)", async (content, cause) => {
    const { understood, rejected } = await read(content);
    expect(understood).toBe(false);
    expect(rejected).toMatchObject([{ reason: expect.stringContaining(cause) }]);
  });

  it("gives up on endless bad lines, and lists only the first", async () => {
    const { rejected } = await read("{}\n".repeat(50_000));
    expect(rejected).toHaveLength(1002);
    expect(rejected.at(-1).reason).toContain("the rest is not read");
  });
});

describe("properties", () => {
  const seeded = { seed: 7, numRuns: 400 };
  const line = (second) =>
    `{"at":"2025-10-04T14:00:0${second}Z","type":"voice","talkgroup":"A7","text":"café ${second}"}\n`;
  const seeds = [
    line(1) + line(2) + line(3),
    JSON.stringify({ events: [JSON.parse(line(1)), JSON.parse(line(2))] }, null, 1),
    JSON.stringify({
      segments: [
        { start: 1, end: 2, text: " one" },
        { start: 2, end: 3, text: "two" },
      ],
    }),
    'Log\nDate,Time,Unit,Status,Text,Duration\n10/4/25,2:00 PM,E91,Enroute,"a, b",4\n10/4/25,2:01 PM,T2,,c,0:03\n',
    "Oct 4, 2025\n14:00:05 [A7] E91: one\n more\n14:00:09 Command: two\n",
    CUES,
    CALL,
    workbook({
      Log: [
        ["Time", "Text"],
        [{ serial: 45934.5 }, "one"],
      ],
    }),
  ].map((seed) => Buffer.from(seed));
  const piece = fc.oneof(
    fc.uint8Array({ maxLength: 4 }),
    fc.constantFrom(
      ...'" , \n { } [ ] : 99999999999 -1 e99 --> null __proto__'
        .split(" ")
        .map((text) => Buffer.from(text)),
    ),
  );

  it("any damaged file gives valid events in order, or a reason", async () => {
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(6), piece), { maxLength: 5 });
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...seeds), edits, async (seed, changes) => {
        const bytes = changes.reduce((all, [at, cut, added]) => {
          const start = at % (all.length + 1);
          return Buffer.concat([all.subarray(0, start), added, all.subarray(start + cut)]);
        }, seed);
        const { events, rejected, understood } = await read(bytes);
        expect(understood || rejected.length > 0).toBe(true);
        for (const event of events) eventSchema.parse(event);
        const times = events.map(({ at }) => Date.parse(at));
        expect(times).toEqual(times.toSorted((a, b) => a - b));
        for (const { reason } of rejected) {
          expect(reason).not.toMatch(
            /Cannot read|is not a function|is not iterable|Invalid time|call stack/,
          );
        }
      }),
      { ...seeded, numRuns: Number(process.env.FUZZ_RUNS ?? 1500) },
    );
  }, 600_000);

  it("a file cut anywhere keeps every whole line", async () => {
    const [whole] = seeds;
    for (let length = 1; length < whole.length; length++) {
      const cut = whole.subarray(0, length);
      const { events } = await read(cut);
      expect(events.map(({ text }) => text)).toEqual(cut.toString().match(/café \d(?="\})/g) ?? []);
    }
  });

  it("text decodes the same wherever its bytes are split", () => {
    fc.assert(
      fc.property(fc.string({ unit: "grapheme" }), fc.nat(), (text, at) => {
        const bytes = Buffer.from(`Engine ${text}`);
        const decoder = createTextDecoder(bytes);
        const parts = [bytes.subarray(0, at % bytes.length), bytes.subarray(at % bytes.length)];
        expect(parts.map(decoder.write).join("") + decoder.end()).toBe(`Engine ${text}`);
      }),
      seeded,
    );
  });

  it("sorting through the temporary file is a stable sort", () => {
    fc.assert(
      fc.property(
        fc.array(fc.nat(20), { maxLength: 60 }),
        fc.integer({ min: 1, max: 9 }),
        (times, inMemory) => {
          const sorter = new Sorter(inMemory);
          const events = times.map((ms, rank) => ({ ms, rank }));
          for (const event of events) sorter.add(event, event.ms, event.rank);
          expect([...sorter.sorted()]).toEqual(events.toSorted((a, b) => a.ms - b.ms));
        },
      ),
      seeded,
    );
  });
});

describe("files that overlap", () => {
  const table = (...rows) =>
    `Time,Channel,Unit,Text\n${rows.map((row) => `2025-10-04 ${row}\n`).join("")}`;

  it("are read once, though words said twice in a minute stay twice", async () => {
    const { events, notes } = await read({
      "a.csv": table("14:00,A7,E91,On scene", "14:01,A7,E91,Copy"),
      "b.csv": table("14:01,Alpha 7,Engine 91,Copy", "14:01,A7,E91,Copy", "14:01,A7,T2,Copy"),
    });

    expect(events.map(({ id }) => id)).toEqual(["a.csv:2", "a.csv:3", "b.csv:3", "b.csv:4"]);
    expect(notes).toContain("events that are also in a.csv are read once (1 of them)");
  });

  it("keep rows that share a number and words, but not a time", async () => {
    const numbered = (time) => `ID,Time,Text\n1,2025-10-04 ${time},Copy\n`;
    const { events } = await read({ a: numbered("14:00"), b: numbered("15:00") });

    expect(new Set(events.map(({ id }) => id)).size).toBe(2);
  });
});

it("says so when a stray byte has damaged a word", async () => {
  const bytes = Buffer.concat([
    Buffer.from("14:00:05 E91: Café on f"),
    Buffer.of(0xff),
    Buffer.from("re\n"),
  ]);
  const { events, notes } = await read(bytes);

  expect(events[0].text).toBe("Café on f\uFFFDre");
  expect(notes).toContain("a damaged byte");
});
