format: 1
title: House fire, by the book
description: A room-and-contents fire in the hydrant area. Nobody slips and nothing goes wrong.
settings:
  mistakeRate: 0
  eagerTalkerRate: 0
incidents:
  - callType: House Fire
    events:
      - { type: par, seconds: [120, 180] }
