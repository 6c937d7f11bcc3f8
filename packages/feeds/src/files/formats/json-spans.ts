// Finds where JSON objects and arrays begin and end without parsing them, so that each can be
// given its line, and a damaged one skipped. A string never runs past the end of its line.

export interface Span {
  start: number;
  end: number;
  closed: boolean;
}

const opens = (char: string): boolean => char === "{" || char === "[";
const closes = (char: string): boolean => char === "}" || char === "]";

function stringEnd(text: string, quoteAt: number): number {
  for (let index = quoteAt + 1; index < text.length; index++) {
    const char = text.charAt(index);
    if (char === '"' || char === "\n") return index;
    if (char === "\\") index++;
  }
  return text.length;
}

/** The outermost objects and arrays between two offsets. */
export function* spansIn(text: string, from: number, to: number): Generator<Span> {
  let depth = 0;
  let start = from;
  for (let index = from; index < to; index++) {
    const char = text.charAt(index);
    if (char === '"') index = stringEnd(text, index);
    else if (opens(char) && depth++ === 0) start = index;
    else if (closes(char) && depth > 0 && --depth === 0)
      yield { start, end: index + 1, closed: true };
  }
  if (depth > 0) yield { start, end: to, closed: false };
}

/** How many more brackets a text opens than it closes, and the deepest that they go. */
export function nestingOf(text: string): { open: number; deepest: number } {
  let [open, deepest] = [0, 0];
  for (let index = 0; index < text.length; index++) {
    const char = text.charAt(index);
    if (char === '"') index = stringEnd(text, index);
    else if (opens(char)) deepest = Math.max(deepest, ++open);
    else if (closes(char)) open--;
  }
  return { open, deepest };
}

/** Gives the line of each offset, for offsets asked in rising order. */
export function lineCounter(text: string, firstLine: number): (offset: number) => number {
  let line = firstLine;
  let next = text.indexOf("\n");
  return (offset) => {
    for (; next >= 0 && next < offset; next = text.indexOf("\n", next + 1)) line++;
    return line;
  };
}
