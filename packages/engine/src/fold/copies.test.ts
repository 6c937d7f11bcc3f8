import { describe, expect, it } from "vitest";
import { working } from "../../test/house-fire.ts";
import { button, play } from "../../test/script.ts";

describe("one press", () => {
  const nameless = { type: "emergency_button", talkgroup: "A7" };
  const unplaced = { type: "emergency_button", from: "T5-B" };
  const flagged = (from) => ({ type: "voice", talkgroup: "A7", emergency: true, from });

  it.each([
    ["its radio is named later", [nameless, button("T5-B")]],
    [
      "its words name the radio",
      [
        { ...flagged(undefined), id: "call" },
        { ...flagged("T5-B"), transcribes: "call" },
      ],
    ],
    ["a nameless report follows", [button("T5-B"), nameless]],
    ["one report lacks the radio and the other the talkgroup", [nameless, unplaced]],
    ["those come the other way round", [unplaced, flagged(undefined)]],
    [
      "dispatch and Command answer on the flagged channel",
      [flagged("T5-B"), flagged("ECC"), flagged("Command")],
    ],
  ])("is one alarm, under its radio, when %s", (_, reports) => {
    const { found } = play(working, reports, 120);

    expect(found("button.activated")).toMatchObject([
      { unit: "T5", clearedAt: null, message: "Emergency button from T5-B" },
    ]);
    expect(found("button.unverified")).toMatchObject([{ unit: "T5" }]);
  });

  it("hides no other: a second radio's, a later nameless one, or Command's own button", () => {
    for (const other of [flagged("E21-C"), [20, nameless], button("Command")]) {
      expect(play(working, button("T5-B"), other).open("button.activated")).toHaveLength(2);
    }
  });
});

describe("the words of a better copy", () => {
  const call = {
    type: "voice",
    id: "call",
    talkgroup: "A7",
    from: "E21-A",
    untranscribed: "pending",
  };
  const words = (text, more = {}) => ({
    type: "voice",
    transcribes: "call",
    talkgroup: "A7",
    from: "E21-A",
    text,
    ...more,
  });

  it("take the place of the first's", () => {
    const misheard = words("Engine 21 is out of the building with three.");

    const { unit, steps } = play(
      working,
      call,
      misheard,
      words("Engine 21 is on floor two with three."),
    );

    expect(play(working, call, misheard).unit("E21").inside).toBe(0);
    expect(unit("E21").inside).toBe(3);
    expect(steps.at(-1).line).toMatchObject({
      id: "call",
      text: expect.stringContaining("floor two"),
    });
  });

  it("are not silenced by a copy that gave none", () => {
    const { steps } = play(working, call, words("Engine 21, copy."), words(""));

    expect(steps.at(-1).line).toBeUndefined();
  });

  it("sound a MAYDAY once, and never take it back", () => {
    const mayday = words("Mayday, mayday, mayday, Engine 21 is trapped.");

    for (const later of ["Mayday, Engine 21 is trapped on floor two.", "Engine 21, copy."]) {
      expect(play(working, call, mayday, words(later)).found("mayday.declared")).toMatchObject([
        { clearedAt: null },
      ]);
    }
  });
});
