// The notation of the lexicon:
//   (a|b) one of    [a|b] one of, or nothing    {name} a macro
//   # a number    % an ordinal    @ a call sign    * any word    ^ and $ a clause's start and end
import { MACROS } from "./macros.ts";

/** Plain words, one of the symbols, or a choice between sequences. */
type Part = string | Sequence[];
export type Sequence = Part[];

export const ANY_WORD = "*";
export const CLAUSE_START = "^";
export const CLAUSE_END = "$";
export const SYMBOLS = "#%@*^$";

const PIECE = /\{\w+\}|[()[\]|#%@*^$]|[^(){}[\]|#%@*^$]+/g;
const macros = new Map<string, Sequence[]>();

export function parseWording(wording: string): Sequence[] {
  const pieces = wording.match(PIECE) ?? [];
  let at = 0;

  function choice(closer?: string): Sequence[] {
    let sequence: Sequence = [];
    const options = [sequence];
    for (let piece = pieces[at++]; piece !== closer; piece = pieces[at++]) {
      if (piece === undefined || piece === ")" || piece === "]") {
        throw new Error(`unbalanced brackets in the wording "${wording}"`);
      }
      if (piece === "|") {
        sequence = [];
        options.push(sequence);
      } else if (piece === "(") sequence.push(choice(")"));
      else if (piece === "[") sequence.push([...choice("]"), []]);
      else if (piece.startsWith("{")) sequence.push(macro(piece.slice(1, -1)));
      else if (piece.trim()) sequence.push(piece.trim());
    }
    return options;
  }

  return choice();
}

function macro(name: string): Sequence[] {
  let options = macros.get(name);
  if (!options) {
    const wording = MACROS[name];
    if (wording === undefined) throw new Error(`no macro is named "${name}"`);
    options = parseWording(wording);
    macros.set(name, options);
  }
  return options;
}
