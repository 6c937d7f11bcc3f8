# Carroll County, Maryland: the older 800 MHz communications manual, for replaying its recordings.
# Rules that it is silent on keep their later clause.
format: 1
name: carroll-legacy
extends: carroll-2023
replaces: [talkgroups]

# The manual gives each fireground unmonitored tactical talkgroups without numbering them; the
# four that follow each fireground are this project's reading.
talkgroups:
  "1": { label: Main, use: main, aliases: [Main 1, Talkgroup 1, TG1] }
  "2": { label: Talkgroup 2, use: operations, aliases: [TG2] }
  "5": { label: Talkgroup 5, use: operations, aliases: [TG5] }
  "6": { label: Talkgroup 6, use: operations, aliases: [TG6] }
  "10": { label: Talkgroup 10, use: fireground, aliases: [TG10] }
  "11": { label: Talkgroup 11, use: support, supports: 10, aliases: [TG11] }
  "12": { label: Talkgroup 12, use: support, supports: 10, aliases: [TG12] }
  "13": { label: Talkgroup 13, use: support, supports: 10, aliases: [TG13] }
  "14": { label: Talkgroup 14, use: support, supports: 10, aliases: [TG14] }
  "15": { label: Talkgroup 15, use: fireground, aliases: [TG15] }
  "16": { label: Talkgroup 16, use: support, supports: 15, aliases: [TG16] }
  "17": { label: Talkgroup 17, use: support, supports: 15, aliases: [TG17] }
  "18": { label: Talkgroup 18, use: support, supports: 15, aliases: [TG18] }
  "19": { label: Talkgroup 19, use: support, supports: 15, aliases: [TG19] }
  "20": { label: Talkgroup 20, use: fireground, aliases: [TG20] }
  "21": { label: Talkgroup 21, use: support, supports: 20, aliases: [TG21] }
  "22": { label: Talkgroup 22, use: support, supports: 20, aliases: [TG22] }
  "23": { label: Talkgroup 23, use: support, supports: 20, aliases: [TG23] }
  "24": { label: Talkgroup 24, use: support, supports: 20, aliases: [TG24] }
  "25": { label: Talkgroup 25, use: fireground, aliases: [TG25] }
  "26": { label: Talkgroup 26, use: support, supports: 25, aliases: [TG26] }
  "27": { label: Talkgroup 27, use: support, supports: 25, aliases: [TG27] }
  "28": { label: Talkgroup 28, use: support, supports: 25, aliases: [TG28] }
  "29": { label: Talkgroup 29, use: support, supports: 25, aliases: [TG29] }
  "33": { label: ADMIN, monitored: false, aliases: [Talkgroup 33, TG33] }

firegrounds: [10, 15, 20, 25]

callClasses:
  collision: { talkgroup: 5 }
  collision_rescue: { talkgroup: 5 }
  cardiac_arrest: { talkgroup: 5 }
  medical: { talkgroup: 5 }
  hazmat: { talkgroup: 2 }
  local: { talkgroup: 2 }
  routine_service: { talkgroup: 2 }

conventions:
  callOrder: to
  birElements: [stories, occupancy, conditions, command]
  benchmarkWording: { primary_negative: all clear }

rules:
  bir.missing: { clause: Legacy Appendix A B.3 }
  bir.incomplete: { clause: Legacy Appendix A B.3 }
  talkgroup.restrict-due:
    clause: Legacy XV.C
  talkgroup.restricted-traffic:
    clause: Legacy XX.A
    say: "{dispatch} to {unit}, emergency traffic only."
  talkgroup.release-due:
    { say: "{dispatch} to Command, can your remaining units switch to Talkgroup 2?" }
  talkgroup.unmonitored: { clause: Legacy XV.B }
  phrase.order: { clause: Legacy XV.D }
  phrase.responding-on-tac: { clause: Legacy XIV.E }
  # The manual itself uses ten-codes, and defines "copy" as needing no readback.
  phrase.ten-code: { enabled: false }
  phrase.no-readback: { enabled: false }
