import { once } from "node:events";
import { createServer } from "node:net";
import { Aedes } from "aedes";
import mqtt from "mqtt";
import { describe, expect, it, onTestFinished } from "vitest";
import { TestDesk, until } from "../../test/client.ts";
import { startTestServer } from "../../test/server.ts";
import { mosquitto, startMosquitto } from "../../test/services.ts";
import { dispatch, mayday, pastIncident, secondsFromNow, voice } from "../../test/traffic.ts";
import { matches } from "./topics.ts";

async function listen(url, login = {}) {
  const client = await mqtt.connectAsync(url, { ...login, reconnectPeriod: 100 });
  onTestFinished(() => client.endAsync(true));
  const latest = new Map();
  const emergencies = [];
  client.on("error", () => {});
  client.on("message", (topic, payload) => {
    latest.set(topic, String(payload));
    if (topic === "fireground/findings/emergency") emergencies.push(JSON.parse(payload).rule);
  });
  await client.subscribeAsync("fireground/#", { qos: 1 });
  const send = (events) =>
    client.publishAsync("fireground/events", JSON.stringify(events), { qos: 1 });
  const online = () => until(() => latest.get("fireground/status") === "online");
  return { client, latest, emergencies, send, online };
}

async function outsideMosquitto() {
  const broker = await startMosquitto();
  onTestFinished(broker.remove);
  return broker;
}

/** It speaks only MQTT 3.1.1. */
async function outsideAedes(options = {}) {
  const aedes = await Aedes.createBroker(options);
  const server = createServer(aedes.handle).listen(0, "127.0.0.1");
  onTestFinished(() => aedes.close(() => server.close()));
  await once(server, "listening");
  return { url: `mqtt://127.0.0.1:${server.address().port}` };
}

const BROKERS = [
  ["the embedded broker", async () => ({ port: 0 }), true],
  ["an older outside broker", outsideAedes, true],
  ["Mosquitto", outsideMosquitto, mosquitto],
];

for (const [name, broker, present] of BROKERS) {
  describe.skipIf(!present)(`through ${name}`, () => {
    async function start(extensions = []) {
      const { url, port } = await broker();
      const server = await startTestServer({ mqtt: { url, port }, extensions });
      const feed = await listen(url ?? server.mqttUrl);
      await feed.online();
      return { server, feed, url: url ?? server.mqttUrl };
    }

    it("takes each event once, and publishes findings and retained state", async () => {
      const { server, feed, url } = await start();
      const call = mayday({ id: "call" });

      for (const events of [dispatch({ incident: "F/1#" }), call, call, "nonsense"])
        await feed.send(events);

      await until(
        () =>
          feed.emergencies.includes("mayday.declared") && feed.latest.has("fireground/rejected"),
      );
      expect((await server.events()).filter(({ id }) => id === "call")).toHaveLength(1);
      const { latest } = await listen(url);
      const incident = await until(() => latest.get("fireground/incidents/F%2F1%23"));
      expect(JSON.parse(incident).maydays).toHaveLength(1);
      expect(JSON.parse(await until(() => latest.get("fireground/talkgroups/A7"))).restricted).toBe(
        true,
      );
    });

    it("removes the retained state of an incident that closes", async () => {
      const { feed } = await start();
      await feed.send(pastIncident("mayday").slice(0, 1));
      await until(() => feed.latest.get("fireground/incidents/F25-1121"));

      await feed.send({ type: "clock", at: secondsFromNow() });

      await until(() => feed.latest.get("fireground/incidents/F25-1121") === "");
    });

    it("hands other topics to an extension, even after its handler has thrown", async () => {
      const got = [];
      const handler = (_, payload) => void got.push(JSON.parse(payload));
      const { feed } = await start([({ mqtt }) => mqtt.subscribe("recorder/+", handler)]);

      for (const text of ["{", "1"]) await feed.client.publishAsync("recorder/a", text, { qos: 1 });

      expect(await until(() => got[0])).toBe(1);
    });
  });
}

describe.skipIf(!mosquitto)("losing Mosquitto", () => {
  it("shows the loss, and misses nothing when it restarts in mid-incident", async () => {
    const broker = await outsideMosquitto();
    const server = await startTestServer({ mqtt: { url: broker.url } });
    const desk = await TestDesk.open(server.url);
    const feed = await listen(broker.url);
    await feed.online();
    await feed.send(dispatch());

    await broker.stop();
    await until(() => desk.trouble("mqtt"));
    const sent = feed.send(mayday());
    await broker.start();
    await sent;

    await until(() => desk.finding("mayday.declared") && !desk.trouble("mqtt"));
    const { latest } = await listen(broker.url);
    await until(() => JSON.parse(latest.get("fireground/incidents/F1")).maydays.length === 1);
  });

  it("collects what came while the server was away, once, and clears stale state", async () => {
    const { url } = await outsideMosquitto();
    const first = await startTestServer({ mqtt: { url } });
    const feed = await listen(url);
    await feed.online();
    await feed.send(voice("no id, so only an acknowledgement stops it coming again"));
    await until(async () => (await first.events()).length === 1);
    await first.close();
    await until(() => feed.latest.get("fireground/status") === "offline");
    await feed.client.publishAsync("fireground/incidents/GONE", "{}", { qos: 1, retain: true });
    await feed.send(mayday());

    const server = await startTestServer({ mqtt: { url }, dataDir: first.dataDir });

    await until(() => feed.emergencies.includes("mayday.declared"));
    await until(() => feed.latest.get("fireground/incidents/GONE") === "");
    expect((await server.events()).filter(({ type }) => type === "voice")).toHaveLength(2);
  });
});

it("logs in to an outside broker, and shows a refusal without the password", async () => {
  const authenticate = (_, name, password, done) =>
    done(null, `${name} ${password}` === "ecc a:b@c");
  const { url } = await outsideAedes({ authenticate });
  const loggingIn = (login) => startTestServer({ mqtt: { url: url.replace("//", `//${login}@`) } });

  const desk = await TestDesk.open((await loggingIn("ecc:wrong")).url);
  await loggingIn("ecc:a%3Ab%40c");

  await until(() => /not authorized/i.test(desk.trouble("mqtt")?.message));
  expect(JSON.stringify(desk.messages)).not.toContain("wrong");
  await (await listen(url, { username: "ecc", password: "a:b@c" })).online();
});

it("drops a client that sends an oversized packet to the embedded broker", async () => {
  const server = await startTestServer({ mqtt: { port: 0 } });
  const client = await mqtt.connectAsync(server.mqttUrl, { reconnectPeriod: 0 });
  onTestFinished(() => client.endAsync(true));
  client.on("error", () => {});

  client.publish("recorder/audio", Buffer.alloc(40_000_000), { qos: 1 }, () => {});

  expect(await until(() => !client.connected)).toBe(true);
});

it.each([
  ["a/#", "a", true],
  ["a/#", "a/b/c", true],
  ["a/+", "a/b", true],
  ["a/+", "a/b/c", false],
  ["a/b", "a", false],
  ["a/#", "ab", false],
])("matches the filter %s against %s: %s", (filter, topic, expected) => {
  expect(matches(filter, topic)).toBe(expected);
});
