// The labels that people put before a transmission's words: "[A7] E91-A: …".
import { COMMAND, ECC, isPosition } from "@fireground/model";
import type { Settings } from "./settings.ts";

export interface Labelled {
  text: string;
  from?: string;
  talkgroup?: string;
}

type Label = Omit<Labelled, "text"> & { addressed?: boolean };

const BRACKETED = /^[[(<]([^\])>]{1,40})[\])>]\s*[:-]?\s*/;
const BEFORE_COLON = /^([^:]{1,60}):(?!\d\d)\s*/;
const BEFORE_GAP = /^([^:]{1,40}?)(?: [-–—|] | *\t| {2})\s*/;
const NOBODY = /^(?:\?+|unk(?:nown)?(?: unit)?|unid(?:entified)?|n\/a|speaker[ _]?\w{1,2})$/i;
const UNIT_LIKE = /^(?:[a-z]+[ .-]?){1,2}\d{1,5}(?:[ -]?[a-z]| (?:officer|portable|driver))?$/i;
const TALKGROUP_LIKE = /^(?:tac|fg|ops|ch|channel|tg|talkgroup|fireground|main)[ -]?\d*$/i;
/** These are words that were said, however much they look like a label. */
const SPOKEN = /mayday|emergency|urgent|priority|evacuat|\bpar\b/i;

/** Whether this names someone who could be speaking. */
export function isSender(name: string, { signs }: Settings): boolean {
  const party = signs.canonical(name);
  return party === ECC || party === COMMAND || isPosition(party) || signs.role(party) !== "other";
}

export function isNobody(name: string): boolean {
  return NOBODY.test(name);
}

/**
 * Takes the labels off the front. What is not clearly a label stays in the text. In a typed log,
 * a dash or a wide gap ends a label as a colon does.
 */
export function splitLabels(written: string, settings: Settings, typed = false): Labelled {
  const result: Labelled = { text: written.trim() };
  const patterns = typed ? [BRACKETED, BEFORE_GAP, BEFORE_COLON] : [BRACKETED, BEFORE_COLON];
  for (let count = 0; count < 3; count++) {
    const found = patterns
      .map((pattern) => pattern.exec(result.text) ?? [])
      .map(([whole = "", name]) => ({ whole, label: name && labelOf(name.trim(), settings) }))
      .find(({ label }) => label && !(label.from && result.from));
    if (!found?.label) break;
    result.from ??= found.label.from;
    result.talkgroup ??= found.label.talkgroup;
    // "E91 to Command" is part of what was said.
    if (found.label.addressed) break;
    result.text = result.text.slice(found.whole.length);
    if (result.from && found.whole.includes(":")) break;
  }
  return result;
}

function labelOf(name: string, settings: Settings): Label | undefined {
  if (SPOKEN.test(name)) return undefined;
  const isTalkgroup = (text: string): boolean =>
    settings.talkgroupId(text) !== undefined || TALKGROUP_LIKE.test(text);
  const party = settings.signs.canonical(name);
  if (party !== ECC && party !== COMMAND && isTalkgroup(name)) return { talkgroup: name };
  if (isSender(name, settings)) return { from: name };
  const words = name.split(/[\s/,()[\]@]+/).filter((word) => word && word !== "on");
  for (let cut = words.length - 1; cut > 0; cut--) {
    const [left, right] = [words.slice(0, cut).join(" "), words.slice(cut).join(" ")];
    const afterTalkgroup = isTalkgroup(left) && senderOf(right, settings);
    if (afterTalkgroup) return { ...afterTalkgroup, talkgroup: left };
    if (isTalkgroup(right) && isSender(left, settings)) return { from: left, talkgroup: right };
  }
  return senderOf(name, settings);
}

function senderOf(name: string, settings: Settings): Label | undefined {
  if (isNobody(name)) return {};
  const [sender = "", receiver] = name.split(/ to | ?(?:->|→|>) ?/i);
  if (receiver !== undefined) {
    return isSender(sender, settings) ? { from: sender, addressed: true } : undefined;
  }
  if (/\bfrom\b/i.test(name)) return undefined;
  if (isSender(name, settings) || UNIT_LIKE.test(name)) return { from: name };
  const [, unit = ""] = /^(.+?) ?\(.*\)$/.exec(name) ?? [];
  if (isSender(unit, settings)) return { from: unit };
  return /^(?:\w+ ){1,3}command$/i.test(name) ? { from: COMMAND } : undefined;
}

/** The event for a log's words: usually a voice, but "[evacuation tone]" was not spoken. */
export function eventOfWords(labelled: Labelled): Record<string, unknown> {
  const { text, ...who } = labelled;
  const [, note = ""] = /^[[(<*!]+([\w ]{1,40})[\])>*]*$/.exec(text.toLowerCase()) ?? [];
  const [, tone] = /^ ?(command|announcement|alert|evacuation) tones?\b/.exec(note) ?? [];
  if (tone) return { type: "tone", tone, talkgroup: who.talkgroup };
  if (/^ ?(?:emergency |button ){1,2}reset/.test(note)) return { type: "emergency_reset", ...who };
  if (/^ ?(?:emergency )?button(?: pressed| activat\w+)? ?$/.test(note)) {
    return { type: "emergency_button", ...who };
  }
  return { type: "voice", ...labelled };
}
