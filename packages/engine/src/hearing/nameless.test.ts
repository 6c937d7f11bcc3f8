import { describe, expect, it } from "vitest";
import { dispatch, generic, playUnder } from "../../test/script.ts";

const air = (...texts) =>
  texts.map((text) => (typeof text === "string" ? `? on Fire: ${text}` : text));
const play = (...lines) => playUnder(generic, ...lines);
const fire = (incident, units, address) =>
  dispatch("Structure Fire", units, { incident, address, talkgroup: "Fire" });

const mill = [
  fire("G1", "E71 E12 TW4 BC2", "118 Mill Street"),
  air(
    "Battalion 2 on scene, smoke showing, establishing Mill Street Command.",
    "Engine 71 entering side Alpha to the first floor for fire attack with 3.",
    30,
  ),
];
const both = [
  mill,
  fire("G2", "E20 E21 BC5", "9 Orchard Lane"),
  air(
    "Battalion 5 on scene, fire showing, establishing Orchard Command.",
    "Engine 20 entering side Alpha to the second floor for fire attack with 2.",
    30,
  ),
];
const MAYDAY_AT_MILL = air("Mayday, mayday, mayday, 71, trapped in the basement.");
const twoMaydays = [
  both,
  MAYDAY_AT_MILL,
  air("Mayday, mayday, mayday, Engine 20, lost on the second floor.", 30),
];
const stillOpen = (...lines) =>
  play(...lines)
    .open("mayday.declared")
    .map(({ unit }) => unit);

describe("with no radio ids, the voice after a hail", () => {
  const OUT = "We're out of the building with three.";

  it.each([
    ["Command from Engine 71.", "Go ahead, 71."],
    ["Engine 71 to Command.", "Go ahead with your traffic."],
    ["71 to Mill Street Command.", "Command, go ahead."],
    ["Command, Engine 71.", "Engine 71."],
    ["Engine 71 to Command. Engine 71."],
    ["Go ahead, Engine 71."],
  ])("is the unit's that hailed: %s", (...hail) => {
    expect(play(mill, air(...hail, OUT)).incident.personnelInside).toBe(0);
  });

  it("is nobody's with no go-ahead, or after a silence", () => {
    expect(play(mill, air("Engine 71 to Command.", OUT)).incident.personnelInside).toBe(3);
    const late = air("Engine 71 to Command.", "Go ahead.", 60, OUT);
    expect(play(mill, late).incident.personnelInside).toBe(3);
  });

  it("is that Command's, when a Command hailed by name", () => {
    const said = air("Mill Street Command to dispatch.", "Go ahead.", "The mayday is cleared.");
    expect(stillOpen(twoMaydays, said)).toEqual(["E20"]);
  });

  it("is Command's when the unit that it hailed answers", () => {
    const said = air("Command to Engine 71.", "Engine 71, go ahead.", "Give me a PAR.");
    expect(play(mill, said).steps.at(-1).line).toMatchObject({ from: "Command", to: "E71" });
  });
});

describe("with no radio ids, a readback", () => {
  it.each([
    "Engine 71, Command, copy your mayday, trapped in the basement.",
    "71, I copy your mayday, you're in the basement.",
    "Copy your mayday, 71, RIC is coming.",
    "Engine 71, I have you trapped in the basement, help is coming.",
  ])("answers the MAYDAY: %s", (readback) => {
    const after = play(mill, MAYDAY_AT_MILL, air(readback, 60));
    expect(after.found("mayday.declared")).toMatchObject([{ unit: "E71" }]);
    expect(after.found("mayday.unacknowledged")).toEqual([]);
  });
});

describe("with two fires on one talkgroup", () => {
  it.each(["Mill Street Command", "Mill Command", "Mill Street, command"])(
    "%s evacuates only its own",
    (name) => {
      const after = play(both, air(`${name} to all units, evacuate the building.`));
      expect(after.found("evacuation.ordered")).toMatchObject([{ incident: "G1" }]);
    },
  );

  it("a bare number finds its own fire", () => {
    expect(play(both, MAYDAY_AT_MILL).found("mayday.declared")).toMatchObject([
      { incident: "G1", unit: "E71" },
    ]);
  });

  it("a Command that gives no name clears neither of two MAYDAYs", () => {
    expect(stillOpen(twoMaydays, air("Command to dispatch, the mayday is cleared."))).toHaveLength(
      2,
    );
  });

  it("one's Command cannot clear the other's MAYDAY", () => {
    const cleared = (name) => air(`${name} Command to dispatch, the mayday is cleared.`);
    expect(stillOpen(twoMaydays, cleared("Mill Street"))).toEqual(["E20"]);
    expect(stillOpen(both, MAYDAY_AT_MILL, cleared("Orchard"))).toEqual(["E71"]);
    expect(stillOpen(mill, MAYDAY_AT_MILL, cleared("Foundry"))).toEqual(["E71"]);
  });
});

describe("a fire joined midway", () => {
  it.each([
    "Engine 7 entering side Alpha with three.",
    "Engine 7 to Command, we're on the second floor with three, heavy fire.",
    "Engine 7 has a PAR of three on the second floor.",
  ])("is followed from a crew at work: %s", (first) => {
    const after = play(air(first, "Command to all units, evacuate the building.", 180));
    expect(after.incidents).toHaveLength(1);
    expect(after.open("evacuation.still-inside")).toMatchObject([{ unit: "E7" }]);
  });

  it("is kept apart from a medical call, and from another fire", () => {
    const entry = "Engine 7 entering side Alpha with three.";
    const afterMedical = play(air("Medic 3, chest pain, 22 Elm Street.", entry));
    expect(afterMedical.incidents.map((each) => each.personnelInside)).toEqual([0, 3]);
    const order = air("Foundry Road Command to all units, evacuate the building.");
    const [ordered] = play(mill, order).found("evacuation.ordered");
    expect(ordered.incident).not.toBe("G1");
  });
});
