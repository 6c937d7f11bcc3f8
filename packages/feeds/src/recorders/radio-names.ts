// Turns a recorder's numbers and tags into the profile's names.
import { callSigns, isUnit, type Profile, talkgroupResolver } from "@fireground/model";
import type { RadioSighting } from "./activity.ts";
import { RECORDER_LIMITS } from "./limits.ts";

export interface Speaker {
  radioId?: string;
  radioTag?: string;
}

export interface RadioNames {
  /** The profile's id, if it has the talkgroup. */
  planned(system: string | undefined, talkgroup: string, tag?: string): string | undefined;
  /** The profile's id, else the recorder's tag, else `system:number`. */
  talkgroup(system: string | undefined, talkgroup: string, tag?: string): string;
  /** The call sign that the profile gives the radio. */
  listed(system: string | undefined, radioId: string | undefined): string | undefined;
  /** The radio's call sign, from the profile or a tag that reads as one. */
  callSign(system: string | undefined, speaker: Speaker): string | undefined;
  /** The recorder's name for the radio, whatever it is. */
  tag(system: string | undefined, speaker: Speaker): string | undefined;
  /** The talkgroup that the radio last joined. */
  affiliation(system: string | undefined, radioId: string | undefined): string | undefined;
  remember(sighting: RadioSighting): void;
}

/** A number means nothing without its system; a profile may leave the system out. */
export const qualified = (system: string | undefined, id: string): string =>
  system ? `${system}:${id}` : id;

/** The words of a tag that may be a call sign, as in "Engine 91 Officer". */
const CALL_SIGN_WORDS = [3, 2, 1];

export function radioNames(profile: Profile): RadioNames {
  const resolve = talkgroupResolver(profile);
  const signs = callSigns(profile);
  const sightings = new Map<string, RadioSighting>();
  const sightingOf = (system?: string, radioId = ""): RadioSighting | undefined =>
    sightings.get(qualified(system, radioId));

  const planned: RadioNames["planned"] = (system, talkgroup, tag) =>
    resolve(qualified(system, talkgroup)) ?? resolve(talkgroup) ?? (tag && resolve(tag));

  const tag: RadioNames["tag"] = (system, { radioId, radioTag }) =>
    radioTag ?? sightingOf(system, radioId)?.radioTag;

  const listed = (system?: string, radioId?: string): string | undefined =>
    radioId && (signs.ofRadio(qualified(system, radioId)) ?? signs.ofRadio(radioId));

  function callSignIn(text: string): string | undefined {
    const words = text.split(/\s+/);
    return [text, ...CALL_SIGN_WORDS.map((count) => words.slice(0, count).join(" "))]
      .map(signs.canonical)
      .find((name) => !isUnit(name) || signs.spoken(name) !== name);
  }

  return {
    planned,
    listed,
    tag,
    talkgroup: (system, talkgroup, label) =>
      planned(system, talkgroup, label) ?? label ?? qualified(system, talkgroup),
    callSign: (system, speaker) =>
      listed(system, speaker.radioId) ?? callSignIn(tag(system, speaker) ?? ""),
    affiliation: (system, radioId) => sightingOf(system, radioId)?.talkgroup,
    remember(sighting) {
      const key = qualified(sighting.system, sighting.radioId);
      const known = sightings.get(key);
      if (!known && sightings.size >= RECORDER_LIMITS.rememberedRadios) sightings.clear();
      sightings.set(key, {
        ...sighting,
        radioTag: sighting.radioTag ?? known?.radioTag,
        talkgroup: sighting.talkgroup ?? known?.talkgroup,
      });
    },
  };
}
