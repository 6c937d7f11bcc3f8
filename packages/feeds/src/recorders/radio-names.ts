// Turns a recorder's numbers and tags into the profile's names.
import {
  type CallSigns,
  callSigns,
  isUnit,
  type Profile,
  talkgroupResolver,
} from "@fireground/model";
import { type RadioSighting, type Speaker, ZERO_RADIO } from "./activity.ts";
import { RECORDER_LIMITS } from "./limits.ts";

export interface RadioNames {
  /** The profile's id, if it has the talkgroup. */
  planned(system: string | undefined, talkgroup: string, tag?: string): string | undefined;
  /** The profile's id, else the recorder's tag, else `system:number`. */
  talkgroup(system: string | undefined, talkgroup: string, tag?: string): string;
  /** The call sign that the profile gives the radio. */
  listed(system: string | undefined, speaker: Speaker): string | undefined;
  /** The id, unless it is a 0 that the profile does not list. An emergency's 0 is never a console. */
  radio(
    system: string | undefined,
    radioId: string | undefined,
    isEmergency: boolean,
  ): string | undefined;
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

/** The systems that these entries of a profile name, such as "cofire" of "cofire:107". */
function systemsOf(entries: string[]): string[] {
  const prefixes = entries.flatMap((entry) => /^([^(]+?):/.exec(entry)?.[1] ?? []);
  return [...new Set(prefixes.map((prefix) => prefix.replace(/\\(.)/g, "$1")))];
}

export function radioNames(profile: Profile): RadioNames {
  const resolve = talkgroupResolver(profile);
  const signs = callSigns(profile);
  const sightings = new Map<string, RadioSighting>();
  const sightingOf = (system?: string, radioId = ""): RadioSighting | undefined =>
    sightings.get(qualified(system, radioId));

  const radioIds = profile.radios.map(({ id }) => id);
  const aliases = Object.values(profile.talkgroups).flatMap((plan) => plan.aliases);
  const systems = systemsOf([...radioIds, ...aliases, ...Object.keys(profile.talkgroups)]);

  /** SDRTrunk's log names no system, so there a number is looked up on each of the profile's. */
  function find(
    lookUp: (name: string) => string | undefined,
    system: string | undefined,
    id: string,
  ): string[] {
    const own = lookUp(qualified(system, id)) ?? lookUp(id);
    if (own || system) return own ? [own] : [];
    return [...new Set(systems.flatMap((each) => lookUp(qualified(each, id)) ?? []))];
  }

  const planned: RadioNames["planned"] = (system, talkgroup, tag) => {
    const found = find(resolve, system, talkgroup);
    const tagged = tag && resolve(tag);
    return found.length === 1 ? found[0] : (tagged ?? found[0]);
  };

  /** A number that two systems share is shown as either: a guess would name the wrong crew. */
  const listed: RadioNames["listed"] = (system, { radioId, homeId }) =>
    [homeId, radioId]
      .map((id) => (id ? find(signs.ofRadio, system, id).join(" or ") : ""))
      .find((name) => name !== "");

  const radio: RadioNames["radio"] = (system, radioId, isEmergency) => {
    if (radioId !== ZERO_RADIO) return radioId;
    // A pattern that happens to match 0 names no console.
    const exactly = (id: string): string | undefined => (radioIds.includes(id) ? id : undefined);
    return !isEmergency && find(exactly, system, radioId).length > 0 ? radioId : undefined;
  };

  function sender(system: string | undefined, speaker: Speaker): string | undefined {
    const tag = speaker.radioTag ?? sightingOf(system, speaker.radioId)?.radioTag;
    const written = tag && leadingCallSign(tag, signs);
    return listed(system, speaker) ?? (written ? signs.canonical(written) : tag);
  }

  return {
    planned,
    listed,
    radio,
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
