import { describe } from "vitest";
import { COMMAND, DISPATCH, OUTSIDE, reads, refuses } from "../../test/tables.ts";

describe("a dispatch", () => {
  reads(
    "dispatch",
    {},
    `
    Engine 4, Ladder 2, respond to 18 Alder Street for a house fire. | units=E4,T2 callType=house_fire address=18_Alder_Street
    Box Alarm 5-20, Engine 51, Truck 2, building fire, 9 Mill Road, operate on Alpha 7. | box=5-20 talkgroup=A7
    Ambulance 12 and Engine 12, to a person choking, at 410 North Birch Avenue, cross streets are Elm and Pine.
    Engine 4, Ladder 2, Medic 8, respond. | units=E4,T2,M8
    Engine 4, to an accident with injuries, at Route 27 and Old Mill Road.
    Attention Engine 4, 22 Maple for the lift assist. Engine 4, 22 Maple for the lift assist. | units=E4
    Squad 9 to a lockout at 77 Quarry Lane. | callType=lockout
    Local Alarm 3-20, Engine 31 alerted for a dumpster fire at 5 Main Street. | callType=dumpster_fire
    Medic 8, respond for a fall, 77 Quarry Lane.
    Engine 4, Engine 6, Truck 2, Battalion 1, a reported structure fire, Cedar Court and Pine.
    Second alarm, Box 9-1, Engine 21, Engine 51, Truck 1, respond to 40 Bethel Road. | alarm=2
    Engines 13, 30 and 52, Trucks 4 and 7, 410 Alder Street, for a building fire. | units=E13,E30,E52,T4,T7 address=410_Alder_Street
    Engines thirteen, thirty, fifty two, 18 Alder Street, smoke in the building. | units=E13,E30,E52 address=18_Alder_Street
    Engine 2 with Medic 3 on twelve forty Quarry Lane for a man down. | address=1240_Quarry_Lane callType=man_down
    Transmitting box four four one, for 90 Foundry Street, Engines 3 and 5. | box=441 units=E3,E5
    Receiving box 712, the school, one oh four West End Avenue, for Engine 4. | address=104_West_End_Avenue
    Medic 3, chest pain, 22 Elm Street. | units=M3
    Engine 4, Medic 2, 55 North Main Street, apartment 3, a man who feels ill. | address=55_North_Main_Street
    Lane for the seizure. Engine 4, Medic 2, 77 Quarry Lane for the seizure. Nearest box 311, Oak Street at Pine Street. | address=77_Quarry_Lane box=-
    Engine 6, vehicle fire, Route 27 at Old Mill Road. | address=Route_27_and_Old_Mill_Road
    Engine 6 and Medic 1, a crash at Oak and Main. | address=Oak_and_Main
    Engine 6, Medic 1, Fifth Avenue and Cedar Street for a crash, police on scene. | units=E6,M1
    Engine 2, respond, 14 Valley View for a water problem, nearest box 33, Lake Avenue at Oak Street. | address=14_Valley_View
    Engine 2, respond to the intersection of Elm and Cedar for a crash, nearest box 12 at 40 Oak Street. | address=Elm_and_Cedar
    Engine 2, respond, Route 9 eastbound at Oak Street for a crash. | address=Route_9_and_Oak_Street
    Medic 5, you have a run, 12 Elm Street for the sick person. | units=M5
    the side door, 77 Quarry Lane, for a man who has fainted. | address=77_Quarry_Lane
    Engine 4, Engine 4, the Grange Hall, 61 Birch Road, out in front. | units=E4 address=61_Birch_Road
    Engine 4, Medic 2, Engine 4, Medic 2, behind the boat ramp for a seizure. | units=E4,M2
    Engine 4, Medic 2, responding. 61 Birch Road for a fall. That is 61 Birch Road. | units=E4,M2
    Engine 4, Medic 2, 61 Birch Road for a fall. Again, 61 Birch Road. Medic 2 responding. | units=E4,M2
    Medic 2, respond. The Grange Hall, 61 Birch in the kitchen. Medic 2, 61 Birch in the kitchen. | address=61_Birch
    Medic 2, respond to the Grange Hall for a fall. Medic 2, the Grange Hall. | address=Grange_Hall
    Engine 4, Medic 2, respond, one party inside. Again, one party inside. | address=-
    Engine 4, letter two, Medic 8, respond to 61 Birch Road. | units=E4,T2,M8
    Engine 4, respond to 61 Birch Road for a leak on line two. | units=E4
    Ladder 2 added to the assignment, 118 Mill Street. | added=true
  `,
  );
  refuses(
    ["dispatch"],
    {},
    `
    Can you have the alarm company respond?
    Engine 4 responding to 18 Alder Street for the house fire.
    Engine 4 on scene, 18 Alder Street, house fire.
    You can just have Engine 4 respond.
    Medic 8 will respond from the hospital.
    Engine 4 to fire alarm, Engine 4 and Ladder 2 can handle.
    Engine 4, we have a car fire at 12 Oak Street.
    Engine 4 and Ladder 2 responding to 18 Alder Street for the house fire.
    Dispatch, Medic 2. Medic 2. 12 noon.
    Command to Engine 4. Engine 4, respond to 14 Oak Street and check the exposure.
    Engine 4, Engine 4, we need you at 12 Oak Street.
    Engine 4, is it 12 Oak Street for the fall?
    Engine 4, Engine 9, take the hydrant at 12 Oak Street for the supply line.
    All stations, Mill Road is closed for the night, again, Mill Road is closed for the night.
  `,
  );
});

describe("a unit's status", () => {
  reads(
    "responding",
    {},
    `
    Engine 7 responding with four. | unit=E7 personnel=4
    Engine 7 is en route, crew of 3. | personnel=3
    Engine 7 enroute with for. | personnel=4
    Engine seven one responding times 5 | unit=E71 personnel=5
    Engine 7 with 4, responding. | personnel=4
    Tanker 2 responding, driver only. | personnel=1
    Baltimore County Truck 18 responding with 4. | unit=BAT18 agency=Baltimore_County
    Show Medic 8 en route.
    Engine 7 is en route to a change of quarters.
    Engine 7 responding to 12 Oak Street. | personnel=-
    Engine 7 responding, 4. | personnel=4
    Truck 2 is on Alpha 7 with 4. | personnel=4
  `,
  );
  refuses(
    ["responding"],
    {},
    `
    Engine 7, are you responding?
    Engine 7 is not responding.
    The keyholder is responding.
    Police are en route.
    Medic 8 en route to the hospital.
    Medic 8 is en route to Mercy, priority 2.
    The patient is responding to pain.
    We're on Route 30.
    Engine 7 will be en route from the shop in ten minutes.
    Engine 7 is en route to the hospital. Copy, en route for your crew.
  `,
  );
  reads(
    "on_scene",
    {},
    `
    Engine 7 is on the scene. | unit=E7
    Truck 4 arrived. | unit=T4
    We're off on Alder Street.
    Engine 7, you're off with the medic. | unit=E7
    Show Engine 7 and Ladder 2 on location. | unit=T2
    Italian 3 on scene. | unit=BC3
    Engine 7 is arriving.
    Engine 7 is on site. | unit=E7
    Medic 8, we're on team.
  `,
  );
  refuses(
    ["on_scene"],
    {},
    `
    Police are on scene.
    We have a keyholder on scene.
    Are you on scene?
    Engine 7 is not on scene yet.
    Engine 7 will remain on scene.
    Advise when you're on location.
    Engine 7 will be on scene in two minutes.
    Medic 8 is off at the hospital.
    Medic 8 arrived at Mercy.
    The gas is off.
    The owner is on site.
    There's a plumber on scene.
    Engine 7 will be tied up on scene.
    We're off to Mercy.
    On arrival, the door was open.
    We're off the line.
    Command to all units on scene, stand by.
  `,
  );
  reads(
    "status",
    {},
    `
    Medic 8 transporting to Mercy, priority 2. | status=transporting destination=Mercy priority=2
    Medic 8 is en route to Mercy, priority one. | status=transporting destination=Mercy priority=1
    Medic 8 transporting. | destination=- priority=-
    Medic 8 is en route to the hospital, priority 3. | destination=* priority=3
    Medic 8, enroute to the trauma center. | status=transporting destination=trauma_center
    Medic 8 at the hospital. | status=at_hospital
    Engine 7 is level 1 staging at Main and Oak. | status=staging stagingLevel=1
    Engine 7 is in the area. | status=in_area
    Engine 7 is available on the air. | status=available
    Engine 7 is in quarters. | status=in_quarters
    Medic 8 is out of service for decon. | status=out_of_service reason=decon
    Medic 8 out of service, in quarters. | status=unavailable_in_quarters
    Medic 8 is en route to the landing zone. | status=to_landing_zone
    Engine 7 available on scene. | status=available_on_scene
  `,
  );
  refuses(
    ["status"],
    OUTSIDE,
    `
    The second line is in service.
    Is Engine 7 available?
    The basement is clear.
    Engine 31 is available for an assignment.
    Engine 31 is returning to the second floor.
  `,
  );
});

describe("talkgroups and the dispatcher's duties", () => {
  reads(
    "restriction",
    COMMAND,
    `
    Command to Carroll, restrict Alpha 7. | action=restrict
    Make this talkgroup command restricted. | action=restrict
    Emergency traffic only on this channel. | action=restrict
    Command to Carroll, can you restrict the talk group? | action=restrict
    Command to Carroll, lift the restriction. | action=lift
    The talkgroup is no longer restricted. | action=lift
    Resume normal radio traffic. | action=lift
    You can unrestrict the channel. | action=lift
  `,
  );
  refuses(
    ["restriction"],
    OUTSIDE,
    `
    Is the talkgroup still restricted?
    Do not lift the restriction.
    Access is restricted on side Bravo.
  `,
  );
  reads(
    "talkgroup_move",
    COMMAND,
    `
    Command to Tower 3, switch to Alpha 8. | talkgroup=A8 units=TW3 whole=-
    Command to Carroll, move operations to B7. | talkgroup=B7 whole=true
    We'll be switching to Alpha 2. | talkgroup=A2 whole=true
    Tower 3, go to channel 4. | units=TW3
    All units not involved in the mayday switch to Alpha 10. | whole=-
  `,
  );
  refuses(
    ["talkgroup_move"],
    COMMAND,
    `
    Command to Tower 3, go to side Alpha.
    Command to Tower 3, do not switch to Alpha 8.
    Command to Tower 3, move to Main Street.
  `,
  );
  reads(
    "duration_reminder",
    DISPATCH,
    `
    Carroll to Command, this is your 30 minute notification. | minutes=30
    Command, you're at the forty-five minute mark. | minutes=45
    Carroll to Command, incident duration is 17 minutes. | minutes=17
    You are one hour into the incident. | minutes=60
  `,
  );
  reads(
    "duration_stop",
    COMMAND,
    `
    Command to Carroll, you can discontinue the duration reminders.
    Stop the incident clock.
  `,
  );
  reads(
    "notification",
    DISPATCH,
    `
    Carroll to Command, do you want the fire marshal? | about=fire_marshal
    Carroll to Command, do you need the fire marshal or utilities? | about=utilities
    A dispatcher is dedicated to Alpha 7. | about=dedicated_dispatcher
    All units resume normal operations. | about=normal_operations
    Carroll to Command, do you want the RID? | about=rid
    Carroll to Engine 7, are you responding? | about=response_check
    Carroll to Battalion 101, you are short on staffing, 22 of 28. | about=staffing
  `,
  );
});

describe("terse alerts and responses", () => {
  reads(
    "dispatch",
    DISPATCH,
    "Second alarm, Box 9-1, 40 Bethel Road, Engine 21, Engine 51, Truck 1. | alarm=2",
  );
  refuses(
    ["dispatch"],
    DISPATCH,
    "Carroll to Command, your second alarm is Engine 21 and Truck 1.",
  );
  reads("responding", {}, "Truck 2's on the road with a crew of five. | personnel=5");
});

describe("a dispatch with no verb", () => {
  reads(
    "dispatch",
    DISPATCH,
    `
    House fire at 12 Oak, Engine 1, Alpha 7. | callType=house_fire address=12_Oak talkgroup=A7
    Chest pain, 40 Bethel Road, Medic 8. | units=M8
  `,
  );
  refuses(
    ["dispatch"],
    DISPATCH,
    `
    Engine 1, the house fire is at 12 Oak Street.
    House fire at 12 Oak is out, Engine 1.
  `,
  );
});
