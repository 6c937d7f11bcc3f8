import { describe } from "vitest";
import { COMMAND, DISPATCH, INSIDE, OUTSIDE, reads, refuses } from "../../test/tables.ts";

const WORKING = { crewsInside: true, callKind: "fire" } as const;
const ALARMS = ["mayday", "mayday_possible", "mayday_readback"];

describe("someone else's MAYDAY", () => {
  refuses(
    ALARMS,
    { ...DISPATCH, ...WORKING },
    `
    Engine 31, be advised the pilot has called a mayday and is trying to land on the highway.
    Carroll to Engine 31, we received a mayday call from a vessel off the point.
    Respond for an aircraft mayday at the regional airport.
    Carroll to Command, Frederick County is working a mayday, their units are unavailable.
    Carroll to Battalion 101, Howard County has a mayday at their fire, firefighter trapped in the basement.
    Carroll to Engine 31, transfer to Station 5, they have a mayday in York County.
    Carroll to all units, there's a mayday in progress over in Lancaster County.
    Carroll to Engine 31, Baltimore City just had a mayday, you're moving up.
  `,
  );
  refuses(ALARMS, {}, "Coast Guard is reporting a mayday, 30 foot boat on fire.");
});

describe("our own MAYDAY, with a stranger named", () => {
  reads(
    "mayday",
    {},
    `
    Mayday, mayday, mayday, Engine 5, I'm trapped below deck on the boat.
    Engine 5 on the boat, mayday, I'm trapped.
    We're at the plane, we have a mayday, man down.
    Command to County, we have a mayday.
    Carroll County, we have a mayday on Bethel Road.
  `,
  );
  reads("mayday", { ...OUTSIDE, ...WORKING }, "Howard County has a mayday on the second floor.");
  reads(
    "mayday",
    { ...DISPATCH, ...WORKING },
    "Carroll to Command, Howard County is relaying a mayday from your fireground.",
  );
});

describe("a MAYDAY passed on from our own fireground", () => {
  reads(
    "mayday",
    { ...OUTSIDE, ...WORKING },
    `
    Engine 31 to Command, I'm told there's a mayday upstairs.
    Engine 31 to Command, we have a report of a mayday on the second floor. | floor=2
    I've been told of a mayday in the basement. | floor=-1
    Chief, I just heard a mayday from the second floor. | floor=2
  `,
  );
  reads("mayday_possible", { ...COMMAND, ...WORKING }, "I'm getting reports of a mayday.");
  refuses(["mayday"], { ...OUTSIDE, ...WORKING }, "Did you hear a mayday from the second floor?");
});

describe("dispatch telling a unit of a MAYDAY", () => {
  reads("mayday", DISPATCH, "Engine 31, be advised there is a mayday on the fireground. | unit=-");
  reads(
    "mayday_readback",
    DISPATCH,
    `
    Carroll to Engine 31, a mayday has been declared on Box 9-1, step it up. | unit=-
    Carroll to Engine 31, I copy your mayday. | unit=E31
  `,
  );
});

describe("a unit lost on the road", () => {
  refuses(
    ["mayday_possible"],
    { from: "M99", callKind: "medical" },
    "We're lost back here, we can't find our way out, which way is Oak Court?",
  );
  refuses(["mayday_possible"], {}, "Medic 99, we're lost, we can't find the exit off the parkway.");
  reads(
    "mayday_possible",
    { ...OUTSIDE, ...WORKING },
    "I can't find my partner, he was by the gate.",
  );
  reads("mayday_possible", { callKind: "medical" }, "I lost my footing, I fell through the floor.");
  reads("mayday_possible", INSIDE, "We're lost past the elevator, we can't find our way out.");
});

describe("a rig that is bogged down", () => {
  const BRUSH = { from: "B95", callKind: "fire" };
  refuses(
    ["mayday_possible"],
    BRUSH,
    `
    The fire is out, but we're buried to the axles and we can't get out.
    We're stuck in the ditch, we need help, send somebody with a winch.
  `,
  );
  reads(
    "mayday_possible",
    BRUSH,
    `
    We're stuck in the mud and the fire's coming right at us, we need help.
    We rolled into the ditch and I'm pinned, I can't move.
  `,
  );
});

describe("who is to leave", () => {
  reads(
    "evacuation",
    COMMAND,
    `
    Command to all personnel, evacuate the area immediately.
    All personnel evacuate the building and the area around it.
    All right, that's it, we're going defensive, pull everybody out.
  `,
  );
  refuses(
    ["evacuation", "withdrawal"],
    COMMAND,
    `
    Command to Engine 31, evacuate the area.
    Command to all units, evacuate the area homes.
    Command to Engine 31, get everybody out of the building, we have high gas readings.
    Command to Engine 61, pull a backup line to side Charlie.
  `,
  );
});
