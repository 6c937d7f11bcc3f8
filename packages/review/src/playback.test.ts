import { replay } from "@fireground/engine";
import { simulate } from "@fireground/simulator";
import fc from "fast-check";
import { expect, it } from "vitest";
import { at, houseFire, maydayAnswer, maydayCall, profile, said } from "../test/cases.ts";
import { createPlayback } from "./playback.ts";

const DRILLS = ["mayday-heavy-traffic", "evacuation-missing-member", "silent-button", "four-boxes"];

const byId = (items) => items.toSorted((a, b) => a.id.localeCompare(b.id));
const comparable = ({ incidents, findings, talkgroups, feeds }, lines) => ({
  incidents: byId(incidents),
  findings: byId(findings),
  lines: byId(lines),
  talkgroups,
  feeds,
});

/** Some calls arrive a few places late, some twice, and a dispatcher corrects others. */
function asReceived(events, mishaps) {
  const log = [...events];
  for (const { place, kind } of mishaps) {
    const index = place % log.length;
    const event = log[index];
    if (kind === "late") log.splice(index + 3, 0, ...log.splice(index, 1));
    if (kind === "twice") log.splice(index + 1, 0, event);
    if (kind === "corrected" && event.type === "voice") {
      const { at } = log[index + 2] ?? event;
      log.splice(index + 3, 0, {
        type: "correction",
        id: `c${place}`,
        at,
        target: event.id,
        text: "Say again",
      });
    }
  }
  return log;
}

/** One fresh engine, given everything that had arrived by then. */
function playedUpTo(log, timeMs) {
  const next = log.findIndex((event) => Date.parse(event.at) > timeMs);
  const clock = { type: "clock", at: new Date(timeMs).toISOString() };
  const { lines, ...state } = replay(next < 0 ? log : [...log.slice(0, next), clock], profile);
  return comparable(state, lines);
}

it("shows after any seeks just what playing up to that time shows", async () => {
  const mishap = fc.record({
    place: fc.nat(),
    kind: fc.constantFrom("late", "twice", "corrected"),
  });
  const seek = fc.record({ place: fc.nat(), offsetMs: fc.integer({ min: -1, max: 45_000 }) });
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...DRILLS),
      fc.nat(1000),
      fc.array(mishap, { maxLength: 12 }),
      fc.array(seek, { minLength: 3, maxLength: 3 }),
      async (drill, seed, mishaps, seeks) => {
        const log = asReceived([...simulate({ profile, drill, seed })], mishaps);
        const playback = await createPlayback(log, profile);
        for (const { place, offsetMs } of seeks) {
          const timeMs = Date.parse(log[place % log.length].at) + offsetMs;
          // The second of each pair is a step forward, as in playing, rather than a jump.
          for (const momentMs of [timeMs, timeMs + 20_000]) {
            const { state, lines } = playback.at(momentMs);
            expect(comparable(state, lines)).toEqual(playedUpTo(log, momentMs));
          }
        }
      },
    ),
    { seed: 8, numRuns: 8 },
  );
});

it("shows a deadline that passes between two transmissions, and forgets it on going back", async () => {
  const playback = await createPlayback([...houseFire(), maydayCall(), maydayAnswer(560)], profile);
  const isUnanswered = (seconds) =>
    playback
      .at(Date.parse(at(seconds)))
      .state.findings.some(({ rule, clearedAt }) => rule === "mayday.unacknowledged" && !clearedAt);

  expect([505, 540, 561, 540, 505].map(isUnanswered)).toEqual([false, true, false, true, false]);
});

it("keeps a late call off the board until it arrived", async () => {
  const late = said(400, "T2", "Truck 2 to Command, primary negative");
  const playback = await createPlayback([...houseFire(), late], profile);
  const shows = (seconds) =>
    playback.at(Date.parse(at(seconds))).lines.some(({ id }) => id === late.id);

  expect([410, 420].map(shows)).toEqual([false, true]);
});

it("invents nothing after the record ends, and shows nothing before it begins", async () => {
  const playback = await createPlayback([...houseFire(), maydayCall()], profile);

  expect(playback.at(Date.parse(at(5000))).state).toEqual(playback.at(Date.parse(at(500))).state);
  expect(playback.at(0)).toMatchObject({ lines: [], state: { incidents: [], findings: [] } });
});
