import { describe, expect, it } from "vitest";
import { FeedClocks } from "./feed-clocks.ts";
import { observe } from "./radio-clock.ts";

const WALL = Date.parse("2030-06-01T12:00:00Z");
const MINUTE = 60_000;

/** Times are in minutes from `WALL`. `send` gives those at which its events were logged. */
function server() {
  const troubles = new Map();
  const clocks = new FeedClocks({ raise: (id, message) => troubles.set(id, message) });
  let clock = {};
  function send(now: number, times: number[], fields = {}) {
    const wallMs = WALL + now * MINUTE;
    const batch = times.map((at) => ({
      type: "voice",
      at: new Date(WALL + at * MINUTE).toISOString(),
      ...fields,
    }));
    return batch.map((event) => {
      const dated = clocks.date(event, batch, clock, wallMs);
      clock = observe(clock, dated, wallMs);
      return (Date.parse(dated.at) - WALL) / MINUTE;
    });
  }
  return { send, trouble: () => troubles.get("clock-behind") };
}

describe("a feed whose clock is behind", () => {
  it("by a zone, among live traffic, is flagged and dated by its arrival, words and all", () => {
    const { send, trouble } = server();
    send(0, [0]);

    expect(send(1, [-300, -299], { source: "north" })).toEqual([0, 1]);
    expect(send(2, [-298], { source: "north", id: "call" })).toEqual([2]);
    expect(send(3, [-298], { source: "north", transcribes: "call" })).toEqual([2]);
    expect(trouble()).toContain("north is 300 minutes behind");
  });

  it.each([10, 137, 5_000_011])(
    "by %i minutes is flagged at once, and dated again once that holds",
    (lag) => {
      const { send, trouble } = server();
      send(0, [0]);

      expect(send(0, [-lag])).toEqual([-lag]);
      expect(trouble()).toContain("may be behind");
      expect(send(1, [1 - lag])).toEqual([1]);
    },
  );
});

describe("traffic that is only late keeps its times:", () => {
  it("a backlog after an outage", () => {
    const { send } = server();
    send(-61, [-61]);

    for (const at of [-60, -45, -30, -4]) expect(send(0, [at])).toEqual([at]);
  });

  it("a backlog while another feed was live", () => {
    const { send } = server();
    send(0, [0], { source: "cad" });

    for (const at of [-70, -61, -60.9, -60])
      expect(send(0, [at], { source: "north" })).toEqual([at]);
  });

  it("a whole past incident, and words that waited in the queue", () => {
    const { send } = server();
    send(0, [0]);

    expect(send(0, [-140, -120])).toEqual([-140, -120]);
    expect(send(0, [-60], { transcribes: "call" })).toEqual([-60]);
  });

  it("old traffic alone, which the server's clock follows", () => {
    const { send, trouble } = server();

    expect([send(0, [-300]), send(2, [-298])]).toEqual([[-300], [-298]]);
    expect(trouble()).toBeUndefined();
  });
});
