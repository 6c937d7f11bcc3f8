// Matching by sound: words that a recogniser confuses have the same consonants, nearly.

const SPELLING_RULES: readonly (readonly [RegExp, string])[] = [
  [/[^a-z]|gh/g, ""],
  [/ph/g, "f"],
  [/c(?=[eiy])/g, "s"],
  [/d?g(?=[eiy])|[cs]h/g, "j"],
  [/x/g, "ks"],
  [/[cgq]/g, "k"],
  [/d/g, "t"],
  [/b/g, "p"],
  [/v/g, "f"],
  [/z/g, "s"],
  [/^[aeiou]/, "'"],
  [/[aeiouyhw]/g, ""],
  [/(.)\1+/g, "$1"],
];
const CACHED_KEYS = 5_000;
const LONGEST_CACHED_WORD = 40;

/** Works out each short text's sounds once. */
export function remembering(soundsOf: (text: string) => string): (text: string) => string {
  const keys = new Map<string, string>();
  return (text) => {
    let key = keys.get(text);
    if (key === undefined) {
      key = soundsOf(text);
      if (keys.size >= CACHED_KEYS) keys.clear();
      if (text.length <= LONGEST_CACHED_WORD) keys.set(text, key);
    }
    return key;
  };
}

/** The consonant skeleton of a word: "ladder" and "latter" are both "ltr". */
export const soundKey = remembering((word) =>
  SPELLING_RULES.reduce((text, [from, to]) => text.replace(from, to), word),
);

/** Short names must sound the same; one of four consonants or more may differ in one. */
export function soundsLike(heard: string, name: string): boolean {
  const [a, b] = [soundKey(heard), soundKey(name)];
  if (a === b) return a.length > 1;
  if (b.length < 4 || Math.abs(a.length - b.length) > 1) return false;
  let same = 0;
  while (a[same] === b[same]) same++;
  const skipA = a.length >= b.length ? 1 : 0;
  const skipB = b.length >= a.length ? 1 : 0;
  return a.slice(same + skipA) === b.slice(same + skipB);
}

/** "M", a front vowel, "d" or "t", and a weak second syllable: "matey", "media", "maiden". */
export function soundsLikeMayday(word: string): boolean {
  return /^m[aeiy]+[dt]+(?:[aiy]|[aeiy][aeiy]|[ei]ng?)$/.test(word);
}

/** The consonants that survive of "terminate": "determine", "terminal", "turn on". */
export function soundsLikeTerminate(word: string): boolean {
  return /rmn|^trn/.test(soundKey(word));
}
