import { expect, it } from "vitest";
import { wav } from "../../../../../fixtures/support/recordings.ts";
import { read } from "../../../test/read-files.ts";

const HEADER = "Resource,Start Time,Duration,Individual Alias,Call ID";
const ROW = "Alpha 7,11/21/2025 02:15:10,00:04,E31-A";
const sound = wav([[900, 4]]);

it.each([
  ["its name", "Recording", "20251121_021510_Ch012.wav", "20251121_021510_Ch012.wav"],
  ["a Windows path", "Recording", "C:\\Export\\Audio\\Call7.wav", "Audio/Call7.wav"],
  ["a name in another case, with no extension", "File Name", "CALL7", "Audio/Call7.wav"],
  ["a heading that is not known", "Medium", "\\\\logger\\Call7.wav", "Call7.wav"],
  ["its id", "ID", "88107", "88107.wav"],
  ["its time alone", "Site", "North", "20251121_021510_Ch012.wav"],
])("links a listed call to its recording by %s", async (_, heading, cell, path) => {
  const list = `${HEADER.replace("Call ID", heading)}\n${ROW},${cell}\n`;
  const { events, rejected, notes } = await read({ [path]: sound, "list.csv": list });

  expect(rejected).toEqual([]);
  expect(events).toMatchObject([{ talkgroup: "Alpha 7", from: "E31-A", audio: path }]);
  expect(notes).not.toContain("not read");
});

it("gives a listed call the words of a transcript beside its recording", async () => {
  const { events } = await read({
    "list.csv": `${HEADER.replace("Call ID", "File")}\n${ROW},Call7.wav\n`,
    "Call7.wav": sound,
    "Call7.srt": "1\n00:00:00,500 --> 00:00:03,000\nMayday mayday mayday\n",
  });

  expect(events).toMatchObject([
    { at: "2025-11-21T07:15:10.000Z", from: "E31-A", text: "Mayday mayday mayday" },
  ]);
});
