import { expect, test } from "vitest";
import { currentInterface, promisedInterface, removals } from "./public-interface.ts";

test("nothing that was released has been removed", async () => {
  const promised = promisedInterface();
  const current = await currentInterface();

  expect(Object.keys(promised).sort()).toEqual(Object.keys(current).sort());
  expect(removals(promised, current)).toEqual([]);
});

test("a lost name or section is a removal, and a new one is not", () => {
  const promised = { rules: ["a", "b"], routes: ["GET /"] };

  expect(removals(promised, { rules: ["a", "c"] })).toEqual(["rules: b", "routes: GET /"]);
});
