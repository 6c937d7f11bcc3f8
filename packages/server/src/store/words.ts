/**
 * Text as it is indexed and searched: bare lower-case words. Both databases then match alike, and
 * nothing a user types can be taken for search syntax.
 */
export function wordsOf(text: string): string[] {
  const plain = text.normalize("NFKD").replaceAll(/[\p{M}'’]/gu, "");
  return plain.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}
