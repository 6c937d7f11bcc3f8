import { expect, it } from "vitest";
import { createCorrupter, wordErrors, wordsOf } from "./corrupter.ts";

const said = wordsOf("Mayday, mayday, mayday, Engine 4, trapped on the second floor with two.");

it("counts a substitution, a deletion and an insertion as one error each", () => {
  expect(wordErrors(["a", "b", "c", "d", "e"], ["x", "b", "d", "e", "f"])).toBe(3);
});

it("leaves text alone at rate 0, and repeats itself for a seed", () => {
  expect(createCorrupter(1)(said, 0)).toEqual(said);
  expect(createCorrupter(7)(said, 0.4)).toEqual(createCorrupter(7)(said, 0.4));
});

it("makes about as many errors as it is asked for", () => {
  const corrupt = createCorrupter(1);
  let errors = 0;
  for (let round = 0; round < 500; round++) errors += wordErrors(said, corrupt(said, 0.2));
  expect(errors / 500 / said.length).toBeCloseTo(0.2, 1);
});
