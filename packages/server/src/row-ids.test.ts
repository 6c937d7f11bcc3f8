import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { readPaths } from "@fireground/feeds/files";
import { loadProfile } from "@fireground/model/profiles";
import { expect, test } from "vitest";
import { tempFolder } from "../../../fixtures/support/temp-folder.ts";
import { startTestServer } from "../test/server.ts";
import { secondsFromNow } from "../test/traffic.ts";

const profile = loadProfile("carroll-2025");
const at = secondsFromNow(-5);

async function exported(heading: string, row: string, distinctIds = true) {
  const path = join(tempFolder(), "export.csv");
  writeFileSync(path, `Time,Talkgroup,Unit,Transcript${heading}\n${at},A7,E91,${row}\n`);
  return [...(await readPaths([path], { profile, distinctIds })).events];
}

test.each([
  ["", ""],
  [",ID", ",1"],
])("a second export.csv is logged, and neither twice (%j)", async (heading, id) => {
  const server = await startTestServer();

  for (const words of ["on scene", "Mayday", "on scene"])
    await server.post(await exported(heading, words + id));

  expect((await server.events()).flatMap(({ text }) => text ?? [])).toEqual(["on scene", "Mayday"]);
});

test("a row that was logged under its place alone, as by release 0.1.0, is not logged again", async () => {
  const server = await startTestServer();

  await server.post(await exported("", "on scene", false));
  await server.post(await exported("", "on scene"));

  expect((await server.events()).map(({ id }) => id)).toEqual(["export.csv:2"]);
});
