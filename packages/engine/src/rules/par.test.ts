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
