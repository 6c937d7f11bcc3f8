format: 1
title: Vehicle rescue
description: A collision with one patient trapped. The squad cuts; the medic transports.
incidents:
  - kind: vehicle_rescue
