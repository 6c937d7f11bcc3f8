format: 1
title: Two MAYDAYs at once
description: >-
  A second crew calls a MAYDAY while the RIC is going after the first. Command presses its own
  button to be heard.
settings:
  commanderPressesButton: true
incidents:
  - callType: House Fire
    building: { stories: 2 }
    events:
      - { type: mayday, crew: search, seconds: [80, 100] }
      - { type: mayday, crew: attack, seconds: [110, 170] }
