// The ways SDRTrunk writes a talkgroup or radio in logs, tags and file names.
import type { Speaker } from "./activity.ts";
import { patchMembers, radioIdOf } from "./fields.ts";

/** A file's name has `_` or `-` for the brackets and dots. */
const ID =
  /^\s*(?:(?:ROAM|ISSI)[ _-]*)?(?:(?:(\d{1,9}) ?[(_-])?(\d{1,7})[._-](\d{1,4})[._-](\d{1,9})|(\d{1,9}))(?!\d|\.\d)/i;

/** `1201`, `ROAM 1201(781824.801.44)` (a local id for a visitor) or `ISSI 781824.801.44` (its home id). */
function readId(written: string): { id?: string; homeId?: string } {
  const [, local, wacn, system, home, plain] = ID.exec(written) ?? [];
  if (plain) return { id: `${Number(plain)}` };
  return home
    ? { id: `${Number(local) || Number(home)}`, homeId: `${wacn}.${system}.${home}` }
    : {};
}

function talkgroupId(written: string): string | undefined {
  const { id } = readId(written);
  return id === "0" ? undefined : id;
}

export function readRadio(written: string): Speaker {
  const { id, homeId } = readId(written);
  return { radioId: radioIdOf(id), ...(homeId && { homeId }) };
}

export interface Destination {
  talkgroup?: string;
  patched: string[];
}

/** Also a patch: `P:9 [1, 2]` in logs and tags, `P9-[1--2]` or `P_9_[1__2]` in file names. */
export function readDestination(written: string): Destination {
  const [, supergroup, members = ""] =
    /^\s*P[:_]?(?:(?:ROAM|ISSI) )?(\d{1,9})(?:\([\d.]*\))?[^[]?(?:\[([^\]]*))?/.exec(written) ?? [];
  if (!supergroup) return { talkgroup: talkgroupId(written), patched: [] };
  return {
    talkgroup: supergroup,
    patched: patchMembers(members.split(/[,_ -]+/).map(talkgroupId), supergroup),
  };
}
