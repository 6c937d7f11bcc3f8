import { arrived, BIR, responding, SIZE_UP, working } from "../../test/house-fire.ts";
import { testRules } from "../../test/rule-cases.ts";
import { dispatch, mdt } from "../../test/script.ts";
import { sizeUpRules } from "./size-up.ts";

const BARE_BIR = "E21-A: Engine 21 on location, two-story house, smoke showing.";
const PROGRESS =
  "BC102: Command to Carroll, progress report, units are operating at 18 Quarry Lane in a two-story type 5 single family, fire on the second floor, two lines in operation.";

testRules(sizeUpRules, {
  "bir.missing": {
    given: [responding, mdt("E21", "A")],
    raised: 60,
    as: { unit: "E21" },
    nearMiss: [30, BIR, 60],
    cleared: BIR,
  },
  "bir.incomplete": {
    given: responding,
    raised: BARE_BIR,
    as: { missing: ["side", "construction", "command", "360 intent"] },
    nearMiss: BIR,
    cleared: BIR,
  },
  "360.incomplete": {
    given: arrived,
    raised:
      "E21-A: Command to Carroll, 360 complete, two stories in front and two in the rear, no basement.",
    as: { missing: ["occupant status"] },
    nearMiss: SIZE_UP,
    cleared: "E21-A: Command to Carroll, all occupants are accounted for.",
  },
  "water.unidentified": {
    given: responding,
    raised: BARE_BIR,
    nearMiss: [
      "E21-A: Engine 21 to Engine 22, we are laying out from the hydrant at Quarry and Mill.",
      BARE_BIR,
    ],
  },
  "fdc.unaddressed": {
    given: dispatch("Building Fire", "E21 E22", { fdc: true }),
    raised: BIR,
    nearMiss: `${BIR} Engine 22 will cover the FDC.`,
    cleared: "E22-A: Engine 22 is supplying the FDC.",
  },
  "fill-site.unidentified": {
    given: dispatch("Barn Fire", "E21 E22", { hydrant: false }),
    raised: BARE_BIR,
    nearMiss: [
      "E21-A: Engine 21 to Carroll, the fill site will be the pond on Mill Road.",
      BARE_BIR,
    ],
  },
  "size-up.no-ric-360": {
    given: working,
    raised: 300,
    as: { unit: "E74" },
    nearMiss: ["E74-A: RIC to Command, 360 complete, no changes.", 300],
  },
  "progress.missing": { given: working, raised: 600, nearMiss: [PROGRESS, 600], cleared: PROGRESS },
  "progress.incomplete": {
    given: working,
    raised: "BC102: Command to Carroll, progress report, we still have fire on the second floor.",
    nearMiss: PROGRESS,
  },
});
