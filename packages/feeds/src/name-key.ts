/** "Alpha Tag", "alpha_tag" and "ÁLPHATAG" are one name: only letters and digits count. */
export function keyOf(name: string): string {
  return name
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}
