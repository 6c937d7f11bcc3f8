// The shipped drills, and a department's own from the `drills` folder of the data folder.
import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { messageOf, type Profile } from "@fireground/model";
import { type Drill, listDrills, loadDrill } from "@fireground/simulator";
import { type Catalogue, type DrillListing, listingOf } from "@fireground/simulator/training";
import { HttpError } from "../errors.ts";
import { DRILL_FILE, DRILLS_FOLDER } from "../store/shared-drills.ts";
import { ROOM_LIMITS } from "./limits.ts";

type Entry = { changedMs: number } & ({ drill: Drill; listing: DrillListing } | { fault: string });

export class Drills {
  private readonly folder: string;
  private entries = new Map<string, Entry>();

  constructor(
    private readonly profile: Profile,
    dataDir: string,
  ) {
    this.folder = join(dataDir, DRILLS_FOLDER);
  }

  list(): Omit<Catalogue, "transcriber"> {
    const entries = [...this.current().values()];
    return {
      drills: entries.flatMap((entry) => ("listing" in entry ? entry.listing : [])),
      faults: entries.flatMap((entry) => ("fault" in entry ? entry.fault : [])),
    };
  }

  /** Only a listed name finds anything, so a request can never name a path. */
  get(name: string): Drill {
    const entry = this.current().get(name);
    if (!entry) throw new HttpError(404, "There is no such drill.");
    if ("fault" in entry) throw new HttpError(400, entry.fault);
    return entry.drill;
  }

  /** A file is read again only when it has changed. One named as a shipped drill replaces it. */
  private current(): Map<string, Entry> {
    const files = existsSync(this.folder) ? readdirSync(this.folder) : [];
    const own = files.filter((file) => DRILL_FILE.test(file)).sort();
    const entries = new Map(listDrills().map((name) => [name, this.read(name, name, 0)]));
    for (const file of own.slice(0, ROOM_LIMITS.ownDrills)) {
      const [name, path] = [basename(file, extname(file)), join(this.folder, file)];
      const changedMs = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? -1;
      entries.set(name, this.read(name, path, changedMs));
    }
    this.entries = entries;
    return entries;
  }

  private read(name: string, source: string, changedMs: number): Entry {
    const known = this.entries.get(name);
    if (known?.changedMs === changedMs) return known;
    try {
      const drill = loadDrill(source);
      return { changedMs, drill, listing: listingOf(this.profile, drill) };
    } catch (error) {
      return { changedMs, fault: messageOf(error).replaceAll(this.folder, "drills") };
    }
  }
}
