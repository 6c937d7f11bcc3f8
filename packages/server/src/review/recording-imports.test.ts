import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { wav } from "../../../../fixtures/support/recordings.ts";
import { aired, channelWav } from "../../../../fixtures/support/spoken-traffic.ts";
import { until } from "../../test/client.ts";
import { startReviewServer } from "../../test/review.ts";

const WHEN = { start: "2025-10-04T14:00", talkgroup: "A7" };
const recording = channelWav(await aired(["Copy.", "Received.", "Go ahead."]));

const send = async (server, files, query) =>
  (await server.upload(files, query, "recordings")).json();
const untilState = (server, state) =>
  until(async () => (await server.get("recordings")).imports.find((each) => each.state === state));
async function finished(server, id) {
  const { key } = await until(async () =>
    (await server.get("imports")).find((each) => each.id === id),
  );
  return (await server.get("case", { case: key })).file;
}

it("asks for the date and talkgroup, then shelves the recording's transmissions", async () => {
  const server = await startReviewServer();
  const { id } = await send(server, { "fire.wav": recording });
  expect((await untilState(server, "asking")).questions).toEqual(["start", "talkgroup"]);

  await server.call(`recordings/${id}/resume`, {}, { ...WHEN, start: "last Tuesday" });
  expect((await untilState(server, "failed")).problem).toContain("is not a date or time");
  await server.call(`recordings/${id}/resume`, {}, WHEN);

  const { events, notices } = await finished(server, id);
  expect(events).toMatchObject(Array(3).fill({ talkgroup: "A7", audio: "0.wav" }));
  expect(notices.join()).toContain("no recogniser");
  expect((await fetch(`${server.url}/api/audio/imports/${id}/0.wav`)).status).toBe(200);
  await until(() => !existsSync(join(server.dataDir, "imports/recordings", id)));
  expect(await server.events()).toEqual([]);
});

it("stops, and goes on after a restart without recognising a line twice", async () => {
  let asked = 0;
  const transcriber = {
    transcribe: (_, signal) =>
      ++asked === 3
        ? new Promise((_, reject) => signal.addEventListener("abort", reject))
        : Promise.resolve([{ text: `request ${asked}` }]),
  };
  const first = await startReviewServer({}, { transcriber });
  const { id } = await send(first, { "fire.wav": recording }, WHEN);
  const behind = await send(first, { "other.wav": recording }, WHEN);
  await until(() => asked === 3);
  expect((await first.call(`recordings/${behind.id}`, {}, undefined, "DELETE")).status).toBe(200);
  expect(await (await first.call(`recordings/${id}/stop`, {}, {})).json()).toMatchObject({
    state: "stopped",
  });
  await first.close();

  const second = await startReviewServer({ dataDir: first.dataDir }, { transcriber });
  expect((await second.get("recordings")).imports).toMatchObject([{ id, state: "stopped" }]);
  await second.call(`recordings/${id}/resume`, {}, {});
  const { events } = await finished(second, id);
  expect(events.map(({ text }) => text)).toEqual(["request 1", "request 2", "request 4"]);
});

it.each([
  ["silent.wav", wav([[0, 2]]), "silent.wav: no speech was heard"],
  ["broken.mp3", "not sound at all", "broken.mp3: left out: the recording is damaged"],
])("says what is wrong with %s", async (name, bytes, problem) => {
  const server = await startReviewServer();
  await send(server, { [name]: bytes }, WHEN);
  expect((await untilState(server, "failed")).problem).toContain(problem);
});
