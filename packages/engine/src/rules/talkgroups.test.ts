import { describe, expect, it } from "vitest";
import { CLEARED, MAYDAY, mayday, working } from "../../test/house-fire.ts";
import { testRules } from "../../test/rule-cases.ts";
import { button, dispatch, play, reset } from "../../test/script.ts";
import { talkgroupRules } from "./talkgroups.ts";

const RESTRICT = "BC102: Command to Carroll, restrict the talkgroup.";
const ROUTINE = "E82-A: Engine 82 to Command, where do you want us?";
const boxes = (count) =>
  Array.from({ length: count }, (_, n) =>
    dispatch("House Fire", `E${n + 1}1`, { incident: `F${n + 1}` }),
  );

testRules(talkgroupRules, {
  "talkgroup.restrict-due": {
    given: working,
    raised: RESTRICT,
    nearMiss: "E53-A: Engine 53 to Carroll, restrict the talkgroup.",
    cleared: "ECC: Carroll to all units on Box 2-4, the talkgroup is restricted per Command.",
  },
  "talkgroup.restricted-traffic": {
    given: mayday,
    raised: ROUTINE,
    as: { unit: "E82" },
    nearMiss: [
      "BC102: Command to Engine 82.",
      ROUTINE,
      "E53-A: Engine 53 to Command, priority traffic.",
      "T5-A: Truck 5, I can hear him.",
      "E74-A: RIC is ready.",
    ],
    cleared: "ECC: Carroll to Engine 82, hold your traffic.",
  },
  "talkgroup.lift-not-command": {
    given: [working, RESTRICT],
    raised: "E53-A: Engine 53 to Carroll, lift the restriction.",
    nearMiss: "BC102: Command to Carroll, lift the restriction.",
  },
  "talkgroup.unmonitored": {
    given: working,
    raised: button("T5-B", "FD TA"),
    as: { incident: "F1" },
    nearMiss: [{ type: "patch", talkgroups: ["A7", "A8"] }, button("T5-B", "A8")],
    cleared: reset("T5-B"),
  },
  "talkgroup.release-due": {
    given: working,
    raised: "BC102: Command to Carroll, downgrade the box, holding Engine 21 and Truck 5.",
    nearMiss: "BC102: Command to Engine 82, you can go in service.",
    cleared: "BC102: Command to Carroll, we are switching our operations to Alpha 2.",
  },
  "talkgroup.exhausted": {
    raised: boxes(5),
    as: { incident: "F5" },
    nearMiss: boxes(4),
    cleared: dispatch("House Fire", "E51", { incident: "F5", talkgroup: "B3" }),
  },
});

it("warns of a button on talk-around with no incident open", () => {
  expect(play(button("M77", "A15")).open("talkgroup.unmonitored")).toMatchObject([
    { unit: "M77", incident: null },
  ]);
});

describe("a restriction", () => {
  it("for a MAYDAY ends with it", () => {
    expect(play(mayday, CLEARED).talkgroup("A7").restricted).toBe(false);
  });

  it("that Command ordered outlasts the MAYDAY", () => {
    expect(play(mayday, RESTRICT, CLEARED).talkgroup("A7").restricted).toBe(true);
  });
});

it("gives a fireground to a local alarm upgraded before its crews are at work", () => {
  const [local, box] = [dispatch("Fire Alarm", "E21"), dispatch("Building Fire", "E22 T5")];
  const atWork = "E21 on A2: Engine 21 on location with command.";
  expect(play(local, box).incident.talkgroup).toBe("A7");
  expect(play(local, atWork, box).incident.talkgroup).toBe("A2");
});

it("lets anyone tell Command of a MAYDAY that it has not answered", () => {
  const relay = "E53-A: Engine 53 to Command, did you copy Truck 5's mayday?";
  expect(play(working, MAYDAY, relay).found("talkgroup.restricted-traffic")).toEqual([]);
});
