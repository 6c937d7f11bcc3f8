import { describe, expect, it } from "vitest";
import {
  ENGINE_OUT,
  ENGINE_PAR,
  EVACUATE,
  fullPar,
  MAYDAY,
  ROLL,
  sizedUp,
  TRUCK_OUT,
  TRUCK_PAR,
  working,
} from "../../test/house-fire.ts";
import { testRules } from "../../test/rule-cases.ts";
import { play } from "../../test/script.ts";
import { parRules } from "./par.ts";

const SHORT = "T5-A: Truck 5 is PAR with 1 on the first floor.";

testRules(parRules, {
  "par.due": {
    given: working,
    raised: "E21-A: Engine 21 to Command, we just had a flashover.",
    nearMiss: "E21-A: Engine 21 to Command, watch for a possible collapse.",
    cleared: fullPar,
  },
  "par.mismatch": {
    given: working,
    raised: SHORT,
    as: { unit: "T5" },
    nearMiss: TRUCK_PAR,
    cleared: TRUCK_PAR,
  },
  "par.no-answer": {
    given: [working, ROLL, ENGINE_PAR, "BC102: Command to Truck 5."],
    raised: 30,
    as: { unit: "T5" },
    nearMiss: [20, TRUCK_PAR, 200],
    cleared: TRUCK_PAR,
  },
  "par.mayday-due": {
    given: [working, ROLL, SHORT],
    raised: ENGINE_PAR,
    as: { unit: "T5" },
    nearMiss: 60,
    cleared: MAYDAY,
  },
  "par.incomplete": {
    given: [working, ROLL],
    raised: "T5-A: Truck 5 has PAR with 2.",
    as: { missing: ["location"] },
    nearMiss: TRUCK_PAR,
  },
});

describe("a company that goes in as two teams", () => {
  const split = [
    working,
    "T5-C: Truck 5 entering side Charlie to the second floor for search with 2.",
  ];

  it("has both counted inside, and each counted out", () => {
    expect(play(split).unit("T5").inside).toBe(4);
    const after = play(split, "T5-C: Truck 5 is out of the building with 2.");
    expect(after.unit("T5").inside).toBe(2);
    expect(after.alarms).toEqual([]);
  });

  it("answers a PAR only when both have", () => {
    expect(play(split, fullPar, 180).open("par.no-answer")).toMatchObject([{ unit: "T5" }]);
    expect(
      play(split, fullPar, "T5-C: Truck 5 is PAR with 2 on the second floor.", 180).alarms,
    ).toEqual([]);
  });

  it("is short when either team is", () => {
    expect(play(split, SHORT).unit("T5")).toMatchObject({ inside: 4, unaccounted: 1 });
  });

  it("is not made of one crew's repeat from another radio", () => {
    expect(
      play(working, "T5-B: Truck 5 entering side Alpha to the first floor with 2.").unit("T5")
        .inside,
    ).toBe(2);
  });
});

describe("a PAR", () => {
  it("falls due every twenty minutes with crews inside, counted from the last one", () => {
    expect(play(working, 1200).open("par.due")).toHaveLength(1);
    expect(play(working, 600, fullPar, 900).found("par.due")).toEqual([]);
    expect(play(working, 600, fullPar, 1200).open("par.due")).toHaveLength(1);
  });

  it("is not due once the fire is under control", () => {
    expect(
      play(working, "BC102: Command to Carroll, fire under control.", 1500).found("par.due"),
    ).toEqual([]);
  });

  it("that nobody answers ends with a MAYDAY due for each crew", () => {
    const units = play(working, ROLL, 180)
      .open("par.mayday-due")
      .map(({ unit }) => unit);
    expect(units).toEqual(["E21", "T5"]);
  });

  it("after an evacuation is owed by the crews that are out, too", () => {
    const after = play(
      working,
      EVACUATE,
      ENGINE_OUT,
      TRUCK_OUT,
      ROLL,
      "E21-A: Engine 21 is PAR with 3 on side Alpha.",
      180,
    );
    expect(after.open("par.no-answer")).toMatchObject([{ unit: "T5" }]);
    expect(after.found("par.mayday-due")).toEqual([]);
  });

  it("is of everyone when the call for it follows a word to one crew", () => {
    const { incident } = play(
      working,
      "BC102: Copy, Truck 5. Command to all units, stand by for a PAR.",
    );
    expect(incident.pars[0].crews).toMatchObject([
      { unit: "E21", status: "waiting" },
      { unit: "T5", status: "waiting" },
    ]);
  });

  it("takes the first real count from a crew whose size was assumed", () => {
    const after = play(
      sizedUp,
      "T5-A: Truck 5 entering side Alpha to the first floor for search.",
      TRUCK_PAR,
    );
    expect(after.found("par.mismatch")).toEqual([]);
    expect(after.unit("T5")).toMatchObject({ inside: 2, insideAssumed: false });
  });

  it("may count attached members", () => {
    const attach = "BC102: Command to Carroll, Utility 2 with 2 is attached to Truck 5.";
    expect(
      play(working, attach, "T5-A: Truck 5 is PAR with 4 on the first floor.").found(
        "par.mismatch",
      ),
    ).toEqual([]);
  });

  it("keeps a short crew counted inside until the straggler is out", () => {
    const short = "E21-A: Engine 21 is out of the building with 2.";
    expect(play(working, short, short).unit("E21").inside).toBe(1);
    expect(
      play(working, short, "E21-A: Engine 21 is out of the building with 1.").unit("E21").inside,
    ).toBe(0);
  });
});

describe("a PAR from outside", () => {
  const OUT = "E21-A: Engine 21 is out of the building.";
  const SHORT = "E21-A: Engine 21 is PAR with 2 on side Alpha.";

  it("must match the entry report on an evacuation's roll", () => {
    const after = play(working, EVACUATE, OUT, TRUCK_OUT, 200, ROLL, SHORT);
    expect(after.open("par.mismatch")).toMatchObject([{ unit: "E21" }]);
    expect(after.incident.personnelInside).toBe(1);
  });

  it("may be of part of a crew that came out long ago", () => {
    expect(play(working, OUT, 600, SHORT).found("par.mismatch")).toEqual([]);
  });
});

describe("crews asked by name", () => {
  const COLLAPSE = "E53-A: Engine 53 to Command, the porch roof has collapsed.";
  const askEngine = ["BC102: Command to Engine 21, give me a PAR.", ENGINE_PAR];
  const askTruck = ["BC102: Command to Truck 5, give me a PAR.", TRUCK_PAR];

  it("meet a PAR that is due only when all have been asked", () => {
    expect(play(working, COLLAPSE, askEngine).open("par.due")).toHaveLength(1);
    expect(play(working, COLLAPSE, askEngine, askTruck).open("par.due")).toEqual([]);
  });

  it("start the interval again only when all have been asked", () => {
    expect(play(working, 900, askEngine, 400).open("par.due")).toHaveLength(1);
    expect(play(working, 900, askEngine, askTruck, 400).open("par.due")).toEqual([]);
  });

  it("do not shorten the time to answer a general call that follows", () => {
    const asked = [working, "BC102: Command to Engine 53, give me a PAR.", 160, ROLL];
    expect(play(asked, 160).alarms).toEqual([]);
    expect(play(asked, 180).open("par.no-answer")).toHaveLength(2);
  });
});

describe("a division", () => {
  const division = [
    working,
    "E53-A: Engine 53 entering side Alpha to the second floor for overhaul with 3.",
    "BC102: Command to Engine 21, you are Division 2 with Engine 53.",
  ];

  it("answers a roll for all its crews with one total", () => {
    const total = "E21-A: Division 2 to Command, PAR with 6 on the second floor.";
    const after = play(division, ROLL, total, TRUCK_PAR, 200);
    expect(after.alarms).toEqual([]);
    expect(after.incident.personnelInside).toBe(8);
  });

  it("leaves a crew unanswered when its total is short", () => {
    const short = "E21-A: Division 2 to Command, PAR with 5 on the second floor.";
    const after = play(division, ROLL, short, TRUCK_PAR, 200);
    expect(after.open("par.no-answer")).toMatchObject([{ unit: "E53" }]);
  });

  it("is withdrawn whole", () => {
    const order = "BC102: Command to Division 2, withdraw from the second floor.";
    expect(play(division, order).open("withdrawal.ordered")).toMatchObject([
      { message: expect.stringContaining("Engine 21, Engine 53") },
    ]);
  });
});

it("calls the roll afresh when an evacuation has overtaken it", () => {
  const overtaken = [working, ROLL, ENGINE_PAR, EVACUATE, 100, ROLL, TRUCK_OUT];
  expect(play(overtaken, 120).found("par.no-answer")).toEqual([]);
  expect(play(overtaken, 180).open("par.no-answer")).toMatchObject([{ unit: "E21" }]);
  expect(play(overtaken, ENGINE_OUT).open("par.due")).toEqual([]);
});

it("wants a PAR for a flashover just after a collapse, but not for a repeat of the collapse", () => {
  const collapse = "E53-A: Engine 53 to Command, the porch roof has collapsed.";
  const flashover = "E53-A: Engine 53 to Command, we just had a flashover.";
  const counted = [working, collapse, ROLL, ENGINE_PAR, TRUCK_PAR];
  expect(play(counted, flashover).open("par.due")).toHaveLength(1);
  expect(play(counted, collapse).open("par.due")).toEqual([]);
});

it("takes Command's word that all crews are out, but not that they are only accounted for", () => {
  const inside = (words) =>
    play(working, `BC102: Command to Carroll, ${words}.`).incident.personnelInside;
  expect(inside("all crews are out of the building and accounted for")).toBe(0);
  expect(inside("all units are PAR")).toBe(5);
});

it("takes all crews being out as an exit, which answers no roll", () => {
  const allOut = "BC102: Command to Carroll, all companies are out of the building.";
  const evacuated = play(working, EVACUATE, allOut);
  expect(evacuated.incident.personnelInside).toBe(0);
  expect(evacuated.open("par.due")).toHaveLength(1);
  expect(play(working, ROLL, allOut).incident.personnelInside).toBe(5);
});
