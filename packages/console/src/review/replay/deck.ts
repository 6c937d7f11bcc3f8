// The audio elements. Calls on different talkgroups overlap, so there may be several at once.
import { lineIndexAt, type Track } from "./tracks.ts";

/** How far a recording may stray from the clock while playing before it is moved. */
const DRIFT_SECONDS = 0.3;
const MOST_AT_ONCE = 8;

export interface Cue {
  timeMs: number;
  playing: boolean;
  rate: number;
  muted: ReadonlySet<string>;
}

export class Deck {
  private readonly elements = new Map<Track, HTMLAudioElement>();
  private readonly failed = new Set<string>();
  private sounding: [Track, HTMLAudioElement][] = [];

  constructor(
    private readonly tracks: Track[],
    private readonly urlOf: (audio: string) => string,
  ) {}

  /** Brings every element into step, and fetches the next recording ahead of its time. */
  follow(cue: Cue, jumped: boolean): void {
    const due = this.tracks.filter((track) => this.covers(track, cue.timeMs)).slice(-MOST_AT_ONCE);
    const next = this.tracks.find(({ startMs }) => startMs > cue.timeMs);
    for (const [track, element] of this.elements) {
      if (due.includes(track)) continue;
      element.pause();
      if (track !== next) this.drop(track, element);
    }
    if (next) this.elementOf(next);
    this.sounding = due.map((track) => [track, this.elementOf(track)]);
    for (const [track, element] of this.sounding) this.steer(track, element, cue, jumped);
  }

  /** The time by a recording that is playing. The clock follows it, so a slow load loses no word. */
  timeMs(): number | undefined {
    const lead = this.sounding.find(([, { paused, ended, error }]) => !paused && !ended && !error);
    return lead && lead[0].originMs + lead[1].currentTime * 1000;
  }

  isInClip(): boolean {
    return this.sounding.some(([{ isClip }, { paused, muted }]) => isClip && !paused && !muted);
  }

  nextStartMs(afterMs: number): number {
    return this.tracks.find(({ startMs }) => startMs > afterMs)?.startMs ?? Infinity;
  }

  release(): void {
    for (const [track, element] of this.elements) this.drop(track, element);
    this.sounding = [];
  }

  private covers(track: Track, timeMs: number): boolean {
    if (timeMs < track.startMs || this.failed.has(track.audio)) return false;
    const lengthMs = (this.elements.get(track)?.duration ?? Number.NaN) * 1000;
    if (!Number.isFinite(lengthMs)) return timeMs < track.endMs;
    // Just short of the end, since playing an element that has ended starts it again.
    const recordingEndMs = track.originMs + lengthMs - 1;
    return timeMs < (track.isClip ? recordingEndMs : Math.min(recordingEndMs, track.endMs));
  }

  private steer(track: Track, element: HTMLAudioElement, cue: Cue, jumped: boolean): void {
    const seconds = (cue.timeMs - track.originMs) / 1000;
    const slack = jumped || element.paused ? 0.01 : DRIFT_SECONDS;
    if (element.ended && !jumped && seconds > 0) return;
    if (Math.abs(element.currentTime - seconds) > slack) element.currentTime = seconds;
    const line = track.lines[lineIndexAt(track.lines, cue.timeMs)];
    element.muted = cue.muted.has(line?.talkgroup ?? "");
    element.playbackRate = cue.rate;
    if (!cue.playing) element.pause();
    // A refusal leaves it paused, and the clock then runs on without it.
    else if (element.paused) element.play().catch(() => undefined);
  }

  private elementOf(track: Track): HTMLAudioElement {
    const known = this.elements.get(track);
    if (known) return known;
    const element = new Audio(this.urlOf(track.audio));
    element.onerror = () => this.failed.add(track.audio);
    // In the document, the browser's and the listener's own tools can see what is playing.
    document.body.append(element);
    this.elements.set(track, element);
    return element;
  }

  private drop(track: Track, element: HTMLAudioElement): void {
    element.onerror = null;
    element.remove();
    element.removeAttribute("src");
    element.load();
    this.elements.delete(track);
  }
}
