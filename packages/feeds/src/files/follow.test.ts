import { PassThrough } from "node:stream";
import { afterEach, expect, it, vi } from "vitest";
import { profile } from "../../test/read-files.ts";
import { followed } from "./follow.ts";
import { readSources } from "./read-traffic.ts";
import { settingsOf } from "./settings.ts";

afterEach(() => vi.useRealTimers());

function openPipe() {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] });
  const pipe = new PassThrough();
  const heard = [];
  const follow = async ({ events }) => void heard.push(...[...events].map(({ text }) => text));
  const source = followed({ name: "stdin", path: "-", open: () => pipe, exists: () => false });
  const reading = readSources([source], settingsOf({ profile, follow }), []);
  async function write(text, quietMs) {
    pipe.write(text);
    await new Promise(setImmediate);
    await vi.advanceTimersByTimeAsync(quietMs);
  }
  async function end() {
    pipe.end();
    return [...(await reading).events].map(({ text }) => text);
  }
  return { heard, write, end };
}

it.each([
  [
    "JSON Lines",
    "",
    (time, text) =>
      `{"at":"2025-11-21T${time}Z","type":"voice","talkgroup":"A7","text":"${text}"}\n`,
  ],
  ["CSV", "Time,Unit,Text\n", (time, text) => `${time},E31,${text}\n`],
  ["a typed log", "Radio log\n", (time, text) => `${time} E31: ${text}\n`],
])("hands over %s as it comes, and each line once", async (_, top, line) => {
  const { heard, write, end } = openPipe();
  const second = line("02:16:00", "Mayday");

  await write(top || "\n", 3_000);
  await write(line("02:15:00", "On scene") + second.slice(0, -4), 300);
  expect(heard).toEqual(["On scene"]);
  await write(second.slice(-4), 300);
  expect(heard).toEqual(["On scene", "Mayday"]);
  expect(await end()).toEqual([]);
});

it("sorts a pipe that ends promptly", async () => {
  const { heard, write, end } = openPipe();

  await write("02:16:00 E31: Second\n", 500);
  await write("02:15:00 E31: First\n", 500);

  expect([await end(), heard]).toEqual([["First", "Second"], []]);
});
