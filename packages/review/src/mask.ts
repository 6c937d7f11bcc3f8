// Hides names, addresses and patient details. It works on patterns, so it can miss some.
import { isUnproven, type LogLine, type Profile, type Report } from "@fireground/model";
import {
  ADDRESS,
  CONTACT_DETAILS,
  EVERYDAY_WORDS,
  INTRODUCED_NAME,
  PATIENT_DETAILS,
  PROPER_NOUN,
} from "./mask-patterns.ts";
import type { Review } from "./review.ts";

export const MASKING_LIMITS =
  "Masking is automatic and can miss things: a name written with no capital and no rank, a " +
  "landmark, or a patient's details in unusual words. Times, units, box and incident numbers " +
  "remain, and may identify someone. Audio is never masked. Read it through before release.";

const [NAME, PLACE, PATIENT, CONTACT] = ["[name]", "[address]", "[patient details]", "[number]"];
const TIME = /^\d{4}-\d\d-\d\dT[\d:.+Z-]+$/;
const WORD = /[\p{L}\p{N}]+/gu;

/** Fields of fixed vocabulary. Any other text, a field added later included, is masked. */
const PLAIN = new Set(
  `kind type rule severity status clause department profile timezone incident talkgroup box
   task side strategy outcome label`.split(/\s+/),
);
const PEOPLE = new Set(["user", "clearedBy", "settledBy"]);
/** Event ids may be made from a file's name, which is often the address. */
const REFERENCES = new Set(["evidence", "target", "event", "claim"]);
const MAYDAY_KINDS = ["mayday", "mayday_possible", "mayday_readback"];
const DROPPED = new Set(["audio", "audioOffsetMs", "say", "finding"]);

type Masker = (text: string) => string;

const gistOf = (report: Report): object => ({
  kind: report.kind,
  ...(isUnproven(report) && { proven: false }),
});

export function maskReview(review: Review, profile: Profile, extraWords: string[] = []): Review {
  const mask = maskerFor(review, profile, extraWords);
  const numbers = new Map<string, string>();
  const renumber = (id: string): string =>
    numbers.get(id) ?? (numbers.set(id, `${numbers.size + 1}`).get(id) as string);

  function visit(value: unknown, key: string, owner: object): unknown {
    if (DROPPED.has(key)) return value === null ? null : undefined;
    if (Array.isArray(value)) return value.map((item) => visit(item, key, owner));
    if (typeof value === "object" && value !== null) {
      // A report's fields are fragments, with too little around them for a pattern to see.
      const fields = key === "reports" ? gistOf(value as Report) : value;
      return Object.fromEntries(
        Object.entries(fields).map(([name, field]) => [name, visit(field, name, value)]),
      );
    }
    if (typeof value !== "string" || PLAIN.has(key) || TIME.test(value)) return value;
    if (key === "id") return "at" in owner ? renumber(value) : value;
    if (REFERENCES.has(key)) return renumber(value);
    if (key === "address") return PLACE;
    return PEOPLE.has(key) || (key === "name" && "airInPsi" in owner) ? NAME : mask(value);
  }

  const masked = visit(review, "", review) as Review;
  const notices = review.notices.length > 0 ? ["Notes on reading the files are left out."] : [];
  return { ...masked, masked: true, source: "withheld", notices };
}

/** A name or street that was made plain once is masked wherever else it is said. */
function maskerFor(review: Review, profile: Profile, extraWords: string[]): Masker {
  const lines = [...review.incidents, review.unassigned].flatMap((part) => part.lines);
  const texts = [...lines, ...review.annotations].map(({ text }) => text);
  const vocabulary = new Set([...EVERYDAY_WORDS, ...wordsIn(radioNames(profile))]);
  const isTelling = (word: string): boolean =>
    word.length > 1 && !/^\d+$/.test(word) && !vocabulary.has(word);
  const known = new Map<string, string>();
  const learn = (phrases: (string | null | undefined)[], label: string): void => {
    for (const word of wordsIn(phrases).filter(isTelling)) known.set(word, label);
  };
  const views = review.incidents.map(({ view }) => view);
  const introduced = texts.flatMap((text) => introducedNames(text, isTelling));
  const streets = texts.flatMap((text) => text.match(ADDRESS) ?? []);
  const commands = views.flatMap(({ address, commandName }) => [address, commandName]);
  const tagged = views.flatMap(({ entryControl }) => entryControl.map(({ name }) => name));
  learn(properNouns(lines), NAME);
  learn([...commands, ...streets, ...fieldOf(lines, "address")], PLACE);
  learn([...tagged, ...introduced, ...fieldOf(lines, "name", MAYDAY_KINDS)], NAME);
  for (const word of wordsIn(extraWords)) known.set(word, NAME);

  return (text) =>
    text
      .replace(PATIENT_DETAILS, PATIENT)
      .replace(CONTACT_DETAILS, CONTACT)
      .replace(ADDRESS, PLACE)
      .replace(/\[[a-z ]+\]|[\p{L}\p{N}]+/gu, (word) => known.get(word.toLowerCase()) ?? word)
      .replace(/(?:\b\d+[a-z]? )?\[address\](?: \[address\])*/gi, PLACE)
      .replace(/(?:\b\p{L}['’])?\[name\](?:[ '’-](?:\p{L}['’])?\[name\])*/gu, NAME);
}

function wordsIn(phrases: (string | null | undefined)[]): string[] {
  return phrases.flatMap((phrase) => phrase?.toLowerCase().match(WORD) ?? []);
}

/** The words that are spoken with a capital, and never without one. */
function properNouns(lines: LogLine[]): string[] {
  const spoken = lines.filter(({ type }) => type === "voice").map(({ text }) => text);
  const asWritten = new Set(spoken.flatMap((text) => text.match(WORD) ?? []));
  return spoken
    .flatMap((text) => text.match(PROPER_NOUN) ?? [])
    .filter((word) => !asWritten.has(word.toLowerCase()));
}

function radioNames({ dispatchNames, unitTypes, namedUnits, mutualAid }: Profile): string[] {
  const types = Object.values(unitTypes).flatMap(({ spoken }) => spoken);
  return [
    ...dispatchNames,
    ...types,
    ...types.map((type) => `${type}s`),
    ...Object.keys(mutualAid),
    ...Object.values(namedUnits).flat(),
  ];
}

function fieldOf(lines: LogLine[], field: string, kinds?: string[]): string[] {
  return lines
    .flatMap(({ reports }) => reports)
    .filter(({ kind }) => kinds?.includes(kind) ?? true)
    .map((report) => (report as Record<string, unknown>)[field])
    .filter((value) => typeof value === "string");
}

/** The words after a rank or title. Where a text has capitals, only they mark a name. */
function introducedNames(text: string, isTelling: (word: string) => boolean): string[] {
  const hasCapitals = /\p{Lu}\p{Ll}/u.test(text);
  const isName = (word: string | undefined): word is string =>
    word !== undefined &&
    wordsIn([word]).some(isTelling) &&
    (!hasCapitals || /^\p{Lu}/u.test(word));
  return [...text.matchAll(INTRODUCED_NAME)].flatMap(([, first, second]) => {
    if (!isName(first)) return [];
    return isName(second) ? [first, second] : [first];
  });
}
