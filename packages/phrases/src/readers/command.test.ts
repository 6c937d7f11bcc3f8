import { describe } from "vitest";
import { COMMAND, DISPATCH, OUTSIDE, reads, refuses } from "../../test/tables.ts";

describe("command", () => {
  reads(
    "command_established",
    {},
    `
    Engine 7 is establishing Oak Street Command. | name=oak_street unit=E7
    Engine 7 has command. | name=-
    Engine 7 will be Route 30 Command. | name=route_30
    Engine 7 establishing tactical command. | mode=tactical name=-
    Captain Engine 7 will have the Mill Road strategic command. | name=mill_road mode=strategic
    I'll take command.
    Oak Street Command is established. | name=oak_street
    Engine 7 is in command.
    Engine 7 is Main Street IC. | name=main_street
    Engine 7 on scene, nothing showing, assuming command.
    Engine 7 on scene, investigating, Oak Street command. | name=oak_street
    Engine 7, you're on scene, you have command.
    Engine 7 on scene, Engine 7 will have Oak Street comment.
    Engine 7 establishing West End Avenue Command. | name=west_end_avenue
    Engine 7 has St. Paul's Church Command. | name=st_paul's_church
    With Medic 8 at the library, Library command. | confidence=0.6
    Engine 7, you're on Oak Street command. | name=oak_street
    Engine 7 has First Avenue Command. | name=first_avenue
    Engine 7 has High Street Command, offensive. | name=high_street
  `,
  );
  reads(
    "command_transferred",
    {},
    `
    Chief 4 is assuming Oak Street Command. | name=oak_street unit=C4
    Battalion 2 on location, taking over command.
    Battalion 2 on location, assuming command.
    Chief 4 will assume command from Engine 7. | unit=C4
    Command has been transferred to Chief 4. | unit=C4
    Battalion 2 is still en route, assuming command. | enRoute=true
    Chief 4 is taking command from Engine 7. | unit=C4
  `,
  );
  reads(
    "command_passed",
    {},
    `
    Engine 7 is passing command. | passedTo=-
    Engine 7 passing command to Truck 4. | passedTo=T4
  `,
  );
  reads(
    "command_terminated",
    {},
    `
    Terminating Oak Street Command.
    Command is terminated.
    You can terminate command.
    Oak Street Command is being dissolved.
    Command to Carroll, command's terminated, all units available.
    Command terminal, code 311.
    Determine command, six five one. | confidence=0.6
    Command, turning, code 745.
  `,
  );
  refuses(
    ["command_established", "command_transferred", "command_terminated", "command_passed"],
    {},
    `
    Who has command?
    Has command been established?
    Do you want me to take command?
    Engine 7 to Command.
    This is Command, go ahead.
    The command post is on side Alpha.
    Engine 7 is on location, reporting to command.
    Command, Engine 7 is on location.
    Engine 7 on location, Command, where do you want us?
    Chief 4 will assume command when I arrive.
    I'm not assuming command.
    Do not terminate command yet.
    We'll terminate command once the gas company gets here.
    Give me a command tone.
    We were released by command.
    Have command call me.
    Vermont Command, 311 is with you.
    Sherman Command, 412 Oak Street is the correct address.
    Oak Street Command, code 3 for the medic.
    We're on the second floor, Command.
    Engine 7 is calling command.
    Engine 7 has a message for command.
  `,
  );
  reads(
    "transfer_briefing",
    { from: "BC101", commander: "E91" },
    `
    Battalion 101 to Command, I have Engine 91 with 3 on the first floor on fire attack, correct? | places=true tasks=true counts=true units=E91
    Battalion 101 to Command, confirming Tower 3 is on the second floor searching. | places=true tasks=true counts=false
    Battalion 101 to Engine 91, I copy you have yourself with 2 operating on floor 1. | counts=true places=true
  `,
  );
  reads(
    "transfer_briefing",
    { from: "E91-A", commander: "E91" },
    `
    Command to Battalion 101, Engine 91 has 3 on the second floor on fire attack, Tower 3 has 2 on the first floor searching. | places=true tasks=true counts=true
  `,
  );
  refuses(
    ["transfer_briefing"],
    {},
    `
    Engine 3, you're on scene investigating, you have command.
    Ok Engine 31, I have you on the first floor with 3.
  `,
  );
});

describe("orders", () => {
  reads(
    "order",
    COMMAND,
    `
    Command to Engine 31, take a line to the second floor. | units=E31 floor=2 task=fire_attack
    Truck 2, I need you to vent the roof. | units=T2 task=ventilation
    Command to Tower 3, primary search, first floor. | units=TW3 task=search floor=1
    Command to Engine 61, you'll be RIC on side Alpha. | task=ric
    Command to Engine 31, you are the two out. | task=two_out
    Engine 31, back up Engine 91 on the second floor. | units=E31 task=backup_line
    Command to Truck 2, secure the utilities. | task=utilities
    Command to Engine 31, go to the basement and help Tower 3. | floor=-1
    Command to Engine 61, assist with the mayday. | units=E61 task=rescue
  `,
  );
  refuses(
    ["order"],
    COMMAND,
    `
    Command to Engine 31, go ahead.
    Command to Engine 31, be advised there's fire on the second floor.
    Command to Engine 31, do you have the second floor?
    Command to Engine 31, copy, searching the second floor.
  `,
  );
  reads(
    "assignment",
    COMMAND,
    `
    Command to Tower 3, you are Division 2. | unit=TW3 position=Division_2
    Truck 2, you'll be the vent group. | unit=T2 position=Vent_Group
    Command to Chief 4, assume Safety. | unit=C4 position=Safety
    Command to Carroll, Chief 4 is Division Charlie. | unit=C4 position=Division_C
    Command to Engine 31, you have Division 1 with Engine 91 and Tower 3. | units=E91,TW3
    Command to Engine 31 and Truck 2, you're Division 2. | unit=E31 units=T2
    Command to Engine 61, you're the RIC. | position=RIC unit=E61
  `,
  );
  reads(
    "acknowledgement",
    OUTSIDE,
    `
    Copy. | bare=true
    Engine 31 copies. | bare=true
    Engine 31 to Command, received, thank you. | bare=true
    Engine 31 copies, line to the second floor. | bare=false floor=2
    Engine 31, copy, two out. | task=two_out
    Engine 31, search the second floor. | task=search floor=2 bare=false
    Okay, venting the roof. | task=ventilation
  `,
  );
  reads(
    "say_again",
    OUTSIDE,
    `
    Say again?
    Engine 31 did not copy.
  `,
  );
  reads(
    "ten_code",
    OUTSIDE,
    `
    Ten-four. | code=10-4
    Engine 31 is 10-8. | code=10-8
  `,
  );
  refuses(
    ["ten_code"],
    OUTSIDE,
    `
    We're on Box 10-4.
    The time is 10:40.
    We need 10-15 minutes.
  `,
  );
});

describe("resources", () => {
  reads(
    "resource_request",
    COMMAND,
    `
    Command to Carroll, strike a second alarm. | resource=second_alarm
    Command to Carroll, give me a tanker task force. | resource=tanker_task_force
    Command to Carroll, I need an EMS task force for 12 patients. | patients=12
    Command to Carroll, send me two more engines. | units=-
    Command to Carroll, special call Tower 3. | specialCall=true units=TW3
    Can we get the police out here for traffic?
    We'll take another ambulance here.
    Can you get a hold of the county and have them respond?
    If you could notify the gas company.
    Command to Carroll, can you cover Station 4?
    Requesting the fire marshal.
    Start the RID and a second alarm. | resource=second_alarm
    Command to Carroll, second alarm. | resource=second_alarm
    Command to Carroll, go ahead and add a medic.
    Command to Carroll, have the power company respond.
    Command to Carroll, I'd like the rapid intervention dispatch. | resource=rid
  `,
  );
  refuses(
    ["resource_request"],
    COMMAND,
    `
    Command to Carroll, we don't need a second alarm.
    Command to Carroll, cancel the request for the ambulance.
    Dispatch, Battalion 101 is available.
    Command to Engine 31, I need a ladder on side Bravo.
    We may need another engine.
    Command to Carroll, the second alarm can stage at the school.
    Command to Carroll, did you start the RID?
  `,
  );
  refuses(
    ["resource_request"],
    DISPATCH,
    `
    Carroll to Command, do you need the fire marshal?
  `,
  );
  reads(
    "downgrade",
    COMMAND,
    `
    Command to Carroll, hold Engine 91 and Truck 2, the rest can go in service. | holding=E91,T2
    Command to Carroll, downgrade to Engine 91 and Truck 2. | holding=E91,T2
    Engine 91 can handle, cancel the balance. | holding=E91
    Command to Carroll, return Engine 31 and Engine 61. | units=E31,E61
  `,
  );
  reads(
    "staging_area",
    COMMAND,
    `
    Level 2 staging will be at the high school. | stagingLevel=2 location=high_school
  `,
  );
});

describe("what the outgoing commander and dispatch pass on", () => {
  reads(
    "transfer_briefing",
    { from: "E91-A", commander: "E91" },
    "Command to Battalion 101, you've got Truck 2 with 3 searching the first floor. | units=T2 counts=true",
  );
  reads("restriction", DISPATCH, "All units, hold all non-emergency traffic. | action=restrict");
  reads("notification", DISPATCH, "Carroll to Command, do you want BGE? | about=utilities");
});

describe("words that only sound like a request or a benchmark", () => {
  refuses(
    ["resource_request", "benchmark"],
    {},
    `
    We'll take that call for Medic 8.
    We do have Medic 8 going to the call.
    Engine 7 will make sure the fire in the stove is extinguished.
  `,
  );
});
