import { expect, it } from "vitest";
import { testRules } from "../../test/rule-cases.ts";
import { dispatch, mdt, play } from "../../test/script.ts";
import { staffingRules } from "./staffing.ts";

const chimney = dispatch("Chimney Fire", "E21 E22 T5 C2");
const twoOut = [chimney, mdt("C2", "E"), mdt("E21", "E", 4), mdt("E22", "E", 4)];

testRules(staffingRules, {
  "staffing.short": {
    given: twoOut,
    raised: mdt("T5", "E", 2),
    as: { message: expect.stringMatching(/11 of 12 .* tell Chief 2/) },
    nearMiss: [mdt("T5", "E", 3), 600],
    cleared: [dispatch("Chimney Fire", "E53"), mdt("E53", "E", 3)],
  },
  "response.check": {
    given: twoOut,
    raised: 230,
    as: { unit: "T5" },
    nearMiss: 200,
    cleared: mdt("T5", "E", 4),
  },
  "response.failed": {
    given: twoOut,
    raised: 290,
    as: { unit: "T5" },
    nearMiss: [260, mdt("T5", "E", 4), 60],
    cleared: mdt("T5", "E", 4),
  },
  "backup.cancel-due": {
    given: [twoOut, 300, dispatch("Chimney Fire", "E53")],
    raised: mdt("T5", "E", 4),
    as: { unit: "E53" },
    nearMiss: [mdt("E53", "E", 4), mdt("T5", "E", 4)],
    cleared: mdt("E53", "AIQ"),
  },
  "mutual-aid.brief-due": {
    given: dispatch("Chimney Fire", "E21 HE31"),
    raised: "HE31 on A1: Howard County Engine 31 responding with 4.",
    as: { unit: "HE31", say: expect.stringContaining("A7") },
    nearMiss: "E21 on A1: Engine 21 responding with 4.",
    cleared:
      "ECC on A1: Howard County Engine 31, we have you responding, operations are on our Alpha 7.",
  },
});

it("gives a routine service call eight minutes", () => {
  const call = dispatch("Wires Down", "E21");
  expect(play(call, 460).found("response.failed")).toEqual([]);
  expect(play(call, 480).found("response.failed")).toHaveLength(1);
});

it.each([
  ["House Fire", false, 31],
  ["House Fire w/ Rescue", true, 34],
  ["building fire w/ high life hazard and hazmat", false, 37],
  ["Small Building Fire", true, 12],
  ["Outside Gas Leak", true, 4],
  ["Vehicle Collision with Bike, Motorcycle, Pedestrian, or ATV", true, 6],
  ["VC with Rescue", true, 12],
  ["ATR with HazMat", true, 23],
  ["HazMat Alarm", true, 21],
  ["Cardiac Arrest", true, 5],
  ["Cat in a tree", true, null],
])("requires for %s (hydrant %s) a staffing of %s", (callType, hydrant, required) => {
  expect(play(dispatch(callType, "E21", { hydrant })).incident.staffingRequired).toBe(required);
});

it("falls short again when a unit breaks down on the way", () => {
  const after = play(twoOut, mdt("T5", "E", 4), mdt("T5", "UOR"));
  expect(after.open("staffing.short")).toMatchObject([
    { message: expect.stringContaining("9 of 12") },
  ]);
});
