import { describe, expect, it } from "vitest";
import {
  CLEARED,
  ENGINE_PAR,
  fullPar,
  inside,
  MAYDAY,
  mayday,
  READBACK,
  ROLL,
  TRUCK_PAR,
  working,
} from "../../test/house-fire.ts";
import { testRules } from "../../test/rule-cases.ts";
import { dispatch, play, said, tone } from "../../test/script.ts";
import { maydayRules } from "./mayday.ts";

const CHATTER = "E53-A: Engine 53 to Command, did somebody call a mayday?";

testRules(maydayRules, {
  "mayday.declared": {
    given: working,
    raised: [MAYDAY, MAYDAY],
    as: { unit: "T5", evidence: { length: 2 } },
    nearMiss: CHATTER,
    cleared: CLEARED,
  },
  "mayday.possible": {
    given: working,
    raised: "T5-B: I'm lost and I'm out of air.",
    as: { unit: "T5" },
    nearMiss: "T5-A: Truck 5 to Command, we have a victim trapped in the bedroom.",
    cleared: MAYDAY,
  },
  "mayday.unacknowledged": {
    given: [working, MAYDAY],
    raised: ["ECC: Carroll to Truck 5, I copy your mayday.", 5],
    nearMiss: [READBACK, 30],
    cleared: READBACK,
  },
  "mayday.incomplete": {
    given: working,
    raised: "T5-B: Mayday, mayday, mayday, Truck 5, I'm trapped.",
    as: { missing: ["where"] },
    nearMiss: MAYDAY,
    cleared: MAYDAY,
  },
  "mayday.no-readback": {
    given: [working, MAYDAY],
    raised: "BC102: Command to Truck 5, copy your mayday.",
    nearMiss: READBACK,
    cleared: READBACK,
  },
  "mayday.next-alarm-due": {
    given: working,
    raised: [MAYDAY, dispatch("House Fire", "M29")],
    as: { message: expect.stringContaining("5 engines, 2 trucks") },
    nearMiss: CHATTER,
    cleared: dispatch("House Fire", "E31 E32", { alarm: 2 }),
  },
  "mayday.tone-due": {
    given: working,
    raised: [MAYDAY, tone("alert")],
    nearMiss: CHATTER,
    cleared: tone("alert", "B16"),
  },
  "mayday.dispatcher-due": {
    given: working,
    raised: MAYDAY,
    nearMiss: CHATTER,
    cleared: "ECC: Carroll to Command, you have a dedicated dispatcher on Alpha 7.",
  },
  "mayday.caller-moved": {
    given: mayday,
    raised: "BC102: Command to Truck 5, switch to Alpha 10.",
    nearMiss: "BC102: Command to Engine 53, switch to Alpha 10.",
  },
  "mayday.self-deployed": {
    given: mayday,
    raised: [
      "BC102: Command to Engine 53, hold your position.",
      "E53-A: Engine 53 to Command, we're going in after him.",
    ],
    as: { unit: "E53" },
    nearMiss: [
      "BC102: Command to Engine 53, assist the RIC with the rescue.",
      "E53-A: Engine 53 to Command, we're going in after him.",
    ],
  },
  "mayday.cleared-without-par": {
    given: mayday,
    raised: [ROLL, ENGINE_PAR, CLEARED],
    nearMiss: [fullPar, CLEARED],
    cleared: TRUCK_PAR,
  },
  "mayday.end-announcement-due": {
    given: mayday,
    raised: CLEARED,
    nearMiss: "E53-A: Engine 53 to Carroll, the mayday is cleared.",
    cleared: "ECC on A1: Carroll to all units, the mayday on Box 2-4 is cleared.",
  },
});

describe("two MAYDAYs", () => {
  const both = [mayday, "E21-A: Mayday, mayday, mayday, Engine 21, lost on the second floor."];

  it("need an answer each", () => {
    expect(play(both, READBACK, 10).open("mayday.unacknowledged")).toMatchObject([{ unit: "E21" }]);
  });

  it("are cleared one at a time, and the talkgroup stays restricted", () => {
    const after = play(both, "BC102: Command to Carroll, the Truck 5 mayday is cleared.");
    expect(after.open("mayday.declared")).toMatchObject([{ unit: "E21" }]);
    expect(after.talkgroup("A7").restricted).toBe(true);
  });

  it("both stay open when Command does not say which is cleared", () => {
    expect(play(both, CLEARED).open("mayday.declared")).toHaveLength(2);
  });
});

describe("a MAYDAY", () => {
  it("from a nameless caller takes the name given next", () => {
    const after = play(working, "?: Mayday, mayday, mayday.", MAYDAY);
    expect(after.found("mayday.declared")).toMatchObject([{ unit: "T5", clearedAt: null }]);
  });

  it.each(["Command copies the mayday, Truck 5 lost.", "Command received your mayday."])(
    "is answered by %s",
    (words) => {
      const call = "T5-B: Mayday, mayday, mayday, Truck 5, lost on the first floor.";
      const after = play(inside, call, `E21-A: ${words}`, 20);
      expect(after.found("mayday.unacknowledged")).toEqual([]);
    },
  );

  it("is not answered by the caller's own crew, even when its officer has command", () => {
    const call = "E21-B: Mayday, mayday, mayday, Engine 21, lost on the second floor.";
    const after = play(inside, call, "E21-C: Engine 21, I copy your mayday.", 10);
    expect(after.open("mayday.unacknowledged")).toHaveLength(1);
  });

  it("declared by Command for a missing member is that crew's, and needs no answer", () => {
    const short = "T5-A: Truck 5 is PAR with 1 on the first floor.";
    const after = play(
      working,
      ROLL,
      ENGINE_PAR,
      short,
      "BC102: Command to Carroll, I am declaring a mayday.",
      30,
    );
    expect(after.open("mayday.declared")).toMatchObject([{ unit: "T5" }]);
    expect(after.found("mayday.unacknowledged")).toEqual([]);
    expect(after.open("par.mayday-due")).toEqual([]);
  });

  it("fills its worksheet from the rescue", () => {
    const { incident } = play(
      mayday,
      "E74-A: RIC entering side Alpha to the first floor for the rescue with 4.",
      "E74-A: RIC to Command, we have located the firefighter.",
      "E74-A: RIC to Command, the firefighter is out of the building.",
    );
    const time = expect.any(String);
    expect(incident.maydays).toMatchObject([
      {
        unit: "T5",
        radio: "T5-B",
        lastKnown: { floor: 1, task: "search", personnel: 2 },
        acknowledgedAt: time,
        ricDeployedAt: time,
        locatedAt: time,
        extricatedAt: time,
        clearedAt: null,
      },
    ]);
  });

  it("that arrives after its own clearance is not raised again", () => {
    const after = play(mayday, 60, CLEARED, said(MAYDAY, { earlySeconds: 50 }));
    expect(after.open("mayday.declared")).toEqual([]);
  });

  it("counts as answered when Command's answer was delivered first", () => {
    const after = play(working, READBACK, said(MAYDAY, { earlySeconds: 12 }), 30);
    expect(after.found("mayday.declared")).toHaveLength(1);
    expect(after.found("mayday.unacknowledged")).toEqual([]);
  });
});

it("takes what and where from the caller's next words", () => {
  const after = play(
    working,
    "T5-B: Mayday, mayday, mayday.",
    "BC102: Unit calling the mayday, go ahead.",
    "T5-B: Truck 5, pinned under a ceiling on the first floor.",
  );
  expect(after.found("mayday.incomplete")).toMatchObject([{ clearedAt: expect.any(String) }]);
});

it("notes a readback that has the wrong floor", () => {
  const after = play(working, MAYDAY, READBACK.replace("first", "second"));
  expect(after.open("mayday.no-readback")).toMatchObject([{ missing: ["where"] }]);
});

it("names a nameless caller from the words of distress that follow", () => {
  const after = play(
    working,
    "?: Mayday, mayday, mayday.",
    "?: Truck 5, I'm trapped on the first floor.",
  );
  expect(after.found("mayday.declared")).toMatchObject([{ unit: "T5" }]);
  expect(after.found("mayday.possible")).toEqual([]);
});

it("counts inside a crew whose first word from there is its MAYDAY", () => {
  const call = "E53-B: Mayday, mayday, mayday, Engine 53, trapped in the basement.";
  expect(play(working, call).unit("E53")).toMatchObject({ inside: 4, insideAssumed: true });
});
