format: 1
title: Silent emergency button
description: >-
  A button is pressed inside and nobody speaks. The ECC tells Command and challenges the radio;
  with no answer, Command declares the MAYDAY.
incidents:
  - callType: House Fire
    events:
      - { type: button, crew: attack, outcome: silent, seconds: [60, 120] }
