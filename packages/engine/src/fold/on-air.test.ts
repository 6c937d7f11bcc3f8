import { describe, expect, it } from "vitest";
import { working } from "../../test/house-fire.ts";
import { play } from "../../test/script.ts";

const MAYDAY = "E21-A: Mayday, mayday, mayday, Engine 21 is trapped on floor two.";
const onAir = (from) => ({ type: "on_air", talkgroup: "A7", from });
const unanswered = (...lines) => play(working, lines).found("mayday.unacknowledged");

describe("a MAYDAY's answer", () => {
  it("is waited for while Command is on the air, for 20 seconds more and no longer", () => {
    expect(unanswered(MAYDAY, onAir("BC102"), 20)).toEqual([]);
    expect(unanswered(MAYDAY, onAir("BC102"), 21)).toHaveLength(1);
  });

  it("is not waited for once Command's words have come, and are no answer", () => {
    const other = "BC102: Command to Carroll, send the power company.";

    expect(unanswered(MAYDAY, onAir("BC102"), 5, other, 1)).toHaveLength(1);
  });

  it("is not waited for on another radio's call, or on Command's from before", () => {
    expect(unanswered(MAYDAY, onAir("T5-A"), 2)).toHaveLength(1);
    expect(unanswered(onAir("BC102"), MAYDAY, 8)).toHaveLength(1);
  });
});
