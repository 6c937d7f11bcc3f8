// Everything that the fold has built so far, wired together. It can be saved as plain JSON.

import type { Doctrine } from "../doctrine.ts";
import { DeadlineQueue } from "../findings/deadline-queue.ts";
import { Feeds, type SavedFeeds } from "../findings/feeds.ts";
import { Docket, type Registry, type SavedDocket } from "../findings/findings.ts";
import { Judge } from "../findings/judge.ts";
import { Airwaves, type SavedAirwaves } from "../hearing/last-heard.ts";
import { Incidents, type SavedIncidents } from "../machines/incidents.ts";
import { type SavedZones, Zones } from "../machines/zone/zones.ts";
import { Router } from "../routing/router.ts";
import { Buttons } from "./buttons.ts";

export interface SavedWorld {
  incidents: SavedIncidents;
  zones: SavedZones;
  strays: SavedDocket;
  airwaves: SavedAirwaves;
  feeds: SavedFeeds;
  deadlinesSet: number;
}

export class World {
  readonly registry: Registry = { queue: new DeadlineQueue(), changed: new Map() };
  readonly incidents: Incidents;
  readonly zones: Zones;
  /** Findings and deadlines that belong to no incident. */
  readonly strays: Docket;
  readonly airwaves: Airwaves;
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
    this.strays = new Docket(null, this.registry, saved?.strays);
    this.airwaves = new Airwaves(saved?.airwaves);
    this.feeds = new Feeds(saved?.feeds);
    this.judge = new Judge(doctrine, this.zones, this.feeds, this.strays, saved?.deadlinesSet ?? 0);
    this.router = new Router(doctrine, this.incidents, this.zones, this.airwaves);
    this.buttons = new Buttons(this.zones, this.incidents, this.judge);
  }

  dockets(): Docket[] {
    return [this.strays, ...this.incidents.all().map(({ docket }) => docket)];
  }

  save(): SavedWorld {
    return {
      incidents: this.incidents.save(),
      zones: this.zones.save(),
      strays: this.strays.save(),
      airwaves: this.airwaves.save(),
      feeds: this.feeds.save(),
      deadlinesSet: this.judge.deadlinesSet,
    };
  }
}
