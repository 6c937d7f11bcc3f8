import { describe, expect, it } from "vitest";
import { mayday, working } from "../../test/house-fire.ts";
import { testRules } from "../../test/rule-cases.ts";
import { button, play, reset, said } from "../../test/script.ts";
import { buttonRules } from "./button.ts";

const CHALLENGE = "ECC: Carroll to Truck 5, I have your emergency button, confirm or deny.";

testRules(buttonRules, {
  "button.activated": {
    given: mayday,
    raised: [button("E21-C"), button("E21-C")],
    as: { unit: "E21" },
    nearMiss: button("BC102"),
    cleared: reset("E21-C"),
  },
  "button.notify-command": {
    given: working,
    raised: button("T5-B"),
    nearMiss: button("M77", "A3"),
    cleared: "ECC: Carroll to Command, emergency button activation from Truck 5.",
  },
  "button.unverified": {
    given: [working, button("T5-B")],
    raised: ["T5-A: Truck 5 to Command, primary negative.", 30],
    nearMiss: ["T5-B: Truck 5 to Carroll, stand by.", 60],
    cleared: "T5-B: Truck 5, accidental activation.",
  },
});

describe("an emergency button", () => {
  it("is unverified after the second challenge, not the first", () => {
    expect(play(working, button("T5-B"), CHALLENGE).found("button.unverified")).toEqual([]);
    expect(
      play(working, button("T5-B"), CHALLENGE, CHALLENGE).open("button.unverified"),
    ).toHaveLength(1);
  });

  it("is raised with no sender, talkgroup or incident", () => {
    expect(play({ type: "emergency_button" }).open("button.activated")).toMatchObject([
      { unit: null, incident: null },
    ]);
  });

  it("is traced by a radio id that gave its name earlier", () => {
    const named = said("?: Truck 5 to Command, primary negative.", { radioId: "7012" });
    const after = play(working, named, { type: "emergency_button", radioId: "7012" });
    expect(after.open("button.activated")).toMatchObject([{ unit: "T5", incident: "F1" }]);
  });

  it("called accidental is logged so, and its flagged calls raise nothing more", () => {
    const flagged = (text) => said(`T5-B: ${text}`, { emergency: true });
    const after = play(
      working,
      flagged("Truck 5, accidental activation."),
      flagged("Resetting it now."),
    );
    expect(after.found("button.activated")).toMatchObject([
      { unit: "T5", message: expect.stringContaining("accidental"), clearedAt: expect.any(String) },
    ]);
  });

  it("is cleared when Command has found it accidental", () => {
    const after = play(
      working,
      button("T5-B"),
      "BC102: Command to Carroll, I have him in sight, it was accidental.",
    );
    expect(after.open("button.activated")).toEqual([]);
  });

  it("is not cleared by another company's accident", () => {
    const after = play(working, button("T5-B"), "E53-B: Engine 53, accidental activation.");
    expect(after.open("button.activated")).toHaveLength(1);
  });
});
