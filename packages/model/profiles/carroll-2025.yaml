# Carroll County, Maryland: the Section 4 operational policies of September 2025.
# This is the project's reading of them; the county has not checked or endorsed it.
# Clauses marked "Legacy" are from the older 800 MHz communications manual.
format: 1
name: carroll-2025
extends: generic
replaces: [callClasses, resources]
department: Carroll County Fire & EMS
timezone: America/New_York

dispatchNames: [Carroll, Dispatch, Communications]

unitTypes:
  ATR: { spoken: [ATR], role: other }
  DO: { spoken: [Duty], role: chief, staffing: 1 }
  # Not written BAT here, since BAT18 is Baltimore County's Truck 18.
  BC: { spoken: [Battalion, Battalion Chief], written: [BATT], role: chief, staffing: 1 }

# The policies show only Howard County's prefix (HE31); the others are this project's.
mutualAid:
  Howard County: H
  Baltimore County: BA
  Frederick County: F
  Montgomery County: MC
  Adams County: AD
  York County: Y

# The radio matrix of 4.1.2. A talkgroup found in several zones is listed once, under its first.
talkgroups:
  A1:
    {
      label: Main,
      zone: A,
      use: main,
      aliases: [Alpha 1, Main 1, A16, Alpha 16, B1, Bravo 1, B16, Bravo 16, C1, Charlie 1],
    }
  A2:
    {
      label: FTAC,
      zone: A,
      use: operations,
      aliases: [Alpha 2, Fire Ops, Fire Tac, B2, Bravo 2, C2, Charlie 2],
    }
  A3: { label: EMS1, zone: A, use: operations, aliases: [Alpha 3, C3, Charlie 3] }
  A4: { label: CALL 801, zone: A, use: other, monitored: false, aliases: [Alpha 4] }
  A5: { label: MED 804, zone: A, use: other, monitored: false, aliases: [Alpha 5] }
  A6: { label: MED 808, zone: A, use: other, monitored: false, aliases: [Alpha 6] }
  A7: { label: FG10, zone: A, use: fireground, aliases: [Alpha 7, Fireground 10] }
  A8: { label: FG11, zone: A, use: support, supports: A7, aliases: [Alpha 8, Fireground 11] }
  A9: { label: FG12, zone: A, use: support, supports: A7, aliases: [Alpha 9, Fireground 12] }
  A10: { label: FG13, zone: A, use: support, supports: A7, aliases: [Alpha 10, Fireground 13] }
  A11: { label: FG20, zone: A, use: fireground, aliases: [Alpha 11, Fireground 20] }
  A12: { label: FG21, zone: A, use: support, supports: A11, aliases: [Alpha 12, Fireground 21] }
  A13: { label: FG22, zone: A, use: support, supports: A11, aliases: [Alpha 13, Fireground 22] }
  A14: { label: FG23, zone: A, use: support, supports: A11, aliases: [Alpha 14, Fireground 23] }
  A15:
    {
      label: FD TA,
      zone: A,
      use: talk_around,
      aliases: [Alpha 15, Talk-around, B15, Bravo 15, G16, Government 16],
    }
  B3: { label: EMS2, zone: B, use: operations, aliases: [Bravo 3] }
  B4: { label: ADMIN, zone: B, use: talk_around, aliases: [Bravo 4] }
  B7: { label: FG30, zone: B, use: fireground, aliases: [Bravo 7, Fireground 30] }
  B8: { label: FG31, zone: B, use: support, supports: B7, aliases: [Bravo 8, Fireground 31] }
  B9: { label: FG32, zone: B, use: support, supports: B7, aliases: [Bravo 9, Fireground 32] }
  B10: { label: FG33, zone: B, use: support, supports: B7, aliases: [Bravo 10, Fireground 33] }
  # The matrix prints B14 as FG15 where its pattern gives FG43; both are accepted.
  B11: { label: FG40, zone: B, use: fireground, aliases: [Bravo 11, Fireground 40] }
  B12: { label: FG41, zone: B, use: support, supports: B11, aliases: [Bravo 12, Fireground 41] }
  B13: { label: FG42, zone: B, use: support, supports: B11, aliases: [Bravo 13, Fireground 42] }
  B14:
    { label: FG43, zone: B, use: support, supports: B11, aliases: [Bravo 14, Fireground 43, FG15] }
  C4: { label: Training 1, zone: C, use: other, monitored: false, aliases: [Charlie 4] }
  C5: { label: Training 2, zone: C, use: other, monitored: false, aliases: [Charlie 5] }
  C6: { label: Training 3, zone: C, use: other, monitored: false, aliases: [Charlie 6] }
  C8: { label: Training TA, zone: C, use: talk_around, aliases: [Charlie 8] }
  G1: { label: LGEMG, zone: G, use: other, monitored: false, aliases: [Government 1] }
  G2: { label: IAEMG, zone: G, use: other, monitored: false, aliases: [Government 2] }
  G3: { label: LGCORD, zone: G, use: other, monitored: false, aliases: [Government 3] }
  G4: { label: EMMGT, zone: G, use: other, monitored: false, aliases: [Government 4] }
  G5: { label: SPEV1, zone: G, use: other, monitored: false, aliases: [Government 5] }
  G6: { label: SPEV2, zone: G, use: other, monitored: false, aliases: [Government 6] }
  G7: { label: SPEV3, zone: G, use: other, monitored: false, aliases: [Government 7] }
  G8: { label: FARM MUSM, zone: G, use: other, monitored: false, aliases: [Government 8] }
  G9: { label: FP MAIN, zone: G, use: other, monitored: false, aliases: [Government 9] }
  G10: { label: PDCORD, zone: G, use: other, monitored: false, aliases: [Government 10] }
  G13: { label: RADIO MT, zone: G, use: other, monitored: false, aliases: [Government 13] }
  G14: { label: REGROUP, zone: G, use: other, monitored: false, aliases: [Government 14] }
  G15: { label: POP25, zone: G, use: other, monitored: false, aliases: [Government 15] }

firegrounds: [A7, B7, B11, A11]

# Minimum staffing from 4.1.8, which wins over the lower figures on the non-hydrant quick card.
callClasses:
  house:
    callTypes: [House Fire, Trailer Fire, Barn Fire]
    keywords: [house fire, dwelling fire, trailer fire, barn fire, structure fire, box alarm, box]
    talkgroup: fireground
    staffing: 28
    staffingNonHydrant: 31
    structure: true
    durationReminders: true
  building:
    callTypes:
      - Building Fire
      - Building Fire with Rescue
      - Building Fire with High Life Hazard
      - Building Fire with HazMat
      - Building Fire with High Life Hazard and HazMat
      - House Fire with Rescue
    keywords: [building fire, apartment fire, commercial fire, house fire with entrapment]
    talkgroup: fireground
    staffing: 34
    staffingNonHydrant: 37
    structure: true
    durationReminders: true
  structure:
    callTypes:
      - Structure Alarm
      - Gas Leak in a Residential or Commercial Structure
      - Odor of Smoke
      - Chimney Fire
      - Appliance Fire
      - Electrical Fire
      - Fire Involving Exposures
      - Small Building Fire
      - Odor of Electrical Burning
      - Lightning Strike
      - Fire Reported Out
    keywords: [gas leak, inside gas leak, chimney, appliance, electrical, lightning, shed fire]
    talkgroup: fireground
    staffing: 12
    structure: true
  collision:
    callTypes: [Vehicle Collision, Vehicle Collision Serious, Rescue Alarm]
    keywords: [collision, VC, MVC, MVA, crash, accident]
    talkgroup: A3
    staffing: 6
  collision_rescue:
    callTypes:
      [VC with Rescue, VC with Bus, Vehicle Collision with Rescue, Vehicle Collision with Bus]
    keywords: [collision with entrapment, VC with entrapment, MVC with entrapment, vehicle rescue]
    talkgroup: A3
    staffing: 12
    durationReminders: true
  collision_hazmat:
    callTypes: [Vehicle Collision with HazMat, VC with HazMat]
    talkgroup: fireground
    staffing: 12
    specialOperations: true
    durationReminders: true
  technical_rescue:
    callTypes: [Advance Technical Rescue, Advanced Technical Rescue, ATR]
    keywords: [technical rescue, trench, confined space, rope rescue, water rescue, collapse]
    talkgroup: fireground
    staffing: 18
    specialOperations: true
    durationReminders: true
  technical_rescue_hazmat:
    callTypes: [ATR with HazMat, Advanced Technical Rescue with HazMat]
    talkgroup: fireground
    staffing: 23
    specialOperations: true
    durationReminders: true
  hazmat:
    callTypes: [HazMat Alarm, HazMat]
    keywords: [hazardous materials]
    talkgroup: A2
    staffing: 21
    specialOperations: true
    durationReminders: true
  local:
    callTypes:
      - Local Alarm
      - Fire Alarm
      - Fire Alarms
      - Brush/Woods Fire
      - Outside Odor Investigation
      - Outside Gas Leak
      - Emergency Lock Out
      - Vehicle Fire
      - Large Vehicle Fire
      - Outside Fire
      - CO Detector Activation
      - Farm Machinery Fire
      - Field Fire
      - Trash Fire
    keywords: [brush, woods, car fire, dumpster, CO detector, CO alarm, lock out, lockout]
    talkgroup: A2
    staffing: 4
  cardiac_arrest:
    callTypes: [Cardiac Arrest]
    talkgroup: A3
    staffing: 5
    durationReminders: true
    medical: true
  medical:
    callTypes: [Medical Alarm]
    keywords:
      [
        medical,
        EMS,
        ALS,
        BLS,
        sick,
        fall,
        injury,
        injured,
        pain,
        pains,
        breathing,
        seizure,
        stroke,
        overdose,
        unconscious,
        diabetic,
        heart attack,
        allergic,
      ]
    talkgroup: A3
    medical: true
  routine_service:
    callTypes:
      - Routine Service
      - Patient Assist
      - Smoke Investigation
      - Small Fuel Spill
      - Transfer
      - Wires Down
      - Elevator Rescue with No Injuries
      - Flooding Condition
      - Illegal Open Burning
      - Odor of Fuel
    keywords: [elevator, flooding, lift assist, service call]
    talkgroup: A2
    routine: true

# From the body of 4.1.9, which wins over its summary table.
resources:
  rid:
    spoken: [RID, rapid intervention dispatch]
    makeUp: 1 engine, 1 special service, 1 ALS transport
  second_alarm:
    spoken: [second alarm, next alarm, additional alarm]
    makeUp: 5 engines, 2 trucks, 1 ALS transport
    makeUpNonHydrant: 5 engines, 2 trucks, 3 tankers, 1 ALS transport
  fire_task_force:
    spoken: [fire task force]
    makeUp: 2 engines, 1 special service, 1 battalion chief
  tanker_task_force:
    spoken: [tanker task force]
    makeUp: 1 engine, 3 tankers, 1 brush unit, 1 battalion chief
  brush_task_force:
    spoken: [brush task force]
    makeUp: 1 engine, 3 brush units, 1 tanker, 1 medic, 1 battalion chief
  hazmat:
    spoken: [hazmat assignment, hazmat task force, hazmat box, hazmat team]
    makeUp: 2 engines, 1 special service, 1 medic, HazMat 30, 1 battalion chief
  technical_rescue:
    spoken: [ATR assignment, ATR task force, ATR team, technical rescue team]
    makeUp: 1 engine, 1 medic, 1 ambulance, ATR 30, 1 brush unit, 1 ATV, 1 battalion chief
  inaccessible_person:
    spoken: [inaccessible person rescue, inland search]
    makeUp: 1 engine, 1 special service, 1 medic, 1 chase car, 1 ATV, 1 battalion chief
  ems_task_force:
    spoken: [EMS task force]
    makeUp: ask Command for the number of patients
    tiers:
      - upToPatients: 10
        makeUp: 5 ambulances (2 ALS), 1 chase car, 2 staff assists, 1 battalion chief
      - upToPatients: 25
        makeUp: >-
          MCI 1: 10 ambulances (4 ALS), 2 chase cars, 4 staff assists, 1 ambulance bus,
          1 mass casualty unit, 1 passenger bus, 1 battalion chief
      - upToPatients: 50
        makeUp: >-
          MCI 2: 15 ambulances (7 ALS), 2 chase cars, 6 staff assists, 2 ambulance buses,
          2 mass casualty units, 2 passenger buses, 1 battalion chief

# 4.2.2 and 4.2.3. Each list is in order of arrival, not of dispatch.
runningAssignments:
  hydrant:
    engine:
      - &first-engine
        title: 1st engine
        duties:
          [
            Lay the supply line,
            BIR and command,
            "360",
            Name the two-out,
            Attack line,
            Cover the FDC,
          ]
      - title: 2nd engine
        duties: [Complete the 1st engine's supply, Two-out, Back-up line, The FDC if directed]
      - title: 3rd engine
        duties: [Second water supply, Side Charlie report, Line to Charlie or above the fire]
      - &fourth-engine
        title: 4th engine
        duties: [RIC, RIC 360, Relieve the two-out]
      - title: 5th engine
        duties: [Complete the 3rd engine's supply, Report to the command post]
    truck: &trucks
      - title: 1st truck
        duties: [Side Alpha, Force entry, Primary search, Ladders, Coordinated ventilation]
      - title: 2nd truck
        duties: [Side Charlie, Ladders, Coordinated ventilation, Secondary search]
    squad: &squads
      - title: 1st rescue squad
        duties: [Truck work if no truck is there, Otherwise report to the command post]
    ems: &medics
      - title: 1st medic
        duties: [Two-out if none, Care for occupants, Rehab, Keep a way out to transport]
    chief: &chiefs
      - title: 1st command officer
        duties: [Confirm crews and counts, Assume command, Stationary command post]
  nonHydrant:
    engine:
      - *first-engine
      - title: 2nd engine
        duties: [Complete the lay, Send tank water to the 1st engine, Two-out, Back-up line]
      - title: 3rd engine
        duties: [Pump the supply line, Dump site if needed, Side Charlie report]
      - *fourth-engine
      - title: 5th engine
        duties: [Set up the fill site, Fill site officer, Tell Command when it is ready]
    tanker:
      - title: Attack tanker
        duties: [Beside the 1st engine, Supply its pump]
      - { title: 2nd tanker, duties: [Pump off at the supply line, Shuttle] }
      - { title: 3rd tanker, duties: [Pump off at the supply line, Shuttle] }
    truck: *trucks
    squad: *squads
    ems: *medics
    chief: *chiefs

timers:
  # The county's own figures.
  durationReminderSeconds: 900
  complexIncidentSeconds: 3600
  responseCheckSeconds: 240
  responseFailSeconds: 300
  routineResponseCheckSeconds: 420
  routineResponseFailSeconds: 480
  # The county says "immediately" or gives no figure; these are this project's defaults.
  maydayAnswerSeconds: 10
  buttonVerifySeconds: 30
  evacuationExitSeconds: 120
  parIntervalSeconds: 1200
  parAnswerSeconds: 30
  parRollSeconds: 180
  priorityAnswerSeconds: 10
  commandToneSeconds: 60
  birSeconds: 60
  canAnswerSeconds: 30
  ricSeconds: 300
  ridSeconds: 60
  progressReportSeconds: 600
  readbackSeconds: 30
  longTransmissionSeconds: 30
  idleCloseSeconds: 7200

conventions:
  callOrder: to
  maydayContent: who_what_where
  durationReminders: dispatch
  formalTransfer: true
  staffingContacts: [C, BC, DC, E]
  benchmarkWording:
    working_incident: working incident
    water_on_fire: water on the fire
    water_supply: water supply established
    primary_negative: primary negative
    secondary_negative: secondary negative
    under_control: fire under control
    fire_out: fire out
    utilities_controlled: utilities controlled

# Rules that `generic` runs keep its severity and words; only their clause is given here.
rules:
  mayday.declared: { clause: "4.1.5 III.A" }
  mayday.possible: { clause: "4.1.5 III.A.2, III.B.1" }
  mayday.unacknowledged: { clause: "4.1.5 III.B.1, III.C.1" }
  mayday.incomplete: { clause: "4.1.5 III.A.3" }
  mayday.no-readback: { clause: "4.1.5 III.C.2" }
  mayday.next-alarm-due: { clause: "4.1.5 III.B.3" }
  mayday.tone-due: { clause: "4.1.5 III.C.2" }
  mayday.dispatcher-due: { clause: "4.1.5 III.B.4" }
  mayday.caller-moved: { clause: "4.1.5 III.C.7.b" }
  mayday.self-deployed: { clause: "4.1.5 III.D.2" }
  mayday.cleared-without-par: { clause: "4.1.5 III.C.10" }
  mayday.end-announcement-due: { clause: "4.1.5 III.B.5" }
  button.activated: { clause: "4.1.5 III.A.4; Legacy XV.E" }
  button.notify-command: { clause: "4.1.5 III.B.2" }
  button.unverified: { clause: "Legacy XV.D" }
  evacuation.ordered: { clause: "4.1.4 III.B.2" }
  evacuation.possible: { clause: "4.1.4 III.B.2" }
  evacuation.tone-due: { clause: "4.1.4 III.B.2.a" }
  withdrawal.ordered: { clause: "4.1.4 III.A" }
  evacuation.still-inside: { clause: "4.1.4 III.B.5" }
  evacuation.reentry: { clause: "4.1.4 III.B.8" }
  evacuation.no-mode: { clause: "4.1.4 III.B.8.b" }
  par.due: { clause: "4.1.2 Procedure C.1-2" }
  par.mismatch: { clause: "4.1.2 Procedure C.3.d" }
  par.no-answer: { clause: "4.1.2 Procedure C.4" }
  par.mayday-due: { clause: "4.1.2 Procedure C.5" }
  par.incomplete: { clause: "4.1.2 Procedure C.3.e" }
  priority.traffic: { clause: "4.1.2 Procedure D" }
  priority.unacknowledged: { clause: "4.1.2 Procedure D.4" }
  safety-message.no-tone: { severity: note, clause: "4.1.2 Procedure E.2; 4.1.4 III.A.1" }
  bir.missing: { severity: note, clause: "4.1.3 III.A" }
  bir.incomplete: { severity: note, clause: "4.1.3 III.A" }
  360.incomplete: { severity: note, clause: "4.1.3 III.B.1" }
  entry.before-360: { severity: warning, clause: "4.1.3 III.B.2-4" }
  entry.basement-unknown: { severity: warning, clause: "4.2.4 III.A.3" }
  entry.without-two-out: { severity: warning, clause: "4.1.6 IV.A" }
  entry.exception: { severity: note, clause: "4.1.6 IV.C.1, IV.E.2.h" }
  entry.above-fire: { clause: "4.2.1 III.D.2.d; 4.2.4 I" }
  entry.solo: { clause: "4.1.7 III.A.11; 4.2.1 III.C.3" }
  entry.defensive: { clause: "4.2.1 II, III.A" }
  entry.unreported: { severity: warning, clause: "4.1.3 III.C.1" }
  entry.incomplete: { severity: note, clause: "4.1.3 III.C.1" }
  entry.merged-with-360: { severity: note, clause: "4.1.3 III.C" }
  exit.no-count: { severity: note, clause: "4.1.3 III.C.2" }
  can.incomplete: { severity: note, clause: "4.1.3 III.D" }
  can.no-answer: { clause: "4.1.3 III.D" }
  ric.missing: { severity: warning, clause: "4.1.6 IV.E.1" }
  ric.understaffed: { severity: warning, clause: "4.1.6 IV.E.1" }
  water.unidentified: { severity: note, clause: "4.1.3 III.A.1; 4.2.2 III.A.1" }
  fdc.unaddressed: { severity: note, clause: "4.2.5 IV.A" }
  crew.relocated: { severity: note, clause: "4.1.7 III.A.12" }
  basement.attack-entrance: { severity: note, clause: "4.2.4 III.A" }
  search.same-crew: { severity: note, clause: "4.2.1 III.D.3.b" }
  fill-site.unidentified: { severity: note, clause: "4.2.3 III.A.1" }
  strategy.undeclared: { severity: note, clause: "4.2.2 III.B.2" }
  size-up.no-ric-360: { severity: note, clause: "4.1.6 IV.E.2.d" }
  progress.missing: { severity: note, clause: "4.1.3 III.E.1" }
  progress.incomplete: { severity: note, clause: "4.1.3 III.E.3, III.F" }
  command.en-route: { severity: note, clause: "4.1.1 IV.A.3" }
  command.transfer-incomplete: { severity: note, clause: "4.1.1 IV.E" }
  command.unnamed: { severity: note, clause: "4.1.1 III.E.7" }
  command.span: { severity: note, clause: "4.1.1 III.F.4" }
  command.no-final-report: { severity: note, clause: "4.1.3 III.F" }
  command.officer-due:
    severity: prompt
    clause: "4.1.1 III.E.2"
    say: "{dispatch} to Command, this is a complex incident. I am alerting a command officer."
  command.terminated-crews-inside: { clause: "4.1.7 III.A.4" }
  idr.due: { clause: "4.1.2 Procedure B" }
  rid.due:
    severity: prompt
    clause: "4.1.9 III.A.1"
    say: "{dispatch} to Command, would you like the RID started?"
  notify.due:
    severity: prompt
    clause: "4.1.2 Policy C.2; Legacy XIX"
    say: "{dispatch} to Command, {detail}"
  staffing.short:
    severity: prompt
    clause: "4.1.8 IV.I"
    say: "{dispatch} to {unit}, your assignment has {detail}. Do you want it backed up?"
  backup.cancel-due:
    severity: prompt
    clause: "4.1.8 IV.F"
    say: "{dispatch} to {unit}, the assignment is filled. You are cancelled."
  response.check:
    severity: prompt
    clause: "Legacy XXII.A"
    say: "{dispatch} to {unit}, response check on {box}."
  response.failed:
    severity: prompt
    clause: "Legacy XII.B, XXII.B"
    say: "{dispatch} to Command, {unit} has not responded. Do you want it replaced?"
  mutual-aid.brief-due:
    severity: prompt
    clause: "4.1.2 Policy D.10"
    say: "{unit}, we have you responding. Operations are on our {talkgroup}; no verbal is needed there."
  request.not-command: { severity: note, clause: "4.1.2 Policy D.4.a" }
  request.named-unit: { severity: note, clause: "4.1.2 Policy D.4.c" }
  talkgroup.restrict-due: { clause: "4.1.2 Procedure F.2, F.4" }
  talkgroup.restricted-traffic: { clause: "4.1.2 Procedure F.3" }
  talkgroup.lift-not-command: { severity: note, clause: "4.1.2 Procedure F.4.c" }
  talkgroup.unmonitored: { clause: "4.1.2 Procedure A.3.a.iv" }
  talkgroup.release-due:
    severity: prompt
    clause: "4.1.2 Procedure A.3.b"
    say: "{dispatch} to Command, can your remaining units switch to Alpha 2?"
  talkgroup.exhausted:
    severity: prompt
    clause: "4.1.2 Procedure A.3.a"
    say: "{dispatch} to units on {box}, stand by for a talkgroup."
  phrase.responding-on-tac: { severity: note, clause: "4.1.2 Policy D.2.b" }
  phrase.no-staffing: { severity: note, clause: "4.1.2 Policy D.1" }
  phrase.order: { severity: note, clause: "4.1.2 Policy A.2" }
  phrase.ten-code: { severity: note, clause: "4.1.2 Policy C" }
  phrase.no-readback: { severity: note, clause: "4.1.2 Policy A.3" }
  phrase.transport-incomplete: { severity: note, clause: "4.1.2 Policy D.5" }
  status.no-reason: { severity: note, clause: "4.1.2 Policy C.1" }
  phrase.too-long: { severity: note, clause: "4.1.2 Policy B.2" }
  phrase.stepped-on: { severity: note, clause: "4.1.2 Policy B.1" }

# The county's gas and power companies.
phrases:
  notification.utilities: [BGE, BG and E, Potomac Edison]
