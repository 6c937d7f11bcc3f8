import { describe, expect, it } from "vitest";
import { read } from "../../../test/read-files.ts";

const options = { start: "2025-10-04", timezone: "UTC" };

describe("a typed log", () => {
  it.each([
    ["14:00:05 E91: on scene, smoke showing", {}],
    ["[14:00:05] E91: on scene, smoke showing", {}],
    ["2:00:05 PM - E91 - on scene, smoke showing", {}],
    ["140005 E91: on scene, smoke showing", {}],
    ["- 14:00:05 <E91> on scene, smoke showing", {}],
    ["2025-10-04 14:00:05,000 E91: on scene, smoke showing", {}],
    ["14:00:05\tE91: on scene, smoke showing", {}],
    ["14:00:05, E91: on scene, smoke showing", {}],
    ["E91 (14:00:05): on scene, smoke showing", {}],
    ["E91  14:00:05\non scene,\nsmoke showing", {}],
    ["14:00:05 B7 E91: on scene, smoke showing", { talkgroup: "B7" }],
    ["14:00:05 [Bravo 7] E91: on scene, smoke showing", { talkgroup: "Bravo 7" }],
    ["14:00:05 E91 (B7): on scene, smoke showing", { talkgroup: "B7" }],
    ["14:00:05   B7   E91   on scene, smoke showing", { talkgroup: "B7" }],
    ["14:00:05 Lt. Jones (E91): on scene, smoke showing", {}],
    ["14:00:05 **E91 Officer:** on scene, smoke showing", {}],
    ["14:00:05 Main Street Command: on scene, smoke showing", { from: "Command" }],
    ["14:00:05 A2: on scene, smoke showing", { from: "A2" }],
    ["14:00:05 A2 E91: on scene, smoke showing", { talkgroup: "A2" }],
    ["14:00:05 B7 ?: on scene, smoke showing", { talkgroup: "B7", from: undefined }],
    ["14:00:05 Engine 91: on scene, smoke showing", { from: "Engine 91" }],
  ])("reads %j", async (line, more) => {
    const { events, rejected } = await read(line, options);
    expect(rejected).toEqual([]);
    expect(events).toMatchObject([
      {
        at: "2025-10-04T14:00:05.000Z",
        from: "E91",
        talkgroup: "A7",
        text: "on scene, smoke showing",
        ...more,
      },
    ]);
  });

  it.each([
    "Mayday: Engine 91 is trapped",
    "Mayday E91: trapped",
    "Be advised: wires down",
    "Division 2 - we have fire",
  ])("keeps every word of %j", async (words) => {
    const [{ from, text }] = (await read(`14:00:05 ${words}`)).events;
    expect(from === "Division 2" ? `${from} - ${text}` : text).toBe(words);
  });

  it("reads headings, wrapped lines, tones and buttons, and names a bad line", async () => {
    const { events, rejected } = await read(
      `Quarry Lane fire, 10/04/2025
Talkgroup: B7
=========
23:59:50 E91 to Command: we are at
  1405 Quarry Lane
Command: copy
23:5x:55 T2: lost line
10/05/2025
00:00:10 [evacuation tone]
00:00:20 E91-B: [emergency button]
`,
      { timezone: "UTC" },
    );
    expect(events).toMatchObject([
      {
        at: "2025-10-04T23:59:50.000Z",
        talkgroup: "B7",
        from: "E91",
        text: "E91 to Command: we are at 1405 Quarry Lane",
      },
      { from: "Command", text: "copy", id: "log:6" },
      { at: "2025-10-05T00:00:10.000Z", type: "tone", tone: "evacuation" },
      { type: "emergency_button", from: "E91-B" },
    ]);
    expect(rejected).toMatchObject([{ line: 7 }]);
  });

  it("replays lines with no times in order, and warns of it", async () => {
    const { times, notes } = await read("E91: Mayday\n\nCommand: Go ahead\n", options);
    expect(times).toEqual(["00:00:00", "00:00:03"]);
    expect(notes).toContain("trust no finding about time");
    expect((await read("Mayday")).rejected[0].reason).toContain("--times order");
    expect((await read("Mayday", { times: "order" })).count).toBe(1);
  });

  it("states the talkgroup that it assumes, or takes the one given", async () => {
    expect((await read("14:00:05 E91: on scene")).notes).toContain("put on A7 (--talkgroup)");
    expect((await read("14:00:05 E91: on scene", { talkgroup: "B11" })).events[0].talkgroup).toBe(
      "B11",
    );
  });
});

it.each([
  "E91 - 14:00:05 - Mayday mayday",
  "B7 14:00:05 E91: Mayday mayday",
  "E91: Mayday mayday (2:00:05 PM)",
])("finds the time in %j", async (line) => {
  const { events, times } = await read(`${line}\n`, { timezone: "UTC" });

  expect(times).toEqual(["14:00:05"]);
  expect(events).toMatchObject([{ from: "E91", text: "Mayday mayday" }]);
});
