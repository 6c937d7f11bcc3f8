import { describe } from "vitest";
import { COMMAND, DISPATCH, INSIDE, OUTSIDE, reads, refuses } from "../../test/tables.ts";

describe("an evacuation", () => {
  reads(
    "evacuation",
    {},
    `
    Command to all units, evacuate the structure.
    All companies, abandon the building, abandon the building.
    Evacuate, evacuate, evacuate!
    Evacuate the building now, the roof is coming in.
    Everybody out, everybody out!
    Everyone get out of the building now.
    All units, get out of the house.
    Command to all interior crews, exit the structure immediately.
    Emergency traffic, all units evacuate.
    Command to Carroll, I'm ordering an evacuation, sound the tones.
    This is an emergency evacuation.
    Command to dispatch, sound the evacuation tone.
    Truck 2 to Command, the roof is sagging, get everybody out.
    Safety to Command, we need to evacuate the building, the Bravo wall is bulging.
    Command to all units, we are evacuating the building.
    All personnel are to evacuate the structure.
    I want all crews out of the building.
    Pull everyone out, we're going defensive.
    Command to all units, back out of the building and give me a PAR.
    All units out of the building now.
    Attention all units on the fireground, evacuate.
    Command to all units, we're going defensive here, everyone working in the building, exit the structure and be ready for PARs.
    Command to all units, evacuate the building, all occupants are out.
    The occupants are all out, all units evacuate the structure.
    Command to all units, evacuate the second floor immediately.
    Command to Engine 12 and Truck 4, evacuate the building immediately.
    Command to all units, vacate the structure.
    Command to all units, evac the building.
    Roof to Command, evacuate the structure, we have a truss failure.
    Command to all units, everybody out.
    Get out, get out, get out, the roof is coming down.
  `,
  );
  reads(
    "evacuation",
    INSIDE,
    `
    Engine 91 to Command, the floor is giving way, evacuate the building.
    Engine 91 to Command, everybody needs to get out now.
  `,
  );
  refuses(
    ["evacuation", "withdrawal"],
    {},
    `
    The building has been evacuated.
    Evacuation is in progress.
    We're evacuating the residents.
    Command to Truck 4, evacuate the occupants of the third floor.
    Command to Engine 12, evacuate the house next door.
    Have the police evacuate the block.
    Tell the caller to evacuate the building.
    Caller was advised to evacuate.
    Staff is evacuating the building.
    Command to Carroll, we're going to evacuate the building for the gas leak, notify the gas company.
    Do you want us to evacuate the building?
    Should we evacuate?
    Do not evacuate the building, shelter in place.
    There's no need to evacuate.
    If the roof sags, evacuate the building.
    Command to all units, if conditions get worse we will evacuate the structure.
    Command to all units, be prepared to evacuate.
    We may have to evacuate the building.
    Everyone is out of the house.
    The homeowner says everybody got out.
    We have everybody out of the building.
    Is everybody out?
    Command to Carroll, all units are out of the building.
    Engine 12 copies, evacuate the building.
    Engine 12 is evacuating with 3.
    This is a test of the evacuation tone.
    We're at the school for an evacuation drill.
    The alarm is sounding, evacuate the building it says.
    Command to Engine 12, come out for rehab when you're done.
    All units can clear.
    All units, clear the air.
    Command to all units, stay out of the collapse zone.
    Engine 4, go ahead and back out, I'll spot you.
    Command to Engine 12, pull back the ceiling in the hall.
    Medevac is ten minutes out.
    Mandatory evacuation order for zone 12 residents.
    Command to Truck 4, evacuate the exposure.
    Command to Carroll, cancel the evacuation.
    Command to all units, do not go back in until the evacuation is lifted.
    All units take exit 12.
    Carroll to Engine 4, we told everybody to get out of the house.
    Carroll to all units responding, everybody out of the house per the caller.
    All companies come out to the training ground at nine.
    Command to Truck 4, evacuate the building of all residents.
    360 complete, basement clear, everybody out.
    Get the people out of the building.
  `,
  );
});

describe("a withdrawal", () => {
  reads(
    "withdrawal",
    COMMAND,
    `
    Command to all units, tactical withdrawal from the second floor. | floor=2 units=-
    Command to Engine 91 and Tower 3, withdraw from the second floor to the first floor. | units=E91,TW3 floor=2
    Command to Truck 2, get off the roof. | units=T2 area=roof
    Command to Engine 91, back out. | units=E91
    Engine 91, pull out of the basement now. | units=E91 floor=-1
    Command to Engine 91, get out of the building. | units=E91
    Command to Tower 3, I need you to withdraw to the first floor. | units=TW3 floor=-
    Everybody off the roof. | area=roof
    Command to Engine 91, fall back to the stairwell. | units=E91
    Command to Carroll, I'm ordering a tactical withdrawal from the attic.
    Command to all units on the second floor, withdraw. | floor=2
    Command to Division 2, pull your crews out.
  `,
  );
  refuses(
    ["evacuation"],
    COMMAND,
    `
    Command to all units, tactical withdrawal from the structure, back your lines out.
    Command to all units, this is a tactical withdrawal, all units exit the structure.
    Command to Engine 91, get out of the building.
    Everybody off the roof.
  `,
  );
  refuses(
    ["withdrawal", "evacuation"],
    INSIDE,
    `
    Engine 91 copies, tactical withdrawal.
    Engine 91 is withdrawing to the first floor.
    Engine 91 to Command, do you want us to withdraw?
    We may need to pull back.
    Engine 91 to Command, withdrawal complete.
  `,
  );
});

describe("the all-clear", () => {
  reads(
    "all_clear",
    { ...COMMAND, evacuating: true },
    `
    Command to all units, all clear, we are operating in the offensive mode. | strategy=offensive
    Command to all units, you are clear to re-enter. | strategy=-
    The evacuation is lifted, crews may go back in.
    Command to all units, all clear to re-enter the first floor, offensive. | strategy=offensive
    Command to all units, resume interior operations.
    All units from Command, all units are PAR, and we are operating in the offensive mode. | strategy=offensive
  `,
  );
  refuses(
    ["all_clear"],
    { ...COMMAND, evacuating: true },
    `
    Nobody goes back in until I give the all clear.
    Command to all units, you are not clear to re-enter.
    All units from Command, all units are PAR, and we are operating in the defensive mode.
    Command to Carroll, we had a primary all clear.
    Command to all units, wait for the all clear.
  `,
  );
});

describe("urgent calls", () => {
  reads(
    "priority_traffic",
    {},
    `
    Truck 4 to Command, priority traffic.
    Emergency traffic, emergency traffic.
    Command from Ladder 5, urgent.
    Urgent, urgent, urgent, Engine 12, we've lost water.
    Engine 12 to Command with priority traffic.
    Engine 12, I have emergency traffic.
    Roof to Command, urgent message.
    Engine 12 to Command, priority, we have a victim.
    Ladder 5 to Command with an urgent.
  `,
  );
  refuses(
    ["priority_traffic"],
    {},
    `
    Command to Truck 4, go ahead with your priority traffic.
    Unit with emergency traffic, go ahead.
    Carroll to all units, emergency traffic only.
    Medic 8 transporting priority 1.
    Respond to the urgent care on Main Street.
    Continue non-emergency traffic.
    Hold the air unless you have priority traffic.
    Did you have priority traffic?
    Command copies the priority traffic.
    Carroll to Command, Truck 4 has priority traffic, did you copy?
    It's not urgent.
    Engine 4 is responding emergency traffic.
  `,
  );
  reads(
    "sudden_event",
    INSIDE,
    `
    The roof just collapsed. | event=collapse
    We've had a partial collapse on the Charlie side. | event=collapse
    Flashover on the second floor. | event=flashover
    The room just flashed. | event=flashover
    We had a backdraft. | event=backdraft
    The porch came down. | event=collapse
  `,
  );
  refuses(
    ["sudden_event"],
    COMMAND,
    `
    Set up a collapse zone.
    Watch for collapse on side Bravo.
    Signs of flashover on the second floor.
    The roof is about to collapse.
    No collapse, the roof is solid.
    The patient collapsed in the kitchen.
    Possible roof collapse hazard.
    If the roof collapses we'll go defensive.
  `,
  );
  reads(
    "safety_message",
    COMMAND,
    `
    Command to all units, priority safety message, wires down on side Delta.
  `,
  );
  reads(
    "tone_request",
    COMMAND,
    `
    Command to Carroll, give me a command tone. | tone=command
    Command to Carroll, I need an alert tone. | tone=alert
    Sound the evacuation tones. | tone=evacuation
  `,
  );
});

describe("an emergency button", () => {
  reads(
    "button",
    DISPATCH,
    `
    Carroll to Command, I have an emergency button activation from Engine 91. | about=notice unit=E91
    Carroll to Command, EB from Tower 3 portable B. | about=notice unit=TW3
    Carroll to Engine 91, I have your emergency button, are you okay? | about=challenge unit=E91
    Engine 91, confirm or deny your emergency. | about=challenge unit=E91
  `,
  );
  reads(
    "button",
    { ...DISPATCH, asked: "button" },
    `
    Carroll to Engine 91, check your status. | about=challenge
    Carroll to Command, Engine 91's portable is in emergency. | about=notice
  `,
  );
  reads(
    "button",
    { ...OUTSIDE, asked: "button" },
    `
    Accidental. | about=accidental
    Engine 31, we're okay, I bumped it. | about=accidental
    Sorry, hit it by mistake. | about=accidental
    Engine 31 to Carroll, no emergency. | about=accidental
  `,
  );
  reads(
    "button",
    OUTSIDE,
    `
    Engine 31 to Carroll, that was an accidental EB. | about=accidental
    Disregard my emergency button. | about=accidental
  `,
  );
  refuses(
    ["button"],
    { ...INSIDE, asked: "button" },
    `
    That was not accidental, I'm trapped.
    I'm not okay.
  `,
  );
  refuses(
    ["button"],
    OUTSIDE,
    `
    Engine 31 to Carroll, accidental activation of the alarm by a worker.
    It was accidental, burnt food.
  `,
  );
});

describe("a priority with no word for traffic", () => {
  reads("priority_traffic", INSIDE, "Engine 91 with a priority, fire's below us.");
  refuses(
    ["priority_traffic"],
    {},
    `
    Medic 38 with a priority 1 patient.
    Medic 38 with a priority patient.
  `,
  );
});

describe("an evacuation that is already done", () => {
  refuses(["evacuation"], COMMAND, "All units have evacuated the building now.");
});
