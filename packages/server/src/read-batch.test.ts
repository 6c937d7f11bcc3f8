import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { voice } from "../test/traffic.ts";
import { readBatch } from "./read-batch.ts";

const [one, two, three] = ["a", "b", "c"].map((id, second) =>
  voice("test", { id, at: `2025-03-01T10:00:0${second}Z` }),
);
const lines = (...values) => values.map((value) => JSON.stringify(value)).join("\n");
const read = (text) => readBatch(Buffer.from(text));
const ids = (text) => read(text).events.map(({ id }) => id);

describe("reading what a feed sent", () => {
  it.each([
    ["an array", JSON.stringify([one, two], null, 2)],
    ["JSON Lines", `${lines(one, two)}\n`],
    ["a Windows file", `\ufeff${lines(one)}\r\n\r\n${lines(two)}\r\n`],
    ["UTF-16", Buffer.from(`\ufeff${lines(one, two)}`, "utf16le")],
  ])("reads %s", (_, text) => {
    expect(read(text)).toEqual({ events: [one, two], rejected: [] });
  });

  it("names each bad line with its cause, and keeps the rest", () => {
    const batch = read(`${lines(one)}\n\n{"type":\n${lines({ ...two, at: "noon" }, 7, three)}`);

    expect(batch.events).toEqual([one, three]);
    expect(batch.rejected).toEqual([
      { line: 3, reason: expect.stringContaining("not valid JSON") },
      { line: 4, reason: expect.stringContaining('"at"') },
      { line: 5, reason: expect.stringContaining("object") },
    ]);
  });

  it("reports a torn document once", () => {
    expect(read(JSON.stringify([one, two], null, 2).slice(0, -5)).rejected).toHaveLength(1);
  });

  it("does not let a feed act as a dispatcher", () => {
    const action = { type: "finding_action", at: one.at, finding: "f", action: "tick_off" };

    expect(read(lines({ ...one, user: "chief" }, action))).toEqual({
      events: [one],
      rejected: [{ line: 2, reason: expect.stringContaining("a feed cannot") }],
    });
  });

  it("sorts by time, except a wrong clock and an exported log", () => {
    expect(ids(lines(three, one, two))).toEqual(["a", "b", "c"]);
    expect(ids(lines(one, { ...two, at: "2999-01-01T00:00:00Z" }, three))).toEqual(["a", "b", "c"]);
    expect(ids(lines({ ...two, logSeq: 1 }, { ...one, logSeq: 2 }))).toEqual(["b", "a"]);
  });

  it("refuses too many events", () => {
    expect(() => read("{}\n".repeat(20_001))).toThrow(/at most 20000/);
  });

  it("accounts for any bytes without throwing", () => {
    const body = fc.oneof(fc.uint8Array(), fc.json(), fc.string({ unit: "binary" }));
    fc.assert(
      fc.property(body, (bytes) => read(bytes).events.length === 0),
      { seed: 1, numRuns: 500 },
    );
  });
});
