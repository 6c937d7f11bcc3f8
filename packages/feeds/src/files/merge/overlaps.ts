// Finds the events that two files both hold, when they have no ids to tell it by.
import { hash } from "node:crypto";
import type { FiregroundEvent } from "@fireground/model";
import { FILE_LIMITS } from "../limits.ts";
import type { Settings } from "../settings.ts";

interface Sighting {
  /** The first file to hold it. */
  first: string;
  /** How many such events were kept: the most that any one file holds. */
  kept: number;
  file: string;
  inFile: number;
}

export class Overlaps {
  private readonly sightings = new Map<string, Sighting>();
  private readonly settings: Settings;

  constructor(settings: Settings) {
    this.settings = settings;
  }

  /**
   * The other file from which this event was already read, if any. Within one file, the same words
   * at the same time were said twice: many logs keep only the minute.
   */
  earlierFile(event: FiregroundEvent, file: string): string | undefined {
    const key = hash("sha1", JSON.stringify(this.contentOf(event)), "base64");
    const seen = this.sightings.get(key);
    if (!seen) {
      if (this.sightings.size < FILE_LIMITS.comparedEvents) {
        this.sightings.set(key, { first: file, kept: 1, file, inFile: 1 });
      }
      return undefined;
    }
    seen.inFile = seen.file === file ? seen.inFile + 1 : 1;
    seen.file = file;
    if (seen.inFile <= seen.kept) return seen.first;
    seen.kept++;
    return undefined;
  }

  /** Two exports of one call may differ in their other columns, and in how they write names. */
  private contentOf(event: FiregroundEvent): unknown[] {
    const { signs, talkgroupId } = this.settings;
    const epochMs = Date.parse(event.at);
    if (event.type !== "voice") {
      const { id: _id, at: _at, source: _source, ...fields } = event;
      return [epochMs, fields];
    }
    const { talkgroup, from, radioId, text, emergency, incident, reports } = event;
    const sender = from ? signs.canonical(from) : radioId;
    const channel = talkgroupId(talkgroup) ?? talkgroup;
    return [epochMs, channel, sender, text ?? event.audio, !!emergency, incident, reports];
  }
}
