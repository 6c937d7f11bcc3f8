import { loadProfile } from "@fireground/model/profiles";
import { describe, expect, it } from "vitest";
import { alerted, BIR, responding, working } from "../../test/house-fire.ts";
import { testRules } from "../../test/rule-cases.ts";
import { dispatch, play, playUnder } from "../../test/script.ts";
import { reminderRules } from "./reminders.ts";

const REMINDER = "ECC: Carroll to Command, you are 15 minutes into the incident.";
const STOP = "BC102: Command to Carroll, discontinue the duration reminders.";

testRules(reminderRules, {
  "idr.due": {
    raised: [alerted, 1020],
    as: { at: "2026-03-14T09:15:00.000Z", say: expect.stringContaining("17 minutes") },
    nearMiss: [dispatch("Chimney Fire", "E21"), 1020],
    cleared: REMINDER,
  },
  "rid.due": {
    given: [responding, BIR],
    raised: 60,
    nearMiss: [dispatch("House Fire", "E31 T3 M39", { alarm: "rid" }), 60],
    cleared: "E21-A: Command to Carroll, start the RID.",
  },
  "notify.due": {
    given: working,
    raised: [
      "BC102: Command to Carroll, this is a working incident.",
      "ECC: Carroll to Command, do you want the fire marshal?",
    ],
    as: { missing: ["utilities"] },
    nearMiss: "ECC: Carroll to Command, is this a working incident?",
    cleared: "ECC: Carroll to Command, the power company has been notified.",
  },
});

describe("duration reminders", () => {
  it("cannot be stopped before the first", () => {
    expect(play(working, STOP, 900).open("idr.due")).toHaveLength(1);
  });

  it("are stopped by Command alone", () => {
    const once = [working, 780, REMINDER];
    expect(play(once, STOP, 1800).found("idr.due")).toHaveLength(1);
    expect(
      play(once, "E53-A: Engine 53 to Carroll, discontinue the duration reminders.", 900).found(
        "idr.due",
      ),
    ).toHaveLength(2);
  });

  it("end at under control in the older editions", () => {
    const controlled = [working, "BC102: Command to Carroll, fire under control.", 1500];
    expect(playUnder(loadProfile("carroll-2023"), controlled).found("idr.due")).toEqual([]);
    expect(play(controlled).found("idr.due")).toHaveLength(1);
  });
});
