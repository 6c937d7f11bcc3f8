format: 1
title: Obvious rescue
description: >-
  An occupant is at an upper window on arrival. The first officer hands the 360 on and goes in
  before there is a two-out.
incidents:
  - callType: House Fire with Rescue
    building: { stories: 2 }
    obviousRescue: true
