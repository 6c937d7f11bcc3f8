// The built command, as a process that can be killed, frozen and starved of disk.
import mqtt from "mqtt";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { runCli } from "../../../fixtures/support/run-cli.ts";
import { systemProgram } from "../../../fixtures/support/system-package.ts";
import { tempFolder } from "../../../fixtures/support/temp-folder.ts";
import { bearer, clientOf, TestDesk, until } from "../test/client.ts";
import { staffedStore, tokenOf } from "../test/people.ts";
import { ServeProcess } from "../test/serve-process.ts";
import {
  initdb,
  mosquitto,
  type Postgres,
  startMosquitto,
  startPostgres,
} from "../test/services.ts";
import { dispatch, mayday, secondsFromNow, voice } from "../test/traffic.ts";
import { openStore } from "./store/store.ts";

const prlimit = systemProgram("prlimit", "util-linux");
const idsIn = async (server) => (await clientOf(server.url).events()).map(({ id }) => id);

async function serve(...flags) {
  const server = new ServeProcess(["--data", tempFolder(), ...flags]);
  onTestFinished(() => server.kill());
  return server.start();
}

async function brokerAndFeed() {
  const broker = await startMosquitto();
  onTestFinished(broker.remove);
  const client = await mqtt.connectAsync(broker.url);
  onTestFinished(() => client.endAsync(true));
  let status: string;
  client.on("message", (_, payload) => (status = String(payload)));
  await client.subscribeAsync("fireground/status");
  return {
    url: broker.url,
    becomes: (wanted) => until(() => status === wanted),
    send: (event) => client.publishAsync("fireground/events", JSON.stringify(event), { qos: 1 }),
  };
}

it("comes back from kill -9 with the MAYDAY, and fires the deadline that passed meanwhile", async () => {
  const server = await serve();
  const call = mayday({ id: "call", at: secondsFromNow(-8) });
  await clientOf(server.url).post([dispatch({ at: secondsFromNow(-30) }), call]);

  await server.kill();
  await until(() => Date.now() > Date.parse(call.at) + 10_000);
  const desk = await TestDesk.open((await server.start()).url);

  expect(desk.finding("mayday.declared")).toMatchObject({ clearedAt: null });
  await until(() => desk.finding("mayday.unacknowledged"));
  expect(desk.messages[0].lines.map(({ id }) => id)).toContain("call");
});

describe.skipIf(!prlimit)("a full disk", () => {
  it("is shown, with the MAYDAY; nothing is acknowledged, and all is written later", async () => {
    const data = tempFolder();
    const server = await serve("--data", data);
    const desk = await TestDesk.open(server.url);
    await clientOf(server.url).post(dispatch());

    server.fillDisk(true);
    const answer = await clientOf(server.url).post(mayday({ id: "call" }));

    expect(answer.status).toBe(503);
    await until(() => desk.finding("mayday.declared") && desk.trouble("log"));
    expect((await TestDesk.open(server.url)).finding("mayday.declared")).toBeDefined();
    server.fillDisk(false);
    await until(() => !desk.trouble("log"));
    expect(await idsIn(server)).toContain("call");
    expect(runCli(["verify", data]).status).toBe(0);
  });

  it.skipIf(!mosquitto)(
    "leaves MQTT events with the broker, yet shows a MAYDAY behind them",
    async () => {
      const feed = await brokerAndFeed();
      const server = await serve("--mqtt", feed.url);
      const desk = await TestDesk.open(server.url);
      await feed.becomes("online");

      server.fillDisk(true);
      for (let count = 0; count < 50; count++)
        await feed.send(voice("radio check", { id: `r${count}` }));
      await feed.send(mayday({ id: "call" }));
      await until(() => desk.finding("mayday.declared"));
      await server.kill();
      await feed.becomes("offline");
      await server.start();

      await until(async () => (await idsIn(server)).includes("call"));
      expect((await idsIn(server)).filter((id) => /^r\d/.test(id))).toHaveLength(50);
    },
  );
});

describe.skipIf(!initdb || !mosquitto)("a leader and a standby", () => {
  let postgres: Postgres;
  beforeAll(async () => {
    postgres = await startPostgres();
  });
  afterAll(() => postgres.remove());

  async function pair(database, ...flags) {
    const leader = await serve("--database", database, ...flags);
    return [leader, await serve("--database", database, ...flags)];
  }

  it("passes the MAYDAY, its audio, the logins and the broker's feeds on when the leader is killed", async () => {
    const { location, keys } = await staffedStore(await postgres.createDatabase());
    const store = await openStore(location);
    const audio = await store.audio.put(Buffer.from("sound"), "wav").finally(store.close);
    const feed = await brokerAndFeed();
    const [leader, standby] = await pair(location.database, "--mqtt", feed.url);
    const page = { ...bearer(await tokenOf(leader.url, "dispatcher")), origin: leader.url };
    const desk = await TestDesk.open(leader.url, "", page);
    await until(() => desk.messages.at(-1).servers?.includes(standby.url));
    await feed.becomes("online");
    // A feed aimed at the standby reaches the leader; a desk is sent away.
    const posted = await clientOf(standby.url, keys.feed).post([dispatch(), mayday({ audio })]);
    expect(posted.status).toBe(200);
    await expect(TestDesk.open(standby.url)).rejects.toThrow("503");
    await until(async () => (await clientOf(standby.url).state()).incidents.length === 1);

    await leader.kill();
    await feed.send(
      voice("Command to Engine 91, I copy your mayday.", { id: "between", from: "BC101" }),
    );
    const moved = await until(() => TestDesk.open(standby.url, "", page));

    const { id } = desk.finding("mayday.declared");
    expect(moved.finding("mayday.declared")).toMatchObject({ id, clearedAt: null });
    const acted = await clientOf(standby.url).act(
      { type: "finding_action", finding: id, action: "acknowledge" },
      page,
    );
    expect([acted.status, acted.headers.get("access-control-allow-origin")]).toEqual([
      200,
      leader.url,
    ]);
    expect(await (await fetch(`${standby.url}/api/audio/${audio}`)).text()).toBe("sound");
    await until(async () => (await idsIn(standby)).includes("between"));
  });

  it("does not let a frozen leader write when it wakes", async () => {
    const database = await postgres.createDatabase();
    const [leader, standby] = await pair(database);

    leader.freeze(true);
    const stale = clientOf(leader.url)
      .post(voice("radio check", { id: "stale" }))
      .catch(() => ({ ok: false }));
    await until(() => standby.isLeading());
    await clientOf(standby.url).post(mayday({ id: "call" }));
    leader.freeze(false);

    // It is either refused or passed on to the new leader.
    const { ok } = await stale;
    expect((await idsIn(standby)).includes("stale")).toBe(ok);
    await until(async () => !(await leader.isLeading()));
    expect((await idsIn(standby))[0]).toBe("call");
    expect(runCli(["verify", "--database", database]).status).toBe(0);
  });
});
