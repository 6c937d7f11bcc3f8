import { replay } from "@fireground/engine";
import { expect, it } from "vitest";
import { simulate } from "../src/index.ts";
import { profile } from "../test/rig.ts";
import { measureDetection } from "./detection.ts";

it("has the engine find all that was audible, and stay quiet on clean runs", () => {
  const { byRule, missed, falseAlarms } = measureDetection(profile, 39);
  expect({ missed, falseAlarms }).toEqual({ missed: [], falseAlarms: [] });
  expect(byRule.size).toBeGreaterThan(35);
  expect(byRule.get("mayday.declared").found).toBeGreaterThan(15);
});

it("counts a miss when a rule is switched off", () => {
  const deaf = { ...profile, rules: { ...profile.rules, "button.activated": undefined } };
  const { missed } = measureDetection(deaf, 13);
  expect(missed.filter((line) => line.startsWith("button.activated"))).not.toEqual([]);
});

it("raises no warning in six hours of a clean county", () => {
  const { findings } = replay(simulate({ profile, hours: 6, clean: true }), profile);
  expect(findings.filter(({ severity }) => ["warning", "emergency"].includes(severity))).toEqual(
    [],
  );
});
