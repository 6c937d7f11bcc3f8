// What a recording's name, or its folder's, tells of when and where it was made.
import { basename, dirname, extname } from "node:path";
import { findDate, parseStamp, type Stamp } from "../files/time/stamps.ts";

const EPOCH = /(?<!\d)1\d{9}(?:\d{3})?(?!\d)/;
/** Six digits that start 00 are more likely a counter than a time just after midnight. */
const TIME_OF_DAY = /(?<!\d)(?!00\d)([01]\d|2[0-3])([-.]?)([0-5]\d)\2([0-5]\d)(?!\d)/;
const NAMED_ZONE = /\dZ\b|UTC|GMT|\b[ECMP][SD]T\b/;

/** Into forms that a log would use: 2025_10_04, 14h00m05s and 202510041400. */
const tidied = (name: string): string =>
  name
    .replace(/(?<=\d)_(?=\d\d(?!\d))/g, "-")
    .replace(/(\d\d)h(\d\d)m(\d\d)s?/i, "$1-$2-$3")
    .replace(/(?<!\d)((?:19|20)\d{6})(\d{4})(?!\d)/, "$1T$2")
    .replaceAll("_", " ");

/** It may have a date, a time of day, both or neither. */
export function stampOfName(path: string): Stamp {
  const name = tidied(basename(path, extname(path)));
  const dated = findDate(name);
  // In a name, "-1207" after the time is a talkgroup or a counter, not an offset from UTC.
  if (dated) return NAMED_ZONE.test(name) ? dated : { ...dated, utcOffsetMs: undefined };
  const [epoch] = EPOCH.exec(name) ?? [];
  if (epoch) return parseStamp(epoch) ?? {};
  const [, hours, , minutes, seconds] = TIME_OF_DAY.exec(name) ?? [];
  return {
    date: findDate(tidied(basename(dirname(path))))?.date,
    clock: hours ? parseStamp(`${hours}:${minutes}:${seconds}`)?.clock : undefined,
  };
}

/** The one talkgroup that it names, as "A7" or "Alpha 7". A bare number may be anything. */
export function talkgroupOfName(
  path: string,
  talkgroupId: (name: string) => string | undefined,
): string | undefined {
  for (const name of [basename(path, extname(path)), basename(dirname(path))]) {
    const words = name.match(/(?<![a-z\d])[a-z]+[ _-]?\d{1,3}(?![a-z\d])/gi) ?? [];
    const named = new Set(words.flatMap((word) => talkgroupId(word.replace(/[_-]/, " ")) ?? []));
    if (named.size > 0) return named.size === 1 ? [...named][0] : undefined;
  }
  return undefined;
}
