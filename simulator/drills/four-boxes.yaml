format: 1
title: Four boxes on a full system
description: >-
  Four fires in four minutes take every fireground talkgroup, on a site with too few channels.
  Calls queue, and then a MAYDAY needs a channel.
settings:
  voiceChannels: 4
  otherUsersErlangs: 1
incidents:
  - callType: House Fire
    events:
      - { type: full_system, seconds: 30, forSeconds: 150 }
      - { type: mayday, seconds: [80, 120] }
  - {
      callType: Building Fire,
      atSeconds: [50, 80],
      building: { use: apartment building, stories: 3 },
    }
  - { callType: House Fire, atSeconds: [120, 160], hydrant: false }
  - { callType: House Fire, atSeconds: [200, 240] }
