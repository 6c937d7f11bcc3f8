// What people say when they are not speaking by the book.
import { describe } from "vitest";
import { COMMAND, INSIDE, OUTSIDE, reads, refuses, seldomAlarms } from "../../test/tables.ts";

describe("going in", () => {
  reads(
    "entry",
    OUTSIDE,
    `
    Engine 31 to Command, me plus one going to the second floor for a search. | personnel=2 floor=2
    Engine 31 is making the second floor via ladder on the Bravo side with two. | personnel=2 floor=2 side=B
    Engine 31 is going down the Bilco doors to the basement with three. | personnel=3 floor=-1
    Engine 31's going to work inside, three of us, front door. | personnel=3
    Engine 31 is on air, making the front door with three. | personnel=3
    Engine 31 pushing in the front door with a line, crew of three. | personnel=3
    Engine 31 to Command, starting our attack through the front door with 3. | personnel=3
    Engine 31 is beginning the primary on the first floor with 2. | floor=1 task=search
    Show Engine 31 in with three on the Charlie side. | personnel=3 side=C
    Engine 31 and Truck 2 entering side Alpha with 3 each. | unit=T2 personnel=3 share=-
    Engine 31 and Truck 2 entering side Alpha with 7. | unit=E31 personnel=- share=4
    Engine 31 and Truck 2 entering side Alpha with 7. | unit=T2 personnel=- share=3
    Engine 31 and Truck 2 entering side Alpha with 3. | unit=T2 personnel=- share=3
  `,
  );
  refuses(
    ["entry"],
    OUTSIDE,
    `
    Engine 31 going to the roof with two.
    Engine 31 is throwing a ladder to the second floor with two.
    Engine 31 copies, going to the second floor with 3.
    Engine 31 will be going to the second floor with 3.
    Smoke is going up to the attic.
  `,
  );
  refuses(["entry"], INSIDE, "Engine 91 is going to the second floor with 3.");
  reads(
    "two_out",
    OUTSIDE,
    `
    Engine 31 has the two out on side Alpha.
    Two in two out is satisfied.
    Engine 31 has two standing by outside.
  `,
  );
  reads("ric", OUTSIDE, "Engine 31, RIT is in service, four personnel, Alpha side. | personnel=4");
  refuses(["status"], OUTSIDE, "Engine 31, RIT is in service, four personnel, Alpha side.");
  refuses(["two_out"], INSIDE, "We have two out on side Alpha.");
});

describe("at work", () => {
  reads(
    "can",
    INSIDE,
    "We're on two, high heat, hitting the fire, could use a second line. | floor=2",
  );
  reads(
    "can_request",
    COMMAND,
    `
    Command to Engine 91, what's it look like in there? | units=E91
    Command to Engine 91, conditions? | units=E91
  `,
  );
  reads(
    "par_request",
    COMMAND,
    `
    Command to all units, I need everyone to sound off.
    Command to Engine 91, do you have all your people? | units=E91
  `,
  );
  reads(
    "par",
    { ...INSIDE, asked: "par" },
    `
    Engine 91, all present, second floor. | floor=2 personnel=-
    Engine 91, I've got all my people.
    Affirmative, crew's together, basement. | floor=-1
  `,
  );
  refuses(
    ["par"],
    { ...INSIDE, asked: "par" },
    `
    Engine 91, we are not all together.
    Engine 91, I do not have everyone.
    Engine 91, I have everyone but Diaz.
    Engine 91, all present except my driver.
  `,
  );
  refuses(["par"], INSIDE, "Engine 91, crew's together.");
  reads("mayday_possible", INSIDE, "My pack's not working, I'm not getting any air.");
  refuses(
    ["mayday_possible"],
    OUTSIDE,
    "Engine 31 is out of air, changing bottles in the front yard.",
  );
});

describe("in trouble", () => {
  reads(
    "mayday_possible",
    INSIDE,
    `
    Command, we're in a bad spot.
    We need the RIT now.
    Send the RIC, second floor, hurry. | floor=2
    I've got a beam on top of me.
    I fell down the stairs and can't get up.
    We're boxed in, fire's behind us.
    My air is gone.
    We're cut off at the stairs.
    I'm cut off at the top of the stairs.
    I'm stuck with a beam on my leg.
    We're stuck waiting for a ladder, fire's behind us.
    My air pack quit.
    I need the RIT team.
    We don't know which way is out.
    I'm having chest pains, I need help.
    I'm hanging out the window, need a ladder now.
    I don't know how to get out.
    We have no way out.
    I'm in the basement, I fell in. | floor=-1
    Command, I'm in trouble up here.
    We're stuck on the third floor, stairs are gone.
    I can't get myself out of this.
    Something fell on me.
    My partner went down and I can't drag him.
    I'm lost, I'm off the line.
    We're out of air and can't find the window.
    The ceiling has me pinned.
    I'm caught in the drop ceiling grid.
    Get us a ladder, we can't get down.
    Lieutenant's unresponsive.
    I can't feel my legs.
    We need somebody to come get us.
    Fire's got us cut off from the stairs.
    I've fallen in a hole.
    I lost my partner in the smoke.
    My mask is filling up with smoke.
    We are completely disoriented.
    He's trapped, my backup man is trapped.
    Command, we need help in here, right now.
    I need help, I can't move my legs.
    Somebody help me.
    My officer's not moving.
    My nozzleman just collapsed.
    Captain's hurt bad, I can't move him by myself.
    I think I broke my ankle, I can't walk out.
    I'm on fire, I'm on fire.
    We're getting burned up in here.
    We can't make it back to the stairs.
    We can't get back to the door, fire's in the hallway.
    I've lost my crew.
    I can't locate my partner.
    I'm down to my last breath of air.
    I'm sucking mask.
    I just ran out of air.
    My regulator's stuck, no air.
    My facepiece got knocked off.
    I'm wrapped up in wire.
    I'm hung up on something and can't get loose.
    I'm pinned under the ceiling.
    The floor opened up and I went in.
    I'm up to my waist in the floor.
    We just fell into the basement.
    Our line burned through and we're stuck in the back room.
    The door closed behind us and we can't get it open.
    We're going to have to jump.
    I'm in a closet or something, can't find the door.
    I have no idea where I am.
    We're not sure where we are, lost the wall.
    One of my guys is having a seizure.
    Firefighter Diaz just passed out.
    I feel like I'm going to pass out.
    I've been shocked.
    We've got a member injured on the second floor.
    My partner isn't answering me.
  `,
  );
  seldomAlarms(
    INSIDE,
    `
    The patient fell down the stairs and can't get up.
    The patient is having chest pains.
    There's no way out the back, we'll use the front.
    We can't get up to the attic from here.
    The fire is in a bad spot.
    We have fire on top of us.
    We don't need the RIC in here.
    We're stuck waiting on water.
    I'm caught up on the search.
    Something fell in the next room, we're okay.
    We can't get down the hall, too much stuff.
    We lost the light, send another one.
    The fire has gotten into the ceiling.
    I need somebody to come get this victim.
    We're cut off at the meter, gas is secured.
    My bell is ringing, we're heading out.
    I'm burning through my air, we'll be out in five.
    My patient is unresponsive.
    My line is pinned under the door.
    My hose is trapped under the couch.
    We need help with the hose on the stairs.
    We could use some help pulling ceiling.
    The couch is on fire, we're hitting it.
    We can't make it to the second floor, too much heat.
    We can't get back to the rear bedroom yet.
    I can't locate the panel.
    The occupant passed out in the hallway.
    The line is wrapped up around the railing.
    The door's closed and we can't get it open, need the irons.
    I'm not sure where the fire is.
    We've lost pressure.
    Engine 91 to Command, we lost water and we're low on air.
    The dog isn't moving.
    My radio isn't working right.
    My light got knocked off, we're fine.
    The ceiling is burned up pretty good.
    Victim is hurt bad, we're bringing him out.
    We're on fire attack.
    I'm on fire attack with two.
    We're down to half a bottle.
    Truck 2 isn't answering, can you raise them?
    Nobody is hurt, nobody is trapped.
    Someone get me a hook.
    I have a member down here checking the panel.
    We have our guys down on the first floor.
  `,
  );
  refuses(["rescue_progress"], INSIDE, "Send the RIC, second floor, hurry.");
  refuses(["mayday_possible"], COMMAND, "Send the RIC to the second floor.");
  refuses(["mayday_possible"], OUTSIDE, "We're boxed in by the tankers.");
  reads(
    "mayday_readback",
    COMMAND,
    "Engine 91, Command has your mayday, trapped second floor. | floor=2",
  );
  reads(
    "sudden_event",
    INSIDE,
    `
    Command, the roof just came in. | event=collapse
    Part of the floor just dropped out in the kitchen. | event=collapse
    The whole room just lit off. | event=flashover
  `,
  );
});

describe("coming out", () => {
  reads(
    "exit",
    INSIDE,
    `
    Engine 91 has cleared the building with three. | personnel=3
    Engine 91 is no longer inside, three personnel on side Alpha. | personnel=3
    We bailed out the window, all three are on the ground. | personnel=3
    Engine 91 is out the door with three. | personnel=3
    The whole team is out.
    Attack team is out.
    Engine 91 and Truck 2 are out with 3 each. | unit=T2 personnel=3
  `,
  );
  refuses(
    ["exit"],
    INSIDE,
    `
    Engine 91 has cleared the building of occupants.
    We don't know which way is out.
    The pilot light is out.
    Engine 91 to Command, the window is out.
    Engine 91, our camera is out.
    Affirmative.
  `,
  );
  reads(
    "exit_check",
    COMMAND,
    `
    Command to Engine 91, confirm you're out. | units=E91
    Command to Engine 91, is your crew out yet? | units=E91
  `,
  );
  refuses(["exit_check"], COMMAND, "Command to Engine 91, are you out of water?");
  refuses(
    ["exit"],
    { ...INSIDE, asked: "exit" },
    `
    Yes, we're on our way out.
    Yeah, not yet.
    Affirmative, in a minute.
  `,
  );
  reads(
    "withdrawal",
    COMMAND,
    `
    Command to Truck 2, back your crew off the roof. | units=T2
    Command to Division 2, pull your people back to the stairwell.
    Command to Engine 91, get your guys off the second floor. | floor=2
    Engine 91, I want you out of the basement now. | floor=-1
    Command to Truck 2, come down off that roof now. | units=T2
  `,
  );
  refuses(
    ["withdrawal", "evacuation"],
    COMMAND,
    `
    Command to Truck 2, get your saw off the roof.
    Command to Truck 2, get the people off the second floor.
  `,
  );
});

describe("the rest", () => {
  reads(
    "responding",
    OUTSIDE,
    `
    Engine 31 is on the road, driver only. | personnel=1
    Engine 31 is out the door with five. | personnel=5
    Put Engine 31 on the call with 4. | personnel=4
  `,
  );
  refuses(["exit"], OUTSIDE, "Engine 31 is out the door with five.");
  reads(
    "size_up_360",
    OUTSIDE,
    "Lap's done, single story all around, on a slab. | storiesAlpha=1 storiesCharlie=1 basement=none",
  );
  reads(
    "benchmark",
    COMMAND,
    "Command to Carroll, we've got a knock on the fire. | name=water_on_fire",
  );
  reads(
    "command_terminated",
    COMMAND,
    `
    Carroll, you can close out Main Street Command.
    Command to Carroll, we're shutting down command, all units picking up.
    Main Street Command is closing down.
  `,
  );
  refuses(["command_terminated"], COMMAND, "Command is shutting down the road.");
  reads(
    "resource_request",
    COMMAND,
    `
    Command to Carroll, go ahead and bump this to a second alarm. | resource=second_alarm
    Carroll, hit me another engine and a truck.
  `,
  );
  reads(
    "restriction",
    COMMAND,
    "Command to Carroll, keep this talkgroup clear for emergency traffic. | action=restrict",
  );
  reads(
    "on_scene",
    OUTSIDE,
    `
    Engine 31 just pulled up.
    Engine 31 is on the fireground.
  `,
  );
  refuses(["on_scene"], INSIDE, "Engine 91 pulled up the carpet.");
  reads("command_passed", {}, "Command is passed to the next arriving engine.");
  refuses(
    ["on_scene", "command_established", "strategy"],
    {},
    `
    Command is passed to the next arriving engine.
    Looks like they're going defensive.
    I heard they went defensive over there.
  `,
  );
});
