import { byOpening } from "@fireground/engine";
import type { IncidentPatch, IncidentView } from "@fireground/model";
// Beside its main file lies a broken index.ts, which tsx would load instead.
import { applyPatch } from "fast-json-patch/commonjs/core.js";
import { compare } from "fast-json-patch/commonjs/duplex.js";

export interface IncidentChanges {
  /** Those that are new to the desks, or have closed. */
  incidents: IncidentView[];
  patches: IncidentPatch[];
}

/**
 * The open incidents as the desks were last told them. A call changes a few bytes of a view that
 * runs to many thousands, so only the difference is sent.
 */
export class ShownIncidents {
  private readonly views = new Map<string, IncidentView>();

  constructor(views: IncidentView[] = []) {
    this.update(views);
  }

  /** What the next patches apply to, oldest first. The engine may already be ahead of it. */
  all(): IncidentView[] {
    return [...this.views.values()].sort(byOpening);
  }

  /** Encode the result at once: later updates change it. */
  update(views: IncidentView[]): IncidentChanges {
    const changes: IncidentChanges = { incidents: [], patches: [] };
    for (const view of views) {
      const shown = this.views.get(view.id);
      if (shown && view.status !== "closed") {
        const operations = compare(shown, view) as IncidentPatch["operations"];
        // In place, since holding each new view until the next would keep the collector busy.
        applyPatch(shown, operations);
        if (operations.length > 0) changes.patches.push({ id: view.id, operations });
        continue;
      }
      changes.incidents.push(view);
      if (view.status === "closed") this.views.delete(view.id);
      // A copy, since a view shares parts with the engine's state.
      else this.views.set(view.id, structuredClone(view));
    }
    return changes;
  }
}
