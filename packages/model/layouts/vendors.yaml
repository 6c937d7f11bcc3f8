# Dispatch systems and paging relays. Written from descriptions, and every site sets up its own
# fields. Try them on yours with `fireground cad try`, and copy one into your profile to change it.
layouts:
  spillman:
    about: Motorola Flex (Spillman), labelled lines
    labelled:
      "INCIDENT #": [incident]
      "REPORTED:": [time]
      "Nature:": [call_type]
      "Address:": [address]
      "Zone:": [box]
      "City:": [town]
      "Responding Units:": [units]

  premierone:
    about: Motorola PremierOne, HTML mail
    labelled:
      "Status:": [status]
      "Inc #:": [incident]
      # The description is preferred to the code, since it comes first here.
      "Inc Desc:": [call_type]
      "Inc Type:": [call_type]
      "Location:": [address]
      "UNITS DISPATCHED:": [units]

  ossi:
    about: OSSI, one site's order of fields
    delimited: { separator: ";", prefix: "CAD:", fields: [time, call_type, talkgroup, address] }

  new-world:
    about: Tyler New World's call export, an XML file for each change
    contains: [AgencyContext]
    only:
      - Call/AgencyContexts/AgencyContext[AgencyType=Fire]
      - Call/AgencyContexts/AgencyContext[AgencyType=EMS]
    paths:
      call_id: [Call/CallId]
      incident:
        - Call/Incidents/Incident[AgencyType=Fire]/Number
        - Call/Incidents/Incident/Number
        - Call/CallNumber
      call_type:
        - Call/AgencyContexts/AgencyContext[AgencyType=Fire]/CallType
        - Call/AgencyContexts/AgencyContext[AgencyType=EMS]/CallType
        - Call/AgencyContexts/AgencyContext/CallType
      talkgroup:
        - Call/AgencyContexts/AgencyContext[AgencyType=Fire]/RadioChannel
        - Call/AgencyContexts/AgencyContext[AgencyType=EMS]/RadioChannel
      address: [Call/Location/FullAddress]
      alarm: [Call/AlarmLevel]
      time: [Call/CreateDateTime]
      status: [Call/ClosedFlag]
    closedWhen: ["true"]
    unitTimes:
      each: [Call/AssignedUnits/Unit]
      unit: [UnitNumber]
      times:
        dispatched: [DispatchDateTime]
        responding: [EnrouteDateTime]
        staging: [StagedDateTime]
        on_scene: [ArriveDateTime]
        available: [ClearDateTime]

  eido:
    about: NENA's Emergency Incident Data Object, JSON
    contains: [incidentComponent]
    paths:
      call_id: [$id]
      incident: [incidentComponent/internalIncidentId]
      call_type:
        - incidentComponent/incidentTypeInternalText
        - incidentComponent/incidentTypeCommonRegistryText
      address: [incidentComponent/locationReference/locationDescriptionText]
      time: [lastUpdateTimeStamp]
      status: [incidentComponent/incidentStatusCommonRegistryText]
    unitTimes:
      each: [emergencyResourceComponent]
      unit: [emergencyResourceName]
      status: [secondaryUnitStatusRegistryText]
      statuses:
        EnRoute: responding
        Staging: staging
        Arrived: on_scene
        OnScene: on_scene
        Cleared: available

  active911:
    about: Active911's mail
    labelled:
      "CALL:": [call_type]
      "ADDR:": [address]
      "CITY:": [town]
      "ID:": [incident]
      "MAP:": [box]
      "UNIT:": [units]
      "DATE/TIME:": [time]

  resgrid:
    about: Resgrid's mail
    delimited:
      separator: "|"
      fields: [incident, call_type, skip, address, box, skip, notes]

  first-due:
    about: First Due's dispatches, JSON
    contains: [unit_codes]
    paths:
      incident: [id]
      call_type: [type]
      address: [address]
      units: [unit_codes]
      time: [created_at]
