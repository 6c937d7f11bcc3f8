import { buttonRules } from "./button.ts";
import { cautionRules } from "./cautions.ts";
import { claimRules } from "./claims.ts";
import { commandRules } from "./command.ts";
import { crewRules } from "./crews.ts";
import { disciplineRules } from "./discipline.ts";
import { entryRules } from "./entry.ts";
import { evacuationRules } from "./evacuation.ts";
import { maydayRules } from "./mayday.ts";
import { parRules } from "./par.ts";
import { priorityRules } from "./priority.ts";
import { reminderRules } from "./reminders.ts";
import type { RadioRule, Rule } from "./rule.ts";
import { sizeUpRules } from "./size-up.ts";
import { staffingRules } from "./staffing.ts";
import { talkgroupRules } from "./talkgroups.ts";

export type AnyRule = Rule | RadioRule;

export const RULES_BY_SUBJECT: Record<string, AnyRule[]> = {
  MAYDAY: maydayRules,
  "Emergency button": buttonRules,
  "Evacuation and withdrawal": evacuationRules,
  PAR: parRules,
  "Claims of safety": claimRules,
  "Priority traffic": priorityRules,
  "Size-up and progress": sizeUpRules,
  Entry: entryRules,
  "Crews at work": crewRules,
  Cautions: cautionRules,
  Command: commandRules,
  Reminders: reminderRules,
  "Response and staffing": staffingRules,
  Talkgroups: talkgroupRules,
  "Radio discipline": disciplineRules,
};

export const RULES: AnyRule[] = Object.values(RULES_BY_SUBJECT).flat();
