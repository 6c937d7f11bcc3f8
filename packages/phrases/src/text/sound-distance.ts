// How far apart two runs of words are to the ear, wherever the breaks between them fall.
import { withNumbersSpelled } from "./numbers.ts";
import { remembering } from "./sound.ts";

/** Spelling to sounds, one letter each, as far as radio words need: `T` is "th" and `S` is "sh". */
const SOUND_RULES: readonly (readonly [RegExp, string])[] = [
  [/^one$/, "wun"],
  [/^two$/, "tu"],
  [/eigh/g, "a"],
  [/[^a-z]|gh/g, ""],
  [/(?<=[aeiou][^aeiou]+)e(?=s?$)/, ""],
  [/ph/g, "f"],
  [/th/g, "T"],
  [/[cs]h/g, "S"],
  [/c(?=[eiy])/g, "s"],
  [/(?<=.)g(?=[eiy])/g, "j"],
  [/x/g, "ks"],
  [/[cq]/g, "k"],
  [/ee|ea|ie|(?<=[^aeiou])y$/g, "i"],
  [/oo|ew|ue|o$/g, "u"],
  [/([aeiou])[aeiouyw]+/g, "$1"],
  [/(.)\1+/g, "$1"],
];
/** Sounds that a narrow channel and its hiss leave alike. */
const ALIKE = ["aeiouy", "pbfvT", "tdT", "tkg", "szSj", "sfT", "jd", "mn", "lrw"];
/** Those that come and go between one hearing and the next. */
const FAINT = "aeiouyhw";
const [ALIKE_COST, FAINT_COST] = [0.4, 0.5];

export const soundsOf = remembering((words) =>
  withNumbersSpelled(words.toLowerCase())
    .split(/[\s-]+/)
    .map((word) => SOUND_RULES.reduce((text, [from, to]) => text.replace(from, to), word))
    .join(""),
);

/** For each sound, a bit for each set that it is in. */
const SETS = Array.from({ length: 128 }, (_, code) =>
  ALIKE.reduce(
    (bits, set, at) => bits | (Number(set.includes(String.fromCharCode(code))) << at),
    0,
  ),
);
const changeCost = (a: string, b: string): number =>
  a === b ? 0 : (SETS[a.charCodeAt(0)] ?? 0) & (SETS[b.charCodeAt(0)] ?? 0) ? ALIKE_COST : 1;
const lossCost = (sound: string): number => (FAINT.includes(sound) ? FAINT_COST : 1);

/** The distance from `meant` to each beginning of `heard`, by that beginning's length. */
export function distancesFrom(meant: string, heard: string): number[] {
  let row = [0];
  for (const sound of heard) row.push((row.at(-1) as number) + lossCost(sound));
  for (const wanted of meant) {
    const [above, lost] = [row, lossCost(wanted)];
    row = [(above[0] as number) + lost];
    for (let at = 0; at < heard.length; at++) {
      const sound = heard.charAt(at);
      row.push(
        Math.min(
          (above[at] as number) + changeCost(wanted, sound),
          (above[at + 1] as number) + lost,
          (row[at] as number) + lossCost(sound),
        ),
      );
    }
  }
  return row;
}

/** For each sound meant: 0 is the same, and 1 is nothing like it. */
export function distanceBetween(meant: string, heard: string): number {
  return (distancesFrom(meant, heard).at(-1) as number) / meant.length;
}
