import { describe, expect, it } from "vitest";
import { ROLL, working } from "../../test/house-fire.ts";
import { carroll, eventsOf, play } from "../../test/script.ts";
import { createEngine, replay } from "../index.ts";

const inside = (...lines) => play(working, ...lines).unit("E21").inside;
const OUT = "E21-A: Engine 21 is out of the building with three.";
const MAYDAY = [
  "E21-B: Mayday, mayday, mayday, Engine 21, trapped on the second floor.",
  "BC102: Command to Engine 21, I copy your mayday, trapped on the second floor.",
];

describe("a correction in the next transmission", () => {
  it.each([
    "Check that, Command, out with two.",
    "Engine 21 to Command, correction, two.",
    "Sorry, two.",
    "Correction on my last, Engine 21 is out with two.",
  ])("puts a member back inside: %s", (words) => {
    expect(inside(OUT)).toBe(0);
    expect(inside(OUT, "BC102: Copy, Engine 21.", `E21-A: ${words}`)).toBe(1);
  });

  it("changes an entry, and adds no second one", () => {
    const entry = "E82-A: Engine 82 entering side Alpha to the first floor with three.";
    const after = play(working, entry, "E82-A: Correction, that's four going in.");
    expect(after.unit("E82").inside).toBe(4);
  });

  it.each([
    "Disregard, the mayday is not cleared.",
    "Negative, negative, disregard that.",
    "Command to all units, the mayday is not cleared.",
    "Hold on, I spoke too soon.",
  ])("opens a cleared MAYDAY again: %s", (words) => {
    const cleared = [working, MAYDAY, "BC102: Command to all units, the mayday is cleared."];
    expect(play(cleared).open("mayday.declared")).toEqual([]);
    const after = play(cleared, "ECC: Copy, the mayday is cleared.", `BC102: ${words}`);
    expect(after.open("mayday.declared")).toMatchObject([{ unit: "E21" }]);
  });

  it("takes back a PAR answer", () => {
    const answered = [working, ROLL, "E21-A: Engine 21 has a PAR of three, second floor."];
    expect(play(answered).open("par.mismatch")).toEqual([]);
    expect(play(answered, "E21-A: Correction, two.").open("par.mismatch")).toHaveLength(1);
  });

  it("needs no radio ids", () => {
    const out = "?: Engine 21 is out of the building with three.";
    expect(inside(out, "?: Copy.", "?: Check that, out with two.")).toBe(1);
  });

  it.each([
    ["another speaker's", ["T5-A: Correction, two."]],
    ["other news", ["E21-A: No needs, heading to rehab."]],
    ["a late one", [120, "E21-A: Correction, two."]],
    ["an answer to a question", ["BC102: Do you need a medic?", "E21-A: Negative."]],
  ])("is not %s", (_, lines) => {
    expect(inside(OUT, lines)).toBe(0);
  });
});

describe("a sentence cut in two", () => {
  it("is read as one", () => {
    expect(inside("E21-A: Engine 21 is out of the", "E21-A: building with three.")).toBe(0);
    expect(inside("E21-A: Engine 21 is out.", "E21-A: With two.")).toBe(1);
  });

  it("takes back what its first half showed safe", () => {
    expect(inside("E21-A: We're all out.")).toBe(0);
    expect(inside("E21-A: We're all out.", "E21-A: Except Ruiz.")).toBeGreaterThan(0);
    expect(inside("E21-A: Engine 21 is out.", "E21-A: Of the bedroom.")).toBe(3);
  });

  it("dates an alarm from its second half", () => {
    const after = play(
      working,
      "E21-A: Engine 21 is on the second floor and",
      MAYDAY[0].replace("-B", "-A"),
    );
    expect(after.found("mayday.declared")).toMatchObject([{ at: after.steps.at(-1).event.at }]);
  });
});

describe("the two, read as one,", () => {
  const events = eventsOf(working, OUT, "E21-A: Check that, two.", "E21-A: Sorry, one.", 30);
  const live = createEngine(carroll);
  const stored = events.map((event) => live.apply(event).event);

  it("replay from stored readings, whatever the words now seem to say", () => {
    const reworded = stored.map((event) => (event.text ? { ...event, text: "static" } : event));
    const again = createEngine(carroll);
    for (const event of reworded) again.apply(event);
    expect(again.incident("F1").personnelInside).toBe(live.incident("F1").personnelInside);
    expect(again.incident("F1").units.find(({ id }) => id === "E21").inside).toBe(2);
  });

  it("are the same after a snapshot between them", () => {
    const first = createEngine(carroll);
    for (const event of events.slice(0, -3)) first.apply(event);
    const snapshot = JSON.parse(JSON.stringify(first.snapshot()));
    const second = createEngine(carroll, { snapshot });
    for (const event of events.slice(-3)) second.apply(event);
    expect(second.state()).toEqual(live.state());
  });

  it("show on the first one's line, with what it first said", () => {
    expect(replay(stored, carroll).lines.at(-3)).toMatchObject({
      text: "Engine 21 is out of the building with three. Check that, two. Sorry, one.",
      reports: [{ kind: "exit", personnel: 1 }],
      corrected: { originalText: "Engine 21 is out of the building with three." },
    });
  });
});
