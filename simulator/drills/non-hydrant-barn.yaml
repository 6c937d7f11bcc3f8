format: 1
title: Barn fire with no hydrants
description: >-
  Water comes by tanker shuttle, which runs on a support talkgroup that the ECC does not monitor.
incidents:
  - callType: Barn Fire
    hydrant: false
    building: { use: barn, stories: 2, constructionType: 5, basement: none }
    fire: { showing: fire }
    occupants: accounted
