// Patched traffic is carried on a supergroup; the incident is on one of its members.
import type { EventOf, Profile } from "@fireground/model";
import { type RecordedCall, startOf } from "./activity.ts";
import { derivedId, isoTime } from "./event-ids.ts";
import { qualified, type RadioNames } from "./radio-names.ts";

export interface Placement {
  /** Where the call is shown. */
  talkgroup: string;
  /** Every name under which another site might report the same call. */
  reaches: string[];
  changes: EventOf<"patch">[];
}

interface Patch {
  system?: string;
  members: string[];
  /** The supergroup's name, then the members'. */
  names: string[];
  heardMs: number;
}

/** No recorder says when a patch is taken down, so one that goes unheard this long has ended. */
const PATCH_LIFE_MS = 30 * 60_000;
const MOST_PATCHES = 500;

export interface PatchTracker {
  place(call: RecordedCall): Placement;
  /** If the talkgroup is a supergroup, the profile's member that this radio is most likely on. */
  memberFor(system: string | undefined, talkgroup: string, radioId?: string): string | undefined;
}

export function patchTracker(profile: Profile, names: RadioNames): PatchTracker {
  const patches = new Map<string, Patch>();

  function change(patch: Patch, atMs: number, active: boolean): EventOf<"patch">[] {
    if (patch.names.length < 2) return [];
    const id = derivedId("patch", [patch.names, atMs, active]);
    return [{ type: "patch", id, at: isoTime(atMs), talkgroups: patch.names, active }];
  }

  /** While a patch is up, its members carry nothing under their own numbers. */
  function isEndedBy(patch: Patch, call: RecordedCall): boolean {
    if (startOf(call) - patch.heardMs > PATCH_LIFE_MS) return true;
    const onMember = patch.system === call.system && patch.members.includes(call.talkgroup);
    return onMember && call.patched.length === 0 && startOf(call) > patch.heardMs;
  }

  function update(call: RecordedCall, own: string): EventOf<"patch">[] {
    const atMs = startOf(call);
    const changes: EventOf<"patch">[] = [];
    for (const [key, patch] of patches) {
      if (!isEndedBy(patch, call) && patches.size < MOST_PATCHES) continue;
      patches.delete(key);
      changes.push(...change(patch, atMs, false));
    }
    const key = qualified(call.system, call.talkgroup);
    const known = patches.get(key);
    if (known) known.heardMs = Math.max(known.heardMs, atMs);
    const members = call.patched.toSorted();
    if (members.length === 0 || `${members}` === `${known?.members}`) return changes;

    const memberNames = members.map((member) => names.talkgroup(call.system, member));
    const patch = {
      system: call.system,
      members,
      names: [...new Set([own, ...memberNames])],
      heardMs: atMs,
    };
    patches.set(key, patch);
    return [...changes, ...(known ? change(known, atMs, false) : []), ...change(patch, atMs, true)];
  }

  const memberFor: PatchTracker["memberFor"] = (system, talkgroup, radioId) => {
    const members = patches.get(qualified(system, talkgroup))?.names ?? [];
    const planned = members.filter((name) => Object.hasOwn(profile.talkgroups, name));
    const joined = names.affiliation(system, radioId);
    const joinedName = joined && names.talkgroup(system, joined);
    return (
      planned.find((name) => name === joinedName) ??
      planned.find((name) => profile.talkgroups[name]?.use === "fireground") ??
      planned[0]
    );
  };

  return {
    memberFor,
    place(call) {
      const { system, talkgroup, talkgroupTag, transmissions } = call;
      const own = names.talkgroup(system, talkgroup, talkgroupTag);
      const changes = update(call, own);
      return {
        talkgroup: memberFor(system, talkgroup, transmissions[0].radioId) ?? own,
        reaches: patches.get(qualified(system, talkgroup))?.names ?? [own],
        changes,
      };
    },
  };
}
