// Gathers what the reader of one file finds: gives ids, settles times and fills in what is missing.
import { type FiregroundEvent, LIMITS, parseEvent, type Rejection } from "@fireground/model";
import { leafOf } from "@fireground/review";
import type { Bundle } from "@fireground/review/bundle";
import type { SentPage } from "../../cad/page-file.ts";
import { quoted } from "../../quoted.ts";
import type { RadioActivity } from "../../recorders/activity.ts";
import type { Segment } from "../formats/transcripts.ts";
import { FILE_LIMITS } from "../limits.ts";
import type { Settings } from "../settings.ts";
import type { Draft, FileSink, TableTop } from "../sink.ts";
import { type Source, stemOf } from "../sources.ts";
import { Timeline } from "../time/timeline.ts";
import { UnreadableFile } from "../unreadable.ts";
import { distinctId } from "./distinct-id.ts";
import type { Overlaps } from "./overlaps.ts";
import type { Recordings } from "./recordings.ts";
import type { Sorter } from "./sorter.ts";

/** Something that a file left open, and how it was taken. */
export interface Assumption {
  file: string;
  message: string;
  /** It may well have lost something. */
  isWarning?: boolean;
}

/** What all the files of one reading share. */
export interface Gathering {
  settings: Settings;
  sorter: Sorter;
  rejected: Rejection[];
  assumptions: Assumption[];
  bundles: Bundle[];
  /** What each id from a table's column has stood for. */
  looseIds: Map<string, string>;
  /** The file names that events give as their `audio`. */
  namedRecordings: Set<string>;
  recordings: Recordings;
  /** Absent when there is only one file. */
  overlaps?: Overlaps;
  nextRank: number;
}

type Ranked = Draft & { rank: number; id: string };

const AUDIO_EXTENSIONS = [".wav", ".m4a", ".mp3", ".flac", ".ogg", ".opus", ".WAV", ".MP3"];
const LISTED_ASSUMPTIONS = 30;

export class FileCollector implements FileSink {
  readonly settings: Settings;
  readonly source: Source;
  readonly activity: RadioActivity[] = [];
  readonly pages: SentPage[] = [];
  readonly segments: Segment[] = [];
  readonly timeline: Timeline<Ranked>;
  /** Whether anything at all was made of the file, even a rejection. */
  touched = false;
  private readonly gathering: Gathering;
  private readonly label: string;
  private sheet = "";
  private sheetName?: string;
  private sheets = 0;
  private readonly topics = new Set<string>();
  private rejections = 0;
  private badInARow = 0;
  private lastLine = 0;
  private onLastLine = 0;
  private loggedMs = -Infinity;
  private hasTalkgroups = false;
  private lastTalkgroup?: unknown;
  private lastIncident?: unknown;
  private readonly callTypes = new Map<unknown, unknown>();
  /** How many of its events each earlier file also holds. */
  private readonly copies = new Map<string, number>();

  /** `label` starts the ids of events that have none. */
  constructor(source: Source, label: string, gathering: Gathering) {
    this.source = source;
    this.label = label.slice(40 - LIMITS.nameChars);
    this.gathering = gathering;
    this.settings = gathering.settings;
    this.timeline = new Timeline(source.name, this.settings, {
      placed: (...placement) => this.complete(...placement),
      reject: (line, reason) => this.list(line, reason),
      assume: (message, topic) => this.assume(message, topic),
    });
  }

  event(event: FiregroundEvent, line: number, logged: boolean): void {
    const hasOwnId = event.id !== undefined;
    event.id ??= this.idOf(line);
    this.accept();
    if (event.type === "voice") this.hasTalkgroups = true;
    this.timeline.sawDate();
    let epochMs = Date.parse(event.at);
    // A server's log replays in the order that the dispatcher saw, late calls included.
    if (logged) epochMs = this.loggedMs = Math.max(epochMs, this.loggedMs);
    this.keep(event, hasOwnId, epochMs, this.gathering.nextRank++);
  }

  draft(draft: Draft): void {
    this.accept();
    if (draft.fields.type === "voice" && draft.fields.talkgroup) this.hasTalkgroups = true;
    if (draft.stamp.elapsedMs === undefined) this.findRecording(draft.fields);
    const rank = this.gathering.nextRank++;
    this.timeline.add(Object.assign(draft, { rank, id: this.idOf(draft.line) }));
  }

  recorded(activity: RadioActivity[]): void {
    this.accept();
    for (const item of activity) this.activity.push(item);
    if (activity.every(({ kind }) => kind === "sighting")) {
      this.assume("a recorder's status messages are read, and hold no traffic");
    }
  }

  page(page: SentPage): void {
    this.accept();
    this.pages.push(page);
  }

  bundle(bundle: Bundle): void {
    this.gathering.bundles.push(bundle);
    for (const [index, event] of bundle.events.entries()) this.event(event, index + 1, true);
  }

  transcript(segments: Segment[]): void {
    for (const segment of segments) this.segments.push(segment);
  }

  beginSheet(name: string): void {
    this.timeline.beginAgain();
    this.lastLine = 0;
    this.sheetName = name;
    if (this.sheets++ > 0) this.sheet = name.slice(0, 24);
  }

  table(top: TableTop): void {
    this.settings.onTable?.({ ...top, file: this.source.name, sheet: this.sheetName });
  }

  audioBeside(): string | undefined {
    const { path, exists } = this.source;
    return AUDIO_EXTENSIONS.map((extension) => stemOf(path) + extension).find(exists);
  }

  namesTalkgroups(): boolean {
    return this.hasTalkgroups;
  }

  reject(line: number, reason: string): void {
    this.list(line, reason);
    if (++this.badInARow >= FILE_LIMITS.badLinesInARow) {
      throw new UnreadableFile(
        `${this.badInARow} lines in a row are bad: the rest is not read`,
        line,
      );
    }
  }

  assume(message: string, topic = message): void {
    if (this.topics.has(topic) || this.topics.size >= LISTED_ASSUMPTIONS) return;
    this.topics.add(topic);
    this.gathering.assumptions.push({ file: this.source.name, message });
  }

  warn(message: string): void {
    if (this.topics.has(message) || this.topics.size >= 2 * LISTED_ASSUMPTIONS) return;
    this.topics.add(message);
    this.gathering.assumptions.push({ file: this.source.name, message, isWarning: true });
  }

  /** Hands over what an open pipe has brought so far. */
  async pause(): Promise<void> {
    const { sorter, assumptions, rejected, settings } = this.gathering;
    this.timeline.flush();
    if (this.activity.length > 0)
      this.warn(
        "a recorder's messages are replayed only when the input ends: `serve` follows them",
      );
    await settings.follow?.({ events: sorter.sorted(), assumptions, rejected });
  }

  /** A fault of the whole file is always listed. */
  fail(reason: string, line = 0): void {
    this.touched = true;
    this.gathering.rejected.push({ file: this.source.name, line, reason });
  }

  finish(othersStartMs?: number): void {
    this.timeline.flush(othersStartMs);
    for (const [file, count] of this.copies) {
      this.assume(`events that are also in ${file} are read once (${count} of them)`);
    }
    const unlisted = this.rejections - FILE_LIMITS.listedRejections;
    if (unlisted > 0) this.fail(`${unlisted} more lines were rejected`);
  }

  private accept(): void {
    this.touched = true;
    this.badInARow = 0;
  }

  private list(line: number, reason: string): void {
    if (++this.rejections > FILE_LIMITS.listedRejections) return;
    this.fail(this.sheet ? `sheet ${quoted(this.sheet)}: ${reason}` : reason, line);
  }

  private idOf(line: number): string {
    this.onLastLine = line === this.lastLine ? this.onLastLine + 1 : 1;
    this.lastLine = line;
    const place = this.sheet ? `${this.label}:${this.sheet}:${line}` : `${this.label}:${line}`;
    return this.onLastLine > 1 ? `${place}#${this.onLastLine}` : place;
  }

  private complete(draft: Ranked, epochMs: number, rank: number, elapsedMs?: number): void {
    const { fields } = draft;
    fields.at = new Date(epochMs).toISOString();
    const hasOwnId = !!fields.id && !draft.looseId;
    if (!fields.id || (draft.looseId && this.isTaken(fields))) fields.id = draft.id;
    if (fields.audio && elapsedMs !== undefined) fields.audioOffsetMs ??= elapsedMs;
    if (fields.durationMs && elapsedMs === undefined)
      fields.audio ??= this.gathering.recordings.startingAt(epochMs);
    if (fields.type === "voice" || fields.type === "tone") this.fillTalkgroup(fields, draft.line);
    if (fields.type === "dispatch") this.fillDispatch(fields);
    const parsed = parseEvent(fields);
    if (parsed.ok && parsed.event.type === "voice") this.gathering.recordings.note(parsed.event);
    if (parsed.ok) this.keep(parsed.event, hasOwnId, epochMs, rank);
    else this.list(draft.line, parsed.reason);
  }

  /** A list names each call's recording, or gives the call an id that the recording is named by. */
  private findRecording(fields: Record<string, unknown>): void {
    const { recordings, namedRecordings } = this.gathering;
    const name = fields.audio ?? (fields.durationMs ? fields.id : undefined);
    const path = typeof name === "string" && recordings.named(name, this.source);
    if (!path) return;
    fields.audio = path;
    namedRecordings.add(leafOf(path));
  }

  /** An event with an id of its own is left for the engine to judge, since others may cite it. */
  private keep(event: FiregroundEvent, hasOwnId: boolean, epochMs: number, rank: number): void {
    const { overlaps, sorter, namedRecordings } = this.gathering;
    if (event.type === "voice" && event.audio && namedRecordings.size < FILE_LIMITS.folderFiles)
      namedRecordings.add(leafOf(event.audio));
    if (!hasOwnId && this.settings.distinctIds) event.id = distinctId(event);
    const earlier = overlaps?.earlierFile(event, this.source.name);
    if (earlier === undefined || hasOwnId) sorter.add(event, epochMs, rank);
    else this.copies.set(earlier, (this.copies.get(earlier) ?? 0) + 1);
  }

  /** Two exports both number their rows from 1; only a true copy may be dropped as a duplicate. */
  private isTaken({ id, at, type, from, text, status }: Record<string, unknown>): boolean {
    const { looseIds } = this.gathering;
    const content = JSON.stringify([at, type, from, text, status]);
    const earlier = looseIds.get(`${id}`);
    if (looseIds.size >= FILE_LIMITS.heldLines) looseIds.clear();
    if (earlier === undefined) looseIds.set(`${id}`, content);
    return (earlier ?? content) !== content;
  }

  private fillTalkgroup(fields: Record<string, unknown>, line: number): void {
    const { talkgroup, profile } = this.settings;
    if (fields.talkgroup) this.lastTalkgroup = fields.talkgroup;
    else if (talkgroup) fields.talkgroup = talkgroup;
    else if (this.lastTalkgroup) {
      fields.talkgroup = this.lastTalkgroup;
      const message = `line ${line} and any like it take the talkgroup of the line before`;
      this.assume(`${message} (--talkgroup)`, "talkgroup before");
    } else {
      fields.talkgroup = profile.firegrounds[0] ?? "Fireground";
      this.assume(`traffic that names no talkgroup is put on ${fields.talkgroup} (--talkgroup)`);
    }
  }

  /** A CAD log names the call once, and then only the units that it adds. */
  private fillDispatch(fields: Record<string, unknown>): void {
    if (!fields.incident) {
      fields.incident = fields.address ?? this.lastIncident ?? this.label;
      this.assume(
        "dispatches with no incident number are grouped by address (--column incident=…)",
      );
    }
    this.lastIncident = fields.incident;
    fields.callType ||= this.callTypes.get(fields.incident) ?? "Unknown";
    this.callTypes.set(fields.incident, fields.callType);
  }
}
