import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { CLEARED, mayday, working } from "../test/house-fire.ts";
import { button, carroll, dispatch, generic, playUnder } from "../test/script.ts";

const MAY_IMPORT = {
  machines: [],
  hearing: ["machines"],
  routing: ["hearing", "machines"],
  gate: ["machines"],
  rules: ["machines"],
  findings: ["machines", "rules"],
  views: ["machines", "findings"],
};

it.each(Object.entries(MAY_IMPORT))("lets %s import only from %j", (stage, allowed) => {
  const folder = new URL(`${stage}/`, import.meta.url);
  const reached = readdirSync(folder, { recursive: true })
    .filter((file) => /(?<!\.test)\.ts$/.test(file))
    .flatMap((file) => {
      const url = new URL(file, folder);
      return [...readFileSync(url, "utf8").matchAll(/from "(\.[^"]+)"/g)].map(
        ([, path]) => new URL(path, url).pathname.split("/src/").at(-1).split("/")[0],
      );
    });
  const open = [stage, ...allowed, "doctrine.ts", "signals.ts", "time.ts"];
  expect(reached.filter((name) => !open.includes(name))).toEqual([]);
});

describe("with every rule switched off", () => {
  const heard = (profile, lines) => playUnder(profile, lines).steps.map(({ line }) => line);
  const secondFire = dispatch("House Fire", "E91 E92", { incident: "F2", box: "9-1" });
  const elsewhere = [secondFire, "E91 on A9: Engine 91 entering side Alpha with 3."];

  it.each([
    [
      "a transfer of command",
      ["BC102: Battalion 102 assuming command."],
      { reports: [{ kind: "command_transferred" }] },
    ],
    [
      "an answer to a request for a CAN report",
      [working, "BC102: Command to Engine 21, give me a CAN report.", "E21-A: Heavy smoke."],
      { reports: [{ kind: "can" }] },
    ],
    [
      "a nameless MAYDAY while a button is up",
      [working, button("T5-B"), elsewhere, "? on A1: Mayday, mayday, mayday."],
      { incident: "F1" },
    ],
    [
      "the announcement of a MAYDAY's end",
      [mayday, CLEARED, elsewhere, "ECC on A1: Carroll to all units, the mayday is cleared."],
      { incident: "F1" },
    ],
  ])("%s is heard and routed the same", (_, lines, last) => {
    const withRules = heard(carroll, lines);
    expect(withRules.at(-1)).toMatchObject(last);
    expect(heard({ ...carroll, rules: {} }, lines)).toEqual(withRules);
  });
});

it("takes a profile that only lists the transfer's rule to have a formal transfer", () => {
  const rule = { enabled: false, severity: "note", clause: "SOG 1" };
  const listing = { ...generic, rules: { "command.transfer-incomplete": rule } };
  const kindUnder = (profile) =>
    playUnder(profile, "BC1: Battalion 1 assuming command.").steps[0].line.reports[0].kind;
  expect([generic, listing].map(kindUnder)).toEqual(["command_established", "command_transferred"]);
});
