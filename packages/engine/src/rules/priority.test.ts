import { expect, it } from "vitest";
import { working } from "../../test/house-fire.ts";
import { testRules } from "../../test/rule-cases.ts";
import { play, tone } from "../../test/script.ts";
import { priorityRules } from "./priority.ts";

const CALL = "T5-A: Truck 5 to Command, priority traffic.";
const ANSWER = "BC102: Command to Truck 5, go ahead with your priority traffic.";
const MESSAGE = "BC102: Command to all units, priority safety message, wires down on side Delta.";

testRules(priorityRules, {
  "priority.traffic": {
    given: working,
    raised: CALL,
    as: { unit: "T5" },
    nearMiss: "M28 on A3: Medic 28 transporting to Mercy, priority 1.",
    cleared: ANSWER,
  },
  "priority.unacknowledged": {
    given: [working, CALL],
    raised: ["BC102: Command to Engine 53, bring a line to side Charlie.", 5],
    nearMiss: [ANSWER, 30],
    cleared: ANSWER,
  },
  "safety-message.no-tone": {
    given: working,
    raised: MESSAGE,
    nearMiss: [tone("command"), MESSAGE],
  },
});

it("waits for an answer when Command is called but was never heard to be taken", () => {
  expect(play(CALL, 30).open("priority.unacknowledged")).toMatchObject([{ unit: "T5" }]);
});
