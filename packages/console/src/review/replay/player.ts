// The replay's one clock. The audio, the transcript, the timeline and the board all follow it.
import type { LogLine } from "@fireground/model";
import { useSyncExternalStore } from "react";
import { type Cue, Deck } from "./deck.ts";
import { endOf, lineIndexAt, type Track, tracksOf } from "./tracks.ts";

export const RATES = [0.5, 0.75, 1, 1.5, 2, 4, 8, 16];
/** Speech any faster is noise. */
export const FASTEST_HEARD = 4;
const TICK_MS = 40;
const BOARD_EVERY_MS = 250;
const BREATH_MS = 600;
const MOST_OVERLAPPING = 30;
/** Stepping back from further than this into a call goes to its start, not to the one before. */
const RESTART_MS = 1_500;

export interface PlayerState extends Cue {
  /** `timeMs`, but changing only a few times a second. */
  boardMs: number;
  skipSilence: boolean;
}

interface Material {
  lines: LogLine[];
  span: [startMs: number, endMs: number];
}

export class Player {
  state: PlayerState;
  tracks: Track[] = [];
  private deck: Deck;
  private timer: number | undefined;
  private tickedMs = 0;
  private readonly listeners = new Set<() => void>();

  constructor(
    private material: Material,
    readonly urlOf: (audio: string) => string,
    startMs: number,
  ) {
    const timeMs = this.within(startMs);
    this.state = {
      timeMs,
      boardMs: timeMs,
      playing: false,
      rate: 1,
      skipSilence: true,
      muted: new Set(),
    };
    this.deck = new Deck([], urlOf);
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  load(material: Material): void {
    this.deck.release();
    this.material = material;
    this.tracks = tracksOf(material.lines);
    this.deck = new Deck(this.tracks, this.urlOf);
    this.seek(this.state.timeMs);
  }

  release(): void {
    this.pause();
    this.deck.release();
  }

  play(): void {
    if (this.state.playing) return;
    const [startMs, endMs] = this.material.span;
    if (this.state.timeMs >= endMs) this.seek(startMs);
    this.tickedMs = performance.now();
    this.timer = window.setInterval(() => this.tick(), TICK_MS);
    this.set({ playing: true });
  }

  pause(): void {
    clearInterval(this.timer);
    if (this.state.playing) this.set({ playing: false, boardMs: this.state.timeMs });
  }

  toggle(): void {
    if (this.state.playing) this.pause();
    else this.play();
  }

  seek(wantedMs: number): void {
    const timeMs = this.within(wantedMs);
    this.set({ timeMs, boardMs: timeMs }, true);
  }

  /** To the next or the previous transmission that is not muted. */
  step(direction: 1 | -1): void {
    const { timeMs, playing } = this.state;
    const starts = this.heard().map(({ at }) => Date.parse(at));
    const [startMs, endMs] = this.material.span;
    if (direction > 0) this.seek(starts.find((atMs) => atMs > timeMs) ?? endMs);
    else
      this.seek(starts.findLast((atMs) => atMs < timeMs - (playing ? RESTART_MS : 0)) ?? startMs);
  }

  toggleMute(talkgroup: string): void {
    const muted = new Set(this.state.muted);
    if (!muted.delete(talkgroup)) muted.add(talkgroup);
    this.set({ muted });
  }

  choose(settings: Partial<Pick<PlayerState, "rate" | "skipSilence">>): void {
    this.set(settings);
  }

  private set(changes: Partial<PlayerState>, jumped = false): void {
    this.state = { ...this.state, ...changes };
    const { playing, rate } = this.state;
    if (playing && rate > FASTEST_HEARD) this.deck.release();
    else this.deck.follow(this.state, jumped);
    for (const listener of this.listeners) listener();
  }

  private tick(): void {
    const { timeMs: fromMs, boardMs, rate, skipSilence } = this.state;
    const passedMs = (performance.now() - this.tickedMs) * rate;
    this.tickedMs = performance.now();
    // Stopping at the start of each recording keeps its first syllable.
    const limitMs = rate > FASTEST_HEARD ? Infinity : this.deck.nextStartMs(fromMs);
    const byAudioMs = this.deck.timeMs();
    const timeMs = this.within(Math.max(fromMs, byAudioMs ?? Math.min(fromMs + passedMs, limitMs)));
    const resumeMs = skipSilence && !this.deck.isInClip() ? this.endOfSilence(timeMs) : timeMs;
    const { lines, span } = this.material;
    const isNewLine = lineIndexAt(lines, timeMs) !== lineIndexAt(lines, boardMs);
    const isBoardDue = isNewLine || timeMs - boardMs >= BOARD_EVERY_MS * rate;
    if (resumeMs > timeMs) this.seek(resumeMs);
    else this.set({ timeMs, boardMs: isBoardDue ? timeMs : boardMs });
    if (this.state.timeMs >= span[1]) this.pause();
  }

  /** Just before the next call, if nothing is on the air; else `timeMs`. */
  private endOfSilence(timeMs: number): number {
    const heard = this.heard();
    const index = lineIndexAt(heard, timeMs);
    const isOnAir = heard
      .slice(Math.max(0, index - MOST_OVERLAPPING), index + 1)
      .some((line) => endOf(line) + BREATH_MS > timeMs);
    const next = heard[index + 1];
    if (isOnAir) return timeMs;
    return Math.max(timeMs, next ? Date.parse(next.at) - BREATH_MS : this.material.span[1]);
  }

  private heard(): LogLine[] {
    return this.material.lines.filter(
      ({ type, talkgroup }) => type !== "mdt" && !this.state.muted.has(talkgroup ?? ""),
    );
  }

  private within(timeMs: number): number {
    const [startMs, endMs] = this.material.span;
    return Math.min(endMs, Math.max(startMs, timeMs));
  }
}

/** Redraws only when the part that `select` picks changes. */
export function usePlayerState<Part>(player: Player, select: (state: PlayerState) => Part): Part {
  return useSyncExternalStore(player.subscribe, () => select(player.state));
}
