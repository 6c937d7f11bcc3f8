import { describe, expect, it } from "vitest";
import { rig, TEN_WORDS } from "../../test/rig.ts";

const granted = (site) => site.lines("grant").map((line) => line.radio);

describe("asking for a channel", () => {
  it("registers and affiliates a radio, and grants it a channel after the access delay", () => {
    const site = rig();
    site.talk(site.radio("E1-A", "A7"), 2000);
    site.wait(5000);
    expect(site.trace.map(({ atMs, kind }) => `${atMs} ${kind}`)).toEqual([
      "0 register",
      "0 affiliate",
      "300 request",
      "300 grant",
      "2300 unkey",
      "3800 release",
    ]);
  });

  it("bonks a second radio on a talkgroup in use", () => {
    const site = rig();
    site.talk(site.radio("E1-A", "A7"), 5000);
    site.talk(site.radio("E2-A", "A7"), 5000);
    site.wait(9000);
    expect(site.lines("deny")).toMatchObject([{ radio: "E2-A", detail: "talkgroup_busy" }]);
    expect(site.sent()).toMatchObject([{ radio: "E1-A", heardBy: ["E2-A"] }]);
  });

  it("keeps the channel through the hang time, for a reply and against the queue", () => {
    const site = rig({ voiceChannels: 1 });
    site.talk(site.radio("E1-A", "A7"), 2000);
    site.talk(site.radio("E9-A", "B7"), 2000);
    site.wait(2500);
    site.talk(site.radio("E2-A", "A7"), 2000);
    site.wait(10_000);
    expect(granted(site)).toEqual(["E1-A", "E2-A", "E9-A"]);
  });

  it("serves the queue by priority, then recent user, then arrival", () => {
    const site = rig({ voiceChannels: 1, hangTimeMs: 0 });
    const recent = site.radio("recent", "B11");
    site.talk(recent, 500);
    site.wait(1000);
    site.talk(site.radio("holder", "A7"), 5000);
    for (const radio of [
      site.radio("low", "G1"),
      site.radio("early", "B7"),
      site.radio("late", "A11"),
      recent,
      site.radio("main", "A1"),
    ]) {
      site.wait(100);
      site.talk(radio, 500);
    }
    site.wait(20_000);
    expect(granted(site).slice(2)).toEqual(["main", "recent", "early", "late", "low"]);
  });

  it("calls back a radio that let go while queued, and lets an unused grant lapse", () => {
    const site = rig({ voiceChannels: 1, hangTimeMs: 0 });
    const tones = [];
    site.talk(site.radio("E1-A", "A7"), 2000);
    const radio = site.radio("E9-A", "B7");
    const unkey = site.air.hold({
      radio,
      incident: "F1",
      onIndication: ({ tone }) => tones.push(tone),
    });
    site.wait(1000);
    unkey();
    site.wait(10_000);
    expect(tones).toEqual(["busy", "callback"]);
    expect(site.lines("release").map(({ atMs }) => atMs)).toEqual([2300, 5300]);
  });

  it("does not let the late release of a refused press end the next one", () => {
    const site = rig();
    const radio = site.radio("E2-A", "A7");
    site.talk(site.radio("E1-A", "A7"), 500);
    const release = site.air.hold({ radio, incident: "F1" });
    site.wait(1000);
    site.talk(radio, 2000);
    release();
    site.wait(5000);
    expect(site.sent().map((sent) => sent.radio)).toEqual(["E1-A", "E2-A"]);
  });

  it("denies routine traffic when the queue is full", () => {
    const site = rig({ voiceChannels: 1, queueLimit: 1 });
    for (const talkgroup of ["A7", "B7", "B11"]) site.talk(site.radio(talkgroup, talkgroup), 2000);
    site.wait(500);
    expect(site.lines("deny")).toMatchObject([{ radio: "B11", detail: "queue_full" }]);
  });

  it("cuts a talker at the time-out", () => {
    const site = rig({ timeOutMs: 5000 });
    site.talk(site.radio("E1-A", "A7"), 10_000);
    site.wait(11_000);
    expect(site.events()).toMatchObject([
      { text: "aaa bbb ccc ddd eee", cutOff: "time_out", durationMs: 5000 },
    ]);
  });

  it("clips the first words of an eager talker", () => {
    const site = rig({ accessDelayMs: 500 });
    site.talk(site.radio("E1-A", "A7"), 3000, { eager: true });
    site.wait(4000);
    expect(site.events()).toMatchObject([
      { text: "ccc ddd eee fff ggg hhh iii jjj", durationMs: 2500 },
    ]);
  });
});

describe("an emergency", () => {
  function pressAndTalk(site, name, talkgroup, durationMs = 3000) {
    const radio = site.radio(name, talkgroup);
    radio.pressButton();
    site.talk(radio, durationMs);
    return radio;
  }

  it("bumps a field radio on its talkgroup, whose words stop where they were cut", () => {
    const site = rig();
    site.talk(site.radio("E1-A", "A7"), 10_000);
    site.wait(3000);
    pressAndTalk(site, "T2-B", "A7");
    site.wait(10_000);
    expect(site.sent()).toMatchObject([
      { radio: "E1-A", text: "aaa bbb ccc", cutOff: "preempted", endMs: 3300 },
      { radio: "T2-B", text: TEN_WORDS, emergency: true, startMs: 3300, heardBy: ["E1-A"] },
    ]);
  });

  it("is missed by a bumped talker whose radio gives no warning", () => {
    const site = rig({ bumpedTalkerIsWarned: false });
    site.talk(site.radio("E1-A", "A7"), 10_000);
    site.wait(3000);
    pressAndTalk(site, "T2-B", "A7");
    site.wait(10_000);
    expect(site.sent().find(({ emergency }) => emergency).heardBy).toEqual([]);
  });

  it("waits for a console, and talks the moment it unkeys", () => {
    const site = rig();
    site.talk(site.radio("ECC", "A7"), 4000);
    pressAndTalk(site, "T2-B", "A7");
    site.wait(10_000);
    expect(site.sent()).toMatchObject([
      { radio: "ECC", whole: true },
      { radio: "T2-B", startMs: 4000 },
    ]);
  });

  it("takes the channel of the lowest-priority call when all are busy", () => {
    const site = rig({ voiceChannels: 3 });
    site.talk(site.radio("ECC", "G2"), 9000);
    site.talk(site.radio("fire", "B7"), 9000);
    site.talk(site.radio("roads", "G1"), 9000);
    site.wait(1000);
    pressAndTalk(site, "T2-B", "A7");
    site.wait(300);
    expect(site.lines("cut")).toMatchObject([{ radio: "roads", by: "T2-B" }]);
    expect(site.lines("grant").at(-1)).toMatchObject({ radio: "T2-B", waitedMs: 0 });
  });

  it("under top-of-queue cuts nobody, but goes ahead of all who wait", () => {
    const site = rig({ voiceChannels: 1, preemption: "top_of_queue" });
    site.talk(site.radio("holder", "B7"), 4000);
    site.talk(site.radio("main", "A1"), 1000);
    site.wait(1000);
    pressAndTalk(site, "T2-B", "A7");
    site.wait(60_000);
    expect(site.lines("cut")).toEqual([]);
    expect(site.sent()).toMatchObject([
      { radio: "holder" },
      { radio: "T2-B", startMs: 4300 },
      { radio: "main" },
    ]);
  });

  it("with preemption off is bonked like any other", () => {
    const site = rig({ preemption: "off" });
    site.talk(site.radio("E1-A", "A7"), 4000);
    pressAndTalk(site, "T2-B", "A7");
    site.wait(1000);
    expect(site.lines("deny")).toMatchObject([{ radio: "T2-B" }]);
  });

  it.each([
    ["waits", { whole: true }, 3300],
    ["bumps", { cutOff: "preempted" }, 1300],
  ])("meets a second emergency that %s", (secondEmergency, first, startMs) => {
    const site = rig({ secondEmergency });
    pressAndTalk(site, "T2-B", "A7");
    site.wait(1000);
    pressAndTalk(site, "BC101", "A7");
    site.wait(10_000);
    expect(site.sent()).toMatchObject([first, { radio: "BC101", startMs, whole: true }]);
  });

  it("is never stopped by an access list", () => {
    const site = rig();
    site.site.permitOnly("A7", ["BC101"]);
    site.talk(site.radio("E1-A", "A7"), 1000);
    pressAndTalk(site, "T2-B", "A7");
    site.wait(5000);
    expect(site.lines("deny")).toMatchObject([{ radio: "E1-A", detail: "not_permitted" }]);
    expect(granted(site)).toEqual(["T2-B"]);
  });

  it("repeats its alarm from a dead spot until the site hears it", () => {
    const site = rig();
    const radio = site.radio("T2-B", "A7");
    radio.setCoverage(false);
    radio.pressButton();
    site.wait(5000);
    radio.setCoverage(true);
    site.wait(20_000);
    expect(site.lines("alarm")).toMatchObject([{ atMs: 6300 }]);
  });

  it("repeats its alarm until the console acknowledges, and flags calls until reset", () => {
    const site = rig({ alarmNeedsConsole: true });
    const radio = pressAndTalk(site, "T2-B", "A7");
    site.wait(5000);
    radio.acknowledgeAlarm("console");
    site.wait(10_000);
    radio.resetButton();
    site.talk(radio, 1000);
    site.wait(2000);
    expect(site.lines("alarm")).toHaveLength(3);
    expect(site.sent().map(({ emergency }) => emergency)).toEqual([true, false]);
  });

  it("opens a hot mic, which the switch ends", () => {
    const site = rig({ hotMicMs: 10_000 });
    const radio = site.radio("T2-B", "A7");
    site.air.pressButton(radio, "F1");
    site.wait(4000);
    site.talk(radio, 1000);
    site.wait(20_000);
    expect(site.events()).toMatchObject([
      { text: "", emergency: true, durationMs: 3700 },
      { text: TEN_WORDS },
    ]);
  });
});

describe("the console", () => {
  it("takes a talkgroup from a field radio", () => {
    const site = rig();
    site.talk(site.radio("E1-A", "A7"), 10_000);
    site.wait(2300);
    site.talk(site.radio("ECC", "A7"), 1000);
    site.wait(2000);
    expect(site.sent()).toMatchObject([{ text: "aaa bbb", cutOff: "console" }, { radio: "ECC" }]);
  });

  it.each([
    ["interrupt", 1000],
    ["wait", 5300],
  ])(
    "sounds a tone on two talkgroups with one channel, in %s mode",
    (announcementMode, startMs) => {
      const site = rig({ announcementMode });
      site.radio("E9-A", "A1");
      site.talk(site.radio("E1-A", "A7"), 5000);
      site.wait(1000);
      site.talk(site.radio("ECC", "A1"), 2000, { content: "evacuation", talkgroups: ["A7", "A1"] });
      site.wait(10_000);
      expect(site.sent()[1]).toMatchObject({ startMs, heardBy: ["E9-A", "E1-A"] });
      expect(site.events().slice(1)).toMatchObject([
        { type: "tone", talkgroup: "A7" },
        { type: "tone", talkgroup: "A1" },
      ]);
      expect(site.lines("grant").filter(({ radio }) => radio === "ECC")).toHaveLength(1);
    },
  );
});

describe("who hears", () => {
  it("joins patched talkgroups until the patch comes down", () => {
    const site = rig();
    const talker = site.radio("E1-A", "A7");
    site.radio("M9", "A3");
    for (const active of [true, false]) {
      site.site.patch(["A7", "A3"], active);
      site.talk(talker, 1000);
      site.wait(1500);
    }
    expect(site.sent().map(({ heardBy }) => heardBy)).toEqual([["M9"], []]);
  });

  it("keeps talk-around, button and all, from the site and the ECC, even in a dead spot", () => {
    const site = rig({ recordsUnmonitored: true });
    const radio = site.radio("E1-B", "A15");
    site.radio("E1-A", "A15");
    site.radio("ECC", "A1");
    radio.setCoverage(false);
    radio.pressButton();
    site.talk(radio, 1000);
    site.wait(5000);
    expect(site.sent()).toMatchObject([{ heardBy: ["E1-A"] }]);
    expect([site.trace, site.events()]).toEqual([[], []]);
  });

  it.each([
    [false, 0],
    [true, 1],
  ])(
    "with recordsUnmonitored %s records %i calls from a support talkgroup",
    (recordsUnmonitored, count) => {
      const site = rig({ recordsUnmonitored });
      site.talk(site.radio("TK1", "A8"), 1000);
      site.wait(2000);
      expect(site.events()).toHaveLength(count);
    },
  );

  it("cuts a radio that walks into a dead spot, where it neither hears nor is granted", () => {
    const site = rig();
    const radio = site.radio("E1-A", "A7");
    const tones = [];
    site.talk(radio, 10_000);
    site.wait(2300);
    radio.setCoverage(false);
    site.wait(1000);
    site.talk(site.radio("BC101", "A7"), 1000);
    site.talk(radio, 1000, { onIndication: (indication) => tones.push(indication) });
    site.wait(5000);
    expect(site.sent()).toMatchObject([{ cutOff: "signal" }, { radio: "BC101", heardBy: [] }]);
    expect(tones).toEqual([{ tone: "deny", reason: "out_of_range" }]);
  });

  it("cuts the call on a channel that fails, and serves the queue when it is restored", () => {
    const site = rig({ voiceChannels: 2 });
    for (const talkgroup of ["A7", "B7", "B11"]) site.talk(site.radio(talkgroup, talkgroup), 9000);
    site.wait(1000);
    site.site.failChannels(1);
    expect(site.site.view().channels.map(({ state }) => state)).toEqual(["talking", "failed"]);
    site.site.failChannels(-1);
    expect(site.lines("cut")).toMatchObject([{ radio: "B7", detail: "signal" }]);
    expect(granted(site)).toEqual(["A7", "B7", "B11"]);
  });

  it("in failsoft shares channels between talkgroups, and loses ids and the button", () => {
    const site = rig({ voiceChannels: 2 });
    const radio = site.radio("E1-A", "A7");
    site.radio("E9-A", "B11");
    site.radio("E5-A", "B7");
    site.site.setFailsoft(true);
    radio.pressButton();
    site.talk(radio, 1000);
    site.wait(2000);
    expect(site.sent()).toMatchObject([{ heardBy: ["E9-A"], emergency: false }]);
    expect(site.events()[0]).not.toHaveProperty("from");
    expect(site.lines("alarm")).toEqual([]);
  });
});
