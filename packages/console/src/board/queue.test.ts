import { expect, test } from "vitest";
import { at, finding, incident, ms, state } from "../../test/views.ts";
import { foremostIncident, openIncidents, queueOf } from "./queue.ts";

const ids = (items: { id: string }[]) => items.map(({ id }) => id);
const mayday = finding("mayday", { severity: "emergency", incident: "F2" });

test("an emergency's duties lead, acknowledged warnings trail, and notes never enter", () => {
  const findings = [
    finding("seen", { severity: "warning", acknowledged: { at: at(1) } }),
    finding("reminder"),
    finding("warning", { severity: "warning", at: at(5) }),
    finding("tone", { incident: "F2", at: at(9) }),
    finding("note", { severity: "note" }),
    finding("done", { clearedAt: at(2) }),
    mayday,
  ];
  expect(ids(queueOf(state({ findings }), ms(10)).due)).toEqual([
    "tone",
    "warning",
    "reminder",
    "seen",
  ]);
});

test("a shelved finding comes back by itself", () => {
  const shelved = state({ findings: [finding("reminder", { shelvedUntil: at(300) })] });
  expect(queueOf(shelved, ms(299))).toMatchObject({ due: [], shelved: [{ id: "reminder" }] });
  expect(queueOf(shelved, ms(300))).toMatchObject({ due: [{ id: "reminder" }], shelved: [] });
});

test("incidents are listed emergency first, then newest, and shown where life is most at risk", () => {
  const incidents = [
    incident("F1", { personnelInside: 6 }),
    incident("F2", { openedAt: at(1) }),
    incident("F3", { openedAt: at(2) }),
    incident("F4", { status: "closed" }),
  ];
  expect(foremostIncident(state({ incidents }))?.id).toBe("F1");
  expect(foremostIncident(state({ incidents, findings: [mayday] }))?.id).toBe("F2");
  expect(ids(openIncidents(state({ incidents, findings: [mayday] })))).toEqual(["F2", "F3", "F1"]);
});
