// Events that act on the radio system rather than on the crews.
import { companyOf } from "@fireground/model";
import { type Script, sleep } from "../core/stage.ts";
import type { InjectionOf } from "../drills/schema.ts";
import type { Scene } from "./scene.ts";

type SiteEvent = InjectionOf<"full_system" | "channel_loss" | "failsoft" | "patch" | "access_list">;

/** A full system is offered this much more than its channels can carry. */
const OVERLOAD = 1.1;

export function* disturbSite(scene: Scene, event: SiteEvent): Script {
  const undo = begin(scene, event);
  try {
    yield* sleep(event.forSeconds * 1000);
  } finally {
    undo();
  }
}

function begin(scene: Scene, event: SiteEvent): () => void {
  const { site, otherUsers, recorder, settings, signs } = scene.world;
  const { talkgroup } = scene;
  switch (event.type) {
    case "full_system": {
      const channels = site.controller.pool.size;
      for (let calls = 0; calls <= channels; calls++) otherUsers.call();
      const holdingMs = settings.otherUsersCallMs + settings.hangTimeMs;
      return otherUsers.offer((OVERLOAD * channels * settings.otherUsersCallMs) / holdingMs).cancel;
    }
    case "channel_loss": {
      const lost = site.failChannels(event.channels);
      return () => site.failChannels(-lost);
    }
    case "failsoft":
      site.setFailsoft(true);
      return () => site.setFailsoft(false);
    case "patch": {
      const talkgroups = [
        ...new Set([talkgroup, site.talkgroups.resolve(event.with) ?? event.with]),
      ];
      const set = (active: boolean): void => {
        if (talkgroups.length < 2) return;
        site.patch(talkgroups, active);
        recorder.event(scene.nowMs, { type: "patch", talkgroups, active });
      };
      set(true);
      return () => set(false);
    }
    case "access_list": {
      const working = scene.companies.filter(({ place, task }) => place || task === "ric");
      const listed = event.units.map((unit) => signs.canonical(unit));
      const units = [
        scene.commander.unit,
        ...(listed.length > 0 ? listed : working.map(({ unit }) => unit)),
      ];
      const radios = scene.talkers.map(({ radio }) => radio.name);
      site.permitOnly(
        talkgroup,
        radios.filter((radio) => units.includes(companyOf(radio))),
      );
      return () => site.permitOnly(talkgroup, undefined);
    }
  }
}
