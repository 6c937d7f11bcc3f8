// What may be kept of a page that could not be read. Since nobody knows where its personal details
// are, every word is blanked unless it is known to be harmless. The shape stays, to write a layout by.
import type { Profile } from "@fireground/model";
import type { Layout } from "./layouts.ts";
import { CAD_LIMITS } from "./limits.ts";
import type { Message } from "./message.ts";
import { isDocument } from "./tree.ts";

const LABEL_WORDS = `address addr alarm alert apt box cad call caller channel city closed code comments cross
  date dispatch dispatched event id inc incident loc location map name nature no notes number of phone
  priority run status street time type unit units zone`;
const STREET_TYPES =
  "st|street|rd|road|ave|avenue|ln|lane|dr|drive|ct|court|way|blvd|pike|hwy|cir|ter|pl|pkwy";
const STREET_ADDRESS = new RegExp(
  `(?<![\\w-])\\d{1,6} (?:[a-z\\d]{1,20} ){1,3}?(?:${STREET_TYPES})\\b`,
  "i",
);
const CLOCK = /(?<![\d:])\d\d?:\d\d(?::\d\d)?(?![\d:])/;
const WORD = /[\p{L}\p{M}\p{N}]+/u;
/** The names of elements, attributes and keys. */
const MARKUP = /<\/?[\w:.-]{1,60}(?=[\s/>])|\b[\w:.-]{1,60}(?==")|"[\w$@.-]{1,60}"(?= ?:)/;

export function redactor(profile: Profile, layouts: Layout[]): (message: Message) => string {
  const phrases = [
    LABEL_WORDS,
    ...Object.values(profile.callClasses).flatMap((each) => [...each.callTypes, ...each.keywords]),
    ...Object.values(profile.unitTypes).flatMap(({ spoken }) => spoken),
    ...Object.keys(profile.talkgroups),
    ...layouts.flatMap((layout) => [
      ...Object.keys(layout.labelled ?? {}),
      ...layout.callTypes.keys(),
    ]),
  ];
  const harmless = new Set(
    phrases
      .join(" ")
      .toLowerCase()
      .split(/[^a-z\d]+/),
  );
  const isUnit = (word: string): boolean =>
    word.length <= 7 && layouts.some(({ signs }) => signs.role(signs.canonical(word)) !== "other");
  const blank = (word: string): string =>
    harmless.has(word.toLowerCase()) || isUnit(word)
      ? word
      : word.replace(/\P{N}/gu, "x").replace(/\p{N}/gu, "9");

  return ({ subject, bodies: [body = ""] }) => {
    const text = [subject, body].filter(Boolean).join("\n").slice(0, CAD_LIMITS.keptChars);
    const kept = [CLOCK, ...(isDocument(body) ? [MARKUP] : [])]
      .map(({ source }) => source)
      .join("|");
    const pattern = new RegExp(`(${kept})|${WORD.source}`, "gu");
    const redact = (part: string): string =>
      part.replace(pattern, (word, keep) => keep ?? blank(word));
    // The first address is taken for the call's. A later one may be the caller's own.
    const { 0: address = "", index = 0 } = STREET_ADDRESS.exec(text) ?? {};
    return redact(text.slice(0, index)) + address + redact(text.slice(index + address.length));
  };
}
