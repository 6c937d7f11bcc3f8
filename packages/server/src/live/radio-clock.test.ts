import { describe, expect, it } from "vitest";
import { believable, deadlineTimeMs, observe, presentMs } from "./radio-clock.ts";

const WALL = Date.parse("2030-06-01T12:00:00Z");
const PAST = Date.parse("2025-03-01T10:00:00Z");
const event = (atMs, fields = {}) => ({
  type: "voice",
  at: new Date(atMs).toISOString(),
  ...fields,
});

describe("the radio clock", () => {
  it("is the wall clock for live and merely late traffic", () => {
    const clock = observe({}, event(WALL - 600_000), WALL);

    expect(presentMs(clock, WALL + 5)).toBe(WALL + 5);
  });

  it("waits at a past event for the rest, then runs on from it", () => {
    const clock = observe({}, event(PAST), WALL);

    expect(presentMs(clock, WALL + 29_000)).toBe(PAST);
    expect(presentMs(clock, WALL + 40_000)).toBe(PAST + 10_000);
  });

  it("does not wait for a live feed whose clock is simply behind", () => {
    let clock = {};
    for (const ms of [0, 20_000, 40_000]) clock = observe(clock, event(PAST + ms), WALL + ms);

    expect(presentMs(clock, WALL + 50_000)).toBe(PAST + 50_000);
  });

  it("among live traffic shows the wall clock, and holds back no live deadline", () => {
    const live = observe(observe({}, event(PAST), WALL), event(WALL), WALL);

    const mixed = observe(live, event(PAST), WALL, WALL + 10_000);

    expect(presentMs(mixed, WALL)).toBe(WALL);
    expect(deadlineTimeMs(mixed, WALL + 9_999)).toBe(PAST);
    expect(deadlineTimeMs(mixed, WALL + 10_000)).toBe(WALL + 10_000);
    expect(deadlineTimeMs(observe(mixed, event(WALL, { user: "dana" }), WALL), WALL)).toBe(WALL);
  });

  it("is not moved by its own ticks, by feed status or by a dispatcher", () => {
    const clock = observe({}, event(PAST), WALL);
    const later = WALL + 90_000;

    for (const other of [
      event(presentMs(clock, later), { type: "clock" }),
      event(PAST + 1, { type: "feed_status" }),
      event(PAST + 1, { user: "dana" }),
    ]) {
      expect(observe(clock, other, later)).toBe(clock);
    }
  });

  it("gives an event dated far ahead the present time, and keeps what it claimed", () => {
    const [near, far] = [event(WALL + 30_000), event(WALL + 3_600_000)];

    expect(believable(near, {}, WALL)).toBe(near);
    expect(believable(far, {}, WALL)).toEqual({ ...event(WALL), reportedAt: far.at });
  });
});
