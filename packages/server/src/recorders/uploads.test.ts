import { createTranscriber } from "@fireground/feeds";
import { describe, expect, test } from "vitest";
import { callJson, mp3, wav } from "../../../../fixtures/support/recordings.ts";
import { startTranscriber } from "../../../../fixtures/support/transcriber-server.ts";
import { TestDesk, until } from "../../test/client.ts";
import {
  FEED_KEY,
  nowSeconds,
  sdrtrunkUpload,
  startRecorderServer,
  trunkRecorderUpload,
} from "../../test/recorders.ts";
import { dispatch, secondsFromNow, voice } from "../../test/traffic.ts";

const IMPORTED = { status: 200, body: "Call imported successfully.\n" };
const sound = wav([
  [1, 2],
  [2, 1],
]);

function twoRadios(start = nowSeconds() - 9) {
  return {
    system: 1,
    systemLabel: "cofire",
    talkgroup: 1207,
    talkgroupLabel: "FG10",
    dateTime: start,
    frequency: 851_012_500,
    sources:
      '[{ "pos": 0.00, "src": 7001, "tag": "E91" }, { "pos": 2.00, "src": 7002, "tag": "Chief "Red"" }]',
    frequencies: [
      { time: start, pos: 0, len: 2 },
      { time: start + 5, pos: 2, len: 1 },
    ],
    patches: "[not json",
  };
}

const upload = (server, parts = {}, audio = sound) =>
  trunkRecorderUpload(`${server.url}/api/call-upload`, audio, { ...twoRadios(), ...parts });

describe("SDRTrunk", () => {
  const call = (source: number, dateTime: number) => ({
    key: FEED_KEY,
    system: 1,
    dateTime,
    talkgroup: 1207,
    source,
    frequency: 851_012_500,
    talkerAlias: "Engine 91",
    talkgroupLabel: "FG10",
    systemLabel: "",
    patches: "[]",
  });

  test("passes its connection test", async () => {
    const server = await startRecorderServer();

    const reply = await sdrtrunkUpload(server.url, { key: FEED_KEY, system: 1, test: 1 });

    expect(reply).toMatch(/^HTTP\/1.1 417 .*\r\n\r\nIncomplete call data: no talkgroup\n\n$/s);
  });

  test("uploads with an offer of h2c, on the port where a desk's WebSocket hears of it", async () => {
    const server = await startRecorderServer();
    const desk = await TestDesk.open(server.url);
    const audio = mp3(2000);

    const reply = await sdrtrunkUpload(server.url, call(7001, nowSeconds() - 80), audio);

    expect(reply).toMatch(/^HTTP\/1.1 200 .*\r\n\r\nCall imported successfully.\n$/s);
    const [voice] = await server.voices();
    expect(voice).toMatchObject({
      talkgroup: "A7",
      from: "E91",
      durationMs: 72_000,
      untranscribed: "no_transcriber",
    });
    const played = await fetch(`${server.url}/api/audio/${voice.audio}`);
    expect(audio.equals(Buffer.from(await played.arrayBuffer()))).toBe(true);
    await until(() => JSON.stringify(desk.messages).includes(voice.id));
    await server.untilFeed("transcriber", "down");
  });

  test("has a repeat dropped, but not a second short key-up or another radio in the same second", async () => {
    const server = await startRecorderServer();
    const at = nowSeconds();

    for (const [radio, fill] of [
      [7001, 0],
      [7001, 0],
      [7001, 1],
      [7002, 0],
    ]) {
      expect(await sdrtrunkUpload(server.url, call(radio, at), mp3(20, fill))).toContain(
        IMPORTED.body,
      );
    }

    expect((await server.voices()).map(({ radioId }) => radioId)).toEqual(["7001", "7001", "7002"]);
  });
});

describe("trunk-recorder", () => {
  test("has its call split by radio, and each radio's words follow", async () => {
    const words = { 1: "Mayday mayday mayday, Engine 91 trapped on floor 2", 2: "Command copies" };
    const { url } = await startTranscriber("whisper-cpp", words);
    const server = await startRecorderServer({
      transcriber: createTranscriber({ url, api: "whisper-cpp" }),
    });

    expect(await upload(server)).toEqual(IMPORTED);

    await until(async () => (await server.voices()).length === 4);
    const [first, second, ...transcripts] = await server.voices();
    expect([first, second]).toMatchObject([
      { from: "E91", untranscribed: "pending", audioOffsetMs: 0 },
      { from: 'Chief "Red"', untranscribed: "pending", audioOffsetMs: 2000 },
    ]);
    expect(Date.parse(second.at) - Date.parse(first.at)).toBe(5000);
    expect(transcripts).toMatchObject([
      { transcribes: first.id, text: words[1] },
      { transcribes: second.id, text: words[2] },
    ]);
    expect(await server.rules()).toContain("mayday.declared");
  });

  test("alarms for an emergency while the transcriber is down, and gets its words after a restart", async () => {
    const transcriber = await startTranscriber("openai", { 1: "Engine 91 needs help" });
    transcriber.intercept = () => ({ status: 503, body: "" });
    const options = { transcriber: createTranscriber({ url: transcriber.url }) };
    const before = await startRecorderServer(options);
    const meta = callJson([[7001, 0, 1]], { emergency: 1 }, nowSeconds());

    const reply = await trunkRecorderUpload(
      `${before.url}/api/trunk-recorder-call-upload`,
      wav([[1, 1]]),
      { meta },
    );

    expect(reply).toEqual(IMPORTED);
    expect(await before.rules()).toContain("button.activated");
    expect((await before.untilFeed("transcriber", "down")).detail).toContain("503");
    await before.close();

    transcriber.intercept = undefined;
    const after = await startRecorderServer(options, { dataDir: before.dataDir });
    await after.untilFeed("transcriber", "up");
    expect((await after.voices()).map(({ text }) => text)).toEqual([
      undefined,
      "Engine 91 needs help",
    ]);
  });

  test("is told of other agencies' calls that they were taken, though they are not logged", async () => {
    const server = await startRecorderServer({ knownOnly: true });

    expect(await upload(server, { talkgroup: 5000, talkgroupLabel: "Police" })).toEqual(IMPORTED);
    await upload(server);

    expect((await server.voices()).map(({ talkgroup }) => talkgroup)).toEqual(["A7", "A7"]);
  });
});

describe("a request that Command hears no answer to", () => {
  /** Command asks, a recorded call follows, and once it is `settled` the deadline passes. */
  async function rulesAfter(options, settled) {
    const server = await startRecorderServer(options);
    const request = voice("Command to Engine 31, give me a CAN report", {
      from: "Command",
      at: secondsFromNow(-9),
    });
    await server.post([dispatch({ at: secondsFromNow(-10) }), request]);
    const reply = { sources: [{ src: 9 }], frequencies: undefined, dateTime: nowSeconds() - 3 };
    await upload(server, reply, wav([[2, 2]]));
    await settled(server);
    await server.post({ type: "clock", at: secondsFromNow(50) });
    return server.rules();
  }

  test.each([
    ["Engine 31 to Command, light smoke on floor 2, searching, no needs", false],
    ["Tower 3 to Command, the roof is open", true],
  ])("is judged by the words %j once they come", async (words, isRaised) => {
    const { url } = await startTranscriber("openai", { 2: words });

    const rules = await rulesAfter({ transcriber: createTranscriber({ url }) }, (server) =>
      until(async () => (await server.voices()).some(({ transcribes }) => transcribes)),
    );

    expect(rules.includes("can.no-answer")).toBe(isRaised);
  });

  test("is not judged when there is no transcriber", async () => {
    const rules = await rulesAfter({}, (server) => server.untilFeed("transcriber", "down"));

    expect(rules).not.toContain("can.no-answer");
  });
});

test("version 7's parts and an RFC 3339 time are read", async () => {
  const server = await startRecorderServer();
  const atMs = Date.now() - 20_000;
  const unsplit = { sources: undefined, frequencies: undefined };

  await upload(server, {
    ...unsplit,
    dateTime: undefined,
    timestamp: atMs,
    units: [{ id: 5, label: "T2", offset: 0 }],
  });
  await upload(server, { ...unsplit, dateTime: new Date(atMs + 9000).toISOString(), source: 6 });

  expect(await server.voices()).toMatchObject([
    { at: new Date(atMs).toISOString(), from: "T2", durationMs: 3000 },
    { at: new Date(atMs + 9000).toISOString(), radioId: "6" },
  ]);
});

test("each refusal has the protocol's own status and words, and stores nothing", async () => {
  const server = await startRecorderServer();
  const send = async (method: string, type?: string, body?: string) => {
    const headers = type ? { "content-type": type } : {};
    const response = await fetch(`${server.url}/api/call-upload`, { method, headers, body });
    return { status: response.status, body: await response.text() };
  };
  const torn = '--b\r\nContent-Disposition: form-data; name="audio"; filename="a"\r\n\r\nRIFF';

  const replies = [
    await upload(server, { key: "wrong" }),
    await upload(server, { key: "wrong", system: 0 }),
    await upload(server, { dateTime: "yesterday" }),
    await upload(server, {}, wav([])),
    await trunkRecorderUpload(`${server.url}/api/trunk-recorder-call-upload`, sound, { meta: "{" }),
    await send("POST"),
    await send("POST", "nonsense", "a"),
    await send("POST", "application/json", "{}"),
    await send("POST", "multipart/form-data; boundary=b", torn),
    await send("POST", "multipart/form-data", "a"),
    await send("GET"),
  ];

  expect(replies.map(({ status, body }) => `${status} ${body}`)).toEqual([
    "401 Invalid API key for system 1 talkgroup 1207.\n",
    "417 Incomplete call data: no system\n\n",
    "417 Incomplete call data: no datetime\n\n",
    "417 Incomplete call data: no audio\n\n",
    "417 Invalid call data\n",
    "400 Invalid content-type\n",
    "400 Invalid content-type\n",
    "400 Not a multipart content\n",
    expect.stringMatching(/^417 multipart: /),
    expect.stringMatching(/^417 multipart: /),
    "405 Unsupported method\n",
  ]);
  expect(await server.events()).toEqual([]);
});

test("an upload past a limit is refused, and the next is taken", async () => {
  const server = await startRecorderServer();
  const manyParts = Object.fromEntries(
    Array.from({ length: 70 }, (_, index) => [`p${index}`, "a"]),
  );

  expect(await upload(server, {}, Buffer.alloc(20_000_001))).toMatchObject({ status: 413 });
  expect(await upload(server, manyParts)).toEqual({
    status: 417,
    body: "multipart: more than 64 parts\n",
  });
  expect(await upload(server)).toEqual(IMPORTED);
});
