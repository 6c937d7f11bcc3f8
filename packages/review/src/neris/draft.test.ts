import { describe, expect, test } from "vitest";
import { at, dispatch, houseFire, reviewed, said } from "../../test/cases.ts";
import { nerisFile } from "./draft.ts";
import { locationOf } from "./location.ts";

const draftOf = async (events) => JSON.parse(nerisFile(await reviewed(events)));
const mdt = (seconds, from, status, staffing?) => ({
  type: "mdt",
  id: `m${seconds}`,
  at: at(seconds),
  from,
  status,
  staffing,
});
const unitOf = ({ incident }, id) =>
  incident.dispatch.unit_responses.find(({ reported_unit_id }) => reported_unit_id === id);

describe("a NERIS draft", () => {
  test("gives each unit's times, and only the staffing that was stated", async () => {
    const draft = await draftOf([
      dispatch(0, { units: ["E11", "M38", "T2"] }),
      mdt(60, "E11", "E", 4),
      mdt(70, "M38", "STG"),
      mdt(300, "E11", "A"),
      mdt(900, "E11", "AOR"),
      mdt(990, "E11", "AIQ"),
    ]);

    expect(unitOf(draft, "E11")).toEqual({
      reported_unit_id: "E11",
      staffing: 4,
      dispatch: at(0),
      enroute_to_scene: at(60),
      on_scene: at(300),
      unit_clear: at(900),
    });
    expect(unitOf(draft, "M38")).toEqual({
      reported_unit_id: "M38",
      dispatch: at(0),
      staging: at(70),
    });
    expect(draft.incident.dispatch.incident_clear).toBeUndefined();
  });

  test("gives the tactic times, actions and MAYDAY of a fire, and lists what is missing", async () => {
    const { incident, missing, notes } = await draftOf([
      ...houseFire(),
      said(430, "E11", "Command to Engine 31, advise when the fire is knocked down"),
      said(450, "T2", "MAYDAY MAYDAY MAYDAY, Truck 2, trapped on the second floor"),
      said(600, "E31", "Engine 31 to Command, fire is knocked down, no extension"),
      said(900, "E11", "Command to Carroll, fire is under control"),
    ]);

    expect(incident.base).toEqual({
      incident_number: "F1",
      location: { number: 418, street: "Larkspur", street_postfix: "LANE" },
    });
    expect(incident.tactic_timestamps).toMatchObject({
      command_established: at(240),
      completed_sizeup: at(290),
      water_on_fire: at(420),
      fire_knocked_down: at(600),
      fire_under_control: at(900),
    });
    expect(incident.actions_tactics.action_noaction.actions).toEqual([
      "COMMAND_AND_CONTROL||ESTABLISH_INCIDENT_COMMAND",
      "COMMAND_AND_CONTROL||INCIDENT_ASSESSMENT_COMPLETED",
      "SUPPRESSION||STRUCTURAL_FIRE_SUPPRESSION||INTERIOR",
    ]);
    expect(incident.casualty_rescues).toEqual([
      {
        type: "FF",
        rescue: { mayday: { mayday: true, relative_suppression_time: "DURING_SUPPRESSION" } },
      },
    ]);
    expect(missing).toEqual([
      "base.department_neris_id",
      "incident_types",
      "dispatch.call_arrival",
      "dispatch.call_answered",
      "dispatch.call_create",
      "casualty_rescues[0].rescue.ffrescue_or_nonffrescue",
      "smoke_alarm",
      "fire_alarm",
      "other_alarm",
      "fire_suppression",
    ]);
    expect(notes.join()).toContain("a search");
  });

  test("takes no order for an action, and no made-up id for a number", async () => {
    const { incident, missing } = await draftOf([
      said(0, "E11", "Engine 11 on scene, nothing showing"),
      said(30, "E11", "Command to Truck 2, give me vertical ventilation and start overhaul"),
    ]);

    expect(incident.actions_tactics).toBeUndefined();
    expect(incident.base).toEqual({});
    expect(missing).toEqual(expect.arrayContaining(["base.incident_number", "base.location"]));
    expect(missing).not.toContain("smoke_alarm");
  });

  test("is of one incident", async () => {
    const two = [dispatch(0), dispatch(5, { incident: "F2", units: ["E91"] })];

    await expect(draftOf(two)).rejects.toThrow("choose among F1, F2");
  });

  test.each(["Oak St and Elm St", "400 block of Oak Street", "12 Oak St Apt 4", "Route 97"])(
    "gives %s whole",
    (address) => expect(locationOf(address)).toEqual({ additional_info: address }),
  );
});
