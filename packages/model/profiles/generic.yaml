# Any department, with no set-up: the life-safety rules, common call signs, and whatever units and
# talkgroups are heard. Its timers are this project's defaults, not any department's.
format: 1
name: generic
department: Fire department
timezone: UTC

dispatchNames:
  [
    Dispatch,
    Fire Alarm,
    County,
    Control,
    Communications,
    Central,
    Fire Control,
    Fire Dispatch,
    Headquarters,
  ]

# `staffing` is assumed when a unit states none.
unitTypes:
  E: { spoken: [Engine, Pumper], written: [Eng], role: engine }
  ET: { spoken: [Engine-Tanker], role: engine }
  Q: { spoken: [Quint], role: truck }
  T: { spoken: [Truck, Ladder], written: [L, TRK, LAD], role: truck }
  TW: { spoken: [Tower, Tower Ladder], written: [TO, TL, TWR], role: truck }
  RS: { spoken: [Rescue Squad, Squad, Rescue, Heavy Rescue], written: [S, SQ, R], role: squad }
  TK: { spoken: [Tanker, Tender], written: [TNK, TKR], role: tanker }
  B: { spoken: [Brush], written: [BR], role: brush }
  U: { spoken: [Utility], role: utility }
  M: { spoken: [Medic, Paramedic], role: ems, staffing: 2 }
  A: { spoken: [Ambulance], written: [AMB], role: ems, staffing: 2 }
  EMS: { spoken: [EMS], role: ems_officer, staffing: 1 }
  C: { spoken: [Chief, Car], role: chief, staffing: 1 }
  BC: { spoken: [Battalion, Battalion Chief], written: [BAT, BATT], role: chief, staffing: 1 }
  DC: { spoken: [Deputy, Deputy Chief], role: chief, staffing: 1 }
  HM: { spoken: [HazMat], role: other }
  AU: { spoken: [Air Unit], role: other }

mdtCodes:
  E: responding
  A: on_scene
  STG: staging
  AC: in_area
  AOS: available_on_scene
  AOR: available
  AIQ: in_quarters
  EH: transporting
  AH: at_hospital
  ELZ: to_landing_zone
  ALZ: at_landing_zone
  UOS: unavailable_on_scene
  UOR: out_of_service
  UIQ: unavailable_in_quarters

# A call type takes the class that lists it, or else the one with the longest keyword in it.
callClasses:
  structure:
    keywords:
      [
        structure fire,
        house fire,
        building fire,
        apartment fire,
        dwelling fire,
        barn fire,
        working fire,
        box alarm,
      ]
    structure: true
    durationReminders: true
  medical:
    keywords: [medical, ems, sick, fall, injury, chest pain, breathing, lift assist]
    medical: true

resources:
  second_alarm: { spoken: [second alarm, next alarm, additional alarm] }

timers:
  durationReminderSeconds: 600

conventions:
  callOrder: either
  maydayContent: either
  durationReminders: working

rules:
  mayday.declared:
    severity: emergency
    clause: MAYDAY practice
    say: "{dispatch} to Command, MAYDAY from {unit}. Did you copy?"
  mayday.possible:
    severity: warning
    clause: MAYDAY practice
    say: "{dispatch} to Command, check on {unit}, possible MAYDAY."
  mayday.unacknowledged:
    severity: emergency
    clause: MAYDAY practice
    say: "{dispatch} to Command, you have a MAYDAY from {unit}. Acknowledge."
  mayday.incomplete: { severity: note, clause: MAYDAY practice }
  mayday.no-readback: { severity: note, clause: MAYDAY practice }
  mayday.next-alarm-due:
    severity: prompt
    clause: MAYDAY practice
    say: "{dispatch} to Command, the next alarm is being dispatched for the MAYDAY."
  mayday.tone-due:
    severity: prompt
    clause: MAYDAY practice
    say: "(Alert tone) {dispatch} to all units, a MAYDAY has been declared on {box}."
  mayday.dispatcher-due:
    severity: prompt
    clause: MAYDAY practice
    say: "{dispatch} to Command, a dispatcher is dedicated to {talkgroup}."
  mayday.caller-moved: { severity: warning, clause: MAYDAY practice }
  mayday.self-deployed: { severity: warning, clause: MAYDAY practice }
  mayday.cleared-without-par: { severity: warning, clause: MAYDAY practice }
  mayday.end-announcement-due:
    severity: prompt
    clause: MAYDAY practice
    say: "{dispatch} to all units, the MAYDAY on {box} is cleared. Resume normal operations."
  button.activated:
    severity: emergency
    clause: Emergency button practice
    say: "{dispatch} to {unit}, I have your emergency button. Confirm or deny."
  button.notify-command:
    severity: prompt
    clause: Emergency button practice
    say: "{dispatch} to Command, emergency button activation from {unit}."
  button.unverified: { severity: emergency, clause: Emergency button practice }
  evacuation.ordered: { severity: emergency, clause: Evacuation practice }
  evacuation.possible:
    severity: warning
    clause: Evacuation practice
    say: "{dispatch} to Command, confirm, are you ordering an evacuation?"
  evacuation.tone-due:
    severity: prompt
    clause: Evacuation practice
    say: "(Evacuation tone) {dispatch} to all units on {box}, evacuate the structure immediately."
  withdrawal.ordered: { severity: warning, clause: Evacuation practice }
  evacuation.still-inside:
    severity: emergency
    clause: Evacuation practice
    say: "{dispatch} to Command, {unit} has not reported out."
  evacuation.reentry: { severity: emergency, clause: Evacuation practice }
  evacuation.no-mode: { severity: note, clause: Evacuation practice }
  par.due:
    severity: prompt
    clause: Accountability practice
    say: "{dispatch} to Command, a PAR is due."
  par.mismatch: { severity: warning, clause: Accountability practice }
  par.no-answer: { severity: warning, clause: Accountability practice }
  claim.unconfirmed:
    severity: prompt
    clause: Accountability practice
    say: "{dispatch} to {unit}, {detail}."
  par.mayday-due:
    severity: emergency
    clause: Accountability practice
    say: "{dispatch} to Command, {unit} is not accounted for. Are you declaring a MAYDAY?"
  par.incomplete: { severity: note, clause: Accountability practice }
  priority.traffic: { severity: warning, clause: Priority traffic practice }
  priority.unacknowledged:
    severity: warning
    clause: Priority traffic practice
    say: "{dispatch} to Command, {unit} has priority traffic."
  entry.above-fire: { severity: warning, clause: Entry practice }
  entry.solo: { severity: warning, clause: Entry practice }
  entry.defensive: { severity: warning, clause: Entry practice }
  can.no-answer: { severity: warning, clause: Accountability practice }
  command.terminated-crews-inside: { severity: warning, clause: Accountability practice }
  crew.cautions:
    severity: prompt
    clause: Project Mayday study, not a procedure
    say: "{dispatch} to Command, for {unit} we have heard {detail}."
  idr.due:
    severity: prompt
    clause: Incident clock practice
    say: "{dispatch} to Command, you are {detail} into the incident."
  talkgroup.restrict-due:
    severity: prompt
    clause: MAYDAY practice
    say: "(Announcement tone) {dispatch} to all units on {box}, the talkgroup is {detail} per Command."
  talkgroup.restricted-traffic:
    severity: prompt
    clause: MAYDAY practice
    say: "{dispatch} to {unit}, the talkgroup is restricted. Hold your traffic."
  talkgroup.unmonitored: { severity: warning, clause: MAYDAY practice }
