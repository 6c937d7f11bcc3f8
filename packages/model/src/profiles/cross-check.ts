// What a schema cannot see: settings that are each well formed but do not fit together.
import type { Profile } from "../profile.ts";
import type { RuleId } from "../rule-ids.ts";
import { talkgroupResolver } from "../talkgroup-names.ts";
import { isTimeZone } from "../time-zone.ts";
import { type Complaint, hint, type KeyPath, keyOfPath, quoted } from "./faults.ts";
import { radioPatternFault } from "./radio-pattern.ts";

const PLACEHOLDERS = ["dispatch", "unit", "box", "talkgroup", "detail"];
const ALARMS: RuleId[] = ["mayday.declared", "button.activated", "evacuation.ordered"];

export interface CrossCheckContext {
  /** Absent when the caller has no lexicon to check `phrases` against. */
  phraseConcepts?: readonly string[];
  /** Whether a setting was written in the profile's own file. */
  isOwn(path: KeyPath): boolean;
}

export function crossCheck(profile: Profile, context: CrossCheckContext): Complaint[] {
  return [
    ...timeZone(profile),
    ...talkgroupReferences(profile),
    ...namesOf(profile).flatMap((names) => [...sharedNames(names, context)]),
    ...callSignPatterns(profile),
    ...staffingContacts(profile),
    ...orderings(profile),
    ...ruleSettings(profile),
    ...phraseConcepts(profile, context),
  ];
}

function* timeZone({ timezone }: Profile): Iterable<Complaint> {
  if (timezone === "UTC" || isTimeZone(timezone)) return;
  const advice = hint(timezone, Intl.supportedValuesOf("timeZone"));
  const message = `unknown time zone ${quoted(timezone)}`;
  yield {
    path: ["timezone"],
    message: message + (advice || "; use a name such as America/Chicago"),
  };
}

function* talkgroupReferences(profile: Profile): Iterable<Complaint> {
  const { talkgroups, firegrounds, callClasses } = profile;
  const resolve = talkgroupResolver(profile);
  const ids = Object.keys(talkgroups);

  function* known(path: KeyPath, name: string | undefined): Iterable<Complaint> {
    if (name === undefined || Object.hasOwn(talkgroups, name)) return;
    const id = resolve(name);
    const advice = id ? `; write its id, ${quoted(id)}` : hint(name, ids);
    yield { path, message: `${quoted(name)} is not a key of talkgroups${advice}` };
  }

  const listed = new Set<string>();
  for (const [index, id] of firegrounds.entries()) {
    const path = ["firegrounds", index];
    yield* known(path, id);
    if (listed.has(id)) yield { path, message: `${quoted(id)} is listed twice` };
    listed.add(id);
    if (Object.hasOwn(talkgroups, id) && talkgroups[id]?.use !== "fireground") {
      yield { path, message: `talkgroup ${quoted(id)} needs "use: fireground"` };
    }
  }
  for (const [id, { use, supports }] of Object.entries(talkgroups)) {
    const path = ["talkgroups", id, "supports"];
    yield* known(path, supports);
    if (supports !== undefined && talkgroups[supports]?.supports !== undefined) {
      yield { path, message: `${quoted(supports)} is itself a support talkgroup` };
    }
    if (use === "support" && supports === undefined) {
      const message = "is missing, so a MAYDAY here is tied to no fireground";
      yield { path, message, isWarning: true };
    }
  }
  for (const [name, { talkgroup }] of Object.entries(callClasses)) {
    const path = ["callClasses", name, "talkgroup"];
    if (talkgroup !== "fireground") yield* known(path, talkgroup);
    else if (firegrounds.length === 0) yield { path, message: "no firegrounds are listed" };
  }
}

interface Name {
  /** What the name stands for. */
  owner: KeyPath;
  path: KeyPath;
  text: string;
  /** Sharing it loses no traffic, so it is worth only a warning. */
  isLoose?: boolean;
}

/** Each group of names within which one name must mean one thing. */
function namesOf(profile: Profile): Name[][] {
  const listed = (owner: KeyPath, key: string[], texts: string[], isLoose?: boolean): Name[] =>
    texts.map((text, index) => ({ owner, path: [...owner, ...key, index], text, isLoose }));
  const section = <Entry>(
    key: keyof Profile,
    entries: Record<string, Entry>,
    names: (entry: Entry, owner: KeyPath, id: Name) => Name[],
  ): Name[] =>
    Object.entries(entries).flatMap(([text, entry]) => {
      const owner = [key, text];
      return names(entry, owner, { owner, path: owner, text });
    });
  return [
    section("talkgroups", profile.talkgroups, ({ label, aliases }, owner, id) => [
      id,
      ...listed(owner, ["aliases"], aliases),
      ...(label ? [{ owner, path: [...owner, "label"], text: label, isLoose: true }] : []),
    ]),
    section("unitTypes", profile.unitTypes, ({ spoken, written }, owner, id) => [
      id,
      ...listed(owner, ["spoken"], spoken),
      ...listed(owner, ["written"], written),
    ]),
    [
      ...listed(["dispatchNames"], [], profile.dispatchNames),
      ...section("namedUnits", profile.namedUnits, (ways, owner, id) => [
        id,
        ...listed(owner, [], ways),
      ]),
    ],
    section("resources", profile.resources, ({ spoken }, owner) =>
      listed(owner, ["spoken"], spoken, true),
    ),
    section("callClasses", profile.callClasses, ({ callTypes }, owner) =>
      listed(owner, ["callTypes"], callTypes, true),
    ),
  ];
}

function* sharedNames(names: Name[], { isOwn }: CrossCheckContext): Iterable<Complaint> {
  const holders = new Map<string, Name>();
  for (const name of names) {
    const key = name.text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
    const holder = holders.get(key);
    if (!holder || holder.isLoose) holders.set(key, name);
    if (!holder || holder.owner === name.owner) continue;
    const [blamed, other] =
      isOwn(holder.path) && !isOwn(name.path) ? [holder, name] : [name, holder];
    yield {
      path: blamed.path,
      message: `${quoted(blamed.text)} is also a name of ${keyOfPath(other.owner)}`,
      isWarning: name.isLoose || holder.isLoose,
    };
  }
}

function* callSignPatterns({ radios, mutualAid }: Profile): Iterable<Complaint> {
  const ids = new Set<string>();
  for (const [index, { id, unit }] of radios.entries()) {
    const path = ["radios", index, "id"];
    const message = radioPatternFault(id, unit);
    if (message) yield { path, message };
    if (ids.has(id)) yield { path, message: "listed before; the first wins", isWarning: true };
    ids.add(id);
  }
  for (const [agency, prefix] of Object.entries(mutualAid)) {
    if (/^[A-Z]+$/.test(prefix)) continue;
    yield { path: ["mutualAid", agency], message: "a prefix is all capital letters" };
  }
}

function* staffingContacts({ conventions, unitTypes }: Profile): Iterable<Complaint> {
  for (const [index, type] of conventions.staffingContacts.entries()) {
    if (Object.hasOwn(unitTypes, type)) continue;
    const message = `${quoted(type)} is not a key of unitTypes${hint(type, Object.keys(unitTypes))}`;
    yield { path: ["conventions", "staffingContacts", index], message };
  }
}

function* orderings({ timers, resources }: Profile): Iterable<Complaint> {
  for (const [check, fail] of [
    ["responseCheckSeconds", "responseFailSeconds"],
    ["routineResponseCheckSeconds", "routineResponseFailSeconds"],
  ] as const) {
    if (timers[check] <= timers[fail]) continue;
    const message = `must not come after ${fail}, which is ${timers[fail]}`;
    yield { path: ["timers", check], message };
  }
  for (const [name, { tiers }] of Object.entries(resources)) {
    for (const [index, { upToPatients }] of tiers.entries()) {
      if (upToPatients > (tiers[index - 1]?.upToPatients ?? 0)) continue;
      yield { path: ["resources", name, "tiers", index], message: "tiers go smallest first" };
    }
  }
}

function* ruleSettings({ rules }: Profile): Iterable<Complaint> {
  for (const [id, { say = "" }] of Object.entries(rules)) {
    for (const [written, word = ""] of say.matchAll(/\{([^{}]*)\}/g)) {
      if (PLACEHOLDERS.includes(word)) continue;
      const message = `nothing fills in ${quoted(written)}${hint(word, PLACEHOLDERS)}`;
      yield { path: ["rules", id, "say"], message };
    }
  }
  for (const id of ALARMS) {
    const rule = rules[id];
    if (rule?.enabled && rule.severity === "emergency") continue;
    const state = rule?.enabled ? "is not an emergency" : "does not run";
    yield { path: ["rules", id], message: `${state}, so it sounds no alarm`, isWarning: true };
  }
}

function* phraseConcepts({ phrases }: Profile, context: CrossCheckContext): Iterable<Complaint> {
  const concepts = context.phraseConcepts;
  for (const concept of Object.keys(phrases)) {
    if (!concepts || concepts.includes(concept)) continue;
    yield { path: ["phrases", concept], message: `unknown concept${hint(concept, concepts)}` };
  }
}
