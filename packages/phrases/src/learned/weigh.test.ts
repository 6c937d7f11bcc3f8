import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { roughen } from "../../test/tables.ts";
import { weigh, weightiestWords } from "./weigh.ts";

const CRY = "I'm wedged under a beam and I can't get loose";
const ORDER = "Chief wants every crew out of that building right now";
const ROUTINE = "Engine 4 to Command, we have the hydrant and the supply line is charged.";

describe("weighing a text", () => {
  it("tells a cry, an order and routine talk apart", () => {
    const leanings = [CRY, ORDER, ROUTINE].map((text) => {
      const { distress, evacuation } = weigh(text);
      return [distress > 0, evacuation > 0];
    });
    expect(leanings).toEqual([
      [true, false],
      [false, true],
      [false, false],
    ]);
  });

  it("needs no capitals, punctuation or apostrophes", () => {
    const text = `${ROUTINE} ${CRY}!`;
    expect(weigh(roughen(text).replaceAll("'", ""))).toEqual(weigh(text));
  });

  it("hears a cry in the middle of a long transmission", () => {
    const long = `${ROUTINE.repeat(5)} ${CRY}. ${ROUTINE.repeat(5)}`;
    expect(weigh(long).distress).toBeGreaterThan(0);
  });

  it("does not grow louder as a recogniser loops", () => {
    const loop = (times: number) => weigh("I can't say. ".repeat(times)).distress;
    expect(loop(40)).toBeLessThan(Math.max(0, loop(1)) + 1);
  });

  it("gives any text finite scores, whatever was weighed before", () => {
    const text = fc.string({ unit: "grapheme" });
    fc.assert(
      fc.property(text, text, (one, other) => {
        const scores = weigh(one);
        weigh(other);
        expect(weigh(one)).toEqual(scores);
        expect(Number.isFinite(scores.distress + scores.evacuation)).toBe(true);
      }),
      { seed: 1 },
    );
  });

  it("names the words that weighed most, from the cry and not the talk around it", () => {
    const text = `${ROUTINE} ${CRY}.`;
    const phrases = weightiestWords(text, "distress").map((span) => text.slice(...span));
    expect(phrases.join(" ")).toMatch(/wedged|under|can't/);
    expect(phrases.filter((phrase) => !CRY.includes(phrase))).toEqual([]);
  });
});
