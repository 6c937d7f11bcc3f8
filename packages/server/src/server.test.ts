import { once } from "node:events";
import { request } from "node:http";
import { replay } from "@fireground/engine";
import { streamMessageSchema } from "@fireground/model";
import { loadProfile } from "@fireground/model/profiles";
import { simulate } from "@fireground/simulator";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { tempFolder } from "../../../fixtures/support/temp-folder.ts";
import { TestDesk, until } from "../test/client.ts";
import { profile, startTestServer } from "../test/server.ts";
import {
  dispatch,
  mayday,
  pastIncident,
  secondsFromNow,
  stillOpen,
  voice,
} from "../test/traffic.ts";
import { ShownIncidents } from "./http/shown-incidents.ts";
import { openStore } from "./store/store.ts";
import { verifyStore } from "./store/verify.ts";

const rules = async (server) => (await server.state()).findings.map(({ rule }) => rule);
const midIncident = () => pastIncident("mayday").slice(0, 150);

async function withContext(options = {}) {
  let context: unknown;
  const keep = (given) => {
    context = given;
  };
  const server = await startTestServer({ ...options, extensions: [keep] });
  return { server, context };
}

describe("taking events", () => {
  it("starts empty, and takes one event, an array and JSON Lines of any content type", async () => {
    const server = await startTestServer();
    expect(await server.events()).toEqual([]);
    const [a, b, c, d] = ["a", "b", "c", "d"].map((id) => voice("radio check", { id }));

    await server.post(a);
    await server.post([b]);
    const form = { "content-type": "application/x-www-form-urlencoded" };
    const answer = await server.post(
      [c, d, a].map((event) => JSON.stringify(event)).join("\n"),
      form,
    );

    expect(await answer.json()).toMatchObject({ accepted: 2, duplicates: 1, rejected: [] });
    expect((await server.events()).map(({ id }) => id)).toEqual(["a", "b", "c", "d"]);
  });

  it("answers 207 for a batch with a bad line, and 400 when nothing can be read", async () => {
    const server = await startTestServer();

    const partial = await server.post(`{"type":"voice"}\n${JSON.stringify(mayday())}`);
    const [none, empty] = [await server.post("{"), await server.post("")];

    expect([partial.status, none.status, empty.status]).toEqual([207, 400, 400]);
    expect((await partial.json()).rejected).toEqual([
      { line: 1, reason: expect.stringContaining("missing") },
    ]);
    expect(await rules(server)).toContain("mayday.declared");
  });

  it("takes an empty array, and says what is wrong with a request of the wrong kind", async () => {
    const server = await startTestServer();

    const answers = [
      await server.post([]),
      await server.post("x", { "content-encoding": "gzip" }),
      await server.post("x", { "content-type": "multipart/form-data; boundary=b" }),
      await fetch(`${server.url}/api/stream`),
    ];

    expect(answers.map(({ status }) => status)).toEqual([200, 415, 415, 426]);
  });

  it("takes a POST that offers an upgrade to HTTP/2", async () => {
    const server = await startTestServer();
    const headers = { connection: "Upgrade, HTTP2-Settings", upgrade: "h2c", "http2-settings": "" };

    const post = request(`${server.url}/api/events`, { method: "POST", headers });
    const [answer] = await once(post.end(JSON.stringify(mayday())), "response");

    expect(answer.statusCode).toBe(200);
    expect(await server.events()).toHaveLength(1);
  });

  it("knows a retry that comes after the engine has forgotten its id", async () => {
    const server = await startTestServer();
    const at = secondsFromNow();
    const ticks = Array.from({ length: 20_000 }, (_, id) => ({ type: "clock", at, id: `t${id}` }));
    await server.post(ticks);

    expect(await (await server.post(ticks[0])).json()).toMatchObject({
      accepted: 0,
      duplicates: 1,
    });
  });

  it("lets an emergency through a flood that has used up the rate limit", async () => {
    const server = await startTestServer({ requestsPerSecond: 1 });

    await until(async () => (await server.post(voice("radio check"))).status === 429);

    expect((await server.post(mayday())).status).toBe(200);
    expect((await server.post(voice("Everybody get out of the building now"))).status).toBe(200);
  });

  it("stamps an action with its time and user, and refuses a bad one", async () => {
    const server = await startTestServer();
    await server.post(mayday());
    const [{ id }] = (await server.state()).findings.filter(
      ({ rule }) => rule === "mayday.declared",
    );

    await server.act({ type: "finding_action", finding: id, action: "acknowledge", user: "chief" });

    const finding = (await server.state()).findings.find((found) => found.id === id);
    expect(finding.acknowledged.user).toBe("local");
    for (const bad of [{ type: "clock" }, { type: "move_unit" }]) {
      expect((await server.act(bad)).status).toBe(400);
    }
  });
});

describe("time", () => {
  it("fires a deadline by the wall clock, and logs the tick so that a replay agrees", async () => {
    const server = await startTestServer();
    await server.post([dispatch({ at: secondsFromNow(-30) }), mayday({ at: secondsFromNow(-9) })]);

    await until(async () => (await rules(server)).includes("mayday.unacknowledged"));

    expect(stillOpen(await server.state())).toEqual(
      stillOpen(replay(await server.events(), profile)),
    );
  });

  it("does not believe an event dated next year", async () => {
    const server = await startTestServer();
    const nextYear = secondsFromNow(365 * 86_400);
    await server.post(dispatch());

    await server.post(voice("Engine 91 on location.", { at: nextYear, id: "ahead" }));

    expect(await rules(server)).not.toContain("response.failed");
    expect((await server.events()).at(-1)).toMatchObject({ id: "ahead", reportedAt: nextYear });
    expect((await TestDesk.open(server.url)).trouble("clock-ahead")).toBeDefined();
  });

  it("shows a past incident as replay does, across requests, pauses and a restart", async () => {
    const events = midIncident();
    const first = await startTestServer();
    await first.post(events.slice(0, 60));
    const desk = await TestDesk.open(first.url);
    await until(() => desk.messages.filter(({ type }) => type === "heartbeat").length >= 3);
    await first.close();

    const server = await startTestServer({ dataDir: first.dataDir });
    await server.post(events.slice(60));

    const state = stillOpen(await server.state());
    expect(state.incidents).toContainEqual(
      expect.objectContaining({ id: "F25-1121", closedAt: null }),
    );
    expect(state).toEqual(stillOpen(replay(events, profile)));
    expect(state).toEqual(stillOpen(replay(await server.events(), profile)));
  });

  it("keeps a past incident open when a dispatcher acts on it", async () => {
    const server = await startTestServer();
    await server.post(midIncident().slice(0, 5));

    await server.act({ type: "tone", talkgroup: "A1", tone: "announcement" });

    expect((await server.state()).incidents).toHaveLength(1);
  });
});

describe("the stream", () => {
  it("sends a snapshot, then numbered changes, and resumes without a gap", async () => {
    const server = await startTestServer();
    const first = await TestDesk.open(server.url);
    await server.post(dispatch());
    const seen = await until(() => first.messages.find(({ type }) => type === "change"));
    first.socket.close();
    await server.post(mayday());

    const resumed = await TestDesk.open(
      server.url,
      `?run=${first.messages[0].run}&after=${seen.seq}`,
    );
    const stranger = await TestDesk.open(server.url, `?run=other&after=${seen.seq}`);

    expect(resumed.messages[0]).toMatchObject({ type: "change", seq: seen.seq + 1 });
    expect(stranger.messages[0].type).toBe("snapshot");
    for (const desk of [resumed, stranger]) {
      expect(desk.finding("mayday.declared")).toBeDefined();
      for (const message of desk.messages) streamMessageSchema.parse(message);
    }
  });

  it("sends an alarm and its line ahead of all else, and once", async () => {
    const server = await startTestServer();
    const desk = await TestDesk.open(server.url);

    await server.post([dispatch(), mayday({ id: "call" })]);

    await until(() => desk.incidents.size > 0);
    const [alarm, rest] = desk.messages.filter(({ type }) => type === "change");
    expect(alarm).toMatchObject({
      findings: [{ rule: "mayday.declared" }],
      lines: [{ id: "call" }],
      incidents: [],
    });
    expect(rest.findings.map(({ rule }) => rule)).not.toContain("mayday.declared");
    expect(rest.lines.map(({ type }) => type)).toEqual(["dispatch"]);
  });

  it("gives a desk a new snapshot if an alarm could not be sent to it", async () => {
    const server = await startTestServer();
    const desk = await TestDesk.open(server.url);
    const [{ run, seq }] = desk.messages;
    const closed = once(desk.socket, "close");
    vi.spyOn(ShownIncidents.prototype, "update").mockImplementationOnce(() => {
      throw new Error("broken");
    });

    expect((await server.post([dispatch(), mayday()])).status).toBe(200);

    expect((await closed)[0]).toBe(1013);
    const again = await TestDesk.open(server.url, `?run=${run}&after=${seq}`);
    expect(again.finding("mayday.declared")).toBeDefined();
    expect(again.trouble("missed-the-desks")).toBeDefined();
  });

  it("counts each new event in the metrics", async () => {
    const server = await startTestServer();

    await server.post([dispatch(), mayday({ id: "call" }), mayday({ id: "call" })]);

    const metrics = await (await fetch(`${server.url}/metrics`)).text();
    expect(metrics).toMatch(/^fireground_events_total 2$/m);
  });

  it("brings a desk to the server's own view of each incident, whenever it joined", async () => {
    const server = await startTestServer();
    const start = new Date("2025-03-01T10:00:00Z");
    const traffic = [...simulate({ profile, drill: "mayday-heavy-traffic", seed: 3, start })];
    const joining = [TestDesk.open(server.url)];

    for (const [index, event] of traffic.entries()) {
      if (index % 40 === 20) joining.push(TestDesk.open(server.url));
      await server.post(event);
      if (index % 10 > 0) continue;
      const { incidents } = await server.state();
      for (const desk of await Promise.all(joining)) {
        const open = () => [...desk.incidents.values()].filter(({ status }) => status !== "closed");
        await vi.waitFor(() => expect(open()).toEqual(incidents), 10_000);
      }
    }

    const { messages } = await joining[0];
    expect(messages.filter(({ patches }) => patches?.length).length).toBeGreaterThan(50);
  });

  it("drops a desk that has stopped reading, and keeps serving the others", async () => {
    const server = await startTestServer();
    const [stalled, awake] = [await TestDesk.open(server.url), await TestDesk.open(server.url)];
    stalled.socket.pause();
    const detail = "x".repeat(10_000);
    const bulky = (source) => ({
      type: "feed_status",
      at: secondsFromNow(),
      source: `${source}`,
      status: "up",
      detail,
    });
    await server.post(Array.from({ length: 100 }, (_, source) => bulky(source)));

    await until(async () => {
      await server.post(bulky(0));
      return /^fireground_desks 1$/m.test(await (await fetch(`${server.url}/metrics`)).text());
    });
    await server.post(mayday());

    expect(await until(() => awake.finding("mayday.declared"))).toBeDefined();
  });

  it("keeps the evidence of an open finding in the snapshot, however old", async () => {
    const server = await startTestServer();
    await server.post([voice("radio check", { id: "old" }), mayday({ id: "call" })]);
    await server.post(
      Array.from({ length: 1_100 }, () => voice("radio check", { talkgroup: "A3", from: "M38" })),
    );

    const ids = (await TestDesk.open(server.url)).messages[0].lines.map(({ id }) => id);

    expect([ids.includes("call"), ids.includes("old")]).toEqual([true, false]);
    expect(await (await fetch(`${server.url}/api/lines?id=old`)).json()).toMatchObject([
      { text: "radio check" },
    ]);
  });
});

describe("the record", () => {
  it("serves audio whole and by range", async () => {
    const { server, context } = await withContext();
    const name = await context.store.audio.put(Buffer.from("0123456789"), "wav");
    const get = (range, file = name) =>
      fetch(`${server.url}/api/audio/${file}`, { headers: range && { range } });

    const part = await get("bytes=2-4");

    expect([part.status, part.headers.get("content-range"), await part.text()]).toEqual([
      206,
      "bytes 2-4/10",
      "234",
    ]);
    expect(await (await get()).text()).toBe("0123456789");
    expect((await get("bytes=50-")).status).toBe(416);
    expect((await get(undefined, "..%2Ffireground.db")).status).toBe(404);
  });

  it("indexes a whole incident, and returns events that replay to the same findings", async () => {
    const { server, context } = await withContext();
    await server.post([...pastIncident("house-fire"), ...pastIncident("mayday")]);

    const found = await context.incidents.search({
      rule: "mayday.declared",
      unit: "Engine 31",
      text: "mayday",
    });

    expect(found).toHaveLength(1);
    const events = await context.incidents.events(found[0].key);
    expect(new Set(events.flatMap(({ incident }) => incident ?? []))).toEqual(
      new Set(["F25-1121"]),
    );
    const summary = ({ findings }) =>
      findings.map(({ rule, at, clearedAt }) => `${at} ${rule} ${clearedAt}`).sort();
    expect(summary(replay(events, profile))).toEqual(summary(found[0]));
  });

  it("stays readable under a changed profile, and remembers the one before", async () => {
    const first = await startTestServer();
    await first.post(pastIncident("house-fire"));
    await first.post(mayday({ from: "E777-B", talkgroup: "B16" }));
    await first.post([dispatch(), mayday()]);
    const open = (await first.state()).incidents.map(({ id }) => id);
    await first.close();

    const { server, context } = await withContext({
      dataDir: first.dataDir,
      profile: loadProfile("generic"),
    });

    expect((await rules(server)).filter((rule) => rule === "mayday.declared")).toHaveLength(2);
    expect((await server.state()).incidents.map(({ id }) => id)).toEqual(open);
    const [{ key }] = await context.incidents.search({});
    expect((await context.incidents.get(key)).profile).toEqual(profile);
  });

  it("tells apart two incidents that had the same id", async () => {
    const { server, context } = await withContext();

    await server.post([
      dispatch({ at: "2025-03-01T10:00:00Z" }),
      dispatch({ address: "9 Mill Road" }),
    ]);

    expect(
      (await context.incidents.search({ id: "F1" })).map(({ view }) => [view.address, view.status]),
    ).toEqual([
      ["9 Mill Road", "dispatched"],
      ["12 Quarry Lane", "closed"],
    ]);
  });

  it("removes what has passed its retention, and the rest still verifies", async () => {
    vi.useFakeTimers({
      toFake: ["Date"],
      now: Date.now() - 100 * 86_400_000,
      shouldAdvanceTime: true,
    });
    onTestFinished(() => vi.useRealTimers());
    const first = await withContext();
    await first.server.post([...pastIncident("house-fire"), ...pastIncident("mayday")]);
    await first.server.post({ type: "clock", at: secondsFromNow() });
    await first.context.store.holds.place({ incident: "F25-1121", reason: "", user: "chief" });
    await first.server.close();
    vi.useRealTimers();

    const { dataDir } = first.server;
    const { server, context } = await withContext({ dataDir, retainDays: 90 });

    await until(async () => (await server.events()).length <= pastIncident("mayday").length + 1);
    const [held] = await context.incidents.search({ id: "F25-1121" });
    expect(await context.incidents.search({ id: "F25-1014" })).toEqual([]);
    expect(await context.incidents.events(held.key)).toEqual(
      expect.arrayContaining([expect.objectContaining({ id: "m1" })]),
    );
    await server.close();
    const store = await openStore({ dataDir });
    onTestFinished(store.close);
    expect((await verifyStore(store)).flaw).toBeUndefined();
  });

  it("keeps a second server out of its folder", async () => {
    const { dataDir } = await startTestServer();

    await expect(startTestServer({ dataDir })).rejects.toThrow(/server is using/);
  });
});

it("serves the console's pages and files, and nothing outside them", async () => {
  const folder = tempFolder({
    "site/index.html": "page",
    "site/assets/a.js": "code",
    secret: "no",
  });
  const server = await startTestServer({ consoleDir: `${folder}/site` });
  const get = (path) => fetch(server.url + path);

  for (const path of ["/", "/review", "/training/drill/1"])
    expect(await (await get(path)).text()).toBe("page");
  expect((await get("/")).headers.get("content-security-policy")).toContain("script-src 'self'");
  expect((await get("/assets/a.js")).headers.get("cache-control")).toContain("immutable");
  for (const path of ["/..%2Fsecret", "/api/nothing"]) expect((await get(path)).ok).toBe(false);
});
