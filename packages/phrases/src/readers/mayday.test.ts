import { describe } from "vitest";
import { COMMAND, DISPATCH, INSIDE, OUTSIDE, reads, refuses } from "../../test/tables.ts";

const OPEN = { maydayOpen: true };

describe("a MAYDAY", () => {
  reads(
    "mayday",
    {},
    `
    Mayday, mayday, mayday, Engine 44, trapped on the third floor, side Delta. | unit=E44 floor=3 side=D what=trapped
    MAYDAY MAYDAY MAYDAY | who=- what=- where=-
    Mayday!
    May day, may day, may day, Ladder 5, I'm lost in the cellar. | unit=T5 floor=-1 what=lost
    May-day, may-day, Truck 7 is out of air. | unit=T7 air=*
    Engine 12, I'm pinned under the ceiling in the kitchen, mayday. | unit=E12 area=kitchen
    I'm stuck, I can't get out, mayday | what=*
    Engine 12 to Command, mayday, firefighter down, second floor. | unit=E12 floor=2 what=*
    Command from Ladder 9, mayday, mayday, we're cut off on floor 4. | unit=T9 floor=4
    Command, Engine 12, mayday, mayday, mayday, lost on division 2. | unit=E12 floor=2
    Mayday, mayday, mayday, Command, this is Squad 6, we're trapped in the attic. | unit=RS6 area=attic
    Mayday mayday mayday, Firefighter Okafor, Engine 12, second floor Bravo, fire attack, low on air, need a ladder. | unit=E12 name=Okafor task=fire_attack needs=*
    Mayday, mayday, mayday, this is Lieutenant Marsh, I fell into the basement. | who=* floor=-1
    Truck 4 is declaring a mayday, we have a member through the roof. | unit=T4 what=* where=*
    Engine 12 has a mayday on the second floor. | unit=E12
    Engine 12, fell through the floor, I'm in the, mayday. | unit=E12
    Engine 12 to Command, Truck 4 is calling a mayday. | unit=T4
    Engine 12 with a mayday. | unit=E12
    I need to declare a mayday, my partner is unconscious. | what=*
    I'm calling a mayday.
    This is a mayday, we are trapped.
    Can anybody hear me, mayday, I'm trapped.
    Mayday, mayday, mayday, this is not a drill.
    Mayday, mayday, mayday, clear the air.
    Mayday, mayday, mayday, over.
    Mayday, mayday, mayday, does anybody copy?
    Mayday, mayday, mayday, Engine 12, we do not have a way out. | unit=E12
    No, no, mayday, mayday, the floor is gone.
    Engine 12 to Command, mayday for Truck 4, their officer fell through the floor. | unit=T4
    Mayday, mayday, mayday, Engine 12 to Command, I have a firefighter from Truck 4 down in the hallway. | unit=T4
    Mayday, mayday, mayday, Engine 12, I'm trapped, I need Truck 4 at the Bravo window. | unit=E12
    Mayday, mayday, mayday, Engine one thirty-one, entangled. | unit=E131
    mayday mayday mayday engine 12 one firefighter down first floor | unit=E12 floor=1
    Made a mayday, Engine 12, second floor. | unit=E12
    Mayday mayday mayday mayday mayday mayday mayday mayday mayday mayday mayday mayday
    Mayday, mayday, mayday. Thanks for watching!
    Urgent, urgent, mayday, Ladder 5 roof, the roof is gone. | unit=T5
    Mayday, mayday, mayday, E12-B, regulator failure, stairwell. | unit=E12 what=*
    Dispatch, Medic 8, mayday, shots fired. | unit=M8 what=*
    Mayday mayday mayday, Engine 12, I don't know where I am. | unit=E12 where=- what=*
    Engine 12 copies, mayday, mayday, mayday, the stairs just collapsed. | unit=E12
    Do you copy my mayday, Engine 12, second floor.
    Engine 12 to Command, I repeat, mayday, second floor.
  `,
  );
  reads(
    "mayday",
    COMMAND,
    `
    Tower 3 firefighter is missing, I'm declaring a mayday. | unit=TW3
    Command to Carroll, I am declaring a mayday for Engine 91, one member unaccounted for, last seen on the second floor. | unit=E91 floor=2
    Mayday, mayday, mayday, Command to all units, we have a firefighter missing from Truck 2. | unit=T2
    Command is declaring a mayday, Engine 31 is not answering. | unit=E31
    Command to Carroll, we have a mayday, Engine 91 is trapped in the basement. | unit=E91
    Command to Carroll, transmit a mayday for a missing member of Tower 3. | unit=TW3
  `,
  );
  reads(
    "mayday",
    { ...COMMAND, ...OPEN },
    `
    Command to Carroll, we have a second mayday, Truck 2 is trapped on the roof. | unit=T2
    Mayday, mayday, mayday, Engine 31 firefighter is down on the first floor. | unit=E31
  `,
  );
  reads(
    "mayday",
    { ...INSIDE, ...OPEN },
    `
    Mayday, Engine 91, we're trapped too. | unit=E91
    Mayday, mayday, mayday, I'm trapped with Tower 3's line on top of me. | unit=-
    Mayday, mayday, mayday, I'm stuck. | who=- where=-
  `,
  );
  refuses(
    ["mayday", "mayday_possible", "mayday_cleared"],
    {},
    `
    Did somebody call a mayday?
    Was that a mayday?
    Carroll to Command, did you copy the mayday?
    Carroll to Command, you have a mayday from Engine 12.
    Engine 12 to Command, this is not a mayday, we just need more line.
    Negative, no mayday, we're fine.
    We do not have a mayday.
    If you get in trouble, call a mayday.
    If we can't find him in a minute I'll declare a mayday.
    Engine 4 is out of service for mayday training.
    We'll be at the academy for the mayday drill.
    The road is closed for the May Day parade.
    Engine 4 is responding to 12 Mayday Lane.
    Be ready in case of a mayday.
    All units not involved in the mayday switch to Alpha 8.
    Engine 6 to Command, do you need us for the mayday?
    Is the mayday cleared?
    The mayday is not cleared.
    Once the mayday is cleared we'll go back to work.
    Do not clear the mayday yet.
    What's the status of the mayday?
    Command to Carroll, give me a second alarm for the mayday.
    Engine 6 copies the mayday.
    Last unit, repeat, do you have a mayday?
    Who called the mayday?
    Engine 6 is responding on the mayday assignment.
    We made a right on Main and made a stop at the hydrant.
    Maybe, maybe not, we'll check.
    It may be a day or two.
    Engine 6 to Command, we heard a mayday.
    I thought I heard a mayday.
    This could turn into a mayday.
    May Day is next Thursday.
  `,
  );
});

describe("the answer to a MAYDAY", () => {
  reads(
    "mayday_readback",
    { ...COMMAND, ...OPEN },
    `
    Command to Engine 91, I copy your mayday, you are lost on the second floor. | unit=E91 what=lost floor=2
    Engine 91, Command copies your mayday, out of air, Bravo side. | unit=E91 what=* side=B
    Command copies the mayday. | what=- where=- who=-
    Copy mayday, Tower 3, trapped, basement. | unit=TW3 what=trapped floor=-1
    Mayday received, Tower 3, RIC is on the way. | unit=TW3
    Unit calling the mayday, go ahead with your who, what and where.
    Tower 3, go ahead with your mayday. | unit=TW3
    Command to all units, a mayday has been declared for Tower 3, trapped in the basement. | unit=TW3
    Command to all units, we have a mayday, Tower 3, firefighter through the floor. | unit=TW3
    Tower 3, I copy, you fell through the floor and you're in the basement. | unit=TW3 floor=-1
    Command to Tower 3, understand mayday, entangled on floor 1. | unit=TW3 floor=1
    I copy your mayday, mayday, mayday, Tower 3.
  `,
  );
  refuses(
    ["mayday", "mayday_possible"],
    { ...COMMAND, ...OPEN },
    `
    Command to Tower 3, I copy your mayday, one firefighter trapped in the basement.
    Command to Carroll, we have a mayday, sound the alert tone and give me the next alarm.
    Command to RIC, deploy to side Charlie, firefighter down in the basement.
    Command to all units, Tower 3 has a mayday, stay on your assignments.
    Command to Carroll, restrict the talkgroup for the Tower 3 mayday.
  `,
  );
  refuses(
    ["mayday", "mayday_possible"],
    { ...DISPATCH, ...OPEN },
    `
    Mayday declared, emergency traffic only, Command are you direct?
    Carroll to all units, a mayday has been declared on Box 9-1.
    Carroll to Command, Tower 3 is calling a mayday.
    Carroll to Command, mayday from Tower 3, trapped in the basement.
  `,
  );
  refuses(
    ["mayday", "mayday_possible"],
    { ...OUTSIDE, ...OPEN },
    `
    Engine 31 copies, mayday in the basement.
    Engine 31 to Command, we're going after the downed firefighter.
    RIC to Command, we have located the downed firefighter.
    RIC is entering side Charlie for the trapped firefighter with 4.
    Engine 31 to Command, we can hear the mayday firefighter.
  `,
  );
});

describe("talk of a MAYDAY", () => {
  reads(
    "mayday_mention",
    DISPATCH,
    "Carroll to Command, did you copy the mayday from Truck 12? | unit=T12",
  );
});

describe("the end of a MAYDAY", () => {
  reads(
    "mayday_cleared",
    { ...COMMAND, ...OPEN },
    `
    Command to Carroll, the mayday is cleared. | unit=- all=-
    Command to all units, clear the mayday, resume normal operations.
    The Tower 3 mayday has been resolved. | unit=TW3
    Mayday for Engine 91 is cleared. | unit=E91
    Cancel the mayday, the mayday is cancelled.
    All members accounted for, mayday is over.
    I'm clearing the mayday on Tower 3. | unit=TW3
    Both maydays are cleared. | all=true
    Command to Carroll, you can clear all maydays. | all=true
    Command to Carroll, mayday's been resolved.
    The mayday is now terminated.
    Mayday cleared, mayday cleared.
    Firefighter is out, we have PAR, go ahead and clear the mayday.
  `,
  );
});

describe("a possible MAYDAY", () => {
  reads(
    "mayday_possible",
    {},
    `
    Made a, made a, made a, Engine 12, second floor. | cause=garbled unit=E12
    Hey day, hey day, Truck 4. | cause=garbled
    Maybe maybe maybe I'm trapped in the basement. | floor=-1
    Payday, payday, payday. | cause=garbled
    Monday, Monday, Monday, Engine 12, lost. | cause=garbled
    Engine 12 to Command, we're trapped on the second floor. | cause=distress unit=E12
    Firefighter down, firefighter down! | cause=distress
    I fell through the floor. | cause=distress
    I'm out of air.
    We can't find our way out.
    My partner is unconscious.
    The ceiling came down on us.
    Truck 4 to Command, we have a firefighter trapped on the Charlie side. | unit=T4
    I'm trapped, I'm trapped, I'm trapped, I'm trapped.
    This is a drill, mayday, mayday, mayday.
  `,
  );
  reads(
    "mayday_possible",
    INSIDE,
    `
    I'm lost.
    We're disoriented, we lost the line.
    I'm tangled in wires.
    Engine 91 to Command, we're cut off, the stairs are gone.
    I can't breathe.
    Help me, help me.
    I lost my partner.
    I've been separated from my crew.
    I'm hurt, I think my leg is broken.
    My leg is pinned and I can't move.
    Engine 91 to Command, I'm missing a firefighter.
    We can't get out.
    Engine 91, low on air and I don't know where I am.
    Engine 91 to Command, one of my guys went through the floor.
    Our way out is blocked.
    Engine 91 to Command, we have a man down.
  `,
  );
  refuses(
    ["mayday_possible", "mayday"],
    INSIDE,
    `
    Engine 91 to Command, we're low on air, coming out to change bottles.
    Engine 91 to Command, we have a victim trapped in the back bedroom.
    We lost water.
    We've lost pressure on the line.
    The line is stuck on the stairs.
    The door is stuck, we're forcing it.
    We're not trapped, we're fine.
    Nobody is trapped.
    Send a firefighter down to the basement with a light.
    We found the occupant, she's unconscious.
    We can't find the fire.
    We can't find the seat of the fire, we're checking the walls.
    Engine 91 to Command, we're down to half a bottle.
    If we run out of air we'll come out.
    Engine 91, we're getting low on air, we'll need relief.
    Two people trapped on the floor above.
    Engine 91 to Command, we cut off the gas.
    We're burning through air, send relief.
  `,
  );
  refuses(
    ["mayday_possible", "mayday"],
    {},
    `
    We're stuck in traffic.
    Medic 8 is lost, can you give us the cross street?
    Engine 4, respond for a man down.
    The driver is pinned, we need the squad.
    One patient trapped in the vehicle.
    Caller says she's trapped in the elevator.
    The caller is saying I'm trapped.
    Patient fell through the ceiling.
    We're stuck on the second floor waiting for the elevator.
    Are you trapped?
    The air unit is out of air.
  `,
  );
});

describe("the rescue", () => {
  reads(
    "rescue_progress",
    { ...OUTSIDE, ...OPEN },
    `
    RIC to Command, we have located the downed firefighter. | stage=located
    We found him, he's conscious. | stage=located
    RIC to Command, the firefighter is out of the building. | stage=extricated
    We've got him out. | stage=extricated
    RIC is deploying to side Charlie. | stage=deployed
    Engine 31 to Command, we're going in after him. | stage=joining
    Engine 31 is heading to the basement to get Tower 3. | stage=joining
    Engine 31, we're dropping our line and going to help with the mayday. | stage=joining
    Engine 31 is going to go find the downed firefighter. | stage=joining
  `,
  );
  reads(
    "rescue_progress",
    { ...COMMAND, ...OPEN },
    `
    Command to Engine 61, deploy the RIC to the basement. | stage=deployed
    Command to RIC, deploy to side Charlie. | stage=deployed
  `,
  );
  refuses(
    ["rescue_progress"],
    { ...OUTSIDE, ...OPEN },
    `
    We have not located the firefighter.
    Have you found him?
    Engine 31 to Command, do you want us to go in after him?
  `,
  );
});

describe("the details of a MAYDAY in loose words", () => {
  reads(
    "mayday",
    OUTSIDE,
    `
    Mayday, mayday, mayday, Engine 31 driver, chest pains, I'm at the pump panel. | where=*
    Mayday, mayday, mayday, Engine 31, I'm at 500 psi. | where=-
  `,
  );
  reads("mayday_possible", INSIDE, "My leg's through the floor and I can't get it out.");
  reads(
    "mayday_possible",
    { ...INSIDE, asked: "mayday", maydayOpen: true },
    "Engine 91 Ortiz, first floor Bravo side, pinned under a ceiling. | floor=1 what=pinned",
  );
  reads(
    "mayday_readback",
    { ...COMMAND, maydayOpen: true },
    "Truck 2, I've got your mayday, first floor, pinned. | floor=1",
  );
  reads(
    "rescue_progress",
    { ...INSIDE, maydayOpen: true },
    "RIC to Command, we are out of the building with the downed firefighter. | stage=extricated",
  );
});
