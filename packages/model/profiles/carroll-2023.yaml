# Carroll County, Maryland: SOP 4.05 of September 2023, with the older 800 MHz manual where that
# is silent. Rules that neither covers keep their 2025 clause.
format: 1
name: carroll-2023
extends: carroll-2025
replaces: [resources]

mdtCodes: { AM: available, AOV: available, AR: on_scene, TR: transporting }

resources:
  rid:
    spoken: [working fire dispatch, RID, rapid intervention dispatch]
    makeUp: 1 engine, 1 ambulance, 1 air unit
  second_alarm:
    spoken: [second alarm, next alarm, additional alarm]
    makeUp: the next due stations, 1 air unit, 1 medic
  ems_task_force:
    spoken: [medical task force, EMS task force]
    makeUp: 2 medics, 1 BLS unit, 1 support piece
  rescue_task_force:
    spoken: [rescue task force]
    makeUp: 1 medic, 2 BLS units, 1 engine, 2 squads
  brush_task_force:
    spoken: [brush task force]
    makeUp: 3 brush units, 1 engine, 1 tanker
  tanker_task_force:
    spoken: [tanker task force]
    makeUp: 3 tankers, 1 engine, 1 water supply piece
  fire_task_force:
    spoken: [structure task force, fire task force]
    makeUp: 3 engines, 1 truck, 1 medic
  hazmat:
    spoken: [hazmat box, hazmat assignment]
    makeUp: 2 engines, 1 hazmat unit, 1 medic, HazMat 30

timers:
  durationReminderSeconds: 1200

conventions:
  # The SOP teaches "receiver from sender", but its own examples use both.
  callOrder: either
  maydayContent: lunar
  durationReminders: working
  birElements: [occupancy, conditions, command]
  benchmarkWording:
    working_incident: working fire
    water_on_fire: water on fire
    primary_negative: primary all clear
    secondary_negative: secondary all clear

rules:
  mayday.declared: { clause: Legacy Appendix C }
  mayday.incomplete: { clause: Legacy Appendix C C.2.a }
  mayday.next-alarm-due: { clause: Legacy XX.B }
  mayday.tone-due: { clause: Legacy XX.A }
  mayday.dispatcher-due: { clause: Legacy XX.C }
  priority.traffic: { clause: SOP 4.05 IX }
  priority.unacknowledged: { clause: SOP 4.05 IX }
  bir.missing: { clause: SOP 4.05 XI.A.4 }
  bir.incomplete: { clause: SOP 4.05 XI.A.4 }
  can.incomplete: { clause: SOP 4.05 XI.A.8 }
  command.span: { clause: SOP 4.05 V }
  idr.due: { clause: Legacy XIV.N }
  rid.due:
    clause: Legacy XVIII
    say: "{dispatch} to Command, would you like the working fire dispatch?"
  talkgroup.restrict-due: { clause: SOP 4.05 X }
  talkgroup.restricted-traffic:
    clause: SOP 4.05 X
    say: "{dispatch} to {unit}, this talkgroup is command restricted."
  phrase.responding-on-tac: { clause: SOP 4.05 XI.A.3 }
  phrase.no-staffing: { clause: SOP 4.05 XI.A.2 }
  phrase.no-readback: { clause: SOP 4.05 VI }
