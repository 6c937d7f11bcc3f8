import { describe, expect, test } from "vitest";
import { play } from "../../test/script.ts";

const call = { type: "dispatch", incident: "F1", callType: "House Fire", units: ["E21", "T2"] };
const closed = { type: "incident_closed", incident: "F1" };
const shows = (from, status) => ({ type: "mdt", incident: "F1", from, status, fromCad: true });
const entry = "E21-A: Engine 21 entering side Alpha with 3, first floor for fire attack";

describe("the dispatch system", () => {
  test("closes an incident and frees its fireground", () => {
    const { incident, talkgroup } = play(call, shows("E21", "on_scene"), closed);

    expect(incident.status).toBe("closed");
    expect(talkgroup("A7").incident).toBeNull();
  });

  test("brings nobody out by clearing the units and closing the call", () => {
    const { incident, steps } = play(
      call,
      entry,
      shows("E21", "available"),
      shows("T2", "available"),
      closed,
    );

    expect(incident).toMatchObject({ personnelInside: 3, closedAt: null });
    expect(steps.at(-1).line.text).toContain("kept open here");
  });

  test("does not close over a MAYDAY", () => {
    const { incident, open } = play(call, "T2-A: MAYDAY MAYDAY MAYDAY, Truck 2", closed);

    expect(incident.closedAt).toBeNull();
    expect(open("mayday.declared")).toHaveLength(1);
  });

  test("updates an open incident, and does not open a closed one again", () => {
    const update = (address) => ({ ...call, units: [], address, change: "update" });
    const { incidents } = play(call, update("9 Pellam Court"), closed, update("11 Pellam Court"));

    expect(incidents).toMatchObject([{ status: "closed", address: "9 Pellam Court" }]);
  });
});
