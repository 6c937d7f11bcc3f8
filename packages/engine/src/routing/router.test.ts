import { describe, expect, it } from "vitest";
import { alerted, BIR, ROLL, responding, working } from "../../test/house-fire.ts";
import { dispatch, generic, mdt, play, playUnder } from "../../test/script.ts";

describe("with no dispatch system", () => {
  const on = (text) => `? on Fire: ${text}`;

  it("opens an incident from a spoken dispatch, once however often it is read", () => {
    const alert = on("Engine 4, Ladder 2, respond to 18 Quarry Lane for a building fire.");
    const { incidents } = playUnder(generic, alert, alert, on("Engine 4 on scene."));
    expect(incidents).toMatchObject([
      { status: "on_scene", units: [{ id: "E4", status: "on_scene" }, { id: "T2" }] },
    ]);
  });

  const FALL = on("Engine 4, Medic 2, respond to 18 Quarry Lane for a fall.");
  const FIRE = on("Engine 4, Ladder 2, respond to 18 Quarry Lane for a building fire.");
  const heard = (...lines) => playUnder(generic, lines).incidents;

  it("gives a dispatch to dispatch, and not to the first unit named", () => {
    expect(playUnder(generic, FALL).steps[0].line.from).toBe("ECC");
  });

  const unitsOf = (incidents) => incidents.map(({ units }) => units.map(({ id }) => id));

  it("follows both an arrival and the dispatch that was recorded with it", () => {
    const incidents = heard(
      FALL,
      on("Engine 4 to dispatch, on scene. Engine 7, Medic 5, respond to 502 Mill Road for a fall."),
    );
    expect(unitsOf(incidents)).toEqual([
      ["E4", "M2"],
      ["E7", "M5"],
    ]);
    expect(incidents.map(({ milestones }) => "arrival" in milestones)).toEqual([true, false]);
  });

  it("joins a dispatch that is read over two transmissions", () => {
    const incidents = heard(on("Engine 4, Medic 2, respond."), on("18 Quarry Lane for a fall."));
    expect(incidents).toMatchObject([
      { address: "18 Quarry Lane", units: [{ id: "E4" }, { id: "M2" }] },
    ]);
  });

  it.each(["Medic 2 responding.", "Medic 2 has it.", "Medic 2, you have it.", "Medic 2 on scene."])(
    "adds a unit that was clipped from its dispatch: %s",
    (answer) => {
      const clipped = on("Engine 4, respond to 18 Quarry Lane for a fall.");
      expect(unitsOf(heard(clipped, on(answer)))).toEqual([["E4", "M2"]]);
    },
  );

  it("adds no second ambulance that has given no address", () => {
    expect(unitsOf(heard(FALL, on("Medic 5 responding.")))).toEqual([["E4", "M2"]]);
  });

  it("opens a new incident for a new call to the same address", () => {
    expect(heard(FALL, on("Engine 4 on scene."), 2400, FALL)).toHaveLength(2);
    const ended = on("Engine 4 on scene, Quarry Lane Command.");
    expect(heard(FALL, ended, on("Quarry Lane Command, terminate command."), FALL)).toHaveLength(2);
  });

  it.each([
    "Engine 9, respond to 18 Quarry Lane for the building fire.",
    "Engine 9, respond to 20 Quarry Lane.",
    "Engine 9, you're added to the assignment on Quarry Lane.",
  ])("adds a unit to a fire: %s", (added) => {
    const [fire, ...others] = heard(FIRE, on("Engine 4 on scene, fire showing."), 2400, on(added));
    expect([fire.units.map(({ id }) => id), others]).toEqual([["E4", "T2", "E9"], []]);
  });

  it.each([
    "We're on scene at 18 Quarry Lane.",
    "We'll have Quarry command.",
    "On scene. Engine 4, you're on scene.",
  ])("gives a nameless arrival to its own call: %s", (arrival) => {
    const incidents = heard(
      FALL,
      on("Engine 7, respond to 502 Mill Road for a fall."),
      on(arrival),
    );
    expect(incidents.map(({ milestones }) => "arrival" in milestones)).toEqual([true, false]);
  });

  it("opens nothing for a stray arrival", () => {
    expect(heard(on("Medic 2 on scene."))).toEqual([]);
  });

  it("keeps two calls on one talkgroup apart", () => {
    const { incidents } = playUnder(
      generic,
      on("Engine 4, respond to 18 Quarry Lane for a building fire."),
      on("Engine 7, respond to 502 Mill Road for a fire alarm."),
      on("Engine 7 on scene, one-story office, nothing showing."),
      on("Engine 4 on scene, two-story house, fire showing."),
      on("Engine 4 entering side Alpha to the first floor for fire attack with 3."),
    );
    expect(
      incidents.map(({ building, personnelInside }) => [building.showing, personnelInside]),
    ).toEqual([
      ["fire", 3],
      ["nothing", 0],
    ]);
  });

  it("opens an incident from each arrival report", () => {
    const { incidents } = playUnder(
      generic,
      on("Engine 4 on scene, two-story house, smoke showing, Engine 4 has Quarry Lane Command."),
      on("Engine 9 on scene, one-story store, nothing showing, Engine 9 has Mill Road Command."),
    );
    expect(incidents.map(({ commander }) => commander)).toEqual(["E4", "E9"]);
  });

  it("takes a nameless answer for the crew just called", () => {
    expect(
      play(working, ROLL, "BC102: Command to Truck 5.", "?: We have PAR with 1, first floor.").open(
        "par.mismatch",
      ),
    ).toMatchObject([{ unit: "T5" }]);
  });
});

describe("routing", () => {
  const second = dispatch("House Fire", "E91", { incident: "F2" });

  it("does not open a second incident for a dispatch that is also read out", () => {
    expect(
      play(
        alerted,
        "ECC on A1: Box Alarm 2-4, Engine 21, Engine 22, Truck 5, respond to 18 Quarry Lane for a house fire.",
      ).incidents,
    ).toHaveLength(1);
  });

  it("follows the sender's incident before the talkgroup's", () => {
    const after = play(working, second, "T5-B on B7: Mayday, mayday, mayday, Truck 5, trapped.");
    expect(after.found("mayday.declared")).toMatchObject([{ incident: "F1" }]);
  });

  it("gives a stranger on a support talkgroup to that fireground", () => {
    const after = play(working, second, "? on FG31: Mayday, mayday, mayday.");
    expect(after.found("mayday.declared")).toMatchObject([{ incident: "F2" }]);
  });

  it("believes the talkgroup where the first report is heard", () => {
    expect(play(responding, BIR.replace("E21-A:", "E21-A on B11:")).incident.talkgroup).toBe("B11");
  });

  it("lets a unit speak as the position that it holds", () => {
    const after = play(
      working,
      "BC102: Command to Engine 21, you are Division 2.",
      ROLL,
      "?: Division 2 to Command, PAR with 2 on the second floor.",
    );
    expect(after.open("par.mismatch")).toMatchObject([{ unit: "E21" }]);
  });

  it("moves a unit by hand", () => {
    const after = play(
      alerted,
      second,
      { type: "move_unit", unit: "E82", incident: "F2" },
      mdt("E82", "E", 4),
    );
    expect(after.incidents.map(({ staffingResponding }) => staffingResponding)).toEqual([0, 4]);
  });
});
