// The labels that people put before a transmission's words: "[A7] E91-A: …".

import { COMMAND, ECC, type EventType, isPosition } from "@fireground/model";
import { soundsLike } from "@fireground/phrases";
import type { Settings } from "../settings.ts";

export interface Labelled {
  text: string;
  from?: string;
  talkgroup?: string;
}

type Label = Omit<Labelled, "text"> & { addressed?: boolean };

const BRACKETED = /^[[(<]([^\])>]{1,40})[\])>]\s*[:-]?\s*/;
const BEFORE_COLON = /^([^:]{1,60}):(?!\d\d)\s*/;
const BEFORE_GAP = /^([^:]{1,40}?)(?: [-–—|] | *\t| {2})\s*/;
const NOBODY =
  /^(?:\?+|n\/a|(?:unk(?:nown)?|unid(?:entified)?|(?:unidentified )?(?:fe)?male)(?: (?:unit|speaker|voice))?(?: \d\d?)?|speaker[ _]?\w{1,2})$/i;
const UNIT_LIKE = /^(?:[a-z]+[ .-]?){1,2}\d{1,5}(?:[ -]?[a-z])?$/i;
const SEAT =
  /[ -](?:officer|oic|captain|capt|lieutenant|lt|driver|operator|crew|mobile|portable(?: \d)?)$/i;
const NAMED_COMMAND = /^(?:(?!to |from )[a-z.']+ ){1,3}command$/i;
const TALKGROUP_LIKE = /^(?:tac|fg|ops|ch|channel|tg|talkgroup|fireground|main)[ -]?\d*$/i;
const NAME =
  /^\p{Lu}[\p{L}\d.'’-]*(?:,? (?:[(\p{Lu}\d][\p{L}\d.'’)-]*|de|la|van|von)){0,4}(?<!\p{L}{4}\.)$/u;
/** "Priority 1" and "PAR 3" were said, however much they look like a call sign. */
const SPOKEN = /priority|\bpar\b/i;

/** Whether this names someone who could be speaking. */
export function isSender(name: string, { signs }: Settings): boolean {
  const party = signs.canonical(name);
  return party === ECC || party === COMMAND || isPosition(party) || signs.role(party) !== "other";
}

/** Whether this is written as a name is, "Ortiz, Dana" or "Engine 31", and is nothing urgent. */
export function isName(text: string, settings: Settings): boolean {
  if (text.length > 60) return false;
  if (isNobody(text) || isSender(text, settings)) return true;
  return NAME.test(text) && !SPOKEN.test(text) && !soundsLike("urgent", text, settings.profile);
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
      .map(([whole = "", name]) => {
        const isLast =
          whole.includes(":") && !/^\S+(?: \d+)?:/.test(result.text.slice(whole.length));
        return { whole, label: name && labelOf(name.trim(), isLast, settings) };
      })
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

/** `isLast` when words follow at once, as they do after a sender. */
function labelOf(name: string, isLast: boolean, settings: Settings): Label | undefined {
  // Parsing known names too would cost a typed log a third of its speed in `read.bench.ts`.
  const isKnown = isSender(name, settings) || settings.talkgroupId(name) !== undefined;
  if (SPOKEN.test(name) || soundsLike("urgent", name, isKnown ? undefined : settings.profile))
    return undefined;
  if (NAMED_COMMAND.test(name)) return { from: COMMAND };
  const isTalkgroup = (text: string): boolean =>
    !text.includes("?") && (settings.talkgroupId(text) !== undefined || TALKGROUP_LIKE.test(text));
  if (isSender(name, settings)) {
    // "A2" may be Alpha 2 or Ambulance 2. A fireground's name is taken for the fireground.
    const isFireground = settings.profile.firegrounds.includes(name.toUpperCase());
    const isChannel = /\d/.test(name) && isTalkgroup(name) && (isFireground || !isLast);
    return isChannel ? { talkgroup: name } : { from: name };
  }
  if (isTalkgroup(name)) return { talkgroup: name };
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
  if (NAMED_COMMAND.test(name)) return { from: COMMAND };
  const [sender = "", receiver] = name.split(/ to | ?(?:->|→|>) ?/i);
  if (receiver !== undefined) {
    return isSender(sender, settings) ? { from: sender, addressed: true } : undefined;
  }
  if (/\bfrom\b/i.test(name)) return undefined;
  const from = callSignIn(name, settings);
  return isSender(from, settings) || UNIT_LIKE.test(from) ? { from } : undefined;
}

/** "Engine 91 Officer" and "Lt. Jones (E91)" speak for their unit. Other names stay as they are. */
export function callSignIn(name: string, settings: Settings): string {
  if (name.length > 60 || !/[ (]/.test(name) || isSender(name, settings)) return name;
  if (NAMED_COMMAND.test(name)) return COMMAND;
  const parts = name.split(/[()]/).map((part) => part.replace(SEAT, "").trim());
  return parts.find((part) => isSender(part, settings)) ?? name;
}

/** The event for a log's words: usually a voice, but "[evacuation tone]" was not spoken. */
export function eventOfWords(labelled: Labelled): Record<string, unknown> {
  const { text, ...who } = labelled;
  const [, note = ""] = /^[[(<*!]+([\w ]{1,40})[\])>*]*$/.exec(text.toLowerCase()) ?? [];
  const signal = signalOf(note);
  if (signal?.type === "tone") return { ...signal, talkgroup: who.talkgroup };
  return signal ? { ...signal, ...who } : { type: "voice", ...labelled };
}

/** The tone or button that a note or an event's type names: "Evac tones", "Button pressed". */
export function signalOf(written: string): { type: EventType; tone?: string } | undefined {
  const note = written
    .toLowerCase()
    .replace(/[\s_-]+/g, " ")
    .trim();
  const [, tone] = /^(command|announcement|alert|evac(?:uation)?) tones?\b/.exec(note) ?? [];
  if (tone) return { type: "tone", tone: tone === "evac" ? "evacuation" : tone };
  if (/^(?:emerg(?:ency)? |button |alarm ){1,2}(?:reset|cancel|clear)/.test(note))
    return { type: "emergency_reset" };
  const isButton =
    /^(?:(?:emerg(?:ency)? )?button|emerg(?:ency)? (?:alarm|alert))(?: press\w*| activat\w+)?$/.test(
      note,
    );
  return isButton ? { type: "emergency_button" } : undefined;
}
