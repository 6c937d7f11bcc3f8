format: 1
title: Partial collapse
description: >-
  A crew calls priority traffic for a collapse. Command evacuates, calls the roll, and lets the
  crews back in.
incidents:
  - callType: House Fire
    events:
      - { type: collapse, afterwards: reenter, seconds: [60, 100] }
