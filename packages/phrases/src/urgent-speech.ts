// Whether words may be an emergency, for those who must decide before the engine has read them.
import type { Profile, Report } from "@fireground/model";
import { createParser, type Parser } from "./parser.ts";

/** What counts: these reports from the parser, and these words whatever it makes of them. */
interface Net {
  kinds: Report["kind"][];
  words: RegExp;
}

const widened = (net: Net, kinds: Net["kinds"], words: RegExp): Net => ({
  kinds: [...net.kinds, ...kinds],
  words: new RegExp(`${net.words.source}|${words.source}`, "i"),
});

const alarm: Net = {
  kinds: [
    "mayday",
    "mayday_possible",
    "mayday_readback",
    "mayday_mention",
    "evacuation",
    "evacuation_possible",
  ],
  words: /may\W{0,3}day|evacuat/i,
};
const urgent = widened(
  alarm,
  ["mayday_cleared", "rescue_progress", "withdrawal", "sudden_event", "priority_traffic"],
  /emergency|urgent|trapped|abandon/,
);
const fragment = widened(urgent, [], /help|collaps|get out|down\b|lost\b|\bair\b/);

/**
 * Each takes in the one before. `alarm`: a MAYDAY or an evacuation. `urgent`: whatever goes ahead
 * of routine traffic. `fragment`: a scrap of speech that could be part of either.
 */
const NETS = { alarm, urgent, fragment };

const parsers = new WeakMap<Profile, Parser>();

export function isUrgentReport({ kind }: Report): boolean {
  return urgent.kinds.includes(kind);
}

/** Errs towards yes. With no profile the parser is not asked, and only the plain words count. */
export function soundsLike(net: keyof typeof NETS, text: string, profile?: Profile): boolean {
  const { kinds, words } = NETS[net];
  if (words.test(text)) return true;
  if (!profile) return false;
  const parser = parsers.get(profile) ?? createParser(profile);
  parsers.set(profile, parser);
  // Nothing is known of the speaker yet, and the same words mean more from inside.
  const { reports } = parser.read(text, { senderInside: true });
  return reports.some(({ kind }) => kinds.includes(kind));
}
