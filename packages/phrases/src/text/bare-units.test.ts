import { loadProfile } from "@fireground/model/profiles";
import { describe, expect, it } from "vitest";
import { reads, roughen } from "../../test/tables.ts";
import { unitJoiner } from "./spoken-units.ts";
import { tokenise } from "./tokenise.ts";

const join = unitJoiner(loadProfile("carroll-2025"));
const units = ["E91", "E31", "E131", "E20", "T2", "TW3", "BC101"];

function names(table: string, sender?: string) {
  it.each(table.trim().split(/\s*\n\s*/))("%s", (row) => {
    const [text, wanted = ""] = row.split(" | ");
    for (const form of [text, roughen(text)]) {
      const heard = join(tokenise(form), { units, sender }).flatMap(({ unit }) => unit ?? []);
      expect(heard.join(" "), form).toBe(wanted);
    }
  });
}

describe("a bare number is the unit that has it", () => {
  names(`
    91's out. | E91
    Ninety one is out with three. | E91
    Nine one to Command. | E91
    Go ahead, 91. | E91
    Mayday, mayday, mayday, 91, second floor. | E91
    Mayday, 91, Firefighter Okafor, trapped. | E91
    91 Charlie, I'm out. | E91-C
    91, Charlie side, heavy fire. | E91
    Division 2 has PAR, 91 with three and 131 with three. | E91 E131
    One thirty-one is going in with four. | E131
    One oh one has Bethel Road Command. | BC101
    101 assuming Bethel Road Command. | BC101
    Okafor off 91 is with 31. | E91 E31
    3's out with two. | TW3
    Command to 3, give me a PAR. | TW3
    Mayday, mayday, 3, second floor. | TW3
    20 is going in. | E20
  `);
});

describe("a count, a floor, an address or a reading is no unit", () => {
  names(`
    We're out with 3.
    Three are out.
    Three out.
    Two going in.
    Out with three, one still inside.
    Mayday, mayday, two firefighters trapped.
    We're on floor 2.
    Division 2 has a PAR of 20.
    On location, 31 Bethel Road.
    We're in apartment 31.
    I'm down to 20 percent.
    Pump it at 131.
    My air is 31.
    It's 101 degrees in here.
    Box 9-1.
    Time is 14:31.
    Time out fourteen thirty-one.
    About 20 feet in.
    A 91 year old male.
  `);
  names("3's out.", "E91");
});

describe("a bare type is the only unit of that type", () => {
  names(`
    Tower? | TW3
    Go ahead, Tower. | TW3
    Tower to Command. | TW3
    Command to the Truck, give me a PAR. | T2
    The Tower's out with two. | TW3
    We have Dietz off the Tower. | TW3
    Ladder to Command. | T2
    Engine to Command.
    I need a tower back here.
    He fell off the truck.
    The ladder is up on side Charlie.
    We're back at the truck.
    Tower 7 is on location. | TW7
  `);
});

reads("mayday", { units }, "Mayday mayday mayday, 91, second floor, we're cut off. | unit=E91");
reads("entry", { units }, "131 entering side Alpha with three. | personnel=3");
