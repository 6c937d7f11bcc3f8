// Decides where each transmission starts and ends, from the frames that hold a voice.
import { FRAME_MS, lengthMs, type Span } from "./samples.ts";
import { SILENCE_DB } from "./spectrum.ts";

/** How long after the last word a transmission is taken to be over. */
export const HANG_MS = {
  /** The talker's hiss has stopped: the squelch closed. */
  unkeyed: 300,
  /** The sound does not show whether the talker is still keyed. */
  unknown: 800,
  /** The talker's hiss goes on, on a channel that is otherwise quieter. */
  keyed: 2_500,
} as const;

/** Recognisers take 30 s at most. */
export const LONGEST_PIECE_MS = 27_000;
/** With no pause to cut at, a piece starts this far back, so that no word is lost in the cut. */
const OVERLAP_MS = 1_500;
/** A click, or the edge of a tone, is shorter than any syllable. */
const SYLLABLE_MS = 80;
/** Hiss hides a part of each. */
const NOISY_SYLLABLE_MS = 60;
const NOISY_DB = 28;
const WORD_MS = 140;
/** A squelch opens at least this long before the first word. */
const LEAD_MS = 120;
const CLOSED_MS = 120;
const CARRIER_DB = 10;
const SAME_HISS_DB = 4;
const FAINT_DB = 3;
/** From the loudest syllable of a transmission to the weakest that matters. */
const SPEECH_RANGE_DB = 20;
const FAINT_MS = 800;
const NOISE_MS = 1_500;
const IDLE_MS = 30_000;

export class Cutter {
  /** The level of each of the last frames, oldest first. */
  readonly #levelsDb: number[] = [];
  /** The stretches of voice in the open transmission. */
  #syllables: Span[] = [];
  #voice: Span | undefined;
  #nowMs = 0;
  #lastVoiceMs = 0;
  /** The quietest moments of the open transmission, and of the channel before it. */
  #hissDb = 0;
  #idleDb = 0;
  #loudestDb = Infinity;

  /** From the first word of the transmission under way to its latest. */
  get open(): Span | undefined {
    return spanOf(this.#syllables);
  }

  get noiseDb(): number {
    return Math.min(...this.#latest(NOISE_MS));
  }

  /** Gives the transmission, or the piece of a long one, that this frame ends. */
  push(frame: Span, levelDb: number, isVoice: boolean): (Span & { goesOn?: true }) | undefined {
    this.#nowMs = frame.endMs;
    if (this.#levelsDb.push(levelDb) > IDLE_MS / FRAME_MS) this.#levelsDb.shift();
    if (isVoice) this.#lastVoiceMs = frame.endMs;
    const isSpoken = isVoice || this.#isFaintSpeech(levelDb);
    if (isSpoken) this.#hear(frame);
    else this.#voice = undefined;
    const { open } = this;
    if (!open) return undefined;
    if (!isSpoken && frame.endMs - open.endMs >= this.#hangMs()) return this.close();
    return lengthMs(open) >= LONGEST_PIECE_MS ? { ...this.#piece(open), goesOn: true } : undefined;
  }

  /** The span was a burst or a tone: it held no voice, and says nothing of the hiss. */
  mask(span: Span): void {
    const indexOf = (ms: number): number =>
      Math.max(0, this.#levelsDb.length - Math.round((this.#nowMs - ms) / FRAME_MS));
    const first = indexOf(span.startMs);
    this.#levelsDb.fill(this.#levelsDb[first - 1] ?? SILENCE_DB, first, indexOf(span.endMs));
    this.#forget(span);
  }

  #forget({ startMs, endMs }: Span): void {
    this.#voice = undefined;
    this.#syllables = this.#syllables
      .flatMap((each) => [
        { startMs: each.startMs, endMs: Math.min(each.endMs, startMs) },
        { startMs: Math.max(each.startMs, endMs), endMs: each.endMs },
      ])
      .filter((each) => lengthMs(each) >= NOISY_SYLLABLE_MS);
  }

  close(): Span | undefined {
    const syllables = this.#syllables;
    [this.#syllables, this.#voice] = [[], undefined];
    const spokenMs = syllables.reduce((sum, each) => sum + lengthMs(each), 0);
    return spokenMs >= WORD_MS ? spanOf(syllables) : undefined;
  }

  /** Whether the level has fallen well below that of `sinceMs` and after, as when a radio unkeys. */
  hasDroppedSince(sinceMs: number): boolean {
    const earlier = this.#latest(this.#nowMs - sinceMs - LEAD_MS).slice(
      0,
      -CLOSED_MS / FRAME_MS - 2,
    );
    return earlier.length > 0 && this.#isBelow(Math.min(...earlier));
  }

  /** A weak syllable only lifts the hiss a little, where a squelch tail is far louder than it. */
  #isFaintSpeech(levelDb: number): boolean {
    const overDb = levelDb - this.#hissDb;
    const isNearVoice = this.#syllables.length > 0 && this.#nowMs - this.#lastVoiceMs < FAINT_MS;
    const isWithinRange = levelDb >= this.#loudestDb - SPEECH_RANGE_DB;
    return isNearVoice && isWithinRange && overDb >= FAINT_DB && overDb < CARRIER_DB;
  }

  #hear(frame: Span): void {
    this.#voice ??= { ...frame };
    const voice = this.#voice;
    voice.endMs = frame.endMs;
    const isNoisy = this.#loudestDb - this.#hissDb < NOISY_DB;
    if (
      lengthMs(voice) < (isNoisy ? NOISY_SYLLABLE_MS : SYLLABLE_MS) ||
      this.#syllables.at(-1) === voice
    )
      return;
    const first = this.#syllables[0] ?? voice;
    this.#syllables.push(voice);
    const levelsDb = this.#latest(frame.endMs - first.startMs + LEAD_MS);
    this.#hissDb = Math.min(...levelsDb);
    this.#loudestDb = Math.max(...levelsDb);
    this.#idleDb = Math.min(...this.#levelsDb);
  }

  #hangMs(): number {
    if (this.#isBelow(this.#hissDb)) return HANG_MS.unkeyed;
    const hasCarrier = this.#hissDb >= Math.max(this.#idleDb, SILENCE_DB) + CARRIER_DB;
    const isSame =
      Math.abs(Math.min(...this.#latest(HANG_MS.unkeyed)) - this.#hissDb) <= SAME_HISS_DB;
    return hasCarrier && isSame ? HANG_MS.keyed : HANG_MS.unknown;
  }

  #isBelow(hissDb: number): boolean {
    return Math.max(...this.#latest(CLOSED_MS)) <= hissDb - CARRIER_DB;
  }

  /** Ends at the longest pause in the second half. */
  #piece(open: Span): Span {
    const all = this.#syllables;
    const pauses = all
      .map(({ startMs }, index) => ({
        index,
        pauseMs: startMs - (all[index - 1]?.endMs ?? startMs),
      }))
      .filter(({ index }) => (all[index]?.startMs ?? 0) > open.startMs + LONGEST_PIECE_MS / 2);
    const [best] = pauses.sort((a, b) => b.pauseMs - a.pauseMs);
    if (best && best.pauseMs >= 2 * SYLLABLE_MS) return spanOf(all.splice(0, best.index)) ?? open;
    this.#forget({ startMs: open.startMs, endMs: open.endMs - OVERLAP_MS });
    return open;
  }

  #latest(ms: number): number[] {
    return this.#levelsDb.slice(-Math.max(1, Math.round(ms / FRAME_MS)));
  }
}

function spanOf(spans: Span[]): Span | undefined {
  const [first, last] = [spans[0], spans.at(-1)];
  return first && last && { startMs: first.startMs, endMs: last.endMs };
}
