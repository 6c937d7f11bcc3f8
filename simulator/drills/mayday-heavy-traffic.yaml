format: 1
title: MAYDAY under heavy traffic
description: >-
  Other agencies fill the site and the fireground is busy when a member of the search crew goes
  down. The emergency button bumps whoever is talking.
settings:
  voiceChannels: 4
  mistakeRate: 0.01
  turnoutSeconds: [15, 40]
  travelSeconds: [50, 80]
  arrivalGapSeconds: [15, 25]
incidents:
  - callType: House Fire
    building: { stories: 2 }
    events:
      - { type: full_system, seconds: 20, forSeconds: 120 }
      - { type: heavy_traffic, seconds: 20, forSeconds: 180 }
      - { type: mayday, crew: search, seconds: [50, 70], duringTraffic: true }
