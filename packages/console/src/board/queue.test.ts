import { expect, test } from "vitest";
import { at, finding, incident, ms, state } from "../../test/views.ts";
import { openIncidents, queueOf } from "./queue.ts";

const ids = (items: { id: string }[]) => items.map(({ id }) => id);
const mayday = finding("mayday", { severity: "emergency", incident: "F2" });

test("an emergency's duties lead, acknowledged warnings trail, and notes never enter", () => {
  const findings = [
    finding("seen", { severity: "warning", acknowledged: { at: at(1) } }),
    finding("reminder"),
    finding("warning", { severity: "warning", at: at(5) }),
    finding("staffing", { incident: "F2" }),
    finding("tone", { rule: "mayday.tone-due", incident: "F2", at: at(9) }),
    finding("note", { severity: "note" }),
    finding("done", { clearedAt: at(2) }),
    mayday,
  ];
  expect(ids(queueOf(state({ findings }), ms(10)).due)).toEqual([
    "tone",
    "warning",
    "staffing",
    "reminder",
    "seen",
  ]);
});

test("a shelved finding comes back by itself", () => {
  const shelved = state({ findings: [finding("reminder", { shelvedUntil: at(300) })] });
  expect(queueOf(shelved, ms(299))).toMatchObject({ due: [], shelved: [{ id: "reminder" }] });
  expect(queueOf(shelved, ms(300))).toMatchObject({ due: [{ id: "reminder" }], shelved: [] });
});

test("incidents are listed emergency first, then with crews inside, then newest first", () => {
  const incidents = [
    incident("F1", { personnelInside: 6 }),
    incident("F2", { openedAt: at(1) }),
    incident("F3", { openedAt: at(2) }),
    incident("F4", { openedAt: at(3) }),
    incident("F5", { status: "closed" }),
  ];
  expect(ids(openIncidents(state({ incidents, findings: [mayday] })))).toEqual([
    "F2",
    "F1",
    "F4",
    "F3",
  ]);
});
