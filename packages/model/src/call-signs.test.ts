import fc from "fast-check";
import { expect, test } from "vitest";
import { callSigns } from "./call-signs.ts";
import { loadProfile } from "./load-profile.ts";
import { companyOf, isUnit } from "./parties.ts";

const signs = callSigns({
  ...loadProfile("carroll-2025"),
  namedUnits: { FM1: ["Fire Marshal One"] },
  radios: [
    { id: "71911", unit: "Chief 9" },
    { id: "71(\\d\\d)1", unit: "E$1-A" },
  ],
});

test.each([
  ["Engine 9-1", "E91"],
  [" e-131 ", "E131"],
  ["Engine #91", "E91"],
  ["e91a", "E91-A"],
  ["Engine 91 B", "E91-B"],
  ["Ladder 2", "T2"],
  ["Engine-Tanker 24", "ET24"],
  ["Rescue Squad 6", "RS6"],
  ["EMS 103", "EMS103"],
  ["CARROLL", "ECC"],
  ["IC", "Command"],
  ["RIT", "RIC"],
  ["fire marshal one", "FM1"],
  ["Division 2", "Division 2"],
  ["HE31", "HE31"],
])("%j is written %s", (written, canonical) => {
  expect(signs.canonical(written)).toBe(canonical);
});

test("a canonical name stays as it is", () => {
  const pieces = fc.constantFrom("Engine", "E", "T", "Medic", "-", " ", "9", "13", "a", "x");
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 6 }), (parts) => {
      const once = signs.canonical(parts.join(""));
      expect(signs.canonical(once)).toBe(once);
    }),
    { seed: 1 },
  );
});

test.each([
  ["E91-A", "Engine 91", "engine", undefined],
  ["M38", "Medic 38", "ems", undefined],
  ["HE31", "Howard County Engine 31", "engine", "Howard County"],
  ["HM30", "HazMat 30", "other", undefined],
  ["FM1", "Fire Marshal One", "other", undefined],
  ["ECC", "Carroll", "other", undefined],
])("%s is said %j", (unit, spoken, role, agency) => {
  expect([signs.spoken(unit), signs.role(unit), signs.agency(unit)]).toEqual([
    spoken,
    role,
    agency,
  ]);
});

test("staffing is assumed only for the types that give it", () => {
  expect(["M38", "BC101", "E91"].map(signs.assumedStaffing)).toEqual([2, 1, undefined]);
});

test("a radio id takes the first entry that matches all of it", () => {
  expect(["71911", "71311", "713110"].map(signs.ofRadio)).toEqual(["C9", "E31-A", undefined]);
});

test("a portable belongs to its company, and a position is no unit", () => {
  expect(["E91-A", "E91", "Engine 9-1"].map(companyOf)).toEqual(["E91", "E91", "Engine 9-1"]);
  expect(["E91-A", "ECC", "Command", "Division 2", "RIC"].filter(isUnit)).toEqual(["E91-A"]);
});
