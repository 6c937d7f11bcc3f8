// Cells are split here, line by line, because a CSV library lets one stray quote swallow every row
// after it, and a damaged line must cost only that line.

/** Undefined if a quoted cell is still open. A quote that closes nothing is an ordinary letter. */
export function splitCells(text: string, separator: string): string[] | undefined {
  if (!text.includes('"')) return text.split(separator);
  const cells: string[] = [];
  const pastSpaces = (from: number): number => {
    let index = from;
    while (text[index] === " ") index++;
    return index;
  };
  for (let start = 0; start <= text.length; ) {
    const open = pastSpaces(start);
    if (text[open] === '"') {
      const close = closingQuote(text, open);
      if (close < 0) return undefined;
      const end = pastSpaces(close + 1);
      if (end === text.length || text[end] === separator) {
        cells.push(text.slice(open + 1, close).replace(/["\\]"/g, '"'));
        start = end + 1;
        continue;
      }
    }
    const found = text.indexOf(separator, start);
    const end = found < 0 ? text.length : found;
    cells.push(text.slice(start, end));
    start = end + 1;
  }
  return cells;
}

function closingQuote(text: string, open: number): number {
  let index = text.indexOf('"', open + 1);
  while (index >= 0 && text[index + 1] === '"') index = text.indexOf('"', index + 2);
  return index;
}
