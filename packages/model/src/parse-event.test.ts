import fc from "fast-check";
import { expect, test } from "vitest";
import { LIMITS } from "./limits.ts";
import { parseEvent } from "./parse-event.ts";

const voice = { at: "2025-10-04T14:00:00Z", type: "voice", talkgroup: "A7", text: "Copy" };

test("unknown fields are dropped", () => {
  expect(parseEvent({ ...voice, vendor: 1 })).toEqual({ ok: true, event: voice });
});

test("numbers stand for names, and null or empty for absent", () => {
  const given = { ...voice, talkgroup: 4711, radioId: 71, from: null, id: "", emergency: 1 };

  expect(parseEvent(given)).toEqual({
    ok: true,
    event: { ...voice, talkgroup: "4711", radioId: "71", emergency: true },
  });
});

test.each([
  [[voice], "must be a JSON object"],
  [null, "must be a JSON object"],
  [{ ...voice, type: undefined }, '"type" is missing'],
  [{ ...voice, type: "shout" }, 'unknown type "shout"'],
  [{ ...voice, at: "yesterday" }, '"at": expected an ISO 8601 time'],
  [{ ...voice, at: "2025-02-30T14:00:00Z" }, '"at"'],
  [{ ...voice, type: "mdt", from: "E91" }, '"status" is missing'],
  [{ ...voice, text: "x".repeat(LIMITS.textChars + 1) }, '"text"'],
  [{ ...voice, reports: [{ kind: "par", personnel: -1 }] }, '"reports.0.personnel"'],
])("bad event %# is rejected with its cause", (value, reason) => {
  expect(parseEvent(value)).toEqual({ ok: false, reason: expect.stringContaining(reason) });
});

test("any JSON in any field is rejected with a reason, or gives an event that reads back the same", () => {
  const fields = fc.constantFrom("at", "type", "id", "alarm", "emergency", "reports", "talkgroup");
  const values = fc.oneof(fc.jsonValue(), fc.constant({ toString: 1 }));
  fc.assert(
    fc.property(fc.dictionary(fields, values), (changes) => {
      const parsed = parseEvent({ ...voice, ...changes });
      if (parsed.ok) expect(parseEvent(parsed.event)).toEqual(parsed);
      else expect(parsed.reason).not.toBe("");
    }),
    { seed: 1, numRuns: 300 },
  );
});
