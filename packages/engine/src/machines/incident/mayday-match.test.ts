import { describe, expect, it } from "vitest";
import { mayday, working } from "../../../test/house-fire.ts";
import { play, said } from "../../../test/script.ts";

const RUIZ =
  "E21-B: Mayday, mayday, mayday, Engine 21, Firefighter Ruiz, trapped on the second floor.";
const NOVAK =
  "E21-C: Mayday, mayday, mayday, Engine 21, Firefighter Novak, fell into the basement.";
const one = [
  working,
  RUIZ,
  "BC102: Command to Engine 21, I copy your mayday, trapped on the second floor.",
];
const two = [one, 20, NOVAK];
const answered = [two, "BC102: Command copies the mayday, Novak, fell into the basement.", 60];

/** As a recogniser without punctuation or capitals gives it. */
const rough = (line) => {
  if (Array.isArray(line)) return line.map(rough);
  if (typeof line !== "string") return line;
  return line.replace(/(?<=: ).*/, (words) => words.toLowerCase().replace(/[.,?!]/g, ""));
};

describe.each([
  ["as written", (line) => line],
  ["with no punctuation", rough],
])("a member's MAYDAY, %s", (_, heard) => {
  const after = (...lines) => play(heard(lines));
  const sheets = (...lines) => after(...lines).incident.maydays;
  /** Whose worksheets have the field filled. */
  const having = (field, ...lines) =>
    sheets(...lines).flatMap((sheet) => (sheet[field] ? sheet.name.toLowerCase() : []));

  it.each([
    "Mayday, mayday, mayday, it's Dietz off the Truck, I'm trapped in the basement.",
    "Mayday, mayday, mayday, Truck 5, Dietz, I'm trapped in the basement.",
    "Mayday, mayday, this is Dietz, I fell through the floor.",
    "Mayday, mayday, mayday, Dietz, Truck 5, lost on the first floor.",
    "Mayday, mayday, mayday, Dietz here, I'm out of air.",
    "Mayday, mayday, mayday, Truck 5, Dietz is trapped in the basement.",
    "Mayday, mayday, mayday, Lieutenant Marsh, Truck 5, Firefighter Dietz is trapped.",
    "Mayday, mayday, mayday, mayday for Dietz, he went through the floor.",
  ])("takes the name from: %s", (words) => {
    expect(having("declaredAt", working, `T5-B: ${words}`)).toEqual(["dietz"]);
  });

  it.each([
    "Mayday, mayday, mayday, Truck 5, it's pitch black and I'm lost.",
    "Mayday, mayday, mayday, Truck 5, bookcase came down, my ankle is pinned.",
    "Mayday, mayday, mayday, Truck 5, Lieutenant Marsh, my firefighter is trapped.",
    "Mayday, mayday, mayday, Truck 5 to Quarry Lane Command, I'm trapped.",
  ])("takes no name from: %s", (words) => {
    expect(sheets(working, `T5-A: ${words}`)).toMatchObject([{ name: null }]);
  });

  it("fills its worksheet from the caller's later words, and not from the officer's", () => {
    const state = after(
      working,
      "T5-B: Mayday, mayday, mayday.",
      "BC102: Unit with the mayday, go ahead.",
      "T5-B: It's Dietz off the Truck.",
      "T5-B: Floor let go, my leg's pinned.",
      "T5-B: I think I'm in the basement, toward the back.",
      "T5-B: I've got 1500 psi.",
      "T5-A: Truck 5 to Command, I'm on the first floor.",
    );
    const [{ name, what, where, air }] = state.incident.maydays;
    expect([name, what, where, air].join()).toMatch(/^dietz,.*pinned,basement,.*1500/i);
    expect(state.open("mayday.incomplete")).toEqual([]);
    expect(state.found("mayday.possible")).toEqual([]);
  });

  it.each([
    RUIZ,
    "E21-B: Mayday, mayday, mayday, Firefighter Ruis, I'm low on air.",
    "E21-A: Mayday, mayday, mayday, Engine 21, Ruiz is trapped on the second floor.",
    "E21-A: Mayday, mayday, mayday, Engine 21, Lieutenant Marsh, I have a firefighter trapped.",
    "E21-C: Mayday, mayday, mayday, Engine 21, my partner is pinned, I can't move him.",
    "T5-A: Mayday, mayday, mayday, Truck 5, Ruiz is trapped on the second floor.",
    "ECC: Carroll to all units, mayday, mayday, mayday, Engine 21, trapped on the second floor.",
  ])("is still one after: %s", (line) => {
    expect(sheets(one, line)).toHaveLength(1);
  });

  it("is one when the officer calls first and the member after", () => {
    const officer =
      "E21-A: Mayday, mayday, mayday, Engine 21, my firefighter is trapped on the second floor.";
    const member = "E21-B: Mayday, mayday, mayday, Engine 21, I'm pinned on the second floor.";
    expect(sheets(working, officer, member)).toMatchObject([{ radio: "E21-B" }]);
  });

  it.each([
    NOVAK,
    "E21-C: Mayday, mayday, mayday, Engine 21.",
    "E21-A: Mayday, mayday, mayday, Engine 21, I'm trapped on the second floor too.",
    "E21-A: Mayday, mayday, mayday, Engine 21, Novak is missing.",
    "E21-A: Mayday, mayday, mayday, Engine 21, I have a second firefighter down.",
    "?: Mayday, mayday, mayday, Engine 21, Firefighter Novak, lost on the second floor.",
  ])("is joined by a second, which needs its own answer, at: %s", (line) => {
    const state = after(one, line, line, 30);
    expect(state.open("mayday.declared")).toHaveLength(2);
    expect(state.open("mayday.unacknowledged")).toHaveLength(1);
    expect(state.incident.maydays[0]).toMatchObject({ what: "trapped", where: "second floor" });
  });

  it("is not overwritten by a crewmate's distress, which raises its own warning", () => {
    const state = after(one, "E21-C: Engine 21, I'm trapped in the basement.", 30);
    expect(state.incident.maydays).toMatchObject([{ where: "second floor" }]);
    expect(state.open("mayday.possible")).toMatchObject([{ unit: "E21" }]);
  });

  it.each([
    "Novak, I copy.",
    "Copy your mayday, Novak.",
    "Command to Novak, hang on, we're coming to you.",
    "Novak, this is Command, stay where you are.",
    "Command to Engine 21, I copy your mayday, in the basement.",
    "Command copies the mayday in the basement.",
  ])("is answered alone by: %s", (words) => {
    expect(having("acknowledgedAt", working, RUIZ, NOVAK, `BC102: ${words}`)).toEqual(["novak"]);
  });

  it.each([
    "Ruiz, I copy, hang on.",
    "Command to Engine 21, copy your mayday, Ruiz.",
    "Command to Engine 74, I need you to find Novak.",
  ])("is not answered by: %s", (words) => {
    expect(having("acknowledgedAt", two, `BC102: ${words}`)).toEqual(["ruiz"]);
  });

  it.each([
    ["RIC to Command, we found Novak.", "locatedAt", ["novak"]],
    ["RIC to Command, we're with Ruiz.", "locatedAt", ["ruiz"]],
    ["RIC to Command, we located the firefighter in the basement.", "locatedAt", ["novak"]],
    ["RIC to Command, we have not found Novak.", "locatedAt", []],
    ["RIC to Command, we found Ruiz, still looking for Novak.", "locatedAt", ["ruiz"]],
    ["RIC to Command, Ruiz is out of the building.", "extricatedAt", ["ruiz"]],
    ["RIC to Command, we have Novak outside.", "extricatedAt", ["novak"]],
    ["RIC to Command, Ruiz and Novak are out of the building.", "extricatedAt", ["ruiz", "novak"]],
    ["RIC to Command, the firefighter is out of the building.", "extricatedAt", []],
  ])("takes its own steps: %s", (words, field, names) => {
    expect(having(field, answered, `E74-A: ${words}`)).toEqual(names);
  });

  it("counts out only the member who is brought out", () => {
    const out = "E74-A: RIC to Command, Ruiz is out of the building.";
    expect(after(answered, out, out).unit("E21").inside).toBe(2);
  });

  it.each([
    ["Ruiz is out, that mayday is cleared. Novak is still in the basement.", ["ruiz"]],
    ["the mayday for Novak is cleared.", ["novak"]],
    ["the basement mayday is cleared.", ["novak"]],
    ["both maydays are cleared.", ["ruiz", "novak"]],
    ["the Engine 21 mayday is cleared.", []],
    ["the mayday is cleared.", []],
  ])("ends by itself: %s", (words, names) => {
    expect(having("clearedAt", answered, `BC102: Command to Carroll, ${words}`)).toEqual(names);
  });

  it.each([
    "the mayday for Ruiz is cleared.",
    "Ruiz is out, the mayday is cleared.",
    "the second floor mayday is cleared.",
    "the Truck 5 mayday is cleared.",
    "the mayday for Firefighter Okafor is cleared.",
  ])("stays open, though it is the only one, at: %s", (words) => {
    const first = "BC102: Command to Carroll, the mayday for Ruiz is cleared.";
    expect(having("clearedAt", answered, first, 90, `BC102: Command to Carroll, ${words}`)).toEqual(
      ["ruiz"],
    );
  });

  it("with no name is ended by a clearance that gives one", () => {
    const state = after(
      mayday,
      "BC102: Command to Carroll, Firefighter Dietz is out, the mayday is cleared.",
    );
    expect(state.open("mayday.declared")).toEqual([]);
  });
});

it("ends only the MAYDAY on whose card a clearance is entered", () => {
  const reports = [{ kind: "mayday_cleared", unit: "E21", maydayNumber: 2 }];
  const state = play(answered, said("Command: MAYDAY cleared", { reports }));
  expect(state.open("mayday.declared")).toMatchObject([
    { message: expect.stringContaining("trapped") },
  ]);
});

it("says whom confirming a claim would bring out, and brings out no other", () => {
  const doubted = [answered, "E74-A: RIC to Command, I think Novak is out of the building."];
  const [claim] = play(doubted).incident.claims;
  expect(claim).toMatchObject({ summary: "Novak is out", maydays: [2] });
  const { incident } = play(doubted, { type: "claim_action", claim: claim.id, action: "confirm" });
  expect(incident.maydays.map(({ extricatedAt }) => extricatedAt !== null)).toEqual([false, true]);
});
