// One house fire run by the book, in stages that tests build on.
import { dispatch } from "./script.ts";

export const alerted = [
  dispatch("House Fire", "E21 E22 E53 E74 E82 T5 M28 BC102", {
    box: "2-4",
    address: "18 Quarry Lane",
  }),
];

export const responding = [
  alerted,
  ["E21", "E22", "E53", "E74", "E82"].map((unit) => `${unit} on A1: ${unit} responding with 4.`),
  "T5 on A1: Truck 5 responding with 5.",
  "M28 on A1: Medic 28 responding.",
  "BC102 on A1: Battalion 102 responding.",
];

export const BIR =
  "E21-A: Engine 21 to Carroll, laying out from the hydrant on Quarry Lane. On location side Alpha of a two-story wood frame single family with smoke showing. Engine 21 has Quarry Lane Command, offensive. I'll be out on my 360.";

export const arrived = [
  responding,
  BIR,
  "E21-A: Command to Carroll, start the RID.",
  "E22-A: Engine 22 on location.",
  "T5-A: Truck 5 on location.",
];

export const SIZE_UP =
  "E21-A: Command to Carroll, 360 complete, two stories in front and three in the rear, walk-out basement, basement is clear, occupants are accounted for.";
export const TWO_OUT = "E22-A: Engine 22 to Command, we have the two out.";
export const sizedUp = [arrived, SIZE_UP, TWO_OUT];

export const ATTACK =
  "E21-A: Engine 21 entering side Alpha to the second floor for fire attack with 3.";
export const SEARCH = "T5-A: Truck 5 entering side Alpha to the first floor for search with 2.";
export const inside = [sizedUp, ATTACK, SEARCH];

export const CHIEF_ARRIVES = "BC102: Battalion 102 on location.";
export const BRIEFING =
  "BC102: Battalion 102 to Command, I have Engine 21 with 3 on fire attack on the second floor and Truck 5 with 2 on search on the first floor, is that correct?";
export const TRANSFER = "BC102: Battalion 102 to Carroll, assuming Quarry Lane Command.";

export const working = [
  inside,
  "E53-A: Engine 53 on location.",
  "E74-A: Engine 74 on location, establishing the RIC on side Alpha with 4.",
  CHIEF_ARRIVES,
  BRIEFING,
  TRANSFER,
];

export const MAYDAY =
  "T5-B: Mayday, mayday, mayday, Truck 5 firefighter, trapped under a ceiling on the first floor.";
export const READBACK =
  "BC102: Command to Truck 5, I copy your mayday, trapped on the first floor.";
export const mayday = [working, MAYDAY, READBACK];
export const CLEARED = "BC102: Command to Carroll, the mayday is cleared.";

export const EVACUATE = "BC102: Command to all units, evacuate the building.";
export const ENGINE_OUT = "E21-A: Engine 21 is out of the building with 3.";
export const TRUCK_OUT = "T5-A: Truck 5 is out of the building with 2.";

export const ROLL = "BC102: Command to all units, stand by for a PAR.";
export const ENGINE_PAR = "E21-A: Engine 21 is PAR with 3 on the second floor.";
export const TRUCK_PAR = "T5-A: Truck 5 is PAR with 2 on the first floor.";
export const fullPar = [ROLL, ENGINE_PAR, TRUCK_PAR];
