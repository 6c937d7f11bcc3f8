import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { createTranscriber } from "@fireground/feeds";
import { SESSION_GONE, TRAINING_LIMITS } from "@fireground/simulator/training";
import { expect, it, onTestFinished } from "vitest";
import { WebSocket } from "ws";
import { startTranscriber } from "../../../../fixtures/support/transcriber-server.ts";
import { bearer, until } from "../../test/client.ts";
import { staffedStore, tokenOf } from "../../test/people.ts";
import { startTestServer } from "../../test/server.ts";
import { training } from "./index.ts";
import { ROOM_LIMITS } from "./limits.ts";

const PLAN = { drill: "double-mayday", seed: 1, unhurried: true, speed: 100 };
const ANA = { name: "Ana", role: "first_officer" };

async function school(options = {}, trainingOptions = {}) {
  const server = await startTestServer({ ...options, extensions: [training(trainingOptions)] });
  async function call(path, json?, token?) {
    const response = await fetch(`${server.url}/api/training/${path}`, {
      method: json ? "POST" : "GET",
      headers: { ...bearer(token), ...(json && { "content-type": "application/json" }) },
      body: json && JSON.stringify(json),
    });
    return { status: response.status, body: await response.json() };
  }
  async function sit({ code, member }, token?) {
    const url = `${server.url.replace("http", "ws")}/api/training/sessions/${code}/stream`;
    const socket = new WebSocket(`${url}?member=${member}`, { headers: bearer(token) });
    const page = {
      socket,
      state: undefined,
      lines: [],
      notices: [],
      host: (type, rest = {}) => socket.send(JSON.stringify({ host: { type, ...rest } })),
      trainee: (type, rest = {}) => socket.send(JSON.stringify({ trainee: { type, ...rest } })),
    };
    socket.on("message", (data) => {
      const { type, text, state, keep, lines } = JSON.parse(String(data));
      if (type === "notice") page.notices.push(text);
      else Object.assign(page, { state, lines: [...page.lines.slice(0, keep), ...lines] });
    });
    onTestFinished(() => socket.terminate());
    await once(socket, "open");
    return page;
  }
  async function solo(trainee = ANA, token?) {
    const ticket = (await call("solo", { ...PLAN, trainee }, token)).body;
    const page = await sit(ticket, token);
    page.host("start");
    await until(() => page.state.waiting === `Waiting for ${trainee.name}`);
    return { ticket, page };
  }
  return { server, call, sit, solo };
}

it("keeps a drill out of the live log, and its result across a restart", async () => {
  const { server, solo } = await school();
  const { page } = await solo();
  const text = `${page.state.seat.callSign} responding with 9`;
  page.trainee("act", { action: { type: "transmit", text } });
  await until(() => page.state.waiting && page.state.seat.radio.signal);
  page.host("end");
  const { id } = await until(() => page.state.records[0]);

  expect(await server.events()).toEqual([]);
  await server.close();
  const { call } = await school({ dataDir: server.dataDir });
  expect((await call("records")).body).toMatchObject([
    { format: 1, id, trainee: "Ana", drill: PLAN.drill, verdict: "unfinished" },
  ]);
  expect((await call(`records/${id}`)).body.events).toContain('"type":"dispatch"');
});

it("shows a record to its own login and to trainers, and to nobody else", async () => {
  const { location } = await staffedStore();
  const { server, call, solo } = await school({ ...location, requireLogin: true });
  const [viewer, dispatcher, trainer] = await Promise.all(
    ["viewer", "dispatcher", "trainer"].map((name) => tokenOf(server.url, name)),
  );
  const { page } = await solo(ANA, viewer);
  page.host("end");
  const { id } = await until(() => page.state.records[0]);

  const seen = async (token) => [
    (await call("records", undefined, token)).body.length,
    (await call(`records/${id}`, undefined, token)).status,
  ];

  expect(await Promise.all([viewer, trainer, dispatcher].map(seen))).toEqual([
    [1, 200],
    [1, 200],
    [0, 404],
  ]);
});

it("seats trainees by code, and leaves the controls to the instructor", async () => {
  const { call, sit } = await school();
  const ticket = (await call("sessions", PLAN)).body;
  const seats = `sessions/${ticket.code.toLowerCase()}/seats`;
  const instructor = await sit(ticket);
  const ana = await sit((await call(seats, ANA)).body);
  expect(await call(seats, { ...ANA, name: "Bo" })).toMatchObject({ status: 409 });

  ana.host("start");
  ana.socket.send("not JSON");
  await until(() => ana.notices.length === 2);
  expect(ana.notices).toEqual([
    "Only the instructor can do that.",
    expect.stringMatching(/not understood/),
  ]);
  instructor.host("start");
  instructor.host("inject", { trouble: "full_system" });
  await until(() => instructor.state.overview.channels.filter(({ call }) => call).length > 2);

  expect(ana.state.overview).toBeUndefined();
  expect((await call(seats, { name: "Bo", role: "commander" })).body.error).toMatch(/has started/);
  instructor.host("pause");
  await until(() => ana.state.phase === "paused");
});

it("skips to what is due, once for a double press, and stops the clock for a typist", async () => {
  const { call, sit } = await school();
  const plan = { ...PLAN, unhurried: false, speed: 0.5, trainee: ANA };
  const page = await sit((await call("solo", plan)).body);

  for (const type of ["start", "skip", "skip"]) page.host(type);

  await until(() => page.state.seat.prompts.length > 0);
  expect(page.state.seat.prompts).toMatchObject([{ task: "Say that you are responding." }]);
  await until(() => {
    page.trainee("typing");
    return pause(200).then(() => page.state.waiting === "Ana is typing");
  });
});

it("lets go of a dropped page's switch, pauses, and gives the seat back", async () => {
  const { call, sit, solo } = await school();
  const { ticket, page } = await solo();
  page.host("speed", { speed: 0.5 });
  page.trainee("act", { action: { type: "key" } });
  await until(() => page.state.seat.radio.signal);
  page.socket.terminate();
  await until(async () => (await call(`sessions/${ticket.code}`)).body.phase === "paused");

  const back = await sit(ticket);

  await until(() => back.state);
  expect(back.state.seat.radio.ptt).toBe("idle");
  expect(back.lines.slice(0, page.lines.length)).toEqual(page.lines);
  const stranger = await sit({ ...ticket, member: "guess" });
  await until(() => stranger.socket.readyState === WebSocket.CLOSED);
  expect(stranger.state).toBeUndefined();
  const closed = once(back.socket, "close");
  await sit(ticket);
  expect((await closed)[0]).toBe(SESSION_GONE);
});

it("speaks each transmission, and has a recording transcribed", async () => {
  const transcriber = await startTranscriber("openai");
  transcriber.intercept = () => ({ body: { text: "Engine 1 responding" } });
  const { server, solo } = await school(
    {},
    { transcriber: createTranscriber({ url: transcriber.url }) },
  );
  const { ticket, page } = await solo();
  const spoken = await fetch(`${server.url}/api/audio/training/${ticket.code}/${page.lines[0].id}`);
  const wav = Buffer.from(await spoken.arrayBuffer());
  const post = (body) =>
    fetch(`${server.url}/api/training/transcribe`, {
      method: "POST",
      headers: { "content-type": "audio/wav" },
      body,
    });

  expect(wav.length).toBeGreaterThan(16_000);
  expect(await (await post(wav)).json()).toEqual({ text: "Engine 1 responding" });
  expect((await post("no sound")).status).toBe(415);
  transcriber.intercept = () => ({ status: 503, body: "asleep" });
  expect((await (await post(wav)).json()).error).toMatch(/^Nothing was sent: .*503/);
});

it("offers a department's own drills, names a broken one, and takes no path", async () => {
  const { server, call } = await school();
  const folder = join(server.dataDir, "drills");
  mkdirSync(folder);
  writeFileSync(join(folder, "ours.yaml"), "title: Ours\nincidents: [{}]\n");
  writeFileSync(join(folder, "broken.yaml"), "title: Broken\nincidents: [{ hydrant: 7 }]\n");

  const { drills, faults } = (await call("drills")).body;

  expect(drills.at(-1)).toMatchObject({ name: "ours", title: "Ours" });
  expect(faults).toEqual([expect.stringMatching(/^drills.broken.yaml:2: hydrant/)]);
  expect((await call("sessions", { drill: "ours" })).status).toBe(200);
  expect((await call("sessions", { drill: join(folder, "ours.yaml") })).status).toBe(404);
});

it("bounds names, words and the number of sessions", async () => {
  const { call } = await school();
  const name = "n".repeat(TRAINING_LIMITS.nameChars + 1);
  const text = "w".repeat(TRAINING_LIMITS.textChars + 1);
  expect((await call("solo", { ...PLAN, trainee: { ...ANA, name } })).status).toBe(400);
  expect((await call("practice/bir/1", { text })).status).toBe(400);

  const codes: string[] = [];
  while (codes.length <= ROOM_LIMITS.sessions) codes.push((await call("sessions", PLAN)).body.code);

  expect((await call(`sessions/${codes[0]}`)).status).toBe(404);
  expect((await call(`sessions/${codes[1]}`)).status).toBe(200);
});
