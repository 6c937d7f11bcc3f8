# Carroll County, Maryland. Written from descriptions of its pages: no real page was seen, and the
# county has not checked these. Try them on yours with `fireground cad try`.
callTypes:
  HF: House Fire
  BF: Building Fire
  BF RESC: Building Fire with Rescue
  BOX: Box Alarm
  BOX/HLH: Building Fire with High Life Hazard
  STRUC: Structure Alarm
  LOCAL: Local Alarm
  CHIM: Chimney Fire
  APPL: Appliance Fire
  BARN: Barn Fire
  COLL: Collapse
  MA: Mutual Aid

# The descriptions name only these. Add the rest under `cad.towns` in your profile.
towns: [WEST, SYKE, HAMP, TANE, AIRY]

layouts:
  carroll-bar:
    about: Carroll County's thirteen fields between bars, since January 2025
    delimited:
      separator: "|"
      # Not read: cross streets, coordinates, the caller's name, notes, and one unused field.
      fields:
        [
          date,
          time,
          address,
          skip,
          call_type,
          units,
          incident,
          box,
          skip,
          skip,
          notes,
          skip,
          talkgroup,
        ]
      leastFields: 8
    reAlert: [RE-ALERT!]
    doNotRespond: [DO NOT RESPOND]

  carroll-short:
    about: Carroll County's short page
    contains: ["CT:", "DUE:"]
    labelled:
      "CT:": [call_type, address, town]
      "BOX:": [box]
      "DUE:": [units, incident, time]
    reAlert: [RE-ALERT!]
    doNotRespond: [DO NOT RESPOND]

  carroll-fastalert:
    about: Carroll County's page as FASTalert relays it
    subject: ALERT!!
    delimited: { separator: "\n", fields: [call_type, box, units, address] }
    incidentIn: subject
    incidentPrefix: F

  carroll-event-print:
    about: Carroll County's closing report, of which only the incident number is read
    subject: Event Print
    labelled: {}
    incidentIn: text
    incidentPrefix: F
    closing: true
