// Random radios do random things to a small site; the trace and the view are then judged.
import fc from "fast-check";
import { expect, it } from "vitest";
import { rig } from "../../test/rig.ts";

const TALKGROUPS = ["A1", "A7", "B7", "A8", "G1"];
const NAMES = ["ECC", "ECC", "R1", "R2", "R3", "R4", "R5", "R6", "R7"];

const settings = fc.record({
  voiceChannels: fc.integer({ min: 1, max: 3 }),
  hangTimeMs: fc.constantFrom(0, 1500),
  timeOutMs: fc.constantFrom(4000, 60_000),
  hotMicMs: fc.constantFrom(0, 3000),
  preemption: fc.constantFrom("ruthless", "top_of_queue", "off"),
  secondEmergency: fc.constantFrom("waits", "bumps"),
  announcementMode: fc.constantFrom("interrupt", "wait"),
  bumpedTalkerIsWarned: fc.boolean(),
});

const ACTS = [
  "press",
  "press",
  "reset",
  "select",
  "tap",
  "announce",
  "patch",
  "list",
  "coverage",
  "channel",
  "failsoft",
];
const steps = fc.array(
  fc.record({
    act: fc.oneof(fc.constant("talk"), fc.constantFrom(...ACTS)),
    who: fc.nat(NAMES.length - 1),
    talkgroup: fc.constantFrom(...TALKGROUPS),
    on: fc.boolean(),
    lengthMs: fc.integer({ min: 100, max: 8000 }),
    gapMs: fc.constantFrom(0, 100, 300, 900),
  }),
  { minLength: 30, maxLength: 120 },
);

function play(given, script, afterEach = () => {}) {
  const bench = rig(given);
  const { site, air } = bench;
  const radios = NAMES.map((name, index) =>
    bench.radio(name, TALKGROUPS[index % TALKGROUPS.length]),
  );
  for (const { act, who, talkgroup, on, lengthMs, gapMs } of script) {
    const radio = radios[who];
    const both = [...new Set([radio.talkgroup, talkgroup])];
    if (act === "talk" && air.canKey(radio)) bench.talk(radio, lengthMs);
    if (act === "announce" && air.canKey(radios[0]))
      bench.talk(radios[0], lengthMs, { talkgroups: both });
    if (act === "tap" && air.canKey(radio)) {
      const unkey = air.hold({ radio, incident: "F1" });
      bench.wait(400);
      unkey();
    }
    if (act === "press" && !radio.isConsole) air.pressButton(radio, "F1");
    if (act === "reset") radio.resetButton();
    if (act === "select") radio.select(talkgroup);
    if (act === "coverage" && !radio.isConsole) radio.setCoverage(on);
    if (act === "patch") site.patch(both, on);
    if (act === "list") site.permitOnly(talkgroup, on ? ["R1"] : undefined);
    if (act === "channel") site.failChannels(on ? 1 : -1);
    if (act === "failsoft") site.setFailsoft(on && who === 0);
    bench.wait(gapMs);
    afterEach(site);
  }
  bench.wait(600_000);
  return { ...bench, radios };
}

const holds = (judge, arbitrary = settings) =>
  fc.assert(fc.property(arbitrary, steps, judge), { seed: 5, numRuns: 200 });

it("carries one call on a channel, and one talker on a talkgroup, at a time", () => {
  holds((given, script) => {
    const bench = play(given, script);
    const talking = new Set();
    for (const { kind, channel } of bench.trace) {
      if (kind === "grant" || kind === "release") expect(talking.has(channel)).toBe(false);
      if (kind === "grant") talking.add(channel);
      if (kind === "unkey" || kind === "cut") talking.delete(channel);
    }
    for (const talkgroup of TALKGROUPS) {
      const heard = bench.sent().filter(({ reach }) => reach.includes(talkgroup));
      heard.sort((a, b) => a.startMs - b.startMs || a.endMs - b.endMs);
      expect(
        heard.filter(({ startMs }, index) => startMs < (heard[index - 1]?.endMs ?? 0)),
      ).toEqual([]);
    }
  });
});

it("never bumps a console", () => {
  holds((given, script) => {
    const cuts = play(given, script).lines("cut");
    expect(cuts.filter(({ radio, detail }) => radio === "ECC" && detail !== "signal")).toEqual([]);
  });
});

it("never keeps an emergency waiting behind routine traffic", () => {
  const isRoutine = ({ radio, emergency }) => radio !== "ECC" && !emergency;
  let waits = 0;
  const ruthless = settings.map((given) => ({ ...given, preemption: "ruthless" }));
  holds((given, script) => {
    const bench = play(given, script, (site) => {
      const { channels, queue } = site.view();
      const talkers = channels.filter(({ state }) => state === "talking").map(({ call }) => call);
      const working = channels.filter(({ state }) => state !== "failed");
      for (const waiting of queue.filter(({ emergency }) => emergency)) {
        waits++;
        const shares = (call) => call.talkgroups.some((id) => waiting.talkgroups.includes(id));
        const ahead = [...talkers, ...queue.filter((call) => call !== waiting && call.emergency)];
        const talkgroupHeld = ahead.some((call) => !isRoutine(call) && shares(call));
        const poolHeld = talkers.length === working.length && !talkers.some(isRoutine);
        expect(talkgroupHeld || poolHeld).toBe(true);
      }
    });
    const refused = bench.lines("deny").filter(({ emergency }) => emergency);
    expect(refused.filter(({ detail }) => detail !== "out_of_range")).toEqual([]);
  }, ruthless);
  expect(waits).toBeGreaterThan(50);
});

it("drains the queue and frees every channel once the load stops", () => {
  holds((given, script) => {
    const { site, air, radios } = play(given, script);
    const { queue, channels } = site.view();
    expect(queue).toEqual([]);
    expect(channels.filter(({ call }) => call)).toEqual([]);
    expect(radios.filter(({ keyed }) => keyed)).toEqual([]);
    expect(air.isIdle).toBe(true);
  });
});
