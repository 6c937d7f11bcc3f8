format: 1
title: Evacuation with a missing member
description: >-
  The fire breaks through the roof and Command orders everyone out. The attack crew comes out one
  short, and the PAR turns into a MAYDAY.
incidents:
  - callType: House Fire
    fire: { showing: fire }
    events:
      - { type: evacuation, missing: attack, afterwards: defensive, seconds: [60, 100] }
