import { parseEvent } from "@fireground/model";
import { expect, test } from "vitest";
import { at } from "../../../test/views.ts";
import { unitList } from "./dispatch-event.ts";
import { HAND_REPORTS, reportEvent } from "./hand-reports.ts";

const form = (values: Record<string, string>) => (name: string) => values[name] ?? "";

test.each(Object.keys(HAND_REPORTS))(
  "%s is a valid event with its details left blank",
  (report) => {
    const event = reportEvent(form({ report, talkgroup: "A7" }));
    expect(parseEvent({ ...event, at: at(0) })).toMatchObject({
      ok: true,
      event: { reports: [{}] },
    });
  },
);

test("a PAR of nobody in the basement keeps its numbers", () => {
  const values = { report: "par", talkgroup: "A7", from: "E31", personnel: "0", floor: "-1" };
  expect(reportEvent(form(values))).toMatchObject({
    from: "E31",
    reports: [{ kind: "par", personnel: 0, floor: -1 }],
  });
});

test("words alone are left to the parser", () => {
  expect(reportEvent(form({ talkgroup: "A7", text: "Engine 31 on scene" }))).not.toHaveProperty(
    "reports",
  );
});

test.each([
  ["E11, E21 T2;", ["E11", "E21", "T2"]],
  ["Engine 11 Rescue Squad 6", ["Engine 11", "Rescue Squad 6"]],
])("%s lists its units", (typed, units) => {
  expect(unitList(typed)).toEqual(units);
});
