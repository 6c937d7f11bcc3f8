// The id that a file's row is given when its events leave the reading that they were made in.

const MARK = /~[0-9a-f]{10}$/;

/** `export.csv:2~5d41402abc`: the row's place, then the start of a digest of what it says. */
export const markedRowId = (place: string, hexDigest: string): string =>
  `${place}~${hexDigest.slice(0, 10)}`;

/** Release 0.1.0 gave such a row its place alone. Any other id is left as it is. */
export const unmarkedRowId = (id: string): string => id.replace(MARK, "");
