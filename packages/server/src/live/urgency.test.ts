import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { profile } from "../../test/server.ts";
import { mayday, voice } from "../../test/traffic.ts";
import { SERVER_LIMITS } from "../limits.ts";
import { urgencyCheck } from "./urgency.ts";

const own = { ...profile, phrases: { mayday: ["code red"] } };
const routine = voice("Engine 91 is on scene with nothing showing. ".repeat(20));
const codeRed = voice("Code red, code red");
const routineOf = (chars: number) => Array(Math.ceil(chars / routine.text.length)).fill(routine);

beforeEach(() => void vi.useFakeTimers({ toFake: ["performance"] }));
afterEach(() => void vi.useRealTimers());

it.each([
  [voice("All units abandon the building"), true],
  [codeRed, true],
  [voice("We have an emergency"), true],
  [voice("", { emergency: true }), true],
  [voice("", { reports: [{ kind: "evacuation" }] }), true],
  [{ type: "emergency_button", at: routine.at }, true],
  [voice("Fire is knocked down, we need air bottles"), false],
])("judges event %# by its words, flag or reports", (event, urgent) => {
  expect(urgencyCheck(own)([routine, event])).toBe(urgent);
});

it("parses only the start of a huge batch, which leaves the allowance for the next", () => {
  const mayBeUrgent = urgencyCheck(own);
  const flood = routineOf(SERVER_LIMITS.overLimitCharsPerSecond);

  expect(mayBeUrgent([...flood, codeRed])).toBe(false);
  expect(mayBeUrgent([...flood, mayday()])).toBe(true);
  expect(mayBeUrgent([codeRed])).toBe(true);
});

it("goes by plain words once a flood has used the second's allowance", () => {
  const mayBeUrgent = urgencyCheck(own);

  for (const event of routineOf(SERVER_LIMITS.overLimitCharsPerSecond)) mayBeUrgent([event]);

  expect(mayBeUrgent([codeRed])).toBe(false);
  expect(mayBeUrgent([mayday()])).toBe(true);
  expect(mayBeUrgent([voice("All units abandon the building")])).toBe(true);
  vi.advanceTimersByTime(1000);
  expect(mayBeUrgent([codeRed])).toBe(true);
});
