import { readFileSync } from "node:fs";
import { inspectProfile, shippedProfiles } from "@fireground/model/profiles";
import { Ajv2020 } from "ajv/dist/2020.js";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { runCli } from "../../../fixtures/support/run-cli.ts";
import { jsonSchema } from "./json-schema.ts";
import { SCHEMA_NAMES } from "./schema-names.ts";

const validator = (name) =>
  new Ajv2020({ strict: false, validateFormats: false }).compile(jsonSchema(name));

test.each(SCHEMA_NAMES)("the %s schema compiles, and refuses what is not an object", (name) => {
  expect(validator(name)("text")).toBe(false);
});

test("the command prints the same schema as the package ships", () => {
  const shipped = readFileSync(
    new URL("../../../dist/schemas/event.json", import.meta.url),
    "utf8",
  );

  expect(runCli(["schema", "event"]).stdout).toBe(shipped);
});

test("an event may have unknown fields, but not lack a required one", () => {
  const isEvent = validator("event");
  const tone = { at: "2025-10-04T14:00:00Z", type: "tone", talkgroup: "A7" };

  expect(isEvent({ ...tone, tone: "alert", vendor: 1 })).toBe(true);
  expect(isEvent(tone)).toBe(false);
});

test("the profile schema fits files as they are written", () => {
  const isProfile = validator("profile");
  const files = shippedProfiles().map((name) => inspectProfile(name).files[0]);

  expect(files.filter((file) => !isProfile(parse(readFileSync(file, "utf8"))))).toEqual([]);
  expect(isProfile({ talkgroups: { A4: null }, rules: { "par.due": "off" } })).toBe(true);
  expect(isProfile({ timers: { parInterval: 5 } })).toBe(false);
  expect(isProfile({ rules: { "no.such": "off" } })).toBe(false);
});
