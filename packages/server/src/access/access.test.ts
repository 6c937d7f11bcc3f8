import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { get } from "node:http";
import { get as getTls } from "node:https";
import mqtt from "mqtt";
import { describe, expect, it } from "vitest";
import { WebSocket } from "ws";
import { systemProgram } from "../../../../fixtures/support/system-package.ts";
import { tempFolder } from "../../../../fixtures/support/temp-folder.ts";
import { bearer, TestDesk, until } from "../../test/client.ts";
import { changeAccounts, logIn, PASSWORD, staffedStore, tokenOf } from "../../test/people.ts";
import { startTestServer } from "../../test/server.ts";
import { mayday } from "../../test/traffic.ts";

const openssl = systemProgram("openssl", "openssl");
const TONE = { type: "tone", talkgroup: "A1", tone: "alert" };

async function statusOf(url, headers = {}) {
  const [answer] = await once(get(url, { headers }), "response");
  return answer.resume().statusCode;
}

describe("on loopback with no accounts", () => {
  it("lets a newcomer post, but not a page on another site", async () => {
    const server = await startTestServer();

    for (const origin of ["https://elsewhere.example", "http://127.0.0.1:1", "null"]) {
      expect((await server.post(mayday(), { origin, "content-type": "text/plain" })).status).toBe(
        403,
      );
      expect((await server.act(TONE, { origin })).status).toBe(403);
      await expect(TestDesk.open(server.url, "", { origin })).rejects.toThrow("403");
    }
    expect(await server.events()).toEqual([]);
    expect((await server.post(mayday())).status).toBe(200);
    expect((await server.post(mayday(), { origin: server.url })).status).toBe(200);
  });

  it("refuses a name that is not its own, and what comes through a proxy", async () => {
    const state = `${(await startTestServer()).url}/api/state`;

    expect(await statusOf(state, { host: "localhost:80" })).toBe(200);
    expect(await statusOf(state, { host: "rebound.example" })).toBe(403);
    expect(await statusOf(state, { "x-forwarded-for": "192.0.2.1" })).toBe(401);
  });

  it("asks for the feed key once there is one, but still lets anyone here read", async () => {
    const server = await startTestServer({ feedKey: "the key" });

    expect((await server.post(mayday(), {})).status).toBe(401);
    expect((await server.post(mayday(), bearer("the ke"))).status).toBe(401);
    expect((await server.post(mayday())).status).toBe(200);
    expect((await server.act(TONE, bearer("the key"))).status).toBe(403);
    expect(await server.events()).toHaveLength(1);
  });

  it.each([
    { host: "0.0.0.0" },
    { publicUrl: "https://dispatch.example" },
    { allowedHosts: ["cad"] },
  ])("refuses to start with %o", async (options) => {
    await expect(startTestServer({ ...options, feedKey: "k" })).rejects.toThrow(
      /fireground user add/,
    );
  });

  it("refuses to start with a route that declares no access", async () => {
    const careless = ({ app }) => void app.get("/api/open", () => "");

    await expect(startTestServer({ extensions: [careless] })).rejects.toThrow(/declares no access/);
  });
});

describe("logins", () => {
  it("logs actions by name, survives a restart, and ends at logout", async () => {
    const { location } = await staffedStore();
    const first = await startTestServer(location);
    expect((await first.act(TONE)).status).toBe(401);
    const setCookie = (await logIn(first.url, "Dispatcher")).headers.get("set-cookie");
    const headers = { cookie: setCookie.split(";")[0] };
    await first.close();
    const server = await startTestServer(location);

    await server.act(TONE, headers);
    await fetch(`${server.url}/api/session`, { method: "DELETE", headers });

    expect(setCookie).toMatch(/HttpOnly.*SameSite=Strict/);
    expect(await server.events()).toMatchObject([{ user: "dispatcher" }]);
    expect((await server.act(TONE, headers)).status).toBe(401);
  });

  it("slows guessing without locking out other people", async () => {
    const server = await startTestServer((await staffedStore()).location);

    const guesses = await Promise.all(
      Array.from({ length: 11 }, () => logIn(server.url, "viewer", "guess")),
    );

    expect(guesses.map(({ status }) => status).sort()).toEqual([...Array(10).fill(401), 429]);
    expect((await logIn(server.url, "dispatcher")).status).toBe(200);
  });

  it("closes a desk whose password has changed, and stops a key that was removed", async () => {
    const { location, keys } = await staffedStore();
    const server = await startTestServer({ ...location, requireLogin: true });
    const desk = await TestDesk.open(server.url, "", bearer(await tokenOf(server.url, "viewer")));
    const closed = once(desk.socket, "close");

    await changeAccounts(location, async (accounts) => {
      await accounts.changeUser("viewer", { password: `${PASSWORD}!` });
      await accounts.remove("key", "recorder");
    });

    expect((await closed)[0]).toBe(4401);
    await until(async () => (await server.post(mayday(), bearer(keys.feed))).status === 401);
  });

  it("takes a token where a browser cannot send a header, and only there", async () => {
    const server = await startTestServer({
      ...(await staffedStore()).location,
      requireLogin: true,
    });
    const token = await tokenOf(server.url, "viewer");

    const socket = new WebSocket(`${server.url}/api/stream`, ["fireground", `bearer.${token}`]);
    await once(socket, "message");

    expect(socket.protocol).toBe("fireground");
    expect(await statusOf(`${server.url}/api/audio/none?access_token=${token}`)).toBe(404);
    expect(await statusOf(`${server.url}/api/state?access_token=${token}`)).toBe(401);
  });
});

it.skipIf(!openssl)("serves HTTP, the stream and MQTT over TLS", async () => {
  const cwd = tempFolder();
  const request =
    "req -x509 -newkey rsa:2048 -nodes -keyout key -out cert -subj /CN=test -addext subjectAltName=IP:127.0.0.1";
  execFileSync(openssl, request.split(" "), { cwd, stdio: "ignore" });
  const [cert, key] = ["cert", "key"].map((name) => readFileSync(`${cwd}/${name}`, "utf8"));
  const server = await startTestServer({ tls: { cert, key }, mqtt: { port: 0 } });

  const [answer] = await once(getTls(`${server.url}/healthz`, { ca: cert }), "response");
  const [snapshot] = await once(new WebSocket(`${server.url}/api/stream`, { ca: cert }), "message");
  const client = await mqtt.connectAsync(server.mqttUrl, { ca: cert }, false);

  expect([answer.statusCode, JSON.parse(snapshot).type, client.connected]).toEqual([
    200,
    "snapshot",
    true,
  ]);
  await client.endAsync();
});
