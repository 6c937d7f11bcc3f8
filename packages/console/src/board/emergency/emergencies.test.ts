import { type Finding, RULE_IDS } from "@fireground/model";
import fc from "fast-check";
import { expect, test } from "vitest";
import { at, finding, incident, state } from "../../../test/views.ts";
import { emergenciesOf, headline } from "./emergencies.ts";

const raised = (rule: string, unit: string | null, fields: Partial<Finding> = {}) =>
  finding(`${rule} ${unit}`, { rule, unit, severity: "emergency", ...fields });
const headlines = (...findings: Finding[]) => emergenciesOf(state({ findings })).map(headline);
const acknowledged = { at: at(1) };

test("a crew's button, its MAYDAY and Command's silence are one emergency", () => {
  expect(
    headlines(
      raised("button.activated", "E31"),
      raised("mayday.declared", "E31"),
      raised("mayday.unacknowledged", "E31"),
    ),
  ).toEqual(["MAYDAY E31"]);
});

test("another crew's button, or an unknown radio's, stands on its own", () => {
  expect(headlines(raised("mayday.declared", "E31"), raised("button.activated", "T2"))).toEqual([
    "MAYDAY E31",
    "Button T2",
  ]);
  expect(headlines(raised("mayday.declared", null), raised("button.activated", null))).toHaveLength(
    2,
  );
});

test("what nobody has acknowledged goes above what is in hand", () => {
  expect(
    headlines(
      raised("mayday.declared", "E31", { acknowledged }),
      raised("evacuation.ordered", "C9"),
    ),
  ).toEqual(["Evacuation", "MAYDAY E31"]);
});

test("every open emergency is shown exactly once, whatever its rule", () => {
  const one = fc.record({
    rule: fc.constantFrom(...RULE_IDS.slice(0, 26)),
    unit: fc.constantFrom("E31", "T2", null),
    incident: fc.constantFrom("F1", "F2", null),
  });
  fc.assert(
    fc.property(fc.array(one), (kinds) => {
      const findings = kinds.map((kind, n) => finding(`f${n}`, { ...kind, severity: "emergency" }));
      const emergencies = emergenciesOf(state({ findings }));
      const shown = emergencies.flatMap(({ lead, related }) => [lead, ...related]);
      expect(shown).toHaveLength(findings.length);
      expect(new Set(shown)).toEqual(new Set(findings));
      expect(emergencies.flatMap(({ unacknowledged }) => unacknowledged)).toEqual(shown);
    }),
    { seed: 1 },
  );
});

test("two members of one company have a card each, with what follows from their own call", () => {
  const emergency = { severity: "emergency", unit: "E31" };
  const findings = [
    finding("first", { ...emergency, rule: "mayday.declared", evidence: ["a"] }),
    finding("second", { ...emergency, rule: "mayday.declared", evidence: ["b"], at: at(9) }),
    finding("unanswered", { ...emergency, rule: "mayday.unacknowledged", evidence: ["b"] }),
  ];
  const maydays = [
    { finding: "first", unit: "E31", name: "Okafor" },
    { finding: "second", unit: "E31", name: null, radio: "E31-C" },
  ];

  const cards = emergenciesOf(state({ findings, incidents: [incident("F1", { maydays })] }));

  expect(cards.map((card) => [headline(card), card.related.length])).toEqual([
    ["MAYDAY E31, Okafor", 0],
    ["MAYDAY E31, E31-C", 1],
  ]);
});
