// Entries, rolls and clearances in words that no procedure gives.
import { describe } from "vitest";
import { COMMAND, INSIDE, OUTSIDE, reads, refuses } from "../../test/tables.ts";

describe("an entry in loose words", () => {
  reads(
    "entry",
    OUTSIDE,
    `
    Engine 31 is making entry, four on air. | personnel=4
    Engine 31 and Truck 2 are making entry together, four each. | unit=T2 personnel=4
    Engine 31 entering with 4 and Truck 2 is going in behind us with 2. | unit=T2 personnel=2
    Engine 31 in via the garage with 4. | personnel=4
    Engine 31 has gone into the bakery with four. | personnel=4
    Engine 31 back in with four. | personnel=4
    We stepped inside with four. | personnel=4
    Engine 31, another three heading in. | personnel=3 more=true
    Engine 31 driver going inside to join my crew. | personnel=1 more=true
    I'm heading in to meet up with my officer. | personnel=1 more=true
    Engine 31 going in with two to join our crew. | personnel=2 more=true
  `,
  );
  reads("entry", COMMAND, "Truck 2 went inside with three. | unit=T2 personnel=3");
  refuses(["entry"], INSIDE, "We went in with four and I only have three.");
  refuses(
    ["entry"],
    OUTSIDE,
    `
    Engine 31 went in service with four.
    Engine 31 is heading into the back yard with four.
  `,
  );
});

describe("a call for a PAR in loose words", () => {
  reads(
    "par_request",
    COMMAND,
    `
    Command to Engine 91, PAR your people. | units=E91
    Command to Engine 91, can I get a head count? | units=E91
    Command to all units, roll call time.
    PAR for all companies.
  `,
  );
});

describe("a count in parts", () => {
  const ofFour = { ...INSIDE, asked: "par" as const, inside: { E91: 4 } };
  reads(
    "par",
    ofFour,
    `
    Three on the line, one at the door, PAR of four. | personnel=4
    We have four, two on the nozzle. | personnel=4
    I have three of my four. | personnel=3
    We have four, I count three. | personnel=3 proven=false
  `,
  );
});

describe("one member out", () => {
  const named = { ...INSIDE, names: ["okafor"], inside: { E91: 3 } };
  reads(
    "exit",
    named,
    `
    Okafor is outside, two of us remain inside. | members=1 proven=true
    I am outside, my captain knows. | members=1 names=-
  `,
  );
});

describe("one of two MAYDAYs", () => {
  reads(
    "mayday_cleared",
    { ...COMMAND, maydayOpen: true, names: ["okafor", "ruiz"] },
    `
    Okafor is okay, cancel his mayday, we still need Ruiz. | names=okafor except=ruiz proven=true
    Ruiz is talking, Okafor is outside, cancel his mayday. | names=okafor
    The mayday is cleared, RIT may stand down. | proven=true
  `,
  );
});

describe("a plain order to evacuate", () => {
  reads(
    "evacuation",
    COMMAND,
    `
    Evacuate the duplex.
    Command is ordering the structure evacuated.
  `,
  );
});
