// Turns a recorder's numbers and tags into the profile's names.
import {
  type CallSigns,
  callSigns,
  isUnit,
  type Profile,
  talkgroupResolver,
} from "@fireground/model";
import type { RadioSighting } from "./activity.ts";
import { RECORDER_LIMITS } from "./limits.ts";

interface Speaker {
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
  /** The radio's call sign from the profile or from its tag, else the tag as it is. */
  sender(system: string | undefined, speaker: Speaker): string | undefined;
  /** The talkgroup that the radio last joined. */
  affiliation(system: string | undefined, radioId: string | undefined): string | undefined;
  remember(sighting: RadioSighting): void;
}

/** A number means nothing without its system; a profile may leave the system out. */
export const qualified = (system: string | undefined, id: string): string =>
  system ? `${system}:${id}` : id;

const LONGEST_CALL_SIGN_WORDS = 4;

/** The words that open a tag, if they are a call sign: "Engine 91" of "Engine 91 Officer". */
export function leadingCallSign(tag: string, signs: CallSigns): string | undefined {
  const words = tag.split(/\s+/, LONGEST_CALL_SIGN_WORDS);
  const openings = words.map((_, dropped) => words.slice(0, words.length - dropped).join(" "));
  return openings.find((opening) => {
    const name = signs.canonical(opening.replace(/\$\d/g, "1"));
    // "County" alone is dispatch, but "County Roads 4" is not.
    return isUnit(name) ? signs.spoken(name) !== name : opening === tag;
  });
}

export function radioNames(profile: Profile): RadioNames {
  const resolve = talkgroupResolver(profile);
  const signs = callSigns(profile);
  const sightings = new Map<string, RadioSighting>();
  const sightingOf = (system?: string, radioId = ""): RadioSighting | undefined =>
    sightings.get(qualified(system, radioId));

  const planned: RadioNames["planned"] = (system, talkgroup, tag) =>
    resolve(qualified(system, talkgroup)) ?? resolve(talkgroup) ?? (tag && resolve(tag));

  const listed = (system?: string, radioId?: string): string | undefined =>
    radioId && (signs.ofRadio(qualified(system, radioId)) ?? signs.ofRadio(radioId));

  function sender(system: string | undefined, { radioId, radioTag }: Speaker): string | undefined {
    const tag = radioTag ?? sightingOf(system, radioId)?.radioTag;
    const written = tag && leadingCallSign(tag, signs);
    return listed(system, radioId) ?? (written ? signs.canonical(written) : tag);
  }

  return {
    planned,
    listed,
    sender,
    talkgroup: (system, talkgroup, label) =>
      planned(system, talkgroup, label) ?? label ?? qualified(system, talkgroup),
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
