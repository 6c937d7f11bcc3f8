import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, it } from "vitest";
import { annotation, at, caseOf, houseFire, maydayCall, profile } from "../test/cases.ts";
import { isBundle, readBundle, writeBundle } from "./bundle.ts";

const MANIFEST = "fireground-bundle.json";
const sound = new Uint8Array(600_000).map((_, index) => index % 251);
const audioOf = async (name) => (name === "/home/someone/call.WAV" ? sound : undefined);

function bundled(fields = {}) {
  const events = [...houseFire(), { ...maydayCall(), audio: "/home/someone/call.WAV" }];
  const annotations = [annotation({ kind: "bookmark", at: at(500), text: "Here" })];
  const file = caseOf(events, { incident: "F1", annotations, ...fields });
  return writeBundle(file, { madeAt: at(9000), audioOf });
}

async function altered(change) {
  const parts = unzipSync(await bundled());
  change(parts);
  return zipSync(parts, { level: 0 });
}

const edit = (name, from, to) => (parts) => {
  parts[name] = strToU8(strFromU8(parts[name]).replace(from, to));
};

it("carries the events, audio, notes and profile, and none of the sender's paths", async () => {
  const bytes = await bundled();
  const bundle = await readBundle(bytes);

  expect(isBundle(bytes.subarray(0, 64))).toBe(true);
  expect(bundle).toMatchObject({ incident: "F1", profile, annotations: [{ text: "Here" }] });
  expect(bundle.events.slice(0, -1)).toEqual(houseFire());
  expect(bundle.events.at(-1).audio).toMatch(/^audio\/[0-9a-f]{64}\.wav$/);
  expect(Buffer.compare(bundle.audio.get(bundle.events.at(-1).audio), sound)).toBe(0);
});

it("says so when a recording could not be found", async () => {
  const bundle = await readBundle(
    await bundled({ events: [{ ...maydayCall(), audio: "gone.wav" }] }),
  );

  expect(bundle.notices).toEqual(["Recordings that were not found: 1"]);
});

it.each([
  ["changed words", edit("events.jsonl", "Mayday", "Payday"), /events\.jsonl does not match/],
  ["a lost recording", (parts) => delete parts[Object.keys(parts).at(-1)], /audio\/.* is missing/],
  ["an added part", (parts) => Object.assign(parts, { "audio/x.wav": sound }), /x\.wav was added/],
  ["a later format", edit(MANIFEST, '"format": 1', '"format": 2'), /needs a newer fireground/],
  ["an unknown zone", edit(MANIFEST, "America/New_York", "Mars/Base"), /time zone Mars\/Base/],
  [
    "too much text",
    (parts) => Object.assign(parts, { big: new Uint8Array(65e6) }),
    /64 MB is text/,
  ],
])("refuses a bundle with %s", async (_, change, reason) => {
  await expect(readBundle(await altered(change))).rejects.toThrow(reason);
});

it("refuses one that is cut short, or whose profile could hang the reader", async () => {
  const radios = [{ id: "(\\d+)+x", unit: "E1" }];

  await expect(readBundle((await bundled()).subarray(0, 5000))).rejects.toThrow(/cut short/);
  await expect(readBundle(await bundled({ profile: { ...profile, radios } }))).rejects.toThrow(
    /bad radio id/,
  );
  expect(isBundle(zipSync({ "xl/workbook.xml": sound }))).toBe(false);
});
