import { expect, it } from "vitest";
import { alerted, MAYDAY, working } from "../../test/house-fire.ts";
import { testRules } from "../../test/rule-cases.ts";
import { play, said } from "../../test/script.ts";
import { disciplineRules } from "./discipline.ts";

const ORDER = "BC102: Command to Engine 53, take a line to the second floor.";

testRules(disciplineRules, {
  "phrase.responding-on-tac": {
    given: alerted,
    raised: "E21: Engine 21 responding with 4.",
    nearMiss: "E21 on C1: Engine 21 responding with 4.",
  },
  "phrase.no-staffing": {
    given: alerted,
    raised: "E21 on A1: Engine 21 responding.",
    nearMiss: "M28 on A1: Medic 28 responding.",
  },
  "phrase.order": {
    given: working,
    raised: "E53-A: Command from Engine 53.",
    nearMiss: "E53-A: Engine 53 to Command.",
  },
  "phrase.ten-code": {
    raised: "M77 on A3: Medic 77, 10-4.",
    as: { unit: "M77", incident: null },
    nearMiss: said("M77 on A3: Medic 77, 10-4.", { confidence: 0.4 }),
  },
  "phrase.no-readback": {
    given: [working, ORDER],
    raised: "E53-A: Engine 53, copy.",
    nearMiss: "E53-A: Engine 53 copies, a line to the second floor.",
  },
  "phrase.transport-incomplete": {
    raised: "M28 on A3: Medic 28 is transporting to Mercy Hospital.",
    as: { missing: ["priority"] },
    nearMiss: "M28 on A3: Medic 28 is transporting to Mercy Hospital, priority 2.",
  },
  "status.no-reason": {
    raised: "M28 on A1: Medic 28 is out of service.",
    nearMiss: "M28 on A1: Medic 28 is out of service for decon.",
  },
  "phrase.too-long": {
    given: working,
    raised: said("E53-A: Engine 53 to Command, a long story.", { durationMs: 31_000 }),
    nearMiss: said(MAYDAY, { durationMs: 31_000 }),
  },
  "phrase.stepped-on": {
    given: [working, said(ORDER, { durationMs: 9000 })],
    raised: "E82-A: Engine 82 on location.",
    as: { unit: "E82" },
    nearMiss: MAYDAY,
  },
});

it("notes an order read back wrong", () => {
  const after = play(working, ORDER, "E53-A: Engine 53 copies, a line to the basement.");
  expect(after.found("phrase.no-readback")).toMatchObject([
    { message: expect.stringContaining("wrong floor") },
  ]);
});
