export interface Starter {
  name: string;
  extends: string;
  department: string;
  timezone: string;
}

/** A new profile's text. It works as it is, and also with any of its examples uncommented. */
export function starterProfile(starter: Starter): string {
  const text = (value: string): string => JSON.stringify(value);
  return `## A department's doctrine. It holds only what differs from the profile that it extends.
## Lines with one "#" are examples: remove the "# " to use them.
##   fireground profile check FILE    finds mistakes
##   fireground profile show FILE     prints every setting, the inherited ones too
format: 1
name: ${text(starter.name)}
extends: ${text(starter.extends)}
department: ${text(starter.department)}
timezone: ${text(starter.timezone)}

## What crews call the dispatcher. The first is used in prompts.
# dispatchNames: [Metro, Dispatch]

## Kinds of unit, by the prefix that they carry in events and findings.
# unitTypes:
#   E: { spoken: [Engine, Wagon] }
#   FB: { spoken: [Fireboat], role: other, staffing: 2 }

## Call signs that follow no pattern, with the ways that they are said.
# namedUnits:
#   FM1: [Fire Marshal One]

## Radio ids, singly or by pattern. The first match wins.
# radios:
#   - { id: 7001, unit: BC1 }
#   - { id: '71(\\d\\d)1', unit: E$1-A }

## Talkgroups are added to the inherited ones, unless "replaces: [talkgroups]" starts afresh.
## Give as aliases every other name: spoken, written, and the recorder's decimal id.
# talkgroups:
#   DISP: { use: main, aliases: [Fire Dispatch, 1001] }
#   TAC1: { use: fireground, aliases: [Tactical 1, 1011] }
#   TAC2: { use: support, supports: TAC1, aliases: [Tactical 2, 1012] }

## The order in which fires are given a talkgroup.
# firegrounds: [TAC1]

## Call types, with their talkgroup and minimum staffing.
# callClasses:
#   structure: { callTypes: [Full Assignment], talkgroup: fireground, staffing: 15 }

## Local wordings, added to those that every profile understands.
## "fireground profile concepts" lists the keys.
# phrases:
#   evacuation_order: [abandon ship]

# timers:
#   parIntervalSeconds: 900
#   durationReminderSeconds: 600

## Change a rule's severity (emergency, warning, prompt, note), clause or words, or switch it off.
# rules:
#   entry.solo: { severity: emergency, clause: SOG 12.3 }
#   par.due: { say: "{dispatch} to Command, time for a roll call." }
#   mayday.no-readback: off
`;
}
