// Everything that the fold has built so far, wired together. It can be saved as plain JSON.

import type { Doctrine } from "../doctrine.ts";
import { Feeds, type SavedFeeds } from "../findings/feeds.ts";
import { AllFindings, type SavedFindings } from "../findings/findings.ts";
import { Judge } from "../findings/judge.ts";
import { LastHeard, type SavedLastHeard } from "../hearing/last-heard.ts";
import { Incidents, type SavedIncidents } from "../machines/incidents.ts";
import { type SavedZones, Zones } from "../machines/zone/zones.ts";
import { Buttons } from "./buttons.ts";

export interface SavedWorld {
  incidents: SavedIncidents;
  zones: SavedZones;
  findings: SavedFindings[];
  lastHeard: SavedLastHeard;
  feeds: SavedFeeds;
  deadlinesSet: number;
}

export class World {
  readonly incidents: Incidents;
  readonly zones: Zones;
  readonly findings: AllFindings;
  readonly lastHeard: LastHeard;
  readonly feeds: Feeds;
  readonly judge: Judge;
  readonly buttons: Buttons;

  constructor(
    readonly doctrine: Doctrine,
    saved?: SavedWorld,
  ) {
    this.incidents = new Incidents(saved?.incidents);
    this.zones = new Zones(doctrine, saved?.zones);
    this.findings = new AllFindings(this.incidents, saved?.findings);
    this.lastHeard = new LastHeard(saved?.lastHeard);
    this.feeds = new Feeds(saved?.feeds);
    this.judge = new Judge(
      doctrine,
      this.zones,
      this.feeds,
      this.findings,
      saved?.deadlinesSet ?? 0,
    );
    this.buttons = new Buttons(this.zones, this.incidents, this.judge);
  }

  save(): SavedWorld {
    return {
      incidents: this.incidents.save(),
      zones: this.zones.save(),
      findings: this.findings.list().map((each) => each.save()),
      lastHeard: this.lastHeard.save(),
      feeds: this.feeds.save(),
      deadlinesSet: this.judge.deadlinesSet,
    };
  }
}
