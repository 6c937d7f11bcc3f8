import { expect, it } from "vitest";
import { inSlices } from "./slices.ts";

it("lets a timer run while it works, and stops when that gives it up", async () => {
  const wanted = new AbortController();
  setTimeout(() => wanted.abort(new Error("no longer wanted")));
  function* forSeconds(seconds) {
    const endMs = Date.now() + seconds * 1000;
    while (Date.now() < endMs) yield;
  }

  await expect(inSlices(forSeconds(4), () => {}, wanted.signal)).rejects.toThrow(
    "no longer wanted",
  );
});
