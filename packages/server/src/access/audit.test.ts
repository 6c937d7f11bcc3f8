import { once } from "node:events";
import { request } from "node:http";
import mqtt from "mqtt";
import { expect, it, onTestFinished } from "vitest";
import { WebSocket } from "ws";
import { bearer, TestDesk } from "../../test/client.ts";
import { changeAccounts, logIn, PASSWORD, staffedStore, tokenOf } from "../../test/people.ts";
import { startTestServer } from "../../test/server.ts";
import { openStore } from "../store/store.ts";
import { training } from "../training/index.ts";

const closed = (connection) => new Promise((resolve) => connection.once("close", resolve));

it.each([true, false])(
  "ends every connection of a removed user or key, and no other (login required: %s)",
  async (requireLogin) => {
    const { location, keys } = await staffedStore();
    const server = await startTestServer({
      ...location,
      requireLogin,
      mqtt: { port: 0 },
      extensions: [training()],
    });
    const headers = bearer(await tokenOf(server.url, "trainer"));
    const drills = await fetch(`${server.url}/api/training/drills`, { headers });
    const opened = await fetch(`${server.url}/api/training/sessions`, {
      method: "POST",
      headers: { ...headers, "content-type": "application/json" },
      body: JSON.stringify({ drill: (await drills.json()).drills[0].name }),
    });
    const { code, member } = await opened.json();
    const room = `${server.url}/api/training/sessions/${code}/stream?member=${member}`;
    const drill = new WebSocket(room, { headers });
    await once(drill, "open");
    const upload = request(`${server.url}/api/events`, {
      method: "POST",
      headers: bearer(keys.feed),
    });
    upload.on("error", () => {}).write("[");
    const subscribe = (password) =>
      mqtt.connectAsync(server.mqttUrl, { username: "trainer", password, reconnectPeriod: 0 });
    const connections = [
      drill,
      upload,
      (await TestDesk.open(server.url, "", headers)).socket,
      (await TestDesk.open(server.url, "", bearer(keys.viewer))).socket,
      ...(await Promise.all([PASSWORD, keys.viewer, keys.feed].map(subscribe))),
    ];
    const staying = await TestDesk.open(
      server.url,
      "",
      bearer(await tokenOf(server.url, "viewer")),
    );
    const ends = Promise.all(connections.map(closed));

    await changeAccounts(location, async (accounts) => {
      await accounts.remove("user", "trainer");
      for (const name of ["recorder", "dashboard"]) await accounts.remove("key", name);
    });

    expect((await ends)[0]).toBe(4401);
    expect(staying.socket.readyState).toBe(WebSocket.OPEN);
  },
);

it("keeps a trail of logins, failures, playback and exports, with no secret in it", async () => {
  const { location, keys } = await staffedStore();
  const store = await openStore(location);
  onTestFinished(store.close);
  const clip = await store.audio.put(Buffer.from("sound"), "wav");
  const server = await startTestServer({ ...location, requireLogin: true });
  const call = async (path, secret?, method?) =>
    (await fetch(server.url + path, { method, headers: bearer(secret) })).text();

  await logIn(server.url, "viewer", "not the password");
  const token = await tokenOf(server.url, "viewer");
  for (const _range of [1, 2]) await call(`/api/audio/${clip}?access_token=${token}`);
  await call("/api/state", token);
  await call("/api/events", keys.viewer);
  await call("/api/events", keys.feed);
  await call("/api/state", "fg_wrong");
  await call("/api/session", token, "DELETE");
  await server.close();

  const trail = [];
  for await (const { action, who, address, detail } of store.audit.read())
    trail.push([action, who, address, detail].join("|"));
  expect(trail).toEqual([
    "login_failed|viewer|127.0.0.1|HTTP: wrong name or password",
    "login|viewer|127.0.0.1|HTTP",
    `playback|viewer|127.0.0.1|GET /api/audio/${clip}`,
    "export|dashboard|127.0.0.1|GET /api/events",
    "refused|recorder|127.0.0.1|GET /api/events",
    "refused||127.0.0.1|GET /api/state",
    "logout|viewer|127.0.0.1|HTTP",
  ]);
});
