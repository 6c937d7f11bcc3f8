import { readdirSync, readFileSync } from "node:fs";
import { expect, it, onTestFinished } from "vitest";
import { tempFolder } from "../../../fixtures/support/temp-folder.ts";
import { logIn } from "../test/people.ts";
import { startTestServer } from "../test/server.ts";
import { openStore, verifyStore } from "./admin.ts";

const RELEASES = new URL("../../../fixtures/releases/", import.meta.url);

it.each(readdirSync(RELEASES))(
  "opens the log of release %s, and carries on with it",
  async (release) => {
    const file = (name) => readFileSync(new URL(`${release}/${name}`, RELEASES));
    const { head, events } = JSON.parse(file("expected.json"));
    const dataDir = tempFolder({ "fireground.db": file("fireground.db") });

    const server = await startTestServer({ dataDir });

    expect((await server.events()).slice(0, events.length)).toEqual(events);
    expect((await server.state()).findings).toContainEqual(
      expect.objectContaining({
        rule: "mayday.declared",
        unit: "TW3",
        clearedAt: null,
        acknowledged: expect.objectContaining({ user: "dana" }),
      }),
    );
    expect((await logIn(server.url, "dana")).status).toBe(200);
    expect((await server.post({ type: "clock", at: "2025-03-01T10:09:00Z" })).status).toBe(200);
    await server.close();

    const store = await openStore({ dataDir });
    onTestFinished(store.close);
    const verdict = await verifyStore(store, head);
    expect([verdict.flaw, verdict.recordings]).toEqual([undefined, 1]);
    const [{ key }] = await store.incidents.search({ text: "trapped", address: "quarry" });
    expect((await store.incidents.get(key)).profile.name).toBe("carroll-2025");
    expect(await store.holds.list()).toMatchObject([{ incident: "F1" }]);
  },
);
