import { expect, it } from "vitest";
import { annotation, at, houseFire, maydayCall, profile, reviewed, said } from "../test/cases.ts";
import { evaluate } from "./evaluate/index.ts";
import { EXPORTS } from "./exports.ts";
import { emergenciesIn } from "./titles.ts";

async function withFalseMayday(...later) {
  const heard = [...houseFire(), maydayCall()];
  const { findings } = (await reviewed(heard)).incidents[0];
  const { id } = findings.find(({ rule }) => rule === "mayday.declared");
  const action = { type: "finding_action", finding: id, user: "pat" };
  return [
    ...heard,
    ...later,
    { ...action, id: "a1", at: at(530), action: "acknowledge" },
    { ...action, id: "a2", at: at(540), action: "false_alarm" },
  ];
}

it("reports a false MAYDAY as one, with no worksheet, clearance or fault", async () => {
  const review = await reviewed(await withFalseMayday());
  const page = EXPORTS.html.write(review).replace(/<style>.*?<\/style>|<[^>]+>/gs, " ");

  expect(page).toMatch(/False alarm, +10:08:20 *\.\s+MAYDAY from Engine 31/);
  expect(page).toContain("marked a false alarm after 0:40 by pat");
  expect(page).not.toMatch(/MAYDAY worksheet|No answer from Command/);
  expect(EXPORTS.findings.write(review)).toContain('"False alarm: MAYDAY from Engine 31');
  expect(emergenciesIn(review.incidents[0].findings)).toMatchObject([
    { label: "MAYDAY E31 (false alarm)" },
  ]);
  expect(review.trends.rules.map(({ rule }) => rule)).not.toContain("mayday.declared");
});

it("keeps a later, real MAYDAY's own crews on its worksheet", async () => {
  const out = said(505, "T2", "Truck 2 is out of the building with 4");
  const events = await withFalseMayday(out, said(510, "E41", "Mayday, mayday, mayday"));
  const [{ view, crewsAtMayday }] = (await reviewed(events)).incidents;

  expect(view.maydays).toMatchObject([{ unit: "E41" }]);
  expect(crewsAtMayday).toMatchObject([[{ id: "E31" }]]);
});

it("exports false alarms and corrections, as first heard, for evaluate", async () => {
  const events = [
    ...(await withFalseMayday()),
    said(600, "T2", "Truck 2, hey they, hey they"),
    {
      type: "correction",
      id: "c1",
      at: at(610),
      target: "v600",
      text: "Truck 2, mayday, mayday",
      user: "pat",
    },
    said(620, "E41", "Engine 41, what are on"),
  ];
  const annotations = [
    annotation({ kind: "correction", at: at(620), target: "v620", text: "Engine 41, water on" }),
  ];
  const text = EXPORTS.labels.write(await reviewed(events, { annotations }));

  expect(
    text
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    { text: maydayCall().text, want: "none", why: "false alarm", crew: "E31", command: "E11" },
    { text: "Truck 2, hey they, hey they", want: "distress", corrected: "Truck 2, mayday, mayday" },
    { text: "Engine 41, what are on", want: "none", from: "E41", why: "correction" },
  ]);
  const scored = evaluate([{ file: "labels", text }], { profile, profileNamed: () => profile });
  expect(scored).toMatchObject({ rejected: [], lines: { none: { right: 1, total: 2 } } });
});
