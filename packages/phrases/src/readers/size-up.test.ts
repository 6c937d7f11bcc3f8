import { describe } from "vitest";
import { COMMAND, INSIDE, OUTSIDE, reads, refuses } from "../../test/tables.ts";

describe("a brief initial report", () => {
  reads(
    "bir",
    {},
    `
    Engine 7 on scene, two story wood frame dwelling, nothing showing. | stories=2 constructionType=5 occupancy=residential showing=nothing
    Engine 7 is on location side Alpha, one-story type II strip mall, smoke showing from the roof. | side=A stories=1 constructionType=2 occupancy=mercantile showing=smoke
    Engine 7 arriving, three story ordinary apartment building, heavy fire on the third floor. | constructionType=3 showing=fire fireFloor=3
    Engine 7 on location, story and a half Cape Cod, light smoke from the eaves. | stories=1.5 showing=smoke
    Engine 7 on location, two and a half story frame, no smoke or fire showing. | stories=2.5 showing=nothing
    Engine 7 on scene of a heavy timber barn, fully involved. | constructionType=4 occupancy=utility showing=fire
    Engine 7 on scene, single story school, nothing evident from three sides. | stories=1 occupancy=educational
    Engine 7 on location, 2 story house, smoke and fire showing. | showing=fire
    Engine 7 on location, 2 story house, smoke showing, no fire visible. | showing=smoke
    Engine 7 on location, nothing showing from the front, smoke from the rear. | showing=smoke
    Engine 7 on location at the front of a one story house. | side=A
    Engine 7 on location, two vehicles, moderate damage.
    Engine 91 two story type five single family nothing showing | stories=2 constructionType=5
    Engine 7 on location at 12 Church Street, a 2 story type 5 dwelling, flames through the roof. | occupancy=residential showing=fire
    Engine 7 on location, 2 story house with a fire alarm sounding. | showing=-
  `,
  );
  refuses(
    ["bir"],
    {},
    `
    Engine 7 is on location.
    Engine 7 on scene at the library.
    Engine 7 on location, we'll take the hydrant.
    Engine 7, do you have anything showing?
    Engine 7 on location, going to the second floor for fire attack.
  `,
  );
});

describe("a 360", () => {
  reads(
    "size_up_360",
    COMMAND,
    `
    360 complete, two in the front, three in the rear, walkout basement, clear, everybody's out. | storiesAlpha=2 storiesCharlie=3 basement=clear basementEntrance=true occupants=accounted
    Three sixty is done, one story all around, no basement, occupants unaccounted for. | storiesAlpha=1 storiesCharlie=1 basement=none occupants=unaccounted
    360 complete, side Alpha 2 stories, side Charlie 3 stories, smoke in the basement, one occupant trapped. | storiesAlpha=2 storiesCharlie=3 basement=smoke occupants=trapped
    Completed my 360, two stories front and rear, basement conditions unknown, no exterior entrance. | storiesCharlie=2 basement=unknown basementEntrance=false
    360 complete, 2 floors on Alpha, 2 on Charlie, on a slab, unknown if anyone is home. | storiesAlpha=2 basement=none occupants=unaccounted
    Walk-around complete, we have a basement fire, Bilco doors on the Charlie side. | basement=fire basementEntrance=true
    360 complete, no basement, all out, I've got fire showing from the rear. | showing=fire occupants=accounted
    360 complete. | storiesAlpha=- basement=- occupants=-
    360 complete, two stories front, two rear, walk-out basement, fire on the second floor. | basement=-
    360 complete, no fire in the basement, occupants are not accounted for. | basement=clear occupants=unaccounted
    360 complete, basement with no outside entrance, unable to see into the basement. | basement=unknown basementEntrance=false
    360 complete, basement is clear, fire showing side Charlie, no one trapped. | basement=clear occupants=accounted
    360 complete, there is a basement with an exterior entrance, conditions unknown. | basement=unknown
    360 complete, walk-out basement with heavy fire. | basement=fire
    360 complete, basement has light smoke, no fire. | basement=smoke
  `,
  );
  refuses(
    ["size_up_360"],
    COMMAND,
    `
    I'll be out on my 360.
    360 is not complete.
    Is the 360 complete?
    Unable to complete a 360.
    Once the 360 is complete we'll go in.
    Engine 7 on location at 360 Oak Street, basement fire.
    Command to Engine 31, complete the 360.
  `,
  );
  reads(
    "size_up_plan",
    COMMAND,
    `
    Doing a 360. | plan=self
    Requesting the RID, will do a 360. | plan=self
    360 to follow. | plan=self
    I'll get a three-sixty. | plan=self
    Unable to do a 360 due to the size of the building. | plan=unable
    Can't get a 360, Truck 2 will handle the 360. | plan=assigned assignedTo=T2
    Passing the 360 to Engine 31. | plan=assigned assignedTo=E31
    Command to Engine 31, get me a 360. | plan=assigned assignedTo=E31
    Obvious rescue, second due engine has the 360. | plan=assigned
  `,
  );
  reads(
    "known_rescue",
    OUTSIDE,
    `
    We have an obvious rescue.
    Victim hanging from a second floor window. | floor=2
    Engine 31 is in rescue mode.
  `,
  );
  reads(
    "basement",
    INSIDE,
    `
    Engine 91 to Command, the fire is in the basement. | basement=fire
    Basement is clear. | basement=clear
  `,
  );
  refuses(
    ["basement", "known_rescue", "occupants"],
    INSIDE,
    `
    Is there fire in the basement?
    Checking for fire in the basement.
    No obvious rescue.
    The victim is out of the house.
    We have a dog trapped in the bedroom.
  `,
  );
});

describe("strategy and water", () => {
  reads(
    "strategy",
    COMMAND,
    `
    This will be an offensive attack. | strategy=offensive
    We're going defensive. | strategy=defensive
    Switching from offensive to defensive. | strategy=defensive
    We are going to go defensive. | strategy=defensive
    We'll be operating in the transitional mode. | strategy=transitional
    We're no longer defensive, going offensive. | strategy=offensive
    This is now a defensive fire. | strategy=defensive
  `,
  );
  refuses(
    ["strategy"],
    COMMAND,
    `
    We may have to go defensive.
    If that roof goes we're going defensive.
    Are we going defensive?
    Be prepared to go defensive.
    We are not going defensive.
    I'm thinking about going defensive.
  `,
  );
  reads(
    "water_source",
    OUTSIDE,
    `
    Engine 31 is laying out from Main and Oak.
    Water supply is the corner hydrant.
    We have a hydrant in front of the house.
    We'll be on tank water, set up a tanker shuttle.
  `,
  );
  reads(
    "fill_site",
    OUTSIDE,
    `
    The fill site will be at Miller's pond. | location=*
  `,
  );
  reads(
    "fdc",
    OUTSIDE,
    `
    Engine 31 will supply the FDC. | status=covered
    Sprinklered, smoke showing, we're laying a line, Engine 61 will supply the FDC. | status=covered
    The building has a standpipe. | status=present
  `,
  );
});

describe("benchmarks", () => {
  reads(
    "benchmark",
    INSIDE,
    `
    We have water on the fire. | name=water_on_fire
    Fire's knocked down. | name=water_on_fire
    Primary search is complete and negative. | name=primary_negative
    Primary on the second floor is negative. | name=primary_negative
    Primary all clear. | name=primary_negative
    All clear on the second floor. | name=primary_negative
    Negative on the primary. | name=primary_negative
    Primary search complete, nothing found. | name=primary_negative
    Primary and secondary are negative. | name=secondary_negative
    Nothing found on the primary. | name=primary_negative
    Secondary is clear. | name=secondary_negative
    Place the fire under control. | name=under_control
    The fire is extinguished. | name=fire_out
    Gas and electric are secured. | name=utilities_controlled
    Utilities have been shut off. | name=utilities_controlled
    Water supply is established. | name=water_supply
    All occupants accounted for, working fire. | name=working_incident
    This is a working fire. | name=working_incident
    Declaring a working incident. | name=working_incident
    Primary negative, fire under control. | name=under_control
  `,
  );
  refuses(
    ["benchmark"],
    INSIDE,
    `
    Do you have water on the fire?
    We don't have water on the fire yet.
    We need to get water on the fire.
    Let me know when the fire is under control.
    The fire is not under control.
    Is the fire out?
    Primary search is underway.
    Primary is not complete.
    Primary complete, we found one victim.
    Fire out the windows on side Bravo.
    We'll have it under control shortly.
    Working on getting utilities controlled.
    Water supply is not established.
    Is the primary complete?
    Almost have the fire knocked down.
    We have the Knox box keys.
    Advise when utilities are secured.
    We're heading to the first floor to put the fire out.
    Not a working fire.
  `,
  );
  reads(
    "progress_report",
    COMMAND,
    `
    Command to Carroll, progress report, 2 story dwelling, 30 by 40, fire on the second floor, 2 lines operating, no exposures, holding all units. | lines=2 dimensions=* exposures=* resources=* final=-
    Command to Carroll, final report, fire confined to the kitchen, overhaul complete. | final=true
    Command to Carroll, fire was confined to the kitchen, overhaul is complete, Engine 91 remains on scene, command is terminated. | final=true
    Command to Carroll, fire is knocked down, crews are checking for extension, we'll be here about an hour.
  `,
  );
});

describe("a 360 by another name", () => {
  reads(
    "size_up_360",
    OUTSIDE,
    "Lap of the building is complete, two in the front, three in the back, walkout is clear. | storiesCharlie=3 basement=clear",
  );
});
