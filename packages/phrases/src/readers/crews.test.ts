import { describe } from "vitest";
import { COMMAND, DISPATCH, INSIDE, OUTSIDE, reads, refuses } from "../../test/tables.ts";

describe("an entry", () => {
  reads(
    "entry",
    OUTSIDE,
    `
    Engine 31 entering side Bravo, first floor, for fire attack, crew of three. | side=B floor=1 personnel=3 task=fire_attack
    Engine 31 is making entry through the front door with 2. | entrance=* personnel=2 side=-
    Engine 31 to Command, we're going in the Charlie side to the basement with a 2 1/2, four personnel. | side=C floor=-1 personnel=4
    Engine 31 going interior, Alpha side, division 2, with three for search. | side=A floor=2 personnel=3 task=search
    Engine 31 is heading inside with an inch and three quarter line. | personnel=-
    Engine 31 entering side Alpha with for, second floor. | personnel=4 floor=2
    Engine 31, myself and two, entering side Delta for a primary. | personnel=3 task=search
    Engine 31 driver entering side Alpha by myself. | personnel=1
    Engine 31 entering side Alpha with 1 to check the panel. | personnel=1
    Engine 31 will be entering side Alpha to the first floor for fire attack with 3. | personnel=3
    Engine 31 has made entry on the Alpha side with 3. | personnel=3
    Engine 31 is advancing a line into the first floor, side Alpha, 3 firefighters. | floor=1 personnel=3
    Engine 31 entering side Alpha for search and rescue, 2 personnel, floor two. | personnel=2 floor=2
    Engine 31 on air, going in side A with 3 to back up Engine 91 on the second floor. | task=backup_line side=A floor=2
    Engine 31 entering on the first floor going to the second floor with 3. | floor=2
    Engine 31 is entering the basement door on side Charlie with 3. | floor=-1
    Engine 31 entering side Alpha to the first floor with 3, fire is in the basement. | floor=1
    Engine 31 is going in.
    Engine 31 re-entering the structure with 3. | personnel=3
    Engine 31 going back in, side Alpha, 3 personnel. | personnel=3
    Engine 31 entering side Alpha with 2 lines and 4 personnel. | personnel=4
    Command, Engine 31, 3 in, side Alpha, first floor, fire attack. | personnel=3 floor=1
    Engine 31 entering side Alpha with 3, 4500 psi. | airPsi=4500 personnel=3
    Engine 31 is taking a line through the front door to the second floor with 3. | floor=2 personnel=3
    Engine 31 copies, entering side Alpha with 3 for the primary. | personnel=3
    Engine 31 entering side Alpha with three second floor fire attack | personnel=3 floor=2
    Engine 31 VES side Bravo second floor window with 2. | floor=2 personnel=2
  `,
  );
  refuses(
    ["entry"],
    OUTSIDE,
    `
    Engine 31 is ready to make entry.
    Engine 31 will be making entry once we have water.
    Engine 31 to Command, do you want us to enter side Alpha?
    Engine 31 is not entering, the floor is gone.
    Engine 31 is unable to make entry.
    Engine 31 is forcing entry on side Alpha.
    Engine 31 is going in service.
    The homeowner is going back inside.
    Engine 31 to Command, Tower 3 is entering side Alpha with 2.
    Engine 31 is entering the neighborhood.
    Fire is going into the attic on side Charlie.
    Engine 31 is about to enter with 3.
    Before entering the structure we need a 360.
    Engine 31 requesting permission to enter side Charlie with 3.
    Engine 31 is stretching a line to side Alpha.
  `,
  );
  refuses(
    ["entry", "can", "par"],
    COMMAND,
    `
    Command to Engine 31, enter side Alpha and go to the second floor with 3.
    Command copies, Engine 31 entering side Alpha with 3.
    Engine 31, I have you entering side Alpha with 3.
    Copy Engine 31, entering side Alpha, second floor, with 3.
    Command to Carroll, Engine 91 is operating on the second floor with 3.
    Command to Engine 91, copy, PAR with 3 on the second floor.
    Command copies Engine 91 PAR with 3.
    Nobody is entering the building.
    Command to Carroll, crews are making entry.
  `,
  );
});

describe("an exit", () => {
  reads(
    "exit",
    INSIDE,
    `
    Engine 91 is out of the building with 3. | personnel=3
    Engine 91 to Command, we're out, all three. | personnel=3
    Engine 91 has exited side Alpha, 3 personnel. | personnel=3 side=A
    Engine 91 is outside with two. | personnel=2
    Engine 91, both of us are out of the building. | personnel=2
    Engine 91 is out of the house, three. | personnel=3
    Engine 91 is outside with a crew of 3. | personnel=3
    Engine 91 is out. | personnel=-
    Engine 91 exiting side Charlie with 3. | personnel=3
    Engine 91, out of the structure, PAR of 3. | personnel=3
    Engine 91 is clear of the building, crew of 3, going to rehab. | personnel=3
    Engine 91 out with 3. | personnel=3
    Engine 91 is out of the IDLH with 3 for a bottle change. | personnel=3
    Engine 91 has evacuated with 3. | personnel=3
    Engine 91 to Command, all 3 out. | personnel=3
    Engine 91 to Command, my crew is out of the house.
    Engine 91 is out of the structure with 2, one still inside. | personnel=2
    Engine 91 is out with 2, missing one. | personnel=2
    Engine 91 is out of the building with one victim, 3 personnel. | personnel=3
    Engine 91, 2 out, side Alpha. | personnel=2
    Engine 91 is in the front yard with 3. | personnel=3
  `,
  );
  refuses(
    ["exit"],
    INSIDE,
    `
    Engine 91 copies, we're on our way out.
    Engine 91 is backing out.
    Engine 91 is working our way out with 3.
    Engine 91 is not out of the building yet.
    The victim is out of the building.
    All occupants are out of the house.
    The fire is out.
    Engine 91 is out of water.
    Fire is coming out of the building on side Bravo.
    We'll be out in two minutes.
    Engine 91 to Command, is Tower 3 out of the building?
    The power is out.
    We need to get out of the building.
    Engine 91 is out of the basement, moving to the first floor.
    Engine 91 to Command, we have the victim out of the house.
  `,
  );
});

describe("a PAR", () => {
  reads(
    "par",
    INSIDE,
    `
    Engine 91 has PAR, three, second floor. | personnel=3 floor=2 inside=true
    Engine 91, PAR of 3, division 2. | personnel=3 floor=2
    Engine 91 PAR 3 in the basement. | personnel=3 floor=-1
    Engine 91 is PAR. | personnel=- floor=-
    Engine 91 to Command, we have PAR with four in the front yard. | personnel=4 inside=false
    Engine 91, all 3 accounted for, first floor. | personnel=3 floor=1
    Engine 91 is PAR with for on side Alpha. | personnel=4 side=A
    Engine 91 is part with 3, second floor. | personnel=3
    Engine 91 does not have PAR, I have 2, missing one. | personnel=2 missing=1
    Engine 91, negative PAR, one firefighter unaccounted for. | missing=1
    Engine 91 is PAR with 3, nobody missing. | personnel=3 missing=-
    Engine 91 is P.A.R. with 3. | personnel=3
    Engine 91 PAR with 3 second floor | personnel=3 floor=2
    Engine 91 is PAR with 3, fire is on the second floor. | floor=-
  `,
  );
  reads(
    "par",
    { ...INSIDE, asked: "par" },
    `
    We have 3, second floor. | personnel=3 floor=2
    Engine 91, three personnel, side Alpha. | personnel=3
    Three, basement. | personnel=3 floor=-1
    I've got two, I can't find my third. | personnel=2 missing=1
    Engine 91, all accounted for.
    Engine 91 with 2, one unknown, last seen on the second floor. | personnel=2 missing=1
  `,
  );
  reads(
    "par",
    {},
    `
    Division 2 to Command, we have PAR, Engine 91 with 3 and Tower 3 with 2. | unit=TW3 personnel=2
  `,
  );
  refuses(
    ["par", "par_request"],
    { ...INSIDE, asked: "par" },
    `
    Engine 91 copies, standing by for PAR.
    Engine 91, stand by one.
    Engine 91 to Command, we need 2 more lines.
    Give me 2 minutes.
    All occupants are accounted for.
    Engine 91, working on a PAR.
  `,
  );
  reads(
    "par_request",
    COMMAND,
    `
    Command to all units, stand by for a PAR. | units=-
    All companies, prepare for a roll call. | units=-
    Command to Engine 91, give me a PAR. | units=E91
    Engine 91, PAR? | units=E91
    Command to Tower 3, do you have PAR? | units=TW3
    Command to Tower 3, are you PAR? | units=TW3
    Command to all units, PAR check. | units=-
    Command to all units, PAR. | units=-
    I need a PAR from all interior crews. | units=-
    Command to Engine 91 and Tower 3, PAR check. | units=E91,TW3
    Command to all units, we're going to conduct a personnel accountability report.
    Command to Division 2, I need a PAR. | units=Division_2
    Command to Engine 91 for a PAR. | units=E91
  `,
  );
  refuses(
    ["par_request"],
    COMMAND,
    `
    Command to Carroll, PAR check is complete.
    Command to Carroll, all units are PAR.
    Command to Engine 91, copy your PAR.
    We'll do a PAR once the fire is knocked.
    No need for a PAR.
  `,
  );
  reads(
    "par_complete",
    COMMAND,
    `
    Command to Carroll, all units are PAR.
    PAR check complete, everyone accounted for.
    Command to Carroll, we have PAR on all companies.
    Command to Carroll, all personnel accounted for.
    Command to Carroll, all crews are out of the building and accounted for. | out=true
    Command to Carroll, we have a PAR.
  `,
  );
});

describe("a CAN report", () => {
  reads(
    "can_request",
    COMMAND,
    `
    Command to Engine 91, CAN report. | units=E91
    Engine 91, give me a CAN. | units=E91
    Command to Tower 3, what are your conditions? | units=TW3
    Command to Tower 3, can I get an update? | units=TW3
    Command to Engine 91, I need a progress report. | units=E91
    Command to Division 2, conditions, actions, needs. | units=Division_2
  `,
  );
  refuses(
    ["can_request"],
    COMMAND,
    `
    Command to Engine 31, you can report to staging.
    Engine 31 can handle.
    Command to Engine 91, copy your CAN report.
  `,
  );
  reads(
    "can",
    OUTSIDE,
    `
    Engine 31 to Command, we're on the second floor, heavy smoke, searching, no needs. | floor=2 inside=true conditions=* actions=* needs=*
    Engine 31 is in the basement with 3, checking for extension. | floor=-1 personnel=3 inside=true
    Engine 31 to Command, we're inside, light haze. | inside=true
    Engine 31 to Command, we are in the attic pulling insulation. | inside=true area=attic
    Engine 31 to Command, we're on the roof, opening up, need a saw. | inside=false needs=*
    Engine 31 is operating on side Charlie, exterior, flowing water. | side=C inside=false
    Engine 31 to Command, searching the second floor, zero visibility. | inside=true floor=2
    Engine 31 to Command, heavy fire on the second floor, we're hitting it from the yard. | floor=- inside=-
    Engine 31 to Command, we are on side Bravo throwing a ladder to the second floor. | floor=- inside=-
  `,
  );
  reads(
    "can",
    { ...INSIDE, asked: "can" },
    `
    Light smoke, overhauling, we're good. | conditions=* actions=* needs=*
    Engine 91, floor 2, fire's knocked, opening walls, need a fan. | floor=2 conditions=* actions=* needs=*
    Second floor, high heat, we're flowing, nothing needed. | floor=2 needs=*
    Engine 91, we're on the first floor, it's pretty smoky, we're doing a search. | needs=- conditions=*
  `,
  );
  refuses(
    ["can", "entry"],
    OUTSIDE,
    `
    Engine 31 to Command, fire is on the second floor.
    Engine 31 to Command, the victim is on the second floor.
    Engine 31 to Command, Tower 3 is on the second floor.
    Engine 31 copies, second floor, fire attack.
    Engine 31 to Command, do you want us on the second floor?
    Engine 31 will be operating on the second floor.
    Engine 31 copies, search the second floor.
    Engine 31 is on Alpha 7.
    Engine 31 to Command, we have a working basement fire.
  `,
  );
});

describe("rescue cover", () => {
  reads(
    "two_out",
    OUTSIDE,
    `
    Engine 31 is the two out. | unit=E31 staffedBy=-
    Two-out is established on side Alpha.
    Engine 31 to Command, two out in place.
    Engine 31 is assuming the 2 out with 2. | personnel=2
    My pump operator is the two out. | staffedBy=pump_operator
    Engine 31, we'll be your two out, we're at the front door.
    Two in, two out is established.
    Engine 31 on location, two out.
  `,
  );
  reads(
    "two_out",
    COMMAND,
    `
    Command to Carroll, Engine 31 has the two out. | unit=E31
    Command to Carroll, two out is Engine 31. | unit=E31
    Command and the driver are the two out. | staffedBy=*
    I am the two out. | staffedBy=command
  `,
  );
  refuses(
    ["two_out", "ric"],
    COMMAND,
    `
    Command to Engine 31, you are the two out.
    Command to Engine 61, establish the RIC on side Alpha.
    Command to Engine 61, you'll be RIC.
    Engine 61 will be RIC when they arrive.
    We have no two out.
    Two out is not established.
    Do we have a RIC?
    I need a RIC.
    The rig is in position.
    Command to RIC, what's your location?
    Start the rapid intervention dispatch.
  `,
  );
  reads(
    "ric",
    OUTSIDE,
    `
    Engine 31 is RIC with 4, side Alpha. | personnel=4 side=A
    RIT is established with two. | personnel=2
    Engine 31 to Command, RIC is in place.
    Engine 31 has the RIT, 3 personnel. | personnel=3
    Engine 31 is set up as the rapid intervention team.
    RIC to Command, we're in position on side Alpha with 4. | personnel=4
    Engine 31 on location, we'll be the RIG with 2. | personnel=2
    Engine 31 assuming RIC.
    Engine 31, RIC is established with 4. | personnel=4
  `,
  );
  reads(
    "attach",
    {},
    `
    Utility 8 is attaching to Engine 81 with 2. | unit=U8 crew=E81 personnel=2
    Command to Utility 8, join Engine 81's crew. | unit=U8 crew=E81
  `,
  );
  reads(
    "accountability_level",
    COMMAND,
    `
    Command to all units, we're going to Level II accountability. | level=2
  `,
  );
  reads(
    "entry_control",
    {},
    `
    Entry Control to Command, Firefighter Okafor, Engine 12, in for search, 4500 psi. | name=Okafor unit=E12 direction=in airPsi=4500
    Entry Control to Command, Marsh is out, 1800 pounds. | name=Marsh direction=out airPsi=1800
  `,
  );
  refuses(
    ["entry", "exit", "can", "par"],
    DISPATCH,
    `
    Engine 91, entering side Alpha with 3, 1412.
    Carroll copies, Engine 91 is PAR with 3.
  `,
  );
});

describe("a crew in two places", () => {
  reads(
    "par",
    INSIDE,
    `
    Engine 91 is PAR, two on the first floor and one at the front door. | personnel=3
    Engine 91 is PAR with 3, two on the first floor and one at the front door. | personnel=3
    Engine 91 is PAR with 2 on the first floor and 2 in the basement. | personnel=4
    Engine 91 is PAR with 3 on division 2 in the hallway. | personnel=3
  `,
  );
});

describe("Command's word that all are out", () => {
  reads(
    "exit",
    COMMAND,
    `
    Command to Carroll, all companies are out of the building. | all=true
    Command to Carroll, all interior crews have exited. | all=true
  `,
  );
  refuses(
    ["exit"],
    COMMAND,
    `
    Command to Carroll, all occupants are out of the building.
    Command to Carroll, not all crews are out of the building.
    Let me know when all crews are out of the building.
    Command to Carroll, all units are out of service for decon.
  `,
  );
});

describe("a way in with no word for entering", () => {
  reads(
    "entry",
    OUTSIDE,
    "Engine 31 is advancing through the front door, crew of three. | personnel=3",
  );
  refuses(["entry"], OUTSIDE, "Engine 31 to Command, smoke is going through the front door.");
});

describe("a call sign cut to its number", () => {
  reads(
    "exit",
    { from: "T21-A", senderInside: true },
    `
    21 out of the building on side Alpha with 4. | personnel=4
    21 out of the building. | personnel=-
    3 out on side Alpha. | personnel=3
  `,
  );
});
