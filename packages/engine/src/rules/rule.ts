// What a rule is, and what it is given to work with.
import type { RuleId } from "@fireground/model";
import type { Doctrine } from "../doctrine.ts";
import type { Conversation } from "../machines/conversation.ts";
import type { Facts } from "../machines/incident/facts.ts";
import type { Phase } from "../machines/incident/machine.ts";
import type { Zones } from "../machines/zone/zones.ts";
import type { Call, SignalOf, SignalType } from "../signals.ts";

/** A finding before it is raised. */
export interface Draft {
  /** Tells one condition from another under the same rule. It defaults to the unit. */
  key?: string;
  unit?: string | null;
  message: string;
  missing?: string[];
  /** Fill `{detail}` and, in place of the unit, `{unit}` in the words to say. */
  detail?: string;
  addressee?: string;
  /** A deadline for upkeep, which the dispatcher's queue does not show. */
  unlisted?: true;
}

/** An open finding or a running deadline, as its rule sees it again. */
export interface Condition {
  key: string;
  unit: string | null;
  /** The time of the call that began it. */
  sinceMs: number;
}

/** A rule's window on the radio. Its verbs all act under that rule's own id. */
export interface RadioContext {
  readonly doctrine: Doctrine;
  readonly zones: Zones;
  /** The call being judged; while a deadline fires, a silent one at that time. */
  readonly call: Call;
  /** Absent for traffic that belongs to no incident. */
  readonly facts?: Facts;
  readonly before?: Facts;
  /** "Engine 91" for E91. */
  name(unit: string | null | undefined): string;
  /** Raises a finding, or adds this call to the one that is open. */
  raise(draft: Draft): void;
  /** Raises it at `dueMs` unless it is settled first. A repeat does not put the time back. */
  expect(dueMs: number, draft: Draft): void;
  /** Adds this call to an open finding's evidence, and may reword it. */
  amend(draft: Draft): void;
  /** Adds this call to an open finding's evidence, and leaves its words. */
  cite(key?: string): void;
  /** Clears the finding and drops the deadline. */
  clear(key?: string): void;
  isOpen(key?: string, rule?: RuleId): boolean;
  isExpected(key?: string): boolean;
}

/** The same, on an incident. */
export interface RuleContext extends RadioContext {
  /** The incident after the signal, and before it. */
  readonly facts: Facts;
  readonly before: Facts;
  readonly phase: Phase;
  readonly phaseBefore: Phase;
  readonly conversation: Conversation;
  /** Tells the incident's machine, and every rule, that a roll's time is up. */
  timeOutRoll(unit: string | undefined): void;
}

interface RuleOn<On> {
  id: RuleId;
  /** When it is raised and when it clears, for the rule reference. */
  summary: string;
  /** It rests on something not having been heard, so it holds back while calls have no words. */
  notHeard?: true;
  /** Its deadlines move the machine, so they run even when its findings are switched off. */
  keepsTime?: true;
  /** What its deadline waits for, as the dispatcher's queue shows it. */
  awaits?: string;
  on: { [Type in SignalType]?: (context: On, signal: SignalOf<Type>) => void };
  /** Asked after every call: true clears the finding, or drops the deadline. */
  settled?: (context: On, condition: Condition) => boolean;
  /** What to do at a deadline, when that is more than raising its draft. */
  due?: (context: On, draft: Draft, condition: Condition) => void;
}

export type Rule = RuleOn<RuleContext> & { anywhere?: never };
/** A rule that also runs on traffic that belongs to no incident. */
export type RadioRule = RuleOn<RadioContext> & { anywhere: true };

/** The names whose value is absent. */
export function lacking(elements: Record<string, unknown>): string[] {
  return Object.keys(elements).filter((name) => {
    const value = elements[name];
    return value === undefined || value === null || value === false;
  });
}

/** "a, b or c" */
export function either(items: readonly string[]): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} or ${items.at(-1)}`;
}

/** “wedged”, “can't move” */
export function quoted(phrases: readonly string[] = []): string {
  return phrases.map((phrase) => `“${phrase}”`).join(", ");
}
