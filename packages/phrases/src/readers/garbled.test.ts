import { describe } from "vitest";
import { COMMAND, INSIDE, OUTSIDE, reads, refuses } from "../../test/tables.ts";

describe("a garbled MAYDAY", () => {
  reads(
    "mayday_possible",
    {},
    `
    Made it, made it, made it, Truck 4. | cause=garbled confidence=0.6
    Maddie, Maddie, Truck 4, lost in the attic. | cause=garbled
    Media, matey, Engine 12, ceiling came down. | cause=garbled
  `,
  );
  reads(
    "mayday_possible",
    INSIDE,
    `
    Meta, meta, meta. | cause=garbled
    Day, Engine 91, second floor, low on air. | cause=garbled floor=2
    Engine 91, ceiling came down, may they. | cause=garbled
    Engine 91 to Command, we're out air. | cause=distress
    I fell the floor. | cause=distress
    Engine 91 lost somewhere in back and low on air. | cause=distress
  `,
  );
  refuses(
    ["mayday", "mayday_possible"],
    INSIDE,
    `
    Engine 91 to Command, we made it to the second floor.
    We made it, we made it to the stairs.
    Maybe Truck 2 can check where the ceiling came down.
    Meeting Truck 2 where the ceiling came down.
    Made the second floor, made the attic, some ceiling came down.
    Engine 91 to Command, we have a lady trapped on the second floor.
    Engine 91 to Command, we're out for air.
    Engine 91 to Command, we're coming out, low air.
    Engine 91 to Command, we're out, need air.
    Medic, medic, medic.
  `,
  );
});

describe("a garbled evacuation order", () => {
  reads(
    "evacuation",
    {},
    `
    All companies, abandon on building. | confidence=0.6
    To all, evacuate it structure. | confidence=0.6
    Evacuate the stretcher, evacuate the stretcher.
    All units, activate the building immediately.
    All companies, a band in the building, a band in the building.
    Truck 2 to Command, the wall is bulging, get everybody of the building.
    Truck 2 to Command, the wall is bulging, get out of the building now.
  `,
  );
  refuses(
    ["evacuation"],
    COMMAND,
    `
    All units, activate your PASS devices immediately.
    All units, evaluate the building for extension.
    All units, this is an abandoned building, abandoned building.
    All units have evacuated the building.
    All units, evacuate the adjacent building.
    All units, do not evacuate the rear building.
    All units, abandon the search immediately.
    Command to Truck 2, the wall is bulging, get out of the building now.
  `,
  );
  refuses(
    ["evacuation"],
    OUTSIDE,
    `
    Copy, evacuate the structure, evacuate the structure.
    Truck 2 to Command, the wall is bulging, get everybody clear of the building.
    Truck 2 to Command, if the roof is sagging, get everybody of the building.
  `,
  );
});
