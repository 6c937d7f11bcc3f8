// One line of the log: a transmission, with the best that any of its copies has brought.
import type { EventOf, Profile } from "@fireground/model";
import { failedId, wholeCallId } from "../transcription/transcripts.ts";
import { isNamed } from "./activity.ts";
import { areBetterWords, isBetterCopy, mayAddWords, type Words } from "./best-copy.ts";
import { type Heard, isTimed } from "./copies.ts";
import { derivedId } from "./event-ids.ts";
import { answers } from "./presses.ts";

type Voice = EventOf<"voice">;

/** More than any system has sites. */
const MOST_COPIES = 32;

const soundOf = ({ id, call }: Heard): string => `${id} ${call.audio}`;

export class Line {
  readonly atMs: number;
  /** Its best copy, with the radio that any copy named. */
  shown: Heard;
  /** The copy whose talkgroup it is on. */
  placed: Heard;
  /** It was said on a flagged call, by someone who did not open it. */
  isAnswer = false;
  isFlagged: boolean;
  readonly #first: Heard;
  /** The best copy's own event. */
  #voice?: Voice;
  /** The later copy that brought the flag, or the radio, which the first report lacked. */
  #flaggedBy?: string;
  #longestMs = 0;
  readonly #ids = new Set<string>();
  /** The copies that have sound, by the ids of their transcripts. */
  readonly #copies = new Map<string | undefined, Heard>();
  #words?: Words;
  /** The words of the whole call, when they could not be shared out among its radios. */
  #unplaced?: Words & { lineId?: string };
  /** What each later copy changed, to be given again if it is offered again. */
  readonly #changes = new Map<string, Voice>();

  constructor(first: Heard, isFlagged: boolean) {
    this.#first = this.shown = this.placed = first;
    this.atMs = first.atMs;
    this.isFlagged = isFlagged;
  }

  has({ id }: Heard): boolean {
    return this.#ids.has(id);
  }

  /** Whether `next` is a reply on the emergency call that this was part of. */
  isAnsweredBy(next: Heard): boolean {
    // A radio that was named late may itself have been replying. A recording knows better.
    const { radioId } = isTimed(next) ? this.#first : this.shown;
    const flagged = { ...this.#first, radioId, durationMs: this.#longestMs };
    return (this.isFlagged || this.isAnswer) && answers(next, flagged);
  }

  /** Marks it as an emergency. True if the copy tells of a press, or of its radio, for the first time. */
  flag(copy: Heard): boolean {
    const isNews = !this.isFlagged || this.#isNamedBy(copy);
    if (isNews) this.#flaggedBy = copy.id;
    this.isFlagged = true;
    return this.#flaggedBy === copy.id;
  }

  /** The events that a report of it adds to the log. With `moves`, its talkgroup is the right one. */
  take(copy: Heard, voice: Voice, moves = false): Voice[] {
    const sound = soundOf(copy);
    this.#voice ??= voice;
    this.#longestMs = Math.max(this.#longestMs, copy.durationMs ?? 0);
    if (this.#ids.size < MOST_COPIES) this.#ids.add(copy.id);
    if (sound === soundOf(this.#first)) {
      return [{ ...voice, emergency: (this.isFlagged && !this.#flaggedBy) || undefined }];
    }
    const isBetter = isBetterCopy(copy, this.shown);
    const names = this.#isNamedBy(copy);
    const { radioId, from } = names ? copy : this.shown;
    this.shown = { ...(isBetter ? copy : this.shown), radioId, from: from ?? copy.from };
    if (isBetter) this.#voice = voice;
    if (moves) this.placed = copy;
    // Words stand until better ones come, but not the news that there were none.
    if (isBetter && !this.#words?.transcript.text) this.#words = undefined;
    const shown = this.#words?.transcript;
    if (moves || names || (isBetter && !shown)) {
      const id = copy.id === this.#first.id ? derivedId("call", [sound]) : copy.id;
      this.#changes.set(sound, this.#onLine({ ...(shown ?? this.#voice), id }));
    }
    const change = this.#changes.get(sound);
    return change ? [change] : [];
  }

  /** The event that will carry this copy's words. */
  awaitWords(copy: Heard, { untranscribed: _, ...voice }: Voice): Voice {
    const taken = this.#copies.get(`${copy.id}-words`);
    const isOtherSound = taken !== undefined && soundOf(taken) !== soundOf(copy);
    const id = `${isOtherSound ? derivedId("call", [soundOf(copy)]) : copy.id}-words`;
    if (this.#copies.size < MOST_COPIES) this.#copies.set(id, copy);
    return this.#onLine({ ...voice, id });
  }

  awaits(transcript: Voice): boolean {
    return this.#copyOf(transcript) !== undefined;
  }

  wantsWords(transcript: Voice): boolean {
    const [copy, shown] = [this.#copyOf(transcript), this.#words];
    return !copy || !shown || shown.copy === copy || mayAddWords(copy, shown);
  }

  /** The transcript as it should be logged, unless the line already has words as good. */
  takeWords(transcript: Voice, profile: Profile): Voice[] {
    const next = { transcript, copy: this.#copyOf(transcript) ?? this.shown };
    const isBest = (shown: Words | undefined): boolean =>
      !shown || shown.transcript.id === transcript.id || areBetterWords(next, shown, profile);
    if (transcript.transcribes !== undefined) {
      if (!isBest(this.#words)) return [];
      this.#words = next;
      return [this.#onLine(transcript)];
    }
    if (!isBest(this.#unplaced)) return [];
    const lineId = this.#unplaced?.lineId ?? transcript.id;
    this.#unplaced = { ...next, lineId };
    const transcribes = lineId === transcript.id ? undefined : lineId;
    return [{ ...transcript, talkgroup: this.placed.talkgroup, transcribes }];
  }

  #isNamedBy({ radioId }: Heard): boolean {
    return isNamed(radioId) && !isNamed(this.shown.radioId);
  }

  #copyOf({ id }: Voice): Heard | undefined {
    for (const [own = "", copy] of this.#copies) {
      if (id === own || id === wholeCallId(own) || id === failedId(own)) return copy;
    }
    return undefined;
  }

  #onLine(voice: Voice): Voice {
    return {
      ...voice,
      radioId: this.shown.radioId,
      from: this.shown.from,
      talkgroup: this.placed.talkgroup,
      emergency: this.isFlagged || undefined,
      transcribes: this.#first.id,
    };
  }
}
