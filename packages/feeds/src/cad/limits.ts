import { DAY_MS } from "@fireground/model";

export const CAD_LIMITS = {
  /** One mail, file or request. */
  pageBytes: 1_000_000,
  /** What is read of a page that is neither XML nor JSON, and of one field. */
  textChars: 20_000,
  fieldChars: 2_000,
  htmlChars: 200_000,
  /** Elements or values of one XML or JSON page, and how deep they nest. */
  nodes: 50_000,
  depth: 32,
  /** The items of a JSON list of pages. */
  pagesInList: 500,
  /** What is kept of a page that could not be read. */
  keptChars: 4_000,
  /** A call is forgotten this long after its last page, or when there are this many newer. */
  rememberedMs: 2 * DAY_MS,
  rememberedCalls: 5_000,
} as const;
