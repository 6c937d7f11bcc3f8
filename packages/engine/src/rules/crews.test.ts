import { inside, TRUCK_OUT, working } from "../../test/house-fire.ts";
import { testRules } from "../../test/rule-cases.ts";
import { crewRules } from "./crews.ts";

const ASK = "BC102: Command to Engine 21, give me a CAN report.";
const CAN =
  "E21-A: Engine 21 to Command, second floor, heavy smoke and high heat, we are advancing the line";
const MOVED = "T5-A: Truck 5 to Command, we are operating on the second floor.";
const fourEngines = [inside, "E53-A: Engine 53 on location.", "E74-A: Engine 74 on location."];
const SECONDARY = "entering side Alpha to the first floor for secondary search with 2.";

testRules(crewRules, {
  "exit.no-count": {
    given: working,
    raised: "T5-A: Truck 5 is out of the building.",
    nearMiss: TRUCK_OUT,
  },
  "can.incomplete": {
    given: [working, ASK],
    raised: `${CAN}.`,
    as: { missing: ["needs"] },
    nearMiss: `${CAN}, no needs.`,
  },
  "can.no-answer": {
    given: [working, ASK],
    raised: 30,
    as: { unit: "E21" },
    nearMiss: [CAN, 30],
    cleared: CAN,
  },
  "ric.missing": {
    given: fourEngines,
    raised: 300,
    nearMiss: [240, "E74-A: Engine 74, RIC is established with 4.", 300],
    cleared: "E74-A: Engine 74, RIC is established with 4.",
  },
  "ric.understaffed": {
    given: fourEngines,
    raised: "E74-A: Engine 74, RIC is established with 2.",
    nearMiss: "E74-A: Engine 74, RIC is established with 3.",
    cleared: "E82-A: Engine 82, we are establishing the RIC with 4.",
  },
  "crew.relocated": {
    given: working,
    raised: MOVED,
    nearMiss: ["BC102: Command to Truck 5, search the second floor.", MOVED],
  },
  "search.same-crew": {
    given: [working, "T5-A: Truck 5 to Command, primary negative.", TRUCK_OUT],
    raised: `T5-A: Truck 5 ${SECONDARY}`,
    nearMiss: `E53-A: Engine 53 ${SECONDARY}`,
  },
});
