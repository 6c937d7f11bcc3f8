import { expect, onTestFinished, test, vi } from "vitest";
import { mp3, wav } from "../../../../fixtures/support/recordings.ts";
import { startTranscriber } from "../../../../fixtures/support/transcriber-server.ts";
import { TranscriptionQueue } from "./queue.ts";
import { createTranscriber } from "./transcriber.ts";

const WORDS = { 1: "one", 2: "two", 3: "three", 4: "four" };
const DOWN = { status: 503, body: "loading model" };
const until = (check: () => void) => vi.waitFor(check, { timeout: 20_000, interval: 5 });

/** A call whose turns are a second of each voice. Its talkgroup is named for its urgency. */
function job(voices: number[], fields = {}) {
  const turns = voices.map((voice, index) => {
    const transcript = {
      type: "voice",
      at: "2025-10-04T14:00:00Z",
      talkgroup: "A7",
      id: `words-${voice}`,
    };
    return { index, transcript };
  });
  const offsetsMs = voices.map((_, index) => index * 1000);
  const [id, audio] = [`job-${voices}`, `${voices}`];
  return {
    format: 1,
    id,
    talkgroup: "other",
    emergency: false,
    queuedMs: Date.now(),
    audio,
    extension: ".wav",
    offsetsMs,
    turns,
    ...fields,
  };
}

async function given(limits = {}, timeoutMs?: number) {
  const server = await startTranscriber("openai", WORDS);
  const world = {
    server,
    saved: new Map(),
    events: [],
    health: [],
    troubles: [],
    storeFails: false,
  };
  const host = {
    transcriber: createTranscriber({ url: server.url, timeoutMs }),
    urgencyOf: (talkgroup) => talkgroup,
    saveJob: async (saved) => void world.saved.set(saved.id, JSON.parse(JSON.stringify(saved))),
    removeJob: async (id) => world.saved.delete(id),
    readAudio: async (name) =>
      name === "mp3"
        ? mp3(60)
        : name
          ? wav(name.split(",").map((voice) => [Number(voice), 1]))
          : undefined,
    wantsWords: () => true,
    async submit(events) {
      if (world.storeFails) throw new Error("disk full");
      world.events.push(...events);
    },
    onHealth: (fault) => world.health.push(fault),
    onTrouble: (message) => world.troubles.push(message),
  };
  function start(stored = [...world.saved.values()]) {
    const queue = new TranscriptionQueue(host, stored, {
      firstRetryMs: 5,
      longestRetryMs: 20,
      ...limits,
    });
    onTestFinished(() => queue.stop());
    return queue;
  }
  const outcomes = () => world.events.map((event) => event.text ?? `${event.id}`);
  return Object.assign(world, { start, outcomes });
}

test("emergency calls go first, then firegrounds, and each radio's turn is sent alone", async () => {
  const world = await given();

  world.start([job([1]), job([2, 3], { talkgroup: "fireground" }), job([4], { emergency: true })]);

  await until(() => expect(world.outcomes()).toEqual(["four", "two", "three", "one"]));
});

test("a call that has just been made goes before an outage's backlog", async () => {
  const world = await given();

  world.start([job([1], { queuedMs: Date.now() - 600_000 }), job([2])]);

  await until(() => expect(world.outcomes()).toEqual(["two", "one"]));
});

test("a long call gives way to an emergency between its turns", async () => {
  const world = await given();
  const queue = world.start([job([1, 2])]);
  world.server.intercept = async ({ voices }) => {
    if (voices[0] === 1) await queue.add(job([3], { emergency: true }));
  };

  await until(() => expect(world.outcomes()).toEqual(["one", "three", "two"]));
});

test("calls outlast an outage and a restart, and finished turns are not sent again", async () => {
  const world = await given();
  world.server.intercept = ({ voices }) => (voices[0] === 1 ? undefined : DOWN);
  const first = world.start();
  await first.add(job([1, 2]));
  await until(() => expect(world.health.filter(Boolean).length).toBeGreaterThan(4));
  await first.stop();
  expect(world.health.at(-1)).toContain("503");

  world.server.intercept = undefined;
  world.start();

  await until(() => expect(world.saved.size).toBe(0));
  expect(world.outcomes()).toEqual(["one", "two"]);
  expect(world.health.at(-1)).toBeUndefined();
});

test("with nothing to send, it learns from silence that the transcriber is down, then back", async () => {
  const world = await given();
  world.server.intercept = () => DOWN;
  world.start();
  await until(() => expect(world.health.at(-1)).toContain("503"));

  world.server.intercept = undefined;

  await until(() => expect(world.health.at(-1)).toBeUndefined());
  expect(world.events).toEqual([]);
});

test("a recording that always fails is tried three times, and holds up no other", async () => {
  const world = await given({ firstRetryMs: 200 });
  world.server.intercept = ({ voices }) =>
    voices[0] === 1 ? { status: 500, body: "" } : undefined;

  world.start([job([1]), job([2])]);

  await until(() => expect(world.outcomes().toSorted()).toEqual(["two", "words-1-failed"]));
  expect(world.events.at(-1).untranscribed).toBe("failed");
  expect(world.server.asked.filter(({ voices }) => voices[0] === 1)).toHaveLength(3);
});

test.each([500, 502, "hang"])(
  "a clip that gets %s does not take the transcriber down",
  async (fault) => {
    const world = await given({}, 1000);
    const answer = fault === "hang" ? fault : { status: fault, body: "" };
    world.server.intercept = ({ voices }) => (voices[0] === 1 ? answer : undefined);

    world.start([job([1], { emergency: true }), job([2])]);

    await until(() => expect(world.outcomes()).toContain("two"));
    expect(world.health.filter(Boolean)).toEqual([]);
  },
);

test("when full it gives up the oldest of the least urgent, and says so", async () => {
  const world = await given({ jobs: 3 });
  world.server.intercept = () => "hang";
  const queue = world.start([job([1], { emergency: true, queuedMs: Date.now() - 9 })]);

  for (const next of [job([2]), job([3]), job([4], { talkgroup: "fireground" })])
    await queue.add(next);

  expect(world.outcomes()).toEqual(["words-2-failed"]);
  expect(world.troubles).toEqual([expect.stringContaining("3 calls are waiting")]);
});

test("a call that is too old, has lost its audio or is unreadable is reported", async () => {
  const world = await given();

  world.start([job([1], { queuedMs: 0 }), job([2], { audio: "" }), { format: 2 }]);

  await until(() => expect(world.troubles).toHaveLength(3));
  expect(world.outcomes()).toEqual(["words-1-failed", "words-2-failed"]);
});

test("audio that cannot be cut goes whole, and its words are placed by time", async () => {
  const world = await given();
  const segments = [
    { text: " Mayday", start: 0, end: 1 },
    { text: " Go ahead", start: 1, end: 2 },
  ];
  world.server.intercept = () => ({ body: { text: "Mayday Go ahead", segments } });

  world.start([job([1, 2], { audio: "mp3", extension: ".mp3" })]);

  await until(() => expect(world.outcomes()).toEqual(["Mayday", "Go ahead"]));
  expect(world.server.asked).toHaveLength(1);
});

test("words that could not be stored are fetched again", async () => {
  const world = await given();
  world.storeFails = true;
  world.start([job([1])]);
  await until(() => expect(world.troubles[0]).toContain("disk full"));

  world.storeFails = false;

  await until(() => expect(world.outcomes()).toEqual(["one"]));
});
