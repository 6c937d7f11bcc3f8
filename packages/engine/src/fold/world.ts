// Everything that the fold has built so far, wired together. It can be saved as plain JSON.

import type { Doctrine } from "../doctrine.ts";
import { DeadlineQueue } from "../findings/deadline-queue.ts";
import { Feeds, type SavedFeeds } from "../findings/feeds.ts";
import { Findings, type Registry, type SavedFindings } from "../findings/findings.ts";
import { Judge } from "../findings/judge.ts";
import { LastHeard, type SavedLastHeard } from "../hearing/last-heard.ts";
import { Incidents, type SavedIncidents } from "../machines/incidents.ts";
import { type SavedZones, Zones } from "../machines/zone/zones.ts";
import { Router } from "../routing/router.ts";
import { Buttons } from "./buttons.ts";

export interface SavedWorld {
  incidents: SavedIncidents;
  zones: SavedZones;
  unrouted: SavedFindings;
  lastHeard: SavedLastHeard;
  feeds: SavedFeeds;
  deadlinesSet: number;
}

export class World {
  readonly registry: Registry = { queue: new DeadlineQueue(), changed: new Map() };
  readonly incidents: Incidents;
  readonly zones: Zones;
  /** Findings and deadlines that belong to no incident. */
  readonly unrouted: Findings;
  readonly lastHeard: LastHeard;
  readonly feeds: Feeds;
  readonly judge: Judge;
  readonly router: Router;
  readonly buttons: Buttons;

  constructor(
    readonly doctrine: Doctrine,
    saved?: SavedWorld,
  ) {
    this.incidents = new Incidents(this.registry, saved?.incidents);
    this.zones = new Zones(doctrine, saved?.zones);
    this.unrouted = new Findings(null, this.registry, saved?.unrouted);
    this.lastHeard = new LastHeard(saved?.lastHeard);
    this.feeds = new Feeds(saved?.feeds);
    this.judge = new Judge(
      doctrine,
      this.zones,
      this.feeds,
      this.unrouted,
      saved?.deadlinesSet ?? 0,
    );
    this.router = new Router(doctrine, this.incidents, this.zones, this.lastHeard);
    this.buttons = new Buttons(this.zones, this.incidents, this.judge);
  }

  allFindings(): Findings[] {
    return [this.unrouted, ...this.incidents.all().map(({ findings }) => findings)];
  }

  save(): SavedWorld {
    return {
      incidents: this.incidents.save(),
      zones: this.zones.save(),
      unrouted: this.unrouted.save(),
      lastHeard: this.lastHeard.save(),
      feeds: this.feeds.save(),
      deadlinesSet: this.judge.deadlinesSet,
    };
  }
}
