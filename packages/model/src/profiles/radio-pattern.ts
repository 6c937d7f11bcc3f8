import { type AST, RegExpParser, visitRegExpAST } from "@eslint-community/regexpp";
import { LIMITS } from "../limits.ts";
import { messageOf } from "../message-of.ts";

/** Enough for two open-ended repeats on the longest id, and well under a millisecond to try. */
const MAX_WAYS = 100_000;

/** Why a radio id pattern and its call sign cannot be used, if they cannot. */
export function radioPatternFault(id: string, unit: string): string | undefined {
  let groups = 0;
  if (!/^[\w -]+$/.test(id)) {
    let pattern: AST.Pattern;
    try {
      pattern = new RegExpParser({ ecmaVersion: 2018 }).parsePattern(id);
    } catch (error) {
      return `not a valid pattern: ${messageOf(error).split(": ").at(-1)}`;
    }
    if (waysToMatch(pattern) > MAX_WAYS) {
      return "this pattern could stall on a long id; use fixed counts such as \\d{3}, with no repeat inside a repeat and no back-reference or look-around";
    }
    visitRegExpAST(pattern, { onCapturingGroupEnter: () => groups++ });
  }
  const used = [...unit.matchAll(/\$(\d)/g)].find(([, n]) => n === "0" || Number(n) > groups);
  return used && `the unit uses ${used[0]}, but the id has ${groups} bracketed groups`;
}

/** An upper bound on the paths that a backtracking matcher may try. */
function waysToMatch(node: AST.Node): number {
  switch (node.type) {
    case "Pattern":
    case "Group":
    case "CapturingGroup":
      return node.alternatives.reduce((ways, branch) => ways + waysToMatch(branch), 0);
    case "Alternative":
      return node.elements.reduce((ways, element) => ways * waysToMatch(element), 1);
    case "Quantifier": {
      const most = Math.min(node.max, LIMITS.nameChars);
      return node.min > most ? Infinity : (most - node.min + 1) * waysToMatch(node.element) ** most;
    }
    case "Backreference":
      return Infinity;
    case "Assertion":
      return node.kind === "lookahead" || node.kind === "lookbehind" ? Infinity : 1;
    default:
      return 1;
  }
}
