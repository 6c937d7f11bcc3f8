import { expect, it } from "vitest";
import { dispatch, generic, play, playUnder } from "../../test/script.ts";

const FIRE = [
  dispatch("House Fire", "E21 E22 T2 BC102", { talkgroup: "A7" }),
  "BC102: Battalion 102 on location, establishing Alder Command.",
  "E21-A: Engine 21 entering side Alpha with 3.",
  "E22-A: Engine 22 entering side Alpha with 3.",
];
const TWO = ["E21-A: Zero visibility in here.", "E21-B: We can't find the seat of the fire."];
const THIRD = "E21-A: The floor's getting spongy.";
const RULE = "crew.cautions";

it("keeps one or two cautions quietly on the crew", () => {
  const { unit, found } = play(FIRE, TWO, TWO, "E22-A: It's a hoarder house.");
  expect(unit("E21")?.cautions).toMatchObject([
    { caution: "no_visibility" },
    { caution: "seat_not_found" },
  ]);
  expect(unit("E22")?.cautions).toMatchObject([{ caution: "hoarding" }]);
  expect(found(RULE)).toEqual([]);
});

it("raises one prompt at the third, and adds later ones to it", () => {
  const { found } = playUnder(
    generic,
    FIRE,
    TWO,
    THIRD,
    "BC102: Command to Engine 21, you have fire over you.",
  );
  expect(found(RULE)).toMatchObject([
    {
      severity: "prompt",
      unit: "E21",
      clearedAt: null,
      evidence: ["line-6", "line-7"],
      message:
        "Engine 21: no visibility, seat not found, weak floor, fire above. Cautions only, with no known predictive value",
    },
  ]);
});

it("counts no caution that is denied, or over ten minutes old", () => {
  expect(play(FIRE, TWO, "E21-A: The floor is not spongy.").found(RULE)).toEqual([]);
  expect(play(FIRE, TWO, 601, THIRD).found(RULE)).toEqual([]);
});

it("comes back after a tick-off only for a new caution", () => {
  const finding = play(FIRE, TWO, THIRD).found(RULE)[0]?.id;
  const ticked = [FIRE, TWO, THIRD, { type: "finding_action", finding, action: "tick_off" }];
  expect(play(ticked, THIRD).open(RULE)).toEqual([]);
  expect(play(ticked, "E21-A: We're low on air.").open(RULE)).toHaveLength(1);
});

it("drops them when the crew comes out, and starts afresh when it goes back", () => {
  const out = [FIRE, TWO, THIRD, "E21-A: Engine 21 is out of the building with 3."];
  const { found, open, unit } = play(out, "E21-A: Engine 21 entering side Alpha with 3.");
  expect([found(RULE).length, open(RULE), unit("E21")?.cautions]).toEqual([1, [], undefined]);
});

it("holds what was seen from the door until the crew goes in", () => {
  const seen = [FIRE, "T2-A: Hoarding conditions, high heat, smoke banked down to the floor."];
  expect(play(seen).found(RULE)).toEqual([]);
  expect(play(seen, "T2-A: Truck 2 entering side Alpha with 3.").open(RULE)).toHaveLength(1);
});

it("keeps none at a medical call", () => {
  const { unit } = play(
    dispatch("Sick Person", "M29"),
    "M29 on A2: Medic 29 on scene, it's a hoarder house.",
  );
  expect(unit("M29")).toMatchObject({ status: "on_scene" });
  expect(unit("M29")?.cautions).toBeUndefined();
});

it("keeps them for a crew on the roof", () => {
  const { unit } = play(FIRE, "T2-A: Truck 2 is on the roof with 3, the roof is spongy.");
  expect(unit("T2")?.cautions).toMatchObject([{ caution: "weak_roof" }]);
});
