import type { Profile } from "@fireground/model";
import { type Concept, conceptNamed } from "./concepts.ts";

interface ProfileWording {
  concept: Concept;
  value: string;
  wording: string;
}

const ZONES = new Map(Object.entries({ A: "Alpha", B: "Bravo", C: "Charlie", D: "Delta" }));

/** The words that a department adds to the lexicon. */
export function profileWordings(profile: Profile): ProfileWording[] {
  const all: ProfileWording[] = [];
  function add(concept: Concept, value: string, wordings: readonly string[]): void {
    for (const wording of wordings) all.push({ concept, value, wording });
  }

  add("dispatcher", "dispatcher", profile.dispatchNames);
  add("stranger", "department", Object.keys(profile.mutualAid));
  for (const [id, { label, aliases }] of Object.entries(profile.talkgroups)) {
    const zone = /^[A-Z]\d+$/.test(id) && ZONES.get(id.charAt(0));
    const names = [
      id,
      ...aliases,
      ...(label ? [label] : []),
      ...(zone ? [`${zone} ${id.slice(1)}`] : []),
    ];
    add("talkgroup_name", id, names);
  }
  for (const [key, { spoken }] of Object.entries(profile.resources))
    add("resource_name", key, spoken);
  for (const { callTypes } of Object.values(profile.callClasses))
    add("call_type", "call_type", callTypes);
  for (const { spoken } of Object.values(profile.unitTypes)) {
    add("resource", "resource", [...spoken, ...spoken.map((name) => `${name}s`)]);
  }
  for (const [name, wording] of Object.entries(profile.conventions.benchmarkWording)) {
    // The lexicon reads a bare "all clear" by its context, which a department's wording must not undo.
    if (wording.toLowerCase() !== "all clear") add("benchmark", name, [wording]);
  }
  for (const [name, wordings] of Object.entries(profile.phrases)) {
    const meaning = conceptNamed(name);
    if (meaning) add(meaning.concept, meaning.value, wordings);
  }
  return all;
}
