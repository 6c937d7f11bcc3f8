format: 1
title: Transfer of command
description: >-
  The chief arrives last, with two crews already inside, and must confirm their places, tasks and
  counts before taking over.
incidents:
  - callType: House Fire
    units: [E21, E51, T2, E81, M29, E61, T5, E111, BC102]
    events:
      - { type: par, seconds: [45, 75] }
