import { loadProfile } from "@fireground/model/profiles";
import { describe, expect, test } from "vitest";
import {
  callJson,
  LOG_HEADER,
  logRow,
  T0,
  type Turn,
} from "../../../../fixtures/support/recordings.ts";
import type { RadioActivity } from "./activity.ts";
import { readCallEventLog } from "./call-event-log.ts";
import { readCallJson } from "./call-json.ts";
import { createCallMerger } from "./call-merger.ts";
import { recorderEvents } from "./recorder-events.ts";

const base = loadProfile("carroll-2025");
const plan = (use, ...aliases) => ({ zone: "A", use, aliases });
const profile = {
  ...base,
  talkgroups: {
    ...base.talkgroups,
    OPS: plan("operations", "300"),
    TAC: plan("fireground", "301"),
    TOWN: plan("operations", "town:1"),
  },
  radios: [{ id: "71(\\d\\d)1", unit: "E$1-A" }],
};

const call = (turns: Turn[], fields = {}) => readCallJson(callJson(turns, fields), "north.wav");
const south = (turns: Turn[], fields = {}) =>
  call(turns, { short_name: "south", freq: 852e6, ...fields });
const eventsOf = (...activity: RadioActivity[]) => recorderEvents(activity, profile);
const radiosOf = (...activity: RadioActivity[]) =>
  eventsOf(...activity).map((event) => event.radioId);

describe("names", () => {
  test("a talkgroup is known by system and number, then by number, then by tag", () => {
    const talkgroups = [
      { short_name: "town", talkgroup: 1, talkgroup_tag: "" },
      { short_name: "city", talkgroup: 1, talkgroup_tag: "" },
      { talkgroup: 300 },
      { talkgroup_tag: "FG10" },
      { talkgroup_tag: "Roads" },
    ].map((fields) => eventsOf(call([[1, 0, 1]], fields))[0].talkgroup);

    expect(talkgroups).toEqual(["TOWN", "city:1", "OPS", "A7", "Roads"]);
  });

  test.each([
    [71911, "Spare", "E91-A"],
    [5, "Engine 12 Officer", "E12"],
    [5, "Dispatch", "ECC"],
    [5, "Dispatch Van 4", "Dispatch Van 4"],
  ])("radio %i tagged %s is %s", (radio, tag, from) => {
    expect(eventsOf(call([[radio, 0, 1, tag]]))).toMatchObject([{ from }]);
  });

  test("a radio's registration names it and places its button", () => {
    const events = eventsOf(
      { kind: "button", atMs: T0 * 1000, radioId: "5" },
      { kind: "sighting", radioId: "5", radioTag: "T2", talkgroup: "301" },
    );

    expect(events).toMatchObject([{ type: "emergency_button", from: "T2", talkgroup: "TAC" }]);
  });
});

test("only the radio that opened an emergency call is in emergency", () => {
  const events = eventsOf(
    call(
      [
        [1, 0, 2],
        [2, 3, 2],
      ],
      { emergency: 1 },
    ),
  );

  expect(events.map((event) => event.emergency)).toEqual([true, undefined]);
});

test("each call says why it has no words", () => {
  const calls = [
    call([[1, 0, 1]]),
    call([[2, 5, 1]], { encrypted: 1 }),
    readCallJson(callJson([[3, 9, 1]])),
  ];

  expect(eventsOf(...calls).map((event) => event.untranscribed)).toEqual([
    "no_transcriber",
    "encrypted",
    "no_audio",
  ]);
});

describe("a transcript beside a call", () => {
  const twoRadios = call(
    [
      [1, 0, 2, "Spare 4"],
      [2, 6, 2],
    ],
    { emergency: 1 },
  );

  test("gives each radio its words", () => {
    const speech = [
      { text: "Mayday", startMs: 0, endMs: 1900 },
      { text: "Go ahead", startMs: 1900, endMs: 4000 },
    ];
    const events = eventsOf({ ...twoRadios, speech });

    expect(events).toMatchObject([
      { radioId: "1", text: "Mayday", emergency: true, from: "Spare 4" },
      { radioId: "2", text: "Go ahead" },
    ]);
    expect(events.filter((event) => event.untranscribed || event.transcribes)).toEqual([]);
  });

  test("with no times is pinned on neither radio", () => {
    const spoken = eventsOf({ ...twoRadios, speech: [{ text: "Mayday" }] }).filter(
      ({ text }) => text,
    );

    expect(spoken.map(({ text, radioId }) => [text, radioId])).toEqual([["Mayday", undefined]]);
  });
});

describe("the same call from two sites", () => {
  test("is logged once, with the quick reply that only one of them caught", () => {
    expect(
      radiosOf(
        call([[1, 0, 4]]),
        south([
          [1, 1, 3.9],
          [2, 5, 0.5],
        ]),
      ),
    ).toEqual(["1", "2"]);
  });

  test("keeps a second key-up by the same radio", () => {
    expect(
      radiosOf(
        call([[1, 1, 0.7]]),
        south([
          [1, 0, 0.6],
          [1, 1, 0.7],
        ]),
      ),
    ).toEqual(["1", "1"]);
  });

  test("is as long as the copy that heard the most", () => {
    expect(eventsOf(call([[1, 0, 10]]), south([[1, 4, 6]]))).toMatchObject([
      { durationMs: 10_000 },
    ]);
    expect(eventsOf(call([[1, 0, 2]]), south([[1, 1, 10]]))).toMatchObject([
      { durationMs: 10_000 },
    ]);
  });

  test("with no radio ids is matched by time and length", () => {
    expect(radiosOf(call([[-1, 0, 4]]), south([[-1, 1, 4.1]]))).toHaveLength(1);
    expect(radiosOf(call([[-1, 0, 4]]), south([[-1, 1, 1]]))).toHaveLength(2);
  });

  test("still alarms when only the second site saw the flag", () => {
    expect(eventsOf(call([[1, 0, 4]]), south([[1, 1, 4]], { emergency: 1 }))).toMatchObject([
      { type: "voice" },
      { type: "emergency_button", radioId: "1", talkgroup: "A7" },
    ]);
  });

  test("gives that alarm again if it is offered again, as after a failed write", () => {
    const merger = createCallMerger(profile, { untranscribed: "pending" });
    const flagged = south([[1, 1, 4]], { emergency: 1 });
    merger.admit(call([[1, 0, 4]]));

    const first = merger.admit(flagged);

    expect(first.events).toMatchObject([{ type: "emergency_button" }]);
    expect(merger.admit(flagged)).toEqual(first);
  });

  test("is not confused with a reply on one receiver, or with another system's talkgroup 1", () => {
    const channelOne = (name) =>
      call([[-1, 0, 3]], { short_name: name, talkgroup: 1, talkgroup_tag: "" });

    expect(radiosOf(call([[-1, 0, 1]]), call([[-1, 1, 1]]))).toHaveLength(2);
    expect(radiosOf(channelOne("city"), channelOne("village"))).toHaveLength(2);
  });

  test("gives way to its recording when a control-channel log lists it too", () => {
    const { activity } = readCallEventLog(LOG_HEADER + logRow({ from: "1", ms: "6000" }), "UTC");

    expect(eventsOf(...activity, call([[1, 2, 4]]))).toMatchObject([
      { audio: "north.wav", durationMs: 4000 },
    ]);
  });
});

describe("a patch", () => {
  const onSupergroup = (after: number, fields = {}) =>
    call([[1, after, 1]], { talkgroup: 9, talkgroup_tag: "", ...fields });
  const patched = onSupergroup(0, { patched_talkgroups: [9, 300, 301] });

  test("puts its traffic on the fireground among its members, also when only its number is given", () => {
    expect(eventsOf(patched, onSupergroup(60))).toMatchObject([
      { type: "patch", talkgroups: ["cofire:9", "OPS", "TAC"], active: true },
      { talkgroup: "TAC" },
      { talkgroup: "TAC" },
    ]);
  });

  test("puts a button on that member too", () => {
    const press = {
      kind: "button",
      system: "cofire",
      talkgroup: "9",
      atMs: (T0 + 60) * 1000,
    } as const;

    expect(eventsOf(patched, press).at(-1)).toMatchObject({
      type: "emergency_button",
      talkgroup: "TAC",
    });
  });

  test("puts a radio on the member that it joined", () => {
    const joined = { kind: "sighting", system: "cofire", radioId: "1", talkgroup: "300" } as const;

    expect(eventsOf(joined, patched)[1]).toMatchObject({ talkgroup: "OPS" });
  });

  test.each([
    ["a member is heard alone", call([[2, 60, 1]], { talkgroup: 300 })],
    ["it goes unheard for half an hour", call([[2, 1801, 1]])],
  ])("ends when %s", (_, later) => {
    expect(eventsOf(patched, later, onSupergroup(1900)).slice(2)).toMatchObject([
      { type: "patch", active: false },
      { radioId: "2" },
      { talkgroup: "cofire:9" },
    ]);
  });
});
