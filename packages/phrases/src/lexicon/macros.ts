// Word classes that wordings share. Text is matched in normal form: without articles, with
// contractions written out, "am" and "are" as "is", and "has" as "have".
export const MACROS: Readonly<Record<string, string>> = {
  we: "i|we",
  our: "my|our",
  be: "is|was|were|is being|[is] been|have been|had been",
  will: "will|[is] going to",
  got: "have|have got|got|do have",
  can_not: "can not|could not|[is] unable to|[is] not able to|will not be able to",
  building: `[this|that] [fire|entire|whole] (building|structure|house|dwelling|residence|home|
    apartment|townhouse|townhome|rowhouse|duplex|farmhouse|warehouse|barn|store|idlh|hazard zone|hot zone|hazard area|interior|occupancy)`,
  level: "% floor|floor [number] #|division #|basement|cellar|attic|roof|top floor|upstairs",
  held_fast:
    "trapped|pinned|entangled|buried|disoriented|unresponsive|unconscious|cut off (from|by)",
  inner_level: "% floor|floor [number] #|division #|basement|cellar|attic|top floor",
  your_crew: "your (crew|crews|people|guys|men|members|company)",
  side: "side (alpha|bravo|charlie|delta|a|b|c|d)|(alpha|bravo|charlie|delta|a|b|c|d) side",
  front: "front [side]|side (alpha|a|1)|alpha [side]|a side|street side",
  rear: "rear [side]|back [side]|side (charlie|c|3)|charlie [side]|c side",
  basement: "basement|cellar|lower level",
  member: `firefighter|firefighters|member|members|crew member|crew members|
    [{our}] (partner|probie|rookie|lieutenant|captain|nozzleman|nozzle man|firefighter)|{our} (officer|guy|guys|man|men|crew|back up|driver)|
    [1] of (ours|mine|{our} (guys|men|crew|people|members|firefighters))`,
  everyone: `everyone|all (units|companies|crews|personnel|hands|members|firefighters|teams|
    divisions|apparatus)|[all] interior (units|companies|crews|personnel|teams)|all interior`,
  civilian: `occupant|occupants|resident|residents|victim|victims|civilian|civilians|patient|
    patients|homeowner|homeowners|home owner|owner|owners|tenant|tenants|neighbor|neighbors|family|
    child|children|kid|kids|baby|infant|adult|adults|elderly|male|female|woman|lady|person|persons|
    people|party|parties|subject|caller|employee|employees|worker|workers|workmen|staff|students|
    customers|guests|public|bystanders|pets|dog|cat`,
  outsider: `police|pd|police department|law enforcement|sheriff|deputies|trooper|troopers|cops|
    (gas|power|electric|utility|alarm|water|tow|sprinkler) (company|co)|red cross|security|
    keyholder|key holder|maintenance|management|fire marshal|investigator|inspector|tow|tow truck`,
  street: `street|st|road|rd|avenue|ave|boulevard|blvd|lane|ln|drive|dr|court|ct|place|way|pike|
    highway|hwy|parkway|circle|terrace|trail|path|turnpike|square`,
  channel: "talkgroup|channel|air|radio|frequency|tac|tac channel",
  done: "complete|completed|done|finished",
  heavy: `heavy|light|moderate|thick|black|gray|grey|brown|white|dark|active|visible|turbulent|
    some|lot of|lots of`,
  line: "[hand|hose|attack] (line|lines)|hose|crosslay|cross lay|preconnect|pre connect",
  command: "command|incident command|ic|incident commander",
  copy: "copy|copies|copied|received|receive|roger|understood|understand|acknowledge|acknowledged",
  whose: "(for|on|from|with|at) (@|box [alarm] # [#]|[#] * {street}|fireground|this incident)",
  hospital: "hospital|er|emergency room|(medical|trauma|burn) center|shock trauma",
  survey:
    "360|3 60|3 6 0|walk around|walkaround|hot lap|lap (of|around) (building|house|structure)",
  ric: "ric|rig (team|crew)|rapid intervention [crew|team|group|company]|fast (team|truck)|ric (team|crew)",
  two_out: "2 out|2 in [and] 2 out|(to|too) out|iric|initial ric|initial rapid intervention",
};
