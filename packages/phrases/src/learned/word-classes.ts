// Words that play one part, so that what is learned of "pinned" also holds for "wedged".
// A class has no meaning of its own: training decides what it weighs. Apostrophes are left out.
export const WORD_CLASSES: Readonly<Record<string, string>> = {
  i: "i im ive id myself",
  we: "we were weve wed ourselves",
  me: "me us",
  my: "my our mine ours",
  you: "you youre youve your yours yall yourself yourselves",
  he: "he hes him his she shes her himself",
  they: "they theyre theyve them their em",
  it: "it its thats this that",
  someone: "someone somebody someones somebodys anyone anybody anybodys",
  everyone: "everyone everybody everybodys everyones all every",
  nobody: "nobody nobodys none nothing nowhere neither",
  member: `firefighter firefighters fireman firemen member members partner partners probie rookie
    lieutenant lieutenants lieu lou lt captain captains cap capt officer officers nozzleman
    pipeman tillerman hoseman chauffeur engineer brother brothers guy guys man men boys buddy
    sergeant recruit probationary volunteer ff`,
  crews: "crew crews company companies units personnel hands team teams troops divisions sectors",
  unit: `engine truck ladder tower squad rescue quint tanker tender pumper wagon brush battalion
    division sector group car unit`,
  medic: "medic medics ambulance ems als bls paramedic paramedics stretcher cot",
  control: "command ic chief dispatch county radio control central communications operations",
  rescuers: "ric rit fast rat irit iric intervention",
  civilian: `occupant occupants resident residents victim victims civilian civilians patient
    patients homeowner homeowners owner tenant tenants neighbor neighbors family child children
    kid kids baby infant elderly male female woman lady person party parties subject caller
    employee employees worker workers staff students customers guests bystander bystanders wife
    husband mother father mom daughter son grandmother pedestrian passenger motorist dog cat pets`,
  outsider: "police pd sheriff deputy deputies trooper cops security utility keyholder marshal",
  not: "not no never dont doesnt didnt isnt arent wasnt werent aint havent hasnt without negative",
  cannot: "cant cannot couldnt unable wont",
  if: "if unless case whenever should might could would whether suppose",
  will: "will ill well gonna going plan planning ready prepare prepared",
  past: "was earlier yesterday ago last previously thought almost nearly",
  asking: "what where wheres who whos how did do does confirm confirming verify",
  need: "need needs needed want wants send give gimme bring request requesting",
  help: "help helping assistance",
  haste: `now immediately hurry quick quickly asap urgent urgently emergency forthwith stat please
    immediate`,
  oath: "god jesus christ shit fuck fucking damn oh ah ahh",
  held: `trapped entrapped stuck pinned wedged buried entangled tangled snagged caught hung jammed
    crushed boxed cornered stranded wrapped ensnared surrounded hanging dangling`,
  lost: `lost disoriented missing separated unaccounted disappeared vanished confused short
    misplaced`,
  fell: "fell fallen fall falling dropped plunged slipped tumbled slid",
  collapse: `collapse collapsed collapsing caved caving failed failing gave giving buckled pancaked
    crumbling`,
  unsound: `sagging bulging leaning spongy soft cracking cracked bowing unstable compromised
    untenable deteriorating shifting`,
  flash: "flashed flashover flashing backdraft exploded explosion blew",
  hurt: `hurt hurting injured burned burnt burning burns bleeding broke broken busted shot stabbed
    electrocuted shocked struck screaming yelling hollering moaning`,
  lifeless: `unconscious unresponsive limp motionless seizing seizure arrest cpr pulse dying die
    dizzy blacking fainted choking suffocating`,
  body: `leg legs arm arms ankle foot feet knee hip head neck chest shoulder face hand ribs ears
    waist`,
  air: "air breathe breathing breath oxygen",
  pack: "mask facepiece regulator scba pack bottle bottles cylinder vibralert bell bells psi",
  spent: "low empty gone running ran",
  find: "find locate reach raise contact account see hear found located",
  answer: "answer answering answered respond response",
  exit: "exit egress way door doorway window stairs stairway stairwell steps staircase",
  overhead: "roof ceiling floor wall walls beam joist joists rafters truss trusses debris rubble",
  room: `basement cellar attic bedroom bathroom kitchen hallway hall closet room upstairs
    downstairs hole shaft crawlspace cockloft landing`,
  building: "building structure house dwelling warehouse interior inside store residence premises",
  outside: "outside exterior street yard lawn curb sidewalk driveway defensive",
  leave: `evacuate evacuation evacuating evac abandon abandoning vacate withdraw withdrawal
    withdrawing retreat bail leave`,
  move: "get getting pull pulling come coming back backing move clear",
  signal: "horns horn tones tone blasts siren",
  hose: "line lines hose nozzle hoseline handline crosslay",
  thing: `saw fan tool tools halligan axe hook light lights camera valve pump hydrant meter gate
    lock generator rig tire vehicle elevator battery key keys panel detector cord wrench glove`,
  road: `road rd avenue ave drive lane boulevard highway route traffic intersection bridge train
    mud snow address`,
  fine: `fine okay ok good alright safe accounted disregard false accidental accidentally freed
    uninjured resolved`,
  rest: "rehab relief break swap swapping change changing recycle overhaul salvage",
  drill: "drill training test testing exercise practice class simulated reminder remember",
  status: `responding enroute scene location available service quarters returning transporting
    transport hospital staging staged cancelled`,
  hearsay: "reported reports reporting report states stating advises possible possibly",
  copy: "copy copies received roger understood affirmative thanks thank",
};
