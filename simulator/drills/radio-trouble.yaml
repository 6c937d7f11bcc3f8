format: 1
title: Radio trouble
description: >-
  The site loses channels and then falls into failsoft. Later, a member in distress calls on the
  water supply talkgroup, where only the button's alarm reaches the ECC.
incidents:
  - callType: House Fire
    events:
      - { type: channel_loss, channels: 6, after: arrival, seconds: 30, forSeconds: 120 }
      - { type: dead_spot, crew: search, after: entry, seconds: 60, forSeconds: 45 }
      - { type: failsoft, seconds: 60, forSeconds: 60 }
      - { type: mayday, crew: attack, on: support, seconds: [200, 240] }
