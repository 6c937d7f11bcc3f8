import { expect, it } from "vitest";
import {
  ENGINE_OUT,
  EVACUATE,
  MAYDAY,
  ROLL,
  SEARCH,
  TRUCK_OUT,
  TRUCK_PAR,
  working,
} from "../../test/house-fire.ts";
import { testRules } from "../../test/rule-cases.ts";
import { mdt, play, tone } from "../../test/script.ts";
import { evacuationRules } from "./evacuation.ts";

const ALL_CLEAR = "BC102: Command to all units, all clear to re-enter, we are in offensive mode.";
const emptied = [working, EVACUATE, ENGINE_OUT, TRUCK_OUT];

testRules(evacuationRules, {
  "evacuation.ordered": {
    given: working,
    raised: [
      EVACUATE,
      "ECC on A1: Carroll to all units on Box 2-4, evacuate the structure.",
      ENGINE_OUT,
    ],
    nearMiss: "BC102: Command to Carroll, the neighbors have been evacuated.",
    cleared: TRUCK_OUT,
  },
  "evacuation.possible": {
    given: working,
    raised: "BC102: Drop what you're doing and head for the street, all of you, I want it empty.",
    as: { severity: "warning", message: expect.stringMatching(/from Battalion 102: “.+”/) },
    nearMiss: "BC102: Command to all units, the street side is getting icy, watch your step.",
    cleared: EVACUATE,
  },
  "evacuation.tone-due": {
    given: working,
    raised: [EVACUATE, tone("evacuation"), tone("alert", "A1")],
    nearMiss: "BC102: Command to all units, tactical withdrawal from the structure.",
    cleared: tone("evacuation", "A1"),
  },
  "withdrawal.ordered": {
    given: working,
    raised: "BC102: Command to Engine 21, tactical withdrawal from the second floor.",
    as: { unit: "E21" },
    nearMiss: "BC102: Command to Engine 21, do you need a tactical withdrawal?",
    cleared: ENGINE_OUT,
  },
  "evacuation.still-inside": {
    given: [working, EVACUATE, ENGINE_OUT],
    raised: ["T5-A: Truck 5 is out of the building with 1.", 120],
    as: { unit: "T5", message: expect.stringContaining("1 of Truck 5") },
    nearMiss: [TRUCK_OUT, 120],
    cleared: TRUCK_OUT,
  },
  "evacuation.reentry": {
    given: emptied,
    raised: SEARCH,
    ROLL,
    TRUCK_PAR,

    as: { unit: "T5" },
    nearMiss: [ALL_CLEAR, SEARCH],
    cleared: TRUCK_OUT,
  },
  "evacuation.no-mode": {
    given: emptied,
    raised: "BC102: Command to all units, all clear to re-enter.",
    nearMiss: ALL_CLEAR,
  },
});

it("takes Command's word that all are accounted for, except of a crew that says it is inside", () => {
  const after = play(
    working,
    EVACUATE,
    ROLL,
    TRUCK_PAR,
    "BC102: Command to Carroll, all units are PAR.",
  );
  expect([after.unit("E21").inside, after.unit("T5").inside]).toEqual([0, 2]);
});

it("does not take a data terminal's word that an evacuated crew is out", () => {
  const after = play(working, EVACUATE, ENGINE_OUT, mdt("T5", "AOR"), 120);
  expect(after.open("evacuation.still-inside")).toMatchObject([{ unit: "T5" }]);
});

it("does not let a crew give the all-clear", () => {
  const after = play(emptied, "E53-A: Engine 53, all clear to re-enter.", SEARCH);
  expect(after.open("evacuation.reentry")).toHaveLength(1);
});

it("lets the RIC in for a MAYDAY during an evacuation", () => {
  const after = play(
    working,
    EVACUATE,
    MAYDAY,
    "E74-A: Engine 74 entering side Alpha to the first floor for the rescue with 4.",
  );
  expect(after.found("evacuation.reentry")).toEqual([]);
});

it("takes a count from the yard as an exit, but not one from the roof", () => {
  const from = (place) => play(working, EVACUATE, `E21-A: Engine 21, we're ${place}, all 3.`);
  expect(from("in the yard").unit("E21").inside).toBe(0);
  expect(from("on the roof").unit("E21").inside).toBe(3);
});

it("ends the withdrawal of a roof crew on its own count", () => {
  const ordered = [working, "BC102: Command to Engine 53, withdraw from the roof.", TRUCK_OUT];
  const down = "E53-A: Engine 53 is off the roof, PAR with 4.";
  expect(play(ordered).open("withdrawal.ordered")).toMatchObject([{ unit: "E53" }]);
  expect(play(ordered, down).open("withdrawal.ordered")).toEqual([]);
});

it("keeps crews inside on a possible order, and drops it when the last is out", () => {
  const heard = [working, "BC102: Head for the street, all of you, I want that place empty."];
  expect(play(heard).unit("E21").inside).toBe(3);
  expect(play(heard, ENGINE_OUT).open("evacuation.possible")).toHaveLength(1);
  expect(play(heard, ENGINE_OUT, TRUCK_OUT).open("evacuation.possible")).toEqual([]);
});
