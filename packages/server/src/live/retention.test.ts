import { readdirSync, readFileSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { DAY_MS } from "@fireground/model";
import { afterEach, expect, it, onTestFinished, vi } from "vitest";
import { tempFolder } from "../../../../fixtures/support/temp-folder.ts";
import { TestDesk, until } from "../../test/client.ts";
import { startReviewServer } from "../../test/review.ts";
import { dispatch, mayday, secondsFromNow, voice } from "../../test/traffic.ts";
import { lastExpiredSeq } from "../store/retention.ts";
import { openStore } from "../store/store.ts";
import { verifyStore } from "../store/verify.ts";
import { CLOCK_FILE, SteadyClock } from "./steady-clock.ts";

afterEach(() => vi.useRealTimers());

/** Runs a server that many days ago. */
async function daysAgo(days, dataDir, work) {
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() - days * DAY_MS, shouldAdvanceTime: true });
  const server = await startReviewServer({ dataDir });
  await work(server);
  await server.close();
  vi.useRealTimers();
}

const medicalCall = () => [
  dispatch({ incident: "E2", units: ["M38"], address: "9 Pellam Court", talkgroup: "A8" }),
  voice("Medic 38, patient is Zebulon Quaintance", { id: "v1", from: "M38", talkgroup: "A8" }),
  { type: "mdt", at: secondsFromNow(), from: "M38", status: "AOR" },
];
const tick = (server) => server.post({ type: "clock", at: secondsFromNow() });
const said = async (server) => JSON.stringify(await server.events());
const WORDS = /zebulon|quaintance|pellam/i;

async function open(dataDir) {
  const store = await openStore({ dataDir });
  onTestFinished(store.close);
  return store;
}

it("leaves an expired word in no file, checkpoint, note, job, page or desk", async () => {
  const dataDir = tempFolder();
  await daysAgo(200, dataDir, async (server) => {
    await server.post(medicalCall());
    const [{ key }] = (await server.get("search")).listings;
    const note = { kind: "note", at: secondsFromNow(), text: "Zebulon again" };
    for (const each of [key, "around.v1"])
      expect((await server.call("annotations", { case: each }, note)).status).toBe(201);
    const { documents, audio } = await open(dataDir);
    const clip = await audio.put(Buffer.from("Zebulon's voice"), "wav");
    await audio.put(Buffer.from("Zebulon, from a second site"), "wav");
    await documents.put("transcription-job", "j", { queuedMs: Date.now(), audio: clip });
    await documents.put("cad-call", "c", { pagedMs: Date.now(), address: "9 Pellam Court" });
    await documents.put("cad-unread", "u", { at: secondsFromNow(), text: "PELLAM" });
  });
  await daysAgo(198, dataDir, tick);
  await daysAgo(1, dataDir, (server) => server.post([dispatch(), voice("Hydrant", { id: "v2" })]));

  const server = await startReviewServer({ dataDir, retainDays: 90 });

  const store = await open(dataDir);
  const files = () =>
    readdirSync(dataDir)
      .filter((name) => name.startsWith("fireground.db") && !name.endsWith("-shm"))
      .map((name) => readFileSync(join(dataDir, name), "latin1"));
  await until(() => !WORDS.test(files().join()), 30_000).catch(() => {});
  expect(
    files()
      .join()
      .match(/.{0,60}(zebulon|quaintance|pellam).{0,60}/gis),
  ).toBeNull();
  for (const kept of [await store.checkpoints.load(), (await TestDesk.open(server.url)).messages]) {
    expect(JSON.stringify(kept).match(/.{0,200}(zebulon|pellam)/i)?.[0]).toBeUndefined();
    expect(JSON.stringify(kept)).toContain("Hydrant");
  }
  expect((await verifyStore(store)).flaw).toBeUndefined();
  // What stays can still be corrected.
  await server.act({ type: "correction", target: "v2", text: mayday().text });
  const { incidents, findings } = await server.state();
  expect(incidents).toMatchObject([{ id: "F1" }]);
  expect(findings.map(({ rule }) => rule)).toContain("mayday.declared");
});

it("names a stale incident, and keeps its traffic but not that of later calls", async () => {
  const dataDir = tempFolder();
  await daysAgo(200, dataDir, (server) =>
    server.post([
      dispatch(),
      voice("Engine 91 on scene"),
      voice("Engine 91 entering side Alpha with 3"),
    ]),
  );
  await daysAgo(150, dataDir, (server) => server.post(medicalCall()));
  await daysAgo(148, dataDir, tick);

  const server = await startReviewServer({ dataDir, retainDays: 90 });

  const desk = await TestDesk.open(server.url);
  expect((await until(() => desk.trouble("retention-stale"))).message).toMatch(/incident F1, open/);
  expect(await said(server)).not.toMatch(WORDS);
  expect(await said(server)).toContain("entering side Alpha");
  expect((await server.get("search")).listings).toMatchObject([{ incident: "F1" }]);
});

it("removes nothing because the clock has jumped ahead, and says so", async () => {
  const dataDir = tempFolder();
  await daysAgo(0, dataDir, (server) => server.post(medicalCall()));
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 100 * DAY_MS, shouldAdvanceTime: true });
  const first = await startReviewServer({ dataDir, retainDays: 90 });
  await first.post(voice("Radio check"));
  await first.close();

  const server = await startReviewServer({ dataDir, retainDays: 90 });

  const desk = await TestDesk.open(server.url);
  expect((await until(() => desk.trouble("retention-clock"))).message).toMatch(/100 days/);
  await server.close();
  expect(await verifyStore(await open(dataDir))).toMatchObject({ removed: 0 });
});

it("believes a leap after a week of running, or once its file is touched", async () => {
  const dataDir = tempFolder();
  const [yearAgoMs, file] = [Date.now() - 365 * DAY_MS, join(dataDir, CLOCK_FILE)];
  vi.useFakeTimers({ toFake: ["performance"] });
  const clock = new SteadyClock(dataDir, async () => yearAgoMs);
  expect((await clock.read()).nowMs).toBe(yearAgoMs);

  vi.advanceTimersByTime(6 * DAY_MS);
  expect((await clock.read()).nowMs).toBe(yearAgoMs + 6 * DAY_MS);
  vi.advanceTimersByTime(DAY_MS);
  expect((await clock.read()).leapMs).toBe(0);

  utimesSync(file, new Date(yearAgoMs), new Date(yearAgoMs));
  expect((await clock.read()).leapMs).toBeGreaterThan(364 * DAY_MS);
  utimesSync(file, new Date(), new Date());
  expect((await clock.read()).leapMs).toBe(0);
});

it("is neither held up by records dated ahead, nor misled by those dated behind", async () => {
  const store = await open(tempFolder());
  const ages = [200, -365, 150, -365, 10, 900, 5];
  await store.log.append(
    0,
    ages.map((days, index) => {
      const receivedMs = Date.now() - days * DAY_MS;
      return { seq: index + 1, receivedMs, kind: "event", incident: null, body: "{}" };
    }),
  );

  expect(await lastExpiredSeq(store, Date.now() - 90 * DAY_MS, ages.length)).toBe(3);
});
