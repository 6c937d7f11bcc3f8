import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { EVACUATE, mayday, ROLL, TRUCK_OUT, working } from "../../test/house-fire.ts";
import { button, carroll, eventsOf, play, playUnder, said } from "../../test/script.ts";
import { createEngine } from "../index.ts";

const roughen = (text) => text.toLowerCase().replace(/[,.!?;:](?!\d)/g, "");
const rowsOf = (table) => table.trim().split(/\s*\n\s*/);
const unconfirmed = ({ incident }) => incident.claims.filter(({ outcome }) => outcome === null);
const ruling = (claim, action) => ({ type: "claim_action", claim: claim.id, action, user: "Vega" });

/** Plays a scene once, and gives a function that says one more line into a copy of it. */
function sayingAfter(...scene) {
  const snapshot = play(...scene).engine.snapshot();
  const { at } = eventsOf(...scene, 0).at(-1);
  return (from, text) => {
    const engine = createEngine(carroll, { snapshot });
    expect(engine.apply({ type: "voice", at, talkgroup: "A7", from, text }).faults).toEqual([]);
    return engine.state().incidents[0];
  };
}

const inside = (incident) => incident.units.find(({ id }) => id === "E21").inside;
const isAccounted = ({ pars }) =>
  pars.at(-1).crews.some(({ unit, status }) => unit === "E21" && status === "accounted");
const SETTINGS = {
  out: { say: sayingAfter(working), isSafe: (incident) => inside(incident) === 0 },
  par: { say: sayingAfter(working, ROLL), isSafe: isAccounted },
  cleared: { say: sayingAfter(mayday), isSafe: ({ maydays }) => maydays[0].clearedAt !== null },
};

const PROVEN = {
  out: `
    E21-A: Engine 21 is out of the structure on side Alpha with 3.
    E21-A: Chief, 21's out. Me, Okafor and Lindqvist, all in the front yard.
    E21-A: We made it out, all three, nobody's hurt, heading to rehab for fresh bottles.
    E21-A: Command, we've been over in rehab a few minutes, all three of us.
    E21-A: We're out with two, correction, three.
    E21-B: I'm outside with the Lieutenant and Lindqvist.
    BC102: Command to Carroll, Engine 21 is out, I have all three with me at the command post.`,
  par: `
    E21-A: Engine 21 is PAR.
    E21-A: Three, second floor.
    E21-A: I've got Okafor and Lindqvist right here with me.
    E21-A: Myself and two, all accounted for, we could use another line.
    E21-A: Two on the second floor and one on the stairs, PAR.`,
  cleared: `
    BC102: Command to all units, the mayday is cleared, resume normal traffic.
    BC102: RIC has him outside, he's conscious and alert. Secure from the mayday.
    BC102: Command to all units, our firefighter is out and safe, the emergency is over.
    BC102: I'm declaring the mayday resolved. Good work, everyone. Stand by for a PAR.`,
};

const UNPROVEN = {
  out: `
    E21-A: Roger, out.
    E21-A: Engine 21 clear.
    E21-A: Copy Command, out of the building.
    E21-A: Say again, Engine 21 out of the building.
    E21-A: Engine 21, we got all three out.
    E21-A: Engine 21, we can see outside.
    E21-A: Out, out, out!
    E21-A: Engine 21, all three are out, two adults and a child.
    BC102: Truck 5, do you have Engine 21 outside with three, over.
    E21-A: Engine 21 copies, out.
    E21-A: Copy that, Engine 21 out.
    E21-A: Engine 21 with three, over and out.
    E21-A: Thanks Chief, 21 out.
    BC102: Engine 21 with three, copy, Command out.
    BC102: Engine 21, are all three out, over.
    E21-A: Everybody's out but me.
    E21-A: Everybody's out.
    E21-A: Engine 21 exiting the structure with 3.
    E21-A: All three of us are out of the bedroom.
    E21-A: We're all out of water up here.
    E21-A: We're out on the porch roof with three.
    E21-A: I think we're all out.
    E21-A: We'll all be out in a second.
    E21-A: If the roof sags we're out with three.
    E21-A: We were all outside a minute ago.
    E21-A: It's out, Chief, all three of us are good.
    E21-A: Three victims are out, all three.
    E21-A: Three of us are out, me, Okafor and the homeowner.
    E21-A: My guys are out, I'm grabbing the line.
    E21-A: We're all out, no, wait, Okafor went back for the saw.
    E21-A: All three of us are out of the
    E21-A: Crew's out cold.
    E21-B: We're all out of the building with three.
    E21-D: Engine 21 is out of the building with three.
    E21: Engine 21 driver to Command, we're outside.
    T5-A: Engine 21 is out of the building with three.
    ECC: Engine 21 is out of the building with three.
    BC102: Engine 21, all three out, now.
    BC102: Is Engine 21 out of the building?`,
  par: `
    E21-A: Wish I could give you a PAR.
    E21-A: We've got three rooms going up here.
    E21-A: Found the kids, all three accounted for.
    E21-A: PAR of three, I think.
    E21-A: PAR in progress.
    E21-A: Copy, PAR.
    E21-A: Was that PAR for us?
    E21-A: I have three with the driver.
    E21-A: I have all my tools.
    E21-A: Everyone's here but Okafor.
    E21-C: PAR with three.`,
  cleared: `
    BC102: To be clear, the mayday comes first.
    BC102: Stand by to clear the mayday.
    BC102: The mayday is over on the Charlie side.
    BC102: Cancel the mayday tones.
    BC102: Truck 5, disregard the mayday and keep venting.
    BC102: Truck 5, do we cancel the mayday, over.
    BC102: I copy the mayday, clear.
    BC102: Okafor, is your mayday clear, over.
    BC102: Okafor, say again your mayday, over.
    BC102: Copy the mayday, over.
    BC102: Unit calling the mayday, over.
    BC102: Engine 21 calling mayday, over.
    BC102: Go ahead, member declaring the mayday, over.
    BC102: Okafor, are you calling a mayday, over.
    BC102: Okafor, you can call the mayday, over.
    BC102: I'm declaring a mayday, over.
    BC102: Keep the air clear, mayday in progress.
    BC102: Is the mayday cleared?
    BC102: Cancel the announcement that the mayday is cleared.
    BC102: The mayday is cleared, no, he's still hung up.
    BC102: The mayday is cleared, we're still looking for Truck 5's man.
    BC102: The emergency is over.
    T5-A: The mayday is cleared.`,
};

const partsOf = (row) => /^(\S+): (.*)$/.exec(row).slice(1);

describe.each(Object.entries(SETTINGS))("a claim of being %s", (name, { say, isSafe }) => {
  it.each(rowsOf(PROVEN[name]))("is proven by %s", (row) => {
    const [from, text] = partsOf(row);
    expect([text, roughen(text)].map((form) => isSafe(say(from, form)))).toEqual([true, true]);
  });

  it.each(rowsOf(UNPROVEN[name]))("is not proven by %s", (row) => {
    const [from, text] = partsOf(row);
    expect([text, roughen(text)].map((form) => isSafe(say(from, form)))).toEqual([false, false]);
  });

  it("is never proven with a clause that is not understood", () => {
    const nonsense = fc.stringMatching(/^[qxz][bcdfgjkv]{2,6}(ed|ing)$/);
    const word = fc.oneof(nonsense, fc.constantFrom("unless", "hopefully", "maybe", "ago", "нет"));
    const filling = fc.array(fc.constantFrom("the", "we", "line", "is", "good"), { maxLength: 2 });
    const rows = fc.constantFrom(...rowsOf(PROVEN[name]), ...rowsOf(UNPROVEN[name]));
    const property = fc.property(
      rows,
      filling,
      word,
      filling,
      fc.nat(2),
      fc.boolean(),
      (row, before, unknown, after, place, isRough) => {
        const [from, text] = partsOf(row);
        const clause = [...before, unknown, ...after].join(" ");
        const whole = [
          `${clause}. ${text}`,
          `${text} ${clause}.`,
          text.replace(/,|$/, `, ${clause},`),
        ][place];
        expect(isSafe(say(from, isRough ? roughen(whole) : whole))).toBe(false);
      },
    );
    fc.assert(property, { seed: 15, numRuns: 120 });
  });
});

it("never lets one who cannot vouch bring out more than himself and those he names", () => {
  const { say } = SETTINGS.out;
  const subject = fc.constantFrom(
    "We're",
    "I'm",
    "Engine 21 is",
    "All three of us are",
    "The whole crew is",
  );
  const out = fc.constantFrom(
    "out",
    "outside",
    "out of the building",
    "in the front yard",
    "out, PAR",
  );
  const count = fc.constantFrom("", " with 2", " with three", ", all three");
  const names = fc.subarray(["Okafor", "Lindqvist"]);
  const speaker = fc.constantFrom("E21-B", "E21-C", "E21-D", "T5-A", "E22-B", "ECC");
  const property = fc.property(
    speaker,
    subject,
    out,
    count,
    names,
    (from, who, where, how, named) => {
      const company = named.length > 0 ? `, with ${named.join(" and ")}` : "";
      const after = say(from, `${who} ${where}${how}${company}.`);
      const himself = from === "E21-B" || from === "E21-C" ? 1 : 0;
      expect(3 - inside(after)).toBeLessThanOrEqual(himself + named.length);
    },
  );
  fc.assert(property, { seed: 15, numRuns: 150 });
});

describe("counting people", () => {
  const insideAfter = (...lines) => play(working, ...lines).unit("E21").inside;

  it.each([
    [2, ["E21-C: Command, I'm outside, just me."]],
    [2, ["E21-A: Command, Okafor is out with a bad regulator, the other two of us are staying."]],
    [2, ["E21-A: Command, Okafor is out of the building.", "E21-B: I'm outside."]],
    [1, ["E21-B: I'm outside.", "E21-C: I'm outside.", "E21-C: I'm outside."]],
    [0, ["E21-A: Command, Okafor and Lindqvist are out.", "E21-A: I'm out of the building."]],
    [1, ["E21-A: We're all out except Okafor."]],
    [1, ["E21-A: We're out except for Okafor, he's still on the stairs."]],
    [2, ["E21-A: Command, Okafor had a strap break, he's outside now. We're staying on the line."]],
    [1, ["E21-A: Two of mine are out of the building, I'm still inside."]],
    [
      1,
      ["E21-A: Engine 21 is out with 3.", "E21-A: Correction, two are out, Okafor's still inside."],
    ],
    [5, ["E21-A: Command, Engine 21 has two more going in side Alpha."]],
    [4, ["E21-D: Engine 21 driver, I'm going inside to join my crew."]],
    [3, ["E21-A: Engine 21 is out with 3.", 90, "E21-A: Fresh bottles, we're headed back in."]],
    [0, ["E21-A: We're all out except Okafor.", 30, "E21-A: Command, Okafor is outside."]],
    [1, ["E21-A: We're all out except Okafor.", 30, "E21-C: I'm outside."]],
    [0, ["E21-A: Everybody's out but me.", 30, "E21-A: I'm out of the building."]],
    [3, ["E21-C: I'm outside.", 60, "E21-C: I'm going back in side Alpha."]],
    [3, ["E21-C: I'm outside.", 60, "E21-A: Engine 21 is PAR with 3 on the second floor."]],
    [1, ["E21-A: Engine 21 is out with 3.", 60, "E21-A: Command, Okafor is still inside."]],
    [
      2,
      ["E21-A: Engine 21 is out with 3.", 60, "E21-A: Two of us are running back in for the line."],
    ],
  ])("leaves %d inside after %j", (count, lines) => {
    expect(insideAfter(lines)).toBe(count);
  });

  it("expects no member in the count who has come out by himself", () => {
    const after = play(working, "E21-C: I'm outside.", ROLL, "E21-A: PAR with 2, second floor.");
    expect(after.found("par.mismatch")).toEqual([]);
  });

  it("takes a short count on suspicion, though nobody comes out by it", () => {
    const after = play(working, "E21-A: We're out with two, I reckon.");
    expect(after.unit("E21")).toMatchObject({ inside: 3, unaccounted: 1 });
    expect(after.open("par.mismatch")).toHaveLength(1);
  });

  it("keeps the missing member inside while the rest give their PAR from outside", () => {
    const short = "T5-A: Truck 5 is out of the building with 1.";
    const after = play(
      working,
      short,
      30,
      ROLL,
      "T5-A: PAR with 1, outside on side Alpha, 1 unaccounted for.",
    );
    expect(after.unit("T5")).toMatchObject({ inside: 1, unaccounted: 1 });
    expect(after.incident.pars[0].crews).toContainEqual(
      expect.objectContaining({ unit: "T5", status: "mismatch" }),
    );
  });

  it("does not take one member for a crew whose size was never heard", () => {
    const entry = "E53-A: Engine 53 entering side Charlie.";
    const after = play(working, entry, 30, "E53-A: Engine 53 is out of the building with one.");
    expect([after.unit("E53").inside, unconfirmed(after).length]).toEqual([4, 1]);
  });

  it("counts out a crew that calls its entry off", () => {
    const entry = "E53-A: Engine 53 entering side Charlie to the basement with 3.";
    const after = play(
      working,
      entry,
      30,
      "E53-A: Engine 53 never made entry, we're still outside.",
    );
    expect(after.unit("E53").inside).toBe(0);
  });

  it("takes the driver's portable from the profile", () => {
    const profile = { ...carroll, conventions: { ...carroll.conventions, driverPortable: "B" } };
    const insideUnder = (from) =>
      playUnder(profile, working, `${from}: I'm outside.`).unit("E21").inside;
    expect(["E21-B", "E21-D"].map(insideUnder)).toEqual([3, 2]);
  });
});

describe("an unconfirmed claim", () => {
  const doubtful = said("E21-A: I believe we're all out, three of us.", { audio: "calls/7.wav" });
  const [claim] = play(working, doubtful).incident.claims;

  it("leaves the crew inside, and keeps the words, the audio and what to ask", () => {
    const after = play(working, doubtful);
    expect(after.unit("E21").inside).toBe(3);
    expect(claim).toMatchObject({
      unit: "E21",
      summary: "Engine 21 is out with 3",
      audio: "calls/7.wav",
      text: doubtful.text,
    });
    expect(after.open("claim.unconfirmed")[0].say).toBe(
      "Carroll to Engine 21, confirm your crew is out of the building, and with how many.",
    );
  });

  it.each([
    ["confirm", "confirmed", 0],
    ["dismiss", "dismissed", 3],
  ])("is settled by a dispatcher's %s", (action, outcome, count) => {
    const after = play(working, doubtful, ruling(claim, action));
    expect(after.unit("E21").inside).toBe(count);
    expect(after.incident.claims).toMatchObject([{ outcome, settledBy: "Vega" }]);
    expect(after.open("claim.unconfirmed")).toEqual([]);
  });

  it.each([
    ["E21-A: Engine 21 is out of the building with 3.", 0],
    ["E21-A: Engine 21 is PAR with 3 on the second floor.", 3],
    [EVACUATE, 3],
  ])("is overtaken by %s, and can no longer be confirmed", (line, count) => {
    const after = play(working, doubtful, 30, line, ruling(claim, "confirm"));
    expect(after.incident.claims).toMatchObject([{ outcome: "overtaken" }]);
    expect(after.unit("E21").inside).toBe(count);
  });

  it.each([
    [
      "a PAR",
      [working, ROLL, "E21-A: PAR with three, supposedly."],
      ({ incident }) => isAccounted(incident),
    ],
    [
      "a clearance",
      [mayday, "ECC: The mayday is cleared."],
      (after) => after.open("mayday.declared").length === 0,
    ],
    [
      "a rescue",
      [mayday, "E74-A: I hear the firefighter is out."],
      ({ incident }) => incident.maydays[0].extricatedAt !== null,
    ],
    [
      "all crews out",
      [working, "BC102: Command to Carroll, all crews are out, I'm told."],
      ({ incident }) => incident.personnelInside === 0,
    ],
    [
      "going in service",
      [working, "E21-D: Engine 21 is in service."],
      (after) => after.unit("E21").inside === 0,
    ],
    [
      "an accident",
      [working, button("T5-B"), "T5-B: Accidental, I guess."],
      (after) => after.open("button.activated").length === 0,
    ],
    [
      "leave to re-enter",
      [working, EVACUATE, TRUCK_OUT, "BC102: Clear to re-enter the structure, supposedly."],
      ({ incident }) => incident.evacuations[0].endedAt !== null,
    ],
  ])("of %s counts only once it is confirmed", (_, lines, isSafe) => {
    const before = play(lines);
    const held = unconfirmed(before);
    expect([held.length, isSafe(before)]).toEqual([1, false]);
    expect(isSafe(play(lines, ruling(held[0], "confirm")))).toBe(true);
  });

  it.each([
    { reports: [{ kind: "exit", personnel: 3 }] },
    { reading: { reports: [{ kind: "exit", personnel: 3 }] } },
  ])("is never made of %j, which is taken as given", (given) => {
    const after = play(working, said("E21-D: We're out, maybe.", given));
    expect([after.unit("E21").inside, after.incident.claims]).toEqual([0, []]);
  });
});
