import { expect, it } from "vitest";
import {
  ATTACK,
  arrived,
  BIR,
  responding,
  SEARCH,
  SIZE_UP,
  sizedUp,
  TRUCK_OUT,
  TWO_OUT,
  working,
} from "../../test/house-fire.ts";
import { testRules } from "../../test/rule-cases.ts";
import { play, said } from "../../test/script.ts";
import { entryRules } from "./entry.ts";

const RESCUE =
  "E21-A: Command to Carroll, obvious rescue at a second floor window, unable to do a 360, Engine 22 will take the 360.";
const BASEMENT_FIRE =
  "E21-A: Command to Carroll, 360 complete, two stories in front and three in the rear, walk-out basement with fire in the basement, occupants are accounted for.";
const BELOW = "E21-A: Engine 21 entering side Charlie to the basement for fire attack with 3.";
const INSIDE_WORD =
  "E53-A: Engine 53 to Command, we are operating on the second floor with 3, heavy smoke, pulling ceilings, no needs.";

testRules(entryRules, {
  "entry.before-360": {
    given: arrived,
    raised: ATTACK,
    as: { unit: "E21" },
    nearMiss: [RESCUE, ATTACK],
    cleared: SIZE_UP,
  },
  "entry.basement-unknown": {
    given: arrived,
    raised: [
      "E21-A: Command to Carroll, 360 complete, two stories in front and two in the rear.",
      ATTACK,
    ],
    nearMiss: [SIZE_UP, ATTACK],
    cleared: "E22-A: Engine 22 to Command, the basement is clear.",
  },
  "entry.without-two-out": {
    given: [arrived, SIZE_UP],
    raised: ["E21-A: Command to Carroll, my pump operator is the two out.", ATTACK],
    nearMiss: [TWO_OUT, ATTACK],
    cleared: TWO_OUT,
  },
  "entry.exception": { given: [arrived, RESCUE], raised: ATTACK, nearMiss: [TWO_OUT, ATTACK] },
  "entry.above-fire": {
    given: [arrived, BASEMENT_FIRE, TWO_OUT, BELOW],
    raised: SEARCH,
    as: { unit: "T5" },
    nearMiss: ["E21-A: Engine 21, water on the fire.", SEARCH],
    cleared: "E21-A: Engine 21, water on the fire.",
  },
  "entry.solo": {
    given: working,
    raised: "U2: Utility 2 entering side Alpha to the first floor for search with 1.",
    nearMiss: [
      "BC102: Command to Carroll, Utility 2 is attached to Truck 5.",
      "U2: Utility 2 entering side Alpha to the first floor for search with 1.",
    ],
  },
  "entry.defensive": {
    given: sizedUp,
    raised: ["E21-A: Command to all units, we are going defensive.", SEARCH],
    nearMiss: ["E22-A: Engine 22 to Command, we are going defensive.", SEARCH],
    cleared: TRUCK_OUT,
  },
  "entry.unreported": {
    given: working,
    raised: INSIDE_WORD,
    as: { unit: "E53" },
    nearMiss: "E53-A: Engine 53 to Command, we are laddering the second floor on side Bravo.",
    cleared: "E53-A: Engine 53 is out of the building with 3.",
  },
  "entry.incomplete": {
    given: sizedUp,
    raised: "T5-A: Truck 5 entering side Alpha for search.",
    as: { missing: ["place", "count"] },
    nearMiss: SEARCH,
  },
  "entry.merged-with-360": {
    given: arrived,
    raised: `${SIZE_UP} Engine 21 is entering side Alpha to the second floor for fire attack with 3.`,
    nearMiss: [SIZE_UP, ATTACK],
  },
  "strategy.undeclared": {
    given: responding,
    raised: [BIR.replace(", offensive", ""), ATTACK],
    nearMiss: [BIR, ATTACK],
  },
  "basement.attack-entrance": { given: [arrived, BASEMENT_FIRE], raised: ATTACK, nearMiss: BELOW },
});

it("lets a crew investigate with nothing showing before the 360", () => {
  const after = play(
    responding,
    "E21-A: Engine 21 on location, two-story house, nothing showing, Engine 21 has Quarry Lane Command.",
    "E21-A: Engine 21 entering side Alpha to the first floor to investigate with 3.",
  );
  expect(after.alarms).toEqual([]);
  expect(after.incident.personnelInside).toBe(3);
});

it("shares one count among the crews that it was given for, until each gives its own", () => {
  const together =
    "T5-A: Truck 5 and Engine 53 entering side Alpha to the first floor for search with 5.";
  const { incident } = play(sizedUp, together);
  expect(
    incident.units
      .filter(({ inside }) => inside > 0)
      .map(({ inside }) => inside)
      .sort(),
  ).toEqual([2, 3]);

  const counted = play(sizedUp, together, "T5-A: Truck 5 PAR with 2, first floor.");
  expect(counted.alarms).not.toContain("par.mismatch");
  expect(counted.incident.personnelInside).toBe(4);
});

it.each([
  ["Affirmative, all three of us.", 0],
  ["Affirmative, three of us, but Diaz is still inside.", 3],
  ["Negative.", 3],
  ["Copy.", 3],
])('takes "%s" to "are you out?" as %d inside', (answer, inside) => {
  const after = play(
    sizedUp,
    "T5-A: Truck 5 entering side Alpha to the first floor for search with 3.",
    "E21-A: Command to Truck 5, are you out of the building?",
    `T5-A: ${answer}`,
  );
  expect(after.incident.personnelInside).toBe(inside);
});

it("does not take a yes to a later question for an exit", () => {
  const after = play(
    sizedUp,
    "T5-A: Truck 5 entering side Alpha to the first floor for search with 3.",
    "E21-A: Command to Truck 5, are you out of the building?",
    "E21-A: Command to Truck 5, do you copy?",
    "T5-A: Affirmative.",
  );
  expect(after.incident.personnelInside).toBe(3);
});

it("judges an entry that was cut off by its repeat", () => {
  const cut = said("T5-A: Truck 5 entering side Alpha", { cutOff: "signal" });
  const after = play(
    sizedUp,
    cut,
    "T5-A: Truck 5 entering side Alpha to the first floor for search with 1.",
  );
  expect(after.open("entry.solo")).toHaveLength(1);
  expect(after.found("entry.incomplete")).toEqual([]);
});

it("assumes a crew's staffing when it gives no count, and says so", () => {
  const after = play(sizedUp, "T5-A: Truck 5 entering side Alpha for search.");
  expect(after.unit("T5")).toMatchObject({ inside: 5, insideAssumed: true });
});

it("takes a bare copy as accepting the two-out", () => {
  const ordered = [arrived, SIZE_UP, "E21-A: Command to Engine 22, take the two out."];
  expect(play(ordered, SEARCH).open("entry.without-two-out")).toHaveLength(1);
  expect(play(ordered, "E22-A: Copy.", SEARCH).found("entry.without-two-out")).toEqual([]);
});

it("wants a two-out once the 360 finds fire that did not show from the front", () => {
  const quiet = BIR.replace("smoke showing", "nothing showing");
  const found = `${SIZE_UP} Fire showing from the rear.`;
  expect(play(responding, quiet, SIZE_UP, SEARCH).found("entry.without-two-out")).toEqual([]);
  expect(play(responding, quiet, found, SEARCH).open("entry.without-two-out")).toHaveLength(1);
});
