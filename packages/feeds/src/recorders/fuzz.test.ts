import { eventSchema } from "@fireground/model";
import { loadProfile } from "@fireground/model/profiles";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  callJson,
  id3,
  LOG_HEADER,
  logRow,
  mp3,
  T0,
  wav,
} from "../../../../fixtures/support/recordings.ts";
import { cutWav, readWav } from "../transcription/wav.ts";
import { readWhisperReply } from "../transcription/whisper-reply.ts";
import { readCallEventLog } from "./call-event-log.ts";
import { parseCallJson, readCallJson } from "./call-json.ts";
import { readCallUpload } from "./call-upload.ts";
import { importRadioLists } from "./profile-additions.ts";
import { readRadioList } from "./radio-lists.ts";
import { recorderEvents } from "./recorder-events.ts";
import { readRecorderJson } from "./recorder-json.ts";
import { sdrtrunkCall } from "./sdrtrunk-recording.ts";

const RUNS = { seed: 7, numRuns: Number(process.env.FUZZ_RUNS ?? 300) };
const profile = loadProfile("carroll-2025");

const odd = fc.oneof(
  fc.jsonValue({ maxDepth: 2 }),
  fc.constantFrom(-1, 0, 1e308, 2 ** 53, "", " ", "9".repeat(300), "__proto__", "constructor", T0),
);

/** The value with some of its fields, at any depth, replaced. */
function damaged(value: unknown): fc.Arbitrary<unknown> {
  let whole: fc.Arbitrary<unknown> = fc.constant(value);
  if (Array.isArray(value)) whole = fc.tuple(...value.map(damaged));
  else if (typeof value === "object" && value) {
    whole = fc.record(
      Object.fromEntries(Object.entries(value).map(([key, each]) => [key, damaged(each)])),
    );
  }
  return fc.oneof({ arbitrary: whole, weight: 9 }, { arbitrary: odd, weight: 1 });
}

/** The bytes with a few stretches cut out and others put in. */
function spliced(original: string | Buffer): fc.Arbitrary<Buffer> {
  const insert = fc.oneof(
    fc.uint8Array({ maxLength: 4 }),
    fc.constantFrom(...'",;\n()[]0'.split(""), "9".repeat(300)).map((text) => Buffer.from(text)),
  );
  const cut = fc.tuple(fc.nat(Math.min(original.length, 600)), fc.nat(12), insert);
  return fc
    .array(cut, { maxLength: 4 })
    .map((cuts) =>
      cuts.reduce(
        (bytes, [at, length, put]) =>
          Buffer.concat([bytes.subarray(0, at), put, bytes.subarray(at + length)]),
        Buffer.from(original),
      ),
    );
}

/** A reader may refuse with a plain error; anything it accepts must make valid events. */
async function expectValidOrRefused(read: () => unknown): Promise<void> {
  const activity = await (async () => read())().catch((error) => {
    expect(["Error", "SyntaxError"]).toContain(error.name);
    return [];
  });
  for (const event of recorderEvents(activity, profile)) {
    expect(eventSchema.safeParse(event).error).toBeUndefined();
  }
}

const call = callJson(
  [
    [7001, 0, 2, "E91"],
    [7002, 3, 1],
  ],
  { patched_talkgroups: [1207, 9], emergency: 1 },
);
const unit = {
  sys_name: "a",
  unit: 1,
  talkgroup: 2,
  start_time: T0,
  length: 1,
  talkgroup_patches: "2,3",
};
const log =
  LOG_HEADER +
  logRow({ ms: "900", to: "[A] (P:9 [1, 2])" }) +
  logRow({ event: "EMERGENCY", from: "1" }) +
  logRow({ to: "", id: "3" });
const tags = id3({ TIT2: '1207"Tac"', TPE1: "7001 E91", COMM: "Date:2025-10-04 10:00:03.850;" });
const parts = {
  system: "1",
  talkgroup: "2",
  dateTime: `${T0}`,
  sources: call.srcList,
  frequencies: call.freqList,
  patches: [2, 3],
};

test.each([
  ["call JSON fields", damaged(call), (value) => readRecorderJson(value)],
  [
    "call JSON text",
    spliced(JSON.stringify(call)),
    (bytes) => [readCallJson(parseCallJson(`${bytes}`))],
  ],
  [
    "plugin messages",
    fc.tuple(
      fc.constantFrom("call_end", "audio", "end", "join", "rates"),
      damaged({ ...unit, metadata: call }),
    ),
    ([type, body]) => readRecorderJson({ type, timestamp: 1, call: body, [type]: body }),
  ],
  [
    "call event logs",
    spliced(log),
    (bytes) => readCallEventLog(`${bytes}`, "America/Chicago").activity,
  ],
  [
    "recordings",
    fc.tuple(
      spliced("_A__TO_P9-[1--2]_FROM_3"),
      fc.oneof(spliced(Buffer.concat([tags, mp3(8)])), spliced(wav([[1, 0.1]]))),
    ),
    async ([name, bytes]) => [await sdrtrunkCall(`20251004_140000${name}.mp3`, bytes, "UTC")],
  ],
  [
    "uploads",
    damaged(parts),
    async (value) => {
      const text = (part) => (typeof part === "string" ? part : JSON.stringify(part));
      const given = new Map(Object.entries(value ?? {}).map(([name, part]) => [name, text(part)]));
      return [(await readCallUpload(given, mp3(4))).call].filter(Boolean);
    },
  ],
  [
    "lists",
    fc.oneof(
      spliced("Decimal,Alpha Tag,Description\n1,A,b\n2,FG10,c"),
      spliced("1,E1\n/7(\\d)/,T$1"),
    ),
    (bytes) => {
      importRadioLists(profile, [{ ...readRadioList(`${bytes}`), file: "a" }], "sys");
      return [];
    },
  ],
])("damaged %s are read or refused, never mangled", (_, input, read) =>
  fc.assert(
    fc.asyncProperty(input, (value) => expectValidOrRefused(() => read(value))),
    RUNS,
  ),
);

test("a damaged WAV is either refused or cut into a whole one", () => {
  fc.assert(
    fc.property(spliced(wav([[1, 0.1]])), (bytes) => {
      const pcm = readWav(bytes);
      expect(pcm ? readWav(cutWav(pcm, 10, 50, 1200).bytes)?.whole : true).toBe(true);
    }),
    RUNS,
  );
});

test("a damaged reply never loses a MAYDAY that its text and segments both hold", () => {
  const figures = damaged({
    start: 0,
    end: 1,
    avg_logprob: -3,
    no_speech_prob: 0.9,
    words: [{ word: " May", start: 0 }],
  });
  fc.assert(
    fc.property(figures, damaged([{ word: "a", start: 0, end: 1 }]), (fields, words) => {
      const text = " Mayday mayday";
      expect(readWhisperReply({ text, words, segments: [{ ...fields, text }] })).toMatchObject([
        { text: text.trim() },
      ]);
    }),
    RUNS,
  );
});

test("whatever two sites catch of a conversation, each transmission is logged exactly once", () => {
  const turn = fc.record({
    pause: fc.nat(2),
    seconds: fc.integer({ min: 2, max: 9 }),
    radio: fc.integer({ min: 1, max: 3 }),
    sites: fc.constantFrom("n", "s", "ns"),
  });
  fc.assert(
    fc.property(fc.array(turn, { minLength: 1, maxLength: 8 }), fc.nat(1), (turns, skew) => {
      const startOf = (index) =>
        turns.slice(0, index).reduce((sum, { pause, seconds }) => sum + pause + seconds + 1, 0);
      const calls = ["n", "s"].flatMap((site, late) => {
        const caught = turns.flatMap(({ radio, seconds, sites }, index) =>
          sites.includes(site) ? [[radio, startOf(index) + late * skew, seconds]] : [],
        );
        return caught.length > 0
          ? [readCallJson(callJson(caught, { short_name: site }), `${site}.wav`)]
          : [];
      });
      expect(recorderEvents(calls, profile).map(({ radioId }) => Number(radioId))).toEqual(
        turns.map(({ radio }) => radio),
      );
    }),
    RUNS,
  );
});
