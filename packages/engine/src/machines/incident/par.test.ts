import { describe, expect, it } from "vitest";
import { ENGINE_PAR, fullPar, mayday, ROLL, TRUCK_PAR, working } from "../../../test/house-fire.ts";
import { play } from "../../../test/script.ts";

const ASK_ENGINE = "BC102: Command to Engine 21, PAR.";
const ASK_TRUCK = "BC102: Command to Truck 5, PAR.";
const rolls = (...lines) =>
  play(...lines).incident.pars.map(({ crews }) =>
    crews.map(({ unit, status, reported }) => `${unit} ${status} ${reported}`).join(", "),
  );
const WHOLE = "E21 accounted 3, T5 accounted 2";

describe("crews polled in turn", () => {
  it("are one roll", () => {
    expect(rolls(working, ASK_ENGINE, ENGINE_PAR, 20, ASK_TRUCK, TRUCK_PAR)).toEqual([WHOLE]);
  });

  it("are still one when a short crew is asked again", () => {
    const short = "T5-A: Truck 5 is PAR with 1 on the first floor.";
    expect(rolls(working, ROLL, ENGINE_PAR, short, ASK_TRUCK, TRUCK_PAR)).toEqual([WHOLE]);
  });

  it("each have their own time to answer", () => {
    const after = play(working, ASK_ENGINE, ENGINE_PAR, ASK_TRUCK, 60);
    expect(after.open("par.no-answer")).toMatchObject([{ unit: "T5" }]);
    expect(after.incident.pars).toMatchObject([{ complete: false }]);
  });

  it.each([
    ["a long silence", [300, ASK_TRUCK]],
    ["a crew is asked a second time", ASK_ENGINE],
    ["an order to get out", ["BC102: Command to all units, evacuate the building.", ASK_TRUCK]],
  ])("begin a new roll after %s", (_, lines) => {
    expect(rolls(working, ASK_ENGINE, ENGINE_PAR, lines)).toHaveLength(2);
  });
});

it("keeps the count that was spoken, with a rescued member in it", () => {
  const rescued = "E74-A: RIC to Command, the firefighter is out of the building.";
  const [{ crews }] = play(mayday, rescued, fullPar).incident.pars;
  expect(crews[1]).toMatchObject({ unit: "T5", status: "accounted", expected: 2, reported: 2 });
});

describe.each([
  ["as written", (words) => words],
  ["with no punctuation", (words) => words.toLowerCase().replace(/[.,?]/g, "")],
])("a roll, %s", (_, heard) => {
  const division = [
    working,
    "E53-A: Engine 53 entering side Alpha to the second floor with the backup line, 3 personnel.",
    "BC102: Command to Engine 53, you are Division 2, you have Engine 21 and Engine 53.",
    "E53-A: Engine 53 copies, I'm Division 2.",
    ROLL,
    TRUCK_PAR,
    `BC102: ${heard("Division 2?")}`,
  ];

  it.each([
    "Division 2, Engine 21 is PAR with 3, Engine 53 is PAR with 3.",
    "Division 2 to Command, I have Engine 21 with three, Engine 53 with three, all accounted for.",
    "Division 2 is PAR with six.",
    "Division 2 is PAR, 21 with three and 53 with three, all on the second floor.",
    "Division 2 has PAR, 21 and 53, three each.",
  ])("is answered for both crews by: %s", (words) => {
    expect(rolls(division, `E53-A: ${heard(words)}`)).toEqual([
      "E21 accounted 3, E53 accounted 3, T5 accounted 2",
    ]);
  });

  it.each([
    "Division 2, 53 is PAR with three, I don't have eyes on 21.",
    "Division 2, Engine 53 is PAR with 3, still waiting on Engine 21.",
    "Division 2 is PAR, 21 with two and 53 with three.",
    "Division 2, stand by, still counting.",
    "Division 2 is PAR with five.",
  ])("does not account for Engine 21 at: %s", (words) => {
    expect(rolls(division, `E53-A: ${heard(words)}`)[0]).not.toContain("E21 accounted");
  });

  it.each([
    ["All units, PAR check. 21?", "Three, second floor.", "Truck?", "Both of us, first floor."],
    [
      "Command to all units, roll call. Engine 21?",
      "PAR with three.",
      "Truck 5?",
      "Two, first floor.",
    ],
    ["21, give me a PAR.", "21's got three.", "Truck 5, same thing, PAR.", "PAR of two."],
    ["Engine 21, PAR?", "PAR, three.", "Truck 5?", "Truck 5, two, first floor."],
    [
      "Command to 21, what's your PAR?",
      "We have three, second floor.",
      "Copy. Truck 5, how about you?",
      "Both of us, first floor.",
    ],
  ])("is one when clipped: %s %s %s %s", (...words) => {
    const lines = ["BC102", "E21-A", "BC102", "T5-A"].map(
      (from, turn) => `${from}: ${heard(words[turn])}`,
    );
    expect(rolls(working, lines)).toEqual([WHOLE]);
  });
});
