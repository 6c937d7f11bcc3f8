import {
  ALL_UNITS,
  type CallSigns,
  callSigns,
  companyOf,
  type Profile,
  type Report,
  type Span,
} from "@fireground/model";
import type { Random } from "../core/random.ts";
import { Talkgroups } from "../radio/talkgroup-plan.ts";
import { COMMAND_PHRASES } from "./command-phrases.ts";
import type { Message, Speech } from "./message.ts";
import { ROUTINE_PHRASES } from "./routine-phrases.ts";
import { capitalised, type Phrases, type Voice } from "./vocabulary.ts";

const PHRASES: Phrases = { ...ROUTINE_PHRASES, ...COMMAND_PHRASES };

/** These read as "Engine 91 is …", and so name their unit even after a call. */
const PREDICATES = new Set(["responding", "on_scene", "status", "entry", "exit", "par"]);

const sentence = (text: string): string => (/[.?]$/.test(text) ? text : `${text}.`);

/** Puts meanings into a department's words. */
export class Wording {
  readonly #profile: Profile;
  readonly #signs: CallSigns;
  readonly #talkgroups: Talkgroups;

  constructor(profile: Profile) {
    this.#profile = profile;
    this.#signs = callSigns(profile);
    this.#talkgroups = new Talkgroups(profile);
  }

  /**
   * `speaker` is a unit, "Command" or "ECC". The wording is by the book, or varied when `random`
   * is given. Throws for a kind of report that no simulated person makes.
   */
  of(speaker: string, message: Message, random?: Random): Speech {
    const voice: Voice = {
      profile: this.#profile,
      signs: this.#signs,
      talkgroups: this.#talkgroups,
      speaker: companyOf(speaker),
      message,
      either: (...ways) => random?.pick(ways) ?? ways[0],
    };
    const { reports, remark, to } = message;
    const parts = [...reports.map((report) => phrase(report, voice)), ...(remark ? [remark] : [])];
    let text = opening(voice);
    const spans = parts.map((part, index): Span => {
      const continues = index === 0 && text !== "";
      if (index > 0) text += " ";
      const start = text.length;
      text += sentence(continues ? part : capitalised(part));
      return [start, text.length];
    });
    return { text, to, reports, spans, plain: true };
  }
}

function phrase(report: Report, voice: Voice): string {
  const say = PHRASES[report.kind] as ((report: Report, voice: Voice) => string) | undefined;
  if (!say) throw new Error(`the simulator has no wording for a "${report.kind}" report`);
  return say(report, voice);
}

function opening({ message, signs, speaker, profile, either }: Voice): string {
  const { to, box, reversed, reports } = message;
  const sender = signs.spoken(speaker);
  const kind = reports[0]?.kind ?? "";
  if (to === undefined) {
    if (kind === "mayday" || kind === "dispatch") return "";
    return sender + (PREDICATES.has(kind) ? either(" is ", " ", ", ") : ", ");
  }
  const everyone = box ? `all units operating on Box ${box}` : "all units";
  const receiver = to === ALL_UNITS ? everyone : signs.spoken(to);
  const receiverFirst = (profile.conventions.callOrder === "from") !== (reversed ?? false);
  const call = receiverFirst
    ? `${capitalised(receiver)} from ${sender}`
    : `${sender} to ${receiver}`;
  const subject = PREDICATES.has(kind) ? either("we are ", `${sender} is `, "") : "";
  return `${call}, ${subject}`;
}
