import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { tempFolder } from "../../../../fixtures/support/temp-folder.ts";
import { until } from "../../test/client.ts";
import { initdb, type Postgres, startPostgres } from "../../test/services.ts";
import { voice } from "../../test/traffic.ts";
import { backUp, moveToPostgres } from "./copy.ts";
import { Lease } from "./lease.ts";
import { removeLeftovers } from "./leftovers.ts";
import { FencedError, identityOf } from "./log.ts";
import { Pace } from "./pace.ts";
import { applyRemoval, lastExpiredSeq, planRemoval, staleIncidents } from "./retention.ts";
import { lockDataFolder, openStore, SQLITE_FILE } from "./store.ts";
import { verifyStore } from "./verify.ts";

let postgres: Postgres;
beforeAll(async () => {
  if (initdb) postgres = await startPostgres();
});
afterAll(() => postgres?.remove());

async function open(location) {
  const store = await openStore(location);
  onTestFinished(() => store.close().catch(() => {}));
  return store;
}

function entry(seq, fields = {}, receivedMs = seq) {
  const event = voice(`words ${seq}`, { id: `e${seq}`, at: "2025-03-01T10:00:00Z", ...fields });
  return { seq, receivedMs, kind: "event", incident: "F1", body: JSON.stringify(event), event };
}

const entries = (from, through) =>
  Array.from({ length: through - from + 1 }, (_, index) => entry(from + index));

async function seqsOf(store, span?) {
  const seqs = [];
  for await (const page of store.log.read(span)) seqs.push(...page.map(({ seq }) => seq));
  return seqs;
}

function incident(id, firstSeq, lastSeq, fields = {}) {
  const view = { id, openedAt: `2025-03-0${firstSeq}T10:00:00Z`, units: [], ...fields };
  return { key: `${firstSeq}-${id}`, firstSeq, lastSeq, view };
}

const line = (seq, incidentKey, text) => ({ seq, incidentKey, item: { id: `e${seq}`, text } });

for (const dialect of ["sqlite", "postgres"]) {
  const locate = async () => ({
    dataDir: tempFolder(),
    database: dialect === "postgres" ? await postgres.createDatabase() : undefined,
  });
  const fresh = async () => open(await locate());

  describe.skipIf(dialect === "postgres" && !initdb)(`the store on ${dialect}`, () => {
    it("returns records in order across pages, after being reopened", async () => {
      const location = await locate();
      const first = await open(location);
      await first.log.append(0, entries(1, 1200));
      await first.close();

      const store = await open(location);

      expect(await seqsOf(store)).toEqual(entries(1, 1200).map(({ seq }) => seq));
      expect(await seqsOf(store, { after: 7, through: 9 })).toEqual([8, 9]);
      const identity = identityOf(entry(3).event);
      expect(await store.log.known([identity, "0 e3"])).toEqual(new Set([identity]));
    });

    it("takes a repeated append once, and refuses a gap or an old term", async () => {
      const store = await fresh();
      await store.log.append(0, entries(1, 2));
      await store.log.append(0, entries(1, 3));

      await expect(store.log.append(0, entries(5, 5))).rejects.toThrow(FencedError);
      await expect(store.log.append(1, entries(4, 4))).rejects.toThrow(FencedError);
      expect(await seqsOf(store)).toEqual([1, 2, 3]);
      expect((await verifyStore(store)).flaw).toBeUndefined();
    });

    it("keeps awkward text exactly", async () => {
      const store = await fresh();
      const text = "'); DROP TABLE records; -- $1 \0 \ud800 🚒";
      const awkward = { ...entry(1, { text, id: text }), incident: text };

      await store.log.append(0, [awkward]);
      await store.documents.put("note", text, { text });

      const [stored] = (await store.log.read().next()).value;
      expect(JSON.parse(stored.body).text).toBe(text);
      expect(await store.documents.get("note", text)).toEqual({ text });
      expect((await verifyStore(store)).flaw).toBeUndefined();
    });

    it("lists documents of one kind by prefix, in order", async () => {
      const { documents } = await fresh();
      for (const key of ["b/2", "a/1", "b/1", "%"]) await documents.put("note", key, key);
      await documents.put("other", "b/3", 0);

      expect((await documents.list("note", "b/")).map(({ key }) => key)).toEqual(["b/1", "b/2"]);
      expect(await documents.list("note", "%")).toEqual([{ key: "%", value: "%" }]);
      expect([await documents.remove("note", "%"), await documents.remove("note", "%")]).toEqual([
        true,
        false,
      ]);
    });

    it("returns a checkpoint exactly, though records are logged while it is written", async () => {
      const store = await fresh();
      const lines = Array.from({ length: 5_000 }, (_, index) => `${index} \0 "🚒" \ud83d`);
      const order = [];

      await Promise.all([
        store.checkpoints.save(0, { lines }, new Pace(() => 0)).then(() => order.push("saved")),
        store.log.append(0, entries(1, 3)).then(() => order.push("logged")),
      ]);

      expect(order).toEqual(["logged", "saved"]);
      expect(await store.checkpoints.load()).toEqual({ lines });
    });

    it("does without a checkpoint that is damaged", async () => {
      const store = await fresh();
      await store.documents.put("checkpoint", "live", "bm90IGEgY2hlY2twb2ludA==");
      expect(await store.checkpoints.load()).toBeUndefined();
    });

    it("refuses a store from a later release", async () => {
      const location = await locate();
      await (await open(location)).database.query("UPDATE head SET format = 99");

      await expect(openStore(location)).rejects.toThrow(/format 99.*upgrade/);
    });

    it("names the first record that was tampered with", async () => {
      const location = await locate();
      const store = await open(location);
      const audio = await store.audio.put(Buffer.from("sound"), "WAV");
      await store.log.append(0, [...entries(1, 3), entry(4, { audio }), ...entries(5, 9)]);
      expect(await verifyStore(store)).toMatchObject({ records: 9, recordings: 1 });

      // Each is earlier in the log than the one before, so each is the first flaw in its turn.
      const tamperings = [
        ["DELETE FROM records WHERE seq = 9", "record 9 is missing"],
        ["UPDATE head SET seq = 8", /record 8 .* rewritten/],
        ["UPDATE records SET incident = 'F2' WHERE seq = 7", /record 7 .* altered/],
        ["DELETE FROM records WHERE seq = 6", "record 6 is missing"],
        ["UPDATE audio SET bytes = substr(bytes, 2)", /record 4 .* altered recording/],
        ["DELETE FROM audio", /record 4 .* lost its recording/],
        ["UPDATE records SET audio = NULL", /record 4 .* was altered/],
        ["UPDATE records SET received_ms = 0 WHERE seq = 3", /record 3 .* altered/],
        ["UPDATE records SET body = replace(body, 'words', 'wards')", /record 1 \(event "e1"/],
      ];
      for (const [statement, message] of tamperings) {
        await store.database.query(statement);
        expect((await verifyStore(store)).flaw?.message, statement).toMatch(message);
      }
    });

    it("does not miss a recording that it was never given", async () => {
      const store = await fresh();

      await store.log.append(0, [entry(1, { audio: `${"a".repeat(64)}.wav` })]);

      expect(await verifyStore(store)).toEqual({
        records: 1,
        recordings: 0,
        removed: 0,
        head: expect.anything(),
      });
    });

    it("catches a log rewritten or cut short whole, given a head noted earlier", async () => {
      const [honest, forged] = [await fresh(), await fresh()];
      await honest.log.append(0, entries(1, 3));
      const noted = await honest.log.head();

      await forged.log.append(0, [entry(1), entry(2, { text: "never said" })]);
      expect((await verifyStore(forged, noted)).flaw?.message).toBe("record 3 is missing");
      await forged.log.append(0, [entry(3)]);

      expect((await verifyStore(forged)).flaw).toBeUndefined();
      expect((await verifyStore(forged, noted)).flaw?.message).toMatch(/rewritten/);
      expect((await verifyStore(honest, noted)).flaw).toBeUndefined();
    });

    it("finds incidents by date, address, unit, finding and spoken words", async () => {
      const store = await fresh();
      const finding = {
        id: "f",
        at: "2025-03-02T10:05:00Z",
        rule: "mayday.declared",
        severity: "emergency",
      };
      await store.checkpoints.saveIndex(0, {
        incidents: [
          incident("F1", 1, 5, { address: "12 Quarry Lane", units: [{ id: "E9" }] }),
          incident("F2", 2, null, { address: "4 O'Hare Café", units: [{ id: "E91" }] }),
        ],
        findings: [{ seq: 4, incidentKey: "2-F2", item: finding }],
        lines: [line(3, "1-F1", "Water on the fire."), line(4, "2-F2", "Trapped in the basement!")],
      });
      const ids = async (query) => (await store.incidents.search(query)).map(({ view }) => view.id);

      expect(await ids({})).toEqual(["F2", "F1"]);
      expect(await ids({ limit: 1, offset: 1 })).toEqual(["F1"]);
      expect(await ids({ from: "2025-03-02T00:00:00Z" })).toEqual(["F2"]);
      expect(await ids({ to: "2025-03-02T00:00:00Z" })).toEqual(["F1"]);
      expect(await ids({ address: "ohare CAFE" })).toEqual(["F2"]);
      expect(await ids({ unit: "e9" })).toEqual(["F1"]);
      for (const rule of ["mayday.declared", "mayday", "mayday.*", "emergency"]) {
        expect(await ids({ rule })).toEqual(["F2"]);
      }
      expect(await ids({ text: "the" })).toEqual(["F2", "F1"]);
      expect(await ids({ text: "water basement" })).toEqual([]);
      for (const text of ['" OR * NEAR(', "a & !b:*'", "%"])
        expect(await ids({ text })).toEqual([]);
      expect(await store.incidents.search({ text: "BASEMENT trap" })).toMatchObject([
        { findings: [finding], matches: [{ id: "e4" }] },
      ]);
      expect(await store.incidents.findings({ rule: "mayday" })).toEqual([finding]);
    });

    it("cuts out an incident, alone or with its neighbours, after the settings in force", async () => {
      const store = await fresh();
      const feed = { type: "feed_status", source: "recorder" };
      const owners = [null, null, "A", "GONE", "B", "A", null, "B", "A"];
      await store.log.append(
        0,
        owners.map((incident, index) => ({ ...entry(index + 1, index < 2 ? feed : {}), incident })),
      );
      await store.checkpoints.saveIndex(0, {
        incidents: [incident("A", 3, null), incident("GONE", 4, 4), incident("B", 5, 8)],
        findings: [],
        lines: [line(7, null, "button")],
      });
      const ids = async (events) => (await events).map(({ id }) => id).join(" ");

      expect(await ids(store.excerpts.events("5-B"))).toBe("e2 e5 e7 e8");
      expect(await ids(store.excerpts.events("5-B", { withOthers: true }))).toBe(
        "e2 e3 e5 e6 e7 e8",
      );
      expect(await ids(store.excerpts.eventsAround("e7", 1))).toBe("e2 e6 e7 e8");
      expect(await ids(store.excerpts.eventsAround("unknown", 1))).toBe("");
    });

    it("removes old records with their audio, but not held, open or recent incidents", async () => {
      const store = await fresh();
      const [gone, kept] = [
        await store.audio.put(Buffer.from("a"), "wav"),
        await store.audio.put(Buffer.from("b"), "wav"),
      ];
      await store.log.append(0, [
        entry(1, { audio: gone }),
        entry(2, { audio: kept }),
        entry(3, { audio: kept }),
        ...entries(4, 10),
      ]);
      await store.checkpoints.saveIndex(0, {
        incidents: [
          incident("OLD", 1, 2),
          incident("HELD", 3, 4),
          incident("RECENT", 6, 9),
          incident("OPEN", 7, null),
        ],
        findings: [],
        lines: [line(1, "1-OLD", "forgotten"), line(3, "3-HELD", "remembered")],
      });
      await store.holds.place({ incident: "HELD", reason: "inquiry", user: "chief" });

      const removal = await planRemoval(store, 9, await lastExpiredSeq(store, 9, 10));
      await store.log.append(0, [
        { seq: 11, receivedMs: 11, kind: "removal", incident: null, body: JSON.stringify(removal) },
      ]);
      await applyRemoval(store, 0, removal);
      const notes = ["around.e1/n", "log.1-OLD/n", "log.3-HELD/n", "around.e4/n", "import.a/n"];
      for (const key of notes) await store.documents.put("annotation", key, {});
      await removeLeftovers(store, Date.now() + 1);

      expect((await store.documents.keys("annotation")).sort()).toEqual(notes.slice(2).sort());
      expect(await staleIncidents(store, 8)).toMatchObject([{ id: "OPEN" }]);
      expect(await seqsOf(store)).toEqual([3, 4, 6, 7, 8, 9, 10, 11]);
      expect([await store.audio.get(gone), await store.audio.get(kept)]).toEqual([
        undefined,
        Buffer.from("b"),
      ]);
      expect(await store.incidents.search({})).toHaveLength(3);
      expect(await store.incidents.lines(["e1", "e3"])).toMatchObject([{ id: "e3" }]);
      expect(await planRemoval(store, 9, await lastExpiredSeq(store, 9, 11))).toBeUndefined();
      expect(await verifyStore(store)).toEqual({
        records: 8,
        removed: 3,
        recordings: 1,
        head: expect.anything(),
      });
      await store.database.query("DELETE FROM records WHERE seq = 3");
      expect((await verifyStore(store)).flaw?.message).toBe("record 3 is missing");
    });

    it("backs up one consistent moment while records are being added", async () => {
      const location = await locate();
      const [writer, reader] = [await open(location), await open(location)];
      await writer.log.append(0, entries(1, 1500));
      const folder = tempFolder();
      let writing = true;
      const writes = (async () => {
        for (let seq = 1501; writing; seq++)
          await writer.log.append(0, [entry(seq)]).then(() => new Promise(setImmediate));
      })();

      const verdict = await backUp(reader, folder);
      writing = false;
      await writes;

      expect(verdict.flaw).toBeUndefined();
      expect(verdict.records).toBeGreaterThanOrEqual(1500);
      expect((await verifyStore(writer, verdict.head)).flaw).toBeUndefined();
      await expect(backUp(reader, folder)).rejects.toThrow(/already holds/);
    });
  });
}

it("moves what is logged into SQLite's main file, and then uses the side file afresh", async () => {
  const dataDir = tempFolder();
  const store = await open({ dataDir });
  const file = join(dataDir, SQLITE_FILE);
  await store.log.append(0, entries(1, 500));
  const sideBytes = () => statSync(`${file}-wal`).size;
  let seq = 500;

  await until(async () => {
    const before = sideBytes();
    await store.log.append(0, [entry(++seq)]);
    return sideBytes() === before;
  });

  // Far short of the size at which SQLite would have done it by itself.
  expect(sideBytes()).toBeLessThan(16_000_000);
  expect(readFileSync(file).includes("words 500")).toBe(true);
  expect(await seqsOf(store)).toHaveLength(seq);
});

describe.skipIf(!initdb)("a shared store", () => {
  it("takes over everything from SQLite, once the server has stopped", async () => {
    const dataDir = tempFolder();
    const database = await postgres.createDatabase();
    const source = await open({ dataDir });
    const audio = await source.audio.put(Buffer.from([0, 1, 255]), "mp3");
    await source.log.append(0, [entry(1, { audio })]);
    await source.checkpoints.saveIndex(0, {
      incidents: [incident("F1", 1, null)],
      findings: [],
      lines: [line(1, "1-F1", "hydrant")],
    });
    const unlock = lockDataFolder(dataDir);
    await expect(moveToPostgres(dataDir, database)).rejects.toThrow(/stop it first/);
    unlock();

    const verdict = await moveToPostgres(dataDir, database);

    expect(verdict).toEqual(await verifyStore(source));
    const target = await open({ dataDir, database });
    expect(await target.incidents.search({ text: "hydrant" })).toHaveLength(1);
    expect(await target.audio.get(audio)).toEqual(Buffer.from([0, 1, 255]));
    await expect(openStore({ dataDir })).rejects.toThrow(/moved to postgres:.*Give --database/);
  });

  it("has one leader at a time, and fences the one before", async () => {
    const location = { dataDir: "", database: await postgres.createDatabase() };
    const [one, other] = await Promise.all([open(location), open(location)]);
    const [oneLease, otherLease] = [new Lease(one.database), new Lease(other.database)];

    const claims = await Promise.all([
      oneLease.claim("http://one"),
      otherLease.claim("http://other"),
    ]);
    expect(claims.filter(Boolean)).toEqual([1]);
    await oneLease.release(1);
    expect(await otherLease.claim("http://other")).toBe(2);

    expect(await oneLease.renew(1)).toBe(false);
    await expect(one.log.append(1, entries(1, 1))).rejects.toThrow(FencedError);
    await other.log.append(2, entries(1, 1));
  });
});
