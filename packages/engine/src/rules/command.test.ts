import { expect, it } from "vitest";
import {
  BIR,
  BRIEFING,
  CHIEF_ARRIVES,
  ENGINE_OUT,
  inside,
  responding,
  sizedUp,
  TRANSFER,
  TRUCK_OUT,
  working,
} from "../../test/house-fire.ts";
import { testRules } from "../../test/rule-cases.ts";
import { dispatch, play } from "../../test/script.ts";
import { commandRules } from "./command.ts";

const TERMINATE = "BC102: Command to Carroll, Quarry Lane Command is terminated.";
const goesIn = (unit) =>
  `${unit}-A: ${unit} entering side Alpha to the first floor for overhaul with 2.`;

testRules(commandRules, {
  "command.en-route": {
    given: sizedUp,
    raised: TRANSFER,
    as: { unit: "BC102" },
    nearMiss: [CHIEF_ARRIVES, TRANSFER],
  },
  "command.transfer-incomplete": {
    given: [inside, CHIEF_ARRIVES],
    raised: TRANSFER,
    as: { missing: ["E21", "T5"] },
    nearMiss: [BRIEFING, TRANSFER],
  },
  "command.unnamed": {
    given: responding,
    raised: "E21-A: Engine 21 on location, Engine 21 has command.",
    nearMiss: BIR,
  },
  "command.span": {
    given: [working, goesIn("E53")],
    raised: goesIn("E82"),
    nearMiss: ["BC102: Command to Engine 53, you are Division 1 with Engine 82.", goesIn("E82")],
  },
  "command.no-final-report": {
    given: [working, ENGINE_OUT, TRUCK_OUT],
    raised: TERMINATE,
    nearMiss: [
      "BC102: Command to Carroll, final report, units operated at 18 Quarry Lane for a bedroom fire, overhaul is complete, Engine 21 remains on scene.",
      TERMINATE,
    ],
  },
  "command.officer-due": {
    raised: dispatch("House Fire", "E21 E22 E53 E74 E82 T5"),
    nearMiss: dispatch("House Fire", "E21 E22 E53 E74 T5"),
    cleared: dispatch("House Fire", "BC102"),
  },
  "command.terminated-crews-inside": {
    given: [working, ENGINE_OUT],
    raised: TERMINATE,
    as: { unit: "T5" },
    nearMiss: [TRUCK_OUT, TERMINATE],
    cleared: TRUCK_OUT,
  },
  "request.not-command": {
    given: working,
    raised: "E53-A: Engine 53 to Carroll, send me another medic.",
    nearMiss: "E53-A: Engine 53 to Command, send me another medic.",
  },
  "request.named-unit": {
    given: working,
    raised: "BC102: Command to Carroll, send me Tower 9.",
    nearMiss: "BC102: Command to Carroll, special call Tower 9.",
  },
});

it("makes a small incident complex after an hour", () => {
  expect(play(dispatch("Chimney Fire", "E21"), 3600).open("command.officer-due")).toHaveLength(1);
});

it("accepts CAN reports in place of a briefing", () => {
  const cans = [
    "E21-A: Engine 21, we are operating on the second floor with 3, fire attack.",
    "T5-A: Truck 5, we are operating on the first floor with 2, searching.",
  ];
  expect(play(inside, CHIEF_ARRIVES, cans, TRANSFER).found("command.transfer-incomplete")).toEqual(
    [],
  );
});

it("wants a name once a small incident grows or runs long", () => {
  const small = [dispatch("Brush Fire", "E21"), "E21 on A2: Engine 21 on location with command."];
  const grown = dispatch("Brush Fire", "E22 E53 B2 B5 TK2");
  expect(play(small, 3000).found("command.unnamed")).toEqual([]);
  expect(play(small, grown).open("command.unnamed")).toHaveLength(1);
  expect(play(small, 3600).open("command.unnamed")).toHaveLength(1);
});
