format: 1
title: Basement fire
description: >-
  Only smoke shows from the street; the 360 finds fire in a walk-out basement. Nobody may work
  above it until there is water on it.
incidents:
  - callType: House Fire
    building: { basement: walk_out }
    fire: { floor: -1 }
    occupants: accounted
