import { readdirSync } from "node:fs";
import { join } from "node:path";
import { loadProfile } from "@fireground/model/profiles";
import { describe, expect, it } from "vitest";
import { wav } from "../../../../fixtures/support/recordings.ts";
import { tempFolder } from "../../../../fixtures/support/temp-folder.ts";
import { TestDesk } from "../../test/client.ts";
import { jsonLines, startReviewServer } from "../../test/review.ts";
import { dispatch, mayday, pastIncident, secondsFromNow, voice } from "../../test/traffic.ts";

const sound = wav([[100, 1]]);
const bytesOf = async (response) => Buffer.from(await response.arrayBuffer());
const caseKeyOf = ({ link }) => new URL(link, "http://localhost").searchParams.get("case");

describe("search", () => {
  const SEARCHES = [
    [{}, ["E25-1122", "F25-1121"]],
    [{ q: "quill" }, ["F25-1121"]],
    [{ q: "F25-1121" }, ["F25-1121"]],
    [{ q: "Tower 3" }, ["F25-1121"]],
    [{ q: "half a bottle" }, ["F25-1121"]],
    [{ q: '"%_* OR (' }, expect.any(Array)],
    [{ q: "%" }, []],
    [{ address: "pellam" }, ["E25-1122"]],
    [{ address: "pellam", q: "mayday" }, []],
    [{ unit: "squad 6" }, ["F25-1121"]],
    [{ rule: "mayday" }, ["F25-1121"]],
    [{ working: "true" }, ["F25-1121"]],
    [{ from: "2025-11-21", to: "2025-11-21", limit: "1" }, ["E25-1122"]],
    [{ to: "2025-11-20" }, []],
  ];

  it.each(["log", "import"])("finds an incident of the %s by any clue", async (where) => {
    const server = await startReviewServer();
    if (where === "log") await server.post(pastIncident("mayday"));
    else await server.upload({ "night.jsonl": jsonLines(pastIncident("mayday")) });

    for (const [query, expected] of SEARCHES) {
      const { listings } = await server.get("search", query);
      expect(
        listings.map(({ incident }) => incident),
        JSON.stringify(query),
      ).toEqual(expected);
    }
    const [found] = (await server.get("search", { q: "pinned" })).listings;
    expect(found.emergencies).toEqual([{ label: "MAYDAY RS6", at: "2025-11-21T07:23:02.000Z" }]);
    expect(found.matches[0].text).toContain("my leg's pinned");
  });

  it("finds and opens an emergency button that belonged to no incident", async () => {
    const server = await startReviewServer();
    await server.post({ type: "emergency_button", id: "lone", at: secondsFromNow(), from: "M38" });

    const [found] = (await server.get("search", { q: "medic 38" })).listings;
    const { file } = await server.get("case", { case: found.key });

    expect(found).toMatchObject({ incident: null, emergencies: [{ label: "Button M38" }] });
    expect(file.events.map(({ id }) => id)).toContain("lone");
  });

  it("counts the log's trends, with its accidental presses", async () => {
    const server = await startReviewServer();
    const press = { ...voice(""), type: "emergency_button" };
    await server.post([
      dispatch(),
      press,
      voice("Engine 91 to Carroll, that was an accidental activation"),
    ]);

    const { trends } = await server.get("trends");

    expect(trends).toMatchObject({
      incidents: 1,
      buttons: [{ unit: "E91", outcome: "accidental" }],
    });
    expect((await server.get("trends", { to: "2020-01-01" })).trends.buttons).toEqual([]);
  });
});

describe("imports", () => {
  it("never reach the log or a desk, and outlast a restart", async () => {
    const server = await startReviewServer();
    const desk = await TestDesk.open(server.url);
    const summary = await (
      await server.upload({ "now.jsonl": jsonLines([dispatch(), mayday()]) })
    ).json();

    expect(await server.events()).toEqual([]);
    expect(await server.state()).toMatchObject({ incidents: [], findings: [] });
    expect(desk.findings.size).toBe(0);

    await server.close();
    const again = await startReviewServer({ dataDir: server.dataDir });
    expect((await again.get("case", { case: caseKeyOf(summary) })).file.events).toHaveLength(2);
    await again.call(`imports/${summary.id}`, {}, undefined, "DELETE");
    expect((await again.call("case", { case: caseKeyOf(summary) })).status).toBe(404);
    expect(await again.get("imports")).toEqual([]);
  });

  it("serve a sent recording in ranges, and no other file that an event names", async () => {
    const server = await startReviewServer();
    const outside = join(tempFolder({ "private.wav": sound }), "private.wav");
    const events = [
      dispatch(),
      mayday({ audio: "C:\\calls\\One.wav" }),
      voice("Copy", { audio: outside }),
    ];
    const summary = await (
      await server.upload({ "f/log.jsonl": jsonLines(events), "f/audio/one.wav": sound })
    ).json();

    const { file } = await server.get("case", { case: summary.key });
    const url = `${server.url}/api/audio/imports/${summary.id}/${file.events[1].audio}`;
    const part = await fetch(url, { headers: { range: "bytes=0-3" } });

    expect([part.status, await part.text()]).toEqual([206, "RIFF"]);
    expect(file.events[2].audio).toBeUndefined();
    expect(summary.notices).toEqual(["Recordings that the traffic names but were not sent: 1"]);
  });

  it("keep the good lines, name the bad, and stay in their folder whatever the file is called", async () => {
    const server = await startReviewServer();
    const summary = await (
      await server.upload({ "../../../<b>.jsonl": `${jsonLines([dispatch()])}\n{"at":1}` })
    ).json();

    expect(summary).toMatchObject({
      events: 1,
      notices: [expect.stringMatching(/^_b_\.jsonl line 2: left out/)],
    });
    expect(
      readdirSync(server.dataDir, { recursive: true }).filter((name) => name.includes("_b_")),
    ).toEqual([]);
  });

  it("say why they are refused, and leave nothing behind", async () => {
    const server = await startReviewServer();
    const refusal = async (sent) => {
      const response = await sent;
      return `${response.status} ${(await response.json()).error}`;
    };
    const log = { "log.jsonl": jsonLines([dispatch()]) };
    const cutShort = fetch(`${server.url}/api/review/imports`, {
      method: "POST",
      headers: { "content-type": "multipart/form-data; boundary=x" },
      body: '--x\r\nContent-Disposition: form-data; name="file"; filename="a.jsonl"\r\n\r\n{',
    });

    expect(await refusal(cutShort)).toMatch(/^400 The files could not be received/);
    expect(await refusal(server.upload({ "scan.pdf": "%PDF-1.7" }))).toMatch(
      /^422 .*scan\.pdf.*PDF/s,
    );
    expect(await refusal(server.upload({}))).toMatch(/^400/);
    expect(await refusal(server.upload(log, { timezone: "Mars" }))).toMatch(/^400 .*Mars/);
    expect(await refusal(server.upload(log, { profile: "../x.yaml" }))).toMatch(/^400/);
    expect(await refusal(server.call("imports", {}, { events: [] }))).toMatch(/^415/);
    expect(readdirSync(join(server.dataDir, "imports"), { recursive: true })).toEqual(["staging"]);
  });
});

describe("an incident in the log", () => {
  async function logged() {
    const server = await startReviewServer();
    const other = dispatch({
      incident: "F2",
      callType: "Fall",
      address: "3 Other Street",
      units: ["M38"],
    });
    await server.post([dispatch(), other, mayday({ id: "call" })]);
    const [{ key }] = (await server.get("search", { q: "F1" })).listings;
    return { server, query: { case: key }, at: new Date().toISOString() };
  }

  it("takes attributed corrections beside the log, and keeps a withdrawn one on file", async () => {
    const { server, query, at } = await logged();
    const draft = {
      kind: "correction",
      at,
      target: "call",
      text: "Other words",
      user: "someone else",
    };
    const made = await (await server.call("annotations", query, draft)).json();
    await server.call(`annotations/${made.id}/withdraw`, query, {});

    const { file } = await server.get("case", query);
    expect(file.annotations).toMatchObject([
      { text: "Other words", user: "local", withdrawn: { user: "local" } },
    ]);
    expect(JSON.stringify(await server.events())).not.toContain("Other words");
    expect((await server.call("annotations", query, { ...draft, target: "none" })).status).toBe(
      404,
    );
    expect((await server.call("annotations", { case: "log.9-F9" }, draft)).status).toBe(404);
  });

  it("is found by a reviewer's corrected words, until they are withdrawn", async () => {
    const { server, query, at } = await logged();
    const draft = { kind: "correction", at, target: "call", text: "Caught in ductwork" };
    const found = async (more = {}) =>
      (await server.get("search", { q: "duct", ...more })).listings;
    const made = await (await server.call("annotations", query, draft)).json();

    expect(await found()).toMatchObject([
      { key: query.case, matches: [{ id: "call", text: draft.text }] },
    ]);
    expect(await found({ to: "2001-01-01" })).toEqual([]);
    await server.call(`annotations/${made.id}/withdraw`, query, {});
    expect(await found()).toEqual([]);
  });

  it("can be held and released", async () => {
    const { server, query } = await logged();

    await server.call("hold", query, { reason: "Injury" }, "PUT");
    expect((await server.get("case", query)).hold).toMatchObject({
      reason: "Injury",
      user: "local",
    });
    expect((await server.get("search")).listings.filter(({ held }) => held)).toHaveLength(1);

    await server.call("hold", query, undefined, "DELETE");
    expect((await server.get("case", query)).hold).toBeNull();
  });

  it("travels alone in a bundle, with its notes, profile and findings as shown", async () => {
    const { server, query, at } = await logged();
    await server.call("annotations", query, { kind: "note", at, text: "See me" });
    const bundle = await server.call("bundle", query);
    const elsewhere = await startReviewServer({ profile: loadProfile("generic") });

    const summary = await (await elsewhere.upload({ "b.zip": await bytesOf(bundle) })).json();
    const { file } = await elsewhere.get("case", { case: caseKeyOf(summary) });

    expect(bundle.headers.get("content-disposition")).toMatch(
      /filename="[\d-]{10}-F1-bundle\.zip"/,
    );
    expect(file).toMatchObject({
      profile: { name: "carroll-2025" },
      annotations: [{ text: "See me" }],
    });
    expect(file.shown.map(({ rule }) => rule)).toContain("mayday.declared");
    expect(JSON.stringify(file)).not.toContain("Other Street");
  });
});

it("finds an import by a reviewer's corrected words", async () => {
  const server = await startReviewServer();
  await server.upload({
    "log.txt": "2025-10-04 14:00:05 E91: Engine 91 on scene, smoke showing from the eves\n",
  });
  const [{ key, openedAt: at }] = (await server.get("search")).listings;
  const text = "Engine 91 on scene, smoke showing from the eaves";
  await server.call(
    "annotations",
    { case: key },
    { kind: "correction", at, target: "log.txt:1", text },
  );

  expect((await server.get("search", { q: "eaves" })).listings).toMatchObject([
    { key, matches: [{ text }] },
  ]);
});
