import { once } from "node:events";
import { request } from "node:http";
import mqtt from "mqtt";
import { expect, it, onTestFinished } from "vitest";
import { bearer, until } from "../../test/client.ts";
import { PASSWORD, staffedStore, tokenOf } from "../../test/people.ts";
import { startTestServer } from "../../test/server.ts";
import { dispatch, mayday } from "../../test/traffic.ts";
import { MQTT_TOPICS, mountReview, recorders, reviewRecordings, training } from "../index.ts";

const READERS = ["dispatcher", "trainer", "viewer", "viewer key"];
const REVIEWERS = ["dispatcher", "trainer"];
const EVERYONE = [...READERS, "feed key", "wrong key", "nobody"];

/** Written out by hand, so that a new or loosened route fails here until someone decides. */
const ROUTES = {
  "GET /healthz": EVERYONE,
  "GET /readyz": EVERYONE,
  "GET /api/openapi.json": EVERYONE,
  "GET /api/session": EVERYONE,
  "POST /api/session": EVERYONE,
  "GET /metrics": READERS,
  "GET /api/state": READERS,
  "GET /api/events": READERS,
  "GET /api/lines": READERS,
  "GET /api/profile": READERS,
  "GET /api/audio/{name}": READERS,
  "GET /api/stream": READERS,
  "POST /api/events": ["feed key"],
  "POST /api/actions": ["dispatcher"],
  "GET /api/review/search": READERS,
  "GET /api/review/trends": READERS,
  "GET /api/review/profiles": READERS,
  "GET /api/review/case": READERS,
  "GET /api/review/bundle": READERS,
  "GET /api/review/imports": READERS,
  "GET /api/audio/imports/{id}/{name}": READERS,
  "POST /api/review/annotations": REVIEWERS,
  "POST /api/review/annotations/{id}/withdraw": REVIEWERS,
  "PUT /api/review/hold": REVIEWERS,
  "DELETE /api/review/hold": REVIEWERS,
  "POST /api/review/imports": REVIEWERS,
  "POST /api/review/previews": REVIEWERS,
  "DELETE /api/review/imports/{id}": REVIEWERS,
  "GET /api/review/recordings": READERS,
  "POST /api/review/recordings": REVIEWERS,
  "POST /api/review/recordings/{id}/resume": REVIEWERS,
  "POST /api/review/recordings/{id}/stop": REVIEWERS,
  "DELETE /api/review/recordings/{id}": REVIEWERS,
  "GET /api/training/drills": READERS,
  "POST /api/training/solo": READERS,
  "POST /api/training/sessions": ["trainer"],
  "GET /api/training/sessions/{code}": READERS,
  "POST /api/training/sessions/{code}/seats": READERS,
  "GET /api/training/sessions/{code}/stream": READERS,
  "GET /api/training/practice/{kind}/{seed}": READERS,
  "POST /api/training/practice/{kind}/{seed}": READERS,
  "GET /api/training/records": READERS,
  "GET /api/training/records/{id}": READERS,
  "DELETE /api/training/records/{id}": ["trainer"],
  "POST /api/training/transcribe": READERS,
  "GET /api/audio/training/{code}/{id}": READERS,
  // Their key is a part of the form, and is tested with the upload protocol.
  "POST /api/call-upload": EVERYONE,
  "POST /api/trunk-recorder-call-upload": EVERYONE,
  // Last, since it ends the sessions.
  "DELETE /api/session": EVERYONE,
};

const UPGRADE = {
  connection: "Upgrade",
  upgrade: "websocket",
  "sec-websocket-version": "13",
  "sec-websocket-key": Buffer.alloc(16).toString("base64"),
};

async function staffedServer() {
  const { location, keys } = await staffedStore();
  const extensions = [recorders(), mountReview, reviewRecordings(), training()];
  const server = await startTestServer({
    ...location,
    extensions,
    requireLogin: true,
    mqtt: { port: 0 },
  });
  const secrets = { "viewer key": keys.viewer, "feed key": keys.feed, "wrong key": "fg_wrong" };
  return { server, secrets };
}

async function statusOf(url, method, headers) {
  const sent = request(url, { method, headers, agent: false }).end();
  const [answer] = await Promise.race([once(sent, "response"), once(sent, "upgrade")]);
  answer.socket.destroy();
  return answer.statusCode;
}

it("opens every route to its roles and to no other", async () => {
  const { server, secrets } = await staffedServer();
  for (const name of ["dispatcher", "trainer", "viewer"])
    secrets[name] = await tokenOf(server.url, name);
  const { paths } = await (await fetch(`${server.url}/api/openapi.json`)).json();
  const described = Object.entries(paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method.toUpperCase()} ${path}`),
  );
  expect(described.sort()).toEqual(Object.keys(ROUTES).sort());

  const admitted = {};
  for (const route of Object.keys(ROUTES)) {
    const [method, path] = route.split(" ");
    const upgrade = paths[path][method.toLowerCase()]["x-websocket"] && UPGRADE;
    admitted[route] = [];
    for (const who of EVERYONE) {
      const url = server.url + path.replaceAll(/\{.*?\}/g, "x");
      const status = await statusOf(url, method, { ...bearer(secrets[who]), ...upgrade });
      expect(status, `${route} as ${who}`).toBeLessThan(500);
      if (status !== 401 && status !== 403) admitted[route].push(who);
    }
  }

  expect(admitted).toEqual(ROUTES);
});

async function connectAs(server, secrets, who) {
  const password = who === "nobody" ? undefined : (secrets[who] ?? PASSWORD);
  const options = { username: who, password, reconnectPeriod: 0 };
  const client = await mqtt.connectAsync(server.mqttUrl, options, false).catch(() => undefined);
  onTestFinished(() => client?.endAsync(true));
  return client;
}

/** MQTT 3.1.1 refuses a message by dropping the connection. */
function isTaken(client, topic) {
  return new Promise((resolve) => {
    client.once("close", () => resolve(false));
    client.publish(topic, "{}", { qos: 1 }, (error) => resolve(!error));
  });
}

it("lets only a feed publish, and never on the server's topics", async () => {
  const { server, secrets } = await staffedServer();
  const topics = [
    ...MQTT_TOPICS.map((topic) => topic.replace(/#|\{.*\}/, "x")),
    "trunk-recorder/rates",
    "$SYS/x",
  ];

  const allowed = [];
  for (const who of EVERYONE) {
    const attempts = topics.map(async (topic) => {
      const client = await connectAs(server, secrets, who);
      return client && (await isTaken(client, topic)) ? `${who}: ${topic}` : [];
    });
    allowed.push(...(await Promise.all(attempts)).flat());
  }

  expect(allowed).toEqual(["feed key: fireground/events/x", "feed key: trunk-recorder/rates"]);
});

it("lets only readers subscribe, and sends them only the server's topics", async () => {
  const { server, secrets } = await staffedServer();
  const heard = {};
  for (const who of EVERYONE) {
    const client = await connectAs(server, secrets, who);
    const kinds = new Set();
    client?.on("message", (topic) => kinds.add(topic.split("/")[1]));
    const granted = await client?.subscribeAsync(["#", "$SYS/#"]).catch(() => undefined);
    if (granted) heard[who] = kinds;
  }

  const feed = await connectAs(server, secrets, "feed key");
  await feed.publishAsync("fireground/events", JSON.stringify([dispatch(), mayday(), {}]), {
    qos: 1,
  });

  const outputs = new Set(MQTT_TOPICS.slice(1).map((topic) => topic.split("/")[1]));
  await until(() => READERS.every((who) => heard[who].size >= outputs.size));
  expect(heard).toEqual(Object.fromEntries(READERS.map((who) => [who, outputs])));
});
