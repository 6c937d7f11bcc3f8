import { randomBytes } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { afterAll, beforeAll, expect, it, onTestFinished } from "vitest";
import { tempFolder } from "../../../../fixtures/support/temp-folder.ts";
import { until } from "../../test/client.ts";
import { jsonLines, startReviewServer } from "../../test/review.ts";
import { initdb, startPostgres } from "../../test/services.ts";
import { pastIncident } from "../../test/traffic.ts";
import { backUp, moveToPostgres } from "./copy.ts";
import { formatOf } from "./migrations.ts";
import { shareDrills } from "./shared-drills.ts";
import { openStore } from "./store.ts";

const RELEASED = new URL("../../../../fixtures/releases/0.1.0/fireground.db", import.meta.url);
const DRILL = "format: 1\ntitle: Our own drill\nincidents:\n  - callType: House Fire\n";
const drillIn = (dataDir) => join(dataDir, "drills/ours.yaml");

let postgres: Awaited<ReturnType<typeof startPostgres>>;
beforeAll(async () => {
  if (initdb) postgres = await startPostgres();
});
afterAll(() => postgres?.remove());

async function open(location, opening?) {
  const store = await openStore(location, opening);
  onTestFinished(store.close);
  return store;
}

async function usedFolder() {
  const server = await startReviewServer();
  const imported = await server.upload({ "fire.jsonl": jsonLines(pastIncident("mayday")) });
  const { key, id } = await imported.json();
  const note = { kind: "note", at: "2025-11-21T07:23:02Z", text: "Ask about the hydrant" };
  await server.call("annotations", { case: key }, note);
  const opened = await server.get("case", { case: key });
  await server.close();
  mkdirSync(join(server.dataDir, "drills"));
  writeFileSync(drillIn(server.dataDir), DRILL);
  async function expectAllIn(other) {
    expect(await other.get("case", { case: key })).toEqual(opened);
    expect(opened.file.annotations).toMatchObject([note]);
    expect(readFileSync(drillIn(other.dataDir), "utf8")).toBe(DRILL);
  }
  return { dataDir: server.dataDir, id, key, expectAllIn };
}

it("backs up imports, their notes and drills", async () => {
  const { dataDir, expectAllIn } = await usedFolder();
  const folder = tempFolder();

  await backUp(await open({ dataDir }), folder);

  await expectAllIn(await startReviewServer({ dataDir: folder }));
});

it.skipIf(!initdb)(
  "gives them to a leader, a standby and a back-up elsewhere after a move",
  async () => {
    const { dataDir, id, key, expectAllIn } = await usedFolder();
    const [database, folder] = [await postgres.createDatabase(), tempFolder()];

    await moveToPostgres(dataDir, database);

    const [leader, standby] = [
      await startReviewServer({ database }),
      await startReviewServer({ database }),
    ];
    await backUp(await open({ dataDir: tempFolder(), database }), folder);
    for (const server of [leader, standby]) await expectAllIn(server);
    await expect(startReviewServer({ dataDir })).rejects.toThrow(/moved to/);

    // A back-up is not used up by being restored.
    await moveToPostgres(folder, await postgres.createDatabase());
    await expectAllIn(await startReviewServer({ dataDir: folder }));

    await until(async () => (await leader.call(`imports/${id}`, {}, undefined, "DELETE")).ok);
    expect((await standby.call("case", { case: key })).status).toBe(404);
  },
);

it("backs up and takes in an import that 0.1.0 kept as a folder", async () => {
  const [id, sound, folder] = ["0123456789abcdef", randomBytes(600_000), tempFolder()];
  const dataDir = tempFolder({
    "fireground.db": readFileSync(RELEASED),
    [`imports/${id}/index.json`]: '{"format":1}',
    [`imports/${id}/events.jsonl`]: "[]\n",
    [`imports/${id}/audio/1.wav`]: sound,
  });
  const old = await openStore({ dataDir }, { asFound: true });

  expect((await backUp(old, folder)).flaw).toBeUndefined();
  expect(await formatOf(old.database, "sqlite")).toBe(1);
  await old.close();
  const { imports } = await open({ dataDir: folder });
  expect(await imports.index(id)).toEqual({ format: 1 });
  expect((await buffer(imports.read(id, "audio/1.wav"))).equals(sound)).toBe(true);

  const server = await startReviewServer({ dataDir });
  const headers = { range: "bytes=262000-530000" };
  const part = await fetch(`${server.url}/api/audio/imports/${id}/1.wav`, { headers });
  expect(part.headers.get("content-range")).toBe("bytes 262000-530000/600000");
  expect(Buffer.from(await part.arrayBuffer()).equals(sound.subarray(262_000, 530_001))).toBe(true);
  expect(existsSync(join(dataDir, "imports", id))).toBe(false);
});

it("carries a drill's changes and its deletion either way, but deletes none for a new database", async () => {
  const [one, other] = [tempFolder({ "drills/ours.yaml": DRILL }), tempFolder()];
  const { documents } = await open({ dataDir: tempFolder() });
  const share = async () => {
    for (const dataDir of [one, other, one]) await shareDrills(documents, dataDir);
  };

  await share();
  writeFileSync(drillIn(other), "changed");
  await share();
  await shareDrills((await open({ dataDir: tempFolder() })).documents, one);
  expect(readFileSync(drillIn(one), "utf8")).toBe("changed");

  rmSync(drillIn(one));
  await share();
  expect([one, other].map(drillIn).filter(existsSync)).toEqual([]);
});
