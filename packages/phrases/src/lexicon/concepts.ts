// The lexicon: every concept with its wordings, separated by semicolons. `wording.ts` gives the
// notation. A concept with values, such as `side`, has wordings for each.
import { ACCOUNTABILITY } from "./accountability.ts";
import { BUILDINGS } from "./buildings.ts";
import { CAUTIONS } from "./cautions.ts";
import { COMMANDING } from "./command.ts";
import { DISPATCHING } from "./dispatch.ts";
import { EMERGENCIES } from "./emergencies.ts";
import { GARBLED } from "./garbled.ts";
import { GRAMMAR } from "./grammar.ts";
import { MAYDAYS } from "./mayday.ts";
import { SIZE_UP } from "./size-up.ts";
import { STATUS } from "./status.ts";
import { WORK } from "./work.ts";

export const LEXICON = {
  ...GRAMMAR,
  ...STATUS,
  ...DISPATCHING,
  ...BUILDINGS,
  ...SIZE_UP,
  ...WORK,
  ...ACCOUNTABILITY,
  ...MAYDAYS,
  ...EMERGENCIES,
  ...CAUTIONS,
  ...GARBLED,
  ...COMMANDING,
};

type Lexicon = typeof LEXICON;

/** Concepts whose values are the profile's own keys. */
type ProfileConcept = "talkgroup_name" | "resource_name";

type Values = Record<ProfileConcept, string> & {
  [Name in keyof Lexicon]: Lexicon[Name] extends string ? string : keyof Lexicon[Name];
};

export type Concept = keyof Values;
export type ValueOf<Name extends Concept> = Values[Name];

const MEANINGS = new Map<string, { concept: Concept; value: string }>();
for (const concept of Object.keys(LEXICON) as (keyof Lexicon)[]) {
  const wordings = LEXICON[concept];
  if (typeof wordings === "string") MEANINGS.set(concept, { concept, value: concept });
  else
    for (const value of Object.keys(wordings))
      MEANINGS.set(`${concept}.${value}`, { concept, value });
}

/** The keys that a profile's `phrases` may use: `mayday`, `benchmark.fire_out`. */
export const PHRASE_CONCEPTS: readonly string[] = [...MEANINGS.keys()];

export function conceptNamed(name: string): { concept: Concept; value: string } | undefined {
  return MEANINGS.get(name);
}
