import { appendFileSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createTranscriber } from "@fireground/feeds";
import { loadProfile } from "@fireground/model/profiles";
import mqtt from "mqtt";
import { describe, expect, onTestFinished, test } from "vitest";
import { callJson, LOG_HEADER, logRow, wav } from "../../../../fixtures/support/recordings.ts";
import { tempFolder } from "../../../../fixtures/support/temp-folder.ts";
import { startTranscriber } from "../../../../fixtures/support/transcriber-server.ts";
import { TestDesk, until } from "../../test/client.ts";
import {
  FEED_KEY,
  nowSeconds,
  startRecorderServer,
  trunkRecorderUpload,
} from "../../test/recorders.ts";
import { mosquitto, startMosquitto } from "../../test/services.ts";
import { PluginHealth } from "./plugin-health.ts";

const sound = wav([[1, 2]]);

function writeCall(folder: string, stem: string, json: object, audio?: Buffer) {
  writeFileSync(join(folder, `${stem}.json`), JSON.stringify(json));
  if (audio) writeFileSync(join(folder, `${stem}.wav`), audio);
}

describe("a capture folder", () => {
  test("alarms on an emergency's JSON alone; its audio and words then join the same line", async () => {
    const folder = tempFolder();
    const { url } = await startTranscriber("openai", { 1: "Engine 91 is trapped" });
    const server = await startRecorderServer({
      captureFolders: [folder],
      transcriber: createTranscriber({ url }),
    });

    writeCall(folder, "a", callJson([[7001, 0, 2]], { emergency: 1 }, nowSeconds()));
    await until(async () => (await server.rules()).includes("button.activated"));
    writeFileSync(join(folder, "a.wav"), sound);

    await until(async () => (await server.voices()).length === 3);
    const [first, ...later] = await server.voices();
    expect(first.untranscribed).toBe("no_audio");
    expect(later).toMatchObject([
      { transcribes: first.id, untranscribed: "pending", audio: expect.stringMatching(/wav$/) },
      { transcribes: first.id, text: "Engine 91 is trapped", emergency: true },
    ]);
  });

  test("after a restart takes what it missed, and nothing twice", async () => {
    const options = { captureFolders: [tempFolder()] };
    const [folder] = options.captureFolders;
    writeCall(folder, "a", callJson([[1, 0, 2]], {}, nowSeconds() - 20), sound);
    const before = await startRecorderServer(options);
    await until(async () => (await before.voices()).length === 1);
    await before.close();

    writeCall(folder, "b", callJson([[2, 0, 2]], {}, nowSeconds()), sound);
    const after = await startRecorderServer(options, { dataDir: before.dataDir });

    await until(async () => (await after.voices()).length > 1);
    expect((await after.voices()).map(({ radioId }) => radioId)).toEqual(["1", "2"]);
  });

  test("is down while it is missing, and is let go when it is no longer asked for", async () => {
    const parent = tempFolder();
    const captureFolders = [join(parent, "north"), join(parent, "south")];
    const before = await startRecorderServer({ captureFolders });
    expect((await before.untilFeed("capture:north", "down")).detail).toContain("does not exist");
    await before.untilFeed("capture:south", "down");

    mkdirSync(captureFolders[0]);
    await before.untilFeed("capture:north", "up");
    await before.close();

    const after = await startRecorderServer({}, { dataDir: before.dataDir });
    await after.untilFeed("capture:south", "up");
  });
});

test("a folder and uploads are down past the silence limit, and up again with the next call", async () => {
  const folder = join(tempFolder(), "north");
  mkdirSync(folder);
  const server = await startRecorderServer({ captureFolders: [folder], silenceMs: 500 });
  const statusesOf = async (name) =>
    (await server.events()).flatMap(({ type, source, status }) =>
      type === "feed_status" && source === name ? status : [],
    );
  const upload = () =>
    trunkRecorderUpload(`${server.url}/api/call-upload`, sound, {
      system: 1,
      talkgroup: 7,
      dateTime: nowSeconds(),
    });

  expect((await upload()).status).toBe(200);
  expect((await server.untilFeed("capture:north", "down")).detail).toContain("Nothing has come");
  await server.untilFeed("call-upload", "down");
  await upload();
  writeCall(folder, "a", callJson([[1, 0, 2]], {}, nowSeconds()), sound);

  await until(async () => (await statusesOf("capture:north")).length > 2);
  for (const source of ["capture:north", "call-upload"]) {
    expect((await statusesOf(source)).slice(0, 3)).toEqual(["up", "down", "up"]);
  }
});

test("a call event log raises a button at once, and logs an encrypted call as one line", async () => {
  const folder = tempFolder({ "a_call_events.log": LOG_HEADER });
  const server = await startRecorderServer({
    eventLogs: [folder],
    timezone: "UTC",
    latenessMs: 1500,
  });
  const time = new Date().toISOString().slice(0, 19).replace(/[-T]/g, ":");
  const encrypted = { time, event: "Encrypted Group Call" };

  appendFileSync(
    join(folder, "a_call_events.log"),
    logRow(encrypted) +
      logRow({ ...encrypted, from: "7002", ms: "900" }) +
      logRow({ time, event: "EMERGENCY", from: "7001" }),
  );

  await until(async () => (await server.rules()).includes("button.activated"));
  await until(async () => (await server.voices()).length > 0);
  expect(await server.voices()).toMatchObject([
    { radioId: "7002", durationMs: 900, untranscribed: "encrypted" },
  ]);
});

test("--known-only says so when it drops the emergency of a radio listed for another system", async () => {
  const folder = tempFolder();
  const profile = { ...loadProfile("carroll-2025"), radios: [{ id: "north:7001", unit: "E91" }] };
  const server = await startRecorderServer(
    { captureFolders: [folder], knownOnly: true },
    { profile },
  );

  writeCall(
    folder,
    "a",
    callJson([[7001, 0, 2]], { emergency: 1, talkgroup_tag: "" }, nowSeconds()),
    sound,
  );

  const desk = await TestDesk.open(server.url);
  await until(() => JSON.stringify(desk.messages).includes("that is E91"));
  expect(await server.voices()).toEqual([]);
});

async function outsideBroker() {
  const broker = await startMosquitto();
  onTestFinished(broker.remove);
  return { url: broker.url };
}

describe.each([
  ["the embedded broker", async () => ({ port: 0 }), true],
  ["Mosquitto", outsideBroker, Boolean(mosquitto)],
])("the MQTT plugin on %s", (_, broker, isInstalled) => {
  const status = (state: string) =>
    JSON.stringify({ status: state, instance_id: "north", client_id: "tr" });
  const STATUS = "trunk-recorder/feeds/trunk_recorder/status";

  async function given() {
    const options = await broker();
    const server = await startRecorderServer({ latenessMs: 1500 }, { mqtt: options });
    const client = await mqtt.connectAsync(server.mqttUrl ?? options.url, {
      username: "recorder",
      password: FEED_KEY,
      reconnectPeriod: 0,
      will: { topic: STATUS, payload: Buffer.from(status("disconnected")), retain: true, qos: 0 },
    });
    onTestFinished(() => client.endAsync(true));
    await client.publishAsync(STATUS, status("connected"), { retain: true });
    await server.untilFeed("trunk-recorder:north", "up");
    const send = (type: string, key: string, body: object) =>
      client.publishAsync(
        `trunk-recorder/feeds/${type}`,
        JSON.stringify({ type, [key]: body, timestamp: 1, instance_id: "north" }),
      );
    return { server, client, send };
  }

  test.skipIf(!isInstalled)(
    "alarms as a call opens, and makes one line of all its messages",
    async () => {
      const { server, send } = await given();
      const start = nowSeconds() - 5;
      const call = {
        sys_name: "cofire",
        talkgroup: 1207,
        talkgroup_alpha_tag: "FG10",
        unit: 7001,
        emergency: true,
      };
      const metadata = callJson([[7001, 0, 90]], { emergency: 1 }, start + 2);

      await send("on", "on", { sys_name: "cofire", unit: 7001, unit_alpha_tag: "Engine 91" });
      await send("call_start", "call", { ...call, start_time: start });
      await until(async () => (await server.rules()).includes("button.activated"));
      await send("audio", "call", {
        audio_wav_base64: wav([[1, 90]]).toString("base64"),
        metadata,
      });
      await send("call_end", "call", { ...call, start_time: start + 2, length: 90 });
      await send("end", "end", { ...call, emergency: false, start_time: start + 2, length: 90 });
      await send("call_end", "call", {
        ...call,
        emergency: false,
        unit: 7002,
        start_time: start,
        length: 1,
      });
      await server.untilFeed("transcriber", "down");
      await until(async () => (await server.voices()).some(({ radioId }) => radioId === "7002"));

      const [opening, ...rest] = await server.voices();
      expect(opening).toMatchObject({ from: "E91", emergency: true });
      expect(rest).toMatchObject([
        { transcribes: opening.id, durationMs: 90_000, untranscribed: "no_transcriber" },
        { radioId: "7002", untranscribed: "no_audio" },
      ]);
    },
  );

  test.skipIf(!isInstalled)(
    "shows bad audio as a trouble, and a dropped recorder as down",
    async () => {
      const { server, client, send } = await given();
      const desk = await TestDesk.open(server.url);

      const metadata = callJson([[7001, 0, 1]], { emergency: 1 }, nowSeconds());
      await send("audio", "call", { audio_wav_base64: "ABgA...=", metadata });
      await until(
        () => desk.trouble("recorders:trunk-recorder:north") && desk.finding("button.activated"),
      );
      client.stream.destroy();

      expect((await server.untilFeed("trunk-recorder:north", "down")).detail).toContain(
        "disconnected",
      );
    },
  );
});

test("a recorder is down when it falls silent or loses a control channel, but not for a quiet night", () => {
  const health = new PluginHealth();
  const rates = (instance: string, perSecond: number) => ({
    instance,
    activity: [],
    decodeRates: [{ system: "cofire", perSecond }],
  });
  health.hear({ instance: "conventional", activity: [] }, 0);
  health.hear(rates("silent", 40), 0);
  for (const atMs of [0, 20_000, 40_000]) {
    health.hear(rates("deaf", 0), atMs);
    health.hear(rates("well", atMs === 20_000 ? 40 : 0), atMs);
  }

  expect(Object.fromEntries(health.faults(40_000))).toEqual({
    conventional: undefined,
    silent: expect.stringContaining("stopped reporting"),
    deaf: expect.stringContaining("control channel of cofire"),
    well: undefined,
  });
});
