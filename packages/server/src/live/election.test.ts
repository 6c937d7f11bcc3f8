import { once } from "node:events";
import { connect, createServer } from "node:net";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { TestDesk, until } from "../../test/client.ts";
import { startTestServer } from "../../test/server.ts";
import { initdb, type Postgres, startPostgres } from "../../test/services.ts";
import { mayday } from "../../test/traffic.ts";

/** A path to the database that one server can lose while the other keeps its own. */
async function cableTo(database) {
  const url = new URL(database);
  const port = Number(url.port);
  const sockets = [];
  const relay = createServer((near) => {
    const far = connect(port, "127.0.0.1");
    near.pipe(far).pipe(near);
    for (const socket of [near, far]) sockets.push(socket.on("error", () => {}));
  });
  await once(relay.listen(0, "127.0.0.1"), "listening");
  url.port = relay.address().port;
  function cut() {
    relay.close();
    for (const socket of sockets) socket.destroy();
  }
  onTestFinished(cut);
  return { url: url.href, cut };
}

describe.skipIf(!initdb)("two servers on one database", () => {
  let postgres: Postgres;
  beforeAll(async () => {
    postgres = await startPostgres();
  });
  afterAll(() => postgres.remove());

  it("runs an extension's duties on the leader only, and hands over at a clean stop", async () => {
    const database = await postgres.createDatabase();
    const duties = [];
    const start = (name) => {
      const duty = () => {
        duties.push(`${name} starts`);
        return () => void duties.push(`${name} stops`);
      };
      return startTestServer({ database, extensions: [({ whileLeading }) => whileLeading(duty)] });
    };
    const [leader, standby] = [await start("one"), await start("other")];
    await leader.post(mayday());

    await leader.close();
    await until(() => duties.length === 3);

    expect(duties).toEqual(["one starts", "one stops", "other starts"]);
    expect((await TestDesk.open(standby.url)).finding("mayday.declared")).toBeDefined();
  });

  it("still shows a MAYDAY while the database is down, and records it afterwards", async () => {
    const database = await postgres.createDatabase();
    const [leader, standby] = [
      await startTestServer({ database }),
      await startTestServer({ database }),
    ];
    const desk = await TestDesk.open(leader.url);

    await postgres.stop();
    const answer = await leader.post(mayday({ id: "call" }));
    await until(() => desk.finding("mayday.declared") && desk.trouble("log"));
    await postgres.start();

    expect(answer.status).toBe(503);
    await until(async () => (await standby.events()).some(({ id }) => id === "call"));
    expect(leader.isLeading()).toBe(true);
  });

  it("sends the desks on when a leader that is cut off has been replaced", async () => {
    const database = await postgres.createDatabase();
    const cable = await cableTo(database);
    const leader = await startTestServer({ database: cable.url });
    const standby = await startTestServer({ database });
    const desk = await TestDesk.open(leader.url);
    await until(() => desk.messages.at(-1).servers?.includes(standby.url));

    cable.cut();
    const [code] = await once(desk.socket, "close");

    expect([code, leader.isLeading(), standby.isLeading()]).toEqual([1013, false, true]);
  });
});
