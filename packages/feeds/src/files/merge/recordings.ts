// Finds the recording that a row of a list means. The list was written on another computer, so
// its paths lead nowhere.
import { basename, dirname, join } from "node:path";
import { type FiregroundEvent, LIMITS, wallToEpochMs } from "@fireground/model";
import { AUDIO_FILE, leafOf } from "@fireground/review";
import type { RecordedCall } from "../../recorders/activity.ts";
import { type Source, stemOf } from "../sources.ts";
import { findDate, midnightOf } from "../time/stamps.ts";

type Voice = Extract<FiregroundEvent, { type: "voice" }>;

const partsOf = (path: string): string[] => path.split(/[\\/]/).filter((part) => /[^.]/.test(part));
const nameOf = (path: string): string => leafOf(path).replace(AUDIO_FILE, "");

export class Recordings {
  /** By name without extension, and by the second that the name gives. */
  private readonly paths = new Map<string | number, string[]>();
  /** The rows with no words that name each recording. */
  private readonly wordless = new Map<string, Voice[]>();
  private readonly calls = new Map<Voice, RecordedCall>();

  constructor(sources: Source[], timezone: string) {
    for (const { path } of sources.filter(({ name }) => AUDIO_FILE.test(name))) {
      const { date, clock } = findDate(stemOf(basename(path))) ?? {};
      const midnightMs = date && midnightOf(date, "mdy");
      const startMs = midnightMs && clock && wallToEpochMs(midnightMs + clock.ms, timezone);
      for (const key of startMs ? [nameOf(path), Math.floor(startMs / 1000)] : [nameOf(path)]) {
        if (!this.paths.get(key)?.push(path)) this.paths.set(key, [path]);
      }
    }
  }

  /** The one beside the list whose path ends most like the written one, else the only namesake. */
  named(written: string, list: Source): string | undefined {
    const parts = partsOf(written);
    const beside = parts.map((_, index) => join(dirname(list.path), ...parts.slice(index)));
    return (
      beside.find((path) => AUDIO_FILE.test(path) && list.exists(path)) ??
      this.only(nameOf(written))
    );
  }

  startingAt(epochMs: number): string | undefined {
    return this.only(Math.floor(epochMs / 1000));
  }

  /** Remembers a row that has only its recording to say what was said. */
  note(event: Voice): void {
    const { audio, text, audioOffsetMs } = event;
    if (!audio || text || audioOffsetMs !== undefined || !this.paths.has(nameOf(audio))) return;
    if (!this.wordless.get(audio)?.push(event)) this.wordless.set(audio, [event]);
  }

  /** A call to take the words of a recording that is one such row's alone. */
  callOf(path: string): RecordedCall | undefined {
    const [event, other] = this.wordless.get(path) ?? [];
    if (!event || other) return undefined;
    const call: RecordedCall = {
      kind: "call",
      talkgroup: event.talkgroup,
      detail: "outline",
      transmissions: [{ atMs: Date.parse(event.at), offsetMs: 0 }],
      patched: [],
      emergency: false,
      encrypted: event.untranscribed === "encrypted",
    };
    this.calls.set(event, call);
    return call;
  }

  /** Gives each row the words that its call was found to have. */
  giveWords(): void {
    for (const [event, { speech = [] }] of this.calls) {
      const words = speech
        .map(({ text }) => text.trim())
        .join(" ")
        .trim();
      if (words) event.text = words.slice(0, LIMITS.textChars);
    }
  }

  private only(key: string | number): string | undefined {
    const paths = this.paths.get(key);
    return paths?.length === 1 ? paths[0] : undefined;
  }
}
