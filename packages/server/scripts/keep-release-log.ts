// Writes the small log that this release leaves for later ones to open. Run it once per release.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { loadProfile } from "@fireground/model/profiles";
import { Accounts, openStore, verifyStore } from "../src/admin.ts";
import { startServer } from "../src/index.ts";
import { SQLITE_FILE } from "../src/store/store.ts";
import { bearer, clientOf } from "../test/client.ts";
import { PASSWORD, tokenOf } from "../test/people.ts";
import { dispatch, mayday, voice } from "../test/traffic.ts";

const root = fileURLToPath(new URL("../../../", import.meta.url));
const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const dataDir = join(root, "fixtures/releases", version);
// Fails if it exists: a released fixture is never rewritten.
mkdirSync(dataDir);

const store = await openStore({ dataDir });
await new Accounts(store.documents).addUser("dana", "dispatcher", PASSWORD);
await store.holds.place({ incident: "F1", reason: "Inquiry", user: "dana" });
const audio = await store.audio.put(Buffer.from("not really sound"), "wav");

const server = await startServer({ dataDir, profile: loadProfile("carroll-2025") });
const client = clientOf(server.url);
const at = (minute: number): string => `2025-03-01T10:0${minute}:00Z`;
await client.post([
  { type: "feed_status", at: at(0), source: "recorder", status: "up" },
  dispatch({ at: at(0) }),
  voice("Engine 91 on location, smoke showing. Engine 91 has Quarry Lane Command.", { at: at(1) }),
  voice("Tower 3 entering side Alpha to the second floor with 2.", { at: at(2), from: "TW3-A" }),
  mayday({ at: at(3), from: "TW3-B", id: "call", audio }),
]);
const { findings } = await client.state();
const finding = findings.find(({ rule }) => rule === "mayday.declared")?.id;
const login = bearer(await tokenOf(server.url, "dana"));
await client.act({ type: "finding_action", finding, action: "acknowledge" }, login);
await fetch(`${server.url}/api/session`, { method: "DELETE", headers: login });
const events = await client.events();
await server.close();

const { head } = await verifyStore(store);
await store.database.script("VACUUM");
await store.close();
for (const file of readdirSync(dataDir)) if (file !== SQLITE_FILE) rmSync(join(dataDir, file));
writeFileSync(join(dataDir, "expected.json"), `${JSON.stringify({ head, events }, null, 2)}\n`);
