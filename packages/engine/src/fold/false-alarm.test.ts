import { describe, expect, it } from "vitest";
import { dispatch, type Line, play } from "../../test/script.ts";

const FIRE = [
  dispatch("House Fire", "E21 E22 T2 BC102", { talkgroup: "A7" }),
  "BC102: Battalion 102 on location, establishing Alder Command.",
  "E21-A: Engine 21 entering side Alpha with 3.",
  "E22-A: Engine 22 entering side Alpha with 3.",
];
const MAYDAY = "E21-B: Mayday, mayday, mayday.";
const ORDER = "BC102: All units, evacuate the building.";

/** The script, and then a dispatcher who acknowledges the rule's first open finding and calls it false. */
function dismissed(script: Line[], rule: string, more = {}): Line[] {
  const action = { type: "finding_action", finding: play(script).open(rule)[0]?.id, user: "pat" };
  return [
    script,
    { ...action, action: "acknowledge" },
    { ...action, action: "false_alarm", ...more },
  ];
}
const openSince = ({ findings }: ReturnType<typeof play>) =>
  findings
    .filter(({ clearedAt, rule }) => !clearedAt && /^(mayday|evacuation|par|withdrawal)/.test(rule))
    .map(({ rule }) => rule);

describe("a false MAYDAY", () => {
  it("ends with no clearance, and takes its duties and restriction with it", () => {
    const before = [FIRE, MAYDAY, 30];
    expect(play(before).talkgroup("A7")?.restricted).toBe(true);
    const after = play(dismissed(before, "mayday.declared"), 60);
    expect(after.found("mayday.declared")).toMatchObject([{ falseAlarm: true, clearedBy: "pat" }]);
    expect(after.incident).toMatchObject({ maydays: [], personnelInside: 6 });
    expect(after.talkgroup("A7")?.restricted).toBe(false);
    expect(openSince(after)).toEqual([]);
    for (const rule of ["mayday.unacknowledged", "mayday.incomplete", "mayday.tone-due", "par.due"])
      expect(after.found(rule)).toMatchObject([{ withdrawn: true }]);
    expect(after.found("mayday.end-announcement-due")).toEqual([]);
    expect(after.steps.at(-2)?.line).toMatchObject({
      text: "False alarm: MAYDAY from Engine 21",
      user: "pat",
    });
  });

  it("leaves another crew's MAYDAY all that it is owed", () => {
    const both = [FIRE, MAYDAY, "E22-B: Mayday, mayday, mayday.", 30];
    const after = play(dismissed(both, "mayday.declared"), "T2-A: Mayday, mayday, mayday.");
    expect(after.open("mayday.declared").map(({ unit }) => unit)).toEqual(["E22", "T2"]);
    expect(after.open("mayday.unacknowledged")).toMatchObject([{ unit: "E22" }]);
    expect(after.talkgroup("A7")?.restricted).toBe(true);
    expect(openSince(after)).toEqual(
      expect.arrayContaining(["mayday.dispatcher-due", "mayday.tone-due", "par.due"]),
    );
  });

  it("leaves the MAYDAY of another member of the same crew", () => {
    const ruiz = "E21-B: Mayday, mayday, mayday, Firefighter Ruiz, lost on the first floor.";
    const tate = "E21-C: Mayday, mayday, mayday, Firefighter Tate, trapped in the basement.";
    const after = play(dismissed([FIRE, ruiz, tate, 30], "mayday.declared"));
    expect(after.incident?.maydays).toMatchObject([{ radio: "E21-C", clearedAt: null }]);
    expect(after.open("mayday.declared")).toHaveLength(1);
    expect(after.open("mayday.unacknowledged")).toHaveLength(1);
  });

  it("does not swallow a real one from the same crew, even one spoken before it was dismissed", () => {
    const late = {
      type: "voice",
      talkgroup: "A7",
      from: "E21-B",
      text: "Mayday, mayday, mayday.",
      earlySeconds: 15,
    };
    const after = play(dismissed([FIRE, MAYDAY], "mayday.declared"), late);
    expect(after.open("mayday.declared")).toHaveLength(1);
    expect(after.talkgroup("A7")?.restricted).toBe(true);
  });

  it("leaves a PAR that was due for another reason", () => {
    const before = [FIRE, MAYDAY, "BC102: Command to all units, the roof has collapsed."];
    expect(play(dismissed(before, "mayday.declared")).open("par.due")).toHaveLength(1);
  });

  it("is refused unacknowledged, or when a call has come that the dispatcher did not see", () => {
    const finding = play(FIRE, MAYDAY).found("mayday.declared")[0]?.id;
    const unseen = play(FIRE, MAYDAY, { type: "finding_action", finding, action: "false_alarm" });
    const again = [FIRE, MAYDAY, "E21-B: Mayday, mayday, I'm trapped in the basement."];
    const stale = play(dismissed(again, "mayday.declared", { lastHeard: "line-4" }));
    for (const { open, steps } of [unseen, stale]) {
      expect(open("mayday.declared")).toHaveLength(1);
      expect(steps.at(-1)?.line?.text).toContain("refused");
    }
    expect(
      play(dismissed(again, "mayday.declared", { lastHeard: "line-5" })).open("mayday.declared"),
    ).toEqual([]);
  });

  it("stays false when an earlier call is corrected", () => {
    const correction = {
      type: "correction",
      target: "line-3",
      text: "Engine 22 entering side Alpha with 2.",
    };
    const { incident } = play(dismissed([FIRE, MAYDAY], "mayday.declared"), correction);
    expect(incident).toMatchObject({ maydays: [], personnelInside: 5 });
  });
});

describe("a false evacuation", () => {
  it("ends with no all-clear, leaves the crews inside, and faults none for staying", () => {
    const after = play(
      dismissed([FIRE, ORDER, 130], "evacuation.ordered"),
      "T2-A: Truck 2 entering side Alpha with 3.",
    );
    expect(after.found("evacuation.ordered")).toMatchObject([{ falseAlarm: true }]);
    expect(after.incident).toMatchObject({ evacuations: [], personnelInside: 9 });
    expect(openSince(after)).toEqual([]);
    expect(after.found("evacuation.still-inside")).toMatchObject([
      { withdrawn: true },
      { withdrawn: true },
    ]);
  });

  it("gives back the withdrawal that it had overtaken", () => {
    const before = [FIRE, "BC102: Command to Engine 21, tactical withdrawal.", ORDER];
    const after = play(dismissed(before, "evacuation.ordered"));
    expect(after.incident?.evacuations).toMatchObject([{ kind: "withdrawal", endedAt: null }]);
    expect(after.open("withdrawal.ordered")).toMatchObject([{ unit: "E21" }]);
  });

  it("does not stand in the way of a real order", () => {
    const after = play(dismissed([FIRE, ORDER], "evacuation.ordered"), ORDER);
    expect(after.open("evacuation.ordered")).toHaveLength(1);
    expect(after.incident?.evacuations[0]?.crews).toHaveLength(2);
  });
});

it.each([
  ["mayday.possible", { kind: "mayday_possible" }],
  ["evacuation.possible", { kind: "evacuation_possible" }],
])("marks %s as false", (rule, report) => {
  const call = { type: "voice", talkgroup: "A7", from: "E21-A", reports: [report] };
  const { found, open } = play(dismissed([FIRE, call], rule));
  expect([found(rule)[0]?.falseAlarm, open(rule)]).toEqual([true, []]);
});

it("is not for any other finding", () => {
  const before = [FIRE, MAYDAY, 30];
  expect(
    play(dismissed(before, "mayday.unacknowledged")).open("mayday.unacknowledged"),
  ).toHaveLength(1);
});
