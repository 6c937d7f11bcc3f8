// The text of a Word file: a line for each paragraph, and for each row of a table.
import { FILE_LIMITS } from "../limits.ts";
import { tabbedLine } from "./delimited.ts";
import { type ReadPart, tooLarge } from "./office-parts.ts";

const CHARACTERS: Record<string, string> = { tab: "\t", br: "\n", cr: "\n", noBreakHyphen: "-" };
/** Tab stops, second copies of text boxes, and text that a tracked change has moved away. */
const UNSEEN = new Set(["pPr", "Fallback", "moveFrom"]);

export async function wordLines(readPart: ReadPart, path: string): Promise<string[]> {
  const lines: string[] = [];
  let [row, rowAbove]: [string[], string[]] = [[], []];
  let [text, unseen, tables, span, isMergedUp] = ["", 0, 0, 1, false];
  let charsLeft: number = FILE_LIMITS.documentChars;

  function endLine(line: string): void {
    charsLeft -= line.length + 1;
    if (charsLeft < 0) throw tooLarge();
    lines.push(line);
    text = "";
  }

  function endCell(): void {
    row.push(isMergedUp ? (rowAbove[row.length] ?? "") : text);
    while (--span > 0 && row.length <= FILE_LIMITS.columns) row.push("");
    [text, span, isMergedUp] = ["", 1, false];
  }

  await readPart(path, {
    open(tag, attributes) {
      const value = attributes["w:val"];
      if (UNSEEN.has(tag)) unseen++;
      if (unseen > 0) return;
      if (tag === "tbl") tables++;
      if (tag === "gridSpan" && tables === 1) span = Number(value);
      if (tag === "vMerge" && tables === 1) isMergedUp = value !== "restart";
      if (Object.hasOwn(CHARACTERS, tag)) text += CHARACTERS[tag];
    },
    close(tag, content) {
      if (UNSEEN.has(tag)) unseen--;
      if (unseen > 0) return;
      if (tag === "t") text += content;
      if (tag === "tbl") tables--;
      if (tag === "p" && tables > 0) text += "\n";
      else if (tag === "p") endLine(text);
      if (tag === "tc" && tables === 1) endCell();
      if (tag !== "tr" || tables !== 1) return;
      // A table of one column is only a frame around paragraphs.
      endLine(row.length === 1 ? row.join() : tabbedLine(row));
      [row, rowAbove] = [[], row];
    },
  });
  return lines;
}
