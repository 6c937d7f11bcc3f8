// Made-up radio traffic for the browser tests. Each event is timed by how long ago it happened.
const ago = (seconds: number) => new Date(Date.now() - seconds * 1000).toISOString();

export function said(from: string, text: string, secondsAgo = 0, talkgroup = "A7") {
  return { type: "voice", at: ago(secondsAgo), talkgroup, from, text };
}

export function happened(type: string, fields: object, secondsAgo = 0) {
  return { type, at: ago(secondsAgo), ...fields };
}

/** A working house fire on A7, with Engine 31 and Truck 2 inside. */
export function houseFire() {
  const crews = { E11: 4, E31: 3, E41: 4, E61: 4, T2: 4, RS6: 4, M38: 2, BC101: 1 };
  const call = {
    incident: "F100",
    callType: "House Fire",
    address: "418 Larkspur Lane",
    box: "3-12",
  };
  return [
    happened("dispatch", { ...call, units: Object.keys(crews) }, 690),
    ...Object.entries(crews).map(([from, staffing], n) =>
      happened("mdt", { from, status: "E", staffing }, 660 - n * 5),
    ),
    said(
      "E11",
      "Engine 11 to Carroll, on scene side Alpha of a two story single family, type 5, smoke showing from the second floor, laying out from the hydrant at Larkspur and Fenn, establishing Larkspur Command, I'll be out on my 360",
      450,
    ),
    said("E31", "Engine 31 on scene", 420),
    said(
      "E11",
      "Command to Carroll, 360 complete, two stories in the front, two in the rear, walk-out basement is clear, all occupants accounted for, offensive strategy",
      390,
    ),
    said("T2", "Truck 2 on scene", 370),
    said("E41", "Engine 41 on scene, Engine 41 has the two out", 350),
    said(
      "E31",
      "Engine 31 to Command, entering side Alpha with 3, second floor for fire attack",
      310,
    ),
    said(
      "T2",
      "Truck 2 to Command, entering side Charlie with 4, first floor for primary search",
      280,
    ),
    said("BC101", "Battalion 101 on scene", 240),
    said("E61", "Engine 61 on scene, we are the RIC with 4 on side Alpha", 200),
    said("E31", "Engine 31 to Command, water on the fire", 130),
    said("T2", "Truck 2 to Command, primary negative on the first floor", 70),
  ];
}

export const mayday = (secondsAgo = 0) =>
  said(
    "E31-B",
    "Mayday, mayday, mayday, Engine 31 firefighter Okafor, trapped by a ceiling collapse, second floor side Charlie, half a tank of air",
    secondsAgo,
  );

const OTHER_CALLS = [
  ["Building Fire", "2200 Quarry Bend Road", "E91", "E92", "TW3"],
  ["Chest Pain", "17 Tolliver Court", "M19"],
  ["Vehicle Collision", "Route 482 at Hollis Mill Road", "E51", "M59"],
  ["Fire Alarm", "Pinecrest Middle School, 900 Alder Way", "E71"],
  ["Fall", "64 Wren Hollow Drive", "A78"],
  ["Brush Fire", "3100 Old Kiln Road", "B95", "TK1"],
  ["Trouble Breathing", "5 Marlow Street", "M89"],
  ["Gas Leak", "731 Fenn Avenue", "E81"],
  ["Cardiac Arrest", "1208 Saddler Run", "M29", "EMS103"],
  ["Wires Down", "Birchmere Road at Cole Lane", "E21"],
  ["Sick Person", "88 Harrow Gate", "A48"],
];

/** Eleven more incidents, each with its units on the way or on scene. */
export function busyCounty() {
  return OTHER_CALLS.flatMap(([callType, address, ...units], n) => {
    const secondsAgo = 620 - n * 52;
    return [
      happened("dispatch", { incident: `F${101 + n}`, callType, address, units }, secondsAgo),
      ...units.map((from) =>
        happened(
          "mdt",
          { from, status: "E", staffing: /^[MA]|^EMS/.test(from) ? 2 : 4 },
          secondsAgo - 30,
        ),
      ),
    ];
  });
}

export function inOrder<Event extends { at: string }>(...events: Event[]): Event[] {
  return events.sort((a, b) => a.at.localeCompare(b.at));
}
