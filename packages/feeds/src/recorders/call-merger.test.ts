import { loadProfile } from "@fireground/model/profiles";
import { describe, expect, test } from "vitest";
import { callJson, LOG_HEADER, logRow, mp3, T0 } from "../../../../fixtures/support/recordings.ts";
import { callEventHeader, callEventReader } from "./call-event-log.ts";
import { readCallJson } from "./call-json.ts";
import { createCallMerger } from "./call-merger.ts";
import { readCallUpload } from "./call-upload.ts";
import { readPluginMessage } from "./plugin-messages.ts";
import { readRadio } from "./sdrtrunk-ids.ts";

const base = loadProfile("carroll-2025");
const RADIOS = { 911: "E91", 311: "E31", 100: "BC101", 900: "Dispatch" };
const profileWith = (radios, number = "1207") => ({
  ...base,
  talkgroups: { ...base.talkgroups, A7: { ...base.talkgroups.A7, aliases: [number] } },
  radios: Object.entries(radios).map(([id, unit]) => ({ id, unit })),
});

/** A live feed, with the lines as a pane would show them. */
function listening(profile = profileWith(RADIOS)) {
  const merger = createCallMerger(profile, {
    untranscribed: "pending",
    isWorking: (id) => id === "A7",
  });
  const logged = new Map();
  const log = (events) => {
    for (const event of events) if (!logged.has(event.id)) logged.set(event.id, event);
  };
  return {
    merger,
    /** Gives a function that answers for the transcriber, and says whether it was asked. */
    hear(activity) {
      const { events, wordless } = merger.admit(activity, "feed");
      log(events);
      return (text) => {
        const wanted = wordless.map(({ transcript }) => transcript).filter(merger.wantsWords);
        log(merger.admitWords(wanted.map((transcript) => ({ ...transcript, text }))));
        return wanted.length > 0;
      };
    },
    lines: () => [
      ...new Map([...logged.values()].map((each) => [each.transcribes ?? each.id, each])).values(),
    ],
    alarms: () =>
      [...logged.values()]
        .filter(
          ({ type, emergency, transcribes }) =>
            type === "emergency_button" || (emergency && !transcribes),
        )
        .map(({ from }) => from),
  };
}

function recording(site, errors, fields = {}, turns = [[911, 0, 4]]) {
  const json = callJson(turns, { short_name: site, talkgroup_tag: "", ...fields });
  for (const span of json.freqList) span.error_count = errors;
  return readCallJson(json, `${site}-${errors}-${json.talkgroup}.wav`);
}

const MAYDAY = "Mayday, Engine 91 is trapped";

describe.each([["first"], ["last"]])("copies of a call, when the good one comes %s,", (order) => {
  function linesOf(good, poor, poorWords, isSlow = false) {
    const feed = listening();
    const copies = [
      [good, MAYDAY],
      [poor, poorWords],
    ];
    const answers = (order === "first" ? copies : copies.toReversed()).map(([call, words]) => {
      const answer = feed.hear(call);
      if (!isSlow) answer(words);
      return () => answer(words);
    });
    if (isSlow) for (const answer of answers) answer();
    return feed.lines();
  }

  test.each([
    ["gave no words", recording("north", 900), ""],
    ["gave the wrong words", recording("north", 900), "Maybe the engine, not once, is strapped in"],
    ["gave no words and counted no errors", recording("north", 0), ""],
    ["has the same system's name", recording("south", 900), ""],
    ["is filed under an unknown talkgroup", recording("south", 5, { talkgroup: 4000 }), MAYDAY],
    [
      "is filed under an idle fireground",
      recording("south", 5, { talkgroup: 4000, talkgroup_tag: "A9" }),
      "",
    ],
  ])("are one line with its words if the other %s", (_, poor, words) => {
    for (const isSlow of [false, true]) {
      expect(linesOf(recording("south", 5), poor, words, isSlow)).toMatchObject([
        { talkgroup: "A7", from: "E91", text: MAYDAY },
      ]);
    }
  });

  test("are one line if a relay has encoded one again", async () => {
    const parts = new Map(
      Object.entries({ system: "1", talkgroup: "1207", dateTime: `${T0}`, source: "911" }),
    );
    const [good, relayed] = await Promise.all(
      [mp3(100, 1), mp3(102, 2)].map(async (audio, index) => ({
        ...(await readCallUpload(parts, audio)).call,
        audio: `${index}.mp3`,
      })),
    );

    expect(linesOf(good, relayed, "")).toMatchObject([{ text: MAYDAY }]);
  });
});

test("a copy with more errors is not transcribed once a cleaner one has given words", () => {
  const feed = listening();

  feed.hear(recording("south", 5))("Engine 91 on scene");

  expect(feed.hear(recording("north", 900))("Engine 9")).toBe(false);
});

test("a cleaner copy replaces routine words, but never takes a MAYDAY away", () => {
  const shownAfter = (first) => {
    const feed = listening();
    feed.hear(recording("north", 900))(first);
    feed.hear(recording("south", 5))("Engine 91 on scene");
    return feed.lines().map(({ text }) => text);
  };

  expect(shownAfter("And in nine to one, on the scene")).toEqual(["Engine 91 on scene"]);
  expect(shownAfter(MAYDAY)).toEqual([MAYDAY]);
});

test("a console's announcement on two talkgroups stays on both", () => {
  const feed = listening();

  feed.hear(recording("south", 0, {}, [[900, 0, 4]]));
  feed.hear(recording("south", 0, { talkgroup: 4000, freq: 852e6 }, [[900, 0, 4]]));

  expect(feed.lines()).toHaveLength(2);
});

test("a call keeps the id that release 0.1.0 gave it", () => {
  const ids = [911, 0].map((radio) => {
    const feed = listening(profileWith({ 0: "Dispatch" }));
    feed.hear(recording("south", 5, {}, [[radio, 0, 4]]));
    return feed.lines()[0].id;
  });

  expect(ids).toEqual(["call-40009e62071582eb2808", "call-7bce20ee650b77fc3f09"]);
});

describe("trunk-recorder's flagged call", () => {
  const opening = (unit, fields = {}) => {
    const call = {
      call_num: 5,
      sys_name: "south",
      talkgroup: 1207,
      start_time: T0,
      emergency: true,
      unit,
      ...fields,
    };
    return readPluginMessage({ type: "call_start", call }).activity[0];
  };
  const flagged = (site, ...turns) => recording(site, 0, { emergency: 1 }, turns);

  test.each([
    ["is announced again for each reply", [opening(911), opening(900), opening(100)], ["E91"]],
    ["names its radio late", [opening(-1), opening(911), opening(100)], [undefined, "E91"]],
    [
      "names it only in the recording",
      [opening(-1), opening(900), flagged("south", [911, 1, 3])],
      [undefined, "E91"],
    ],
    ["recorded only the replies", [opening(911), flagged("south", [311, 2, 3])], ["E91"]],
    [
      "reached a second site in time for the reply",
      [flagged("south", [911, 0, 3], [311, 4, 3]), flagged("north", [311, 4, 3])],
      ["E91"],
    ],
    [
      "is followed by another radio's own",
      [opening(911), opening(311, { call_num: 6, start_time: T0 + 5 })],
      ["E91", "E31"],
    ],
  ])("%s", (_, reports, alarms) => {
    const feed = listening();

    reports.forEach(feed.hear);

    expect(feed.alarms()).toEqual(alarms);
  });
});

test("trunk-recorder's list of active calls says who is on the air", () => {
  const call = { sys_name: "south", talkgroup: 1207, start_time: T0, unit: 100, call_state: 1 };
  const { recording: calls } = readPluginMessage({
    type: "calls_active",
    calls: [call, { ...call, call_state: 0 }, null],
  });

  expect(calls.map((each) => listening().merger.onAir(each, "feed"))).toMatchObject([
    { type: "on_air", talkgroup: "A7", from: "BC101" },
  ]);
});

describe("SDRTrunk's log", () => {
  const read = (row) => callEventReader(callEventHeader(LOG_HEADER), "UTC")(logRow(row).trim());
  function alarmsOf(rows, profile?) {
    const feed = listening(profile);
    for (const activity of rows.map(read))
      if (activity && feed.merger.concerns(activity)) feed.hear(activity);
    return feed.alarms();
  }
  const time = (seconds) => `2025:10:04:14:00:${seconds}`;
  const answer = {
    event: "Response",
    from: "16777213",
    to: " (911)",
    details: "ACKNOWLEDGE EMERGENCY ALARM REQUEST",
  };
  const motorola = { event: "EMERGENCY", from: "911", details: "RADIO EMERGENCY ALARM ACTIVATION" };
  const grant = { details: "PHASE 1 CHANNEL GRANT PRI4 EMERGENCY CIRCUIT", from: "911" };

  test.each([
    ["the standard answer", [answer]],
    [
      "a refusal",
      [{ ...answer, from: "", details: "DENY: EMERGENCY ALARM REQUEST REASON: NO_RESOURCE" }],
    ],
    ["the request itself", [{ event: "Request", from: "911", details: "EMERGENCY ALARM" }]],
    ["a visitor's", [{ ...answer, to: "[Spare] (ROAM 911(781824.801.44))" }]],
    [
      "repeats on both channels",
      [motorola, { ...motorola, from: "", time: time("01") }, { ...answer, time: time("02") }],
    ],
    [
      "a flagged call and its replies",
      [grant, { ...grant, ms: "15000" }, { ...grant, from: "311", id: "2", time: time("17") }],
    ],
  ])("gives one alarm for %s", (_, rows) => {
    expect(alarmsOf(rows)).toEqual(["E91"]);
  });

  test("gives none for other answers, or for a cancelled alarm", () => {
    const rows = ["ACKNOWLEDGE STATUS UPDATE", "CANCEL EMERGENCY ALARM"].map((details) => ({
      ...answer,
      details,
    }));

    expect(alarmsOf(rows)).toEqual([]);
  });

  test("gives a second radio's press during the first's call", () => {
    expect(alarmsOf([grant, { ...answer, to: " (311)", time: time("02") }])).toEqual([
      "E91",
      "E31",
    ]);
  });

  test("names no system, and matches a profile that does", () => {
    const twoSystems = { "cofire:911": "E91", "town:911": "E5" };

    expect(alarmsOf([answer], profileWith({ "cofire:911": "E91" }))).toEqual(["E91"]);
    expect(alarmsOf([{ ...motorola, to: " (1207)" }], profileWith({}, "cofire:1207"))).toHaveLength(
      1,
    );
    expect(alarmsOf([answer], profileWith(twoSystems))).toEqual(["E91 or E5"]);
  });

  test("knows a visitor by its home id", () => {
    const row = {
      ...grant,
      from: "ROAM 16000001(781824.801.44)",
      to: "[Tac] (ISSI 1207(781824.801.7))",
    };

    expect(alarmsOf([row], profileWith({ "781824.801.44": "T2" }))).toEqual(["T2"]);
  });
});

test.each([
  ["ISSI 781824.801.44", "44"],
  ["ROAM 0(781824.801.44)", "44"],
  ["ROAM-911-781824.801.44-", "911"],
  ["911_781824_801_44", "911"],
  ["10.51.1.116", undefined],
])("SDRTrunk's radio %s is %s", (written, radioId) => {
  expect(readRadio(written).radioId).toBe(radioId);
});

test.each([
  ["a console if the profile lists it", { 0: "Dispatch" }, {}, "ECC"],
  ["nobody if a pattern only happens to match", { "(\\d+)": "E$1" }, {}, undefined],
  ["nobody when it opens an emergency", { 0: "Dispatch" }, { emergency: 1 }, undefined],
])("radio 0 is %s", (_, radios, fields, from) => {
  const feed = listening(profileWith(radios));

  feed.hear(recording("south", 0, fields, [[0, 0, 2]]));

  expect(feed.lines().map((line) => line.from)).toEqual([from]);
});

test("Rdio Scanner 7 relays a call's radios and errors under its own names", async () => {
  const units = [
    { Id: 71, Offset: 0, UnitRef: 911 },
    { Id: 72, Offset: 2, UnitRef: 100 },
  ];
  const frequencies = [
    { Offset: 0, Errors: 3, Spikes: 1 },
    { Offset: 2, Errors: 0, Spikes: 0 },
  ];
  const fields = { system: 1, talkgroup: 1207, timestamp: T0 * 1000, units, frequencies };
  const parts = new Map(Object.entries(fields).map(([key, value]) => [key, JSON.stringify(value)]));

  expect((await readCallUpload(parts, mp3(100))).call.transmissions).toMatchObject([
    { radioId: "911", errors: 4 },
    { radioId: "100", offsetMs: 2000 },
  ]);
});
