// A site and its radios with no crews, for tests that key radios by hand.
import { loadProfile } from "@fireground/model/profiles";
import { Random } from "../src/core/random.ts";
import { Scheduler } from "../src/core/scheduler.ts";
import type { Happening } from "../src/happenings.ts";
import { Radio } from "../src/radio/radio.ts";
import type { ControlMessage } from "../src/radio/signals.ts";
import { Site } from "../src/radio/site.ts";
import { Talkgroups } from "../src/radio/talkgroup-plan.ts";
import { Recorder } from "../src/recorder.ts";
import { resolveSettings, type SettingsInput } from "../src/settings.ts";
import { Air, type Sending } from "../src/speech/air.ts";

export const profile = loadProfile("carroll-2025");
export const TEN_WORDS = "aaa bbb ccc ddd eee fff ggg hhh iii jjj";

/** Of the given happenings, those of one type. */
export function only<Type extends Happening["type"]>(type: Type, all: Iterable<Happening>) {
  return [...all].filter((each): each is Extract<Happening, { type: Type }> => each.type === type);
}

/** The access delay is 300 ms unless the settings say otherwise. */
export function rig(given: SettingsInput = {}) {
  const scheduler = new Scheduler();
  const recorder = new Recorder("rig", new Date(0));
  const trace: ControlMessage[] = [];
  const happened: Happening[] = [];
  const site = new Site({
    scheduler,
    settings: resolveSettings({ accessDelayMs: 300, ...given }),
    talkgroups: new Talkgroups(profile),
    random: new Random("rig"),
    onControl: (message) => trace.push(message),
  });
  const air = new Air(site, recorder);
  return {
    site,
    air,
    trace,
    radio: (name: string, talkgroup: string) => new Radio(site, name, talkgroup, name === "ECC"),
    talk(radio: Radio, durationMs: number, more: Partial<Sending> = {}) {
      const content = { text: TEN_WORDS, reports: [] };
      air.send({ radio, incident: "F1", content, durationMs, ...more });
    },
    wait(durationMs: number) {
      scheduler.advanceTo(scheduler.nowMs + durationMs);
      happened.push(...recorder.take());
    },
    lines: (kind: ControlMessage["kind"]) => trace.filter((line) => line.kind === kind),
    sent: () => only("transmission", happened).map((each) => each.transmission),
    events: () => only("event", happened).map((each) => each.event),
  };
}
