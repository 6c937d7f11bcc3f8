import { expect, test } from "vitest";
import { loadProfile } from "./load-profile.ts";
import { isMonitored, talkgroupResolver } from "./talkgroup-names.ts";

const profile = loadProfile("carroll-2025");

test.each([
  ["A7", ["a7", "A-7", "Alpha 7", "FG10", "fg 10"]],
  ["A1", ["Main", "A16", "B1", "B16", "C1"]],
  ["A2", ["B2", "C2"]],
  ["A3", ["C3"]],
  ["B3", ["Bravo 3"]],
  ["B14", ["FG43", "FG15"]],
  [undefined, ["Z99", "", "constructor"]],
])("%s goes by %j", (id, names) => {
  expect(names.map(talkgroupResolver(profile))).toEqual(names.map(() => id));
});

test("a label never takes a name from an id", () => {
  const talkgroups = {
    ...profile.talkgroups,
    X: { ...profile.talkgroups.A2, aliases: [], label: "a7" },
  };

  expect(talkgroupResolver({ ...profile, talkgroups })("a7")).toBe("A7");
});

test("support and talk-around are unmonitored unless the profile says otherwise", () => {
  const { A1, A7, A8, A15 } = profile.talkgroups;

  expect([A1, A7, A8, A15, { ...A8, monitored: true }].map(isMonitored)).toEqual([
    true,
    true,
    false,
    false,
    true,
  ]);
});
