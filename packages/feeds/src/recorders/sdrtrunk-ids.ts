// The ways SDRTrunk writes a talkgroup or radio in logs, tags and file names.
import { patchMembers } from "./fields.ts";

/** `1201`, `1201(781824.801.44)` (a local id for a visitor) or `781824.801.44` (its home id). */
export function localId(written: string): string | undefined {
  const [, home, local] = /^\s*(?:\d+\.\d+\.(\d{1,9})|(\d{1,9}))(?![\d.])/.exec(written) ?? [];
  const id = Number(home ?? local);
  return id > 0 ? `${id}` : undefined;
}

export interface Destination {
  talkgroup?: string;
  patched: string[];
}

/** Also a patch: `P:9 [1, 2]` in logs and tags, `P9-[1--2]` or `P_9_[1__2]` in file names. */
export function readDestination(written: string): Destination {
  const [, supergroup, members = ""] =
    /^\s*P[:_]?(\d{1,9})[^[]?(?:\[([^\]]*))?/.exec(written) ?? [];
  if (!supergroup) return { talkgroup: localId(written), patched: [] };
  return {
    talkgroup: supergroup,
    patched: patchMembers(members.split(/[,_ -]+/).map(localId), supergroup),
  };
}
