// Synthetic transmissions for the benchmarks. No public transcript of a real MAYDAY was found.

const UNITS = ["Engine 91", "Truck 2", "Ladder 7", "Engine 131"];
const PLACES = ["on the second floor", "in the basement", "on the first floor Charlie side"];
const COUNTS = ["two", "three", "four"];

function expand(templates: string): string[] {
  return templates
    .trim()
    .split(/\s*\n\s*/)
    .flatMap((template) =>
      UNITS.flatMap((unit) =>
        PLACES.map((place, index) =>
          template
            .replaceAll("UNIT", unit)
            .replace("PLACE", place)
            .replace("COUNT", COUNTS[index] ?? ""),
        ),
      ),
    );
}

export const MAYDAYS = expand(`
  Mayday, mayday, mayday, UNIT, I'm trapped PLACE.
  Mayday, mayday, mayday, UNIT to Command, firefighter down PLACE, we need help.
  Mayday, mayday, UNIT, lost PLACE and low on air.
  UNIT to Command, mayday, we are out of air PLACE.
  UNIT, I fell through the floor, I'm PLACE, mayday.`);

export const PARS = expand(`
  UNIT is PAR with COUNT, operating PLACE.
  UNIT to Command, we have PAR, COUNT personnel PLACE.
  UNIT, PAR of COUNT PLACE.`);

export const EVACUATIONS = expand(`
  Command to all units, evacuate the building immediately and stand by for a PAR.
  Carroll to all units, evacuate the structure, evacuate the structure.
  All companies, abandon the building, abandon the building.
  UNIT to Command, the roof is sagging, get everybody out of the building now.`);

/** Near misses among them: none may raise a MAYDAY or an evacuation. */
export const ROUTINE = expand(`
  UNIT responding with COUNT.
  UNIT on location side Alpha, two story wood frame dwelling, smoke showing, UNIT has command.
  UNIT entering side Alpha for fire attack PLACE with COUNT.
  UNIT to Command, we are operating PLACE with COUNT, light smoke, checking for extension, no needs.
  UNIT to Command, primary search is negative PLACE.
  Command to UNIT, take a line and back up the crew PLACE.
  Command to Carroll, the occupants have evacuated the building and everybody is out.
  Command to UNIT, evacuate the residents next door.
  UNIT to Command, we have a victim trapped PLACE.
  UNIT is out of the building with COUNT, going to rehab.
  UNIT is out of service for mayday training.
  UNIT to Carroll, we are available and returning.`);
