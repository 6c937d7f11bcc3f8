import type { Token } from "./token.ts";

const LONGEST_PERIOD = 8;
const LEAST_REPEATS = 3;

/** Whether most of the text is one phrase over and over, as a recogniser writes on silence. */
export function isLoop(tokens: readonly Token[]): boolean {
  const longest = Math.min(LONGEST_PERIOD, tokens.length / LEAST_REPEATS);
  for (let period = 1; period <= longest; period++) {
    const needed = Math.max(period * LEAST_REPEATS, tokens.length * 0.6) - period;
    let run = 0;
    for (let index = period; index < tokens.length; index++) {
      run = tokens[index]?.word === tokens[index - period]?.word ? run + 1 : 0;
      if (run >= needed) return true;
    }
  }
  return false;
}
