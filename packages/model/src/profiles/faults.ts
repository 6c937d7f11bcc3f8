import { distance } from "fastest-levenshtein";

/** Something wrong in a profile, and where it was written. */
export interface ProfileFault {
  file: string;
  /** Absent when the file as a whole is at fault. */
  line?: number;
  /** The path to the setting: `talkgroups.A7.use`. */
  key?: string;
  message: string;
}

export type KeyPath = readonly PropertyKey[];

/** A fault in the merged profile, not yet traced to its file and line. */
export interface Complaint {
  path: KeyPath;
  message: string;
  /** The profile still loads. */
  isWarning?: boolean;
}

const FAULTS_SHOWN = 20;

/** A profile that cannot be used. The message lists its faults, one a line. */
export class ProfileError extends Error {
  override readonly name = "ProfileError";
  readonly faults: readonly ProfileFault[];

  constructor(faults: readonly ProfileFault[]) {
    const lines = faults.slice(0, FAULTS_SHOWN).map(describeFault);
    if (faults.length > FAULTS_SHOWN) lines.push(`and ${faults.length - FAULTS_SHOWN} more`);
    if (faults.length > 1) lines.unshift(`the profile has ${faults.length} faults:`);
    super(lines.join("\n  "));
    this.faults = faults;
  }
}

export function describeFault({ file, line, key, message }: ProfileFault): string {
  return [line ? `${file}:${line}` : file, key, message].filter(Boolean).join(": ");
}

export function keyOfPath(path: KeyPath): string {
  const steps = path.map((step) => (typeof step === "number" ? `[${step}]` : `.${String(step)}`));
  return shortened(steps.join("").slice(1), 120);
}

export function quoted(value: unknown): string {
  return JSON.stringify(shortened(String(value), 60));
}

function shortened(text: string, chars: number): string {
  return text.length > chars ? `${text.slice(0, chars)}…` : text;
}

const CHOICES_SHOWN = 12;

/** The end of a sentence about a wrong word: the likely right one, or else a short list of them. */
export function hint(word: string, choices: readonly string[]): string {
  const bare = (text: string): string => text.toLowerCase().replace(/[\s._/-]/g, "");
  const letters = (text: string): string => [...text].sort().join("");
  const given = bare(word.slice(0, 100));
  let best: { choice?: string; edits: number } = { edits: Math.max(1, given.length / 3) + 0.5 };
  for (const choice of choices) {
    const known = bare(choice);
    // "parInterval" is meant for "parIntervalSeconds", and "Chicago" for "America/Chicago".
    const isPart = given.length > 3 && (known.startsWith(given) || known.endsWith(given));
    const isShuffled = known.length === given.length && letters(known) === letters(given);
    const edits = Math.min(distance(given, known), isPart || isShuffled ? 1.4 : Infinity);
    if (edits < best.edits) best = { choice, edits };
  }
  if (best.choice !== undefined) return `; did you mean ${quoted(best.choice)}?`;
  const isShortList = choices.length > 0 && choices.length <= CHOICES_SHOWN;
  return isShortList ? `; expected one of ${choices.join(", ")}` : "";
}
